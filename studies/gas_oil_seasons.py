"""What the seasons do to the gas/oil tracker in Greensboro, with its spring set for three temperatures."""

from pathlib import Path

import matplotlib.pyplot as plt

import trackersim


def main() -> None:
    weather = trackersim.read_weather("greensboro")
    results = {
        lift: trackersim.simulate("gas-oil", weather, {"liftTemperature": f"{lift} degC"}) for lift in (5, 20, 35)
    }
    figure, (heat, travel, light) = plt.subplots(3, figsize=(8, 9), sharex=True, layout="constrained")

    for lift, result in results.items():
        year = result.timeseries.iloc[:-1]
        days = year.resample("D").agg(["min", "max"])
        typical = days.groupby(days.index.month).median()
        totals = year.groupby(year.index.month).sum()
        share = 100 * totals["poa_global"] / totals["poa_ideal"]
        (line,) = light.plot(share, "o-", label=f"spring set for {lift} °C")
        travel.plot(typical["angle_deg", "max"], color=line.get_color())
        travel.plot(typical["angle_deg", "min"], "--", color=line.get_color())
        print(
            f"Spring set for {lift} degC: {result.summary['gain_vs_horizontal']:+.1%} over horizontal; "
            f"{share[1]:.0f} % of a perfect tracker's light in January, {share[7]:.0f} % in July"
        )
        if lift == 20:
            night, day = (typical["tank_temperature_k", end] - 273.15 for end in ("min", "max"))

    print(f"The tanks swing {day[1] - night[1]:.0f} K in a January day and {day[7] - night[7]:.0f} K in a July day")
    print(f"July's nights are {night[7] - night[1]:.0f} K warmer than January's")
    heat.fill_between(night.index, night, day, color="grey", alpha=0.4)
    heat.set(ylabel="Tank temperature (°C)", title="Gas/oil tracker in Greensboro: each month's median low and high")
    travel.set(ylabel="Angle (deg)", title="How far west it gets (solid), and how far east it returns (dashed)")
    light.set(ylabel="Light, as % of a perfect tracker's", xlabel="Month", xticks=range(1, 13))
    light.legend()
    Path("out").mkdir(exist_ok=True)
    figure.savefig("out/gas_oil_seasons.png", dpi=130)


if __name__ == "__main__":
    main()
