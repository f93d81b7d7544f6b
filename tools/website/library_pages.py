"""The Documentation of each Modelica class, as OMEdit shows it: a page for each package, and for each tracker."""

import html
import os
import re
from pathlib import Path

from modelica_source.library import SOLAR_TRACKERS, Library
from modelica_source.syntax import Class

RESOURCES = SOLAR_TRACKERS / "Resources"
_TOP = "SolarTrackers"
_TRACKERS = f"{_TOP}.Trackers"
_SOURCE_LINK = re.compile(r"\]\((?:\.\./)*modelica/(SolarTrackers[\w/]*?)(?:/package)?\.mo\)")


class LibraryPages:
    def __init__(self) -> None:
        self._classes = Library().classes

    def members(self, package: str = _TOP) -> list[Class]:
        """Return the classes in a package, in the order of its package.order."""
        inside = {item.name: item for item in self._classes.values() if item.within == package}
        order = self._classes[package].file.with_name("package.order")
        if self._classes[package].file.name == "package.mo":
            return [inside[name] for name in order.read_text(encoding="utf-8").split() if name in inside]
        return list(inside.values())

    def packages(self) -> list[str]:
        """Return the path in docs/ of each top-level package's page."""
        return [f"library/{package.name}.md" for package in self.members()]

    def pages(self) -> dict[str, str]:
        """Return the text of each page, by its path in docs/."""
        trackers = self.members(_TRACKERS)
        pages = {f"library/{self._page(item.full_name)}.md": self._section(item, 1) for item in self.members()}
        pages |= {f"library/{self._page(item.full_name)}.md": self._section(item, 1) for item in trackers}
        listed = (f"- [{item.name}](#{self._label(item.full_name)}). {item.description}." for item in trackers)
        entries = (self._page(item.full_name) for item in trackers)
        pages["library/Trackers.md"] += "\n".join([*listed, "", "```{toctree}", ":hidden:", "", *entries, "```", ""])
        return pages

    def link_to_pages(self, markdown: str, page: Path) -> str:
        """Redirect each link to a class's source file to the class's documentation."""

        def redirect(link: re.Match[str]) -> str:
            name = link[1].replace("/", ".")
            if name not in self._classes:
                raise LookupError(f"{page} links to the class {name}, which does not exist.")
            return link[0] if name == _TOP else f"](#{self._label(name)})"

        return _SOURCE_LINK.sub(redirect, markdown)

    def _section(self, item: Class, level: int) -> str:
        source = Path("../../modelica") / os.path.relpath(item.file, SOLAR_TRACKERS.parent)
        parts = [
            f"({self._label(item.full_name)})=\n{'#' * level} {item.name}",
            f"```{{raw}} html\n<p><strong>{html.escape(item.description)}</strong></p>\n{self._html(item)}\n```",
            f"`{item.full_name}` ({{download}}`source <{source.as_posix()}>`)",
        ]
        if item.full_name != _TRACKERS:
            documented = [each for each in self.members(item.full_name) if each.file != item.file or _info(each)]
            parts += [self._section(each, level + 1) for each in documented]
        return "\n\n".join(parts) + "\n\n"

    def _html(self, item: Class) -> str:
        def address(link: re.Match[str]) -> str:
            name = link[1]
            if name not in self._classes:
                raise LookupError(f"{item.file} links to the class {name}, which does not exist.")
            return '"../library.html"' if name == _TOP else f'"{self._page(name)}.html#{self._label(name)}"'

        text = re.sub(r"</?html>", "", _info(item)).replace(f'"modelica://{_TOP}/', '"')
        return re.sub(r'"modelica://([\w.]+)"', address, text).replace("<table", '<table class="docutils"')

    @staticmethod
    def _page(name: str) -> str:
        parts = name.split(".")
        return ".".join(parts[1:3] if name.startswith(_TRACKERS) else parts[1:2])

    def _label(self, name: str) -> str:
        """A class that is defined inside another's file, and has no documentation, has no section of its own."""
        item = self._classes[name]
        if item.within != _TOP and item.file == self._classes[item.within].file and not _info(item):
            return self._label(item.within)
        return name.lower().replace(".", "-")


def _info(item: Class) -> str:
    return str(item.annotation.get("Documentation.info", ""))
