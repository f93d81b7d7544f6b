"""From Modelica source to an FMU."""

from trackersim._export.building import build, build_all, build_many, build_to_run, chosen_compiler, try_build_all
from trackersim._export.catalogue import Entry, catalogue

__all__ = ["Entry", "build", "build_all", "build_many", "build_to_run", "catalogue", "chosen_compiler", "try_build_all"]
