"""What several commands share."""

import shlex
import sys
from collections.abc import Iterable, Sequence

import click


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
