"""``trackersim run``."""

import sys
from pathlib import Path
from typing import Any

import click

from trackersim._cli.options import command_line

_INTERRUPTED = 130  # as shells report Ctrl-C


@click.command()
@click.argument("study", type=click.Path(path_type=Path))
@click.option(
    "--out", required=True, type=click.Path(path_type=Path), metavar="DIR", help="Where to store and write the results."
)
@click.option("--jobs", "-j", type=int, metavar="N", help="Worker processes. Default: one for each core.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster that has its scheduler there.")
@click.option("--renew-references", is_flag=True, help="Write the checks' reference signals anew from this run.")
@click.pass_context
def run(context: click.Context, study: Path, out: Path, **options: Any) -> None:
    """Run a study file, and write results.csv, report.html and, if it has checks, junit.xml.

    Each case is stored as it finishes, so the same command resumes a run that was stopped.
    """
    try:
        from trackersim._report.study import carry_out
        from trackersim._report.study_text import summary_lines

        findings = carry_out(study, out, command_line(), **options)
    except KeyboardInterrupt:
        click.echo("\nStopped. The finished cases are stored: repeat the command to resume.", err=True)
        context.exit(_INTERRUPTED)
    text = "\n".join([*summary_lines(findings), "", f"Report: {out / 'report.html'}"])
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"  # a CI log may lack the letters of a user's names
    click.echo(text.encode(encoding, errors="replace").decode(encoding))
    context.exit(1 if findings.failed or findings.broken else 0)
