"""Modelica text to a flat model, by rumoca, with guards against what its flat form leaves out."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import rumoca

from trackersim._common.errors import InputError
from trackersim._export.source import Source, code_only, read_modelica

Node = dict[str, Any]


@dataclass(frozen=True)
class Flat:
    """rumoca's flat model, and the files that its spans point into."""

    class_name: str
    data: Node
    files: dict[int, tuple[Path, str]]

    def refuse(self, what: str, span: Node | None, advice: str = "") -> InputError:
        """The error for a construct that this route cannot translate faithfully."""
        place = self.class_name
        if span and span["source"] in self.files:
            file, text = self.files[span["source"]]
            line = text.encode()[: span["start"]].count(b"\n") + 1
            place = f"{file}:{line}"
        fix = f"{advice}, or build" if advice else "Build"
        return InputError(
            f"{place}: the embedded compiler cannot translate {what}. "
            f"{fix} the model with OpenModelica (--compiler openmodelica)."
        )

    def code(self) -> dict[int, str]:
        """The code of each file that adds a variable or an equation to the model, with byte offsets kept."""
        spans = [variable["source_span"] for variable in self.data["variables"].values()]
        spans += [item["span"] for key in ("equations", "assert_equations") for item in self.data[key]]
        spans += [part["span"] for variable in self.data["variables"].values() for part in _path(variable)]
        used = {span["source"] for span in spans} & self.files.keys()
        return {key: code_only(self.files[key][1].encode().decode("latin-1")) for key in used}


def flatten(source: Source, scratch: Path) -> Flat:
    """Flatten the class. rumoca reads copies, since it also loads whatever lies beside a file, and only UTF-8."""
    originals: dict[str, Path] = {}
    roots = []
    for number, root in enumerate(source.roots):
        folder = scratch / f"source{number}"
        roots.append(folder / root.name)
        for file in source.files(root):
            copy = folder / file.relative_to(root.parent)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(read_modelica(file).encode())
            originals[str(copy)] = file
    entry = roots[-1] / "package.mo" if roots[-1].is_dir() else roots[-1]
    try:
        session = rumoca.Session(roots=[str(root) for root in roots if root.is_dir()])
        model = session.load(entry, model=source.class_name)
        data, listed = model.to_dict("flat"), model.to_dict("dae")["source_map"]["files"]
    except (rumoca.RumocaError, RuntimeError) as error:
        raise InputError(_explain(source, error, originals)) from None
    files = {key: (originals.get(name, Path(name)), text) for key, name, text in listed}
    flat = Flat(source.class_name, data, files)
    _refuse_unsupported(flat)
    return flat


def structural_names(flat: Flat) -> set[str]:
    """Last parts of the names that rumoca may have used up while flattening, so that setting them would do nothing."""
    names = {
        path[0].rpartition(".")[2]
        for selection in flat.data.get("parameter_branch_selections", ())
        for path in selection["references"]
    }
    for code in flat.code().values():
        # An `if` with no `then` is a conditional component, which rumoca resolves without a record.
        for condition in re.findall(r"(?<!end)\s\bif\b((?:(?!\bthen\b|\bannotation\b)[^;])*)(?:;|annotation)", code):
            names.update(re.findall(r"\w+", condition))
        for index in re.findall(r"\[([^\]]*)\]", code) + re.findall(r"\bin\b(.*?)(?:\bloop\b|;)", code, re.DOTALL):
            names.update(name for name in re.findall(r"\w+", index) if name in _whole_numbers(flat))
    return names


def _whole_numbers(flat: Flat) -> set[str]:
    return {name.rpartition(".")[2] for name, kind in flat.data["variable_type_names"].items() if kind != "Real"}


def _path(variable: Node) -> list[Node]:
    return (variable.get("component_ref") or {}).get("parts", [])


def _refuse_unsupported(flat: Flat) -> None:
    for chain in flat.data["when_chains"]:
        raise flat.refuse("a 'when' equation", first_span(chain))
    for section in [*flat.data["algorithms"], *flat.data["initial_algorithms"]]:
        raise flat.refuse("an 'algorithm' section", first_span(section), "Move it into a function")
    # rumoca drops these calls from the branches of an if-equation without a word.
    kept = [check["span"] for key in ("assert_equations", "initial_assert_equations") for check in flat.data[key]]
    for key, code in flat.code().items():
        for call in re.finditer(r"\b(assert|terminate)\s*\(", code):
            span = {"source": key, "start": call.start()}
            known = any(s["source"] == key and call.start() <= s["start"] <= code.find(";", call.end()) for s in kept)
            if call[1] == "terminate":
                raise flat.refuse("'terminate'", span)
            if not known and _inside_branch(code[: call.start()]):
                raise flat.refuse("an 'assert' inside 'if' or 'for'", span, "Move the condition into the assert")


def _inside_branch(before: str) -> bool:
    """Whether this code ends inside an if- or for-equation."""
    opened = re.findall(
        r"(?:;|\bequation\b|\bthen\b|\belse\b|\bloop\b)\s*(?=for\b)|(?:;|\bequation\b)\s*(?=if\b)", before
    )
    return len(opened) > len(re.findall(r"\bend\s+(?:if|for)\b", before))


def first_span(node: Any) -> Node | None:
    """The first place in the source that a piece of the flat model mentions."""
    if isinstance(node, dict) and node.get("span"):
        return node["span"]
    children = node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
    return next(filter(None, map(first_span, children)), None)


def _explain(source: Source, error: Exception, originals: dict[str, Path]) -> str:
    """rumoca's complaint, with the user's paths. A syntax error is sought again, to learn its line."""
    for copy, file in originals.items():
        for problem in rumoca.validate_source(Path(copy).read_text(encoding="utf-8"), filename=str(file)):
            if problem.level == "error" and "syntax" in f"{problem.rule} {problem.message}".lower():
                return f"{file}:{problem.line}: {problem.message.strip()}. Correct the Modelica source."
    message = str(error).partition("\nRelated failures")[0]
    if message.endswith("resolve/parse failed"):
        message = f"The class {source.class_name} was not found"
    for copy, file in originals.items():
        message = message.replace(copy, str(file))
    place = f"{source.extra}: " if source.extra else ""
    return f"{place}{message}. Correct the source or the name, or try --compiler openmodelica."
