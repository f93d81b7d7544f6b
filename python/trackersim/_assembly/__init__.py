"""A design as solids in space, made from the parts that its model declares, and the checks that it can be built."""

from trackersim._assembly.assembly import Assembly, Component
from trackersim._assembly.checks import assembly_faults, assembly_notes
from trackersim._assembly.frames import Frames, Pose
from trackersim._assembly.reading import read_assembly
from trackersim._assembly.solids import Solids

__all__ = ["Assembly", "Component", "Frames", "Pose", "Solids", "assembly_faults", "assembly_notes", "read_assembly"]
