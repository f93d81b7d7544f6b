"""The monthly supply of a run, against the demand."""

import calendar
from typing import Any

from trackersim._common.errors import InputError
from trackersim.plots._axes import legend, panels, with_unit


def monthly(result: Any, ax: Any = None) -> Any:
    """Plot the mean daily supply in each month. With a demand, also plot the demand and the part that is not met.

    A month can have a shortfall although its mean supply is enough, if the storage does not bridge its cloudy days.

    Args:
        result: The `Result` of a tracker.
        ax: The matplotlib `Axes` to draw into. By default a new figure is made.

    Returns:
        The `Axes`.

    Raises:
        InputError: If `result` is not the result of a tracker.

    Example:
        >>> from trackersim import plots, simulate
        >>> plots.monthly(simulate("bimetal", "miami", start="01-30", days=4)).figure.savefig("months.svg")
    """
    if not hasattr(result, "_monthly"):
        raise InputError(f"This plot needs the Result of simulate or rerun, not {result!r:.60}.")
    table = result.monthly
    (axes,), places = panels(ax, 1), range(len(table))
    axes.bar(places, table["supply"], 0.7, label="Supply")
    if "demand" in table:
        axes.bar(places, table["unserved"], 0.35, color="C3", label="Demand not met")
        edges = [place - 0.5 for place in range(len(table) + 1)]
        axes.stairs(table["demand"], edges, baseline=None, color=axes.title.get_color(), linewidth=1.5, label="Demand")
        legend(axes)
    axes.set_xticks(places, [calendar.month_abbr[month] for month in table.index])
    axes.set_ylabel(with_unit(table.attrs["quantity"], table.attrs["unit"]))
    return axes
