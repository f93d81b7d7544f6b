"""Opening an FMU: check the archive, read its description, and unpack it into the cache."""

import hashlib
import io
import os
import re
import zipfile
import zlib
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path, PureWindowsPath
from typing import Any

import fmpy

from trackersim._common.cache import cached
from trackersim._common.errors import InputError

MAX_BYTES = 2_000_000_000  # packed or unpacked
MAX_MEMBERS = 100_000
_AGAIN = "Export or copy it again."


@dataclass(frozen=True, eq=False)
class Fmu:
    path: Path
    digest: str  # SHA-256 of the file
    folder: Path  # where it is unpacked
    description: Any  # fmpy's ModelDescription

    @cached_property
    def variables(self) -> dict[str, Any]:
        """fmpy's record of each variable, by name."""
        return {variable.name: variable for variable in self.description.modelVariables}

    @property
    def is_fmi3(self) -> bool:
        return self.description.fmiVersion.startswith("3")

    def having(self, causality: str) -> list[str]:
        """The names of the single numbers and Booleans of a causality, in the FMU's order."""
        return [name for name, v in self.variables.items() if v.causality == causality and self.is_number(name)]

    def is_number(self, name: str) -> bool:
        variable = self.variables[name]
        return variable.type not in ("String", "Binary", "Clock") and not getattr(variable, "dimensions", None)

    def attribute(self, name: str, key: str) -> Any:
        """A variable's attribute, such as "unit" or "min", from its type if it has none of its own."""
        variable = self.variables[name]
        own = getattr(variable, key, None)
        return getattr(variable.declaredType, key, None) if own is None else own

    def unit(self, name: str) -> str:
        return self.attribute(name, "unit") or ""

    def __reduce__(self) -> tuple[Any, ...]:
        return open_fmu, (self.path,)


def open_fmu(path: str | os.PathLike[str]) -> Fmu:
    """Open an FMI 2 or 3 FMU that can run on this machine. A process reads each version of a file once."""
    file = Path(path).absolute()
    try:
        status = file.stat()
        if status.st_size > MAX_BYTES:
            raise InputError(f"The FMU '{file}' is larger than the limit of {MAX_BYTES / 1e9:g} GB. Export less data.")
        fmu = _open(file, status.st_mtime_ns, status.st_size)
        if not fmu.folder.exists():  # the cache was cleared
            _open.cache_clear()
            return _open(file, status.st_mtime_ns, status.st_size)
        return fmu
    except OSError as error:
        raise InputError(f"The FMU '{file}' cannot be read: {error.strerror}. Check the path.") from None


@lru_cache(maxsize=64)
def _open(file: Path, *_version: int) -> Fmu:
    content = file.read_bytes()
    digest = hashlib.sha256(content).hexdigest()
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _check_members(file, archive.infolist())
            description = _read_description(file, content, archive.namelist())
            _check_platform(file, description, archive.namelist())

            def unpack(scratch: Path) -> Path:
                archive.extractall(scratch / "fmu")
                return scratch / "fmu"

            return Fmu(file, digest, cached("unpacked", digest, "fmu", unpack), description)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
        raise InputError(f"The FMU '{file}' is damaged, or is not an FMU: {error}. {_AGAIN}") from None


def _check_members(file: Path, members: list[zipfile.ZipInfo]) -> None:
    if len(members) > MAX_MEMBERS or sum(member.file_size for member in members) > MAX_BYTES:
        raise InputError(
            f"The FMU '{file}' unpacks to more than the limit of {MAX_BYTES / 1e9:g} GB or {MAX_MEMBERS} files. "
            "Export less data."
        )
    for member in members:
        place = PureWindowsPath(member.filename)  # reads both kinds of slash
        if place.anchor or ".." in place.parts:
            raise InputError(
                f"The FMU '{file}' holds the path '{member.filename}', which leads outside its folder. "
                "It was not unpacked; get the file again from its maker."
            )


def _read_description(file: Path, content: bytes, names: list[str]) -> Any:
    if "modelDescription.xml" not in names:
        raise InputError(f"The FMU '{file}' is damaged: it has no modelDescription.xml. {_AGAIN}")
    try:
        description = fmpy.read_model_description(io.BytesIO(content), validate=False)
    except Exception as error:  # fmpy raises plain Exception, and whatever a malformed attribute leads to
        raise InputError(f"The FMU '{file}' has a damaged modelDescription.xml: {error}. {_AGAIN}") from None
    if description.fmiVersion.startswith("1"):
        raise InputError(f"The FMU '{file}' is of FMI 1.0. Export it for FMI 2 or 3.")
    return description


def _check_platform(file: Path, description: Any, names: list[str]) -> None:
    interfaces = [kind for kind in (description.modelExchange, description.coSimulation) if kind is not None]
    if not interfaces:
        raise InputError(f"The FMU '{file}' offers neither model exchange nor co-simulation. Export it with one.")
    here = fmpy.platform_tuple if description.fmiVersion.startswith("3") else fmpy.platform
    for interface in interfaces:
        if not re.fullmatch(r"\w+", interface.modelIdentifier or ""):
            raise InputError(f"The FMU '{file}' is damaged: its modelIdentifier is not a plain name. {_AGAIN}")
        if f"binaries/{here}/{interface.modelIdentifier}{fmpy.sharedLibraryExtension}" not in names:
            others = sorted({name.split("/")[1] for name in names if re.match(r"binaries/[^/]+/.", name)} - {here})
            raise InputError(
                f"The FMU '{file}' has no binary for this platform, {here} (it has: {', '.join(others) or 'none'}). "
                "Export it for this platform, or compile its sources with 'fmpy compile'."
            )
