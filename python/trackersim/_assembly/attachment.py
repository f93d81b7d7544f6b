"""The check that every part is attached, through others, to the ground."""

from collections.abc import Iterator

import numpy as np
from scipy.sparse.csgraph import connected_components

from trackersim._assembly.contacts import LINK, TOUCH, Contacts, named

_BEARINGS = ("bearing", "gear", "gearmotor")  # the items in which a shaft may turn
_UP = np.array([[0.0, 0.0, 1.0]])


def attachment_faults(contacts: Contacts) -> Iterator[str]:
    """Parts of one body hold each other where they touch, and a bearing holds a shaft. A link holds nothing."""
    assembly, solids, bodies = contacts.assembly, contacts.solids, contacts.bodies
    holds = contacts.touching & (bodies[:, None] == bodies) & (bodies != LINK)
    for inner, outer in contacts.bores:
        holds[inner, outer] |= contacts.components[outer].part.item in _BEARINGS
    _, groups = connected_components(holds, directed=False)
    is_standing = contacts.having([each.part.carrier == "ground" for each in assembly.drawn])
    is_standing &= solids.centres[:, 2] - solids.reach(_UP)[:, 0] < TOUCH
    is_held = np.isin(groups, groups[is_standing]) | (bodies == LINK)
    for solid, component in enumerate(contacts.components):
        if component.is_flexible and (wheel := contacts.wheel(solid)) is not None:
            is_held[groups == groups[solid]] |= is_held[wheel]  # as a float hangs on a cable from its drum
    if loose := list(dict.fromkeys(named(contacts.components[solid]) for solid in np.flatnonzero(~is_held))):
        more = f" and {len(loose) - 6} more parts" if len(loose) > 6 else ""
        yield f"Nothing attaches {', '.join(loose[:6])}{more} to the ground. Move them, or add a bracket."
    for link in (each for each in assembly.drawn if each.part.kind == "link"):
        for pin, holders in zip(("fixed", "moving"), zip(*contacts.holders(link), strict=True), strict=True):
            if None in holders:
                yield f"Nothing holds the {pin} pin of {named(link)}. Move the pin, or add a bracket."
