"""The gas/oil tracker's bore and accumulator, over the Miami year."""

from pathlib import Path

import matplotlib.pyplot as plt

import trackersim


def main() -> None:
    # The preload grows with the piston's area. So must the rate, if the spring is to stay as long as it is.
    sizes = [
        {"bore": bore, "springRate": 6000 * (bore / 0.063) ** 2, "accumulatorVolume": volume}
        for bore in (0.04, 0.05, 0.063, 0.08, 0.1, 0.125)
        for volume in (1e-5, 0.001, 0.004, 0.01)
    ]
    table = trackersim.sweep("gas-oil", "miami", sizes)
    table = table.assign(
        bore_mm=1e3 * table["bore"], litres=1e3 * table["accumulatorVolume"], gain=100 * table["gain_vs_horizontal"]
    )
    gains = table.pivot_table(index="bore_mm", columns="litres", values="gain")
    print("Gain over a horizontal panel (%), by bore and accumulator volume")
    print(gains.round(1))

    figure, axes = plt.subplots(figsize=(7, 4.5), layout="constrained")
    for litres, line in gains.items():
        axes.plot(line, "o-", label=f"{litres:g} L accumulator")
    first = table.iloc[0]
    for key, label, style in (("ideal", "perfect tracker", "--"), ("fixed_tilt", "best fixed tilt", ":")):
        gain = 100 * (first[f"poa_{key}_kwh_m2"] / first["poa_horizontal_kwh_m2"] - 1)
        axes.axhline(gain, color="grey", linestyle=style, label=label)
    axes.set(xlabel="Bore (mm)", ylabel="Gain over a horizontal panel (%)", title="Gas/oil tracker in Miami")
    figure.legend(loc="outside lower center", ncols=3)
    Path("out").mkdir(exist_ok=True)
    figure.savefig("out/gas_oil_sizes.png", dpi=130)


if __name__ == "__main__":
    main()
