"""rumoca's errors in plain words, with the user's file and line."""

import re
from collections.abc import Mapping
from pathlib import Path

import rumoca

from trackersim._common.errors import InputError
from trackersim._export.embedded.survey import byte_code, survey
from trackersim._export.source import Source

_OTHER_ROUTE = "build the model with OpenModelica (--compiler openmodelica)"
_STAGE = re.compile(r"^(?:\w+ failed: )?\S+ (?:failed in \w+|could not be compiled): ")
_PLACE = re.compile(r" ?\[([^\[\]]*\.mo):(\d+):\d+\]")


def place(file: Path, text: str, offset: int) -> str:
    """`file:line` for an offset in bytes."""
    line = text.encode()[:offset].count(b"\n") + 1
    return f"{file}:{line}"


def refuse_syntax_errors(texts: Mapping[Path, str]) -> None:
    """Raise the first syntax error in these files."""
    for file, text in texts.items():
        for problem in rumoca.validate_source(text):
            if problem.rule == "syntax-error":
                cause = re.search(r"× (.*?)\n\s*(?:╭|$)", problem.message, re.DOTALL)
                line = _PLACE.search(problem.message)
                words = " ".join((cause[1] if cause else problem.message).replace("│", "").split())
                raise InputError(
                    f"{file}:{line[2] if line else problem.line}: syntax error: {words}. Correct the source."
                )


def explain(source: Source, error: BaseException, texts: Mapping[Path, str], originals: Mapping[str, Path]) -> str:
    """The message for a model that rumoca would not flatten. `originals` leads from the copies that it read."""
    message = _STAGE.sub("", str(error).partition("\nRelated failures")[0])
    name = source.identifier
    where = _find(rf"\b(?:model|block|class)\s+{name}\b", source, texts)
    if message.endswith("resolve/parse failed"):
        return f"No model {source.class_name} was found in '{source.roots[-1]}'. Check its name."
    if counts := re.search(r"unbalanced model: (\d+) equations, (\d+) unknowns", message):
        fix = "Add the missing equation or connection" if int(counts[1]) < int(counts[2]) else "Remove what is spare"
        return f"{where or source.class_name}: {name} has {counts[1]} equations for {counts[2]} unknowns. {fix}."

    quoted = re.search(r"[`']([A-Za-z_][\w.]*)[`']", message.partition("`: ")[2] or message)
    if marked := _PLACE.search(message):
        where, message = f"{originals.get(marked[1], marked[1])}:{marked[2]}", _PLACE.sub("", message)
    elif quoted:
        pattern = r"\b" + r"\s*\.\s*".join(quoted[1].split(".")) + r"\b"
        where = _find(pattern, source, texts) or where
    where = where or source.class_name
    if quoted and re.match(r"unresolved|base class not found", message):
        if quoted[1].startswith("Modelica."):
            return (
                f"{where}: '{quoted[1]}' is of the Modelica Standard Library, which the embedded compiler does not "
                f"load. Use the parts of SolarTrackers, or give the model uses(Modelica) and {_OTHER_ROUTE}."
            )
        return f"{where}: the name '{quoted[1]}' is not known. Correct it, or declare it."
    if not isinstance(error, rumoca.RumocaError):
        message = "the embedded compiler's front end failed on this model"
    return f"{where}: {message}. Correct the source; if it is sound, {_OTHER_ROUTE}."


def _find(pattern: str, source: Source, texts: Mapping[Path, str]) -> str | None:
    """The first place in the user's source that matches, by preference in a class that the model uses."""
    used = {(token.file, token.start) for token in survey(source.class_name, texts).tokens}
    own = texts.keys() & source.files(source.roots[-1])
    hits = [(file, hit.start()) for file in own for hit in re.finditer(pattern, byte_code(texts[file]))]
    if not hits:
        return None
    file, offset = min(hits, key=lambda hit: (hit not in used, hit))
    return place(file, texts[file], offset)
