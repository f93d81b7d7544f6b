"""The models that trackersim ships, by short name."""

import re
import tomllib
from dataclasses import dataclass

from trackersim._common import places


@dataclass(frozen=True)
class Entry:
    name: str
    class_name: str
    kind: str  # "tracker" or "component"

    @property
    def description(self) -> str:
        """The class's description string, read without compiling it."""
        parts = self.class_name.split(".")
        file = places.LIBRARY.joinpath(*parts[1:]).with_suffix(".mo")
        found = re.search(rf'\b(?:model|block)\s+{parts[-1]}\s+"([^"]*)"', file.read_text(encoding="utf-8"))
        return found[1] if found else ""


def catalogue() -> dict[str, Entry]:
    tables = tomllib.loads(places.CATALOGUE.read_text(encoding="utf-8"))
    return {
        name: Entry(name, class_name, kind.removesuffix("s"))
        for kind, table in tables.items()
        for name, class_name in table.items()
    }
