"""One running copy of an FMU, with the differences between FMI 2 and 3 smoothed over."""

import copy
import ctypes
import itertools
import os
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any, Self

import numpy as np
from fmpy import calloc, fmi2, fmi3, free
from fmpy.fmi1 import printLogMessage

from trackersim._common.errors import InputError
from trackersim._fmi.fmu import Fmu
from trackersim._fmi.libraries import log_formatter
from trackersim._fmi.stdout_log import listener

ENDED = "the FMU asked to end the run before the weather did. Run fewer days, or remove its stop."
_MAX_MESSAGES = 20
_TROUBLE = ("logStatusWarning", "logStatusError", "logStatusFatal")
_MEMORY = (fmi2.fmi2CallbackAllocateMemoryTYPE(calloc), fmi2.fmi2CallbackFreeMemoryTYPE(free))
_serial = itertools.count()
_listeners: dict[bytes, Callable[[int, bytes], None]] = {}


@fmi2.fmi2CallbackLoggerTYPE
def _log(environment: Any, name: bytes, status: int, category: bytes, message: bytes) -> None:
    """fmpy's proxy, which formats FMI 2 messages, has room for one receiver in a process. This one serves all."""
    if name in _listeners:
        _listeners[name](status, message)
    else:
        printLogMessage(environment, name, status, category, message)


class Failure(Exception):
    """A run cannot go on. `time` is how far it came, in s."""

    def __init__(self, time: float, cause: str = "") -> None:
        super().__init__(time, cause)
        self.time, self.cause = time, cause


class Instance:
    """Use it in a `with` block. `api` is fmpy's object for the FMU; `kind` is "modelExchange" or "coSimulation"."""

    def __init__(self, fmu: Fmu, kind: str) -> None:
        self.fmu, self.kind = fmu, kind
        self._warnings: list[str] = []
        self._errors: list[str] = []
        self._last_stumble: list[str] = []
        self._listener = listener()
        self._is_listening = False
        identifier = getattr(fmu.description, kind).modelIdentifier
        self.api = copy.copy(_library(_binary(fmu, identifier), fmu.description.guid, identifier, kind, fmu.is_fmi3))
        self.api.instanceName = f"trackersim{next(_serial)}"

    def __enter__(self) -> Self:
        with ExitStack() as stack:
            if self.fmu.prints_its_log:
                stack.enter_context(self._listener.listening())
                self._is_listening = True
                stack.callback(setattr, self, "_is_listening", False)
                stack.callback(self.listen)
            stack.callback(_listeners.pop, self.api.instanceName.encode(), None)
            try:
                self._instantiate()
            except Exception as error:  # fmpy raises plain Exception
                cause = " ".join(self.errors) or f"{error}."
                raise InputError(f"The FMU '{self.fmu.path}' would not start: {cause} Export it again.") from None
            # Not fmpy's freeInstance, which unloads the library: OpenModelica's FMUs crash on their 1,021st load.
            free_instance = self.api.fmi3FreeInstance if self.fmu.is_fmi3 else self.api.fmi2FreeInstance
            stack.callback(free_instance, self.api.component)
            self._leave = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._leave.close()

    def _instantiate(self) -> None:
        if self.fmu.is_fmi3:
            self.api.instantiate(logMessage=lambda _, status, __, message: self._hear(status, message))
            return
        callbacks = fmi2.fmi2CallbackFunctions(_log, *_MEMORY)
        if add_formatter := log_formatter():
            add_formatter(ctypes.byref(callbacks))
        _listeners[self.api.instanceName.encode()] = self._hear
        self.api.instantiate(callbacks=callbacks)
        # An FMU logs only the categories that are switched on.
        if trouble := [c.name for c in self.fmu.description.logCategories if c.name in _TROUBLE]:
            self.api.setDebugLogging(True, trouble)

    @property
    def warnings(self) -> list[str]:
        self.listen()
        return self._warnings

    @property
    def errors(self) -> list[str]:
        """What the FMU gave as reasons for failing; if nothing, the last trouble that it met in a trial step."""
        self.listen()
        return self._errors or self._last_stumble

    def listen(self) -> None:
        """Take what has been printed as this instance's. Where several run by turns, call it after each turn."""
        for record in self._listener.take() if self._is_listening else ():
            if record.level == "debug":
                self._last_stumble = [f"the last trouble that it met was: {record.text.rstrip('.')}."]
            elif record.level != "info" and not self._is_caution(record.text):
                self._hear(fmi2.fmi2Warning if record.level == "warning" else fmi2.fmi2Error, record.text.encode())

    def _is_caution(self, text: str) -> bool:
        """Whether a message is of a variable that is watched anyway, and warned of in the model's own words."""
        return text.startswith("Variable violating") and not self.fmu.cautions.keys().isdisjoint(re.split("[ ,]", text))

    def initialize(
        self, time: float, tolerance: float, parameters: Mapping[str, Any], inputs: Mapping[str, Any]
    ) -> None:
        self.begin(time, tolerance, parameters)
        self.set(inputs)
        self.api.exitInitializationMode()

    def begin(self, time: float, tolerance: float, parameters: Mapping[str, Any]) -> None:
        """Set the parameters and enter initialisation."""
        variables = self.fmu.variables
        if structural := {n: v for n, v in parameters.items() if variables[n].causality == "structuralParameter"}:
            self.api.enterConfigurationMode()
            self.set(structural)
            self.api.exitConfigurationMode()
            parameters = {name: value for name, value in parameters.items() if name not in structural}
        self.set(parameters)
        if self.fmu.is_fmi3:
            self.api.enterInitializationMode(tolerance=tolerance, startTime=time)
        else:
            self.api.setupExperiment(tolerance=tolerance, startTime=time)
            self.api.enterInitializationMode()

    def settle(self, time: float) -> float | None:
        """Finish an event of a model-exchange FMU, and return the time of the next that it has planned."""
        update = self.api.updateDiscreteStates if self.fmu.is_fmi3 else self.api.newDiscreteStates
        for _ in range(1000):
            again, stop, _, _, planned, next_time = update()
            if stop:
                raise Failure(time, ENDED)
            if not again:
                self.api.enterContinuousTimeMode()
                return next_time if planned else None
        raise Failure(time, "the FMU's events do not settle.")

    def set(self, values: Mapping[str, Any]) -> None:
        real = "Float64" if self.fmu.is_fmi3 else "Real"
        names, references = _grouped(self.fmu, tuple(values)).get(real, ((), ()))
        if names:
            getattr(self.api, f"set{real}")(references, [values[name] for name in names])
        for name, value in values.items() if len(names) < len(values) else ():
            if name in names:
                continue
            variable, kind = self.fmu.variables[name], _accessor(self.fmu, name)
            items = [round(value) if "Int" in kind else bool(value) if kind == "Boolean" else value]
            if "Int" in kind and not _whole(kind).min <= items[0] <= _whole(kind).max:
                raise InputError(f"{name} = {value:g} does not fit the FMU's type {kind}. Give it a smaller value.")
            if where := self.fmu.elements.get(name):
                array = self._array(name)
                items = [*array[: where[0]], *items, *array[where[0] + 1 :]]
            getattr(self.api, f"set{kind}")([variable.valueReference], items)

    def get(self, names: Sequence[str]) -> list[float]:
        if self.fmu.is_fmi3:
            return self._get_by_name(names)
        # A search reads a thousand values for each design, and fmpy would convert them one by one.
        values = np.empty(len(names))
        for kind, (places, references) in _fmi2_reading(self.fmu, tuple(names)).items():
            read = ((fmi2.fmi2Real if kind == "Real" else fmi2.fmi2Integer) * len(references))()
            getattr(self.api, f"fmi2Get{kind}")(self.api.component, references, len(references), read)
            values[places] = np.frombuffer(read, float if kind == "Real" else np.intc)
        return values.tolist()

    def _get_by_name(self, names: Sequence[str]) -> list[float]:
        found: dict[str, float] = {}
        for kind, (group, references) in _grouped(self.fmu, tuple(names)).items():
            found.update(zip(group, getattr(self.api, f"get{kind}")(references), strict=True))
        return [float(found[n] if n in found else self._array(n)[self.fmu.elements[n][0]]) for n in names]

    def setter(self, names: Sequence[str]) -> Callable[[Sequence[float]], None]:
        """Like `set`, for the same names again and again: in one call to the FMU where their types allow."""
        if kind := self._common_real(names):
            return partial(getattr(self.api, f"set{kind}"), self.references(names))
        return lambda values: self.set(dict(zip(names, values, strict=True)))

    def getter(self, names: Sequence[str]) -> Callable[[], list[float]]:
        if kind := self._common_real(names):
            return partial(getattr(self.api, f"get{kind}"), self.references(names))
        return partial(self.get, names)

    def _common_real(self, names: Sequence[str]) -> str | None:
        kind = "Float64" if self.fmu.is_fmi3 else "Real"
        plain = (self.fmu.variables[name].type == kind and name not in self.fmu.elements for name in names)
        return kind if names and all(plain) else None

    def _array(self, name: str) -> list[Any]:
        """A variable's value, or the whole array that it is an element of."""
        size = self.fmu.elements.get(name, ())[1:]
        return getattr(self.api, f"get{_accessor(self.fmu, name)}")(self.references([name]), *size)

    def references(self, names: Sequence[str]) -> list[int]:
        return [self.fmu.variables[name].valueReference for name in names]

    def _hear(self, status: int, message: bytes | None) -> None:
        heard = self._warnings if status == fmi2.fmi2Warning else self._errors
        text = " ".join((message or b"").decode(errors="replace").split())
        text = text if self.fmu.is_fmi3 else text.replace("##", "#")  # FMI 2 doubles it
        if status != fmi2.fmi2OK and text not in heard:
            heard[_MAX_MESSAGES - 1 :] = [text]  # the last is the likeliest reason for a failure


_binary = lru_cache(maxsize=64)(Fmu.binary)


def _accessor(fmu: Fmu, name: str) -> str:
    kind = fmu.variables[name].type
    return kind if kind != "Enumeration" else "Int64" if fmu.is_fmi3 else "Integer"


@lru_cache(maxsize=256)
def _grouped(fmu: Fmu, names: tuple[str, ...]) -> dict[str, tuple[list[str], list[int]]]:
    """The names that are not elements of an array, and their references, by the type that one call gets."""
    groups: dict[str, list[str]] = {}
    for name in names:
        if name not in fmu.elements:
            groups.setdefault(_accessor(fmu, name), []).append(name)
    return {kind: (group, [fmu.variables[name].valueReference for name in group]) for kind, group in groups.items()}


@lru_cache(maxsize=256)
def _fmi2_reading(fmu: Fmu, names: tuple[str, ...]) -> dict[str, tuple[np.ndarray, Any]]:
    """For each type, its places among the names, and their references as a C array."""
    kinds = np.array([_accessor(fmu, name) for name in names])
    references = np.array([fmu.variables[name].valueReference for name in names], np.uintc)
    places = {str(kind): np.flatnonzero(kinds == kind) for kind in dict.fromkeys(kinds)}
    return {kind: (own, np.ctypeslib.as_ctypes(references[own])) for kind, own in places.items()}


@cache
def _whole(kind: str) -> np.iinfo:
    return np.iinfo("int32" if kind == "Integer" else kind.lower())


@cache
def _library(binary: Path, guid: str, identifier: str, kind: str, is_fmi3: bool) -> Any:
    """fmpy's wrapper of a library, loaded once for the life of the process."""
    model, slave = (fmi3.FMU3Model, fmi3.FMU3Slave) if is_fmi3 else (fmi2.FMU2Model, fmi2.FMU2Slave)
    here = Path.cwd()
    try:
        return (model if kind == "modelExchange" else slave)(
            guid=guid, modelIdentifier=identifier, unzipDirectory=str(binary.parents[2]), libraryPath=str(binary)
        )
    except Exception as error:  # fmpy raises plain Exception
        raise InputError(
            f"The binary of the FMU '{identifier}' cannot be loaded: {error} Export it again for this machine."
        ) from None
    finally:
        os.chdir(here)  # fmpy stays in the library's folder when loading fails
