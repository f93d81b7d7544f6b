"""``trackersim weather``, and the options that tell any command how to read its weather."""

import functools
import re
import warnings
from collections.abc import Callable
from typing import Any

import click

from trackersim._cli.options import pairs


def _events(texts: tuple[str, ...]) -> list[dict[str, str]]:
    """Tables from texts such as "wind,speed=20 m/s,start=06-21 12:00"."""
    rows = (text.split(",") for text in texts)
    return [{"kind": kind.removeprefix("kind="), **pairs(rest, "--event")} for kind, *rest in rows]


_OPTIONS: dict[str, dict[str, Any]] = {
    "--latitude": {"metavar": "DEG", "help": "Degrees north: for pvgis, or where a file states no site."},
    "--longitude": {"metavar": "DEG", "help": "Degrees east."},
    "--altitude": {"metavar": "M", "help": "Height above the sea."},
    "--timezone": {"metavar": "ZONE", "help": "Zone of the stamps: -7, +05:30, or a name like Europe/Rome."},
    "--column": {"metavar": "NAME=HEADER", "multiple": True, "help": "Such as 'ghi=Pyr [kW/m2]'; 'dni=' drops one."},
    "--stamp": {"metavar": "start|centre|end", "help": "What a stamp marks in its interval. Default: by the sun."},
    "--shift": {"metavar": "TIME", "help": "Add to every stamp, such as '-60 min'."},
    "--day-first/--month-first": {"help": "How to read a date such as 01/02/2024."},
    "--decimal": {"metavar": ".|,", "help": "The decimal mark, where it is ambiguous."},
    "--max-gap": {"metavar": "TIME", "help": "The longest gap to fill. Default: '6 h'."},
    "--air-temperature": {"metavar": "TEMP", "help": "A constant air temperature, such as '25 degC'."},
    "--wind-height": {"metavar": "M", "help": "Height of the anemometer. Default: the file's, or 10 m."},
    "--year": {"type": int, "metavar": "YEAR", "help": "The year of clear-sky."},
    "--wind-speed": {"metavar": "SPEED", "help": "A steady wind for clear-sky, such as '3 m/s'."},
    "--wind-direction": {"metavar": "DEG", "help": "Where that wind comes from, clockwise from north."},
    "--daily-temperature-range": {"metavar": "K", "help": "The daily temperature range of clear-sky."},
    "--seasonal-temperature-range": {"metavar": "K", "help": "The yearly temperature range of clear-sky."},
    "--albedo": {"metavar": "PART|file", "help": "The ground's reflectance, or the file's own. Default: 0.25."},
    "--sky-model": {"metavar": "NAME", "help": "isotropic (default), haydavies or perez."},
    "--event": {
        "metavar": "KIND,KEY=VALUE,...",
        "multiple": True,
        "help": "Such as 'wind,speed=20,start=06-21 12:00'.",
    },
    "--gusts": {"is_flag": True, "help": "Add turbulence in the run's 3 windiest hours."},
    "--gust-windiest": {"type": int, "metavar": "HOURS", "help": "The number of windiest hours that get gusts."},
    "--gust-start": {"metavar": "'MM-DD HH:MM'", "help": "Add turbulence from this time instead."},
    "--gust-duration": {"metavar": "TIME", "help": "The length of that window. Default: '1 h'."},
    "--gust-intensity": {"metavar": "PART", "help": "Standard deviation over mean speed. Default: 0.18."},
    "--gust-seed": {"type": int, "metavar": "N", "help": "Another seed gives other gusts. Default: 0."},
}


def site_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the weather options to a command, which receives those given as `site`, the keywords of `read_weather`."""

    @functools.wraps(command)
    def gathered(*args: Any, **values: Any) -> Any:
        names = (flag.partition("/")[0][2:].replace("-", "_") for flag in _OPTIONS)
        site = {name: value for name in names if (value := values.pop(name)) not in (None, ())}
        if "column" in site:
            named = pairs(site.pop("column"), "--column")  # as messages write them too: ghi = 'Pyr', dni = false
            site["columns"] = {
                name: False if to == "false" else re.sub("^'(.*)'$", r"\1", to) for name, to in named.items()
            }
        if "event" in site:
            site["events"] = _events(site.pop("event"))
        if gusts := {name.removeprefix("gust_"): site.pop(name) for name in list(site) if name.startswith("gust_")}:
            site["gusts"] = gusts
        return command(*args, site=site, **values)

    for flag, settings in reversed(_OPTIONS.items()):
        click.option(flag, default=None, **settings)(gathered)
    return gathered


@click.command()
@click.argument("source", metavar="WEATHER")
@click.option("--modelica", metavar="DIR", help="Also write it there as a Modelica package that feeds any tracker.")
@click.option("--start", metavar="MM-DD", help="With --modelica: the first day. Default: the weather's.")
@click.option("--days", type=float, help="With --modelica: how many days. Default: to the weather's end.")
@site_options
def weather(source: str, modelica: str | None, start: str | None, days: float | None, site: dict[str, Any]) -> None:
    """Show a weather's site, span, totals, repairs and warnings.

    WEATHER is a file, or one of greensboro, miami, sand-point, clear-sky, eastwood-day and pvgis, which downloads
    the typical year at --latitude and --longitude.
    """
    from trackersim._weather import read_weather, sample

    if modelica is None and (start is not None or days is not None):
        raise click.UsageError(
            "--start and --days choose what --modelica writes. Add --modelica DIR, or leave them out."
        )
    with warnings.catch_warnings(action="ignore", category=UserWarning):  # they are among the rows
        sky = read_weather(source, **site)
    rows = sky.describe()
    if modelica is not None:
        from trackersim._report.weather_package import write_weather_package

        file = write_weather_package(sample(sky, start, days), modelica)
        rows["Modelica"] = f"{file}\nOpen SolarTrackers and then this file, and simulate {file.parent.name}.Run."
    width = max(map(len, rows)) + 2
    for label, text in rows.items():
        click.echo(label.ljust(width) + text.replace("\n", "\n" + " " * width))
