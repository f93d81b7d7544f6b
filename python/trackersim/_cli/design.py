"""``trackersim design``."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from trackersim._cli.options import (
    application_option,
    command_line,
    compiler_option,
    echo_table,
    pairs,
    resumable,
    units_option,
    workers,
)
from trackersim._cli.weather import site_options

if TYPE_CHECKING:
    from trackersim._design import Ranking


@click.command()
@click.option("--weather", required=True, metavar="W", help="A year's file, pvgis, greensboro, miami or sand-point.")
@click.option(
    "--set", "settings", multiple=True, metavar="NAME=VALUE", help="What is fixed, such as 'panelMass=21 kg'."
)
@click.option("--design-wind", metavar="V", help="A 3 s gust at 10 m, or a mean: '26 m/s mean'. Default: '35 m/s'.")
@click.option("--modules", type=int, metavar="N", help="The number of modules on the rack, up to 50. Default: 1.")
@click.option("--stock", metavar="S", help="The tubes and bearings to use: metric, inch or a file. Default: metric.")
@click.option("--model", "models", multiple=True, metavar="NAME", help="A name or a .mo file. Default: all of ours.")
@click.option("--prices", type=click.Path(path_type=Path), metavar="CSV", help="Your prices, in any currency.")
@click.option("--budget", type=int, metavar="N", help="The most cases in each mechanism's search. Default: 800.")
@click.option("--seed", type=int, metavar="N", help="Another seed gives another search. Default: 0.")
@units_option
@application_option
@click.option(
    "--no-electronics", "electronics", flag_value=False, default=True, help="Only mechanisms with no electric drive."
)
@compiler_option("embedded, and OpenModelica confirms the winner if omc is found")
@workers
@site_options
def design(
    weather: str,
    settings: tuple[str, ...],
    models: tuple[str, ...],
    seed: int | None,
    compiler: str | None,
    application: dict[str, str] | None,
    out: Path,
    jobs: int | None,
    scheduler: str | None,
    site: dict[str, Any],
    **spec: Any,
) -> None:
    """Find what to build for your site and your module, and write report.html.

    Set panelWidth (across the axis), panelLength, panelMass and efficiency. Each mechanism is sized, priced, and ranked
    with a fixed rack. For an application with a demand, the number of modules and the store are sized too. The same
    command resumes a run that was stopped.
    """
    with resumable():
        from trackersim._api.design import run_design_study
        from trackersim._study.spec.schema import parse

        given = {"weather": {"source": weather, **site}, "parameters": pairs(settings, "--set"), "seed": seed}
        study = parse(
            given | {"model": list(models) or None, "design": spec, "compiler": compiler, "application": application}
        )
        ranking = run_design_study(study, None, out, command_line(), jobs=jobs, scheduler=scheduler)
    echo_ranking(ranking, out)


def echo_ranking(ranking: "Ranking", out: Path) -> None:
    from trackersim._design import reason
    from trackersim._report import design_answer as words

    click.echo("\n".join([*words.answer(ranking), ""]))
    if len(table := words.ranking_table(ranking)) > 1:
        echo_table(table)
    lines = [f"{row.name}: {reason(row)}" for row in ranking.rows if not row.feasible]
    lines += ["", *ranking.what_if, words.conditions(ranking), *ranking.notes, *ranking.checked, words.tally(ranking)]
    click.echo("\n".join([*lines, "", f"Report: {out / 'report.html'}"]))
