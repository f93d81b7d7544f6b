"""The files of one run."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from trackersim._common import __version__
from trackersim._common.output_folder import OutputFolder
from trackersim._common.tables import series_csv
from trackersim._drawing import animation, drawing
from trackersim._report.page import Plot, plot, render
from trackersim._simulation import Result
from trackersim._simulation.bundle import bundle_files
from trackersim.plots import _run as plots
from trackersim.plots import monthly
from trackersim.plots._margins import margins

SUMMARY_VERSION = 1
_LIGHT = "The perfect tracker has the same axes and the same stops."
_HEAT = "The flat plate is a glazed collector of the same area and temperature."


@dataclass(frozen=True)
class Dimension:
    """A row of the design's table."""

    name: str
    value: str
    origin: str  # "set", "default" or "derived"
    description: str


def write_run(
    result: Result,
    weather: dict[str, str],
    folder: str | os.PathLike[str],
    command: str,
    bundle: str | None = None,
    sheet: Mapping[str, str] = {},
) -> None:
    """Write summary.json, timeseries.csv and report.html. `weather` is `Weather.describe()`.

    With `bundle`, which is "" or a subfolder's name and a slash, the files of a bundle are written there too.
    `sheet` has the files of a build sheet, if one is wanted.
    """
    summary = {
        **result.summary,
        "format_version": SUMMARY_VERSION,
        "warnings": result.warnings,
        "notes": result.notes,
        **({"weakest_part": result.weakest_part} if result.weakest_part else {}),
        "parameters": result.parameters,
        "provenance": {"trackersim": __version__, **result._provenance},
    }
    pictures = {"drawing": drawing(result), "animation": animation(result._sampled), "sheet": next(iter(sheet), "")}
    files: dict[str, str | bytes] = {
        "summary.json": json.dumps(summary, indent=2) + "\n",
        "timeseries.csv": series_csv(result.timeseries),
        "report.html": render("run.html", run=describe_run(result), weather=weather, command=command, **pictures),
        **sheet,
    }
    if bundle is not None:
        files |= {bundle + name: content for name, content in bundle_files(result._experiment()).items()}
    OutputFolder(folder).publish(files)


def describe_run(result: Result) -> dict[str, object]:
    """What the macros in parts.html show of a run."""
    index = result._conditions.index
    return {
        "model": result._provenance["model"],
        "weather": result._conditions.name,
        "span": f"{index[0]:%d %b %H:%M} to {index[-1]:%d %b %H:%M}, {result._conditions.time[-1] / 86400:.4g} days",
        "is_tracker": result._is_tracker,
        "product": result._product,
        "is_fixed": result._is_fixed,
        "headline": result._headline(),
        "summary": result.summary,
        "figures": {key: result._in_words(key) for key in result.summary},
        "weakest_part": result.weakest_part,
        "warnings": (*result.warnings, *result.notes),
        "provenance": result._provenance,
        "plots": _plots(result),
        "design": _design(result),
    }


def _plots(result: Result) -> list[Plot]:
    series, weight, recorded = result._sampled.timeseries, result._conditions.weight, plots.recorded_plot(result)
    own = [plot("Recorded variables" if result._is_tracker else "Outputs", "", *recorded)] if recorded else []
    if not result._is_tracker:
        return own
    captions = {
        plots.typical_days: "A fairly sunny day (the 75th percentile of DNI) from each quarter of the run.",
        plots.error_map: "Grey marks the times without direct sun.",
        plots.energy: _HEAT if result._product == "heat" else "" if result._is_fixed else _LIGHT,
    }
    wanted = plots.tracker_plots(series, weight, result._sides)
    drawn = monthly_plots(result) + [plot(title, captions[draw.func], draw) for title, draw in wanted.items()] + own
    if "angle_excursion_deg" in result.summary and not result._is_fixed:
        caption = "The quarter of an hour around the greatest wind torque among the gusts."
        drawn.append(plot("Gusts", caption, partial(plots.gusts, series=series, weight=weight)))
    return [*drawn, margin_plot(result)] if result.weakest_part else drawn


def monthly_plots(result: Result) -> list[Plot]:
    """Return the plot of what the application supplies, if the user chose one."""
    if "application" not in result._provenance:
        return []
    title, caption = "Supply by month", "The mean for a day of each month."
    if "demand" in result.monthly:
        title = "Supply and demand"
        caption += " A month with enough supply can still fall short, if the store does not bridge its cloudy days."
    return [plot(title, caption, lambda figure: monthly(result, figure.subplots()))]


def margin_plot(result: Result) -> Plot:
    powered = "unpowered_survival_wind_m_s" in result.summary
    draw = partial(margins, data=result._data, powered=powered)
    caption = "Each part's limit over its load, by the design envelope. Below 1 it fails. This is a screening check."
    if powered:
        caption += " Until it has stowed, its margins are those of the plot on the right."
    return plot("Margins in wind", caption, draw, height=3.6)


def _design(result: Result) -> list[Dimension]:
    rows = []
    for name, value in result.parameters.items():
        parameter = result._described[name]
        origin = "derived" if parameter.default is None else "default" if value == parameter.default else "set"
        rows.append(Dimension(name, "" if value is None else parameter.show(value), origin, parameter.description))
    return sorted(rows, key=lambda row: ("set", "derived", "default").index(row.origin))
