"""The plots of a sensitivity study, a Pareto front and a tolerance study."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib import rcParams

from trackersim._common.errors import InputError, unknown
from trackersim.plots._axes import legend, literal, panels, returned
from trackersim.plots._cases import SETUP_COLUMNS, Cases

_INDICES = {"first_order": "First order (alone)", "total": "Total (with the others)"}


def sensitivity(indices: pd.DataFrame, of: str | None = None, *, ax: Any = None) -> Any:
    """Plot Sobol indices with their 95 % confidence intervals, in a panel for each model, weather and summary value.

    Args:
        indices: The table that `trackersim.sensitivity` returned.
        of: The one summary value to show. By default all are shown.
        ax: A matplotlib `Axes` for each panel. By default a new figure is made.

    Returns:
        The `Axes`, or an array of them for several panels.

    Raises:
        InputError: If the table has no indices, or none of `of`.

    Example:
        >>> from trackersim import plots, sensitivity
        >>> ranges = {"blockMass": (2, 6), "frictionTorque": (0.02, 0.2)}
        >>> axes = plots.sensitivity(sensitivity("bimetal", "miami", ranges, 8, days=1))
    """
    cases = Cases(indices)
    if not {"parameter", *_INDICES} <= set(cases.table):
        raise InputError("This table has no Sobol indices. Give the one that trackersim.sensitivity returned.")
    table = cases.table.assign(value=cases.table.get("value", cases.info.get("of", of or "")))
    if of is not None and of not in set(table["value"]):
        raise unknown("summary value of this study", of, dict.fromkeys(table["value"]))
    cases.table = table[table["total"].notna() & (of is None or table["value"] == of)]
    if cases.table.empty:
        raise InputError("The study found no indices, since a case failed or the result never changed. See its notes.")
    setups = cases.differing(SETUP_COLUMNS)
    groups = [(words, own) for words, rows in cases.groups(setups) for _, own in rows.groupby("value", sort=False)]
    axes = panels(ax, len(groups))
    for panel, (words, rows) in zip(axes, groups, strict=True):
        rows, places = rows.sort_values("total"), np.arange(len(rows))
        for (index, label), shift in zip(_INDICES.items(), (0.19, -0.19), strict=True):
            panel.barh(places + shift, rows[index], 0.36, label=label)
            ends = rows[f"{index}_low"], rows[f"{index}_high"]
            whiskers = panel.hlines(
                places + shift, *ends, color=rcParams["text.color"], linewidth=1, label="95 % interval"
            )
        panel.set_yticks(places, list(map(literal, rows["parameter"])))
        subject = literal(cases.scale(key)[0]) if (key := rows["value"].iloc[0]) else ""
        panel.set(xlabel="Sobol index (share of the variance)", title=": ".join(filter(None, (words, subject))))
        panel.grid(False, axis="y")
        if panel is axes[0]:
            legend(panel, [*panel.containers, whiskers], inside="lower right")
    return returned(axes)


def pareto(table: pd.DataFrame, *, maximise: Any = (), minimise: Any = (), ax: Any = None) -> Any:
    """Plot a study's cases by two objectives, with a line through the Pareto front of each weather.

    The front leaves out the designs that break a constraint. It also leaves out those with a warning, unless all have
    one.

    Args:
        table: The table that a study returned.
        maximise: The summary values to maximise. By default the objectives are those of the study.
        minimise: The summary values to minimise. There must be two objectives in all.
        ax: The matplotlib `Axes` to draw into. By default a new figure is made.

    Returns:
        The `Axes`.

    Raises:
        InputError: If there are not two objectives, or if the table lacks one.

    Example:
        >>> from trackersim import plots, sweep
        >>> table = sweep("bimetal", "miami", {"blockMass": [2, 3, 4]}, days=1)
        >>> axes = plots.pareto(table, maximise="net_energy_kwh", minimise="moving_mass_kg")
    """
    cases = Cases(table)
    named = [(key, sign) for keys, sign in ((maximise, -1), (minimise, 1)) for key in np.ravel(keys).tolist()]
    if len(objectives := named or cases.info.get("objectives", ())) != 2:
        raise InputError("A Pareto front needs two objectives. Name two summary values in maximise and minimise.")
    up, across = (cases.values(cases.subject(key)) for key, _ in objectives)
    has_run, (axes,) = np.isfinite(up + across), panels(ax, 1)
    for words, rows in cases.groups(cases.differing(SETUP_COLUMNS)):
        size = rcParams["lines.markersize"] * 0.7
        axes.plot(across[rows.index], up[rows.index], "o", markersize=size, alpha=0.5, label=words or "Cases")
    for number, (_, rows) in enumerate(cases.groups(cases.differing(["weather"]))):
        eligible = rows.index[(has_run & cases.flags("feasible", True))[rows.index]]
        sound = eligible[~cases.warned[eligible]]
        front = _front(sound if len(sound) else eligible, up * objectives[0][1], across * objectives[1][1])
        label = None if number else "Pareto front"
        axes.plot(across[front], up[front], "o-", color=rcParams["text.color"], markersize=size, label=label)
    if named:  # the study's best design is best by another measure
        cases.table = cases.table.drop(columns="best", errors="ignore")
    cases.mark(axes, across, up, has_run)
    axes.set(ylabel=cases.title(objectives[0][0]), xlabel=cases.title(objectives[1][0]))
    legend(axes)
    return axes


def _front(rows: pd.Index, first: np.ndarray, second: np.ndarray) -> list[int]:
    """Return the rows that no other beats in both costs."""
    front: list[int] = []
    for row in sorted(rows, key=lambda row: (first[row], second[row])):
        if not front or second[row] < second[front[-1]]:
            front.append(row)
    return front


def tolerances(table: pd.DataFrame, of: str | None = None, *, ax: Any = None) -> Any:
    """Plot a histogram of a summary value over the simulated builds, for each model and weather.

    It marks the nominal design, and the range from the 5th to the 95th percentile.

    Args:
        table: The table that `trackersim.tolerances` returned.
        of: The summary value. The default is the study's objective.
        ax: The matplotlib `Axes` to draw into. By default a new figure is made.

    Returns:
        The `Axes`.

    Raises:
        InputError: If the table is empty or lacks the value.

    Example:
        >>> from trackersim import plots, tolerances
        >>> axes = plots.tolerances(tolerances("bimetal", "miami", count=8, days=1), "gain_vs_horizontal")
    """
    cases = Cases(table)
    key = cases.subject(of)
    groups = [(words, rows) for words, rows in cases.groups(cases.differing(SETUP_COLUMNS)) if rows[key].notna().any()]
    axes = panels(ax, len(groups))
    for panel, (words, rows) in zip(axes, groups, strict=True):
        is_nominal, values = _is_nominal(cases, rows), cases.values(key, rows)
        builds = values[~is_nominal & np.isfinite(values)]
        if len(builds):
            varies = np.ptp(builds) > 1e-12 * np.abs(builds).max()
            bins = min(40, round(2 * len(builds) ** 0.5)) if varies else 1
            panel.hist(builds, bins=bins, rwidth=0.92, alpha=0.7, label=f"{len(builds):,} builds")
            panel.axvspan(*np.percentile(builds, (5, 95)), color="C1", alpha=0.15, zorder=0, label="90 % of builds")
        for value in values[is_nominal & np.isfinite(values)][:1]:
            panel.axvline(value, color=rcParams["text.color"], label="Nominal design")
        panel.set(xlabel=cases.title(key), ylabel="Number of builds", title=words)
        panel.yaxis.get_major_locator().set_params(integer=True)
        legend(panel)
    return returned(axes)


def _is_nominal(cases: Cases, rows: pd.DataFrame) -> np.ndarray:
    """Find the nominal design by its values, since the table may have been sorted. In results.csv it is the first."""
    if not cases.info:
        return np.arange(len(rows)) == 0
    found = np.zeros(len(rows), bool)
    for values in cases.info.get("nominal", ()):
        known = {column: value for column, value in values.items() if column in rows}
        found |= bool(known) & rows[list(known)].eq(pd.Series(known)).all(axis=1).to_numpy()
    return found
