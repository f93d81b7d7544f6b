"""What a sheet needs of a run."""

from typing import Any, Protocol

from trackersim._drawing.machine import Run
from trackersim._fmi import Parameter
from trackersim._model import DesignData


class SheetRun(Run, Protocol):
    """A `Result`, with a row of its time series for each sample of the weather."""

    summary: dict[str, float]
    parameters: dict[str, Any]
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    _described: dict[str, Parameter]
    _provenance: dict[str, Any]
    _data: DesignData

    @property
    def _is_fixed(self) -> bool: ...

    def _headline(self) -> list[tuple[str, str]]: ...
