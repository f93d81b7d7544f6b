"""One running copy of an FMU, with the differences between FMI 2 and 3 smoothed over."""

import copy
import ctypes
import itertools
import os
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, Self

import numpy as np
from fmpy import calloc, fmi2, fmi3, free
from fmpy.fmi1 import printLogMessage
from fmpy.logging import addLoggerProxy

from trackersim._common.errors import InputError
from trackersim._engine.fmu import Fmu

ENDED = "the FMU asked to end the run before the weather did. Run fewer days, or remove its stop."
_MAX_MESSAGES = 20
_TROUBLE = ("logStatusWarning", "logStatusError", "logStatusFatal")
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
        self.warnings: list[str] = []
        self.errors: list[str] = []
        self.api = copy.copy(
            _library(
                fmu.folder, fmu.description.guid, getattr(fmu.description, kind).modelIdentifier, kind, fmu.is_fmi3
            )
        )
        self.api.instanceName = f"trackersim{next(_serial)}"

    def __enter__(self) -> Self:
        try:
            if self.fmu.is_fmi3:
                self.api.instantiate(logMessage=lambda _, status, __, message: self._hear(status, message))
            else:
                _listeners[self.api.instanceName.encode()] = self._hear
                callbacks = fmi2.fmi2CallbackFunctions(
                    _log, fmi2.fmi2CallbackAllocateMemoryTYPE(calloc), fmi2.fmi2CallbackFreeMemoryTYPE(free)
                )
                addLoggerProxy(ctypes.byref(callbacks))
                self.api.instantiate(callbacks=callbacks)
                # OpenModelica's FMUs log only the categories that are switched on.
                if trouble := [c.name for c in self.fmu.description.logCategories if c.name in _TROUBLE]:
                    self.api.setDebugLogging(True, trouble)
        except Exception as error:  # fmpy raises plain Exception
            _listeners.pop(self.api.instanceName.encode(), None)
            cause = " ".join(self.errors) or f"{error}."
            raise InputError(f"The FMU '{self.fmu.path}' would not start: {cause} Export it again.") from None
        return self

    def __exit__(self, *_: object) -> None:
        # Not fmpy's freeInstance, which unloads the library: OpenModelica's FMUs crash on their 1,021st load.
        (self.api.fmi3FreeInstance if self.fmu.is_fmi3 else self.api.fmi2FreeInstance)(self.api.component)
        _listeners.pop(self.api.instanceName.encode(), None)

    def initialize(
        self, time: float, tolerance: float, parameters: Mapping[str, Any], inputs: Mapping[str, Any]
    ) -> None:
        self.begin(time, tolerance, parameters)
        self.set(inputs)
        self.api.exitInitializationMode()

    def begin(self, time: float, tolerance: float, parameters: Mapping[str, Any]) -> None:
        """Set the parameters and enter initialisation."""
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
        for name, value in values.items():
            variable, kind = self.fmu.variables[name], self._accessor(name)
            items = [round(value) if "Int" in kind else bool(value) if kind == "Boolean" else value]
            if "Int" in kind and not _whole(kind).min <= items[0] <= _whole(kind).max:
                raise InputError(f"{name} = {value:g} does not fit the FMU's type {kind}. Give it a smaller value.")
            if where := self.fmu.elements.get(name):
                array = self._array(name)
                items = [*array[: where[0]], *items, *array[where[0] + 1 :]]
            getattr(self.api, f"set{kind}")([variable.valueReference], items)

    def get(self, names: Sequence[str]) -> list[float]:
        return [float(self._array(name)[self.fmu.elements.get(name, (0,))[0]]) for name in names]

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
        return getattr(self.api, f"get{self._accessor(name)}")(self.references([name]), *size)

    def references(self, names: Sequence[str]) -> list[int]:
        return [self.fmu.variables[name].valueReference for name in names]

    def _accessor(self, name: str) -> str:
        kind = self.fmu.variables[name].type
        return kind if kind != "Enumeration" else "Int64" if self.fmu.is_fmi3 else "Integer"

    def _hear(self, status: int, message: bytes | None) -> None:
        heard = self.warnings if status == fmi2.fmi2Warning else self.errors
        text = " ".join((message or b"").decode(errors="replace").split())
        if status != fmi2.fmi2OK and text not in heard and len(heard) < _MAX_MESSAGES:
            heard.append(text)


@cache
def _whole(kind: str) -> np.iinfo:
    return np.iinfo("int32" if kind == "Integer" else kind.lower())


@cache
def _library(folder: Path, guid: str, identifier: str, kind: str, is_fmi3: bool) -> Any:
    """fmpy's wrapper of a library, loaded once for the life of the process."""
    model, slave = (fmi3.FMU3Model, fmi3.FMU3Slave) if is_fmi3 else (fmi2.FMU2Model, fmi2.FMU2Slave)
    here = Path.cwd()
    try:
        return (model if kind == "modelExchange" else slave)(
            guid=guid, modelIdentifier=identifier, unzipDirectory=str(folder)
        )
    except Exception as error:  # fmpy raises plain Exception
        raise InputError(
            f"The binary of the FMU '{identifier}' cannot be loaded: {error} Export it again for this machine."
        ) from None
    finally:
        os.chdir(here)  # fmpy stays in the library's folder when loading fails
