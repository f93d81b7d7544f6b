"""What a simulation returns."""

import math
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from trackersim._assembly import Assembly, read_assembly
from trackersim._common.errors import InputError
from trackersim._common.labels import Variables, figure_label, figure_text
from trackersim._common.output_folder import OutputFolder
from trackersim._drawing import Compass, animation, drawing, fill
from trackersim._drawing.measures import read_units
from trackersim._fmi import Parameter, open_fmu
from trackersim._model import DesignData
from trackersim._sheet import SHEET_MANIFEST, SHEET_NAME, price_run, sheet_files
from trackersim._simulation.bundle import BUNDLE_MANIFEST, Experiment, bundle_files
from trackersim._solar.motion_export import SimulatedMount, sam_angles
from trackersim._solar.operation import Monthly, Operation
from trackersim._solar.thermal import ParabolicTrough
from trackersim._weather import Conditions

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_HEADLINE = ("net_gain_vs_fixed_tilt", "net_energy_kwh", "tracking_error_deg", "moving_mass_kg", "survival_wind_m_s")
_BEAM_ONLY = {
    "gain_vs_horizontal": "Beam over a horizontal panel's whole light",
    "gain_vs_fixed_tilt": "Beam over a tilted panel's whole light",
}
_HEAT = {
    "fixed_tilt_energy_kwh": "Heat of a fixed flat plate",
    "net_gain_vs_fixed_tilt": "Net gain over a fixed flat plate",
    "net_energy_kwh": "Heat, less the drive's use",
}
_LEAST_TRAVEL = 0.06  # deg
_MOST_FIGURES = 12  # in a notebook, of a model that is no tracker


@dataclass(eq=False, repr=False)
class Result:
    """The result of one simulation, as `simulate` and `rerun` return it.

    Attributes:
        summary: The figures of the whole run. Each key ends in its unit, as in `net_energy_kwh`.
        parameters: The whole design in SI units, with the derived dimensions.
        warnings: What is wrong with a design that ran, such as a part that yields.
        notes: Remarks on how the design was simulated. They find no fault with it.

    Example:
        >>> import trackersim
        >>> result = trackersim.simulate("bimetal", "miami", start="04-01", days=1, interval="1 h")
        >>> len(result.timeseries["angle_deg"])
        25
    """

    summary: dict[str, float]
    parameters: dict[str, Any]
    warnings: tuple[str, ...]
    _columns: Callable[[], Mapping[str, np.ndarray]]  # the time series, which most runs never ask for
    _conditions: Conditions
    _is_tracker: bool
    _units: dict[str, str]  # of the FMU's outputs
    _described: dict[str, Parameter]
    _provenance: dict[str, Any]
    _data: DesignData
    _operation: Operation | None  # these two are None for a model that is no tracker
    _monthly: Monthly | None
    _recorded: list[str]  # the variables that `outputs` named
    _variables: Variables
    _experiment: Callable[[], Experiment]
    _spaced: "tuple[pd.DatetimeIndex, Result] | None" = None  # with an interval: its times, and `_sampled`
    notes: tuple[str, ...] = ()

    @property
    def weakest_part(self) -> str | None:
        """The part that the survival wind breaks; None for a model that declares no strengths."""
        return self._data.strengths[0].part if self._data.strengths else None

    @property
    def compiler(self) -> str:
        """The name and version of the tool that built the FMU."""
        return self._provenance["compiler"] or ""

    @cached_property
    def timeseries(self) -> pd.DataFrame:
        """A row for each sample of the weather, or for each `interval` if one was given, in local standard time."""
        index = self._spaced[0] if self._spaced else self._conditions.index
        return pd.DataFrame(self._columns(), index=index.rename("time"))

    @property
    def monthly(self) -> pd.DataFrame:
        """A tracker's mean `supply` for a day of each month, and with a demand also `demand` and `unserved`.

        The index is the month, from 1. `attrs["quantity"]` and `attrs["unit"]` say what the application supplies.
        """
        calendar = self._of_tracker("a monthly supply").calendar
        assert self._monthly
        return self._monthly.table(calendar)

    def to_pvlib_mount(self) -> SimulatedMount:
        """Return the simulated motion as a mount for a `pvlib.pvsystem.Array`.

        The mount gives the motion only. Shading between rows, and by the tracker's own shades, is left to pvlib's
        model.

        Returns:
            A mount that finds its orientation by the time. For a time in another year, it uses the same date and time
            of day.

        Raises:
            InputError: If the model is not a tracker.

        Example:
            >>> import pvlib, trackersim
            >>> mount = trackersim.simulate("bimetal", "miami", days=1).to_pvlib_mount()
            >>> array = pvlib.pvsystem.Array(mount)
        """
        self._of_tracker("a mount")
        return SimulatedMount(self._sampled.timeseries[["surface_tilt", "surface_azimuth"]])

    def to_sam_angles(self, steps_per_hour: int = 1) -> list[float]:
        """Return the rotation angles for PySAM's `subarray1_custom_rot_angles_array`.

        Give SAM `axisTilt` as its tilt and `axisAzimuth` as its azimuth.

        Args:
            steps_per_hour: The number of time steps in an hour of SAM's weather file.

        Returns:
            The angle in degrees at the middle of each step of a year, from 1 January in local standard time.

        Raises:
            InputError: Unless the run is a whole year of a single-axis tracker.

        Example:
            >>> import trackersim
            >>> len(trackersim.simulate("bimetal", "miami").to_sam_angles())
            8760
        """
        mount = self._of_tracker("rotation angles").mount
        return sam_angles(self._sampled.timeseries["angle_deg"], mount, steps_per_hour)

    def _of_tracker(self, wanted: str) -> Operation:
        if self._operation is None:
            raise InputError(
                f"{self._provenance['model']} is no tracker, so it cannot give {wanted}. Simulate a tracker."
            )
        return self._operation

    @property
    def _product(self) -> str:
        """What a tracker's collector makes: "electricity" or "heat"."""
        return self._operation.collector.product if self._operation else ""

    def save_bundle(self, folder: str | os.PathLike[str]) -> Path:
        """Write all that is needed to repeat this run with fmpy alone.

        The bundle holds the FMU, `input.csv`, `parameters.ssv`, `reference.csv` and the script `run.py`. The script
        exits with 1 if its run differs from the reference.

        Args:
            folder: The folder to write to.

        Returns:
            The path of the folder.

        Raises:
            InputError: If the folder cannot be written.

        Example:
            >>> import trackersim
            >>> folder = trackersim.simulate("bimetal", "miami", days=1).save_bundle("bundle")
            >>> (folder / "run.py").is_file()
            True
        """
        OutputFolder(folder, BUNDLE_MANIFEST).publish(bundle_files(self._experiment()))
        return Path(folder)

    def save_sheet(
        self, folder: str | os.PathLike[str], *, prices: str | os.PathLike[str] | None = None, units: str = "mm"
    ) -> Path:
        """Write a tracker's build sheet.

        The files are `build-sheet.html`, the bill of materials `build-sheet-bom.csv`, and the drawing
        `build-sheet.dxf`.

        Args:
            folder: The folder to write to.
            prices: The path of a price list that overrides the built-in prices.
            units: The units of the dimensions, "mm" or "inch".

        Returns:
            The path of the HTML page.

        Raises:
            InputError: If the model is not a tracker, if an argument cannot be used, or if the folder cannot be
                written.

        Example:
            >>> import trackersim
            >>> trackersim.simulate("bimetal", "miami", days=1).save_sheet("sheet").name
            'build-sheet.html'
        """
        OutputFolder(folder, SHEET_MANIFEST).publish(self._sheet_files(prices, units))
        return Path(folder, f"{SHEET_NAME}.html")

    def _sheet_files(self, prices: str | os.PathLike[str] | None, units: str) -> dict[str, str]:
        self._of_tracker("a build sheet")
        run = replace(self._sampled, warnings=self.warnings, notes=self.notes)
        run._assembly = self._assembly
        return sheet_files(run, SHEET_NAME, price_run(run, prices), read_units(units))

    @cached_property
    def _assembly(self) -> Assembly:
        """The design's parts in their places. It takes a new start of the FMU, so a study reads it only on demand."""
        run = self._experiment()
        inputs = {name: values[0] for name, values in run.inputs.items()}
        return read_assembly(open_fmu(run.fmu), run.parameters, inputs)

    @property
    def _sampled(self) -> "Result":
        """This result with a row for each sample of the weather, as the reports need it."""
        return self._spaced[1] if self._spaced else self

    def plot(self) -> "Figure":
        """Plot a tracker's angle, tracking error and energy, and the variables that were recorded.

        To plot signals of your choice in your own style, use `trackersim.plots.timeseries`.

        Returns:
            A matplotlib `Figure`.

        Example:
            >>> import trackersim
            >>> trackersim.simulate("bimetal", "miami", days=1).plot().savefig("day.svg")
        """
        from trackersim.plots._run import overview

        return overview(self)

    @property
    def _is_fixed(self) -> bool:
        """Whether it is a panel that has no travel, and so nothing to follow the sun with."""
        mount = self._operation.mount if self._operation else None
        return mount is not None and mount.limits[1] - mount.limits[0] < _LEAST_TRAVEL and not mount.has_two_axes

    @property
    def _sides(self) -> tuple[str, str] | None:
        """The compass points toward which negative and positive angles turn the panel, unless it is fixed."""
        if self._is_fixed or self._operation is None:
            return None
        return Compass(math.radians(self._operation.mount.axis_azimuth)).sides(0)

    def _headline(self) -> list[tuple[str, str]]:
        """The figures to show first."""
        keys = list(self.summary)[:_MOST_FIGURES]
        if self._is_tracker:
            idle = ("tracking_error_deg", "moving_mass_kg") if self._is_fixed else ()
            keys = [key for key in _HEADLINE if key in self.summary and key not in idle]
            if "water_m3" in self.summary:
                keys[:2] = ["water_gain_vs_fixed_tilt", "water_m3"]
            keys[2:2] = [key for key in ("unserved_fraction",) if key in self.summary]
        return [self._in_words(key) for key in keys]

    def _in_words(self, key: str) -> tuple[str, str]:
        """A figure's name and its value. A thermal collector's are of heat."""
        words = _HEAT if self._product == "heat" else {}
        if self._operation and isinstance(self._operation.collector, ParabolicTrough):
            words = words | _BEAM_ONLY
        name = words.get(key, figure_label(key, self._variables)[0])
        return name, figure_text(key, self.summary[key], self._variables)

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        title = f"{self._provenance['model'].rpartition('.')[2]} in {self._conditions.name}"
        remarks = (*self.warnings, *self.notes)
        pictures = {"drawing": drawing(self), "animation": animation(self._sampled)}
        return str(fill("card.html", title=title, figures=self._headline(), warnings=remarks, **pictures))

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"timeseries": self.timeseries, "_columns": None, "_experiment": self._experiment()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _experiment=lambda: state["_experiment"])

    def __repr__(self) -> str:
        gain = f", {self.summary['gain_vs_horizontal']:+.1%} over horizontal" if self._is_tracker else ""
        return f"<Result: {self._provenance['model']} in {self._conditions.name}{gain}>"
