"""From Modelica source to an FMU."""

from trackersim._export.building import build
from trackersim._export.catalogue import Entry, catalogue

__all__ = ["Entry", "build", "catalogue"]
