"""`System`: parts and wires, checked when it is made."""

import math
import warnings
from collections import Counter
from collections.abc import Mapping
from contextlib import ExitStack
from typing import Any

import numpy as np
import pandas as pd

from trackersim._common.errors import InputError
from trackersim._common.units import to_si
from trackersim._fmi import Motion, choose_tolerance
from trackersim._simulation import wiring
from trackersim._solar import TRACKER_OUTPUTS, ModelChain
from trackersim._weather import Conditions, read_weather, sample
from trackersim.applications._read import DEFAULT
from trackersim.cosim import _wires
from trackersim.cosim._master import Master, Runner
from trackersim.cosim._parts import Block, Model, mapping
from trackersim.cosim._runners import BlockRunner, FmuRunner

_MAX_STEPS = 2_000_000


class System:
    """Several FMUs and Python functions, and the connections between them.

    Args:
        parts: A `Model` or a `Block` for each name.
        wires: The source of each "part.input". A source is a "part.output", a weather signal, a constant, or a list of
            these, which are added. An input with the name of a weather signal needs no wire.

    Raises:
        InputError: If a name is unknown, if an input has no source, if two units do not convert, or if the wires form
            an algebraic loop.

    Example:
        >>> from trackersim.cosim import Block, Model, System
        >>> meter = Block(lambda angle: abs(angle), inputs={"angle": "deg"}, outputs={"tilt": "deg"})
        >>> system = System({"tracker": Model("bimetal"), "meter": meter}, {"meter.angle": "tracker.angle"})
    """

    def __init__(self, parts: Mapping[str, Model | Block], wires: Mapping[str, object] | None = None) -> None:
        self._parts = dict(mapping(parts, "parts"))
        _check_parts(self._parts)
        self._feeds = _wires.connect(self._parts, mapping(wires or {}, "wires"))
        self._order = _wires.order(self._parts, self._feeds)
        used = {source for feed in self._feeds.values() for source, _ in feed.gains}
        weather = {name: unit for name, unit in _wires.SIGNAL_UNITS.items() if name in used}
        self._units = _wires.output_units(self._parts) | weather

    def run(
        self,
        weather: Any,
        step: float | str,
        *,
        start: str | None = None,
        days: float | None = None,
        tolerance: float | None = None,
    ) -> pd.DataFrame:
        """Simulate the system, and exchange the signals between its parts at a fixed step.

        Args:
            weather: A weather, as in `trackersim.simulate`.
            step: The communication step, in s or as a text such as "2 min".
            start: The first day, as "MM-DD". By default the run starts with the weather.
            days: The length of the run in days. By default it runs to the end of the weather.
            tolerance: The relative error for one step of each FMU's own solver. The default is 1e-6.

        Returns:
            A table with a row for each exchange, and a column for each output and each weather signal in use. Its
            `attrs` hold "units" by column, "compiler" by part, and "summary" for each part that is a tracker.

        Raises:
            InputError: If the weather or an argument cannot be used.
            SimulationError: If a part fails. The message gives its name and the time.

        Example:
            >>> from trackersim.cosim import Model, System
            >>> run = System({"tracker": Model("bimetal")}).run("miami", "10 min", days=1)
            >>> len(run), run.attrs["units"]["tracker.angle"]
            (145, 'rad')
        """
        accuracy = choose_tolerance(tolerance, "fmpy")
        conditions = sample(read_weather(weather), start, days)
        exchanges = _exchanges(step, conditions.time[-1])
        time = np.union1d(exchanges, conditions.time)  # the FMUs feel every sample, whatever the step
        is_exchange = np.isin(time, exchanges)
        places = {name: place for place, name in enumerate(self._units)}
        table = np.zeros((len(time), len(places)))
        for name, values in (wiring.signals(conditions) | {"time": conditions.time}).items():
            if name in places:
                table[:, places[name]] = np.interp(time, conditions.time, values)

        def clock(seconds: float) -> str:
            return f"{conditions.index[0] + pd.Timedelta(seconds=seconds):%Y-%m-%d %H:%M:%S}"

        summaries = {}
        with ExitStack() as stack:
            runners: dict[str, Runner] = {
                name: FmuRunner(name, part, self._feeds, places, stack, conditions)
                if isinstance(part, Model)
                else BlockRunner(name, part, self._feeds, places)
                for name, part in self._parts.items()
            }
            Master(runners, self._order, clock).fill(table, time, is_exchange, accuracy)
            for name, runner in runners.items():
                if isinstance(runner, FmuRunner):
                    remarks = runner.instance.warnings
                    if runner.places.keys() >= set(TRACKER_OUTPUTS):
                        summaries[name], more = _summary(runner, conditions, time, table)
                        remarks = remarks + more
                    for remark in remarks:
                        warnings.warn(f"{name}: {remark}", stacklevel=2)

        index = conditions.index[0] + pd.to_timedelta(np.round(exchanges * 1000), unit="ms")
        frame = pd.DataFrame(table[is_exchange], index=index.rename("time"), columns=list(places))
        frame = frame.drop(columns="time", errors="ignore")
        frame.attrs = {"units": {name: self._units[name] for name in frame}, "summary": summaries}
        fmus = {name: part._fmu for name, part in self._parts.items() if isinstance(part, Model)}
        frame.attrs["compiler"] = {name: fmu.description.generationTool for name, fmu in fmus.items()}
        return frame


def _check_parts(parts: Mapping[str, object]) -> None:
    if not parts:
        raise InputError("The system has no parts. Give it a Model or a Block.")
    for name, part in parts.items():
        if not name.isidentifier():
            raise InputError(f"'{name}' cannot name a part. Use letters, digits and underscores.")
        if not isinstance(part, Model | Block):
            raise InputError(f"The part '{name}' is {part!r:.60}. Wrap a model in Model(), and a function in Block().")
    for fmu, count in Counter(part._fmu for part in parts.values() if isinstance(part, Model)).items():
        interfaces = (fmu.description.modelExchange, fmu.description.coSimulation)
        if count > 1 and any(interface and interface.canBeInstantiatedOnlyOncePerProcess for interface in interfaces):
            raise InputError(f"The FMU '{fmu.path}' can run only once in a process. Export it under a second name.")


def _exchanges(step: object, span: float) -> np.ndarray:
    """The times of the exchanges, in s. Like the weather's, they are whole milliseconds."""
    seconds = to_si(step, "s", "step")
    if not 0 < seconds < 1e9 or not math.isclose(seconds, round(seconds, 3)):
        raise InputError(f"step = {step} cannot be used. Give a positive time in whole milliseconds, such as '30 s'.")
    if span / seconds > _MAX_STEPS:
        raise InputError(f"step = {step} makes over {_MAX_STEPS:,} steps. Lengthen it, or run fewer days.")
    return np.union1d(np.round(np.arange(0, span, seconds), 3), [span])


def _summary(
    runner: FmuRunner, conditions: Conditions, time: np.ndarray, table: np.ndarray
) -> tuple[dict[str, float], list[str]]:
    """A tracker's figures as `simulate` gives them, and remarks."""
    fmu, rows = runner.instance.fmu, np.searchsorted(time, conditions.time)
    read = runner.dimensions.read
    motion = Motion(
        signals={name: table[rows, place] for name, place in runner.places.items()},
        peaks={name: float(np.abs(table[:, place]).max()) for name, place in runner.places.items()},
        parameters=dict(zip(read, runner.instance.get(read), strict=True)),
        warnings=(),
        engine="fmpy",
        tolerance=math.nan,
        steps=0,
    )
    units, data = {name: fmu.unit(name) for name in runner.places}, runner.dimensions.data(motion.parameters)
    evaluation = ModelChain(conditions, application=DEFAULT._serve).evaluate(motion, units, data)
    return evaluation.summary, evaluation.warnings
