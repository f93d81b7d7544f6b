"""The `Simulator`, which runs many designs of one model in one weather."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
import pandas as pd

from trackersim._assembly import Assembly, read_assembly
from trackersim._common.errors import InputError, SimulationError
from trackersim._export import catalogue
from trackersim._fmi import (
    Fmu,
    Motion,
    choose_engine,
    choose_tolerance,
    native,
    resolve_values,
    run,
    simd,
)
from trackersim._fmi.parameters import Value
from trackersim._model import DesignData
from trackersim._model.design_wind import read_design_wind
from trackersim._simulation.bundle import Experiment
from trackersim._simulation.evaluation import MotionEvaluator
from trackersim._simulation.parameters import ParameterMap
from trackersim._simulation.recording import OutputGrid, find_variables, parameter_notes
from trackersim._simulation.result import Result
from trackersim._simulation.wiring import wire
from trackersim._solar import COLLECTOR_PARAMETERS, TRACKER_OUTPUTS, Evaluation
from trackersim._solar.mount import read_mount
from trackersim._weather import Conditions
from trackersim.applications._read import read_application

_EVALUATED_TOGETHER = 50_000  # samples, summed over designs; more would not stay in the processor's cache
_CALM = (
    "The weather 'clear-sky' is calm by default, which flatters passive trackers: wind cools their heated parts and "
    "pushes the panel. Give it a wind_speed, such as 3 m/s, and a daily_temperature_range, or use measured weather."
)


class Simulator:
    """An FMU wired to a weather. Making one checks all that does not depend on the design.

    `options` holds its keywords. Workers, the store of a study and `rerun` make the same simulator again from them, so
    each must be plain data that JSON can hold, and None if it is left out.
    """

    def __init__(
        self,
        fmu: Fmu,
        conditions: Conditions,
        *,
        tolerance: float | None = None,
        engine: str | None = None,
        inputs: Mapping[str, object] | None = None,
        outputs: Sequence[str] | None = None,
        interval: float | str | None = None,
        application: Any = None,
        design_wind: float | str | None = None,
    ) -> None:
        self._design_wind = None if design_wind is None else read_design_wind(design_wind)
        self.application = read_application(application)
        self.fmu, self.conditions = fmu, conditions
        self.grid = None if interval is None else OutputGrid(conditions, interval)
        self.time = self.grid.time if self.grid else conditions.time  # at which the FMU is read
        self.options: dict[str, Any] = {
            "tolerance": tolerance,
            "engine": engine,
            "inputs": inputs,
            "outputs": outputs,
            "interval": self.grid.seconds if self.grid else None,
            "application": None if application is None else self.application._as_table(),
            "design_wind": str(self._design_wind) if self._design_wind else None,
        }
        self.is_tracker = all(name in fmu.variables for name in TRACKER_OUTPUTS)
        self.recorded = find_variables(fmu, outputs)  # those that the user asked for
        self.outputs = self._choose_outputs()
        fed, self.unfed = wire(fmu, conditions, inputs or {})
        if self.grid:
            fed = {name: self.grid.interpolate(values) for name, values in fed.items()}
        self._fed = fed  # mostly the weather's own arrays, which all the simulators of a study share
        self.dimensions = ParameterMap(fmu, conditions, _at_start(fed))
        # An input that nothing feeds can be set, and swept, like a parameter.
        self.parameters = self.dimensions.settable | self.unfed
        self.engine = choose_engine(fmu, engine)
        self.tolerance = choose_tolerance(tolerance, self.engine)
        self.derived, self._read = self.dimensions.derived, self.dimensions.read
        self._described = self.parameters | self.derived
        self._defaults = {name: parameter.default for name, parameter in self.parameters.items()}
        self._evaluator = MotionEvaluator(
            fmu, conditions, self.grid, self.outputs, self.recorded, self.application, is_rig=self.kind == "component"
        )
        self.variables = self._evaluator.variables

    def resolve(self, parameters: Mapping[str, object] | None) -> dict[str, Value]:
        """Users' values in the FMU's units, or an InputError."""
        if not isinstance(parameters, Mapping | None):
            raise InputError("The parameters must be a mapping of names to values, such as {'axisTilt': '30 deg'}.")
        return resolve_values(self.fmu, self.parameters, parameters or {})

    def inspect(self, values: Mapping[str, Value]) -> DesignData:
        """What the model declares of a design, with no run. The values have been through `resolve`."""
        return self.dimensions.inspect(values)

    def assembly(self, values: Mapping[str, Value]) -> Assembly:
        """Return a design's parts in their places, with no run. The values have been through `resolve`."""
        inputs, settings = self._stimulus(values)
        return read_assembly(self.fmu, settings, _at_start(inputs))

    def notes(self, given: Mapping[str, object]) -> list[str]:
        """Return remarks on how the run is set up. Unlike a result's warnings, they find no fault with the design."""
        notes, idle = parameter_notes(self.fmu, self.recorded), [name for name in self.unfed if name not in given]
        if idle and not self.kind:
            notes.append(f"Nothing feeds {', '.join(idle)}: they keep their start values. Map a signal to each.")
        if self.is_tracker:
            notes += self.application._notes
        elif self.options["application"]:
            notes.append(f"{self.fmu.description.modelName} is no tracker, so the application does not apply to it.")
        if self._design_wind and self.is_tracker and not self.dimensions.data({}).declared.strengths:
            notes.append(f"{self.fmu.description.modelName} declares no strengths, so design_wind is not checked.")
        if self.conditions.name == "clear-sky" and not self.conditions.wind_speed.any() and self._is_passive:
            notes.append(_CALM)
        return notes + self.dimensions.notes(given)

    def run(self, parameters: Mapping[str, object] | None = None) -> Result:
        values = self.resolve(parameters)
        return replace(self._result(values, self._move(values)), notes=tuple(self.notes(values)))

    def run_case(self, values: Mapping[str, Value]) -> Result:
        """Like `run`, for a case of a study. If the study compiled the vector engine, it needs no other."""
        [(_, result)] = self.run_many([values])
        if isinstance(result, SimulationError):
            raise result
        return replace(result, notes=tuple(self.notes(values)))

    @cached_property
    def suits_simd(self) -> bool:
        """Whether `run_many` can use the vector engine."""
        return self.engine == "native" and simd.suits(self.fmu, [*self._fed, *self.unfed, *self.outputs])

    def run_many(
        self, designs: Sequence[Mapping[str, Value]], limit: float = math.inf
    ) -> Iterator[tuple[int, Result | SimulationError]]:
        """Each design's place and its result, or why it has none, as they finish. The values are not checked.

        Several designs run side by side where they can, each for at most `limit` seconds. The results are the same.
        """
        moved, size = self._move_many(designs, limit), max(_EVALUATED_TOGETHER // len(self.time), 1)
        while group := dict(itertools.islice(moved, size)):
            motions = {place: motion for place, motion in group.items() if isinstance(motion, Motion)}
            yield from ((place, error) for place, error in group.items() if isinstance(error, SimulationError))
            yield from zip(motions, self._results([designs[at] for at in motions], list(motions.values())), strict=True)

    def kernel(self, designs: int) -> Any:
        """The vector engine's library if so many designs are to use it. One design is not worth compiling it for."""
        is_wanted = self.suits_simd and (designs > 1 or simd.is_compiled(self.fmu, self.outputs))
        return simd.kernel(self.fmu, self.outputs) if is_wanted else None

    def prepare(self, designs: int) -> None:
        """Compile the engine that `run_many` needs for so many designs."""
        if self.engine == "native" and not self.kernel(designs):
            native.stepper(len(self.fmu.description.derivatives))

    def outline(self) -> Result:
        """A result with the right names and no meaning, made without calling the FMU."""
        signals = {name: np.zeros(len(self.time)) for name in self.outputs}
        defaults = {name: self._defaults.get(name) for name in COLLECTOR_PARAMETERS}
        parameters = dict.fromkeys(self._read, 0.0) | COLLECTOR_PARAMETERS
        parameters |= {name: float(value) for name, value in defaults.items() if value is not None}
        return self._result({}, Motion(signals, dict.fromkeys(signals, 0.0), parameters, (), self.engine, 0.0, 0))

    def _result(self, values: Mapping[str, Value], motion: Motion) -> Result:
        return self._results([values], [motion])[0]

    def _results(self, designs: Sequence[Mapping[str, Value]], motions: Sequence[Motion]) -> list[Result]:
        data = [self.dimensions.data(motion.parameters) for motion in motions]
        evaluations = self._evaluator.evaluate(motions, data) if motions else []
        return list(map(self._assemble, designs, motions, data, evaluations))

    def _assemble(
        self, values: Mapping[str, Value], motion: Motion, data: DesignData, evaluation: Evaluation
    ) -> Result:
        summary, columns, remarks, operation, monthly = evaluation
        remarks += self.dimensions.remarks(values, motion.parameters)
        remarks += self._design_wind.warnings(data) if self._design_wind else []
        design = self._defaults | {name: motion.parameters[name] for name in self.derived}
        design |= self.dimensions.renamed(values)
        provenance = {
            "model": self.fmu.description.modelName,
            "fmu_sha256": self.fmu.digest,
            "compiler": self.fmu.description.generationTool,
            "weather": self.conditions.name,
            "sky_model": self.conditions.sky_model,
            "albedo": "file" if np.ndim(self.conditions.albedo) else self.conditions.albedo,
            "engine": motion.engine,
            "tolerance": motion.tolerance,
            **({"application": self.options["application"]} if self.options["application"] else {}),
        }
        units = self._evaluator.units
        context = (self.conditions, self.is_tracker, units, self._described, provenance, data, operation, monthly)
        recording = (self.recorded, self.variables, partial(self._experiment, values, motion))
        result = Result(summary, design, (*motion.warnings, *remarks), columns, *context, *recording)
        if not self.grid:
            return result
        provenance["interval_s"] = self.grid.seconds
        spaced = partial(self._evaluator.spaced_columns, motion, data)
        return replace(result, _columns=spaced, _spaced=(self._output_index, result))

    @cached_property
    def _output_index(self) -> pd.DatetimeIndex:
        assert self.grid
        return self.grid.conditions.index[self.grid.output_rows]

    def _experiment(self, values: Mapping[str, Value], motion: Motion) -> Experiment:
        inputs, settings = self._stimulus(values)
        title = f"{self.conditions.name} from {self._clock(0)}"
        return Experiment(self.fmu.path, self.fmu.digest, title, self.time, inputs, settings, motion.signals)

    def _stimulus(self, values: Mapping[str, Value]) -> tuple[dict[str, np.ndarray], dict[str, Value]]:
        """Return what the FMU is given for a design: its inputs, and its parameters."""
        held = {name: np.full(len(self.time), float(value)) for name, value in values.items() if name in self.unfed}
        settings = self.dimensions.settings({name: value for name, value in values.items() if name not in held})
        return self._fed | held, settings

    def _move(self, values: Mapping[str, Value]) -> Motion:
        return run(
            self.fmu,
            self.time,
            *self._stimulus(values),
            self.outputs,
            read=self._read,
            tolerance=self.options["tolerance"],
            engine=self.options["engine"],
            clock=self._clock,
        )

    def _move_many(
        self, designs: Sequence[Mapping[str, Value]], limit: float
    ) -> Iterator[tuple[int, Motion | SimulationError]]:
        if library := self.kernel(len(designs)):
            settings = [self.dimensions.settings(values) for values in designs]
            given = (self.fmu, self.time, self._fed, settings, self.outputs)
            yield from simd.run_simd(
                library, *given, read=self._read, tolerance=self.tolerance, clock=self._clock, limit=limit
            )
            return
        for place, values in enumerate(designs):
            try:
                yield place, self._move(values)
            except SimulationError as error:
                yield place, error

    def _clock(self, time: float) -> str:
        return f"{self.conditions.index[0] + pd.Timedelta(seconds=time):%Y-%m-%d %H:%M:%S}"

    @cached_property
    def kind(self) -> str | None:
        """The model's kind in the catalogue, or None for a model that is not ours."""
        return {entry.class_name: entry.kind for entry in catalogue().values()}.get(self.fmu.description.modelName)

    @cached_property
    def _is_passive(self) -> bool:
        """Whether it is a tracker that is meant to turn, and that has no powered drive."""
        if not self.is_tracker or self.kind == "component" or "driveEnergy" in self.outputs:
            return False
        mount = read_mount(self.dimensions.survey({})[0].values)
        return mount.limits[1] - mount.limits[0] > 1

    def _choose_outputs(self) -> list[str]:
        declared = self.fmu.having("output")
        chosen = [*TRACKER_OUTPUTS, *declared, *self.recorded] if self.is_tracker else self.recorded or declared
        if not chosen:
            raise InputError(f"The FMU '{self.fmu.path.name}' has no outputs. Name the variables to record (--output).")
        return list(dict.fromkeys(chosen))


def _at_start(inputs: Mapping[str, np.ndarray]) -> dict[str, float]:
    return {name: float(values[0]) for name, values in inputs.items()}
