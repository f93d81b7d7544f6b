import numpy as np
import pytest

from support import simulator
from trackersim import SimulationError, build
from trackersim._fmi import open_fmu, run

# Saturated R-134a (Tillner-Roth and Baehr 1994): degC, kPa, liquid and vapour in kg/m3.
TABLE = [
    (-20, 132.73, 1358.3, 6.784),
    (0, 292.80, 1294.8, 14.428),
    (20, 571.71, 1225.3, 27.780),
    (40, 1016.6, 1146.7, 50.085),
    (60, 1681.8, 1052.9, 87.379),
]
VOLUME = np.pi / 4 * 0.065**2 * 1.6
INSIDE = [f"{side}Canister.{name}" for side in ("east", "west") for name in ("T", "m", "p", "fill", "saturated")]
DARK = {"dni": 0.0, "dhi": 0.0}


def move(time, inputs, parameters):
    motion = run(open_fmu(build("two-phase")), np.array(time), inputs, parameters, [*INSIDE, "angle"], tolerance=1e-8)
    return motion.signals


@pytest.mark.parametrize(("celsius", "kilopascals", "liquid", "vapour"), TABLE)
def test_the_fluid_is_r134a(celsius, kilopascals, liquid, vapour):
    state = move([0, 1.0], DARK | {"airTemperature": celsius + 273.15}, {"startPosition": 0})
    assert state["eastCanister.p"][0] == pytest.approx(1e3 * kilopascals, rel=3e-4)
    lever_rule = (state["eastCanister.m"][0] / VOLUME - vapour) / (liquid - vapour)
    assert state["eastCanister.fill"][0] == pytest.approx(lever_rule, rel=3e-3)


def test_mass_is_conserved_over_a_year_in_which_a_canister_runs_dry():
    series = simulator("two-phase", "greensboro", outputs=INSIDE).run().timeseries
    total = series["east_canister_m_kg"] + series["west_canister_m_kg"]
    assert np.ptp(total) < 1e-8 * total.iloc[0]
    assert series["east_canister_fill"].min() < 1e-3
    assert series["east_canister_saturated"].min() < 0.95
    assert series[["east_canister_m_kg", "west_canister_m_kg"]].min().min() > 0


def test_canisters_tube_and_charge_turn_with_the_rack():
    day = simulator("two-phase", "eastwood-day")
    read = ["movingMass", "panel.totalInertia", "panel.topHeaviness", "shades.mass", "shades.inertia"]
    read += ["shades.moment", "shades.middle"]
    thin, thick = (
        run(day.fmu, np.arange(2.0), {}, {"wallThickness": wall, "shadeRise": 0.0}, read=read).parameters
        for wall in (0.001, 0.002)
    )
    mass, inertia, moment, arms, arms_inertia, arms_moment, _ = (thick[name] - thin[name] for name in read)
    steel = 2 * 7850 * 0.001 * (np.pi * 0.065 * 1.6 + 4 * np.pi / 4 * 0.065**2)
    assert mass - arms == pytest.approx(steel)
    assert inertia - arms_inertia == pytest.approx(steel * (0.85**2 + thin["shades.middle"] ** 2))
    assert moment - arms_moment == pytest.approx(steel * thin["shades.middle"])

    liquid = 2 * VOLUME * (0.4 * 1225.3 + 0.6 * 27.78) + 1225.3 * np.pi / 4 * 0.003**2 * 1.7
    listed = [part.quantity for part in day.inspect({}).parts if part.item == "refrigerant"]
    assert sum(listed) == pytest.approx(liquid)
    assert day.inspect({}).values["movingMass"] > 55 + 1.5 * steel + liquid


@pytest.mark.parametrize(
    ("fluid", "expected"),
    [
        ("R134a", {"carbon dioxide"}),
        ("R1234yf", {"A2L"}),
        ("R1234ze", {"A2L"}),
        ("R1233zd", {"vacuum"}),
        ("propane", {"A3"}),
        ("isobutane", {"A3"}),
    ],
)
def test_the_sheet_states_the_hazards_of_the_chosen_fluid_alone(fluid, expected):
    day = simulator("two-phase", "eastwood-day")
    assembly = day.assembly(day.resolve({"fluid": fluid}))
    text = " ".join(each.filled() for each in assembly.hazards)
    assert {words for words in ("carbon dioxide", "A2L", "A3", "vacuum") if words in text} == expected
    assert "pressure vessels" in text
    assert any(f"kg of {fluid}" in each.filled() for each in assembly.steps)


def test_a_rack_that_has_lost_its_charge_stops_tracking():
    start = move([0, 1.0], DARK, {"chargeLoss": 0.25})["eastCanister.m"][0]
    assert start == pytest.approx(0.75 * VOLUME * (0.4 * 1225.3 + 0.6 * 27.78))
    week = simulator("two-phase", "miami", "04-01", 7)
    whole, lost = (week.run({"chargeLoss": loss}).summary["tracking_error_deg"] for loss in (0, 0.9))
    assert lost > whole + 10


@pytest.mark.parametrize(
    ("design", "words"),
    [
        ({"wallThickness": 0.0004}, "hoop stress"),
        ({"wallThickness": 0.00042}, "150 walls"),
        ({"panelWidth": 2.0}, "within the panel's width"),
        ({"chargeLoss": 0.7}, "wets too little"),
        ({"tubeDiameter": 0.02}, "tenth of the charge"),
    ],
)
def test_an_unwise_rack_is_over_a_limit(design, words):
    cautions = simulator("two-phase", "eastwood-day").inspect(design).cautions
    assert any(words in text for text, share in cautions.items() if share > 1)


def test_the_heat_that_goes_in_is_the_rise_in_internal_energy():
    """Diffuse light warms both canisters alike. The table gives the vapour that must boil between 20 and 40 degC."""
    time = np.linspace(0, 1000, 2001)
    T = move(time, {"dni": 0.0, "dhi": 5000.0}, {"startPosition": 0, "emissivity": 0})["eastCanister.T"]
    net = 0.95 * 0.065 * 1.6 * 2500 - np.pi * 0.065 * 1.6 * 5.738 * (T - 293.15)
    heat = np.interp(313.15, T, np.cumsum(np.diff(time, prepend=0) * net))
    mass = VOLUME * (0.4 * 1225.3 + 0.6 * 27.78)
    vapour = [gas * (VOLUME - mass / liquid) / (1 - gas / liquid) for _, _, liquid, gas in TABLE[2:4]]
    sensible = 20 * (mass * 1400 + np.pi * 0.065 * 1.6 * 0.0015 * 7800 * 470)
    assert heat == pytest.approx(sensible + 172.6e3 * (vapour[1] - vapour[0]), rel=0.01)


def test_the_rack_wakes_up_facing_west_and_turns_east():
    angle = simulator("two-phase", "miami", "04-02", 2).run({"startPosition": 0}).timeseries["angle_deg"]
    assert angle.loc["2021-04-03 05:00"] > 30
    assert angle.loc["2021-04-03 09:30"] < -20


def test_an_overcharged_canister_bursts_by_name():
    with pytest.raises(SimulationError, match=r"Canister: the pressure bursts the wall"):
        simulator("two-phase", "miami", "06-01", 2).run({"charge": 1, "wallThickness": "0.2 mm"})
