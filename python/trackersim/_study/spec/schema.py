"""What a study may say, in a file or from Python. Values with units are checked later, against the models."""

import os
import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import numpy as np
import pandas as pd
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from trackersim._common.errors import InputError, unknown
from trackersim._common.files import read_text
from trackersim._drawing.measures import read_units

VERSION = 1
MAX_BYTES = 5_000_000
MAX_CASES = 200_000
DESIGN_WIND = 35.0  # m/s
_SEARCHES = ("optimise", "sensitivity", "tolerances", "calibrate", "design")
_NOT_OF_DESIGN = ("start", "days", "maximise", "minimise", "constraints", "checks", "interval", "timeseries")
_MAX_KEY_PARTS = 32
# Strings and comments of TOML. Each may lack its end, so that the text is scanned only once.
_NOT_KEYS = re.compile(
    r'"""(?:[^"\\]|\\.|"(?!""))*+"{0,5}|"(?:[^"\\\n]|\\.)*+"?|' r"'''(?:[^']|'(?!''))*+'{0,5}|'[^'\n]*'?|#[^\n]*",
    re.DOTALL,
)
_EXPECTED = {"dict_type": "a table", "model_type": "a table", "list_type": "a list", "string_type": "text in quotes"}
_EXPECTED["bool_type"] = "true or false"


def _several(value: object) -> object:
    return list(value) if isinstance(value, list | tuple) else [value]


def _sources(value: object) -> object:
    return [each if isinstance(each, Mapping) else {"source": each} for each in _several(value)]  # type: ignore[attr-defined]


def _rows(value: object) -> object:
    if not isinstance(value, pd.DataFrame):
        return value
    require_room(len(value))
    return value.to_dict("records")


def _number(value: object) -> object:
    return int(value) if isinstance(value, np.integer) else value


def _units(value: object) -> str:
    return "inch" if read_units(value).is_inch else "mm"


_Units = Annotated[str, BeforeValidator(_units)]
_Whole = Annotated[int, Field(strict=True), BeforeValidator(_number)]
_Names = Annotated[list[str], BeforeValidator(_several)]
_Ranges = Annotated[dict[str, Any], Field(min_length=1)]


class _Table(BaseModel):
    model_config = ConfigDict(frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, given: Any) -> Any:
        if not isinstance(given, Mapping):
            return given
        for key in given:
            if key not in cls.model_fields and cls.model_config.get("extra") != "allow":
                misplaced = cls is not Study and key in Study.model_fields
                raise unknown(
                    "key",
                    key,
                    cls.model_fields,
                    "If it is meant for the whole study, move it above the first [table]." if misplaced else "",
                )
        return {key: value for key, value in given.items() if value is not None}


class ModelSpec(_Table):
    source: Any
    name: str | None = None
    compiler: str | None = None
    parameters: dict[str, Any] = {}
    inputs: dict[str, Any] = {}
    outputs: _Names = []


class WeatherSpec(_Table):
    """Its other keys are the options of `read_weather`."""

    model_config = ConfigDict(extra="allow")
    source: Any = None
    name: str | None = None


class LimitSpec(_Table):
    min: Any = None
    max: Any = None


class Sample(_Table):
    ranges: _Ranges
    count: Annotated[_Whole, Field(ge=1)]
    method: Literal["lhs", "sobol"] = "lhs"


class Optimise(_Table):
    ranges: _Ranges
    budget: Annotated[_Whole, Field(ge=10)] = 200


class Sensitivity(_Table):
    ranges: _Ranges
    count: Annotated[_Whole, Field(ge=8)] = 128
    of: Annotated[_Names, Field(min_length=1)] | None = None


class Tolerances(_Table):
    parts: dict[str, Any] = {}
    count: Annotated[_Whole, Field(ge=2)] = 200
    distribution: Literal["normal", "uniform"] = "normal"
    of: str | None = None


class Calibrate(_Table):
    ranges: _Ranges
    measured: Any
    signal: str = "angle_deg"
    stamp: str | None = None
    scale: Any = None
    column: str | None = None
    timezone: Any = None
    day_first: bool | None = None
    decimal: Literal[".", ","] | None = None
    budget: Annotated[_Whole, Field(ge=10)] = 300


class SheetSpec(_Table):
    """The build sheet of a study's only or best case."""

    prices: Any = None
    units: _Units = "mm"


class DesignSpec(_Table):
    design_wind: Any = DESIGN_WIND
    modules: Annotated[_Whole, Field(ge=1, le=50)] | None = None
    stock: Any = "metric"
    electronics: bool = True
    prices: Any = None
    budget: Annotated[_Whole, Field(ge=10)] = 800
    units: _Units = "mm"


class Check(LimitSpec):
    """Limits on a summary `value`, or agreement of values or of signals with those in a `reference` folder."""

    models: _Names = ["all"]
    value: _Names = []
    reference: Path | None = None
    signals: _Names = []
    tolerance: Any = None
    relative_tolerance: Any = None
    time_tolerance: Any = 0

    @model_validator(mode="after")
    def _of_one_kind(self) -> Self:
        kinds = ({"min", "max"}, {"reference", "signals", "tolerance", "relative_tolerance", "time_tolerance"})
        mixed = all(kind & self.model_fields_set for kind in kinds)
        if mixed or not (self.reference if kinds[1] & self.model_fields_set else self.value):
            raise InputError("Give either a value with its min or max, or a reference with its tolerance.")
        if self.value and (stray := sorted({"signals", "time_tolerance"} & self.model_fields_set)):
            raise InputError(f"{stray[0]} does not go with value. Check signals and summary values in a table each.")
        if self.reference and self.tolerance is None and self.relative_tolerance is None:
            raise InputError("Give a tolerance or a relative_tolerance.")
        return self


class Study(_Table):
    version: _Whole = VERSION
    title: str | None = None
    model: Annotated[list[ModelSpec], Field(min_length=1), BeforeValidator(_sources)]
    weather: Annotated[list[WeatherSpec], Field(min_length=1), BeforeValidator(_sources)]
    start: Any = None
    days: Any = None
    parameters: dict[str, Any] = {}
    inputs: dict[str, Any] = {}
    outputs: _Names = []
    tolerance: Any = None
    engine: str | None = None
    application: Any = None
    design_wind: Any = None
    interval: Any = None
    timeseries: Annotated[bool, Field(strict=True)] = False
    compiler: str | None = None
    time_limit: Any = 600
    seed: Annotated[_Whole, Field(ge=0)] = 0
    maximise: _Names = []
    minimise: _Names = []
    constraints: dict[str, LimitSpec] = {}
    grid: dict[str, Any] = {}
    cases: Annotated[list[dict[str, Any]], Field(min_length=1), BeforeValidator(_rows)] = [{}]
    sample: Sample | None = None
    optimise: Optimise | None = None
    sensitivity: Sensitivity | None = None
    tolerances: Tolerances | None = None
    calibrate: Calibrate | None = None
    design: DesignSpec | None = None
    sheet: SheetSpec | None = None
    checks: list[Check] = []

    @property
    def given_design_wind(self) -> Any:
        """The design wind as it was written, above the tables or in [design]."""
        return self.design.design_wind if self.design and self.design_wind is None else self.design_wind

    @property
    def kind(self) -> str:
        return next((name for name in _SEARCHES if getattr(self, name)), "sweep")

    def with_compiler(self, compiler: str | None) -> Self:
        """Return the study with this compiler for every model, whatever it said. None changes nothing."""
        if compiler is None:
            return self
        models = [model.model_copy(update={"compiler": None}) for model in self.model]
        return self.model_copy(update={"compiler": compiler, "model": models})

    @model_validator(mode="after")
    def _of_one_kind(self) -> Self:
        given = [name for name in (*_SEARCHES, "grid", "cases", "sample") if name in self.model_fields_set]
        if self.kind != "sweep" and len(given) > 1:
            raise InputError(f"{given[0]} and {given[1]} do not go together. Make a separate study for each.")
        if self.design and (foreign := [name for name in _NOT_OF_DESIGN if name in self.model_fields_set]):
            raise InputError(
                f"{foreign[0]} does not go with design, which minimises the cost over a whole year. Leave it out."
            )
        if self.design and self.design_wind is not None and "design_wind" in self.design.model_fields_set:
            raise InputError("design_wind is given twice, above the tables and in [design]. Keep one.")
        if self.design and self.sheet:
            raise InputError("design writes a sheet for each mechanism anyway. Put prices and units under [design].")
        if self.design and len(self.weather) > 1:
            raise InputError("A design is for one weather. Make a separate study for each.")
        if self.kind != "sweep" and any(check.reference for check in self.checks):
            raise InputError(f"References do not go with {self.kind}. Check them in a study of fixed cases.")
        if len(self.maximise + self.minimise) > 2:
            raise InputError("There are more than two objectives. Turn the others into constraints.")
        return self


def parse(given: Mapping[str, Any]) -> Study:
    version = given.get("version", VERSION)
    if isinstance(version, int) and version > VERSION:
        raise InputError(f"The study is of version {version}, and this trackersim reads {VERSION}. Upgrade trackersim.")
    if version != VERSION:
        raise InputError(f"version = {version!r} is not a version of the format. Write version = {VERSION}.")
    if "design" in given and given.get("model") is None:
        given = {**given, "model": "trackers"}
    try:
        return Study.model_validate(dict(given))
    except ValidationError as error:
        raise InputError(_word(error.errors()[0])) from None


def read_study(path: str | os.PathLike[str]) -> tuple[Study, str]:
    """A study file's content, and its text."""
    text = read_text(path, "study file", MAX_BYTES)
    try:
        _check_keys(text)
        try:
            # Text copied from a web page has no-break spaces, which TOML allows within quotes only.
            given = tomllib.loads(re.sub(r'("(?:[^"\\\n]|\\.)*")|\xa0', lambda found: found[1] or " ", text))
        except (ValueError, RecursionError) as error:
            raise InputError(f"It is not valid TOML: {error}. {_advice(text, str(error))}") from None
        if "version" not in given and not any(re.fullmatch(r"(?i)ver\w+", key) for key in given):
            raise InputError(f"It does not state its format. Put version = {VERSION} on its first line.")
        return parse(given), text
    except InputError as error:
        raise InputError(f"Cannot use the study '{path}'. {error}") from None


def require_room(cases: int) -> None:
    if cases > MAX_CASES:
        many = f"{cases:,}" if cases < 1e15 else "countless"
        raise InputError(f"The study has {many} cases, over the limit of {MAX_CASES:,}. Sample the ranges instead.")


def _check_keys(text: str) -> None:
    """Refuse a key of very many dotted parts, for which tomllib's time and memory grow with the square of the count."""
    if re.search(rf"(?:\.[ \t\xa0]*+[\w-]++[ \t\xa0]*+){{{_MAX_KEY_PARTS}}}", _NOT_KEYS.sub("s", text)):
        raise InputError(f"It has a key of more than {_MAX_KEY_PARTS} dotted parts, which is the limit. Shorten it.")


def _advice(text: str, error: str) -> str:
    number = re.search(r"line (\d+)", error)
    line = text.split("\n")[int(number[1]) - 1].strip() if number else ""
    if re.search("[“”‘’]", line):
        return "Replace the curly quotation marks by straight ones."
    if "\\" in line:
        return "Write a path with forward slashes."
    if "overwrite" in error or "twice" in error:
        return "Give each key and table once."
    if "Invalid statement" in error:
        return "A line must be key = value, a [table] or a # comment."
    return 'Put text, and a value with a unit, in quotes: "0.8 mm".'


def _word(error: Any) -> str:
    place = "".join(f" #{part + 1}" if isinstance(part, int) else f".{part}" for part in error["loc"]).lstrip(".")
    if error["type"] == "value_error":
        return f"In {place}: {error['ctx']['error']}" if place else str(error["ctx"]["error"])
    if error["type"] == "missing":
        return f"The key {place} is missing. Add it."
    if error["type"] == "too_short":
        return f"{place} is empty. Give at least one entry."
    expected = _EXPECTED.get(error["type"]) or error["msg"].removeprefix("Input should be ")
    if place == "checks" or place == "cases":
        expected = f"a list of tables, each under [[{place}]]"
    return f"{place} = {error['input']!r:.80} cannot be used. It must be {expected}."
