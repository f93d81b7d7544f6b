"""A year in our sweep against OpenModelica's own simulator, and against its FMU, on the same model and weather."""

import math
import os
import re
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from measuring import (
    IRRADIATION_BAR,
    WEATHER,
    Choice,
    Figure,
    error_of,
    print_head,
    print_row,
    ratio_figure,
    sweep_time,
    varied_designs,
)
from scipy.io import loadmat

import trackersim
from trackersim._common import places
from trackersim._common.cache import cached, digest
from trackersim._export import openmodelica
from trackersim._export.openmodelica.installation import omc_environment
from trackersim._export.openmodelica.scripting import evaluate
from trackersim._export.source import find_source, string_literal
from trackersim._fmi import Motion, open_fmu, simd
from trackersim._simulation import Simulator
from trackersim._solar.mount import read_mount
from trackersim._study.spec.setups import Values
from trackersim._weather import sample

SOLVERS = ("cvode", "dassl", "ida", "gbode")
TOLERANCES = (1e-3, 1e-4, 3e-5, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7, 1e-8)
TRIAL = ("03-20", 42)  # the start and the days on which its setting is chosen
ANGLE_FLOOR = 1e-3  # deg; a smaller error counts as this
LEAST_SWING = 0.5  # rad; a design that stays on its stop would be too easy
TARGET = 200
_TRUE_TOLERANCE = 1e-7
_TIME_LIMIT = 60.0  # s
_WHAT = "A year in a sweep, times as fast as OpenModelica's simulator at equal accuracy"


class Run(NamedTuple):
    """One run of the simulator: its CPU time, and its errors in irradiation and in degrees."""

    solver: str
    tolerance: float
    seconds: float
    errors: tuple[float, float]

    def __str__(self) -> str:
        return f"{self.seconds:.2f} ({self.solver}, {self.tolerance:.0e}: {_errors_text(self.errors)})"


class Peer:
    """OpenModelica's simulator of one design in one weather. It reads the inputs that our FMU gets."""

    def __init__(self, program: Path, simulator: Simulator, design: Values, folder: Path) -> None:
        self._program, self._simulator, self._folder = program.resolve(), simulator, folder.resolve()
        self._truth = Simulator(simulator.fmu, simulator.conditions, tolerance=_TRUE_TOLERANCE)._move(design)
        self.our_errors = error_of(simulator._move(design), self._truth, simulator)
        inputs, settings = simulator._stimulus(design)
        self._overrides = ",".join(f"{name}={str(value).lower()}" for name, value in settings.items())
        header, table = ",".join(["time", *inputs]), np.column_stack([simulator.time, *inputs.values()])
        np.savetxt(folder / "in.csv", table, "%.9g", ",", header=header, comments="")

    def run(self, solver: str, tolerance: float, limit: float = _TIME_LIMIT) -> Run | None:
        """Return None if it fails, or takes longer than `limit` seconds."""
        time = self._simulator.time
        options = {
            "s": solver,
            "tolerance": tolerance,
            "stopTime": time[-1],
            "stepSize": time[1] - time[0],
            "override": self._overrides,
            "inputPath": self._program.parent,
            "csvInput": os.path.relpath(self._folder / "in.csv", self._program.parent),  # it is joined to inputPath
            "r": self._folder / "out.mat",
        }
        command = [str(self._program), "-lv=-LOG_ASSERT", *(f"-{name}={value}" for name, value in options.items())]
        before = os.times()
        try:
            subprocess.run(
                command, cwd=self._folder, env=omc_environment(), capture_output=True, check=True, timeout=limit
            )
        except subprocess.SubprocessError:
            return None
        after = os.times()
        seconds = after.children_user + after.children_system - before.children_user - before.children_system
        return Run(solver, tolerance, seconds, error_of(self._recorded(), self._truth, self._simulator))

    def fastest(self) -> tuple[list[Run], list[Run]]:
        """Return its runs that are as close in angle as ours, and those within IRRADIATION_BAR, the fastest first."""
        runs: list[Run] = []
        equal: list[Run] = []
        for solver in SOLVERS:
            for tolerance in TOLERANCES:
                best = min((run.seconds for run in equal), default=math.inf)
                if run := self.run(solver, tolerance, min(1 + 10 * best, 60)):
                    runs.append(run)
                    if is_equal := run.errors[1] <= max(self.our_errors[1], ANGLE_FLOOR):
                        equal.append(run)
                    if is_equal or run.seconds > 1.5 * best:
                        break
        assert runs, f"{self._program} fails with every solver"
        rough = [run for run in runs if run.errors[0] <= IRRADIATION_BAR]
        first, second = (sorted(each, key=lambda run: run.seconds) for each in (equal, rough))
        return first, second

    def first_to_finish(self, settings: Sequence[Run]) -> Run | None:
        """Return the run with the first of these runs' settings that gets through this weather."""
        return next(filter(None, (self.run(each.solver, each.tolerance) for each in settings)), None)

    def _recorded(self) -> Motion:
        """Read the result file. It stores each name as a column of letters, and an alias as a signed reference."""
        file = loadmat(self._folder / "out.mat", chars_as_strings=False)
        names = ["".join(letters).strip("\0 ") for letters in file["name"].T]
        signals = {}
        for name in self._truth.signals:
            matrix, row = file["dataInfo"][:2, names.index(name)]
            data = file[f"data_{matrix or 2}"]
            signals[name] = np.sign(row) * np.interp(self._simulator.time, data[0], data[abs(row) - 1])
        return replace(self._truth, signals=signals)


def measure(choice: Choice) -> Iterator[Figure]:
    if not openmodelica.find_omc():
        yield ratio_figure(_WHAT, {}, TARGET)
        return
    columns = ("ours, ms", "its, at equal accuracy, s", "lead", "its, within 0.1 %, s", "lead")
    print_head("OpenModelica's simulator", "tracker", *columns)
    year, trial = sample(WEATHER), sample(WEATHER, *TRIAL)
    leads: tuple[dict[str, float], dict[str, float]] = ({}, {})
    for model, fmu in choice.fmus().items():
        simulator = Simulator(fmu, year)
        low, high = read_mount(simulator.inspect({}).values).limits
        if high - low < 1:  # it does not turn
            continue
        designs, program = varied_designs(simulator), _build(model, simulator.outputs)
        ours = sweep_time(simulator, designs, simd.width())[0]
        design = next(each for each in designs if np.ptp(simulator._move(each).signals["angle"]) > LEAST_SWING)
        with tempfile.TemporaryDirectory() as folder:
            settings = Peer(program, Simulator(fmu, trial), design, Path(folder)).fastest()
            peer = Peer(program, simulator, design, Path(folder))
            equal, rough = (peer.first_to_finish(each) for each in settings)
        # A loose tolerance that is fast in spring can be slow in another season.
        runs = [equal, min(filter(None, (equal, rough)), key=lambda run: run.seconds, default=None)]
        cells = [f"`{model}`", f"{1000 * ours:.0f} ({_errors_text(peer.our_errors)})"]
        for run, tried, lead in zip(runs, settings, leads, strict=True):
            lead |= {model: run.seconds / ours} if run else {}
            lack = "it fails within the year" if tried else "no setting is so accurate"
            cells += [str(run), f"**{lead[model]:.0f}×**"] if run else [lack, ""]
        print_row(cells)
    yield ratio_figure(_WHAT, leads[0], TARGET)
    yield ratio_figure("The same, if that simulator need only be within 0.1 % in irradiation", leads[1])


def measure_fmu(choice: Choice) -> Iterator[Figure]:
    """Only the first tracker is measured, since an export takes half a minute."""
    model, year = choice.models[0], sample(WEATHER)
    what = f"A year of `{model}` in a sweep, on OpenModelica's FMU and on the embedded one"
    if not openmodelica.find_omc():
        yield Figure(what, "not measured")
        return
    theirs, ours = (Simulator(open_fmu(trackersim.build(model, each)), year) for each in ("openmodelica", "embedded"))
    designs = varied_designs(ours)
    slow, scalar = (sweep_time(each, designs[:2], 1)[0] for each in (theirs, ours))
    fast = sweep_time(ours, designs, simd.width())[0]
    yield Figure(what, f"{slow:.2f} s: {slow / scalar:.0f} times the scalar engine, {slow / fast:.0f} times the vector")


def _build(model: str, outputs: Sequence[str]) -> Path:
    """Return the simulator's program, which is optimised, and records only the outputs."""
    source, wanted = find_source(model), "|".join(name.replace(".", "[.]") for name in outputs)

    def make(scratch: Path) -> Path:
        (folder := scratch / "simulator").mkdir()
        calls = [
            f"loadFile({string_literal((places.LIBRARY / 'package.mo').as_posix())})",
            'setCFlags(getCFlags() + " -O2")',
            f'buildModel({source.class_name}, fileNamePrefix="model", variableFilter="{wanted}")',
        ]
        answers = evaluate(calls, folder)
        assert (folder / "model").exists(), answers[-1].messages
        for file in folder.iterdir():
            if re.fullmatch(r"\.[cho]", file.suffix):
                file.unlink()
        return folder

    key = digest(source.fingerprint(), openmodelica.fingerprint(), wanted)
    return cached("simulators", key, source.identifier, make) / "model"


def _errors_text(errors: tuple[float, float]) -> str:
    return f"{100 * errors[0]:.4f} %, {errors[1]:.3f}°"
