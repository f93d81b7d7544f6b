"""The check that a drive, as it is drawn, gives the model's angle for the model's stroke."""

import math
from collections.abc import Iterator

import numpy as np

from trackersim._assembly.assembly import Component
from trackersim._assembly.contacts import STILL, TOUCH, Contacts, named
from trackersim._assembly.frames import Pose
from trackersim._assembly.solids import gaps

_SLACK = 0.01  # of the whole stroke, by which drawing and model may differ
_SAMPLES = 25  # across each travel


def linkage_faults(contacts: Contacts) -> Iterator[str]:
    for component in contacts.assembly.drawn:
        if component.part.kind == "link":
            yield from _link_faults(contacts, component)
        elif component.meshes:
            yield from dict.fromkeys(filter(None, (_slider_fault(contacts, solid) for solid in contacts.of(component))))


def _link_faults(contacts: Contacts, link: Component) -> Iterator[str]:
    assembly, frames = contacts.assembly, contacts.assembly.frames

    def spans(poses: list[Pose]) -> np.ndarray:
        fixed, moving = assembly.pins(link, poses)
        return np.linalg.norm(moving - fixed, axis=-1)

    ends = zip(np.linspace(*frames.travel, _SAMPLES), np.linspace(*frames.leans, _SAMPLES), strict=True)
    needed, sizes = spans([Pose(*pose) for pose in ends]), link.part.sizes
    shortest, longest = sizes.get("shortest", 0.0), sizes.get("longest", 0.0)
    if needed.min() < shortest - TOUCH or needed.max() > longest + TOUCH:
        yield (
            f"The pins of {named(link)} are {_mm(needed.min())} to {_mm(needed.max())} apart over the travel, but it "
            f"reaches from {_mm(shortest)} to {_mm(longest)}. Move a pin, or choose another stroke."
        )
    if link.strokes.any() and link.pin_carriers[1] == "rack":
        drawn = spans([Pose(angle, contacts.pose.lean) for angle in assembly.angles])[:, 0]
        if fault := _disagreement(link, assembly.angles, drawn, link.strokes):
            yield fault


def _slider_fault(contacts: Contacts, solid: int) -> str | None:
    assembly, slider, wheel = contacts.assembly, contacts.components[solid], contacts.wheel(solid)
    if wheel is None:
        return f"No wheel on the axis touches {named(slider)}, so it cannot turn the tracker. Move it, or add one."
    if len(assembly.angles) < 2:
        return None
    moved = assembly.solids([Pose(angle, contacts.pose.lean) for angle in assembly.angles])
    if gaps(moved[:, solid], moved[:, wheel], TOUCH).max() > TOUCH:
        return f"The wheel runs off the end of {named(slider)} within the travel. Make that part longer."
    solids, (_, axis) = contacts.solids, contacts.axis()
    # The rim's speed along the slider, where they touch. A slider that turns rolls on a wheel that stands still.
    lever = np.cross(axis, solids.centres[solid] - solids.centres[wheel]) @ solids.axes[solid, 1]
    radius = math.copysign(solids.halves[wheel, 0], lever) * (1 if contacts.bodies[solid] == STILL else -1)
    drawn = radius * (assembly.angles - assembly.angles.mean())
    return _disagreement(slider, assembly.angles, drawn, slider.strokes - slider.strokes.mean())


def _disagreement(component: Component, angles: np.ndarray, drawn: np.ndarray, modelled: np.ndarray) -> str | None:
    worst = np.abs(drawn - modelled).argmax()
    if abs(drawn[worst] - modelled[worst]) <= _SLACK * np.ptp(drawn) + 1e-4:
        return None
    if (drawn[-1] - drawn[0]) * (modelled[-1] - modelled[0]) < 0:
        return (
            f"As it is placed, {named(component)} turns the tracker the opposite way to the model's equations. "
            "Put it on the other side of the axis, or correct the sign in the equations."
        )
    return (
        f"At an angle of {round(math.degrees(angles[worst]))} deg, the places of the parts put {named(component)} at "
        f"{_mm(drawn[worst])}, but the model's equations at {_mm(modelled[worst])}. Give both the same dimensions."
    )


def _mm(metres: float) -> str:
    return f"{metres * 1000:.0f} mm"
