"""What several commands share."""

import shlex
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

_INTERRUPTED = 130  # as shells report Ctrl-C


def compiler_option(default: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Return the option --compiler, with the command's `default` in words."""
    choice = click.Choice(["openmodelica", "embedded"], case_sensitive=False)
    return click.option("--compiler", type=choice, help=f"What builds the FMUs. Default: {default}.")


compiler_for_runs = compiler_option("embedded for our models; for your own, OpenModelica if omc is found")


units_option = click.option("--units", metavar="mm|inch", help="Of the build sheet, its bill and its DXF. Default: mm.")


def _application(_: click.Context, __: click.Parameter, words: tuple[str, ...]) -> dict[str, str] | None:
    """Return the table of an application, from its kind and from texts of the form NAME=VALUE."""
    return pairs((word if "=" in word else f"kind={word}" for word in words), "--application") or None


application_option = click.option(
    "--application",
    multiple=True,
    callback=_application,
    metavar="KIND | NAME=VALUE",
    help="What the light is for: grid, pump, battery or heat. Repeat it for each setting, such as 'head=30 m'.",
)


def workers(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the options of a command that runs many cases."""
    for option in (
        click.option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster that has its scheduler there."),
        click.option("--jobs", "-j", type=int, metavar="N", help="Worker processes. Default: one for each core."),
        click.option(
            "--out",
            required=True,
            type=click.Path(path_type=Path),
            metavar="DIR",
            help="Where to store and write the results.",
        ),
    ):
        command = option(command)
    return command


@contextmanager
def resumable() -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        click.echo("\nStopped. The finished cases are stored: repeat the command to resume.", err=True)
        click.get_current_context().exit(_INTERRUPTED)


def pairs(texts: Iterable[str], option: str) -> dict[str, str]:
    """NAME=VALUE texts as a mapping."""
    found: dict[str, str] = {}
    for text in texts:
        name, equals, value = (part.strip() for part in text.partition("="))
        if not equals or name in found:
            raise click.BadParameter(
                f"'{name}' is given twice." if equals else f"'{text}' is not NAME=VALUE.", param_hint=option
            )
        found[name] = value
    return found


def command_line() -> str:
    """The command that is running, as it could be typed again."""
    return shlex.join(["trackersim", *sys.argv[1:]])


def echo_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())
