"""The pieces of SVG and HTML that the pictures are written in. Text is escaped here, and nowhere else."""

from functools import cache
from itertools import groupby
from typing import Any

import numpy as np
from markupsafe import Markup, escape

from trackersim._common import __version__
from trackersim._common.labels import figure_text

INK, QUIET, BLUE, ORANGE = "#1c2430", "#5d6775", "#1f5fa8", "#c06a00"


def tag(name: str, text: str = "", **attributes: Any) -> Markup:
    """An element. An underscore in an attribute's name stands for a hyphen, and None leaves the attribute out."""
    written = "".join(
        f' {key.replace("_", "-")}="{escape(round(value, 2) if isinstance(value, float) else value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{escape(text)}</{name}>" if text else f"<{name}{written}/>")


def path(points: Any, closed: bool = False, **attributes: Any) -> Markup:
    return tag("path", d=trace(points) + "z" * closed, **attributes)


def trace(points: Any) -> str:
    """The data of a path through these points."""
    corners = (f"{x:.1f},{y:.1f}" for x, y in np.asarray(points).tolist())
    return "M" + " ".join(corner for corner, _ in groupby(corners))


def join(pieces: Any) -> Markup:
    return Markup("").join(pieces)


def fill(template: str, package: str = "trackersim._drawing", /, **content: Any) -> Markup:
    """Fill one of a package's templates. It may use those beside this file too."""
    return Markup(_templates(package).get_template(template).render(**content))


@cache
def _templates(package: str) -> Any:
    import jinja2  # which a study's workers never need

    loader = jinja2.ChoiceLoader([jinja2.PackageLoader(each) for each in (package, "trackersim._drawing")])
    templates = jinja2.Environment(
        loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    templates.globals.update(version=__version__, figure_text=figure_text)
    return templates
