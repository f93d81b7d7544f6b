"""A summary value against the parameters of a sweep."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import colormaps, rcParams
from matplotlib.patches import Patch

from trackersim._common.errors import InputError, unknown
from trackersim.plots._axes import legend, panels, returned
from trackersim.plots._cases import SETUP_COLUMNS, Cases

MAX_PANELS = 12
_KINDS = ("lines", "map", "points")
_MAX_LINES = 24
_MAX_CELLS = 1_000_000
_FAILED = "0.8"  # the grey of a map's cell with no value


def sweep(
    table: pd.DataFrame,
    of: str | None = None,
    *,
    x: str | None = None,
    by: str | Sequence[str] | None = None,
    kind: str | None = None,
    ax: Any = None,
) -> Any:
    """Plot a summary value against the parameters that differ between a study's cases.

    Args:
        table: The table that a study returned.
        of: The summary value. The default is the study's objective.
        x: The column for the horizontal axis. By default it is chosen from the table.
        by: The columns that tell the lines apart, or the one column for the vertical axis of a map.
        kind: "lines" draws a line for each value of `by`. "map" draws colours over `x` and `by`. "points" draws a panel
            for each parameter, which suits a sample or a search. The default is the kind that suits the table.
        ax: The matplotlib `Axes` to draw into, or one for each panel. By default a new figure is made.

    Returns:
        The `Axes`, or an array of them for several panels.

    Raises:
        InputError: If a column is unknown, if the cases do not differ, or if they do not form the grid of a map.

    Example:
        >>> from trackersim import plots, sweep
        >>> table = sweep("bimetal", "miami", {"blockMass": [2, 3, 4]}, days=1)
        >>> plots.sweep(table, "gain_vs_horizontal").figure.savefig("sweep.svg")
    """
    cases = Cases(table)
    key = cases.subject(of)
    if kind is not None and kind not in _KINDS:
        raise unknown("kind of plot", kind, _KINDS)
    setups = cases.differing(SETUP_COLUMNS)
    factors = cases.differing(["label", *(name for name in cases.parameters() if name != key)])
    named = None if by is None else [cases.column(name) for name in ([by] if isinstance(by, str) else by)]
    choices = [name for name in (*factors, *setups, *cases.parameters()) if name not in (named or ())]
    if x is None and not choices:
        raise InputError("Nothing differs between the cases of this table. Name the column to plot against as x.")
    across = (
        cases.column(x)
        if x
        else next((name for name in factors if name in choices and cases.is_number(name)), choices[0])
    )
    others = [name for name in (*setups, *factors) if name != across] if named is None else named
    kind = kind or ("lines" if named else _suitable(cases, across, others, factors))
    if kind == "points":
        names = [x] if x else (factors or [across])[:MAX_PANELS]
        axes = panels(ax, len(names), panel_columns(len(names)), sharey=True)
        for place, (panel, name) in enumerate(zip(axes, names, strict=True)):
            groups = setups if named is None else named
            is_corner = place + 1 == panel_columns(len(names))
            _draw_lines(panel, cases, key, name, groups, joined=False, has_legend=is_corner)
            panel.yaxis.label.set_visible(place % panel_columns(len(names)) == 0 or (ax is not None and len(axes) == 1))
        return returned(axes)
    if kind == "lines":
        (panel,) = panels(ax, 1)
        _draw_lines(panel, cases, key, across, others, joined=cases.is_number(across))
        return panel
    cells = [across, *others]
    if len(others) != 1 or cases.table.duplicated(cells).any() or _size(cases, cells) > _MAX_CELLS:
        differing = ", ".join([*setups, *factors]) or "nothing"
        raise InputError(f"A map needs a grid of two columns, and these cases differ in {differing}. Filter the table.")
    (panel,) = panels(ax, 1)
    _draw_map(panel, cases, key, across, others[0])
    return panel


def panel_columns(count: int) -> int:
    return count if count <= 4 else 3 if count in (5, 6, 9) else 4


def _size(cases: Cases, names: list[str]) -> int:
    return math.prod(cases.table[name].nunique(dropna=False) for name in names)


def _suitable(cases: Cases, across: str, others: list[str], factors: list[str]) -> str:
    is_grid = len(cases.table.drop_duplicates([across, *others])) > _size(cases, [across, *others]) / 2
    if len(factors) > 1 and not is_grid:
        return "points"
    is_fine = len(others) == 1 and others[0] in factors and not cases.table.duplicated([across, *others]).any()
    if is_fine and all(cases.is_number(name) and _size(cases, [name]) > 3 for name in (across, *others)):
        return "map"
    return "lines" if len(factors) < 2 or _size(cases, others) <= _MAX_LINES else "points"


def _draw_lines(
    axes: Any, cases: Cases, key: str, across: str, by: list[str], joined: bool, has_legend: bool = True
) -> None:
    values, figures = cases.values(across), cases.values(key)
    if not cases.is_number(across):
        names = list(dict.fromkeys(values))
        values = np.array([names.index(value) for value in values])
        is_long = sum(map(len, names)) > 50
        axes.set_xticks(range(len(names)), names, **{"rotation": 30, "ha": "right"} if is_long else {})
        axes.set_xlim(-0.5, len(names) - 0.5)
    elif np.isfinite(values).any():
        low, middle, high = np.nanpercentile(values, (0, 50, 100))
        if 0 < 20 * low < high and middle < high / 4:
            axes.set_xscale("log")
    groups, lines = [(words, rows) for words, rows in cases.groups(by) if rows[key].notna().any()], []
    is_crowded = len(groups) > len(rcParams["axes.prop_cycle"])  # the style's own colours would repeat
    for number, (words, rows) in enumerate(groups):
        order = rows.index[np.argsort(values[rows.index], kind="stable")]
        style: dict[str, Any] = {} if joined else {"linestyle": ""}
        style |= {"markersize": rcParams["lines.markersize"] * 0.6} if len(rows) > 12 else {}
        style |= {"color": colormaps["viridis"](0.9 * number / len(groups))} if is_crowded else {}
        lines += axes.plot(values[order], figures[order], marker="o", label=words or "One case", **style)
    marks = cases.mark(axes, values, figures, np.isfinite(figures))
    axes.set(xlabel="" if across == "label" else cases.title(across), ylabel=cases.title(key))
    if has_legend:
        title = "" if by == ["label"] else ", ".join(map(cases.title, by))
        legend(axes, [*(lines if by else ()), *marks], title or None)


def _draw_map(axes: Any, cases: Cases, key: str, across: str, up: str) -> None:
    """Each case gets a cell of the same size, however its values are spaced."""
    places, sizes = [], []
    for axis, name in ((axes.xaxis, across), (axes.yaxis, up)):
        codes, levels = pd.factorize(cases.table[name], sort=cases.is_number(name), use_na_sentinel=False)
        stride = math.ceil(len(levels) / 10)
        axis.set_ticks(range(0, len(levels), stride), [cases.text(name, level) for level in levels[::stride]])
        axis.set_label_text(cases.title(name))
        places.append(codes)
        sizes.append(len(levels))
    cells, figures = np.full(sizes[::-1], np.nan), cases.values(key)
    cells[places[1], places[0]] = figures
    mesh = axes.pcolormesh(*(np.arange(size + 1) - 0.5 for size in sizes), cells)
    axes.figure.colorbar(mesh, ax=axes, label=cases.title(key), pad=0.02)
    axes.grid(False)
    axes.set_facecolor(_FAILED)
    handles = cases.mark(axes, places[0], places[1], np.isfinite(figures))
    handles += [Patch(color=_FAILED, label="No result")] if np.isnan(cells).any() else []
    if handles:
        above = {"loc": "lower left", "bbox_to_anchor": (0, 1), "borderaxespad": 0.2, "frameon": False}
        axes.legend(handles=handles, ncols=2, columnspacing=1, handletextpad=0.3, **above)
