"""What is wrong with an assembly, and what could not be checked."""

from trackersim._assembly.assembly import MOST_PIECES, Assembly, Component
from trackersim._assembly.attachment import attachment_faults
from trackersim._assembly.collisions import collision_faults
from trackersim._assembly.contacts import Contacts, named
from trackersim._assembly.linkages import linkage_faults

_MOST_FAULTS = 8  # that are worded; one wrong size can make dozens


def assembly_faults(assembly: Assembly) -> list[str]:
    """Return why a design cannot be built as it is declared, naming the parts."""
    if not assembly.is_checked or not assembly.drawn:
        return []
    contacts = Contacts(assembly)
    faults = [
        f"The model counts {each.part.pieces:g} of {named(each)}, but places {each.set_size} in a row. "
        "Correct its count or its pattern."
        for each in assembly.drawn
        if not _is_counted(each, assembly.frames.rows)
    ]
    faults += [*attachment_faults(contacts), *linkage_faults(contacts), *collision_faults(contacts)]
    if len(faults) > _MOST_FAULTS:
        faults[_MOST_FAULTS - 1 :] = [f"The assembly has {len(faults) - _MOST_FAULTS + 1} more faults."]
    return faults


def assembly_notes(assembly: Assembly) -> list[str]:
    """Return what the checks leave out of this design."""
    if not assembly.is_checked:
        return [
            "The assembly is not checked for loose parts and collisions, since checkAssembly is false or missing. "
            "Give the model's parts their positions, and set checkAssembly = true."
        ]
    if assembly.piece_count > MOST_PIECES:
        return [
            f"The assembly is neither checked nor drawn, since it has more than {MOST_PIECES} pieces. Use fewer rows."
        ]
    notes = []
    if unplaced := [*(named(each) for each in assembly.components if _lacks_position(each)), *assembly.untyped]:
        notes.append(f"These parts have no position, so they are neither drawn nor checked: {', '.join(unplaced)}.")
    texts = (*assembly.steps, *assembly.hazards, *(each.specification for each in assembly.components))
    if unknown := list(dict.fromkeys(name for text in texts for name in text.unknown)):
        notes.append(f"The model's texts name {', '.join(unknown)} in braces, but it has no such public variable.")
    return notes


def _is_counted(component: Component, rows: int) -> bool:
    sets = component.part.pieces / component.set_size
    return abs(sets - round(sets)) < 1e-6 and 1 <= round(sets) <= rows


def _lacks_position(component: Component) -> bool:
    """A hose needs no position, and nor does a part of which the model knows neither mass nor size."""
    part = component.part
    is_flexible = part.carrier == "both" and part.kind != "link"
    return component.position is None and not is_flexible and (part.mass > 0 or bool(part.sizes))
