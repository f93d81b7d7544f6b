"""``trackersim run``."""

from pathlib import Path
from typing import Any

import click

from trackersim._cli.design import echo_ranking
from trackersim._cli.options import command_line, compiler_for_runs, resumable, workers


@click.command()
@click.argument("study", type=click.Path(path_type=Path))
@workers
@compiler_for_runs
@click.option("--renew-references", is_flag=True, help="Write the checks' references again from this run.")
@click.pass_context
def run(context: click.Context, study: Path, out: Path, **options: Any) -> None:
    """Run a study file, and write results.csv, report.html and, if it has checks, junit.xml.

    Each case is stored as it finishes, so the same command resumes a run that was stopped.
    """
    with resumable():
        from trackersim._api.study_file import run_and_report
        from trackersim._design import Ranking
        from trackersim._report.study_text import summary_lines

        results = run_and_report(study, out, command_line(), **options)
    if isinstance(results, Ranking):
        echo_ranking(results, out)
        return
    click.echo("\n".join([*summary_lines(results), "", f"Report: {out / 'report.html'}"]))
    if results.study.sheet and (out / "build-sheet.html").is_file():
        click.echo(f"Build sheet: {out / 'build-sheet.html'}")
    context.exit(1 if results.failed or results.broken else 0)
