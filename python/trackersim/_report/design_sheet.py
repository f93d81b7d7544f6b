"""The build sheet of each ranked design, with what the study has found about it."""

from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from trackersim._design import Row
from trackersim._drawing import animation
from trackersim._drawing.measures import Units
from trackersim._parallel.pool import Pool
from trackersim._parallel.worker import Lost, Worker
from trackersim._report import design_text as words
from trackersim._report.page import render
from trackersim._report.run import monthly_plots
from trackersim._sheet import Framing, Pricing, sheet_files
from trackersim._sheet.pricing import collector_quantities

_TIME_LIMIT = 3600.0  # s for one sheet


@dataclass(frozen=True)
class _Sheets:
    """A job for a pool of workers, whose tasks are places in `rows`."""

    rows: list[Row]
    names: Mapping[Row, str]
    units: Units

    def prepare(self, place: int) -> Callable[[], dict[str, str]]:
        return partial(self.files, place)

    def files(self, place: int) -> dict[str, str]:
        """A sheet takes the year's time series, so the design is run again."""
        row = self.rows[place]
        result, name, system = row.design.case.result(), self.names[row], row.system
        collectors = collector_quantities(result, system.application)
        pricing = Pricing(row.requirements.cost_model.prices, system.racks, collectors, system.equipment)
        shown = words.of_design(row) | {"rank": place + 1, "ranked": len(self.rows), "file": f"{name}.toml"}
        lead = render("design_lead.html", each=shown)
        appendix = render("design_appendix.html", each=shown, animation=animation(result), plots=monthly_plots(result))
        return sheet_files(result, name, pricing, self.units, Framing(row.name, Markup(lead), Markup(appendix)))


def design_sheets(rows: list[Row], names: Mapping[Row, str], units: Units, jobs: int | None) -> dict[str, str]:
    """Return the files of the feasible designs' sheets. Where this process can be copied, copies share the work."""
    job = _Sheets([row for row in rows if row.feasible], names, units)
    made: dict[int, dict[str, str] | Lost] = {}
    if jobs != 1 and len(job.rows) > 2 and Worker(job).can_fork:
        with closing(Pool(job, jobs)) as pool:
            pool.run([(place, _TIME_LIMIT) for place in range(len(job.rows))], made.__setitem__)
    files: dict[str, str] = {}
    for place in range(len(job.rows)):
        files |= found if isinstance(found := made.get(place), dict) else job.files(place)
    return files
