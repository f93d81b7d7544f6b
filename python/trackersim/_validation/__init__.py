"""The papers' figures, worked out again by the product. A paper is a module whose ``checks()`` returns them."""

from importlib import import_module

from trackersim._validation.check import Check

PAPERS = (
    "abu_hanieh",
    "eastwood",
    "ngo",
    "diaz_salgado",
    "belsheim",
)


def run_checks() -> list[Check]:
    """Every check of every paper, computed now."""
    return [check for paper in PAPERS for check in import_module(f"{__name__}.{paper}").checks()]
