"""Díaz-Salgado, Basurto-Pensado and Romero (2017): a trough's angles, and the choice of its drive.

The paper measures phi up from the eastern horizon and gamma up from the northern one.
"""

from trackersim import sizing
from trackersim._validation.check import Check, Paper

PAPER = Paper("Díaz-Salgado, Basurto-Pensado and Romero 2017")
_TORQUE = 1020  # N·m
_APERTURE, _ROW_LENGTH, _ROWS = 1.05, 5 * 2.55, 3  # m, m, and rows when they run east-west

# Table 3, for each N·m: USD, kg and mA.
_DRIVES = {
    "slew drive": (0.57, 0.042, 6.00),
    "DC gearmotor": (2.19, 0.091, 0.88),
    "DC motor with belt and sprockets": (6.45, 0.160, 0.86),
    "linear actuator": (0.05, 0.002, 3.00),
}


def checks() -> list[Check]:
    return [*_angles(), *_drives(), *_actuators()]


def _angles() -> list[Check]:
    sun = sizing.trough_range(18.98231, -99.234096, utc_offset=-6, first_day=91, last_day=211, start=10, end=17)
    axes = sun["table"].set_index("axis")
    phi, gamma = 90 + axes.loc[["north-south", "east-west"], ["min_angle_deg", "max_angle_deg"]].to_numpy()
    turn = axes["range_deg"]["east-west"]
    pitch = sizing.row_spacing(_APERTURE, f"{gamma[0]} deg")["pitch_m"]
    clock = (
        "The clock (UTC-6) and the longitude's sign (west) are not stated, and were chosen to match table 2. "
        "The paper's simpler sun is then within 0.5° of NREL's."
    )
    folded = "The paper's arctangent folds a sun south of the zenith onto the north side."

    def near(what: str, published: float, expected: float, ours: float, tolerance: float = 0.02) -> Check:
        return Check(PAPER.name, what, published, expected, float(ours), "deg", tolerance, "calibrated", clock)

    return [
        near("Lowest elevation", 25.10, 25.35, sun["min_elevation_deg"]),
        near("Highest elevation", 89.92, 89.86, sun["max_elevation_deg"], 0.1),  # overhead, 0.25° a minute
        near("North-south axis: least phi", 48.89, 49.29, phi[0]),
        near("North-south axis: greatest phi", 154.81, 154.60, phi[1]),
        near("East-west axis: least gamma", 62.79, 62.71, gamma[0]),
        PAPER.differs("East-west axis: greatest gamma", 90, 104.15, gamma[1], "deg", 0.02, folded),
        PAPER.differs("East-west axis: range", 27.29, 41.4, turn, "deg", 0.05, folded),
        PAPER.limit("East-west range, against the actuator's", 46, turn, "deg"),
        PAPER.differs(
            "Gamma beyond the actuator as mounted",
            0,
            14.15,
            gamma[1] - 90,
            "deg",
            0.02,
            "Its 46° would do, but it is mounted for 44° to 90°, and the sun passes the zenith.",
        ),
        PAPER.limit(
            "Roof under three east-west rows",
            75,
            ((_ROWS - 1) * pitch + _APERTURE) * _ROW_LENGTH,
            "m²",
            "Collectors only, spaced to be clear of shade at the least gamma.",
        ),
    ]


def _drives() -> list[Check]:
    torque = sizing.motor(force="1500 N", radius="0.68 m")["load_torque_nm"]
    one, three, five = (sizing.compare_drives(torque, count=n)["table"].set_index("drive") for n in (1, _ROWS, 5))
    linear = three.loc["linear actuator"]
    copied = "Table 3 is shipped as data: this checks the copy and its scaling."
    return [
        PAPER.reproduced("Torque of 1500 N at 0.68 m", _TORQUE, torque, "N·m", 0.5),
        *(
            PAPER.reproduced(f"{drive}: {what}", value, one[column][drive] * scale / _TORQUE, unit, 0.0005, copied)
            for drive, values in _DRIVES.items()
            for value, (what, column, scale, unit) in zip(
                values,
                (
                    ("price", "price_usd", 1, "USD/N·m"),
                    ("mass", "mass_kg", 1, "kg/N·m"),
                    ("current", "current_a", 1e3, "mA/N·m"),
                ),
                strict=True,
            )
        ),
        PAPER.derived("Price of 3 actuators, east-west", 153, linear["price_usd"], "USD", 0.5),
        PAPER.derived("Price of 5 actuators, north-south", 255, five["price_usd"]["linear actuator"], "USD", 0.5),
        PAPER.limit("Mass of 3 actuators", 2000, linear["mass_kg"], "kg", "The limit is for the whole plant."),
        PAPER.limit("Power of 3 actuators", 1300, linear["power_w"], "W", "The limit is for the whole plant."),
    ]


def _actuators() -> list[Check]:
    listed = sizing.read_actuators().set_index("name")
    table_4 = listed[listed.index.str.endswith("inch")]
    travel = (table_4["extended_m"] - table_4["retracted_m"]) * 1e3
    mismatch = (travel - table_4["stroke_m"] * 1e3).abs() / (table_4["stroke_m"] * 10)
    smallest = table_4.loc["2 inch"]
    return [
        PAPER.reproduced("Actuators in table 4", 9, len(table_4), "", 0),
        PAPER.reproduced("Travel of the 18-inch actuator", 450, travel["18 inch"], "mm", 0.5),
        PAPER.derived("4 to 18 inches: travel short of the stroke", 1.6, mismatch.drop("2 inch").max(), "%", 0.05),
        PAPER.differs(
            "2-inch actuator: retracted length",
            115,
            154.2,
            (smallest["extended_m"] - smallest["stroke_m"]) * 1e3,
            "mm",
            0.05,
            "115 mm does not fit a stroke of 2 inches that ends at 205 mm.",
        ),
    ]
