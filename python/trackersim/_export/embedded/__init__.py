"""The embedded route to an FMU: rumoca flattens the model, CasADi solves it, a C compiler builds it.

It serves event-free models of index one whose algebraic loops are linear, and refuses the rest by name.
"""

import gc
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from trackersim._common import cc
from trackersim._common.cache import digest
from trackersim._common.errors import InputError
from trackersim._export.embedded.circuits import circuit_error
from trackersim._export.embedded.codegen import model_code
from trackersim._export.embedded.description import model_description
from trackersim._export.embedded.frontend import flatten
from trackersim._export.embedded.lowering import lower
from trackersim._export.embedded.ode import Ode, make_explicit
from trackersim._export.source import Source

_SHELL = Path(__file__).with_name("fmi2_shell.c")


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """A flat model is a million objects that stay in use, which the collector would search again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_no_garbage_collection()
def translate(source: Source, scratch: Path) -> tuple[Ode, str]:
    """The model as an explicit ODE, and as C."""
    try:
        dae = lower(flatten(source, scratch))
        try:
            ode = make_explicit(dae)
        except InputError as error:
            raise circuit_error(dae.flat) or error from None
        return ode, model_code(ode)
    except InputError:
        raise
    except RecursionError:
        cause = "an expression or a chain of equations is too long for it. Split long sums with sum()"
    except (ArithmeticError, AttributeError, LookupError, RuntimeError, TypeError, ValueError) as error:
        # Modelica is wider than this route, and a form that it does not foresee must end as a refusal too.
        cause = f"it met a form that it does not know ({type(error).__name__}: {str(error)[:80]}). Simplify the source"
    raise InputError(
        f"{source.extra or source.class_name}: the embedded compiler cannot translate {source.identifier}: {cause}, "
        "or build the model with OpenModelica (--compiler openmodelica)."
    )


def export(source: Source, scratch: Path, targets: Sequence[str]) -> Path:
    """Build the FMU in `scratch`, with a binary for each of `targets`, and return its path."""
    ode, code = translate(source, scratch)
    description = model_description(ode, source, _SHELL.name)
    guid = "{" + digest(code, description)[:32] + "}"
    sources = {
        _SHELL.name: _SHELL.read_bytes().replace(b"MODEL_IDENTIFIER", source.identifier.encode()),
        cc.ROSENBROCK.name: cc.ROSENBROCK.read_bytes(),
        "model.h": f'#define GUID "{guid}"\n{code}'.encode(),
    }
    members = {"modelDescription.xml": description.replace('guid=""', f'guid="{guid}"', 1).encode()}
    for name, content in sources.items():
        (scratch / name).write_bytes(content)
        members[f"sources/{name}"] = content
    for target in targets:
        library = cc.compile_library(scratch / _SHELL.name, source.identifier, target)
        for folder in _binary_folders(target, targets):
            members[f"binaries/{folder}/{library.name}"] = library.read_bytes()

    fmu = scratch / f"{source.identifier}.fmu"
    with zipfile.ZipFile(fmu, "w") as archive:
        for name, content in members.items():
            member = zipfile.ZipInfo(name)  # dated 1980, so that equal sources give an equal FMU
            member.external_attr = 0o644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return fmu


def _binary_folders(target: str, targets: Sequence[str]) -> list[str]:
    """On ARM, fmpy and CasADi look only in the folder of x86-64. So the host's binary goes there too, if it is free."""
    usual = "darwin64" if "darwin" in target else "linux64"
    return [target, usual] if target == cc.HOST and target.startswith("aarch64") and usual not in targets else [target]
