"""A design's parts. Each is there if the model has the dimensions that it is drawn from, whatever the model's name."""

import contextlib

from trackersim._pictures import collectors, drives, structure
from trackersim._pictures.machine import Lacks, Machine, Part


def assemble(machine: Machine) -> list[Part]:
    parts: list[Part] = []
    for build in (*structure.PARTS, *collectors.PARTS, *drives.PARTS):
        with contextlib.suppress(Lacks):
            for part in build(machine):
                parts.append(part)  # one by one, so that those before a lack are kept
    return parts
