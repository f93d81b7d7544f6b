"""Lay out and look at Modelica diagrams without a Modelica editor: `python tools/diagrams.py --help`."""

from pathlib import Path

import click

from modelica_source import drawing, inspection, layout, rewriting
from modelica_source.library import SOLAR_TRACKERS, Library, root_of
from modelica_source.tokens import SourceError

_SOURCE = click.Path(exists=True, resolve_path=True, path_type=Path)


@click.group()
def main() -> None:
    """Lay out and look at Modelica diagrams."""


@main.command()
@click.argument("paths", nargs=-1, required=True, type=_SOURCE)
def route(paths: tuple[Path, ...]) -> None:
    """Write the line of every connect in these files or folders.

    A connector that would lie far off its class's icon gets an iconTransformation too. What only moving a part
    can mend is reported.
    """
    files = [file for path in paths for file in (sorted(path.rglob("*.mo")) if path.is_dir() else [path])]
    library = Library(SOLAR_TRACKERS, *map(root_of, paths))
    for file in rewriting.tidy(library, files):
        click.echo(f"Rewrote {file}")
    for file in files:
        for fault in inspection.faults(library, library.files[file]):
            click.echo(f"{file.name}: {fault}", err=True)


@main.command()
@click.argument("path", type=_SOURCE)
@click.argument("picture", type=click.Path(dir_okay=False, path_type=Path))
def draw(path: Path, picture: Path) -> None:
    """Draw a file's icon and diagram, or all the icons in a package's folder."""
    library = Library(SOLAR_TRACKERS, root_of(path))
    if path.is_dir():
        inside = [definition for file, definition in library.files.items() if file.is_relative_to(path)]
        figure = drawing.draw_icons(library, [item for item in inside if layout.shapes(library, item, "Icon")])
    else:
        figure = drawing.draw_class(library, library.files[path])
    figure.savefig(picture, dpi=100)


if __name__ == "__main__":
    try:
        main()
    except (SourceError, OSError) as error:
        raise SystemExit(f"Error: {error}") from None
