"""Reading a design's assembly from its FMU, which is started for that but not run."""

import contextlib
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np
from fmpy.fmi1 import FMICallException

from trackersim._assembly.assembly import Assembly, Component
from trackersim._assembly.frames import Frames
from trackersim._common.errors import SimulationError
from trackersim._fmi import Fmu
from trackersim._fmi.instance import Failure, Instance
from trackersim._fmi.parameters import Value
from trackersim._fmi.running import explain
from trackersim._model import declarations
from trackersim._model.parts import PhysicalPart
from trackersim._model.texts import INSTRUCTION_KINDS, DeclaredText, instructions

_VECTORS = {"position": 3, "direction": 3, "movingPin": 3, "pattern": 2, "spacing": 2}
_FIELDS = [f"{name}[{place + 1}]" for name, size in _VECTORS.items() for place in range(size)]
_FIELDS += ["twist", "mirrored", "lengthStep", "tiesRows", "meshes", "isFlexible"]
_STROKES = ("span", "travel")
_LAYOUT = ("rackLayout.width", "rackLayout.length", "structure.pivotHeight", "panel.topHeaviness")
_UNPLACED = -1000.0  # each coordinate of a part that has no position
_START_POSITIONS = np.linspace(-1, 1, 5)
_USUAL_COVERAGE = 0.35  # for rows whose model gives no ground coverage ratio


class _Variables:
    """Where an FMU keeps what an assembly needs."""

    def __init__(self, fmu: Fmu) -> None:
        self.parts = declarations(fmu).parts_list
        self.specifications = {
            name: DeclaredText(fmu, name, self.parts.specification(name)) for name in self.parts.typed
        }
        self.instructions = instructions(fmu)
        parameters = [*fmu.having("parameter"), *fmu.having("calculatedParameter")]
        self.top_level = [name for name in parameters if ("." not in name or name in _LAYOUT) and fmu.is_number(name)]
        names = [*self.top_level, *self.parts.variables, *self.parts.physical_variables]
        names += [f"{holder}.{field}" for holder in self.parts.typed for field in _FIELDS]
        names += [f"{holder}.{field}" for holder in self.instructions for field in ("instructionKind", "applies")]
        names += [name for text in (self.specifications | self.instructions).values() for name in text.variables]
        self.fixed = [name for name in dict.fromkeys(names) if name in fmu.variables]
        strokes = {f"{holder}.{field}": holder for holder in self.parts.typed for field in _STROKES}
        self.strokes = {holder: name for name, holder in strokes.items() if name in fmu.variables}


_variables = lru_cache(maxsize=64)(_Variables)


def read_assembly(fmu: Fmu, settings: Mapping[str, Value], inputs: Mapping[str, float]) -> Assembly:
    """Return the assembly of the design that has these parameters. `inputs` are those at the start of a run."""
    where = _variables(fmu)
    values = _start(fmu, settings, inputs, where.fixed)
    parts = where.parts.physical(values)
    moving = {part.name: where.strokes[part.name] for part in parts if part.name in where.strokes}
    samples = _across_the_travel(fmu, settings, inputs, list(moving.values()))
    strokes = dict(zip(moving, samples[:, 1:].T, strict=True))
    texts = {
        kind: tuple(
            text.of(values)
            for holder, text in where.instructions.items()
            if round(values[f"{holder}.instructionKind"]) == code and values[f"{holder}.applies"] > 0
        )
        for code, kind in enumerate(INSTRUCTION_KINDS, start=1)
    }
    return Assembly(
        _frames(values),
        tuple(_component(part, values, where, strokes.get(part.name, np.empty(0))) for part in parts),
        texts["step"],
        texts["hazard"],
        bool(values.get("checkAssembly")),
        tuple(part.what for part in where.parts.rows(values) if part.name not in where.parts.typed),
        samples[:, 0],
        {name: values[name] for name in where.top_level},
        tuple(where.parts.rows(values)),
    )


def _start(
    fmu: Fmu, settings: Mapping[str, Value], inputs: Mapping[str, float], names: Sequence[str]
) -> dict[str, float]:
    with Instance(fmu, "modelExchange" if fmu.description.modelExchange else "coSimulation") as instance:
        try:
            instance.initialize(0.0, 1e-6, settings, inputs)
            return dict(zip(names, instance.get(names), strict=True))
        except (Failure, FMICallException) as error:
            raise explain(instance, error, 0.0, lambda _: "the start") from None


def _across_the_travel(
    fmu: Fmu, settings: Mapping[str, Value], inputs: Mapping[str, float], names: Sequence[str]
) -> np.ndarray:
    """Rows of the angle and these variables, as the model's equations give them when it starts at several angles."""
    rows = []
    if names and "startPosition" in fmu.having("parameter") and "angle" in fmu.variables:
        for position in _START_POSITIONS:
            with contextlib.suppress(SimulationError):  # a model may refuse to start on a stop
                read = _start(fmu, {**settings, "startPosition": float(position)}, inputs, ["angle", *names])
                rows.append([read[name] for name in ("angle", *names)])
    return np.array(sorted(rows)).reshape(-1, len(names) + 1)


def _component(part: PhysicalPart, values: Mapping[str, float], where: _Variables, strokes: np.ndarray) -> Component:
    def number(field: str, otherwise: float = 0.0) -> float:
        return values.get(f"{part.name}.{field}", otherwise)

    def vector(field: str) -> np.ndarray:
        return np.array([number(f"{field}[{place + 1}]", _UNPLACED) for place in range(_VECTORS[field])])

    pins = [vector("position"), *[vector("movingPin")] * (part.kind == "link")]
    is_placed = all(np.isfinite(pin).all() and (pin > _UNPLACED).all() for pin in pins)
    across, along = (max(round(count), 1) for count in vector("pattern"))
    return Component(
        part,
        where.specifications[part.name].of(values),
        pins[0] if is_placed else None,
        vector("direction"),
        number("twist"),
        (across, along),
        (number("spacing[1]"), number("spacing[2]")),
        bool(number("mirrored")),
        number("lengthStep"),
        pins[1] if part.kind == "link" else None,
        bool(number("tiesRows")),
        bool(number("meshes")),
        bool(number("isFlexible")),
        strokes,
    )


def _frames(values: Mapping[str, float]) -> Frames:
    def get(name: str, otherwise: float = 0.0) -> float:
        return values.get(name, otherwise)

    leans = get("minSecondAngle"), get("maxSecondAngle")
    return Frames(
        height=get("axisHeight", 1.0),
        tilt=get("axisTilt"),
        travel=(get("minAngle", -np.pi / 2), get("maxAngle", np.pi / 2)),
        leans=leans if leans[1] > leans[0] else (get("panelCant"), get("panelCant")),
        pivot=get("structure.pivotHeight"),
        seasonal_tilt=get("seasonalTilt"),
        rows=max(round(get("rowCount", 1)), 1),
        row_pitch=get("rackLayout.width", get("panelWidth", 1.0)) / (get("groundCoverageRatio") or _USUAL_COVERAGE),
    )
