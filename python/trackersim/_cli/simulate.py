"""``trackersim simulate``."""

from pathlib import Path
from typing import Any

import click

from trackersim._cli.options import application_option, command_line, compiler_for_runs, echo_table, pairs, units_option
from trackersim._cli.weather import site_options


@click.command()
@click.argument("model")
@click.option(
    "--weather",
    required=True,
    metavar="W",
    help="A file, pvgis, greensboro, miami, sand-point, clear-sky or eastwood-day.",
)
@click.option(
    "--out", required=True, type=click.Path(path_type=Path), metavar="DIR", help="Where to write the results."
)
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="A parameter, such as 'axisTilt=30 deg'.")
@click.option("--start", metavar="MM-DD", help="The first day. Default: the weather's first.")
@click.option("--days", type=float, metavar="N", help="How long to run. Default: to the weather's end.")
@click.option("--tolerance", type=float, help="The solver's relative error for a step.")
@click.option("--engine", type=click.Choice(["native", "fmpy"]), help="Default: the faster that suits the FMU.")
@click.option("--input", "inputs", multiple=True, metavar="NAME=SIGNAL", help="Feed an FMU's input, such as 'G=dni'.")
@click.option("--output", "outputs", multiple=True, metavar="NAME", help="A variable to record, or a pattern: '*.T'.")
@click.option("--design-wind", metavar="V", help="Warn if it does not survive this gust, or a mean: '26 m/s mean'.")
@click.option("--interval", metavar="TIME", help="Space the rows of timeseries.csv evenly, such as '1 min'.")
@click.option(
    "--bundle",
    is_flag=False,
    flag_value="",
    metavar="[DIR]",
    help="Also write the FMU, its inputs and a script that repeats the run with fmpy alone. Default: in OUT/bundle.",
)
@click.option("--sheet", is_flag=True, help="Also write a build sheet, with its bill of materials and a DXF file.")
@click.option("--prices", type=click.Path(path_type=Path), metavar="CSV", help="Your prices, for the build sheet.")
@units_option
@application_option
@compiler_for_runs
@site_options
def simulate(
    model: str,
    weather: str,
    out: Path,
    settings: tuple[str, ...],
    inputs: tuple[str, ...],
    bundle: str | None,
    sheet: bool,
    prices: Path | None,
    units: str | None,
    site: dict[str, Any],
    **options: Any,
) -> None:
    """Run one design, and write summary.json, timeseries.csv and report.html.

    MODEL is a name from 'trackersim models', an .fmu or a .mo file.
    """
    import trackersim
    from trackersim._common.output_folder import OutputFolder
    from trackersim._drawing.measures import read_units
    from trackersim._economics.prices import read_prices
    from trackersim._report.run import write_run

    parameters, mapping = pairs(settings, "--set"), pairs(inputs, "--input")
    bundle_folder = None if bundle is None else Path(bundle or out / "bundle").resolve()
    for folder in filter(None, (out, bundle_folder)):
        OutputFolder(folder)
    if sheet := sheet or prices is not None or units is not None:  # their faults should show before the run
        read_units(units or "mm")
        read_prices(prices, {})
    sky = trackersim.read_weather(weather, **site)
    result = trackersim.simulate(model, sky, parameters, inputs=mapping, **options)
    sheet_files = result._sheet_files(prices, units or "mm") if sheet else {}
    if bundle_folder and bundle_folder.is_relative_to(out.resolve()):  # it then belongs to this run's files
        inner = "".join(f"{part}/" for part in bundle_folder.relative_to(out.resolve()).parts)
        write_run(result, sky.describe(), out, command_line(), inner, sheet_files)
    else:
        write_run(result, sky.describe(), out, command_line(), None, sheet_files)
        if bundle_folder:
            result.save_bundle(bundle_folder)
    rows = [result._in_words(key) for key in result.summary]
    echo_table([*rows, ("Weakest part in wind", result.weakest_part)] if result.weakest_part else rows)
    click.echo(f"\nCompiler: {result.compiler}\nReport: {out / 'report.html'}")
    if sheet_files:
        click.echo(f"Build sheet: {out / next(iter(sheet_files))}")
    if bundle_folder:
        click.echo(f"Bundle: {bundle_folder / 'run.py'}")
