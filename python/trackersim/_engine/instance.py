"""One running copy of an FMU, with the differences between FMI 2 and 3 smoothed over."""

import copy
import ctypes
import itertools
import os
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, Self

from fmpy import calloc, fmi2, fmi3, free
from fmpy.fmi1 import printLogMessage
from fmpy.logging import addLoggerProxy

from trackersim._common.errors import InputError
from trackersim._engine.fmu import Fmu

_MAX_MESSAGES = 20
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
        self.set(parameters)
        if self.fmu.is_fmi3:
            self.api.enterInitializationMode(tolerance=tolerance, startTime=time)
        else:
            self.api.setupExperiment(tolerance=tolerance, startTime=time)
            self.api.enterInitializationMode()
        self.set(inputs)
        self.api.exitInitializationMode()

    def settle(self, time: float) -> float | None:
        """Finish an event of a model-exchange FMU, and return the time of the next that it has planned."""
        update = self.api.updateDiscreteStates if self.fmu.is_fmi3 else self.api.newDiscreteStates
        for _ in range(1000):
            again, stop, _, _, planned, next_time = update()
            if stop:
                raise Failure(time, "the FMU asked to end the run.")
            if not again:
                self.api.enterContinuousTimeMode()
                return next_time if planned else None
        raise Failure(time, "the FMU's events do not settle.")

    def set(self, values: Mapping[str, Any]) -> None:
        for name, value in values.items():
            kind = self._accessor(name)
            whole = "Int" in kind or kind == "Boolean"
            getattr(self.api, f"set{kind}")(self.references([name]), [round(value) if whole else value])

    def get(self, names: Sequence[str]) -> list[float]:
        return [float(getattr(self.api, f"get{self._accessor(name)}")(self.references([name]))[0]) for name in names]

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
