"""The check that no part meets the ground or another part anywhere in the travel."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np

from trackersim._assembly.contacts import LINK, OVERLAP, STILL, Contacts, is_module, named
from trackersim._assembly.frames import Frames, Pose

_STEP = math.radians(1)  # between the poses that are checked
_TWO_AXES_STEP = math.radians(6)
_UP = np.array([[0.0, 0.0, 1.0]])


def collision_faults(contacts: Contacts) -> Iterator[str]:
    frames, components = contacts.assembly.frames, contacts.components
    poses = _poses(frames)
    yield from _clashes(contacts)
    found = zip(*contacts.near(poses, _moving_pairs(contacts), -OVERLAP)[:3], strict=True)
    first_poses: dict[tuple[str, str], Pose] = {}
    for pose, first, second in found:
        first_poses.setdefault((named(components[first]), named(components[second])), poses[pose])
    solids = contacts.assembly.solids(poses)
    is_low = solids.centres[..., 2] - solids.reach(_UP)[..., 0] < -OVERLAP
    for pose, solid in zip(*np.nonzero(is_low), strict=True):
        if components[solid].part.carrier != "ground":
            first_poses.setdefault((named(components[solid]), "the ground"), poses[pose])
    for (one, other), at in first_poses.items():
        yield f"{_sentence(one)} collides with {other}{_at(frames, at)}. Change their sizes or places, or the travel."


def _clashes(contacts: Contacts) -> Iterator[str]:
    """Made parts of one body may run into each other, since they are cut to fit. Bought ones cannot be."""
    pairs = []
    for first, second, gap in zip(contacts.first, contacts.second, contacts.gaps, strict=True):
        both = contacts.components[first], contacts.components[second]
        is_rigid = any(map(is_module, both)) or all(each.part.kind == "bought" for each in both)
        if gap < -OVERLAP and contacts.bodies[first] == contacts.bodies[second] and is_rigid:
            pairs.append(tuple(map(named, both)))
    for one, other in dict.fromkeys(pairs):
        yield f"{_sentence(one)} collides with {other}. Change their sizes or places."


def _moving_pairs(contacts: Contacts) -> np.ndarray:
    """A matrix of the solids that move against each other, and have no joint between them."""
    assembly, bodies = contacts.assembly, contacts.bodies
    pairs = (bodies[:, None] != bodies) | (bodies == LINK)
    if assembly.frames.seasonal_tilt > 0:  # the head is reset on its post, and takes the rack with it
        is_ground = contacts.having([each.part.carrier == "ground" for each in assembly.drawn])
        is_head = contacts.having([each.part.carrier == "head" for each in assembly.drawn])
        pairs[np.ix_(is_ground, ~is_ground & ~is_head & (bodies == STILL))] = True
    joints = list(contacts.bores)
    for component in assembly.drawn:
        solids = contacts.of(component)
        if component.part.kind == "link":
            if component.ties_rows:  # each piece shares a pin with the next
                pairs[np.ix_(solids, solids)] = False
            for body, rod, holders in zip(*solids.reshape(2, -1), contacts.holders(component), strict=True):
                joints += [(body, rod), *((a, b) for a, b in product((body, rod), holders) if b is not None)]
        elif component.part.kind == "slider":
            for solid in solids:
                # What it touches on its own body guides it, and what else is there stands in its way.
                pairs[solid] |= (bodies == bodies[solid]) & ~contacts.touching[solid] & (not component.is_flexible)
                joints += [(solid, wheel)] if (wheel := contacts.wheel(solid)) is not None else []
    pairs |= pairs.T
    for first, second in joints:
        pairs[first, second] = pairs[second, first] = False
    return pairs


def _poses(frames: Frames) -> list[Pose]:
    """Poses that cover the travel, those nearest to rest first."""
    step, rest = _TWO_AXES_STEP if frames.has_two_axes else _STEP, frames.rest
    angles, leans = (
        np.linspace(low, high, math.ceil((high - low) / step) + 1) for low, high in (frames.travel, frames.leans)
    )
    resets = {0.0, frames.seasonal_tilt, -frames.seasonal_tilt}
    poses = (Pose(*pose) for pose in product(angles, leans, resets))
    return sorted(poses, key=lambda pose: abs(pose.angle - rest.angle) + abs(pose.lean - rest.lean) + abs(pose.reset))


def _at(frames: Frames, pose: Pose) -> str:
    places = [f"an angle of {round(math.degrees(pose.angle))} deg"] * frames.turns
    places += [f"a second angle of {round(math.degrees(pose.lean))} deg"] * frames.has_two_axes
    places += [f"a seasonal reset of {round(math.degrees(pose.reset))} deg"] * bool(pose.reset)
    return f" at {' and '.join(places)}" if places else ""


def _sentence(text: str) -> str:
    return text[0].upper() + text[1:]
