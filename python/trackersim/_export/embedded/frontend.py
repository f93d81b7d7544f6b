"""Modelica text to a flat model, by rumoca."""

import json
import os
import re
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import rumoca

from trackersim._common import places
from trackersim._common.errors import InputError
from trackersim._export.embedded.diagnostics import explain, place, refuse_syntax_errors
from trackersim._export.embedded.finals import are_finals_plain, final_phrases, is_plain
from trackersim._export.embedded.rewriting import plain_parameters, with_numbered_parts, with_parted_modifiers, without
from trackersim._export.embedded.survey import Survey, Token, byte_code, survey
from trackersim._export.source import Source

Node = dict[str, Any]
_CACHE_HOME = {"win32": "LOCALAPPDATA", "darwin": "HOME"}.get(sys.platform, "XDG_CACHE_HOME")
_PLACES = frozenset(("span", "source_span", "location"))
_environment = threading.Lock()


@dataclass(frozen=True)
class Flat:
    """rumoca's flat model, the files that its spans point into, and our own reading of them."""

    class_name: str
    data: Node
    files: dict[int, Path]
    texts: dict[Path, str]
    survey: Survey

    def place(self, at: Node | Token | None) -> str:
        """`file:line` of a span or a token, and else the class's name."""
        if isinstance(at, Token):
            return place(at.file, self.texts[at.file], at.start)
        if at and (file := self.files.get(at["source"])):
            return place(file, self.texts[file], at["start"])
        return self.class_name

    def refuse(self, what: str, at: Node | Token | None, advice: str = "") -> InputError:
        """The error for a construct that this route cannot translate faithfully."""
        fix = f"{advice}, or build" if advice else "Build"
        return InputError(
            f"{self.place(at)}: the embedded compiler cannot translate {what}. "
            f"{fix} the model with OpenModelica (--compiler openmodelica)."
        )

    def code(self, span: Node | None) -> str:
        """The source of a span, without comments and strings."""
        return self._code.get(span["source"], "")[span["start"] : span["end"]] if span else ""

    def lead_in(self, span: Node) -> list[str]:
        """The words of a span's statement that stand before it."""
        return re.findall(r"\w+", self.code(span | {"start": 0, "end": span["start"]}).rpartition(";")[2])

    def nodes(self, kind: str) -> list[Node]:
        """Every expression of a kind, such as "Literal"."""
        return [node[kind] for node in self._expressions if kind in node]

    @cached_property
    def _code(self) -> dict[int, str]:
        return {key: byte_code(self.texts[file]) for key, file in self.files.items()}

    @cached_property
    def _expressions(self) -> list[Node]:
        return [node for node in walk(self.data) if len(node) == 1 and isinstance(next(iter(node.values())), dict)]


def flatten(source: Source, scratch: Path) -> Flat:
    """Flatten the class with `final` blanked, and mark the variables that are final.

    rumoca takes a final parameter for a constant even if it follows one that can be set, and would settle the asserts
    and if-equations that read it once and for all.
    """
    reachable = source.reachable()  # parsing the rest of the library would take a third of the build
    texts = {file: text for file, text in source.texts().items() if file in reachable}
    refuse_syntax_errors({file: text for file, text in texts.items() if not file.is_relative_to(places.LIBRARY)})
    found = survey(source.class_name, texts)
    needs_first_pass = not are_finals_plain(texts, found)
    if found.joined:
        texts = with_parted_modifiers(texts, found.joined)
        found = survey(source.class_name, texts)
    texts = with_numbered_parts(texts)
    # With `final` in its place, rumoca refuses a modifier of what is final, and marks most of what is.
    written = _load(source, texts, scratch / "written")[0]["variables"] if needs_first_pass else {}
    data, files = _load_simplified(source, texts, found.tokens, scratch)

    is_final = _span_test([phrase for phrase in final_phrases(found.tokens) if is_plain(phrase, texts)], files)
    records = tuple(f"{name}." for name, record in data["record_instances"].items() if is_final(record["source_span"]))
    for name, variable in data["variables"].items():
        spans = (variable["source_span"], first_span(variable.get("binding")))
        is_marked = written.get(name, {}).get("evaluate")
        variable["is_final"] = is_marked or name.startswith(records) or any(map(is_final, spans))
        if variable.get("binding") and "Parameter" in variable["variability"]:
            variable["start"] = None  # a folded copy of the binding
    return Flat(source.class_name, data, files, texts, found)


def _load_simplified(
    source: Source, texts: dict[Path, str], tokens: list[Token], scratch: Path
) -> tuple[Node, dict[int, Path]]:
    """Like `_load`, with `final` blanked. Our plain parameters are flattened as variables, and then restored."""
    texts, parameters = without(texts, (phrase[0] for phrase in final_phrases(tokens))), plain_parameters(tokens)
    try:
        data, files = _load(source, without(texts, (phrase[0] for phrase in parameters)), scratch / "quick")
    except InputError:
        if not parameters:
            raise
        # Either rumoca needs the value of one of them, or the model has an error, which this text names correctly.
        return _load(source, texts, scratch / "blanked")
    is_parameter = _span_test(parameters, files)
    for variable in data["variables"].values():
        if is_parameter(variable["source_span"]):
            variable["variability"] = {"Parameter": {}}
    return data, files


def _span_test(phrases: list[list[Token]], files: dict[int, Path]) -> Callable[[Node | None], bool]:
    """Return a test of whether a span begins in one of these phrases."""
    starts = {(token.file, token.start) for phrase in phrases for token in phrase}
    return lambda span: span is not None and (files.get(span["source"]), span["start"]) in starts


def _load(source: Source, texts: dict[Path, str], scratch: Path) -> tuple[Node, dict[int, Path]]:
    """The flat model and its files. rumoca reads copies, since it loads whatever lies beside a file, and only UTF-8."""
    originals: dict[str, Path] = {}
    roots = []
    for number, root in enumerate(source.roots):
        roots.append(scratch.resolve() / (f"{number}/{root.name}" if root.is_dir() else f"single/File{number}.mo"))
        for file in (file for file in source.files(root) if file in texts):
            copy = roots[-1] / file.relative_to(root)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(texts[file].encode())
            originals[str(copy)] = file
    entry = roots[-1]
    if entry.is_dir():  # rumoca loads only the packages that the file it is given mentions
        entry = scratch / "Entry.mo"
        names = f"{places.LIBRARY.name} {source.class_name}"
        entry.write_text(f"// {names}\nmodel TrackersimEntry end TrackersimEntry;", encoding="utf-8")
    elif source.needs:
        with entry.open("a", encoding="utf-8") as ending:
            ending.write("\n// " + " ".join(root.name for root in roots if root.is_dir()))
    try:
        with _no_cache(entry):
            model = rumoca.Session(roots=[str(root) for root in roots if root.is_dir()]).load(
                entry, model=source.class_name
            )
        data = json.loads(model.to_json("flat", pretty=False))
        files = {_source_id(copy): file for copy, file in originals.items()}
        if any(variable["source_span"]["source"] not in files for variable in data["variables"].values()):
            listed = model.to_dict("dae")["source_map"]["files"]  # slow, but right however it spells the paths
            paths = {key: str(Path(name).resolve()) for key, name, _ in listed}
            files = {key: originals[path] for key, path in paths.items() if path in originals}
    except (KeyboardInterrupt, SystemExit, RecursionError):
        raise
    except BaseException as error:  # a panic in rumoca is no Exception
        refuse_syntax_errors(texts)
        raise InputError(explain(source, error, texts, originals)) from None
    return data, files


def _source_id(path: str) -> int:
    """The number by which rumoca's spans name a file: the FNV-1a hash of its path."""
    number = 0xCBF29CE484222325
    for byte in os.fsencode(path.replace("\\", "/")):
        number = (number ^ byte) * 0x100000001B3 % 2**64
    return number


@contextmanager
def _no_cache(file: Path) -> Iterator[None]:
    """Keep rumoca from caching in the user's home, where every build would leave megabytes that are never read again.

    It has no setting for that. But it does without a cache whose folder cannot be made, as none can inside a file.
    """
    with _environment:
        usual = os.environ.get(_CACHE_HOME)
        os.environ[_CACHE_HOME] = str(file.resolve())
        try:
            yield
        finally:
            if usual is None:
                del os.environ[_CACHE_HOME]
            else:
                os.environ[_CACHE_HOME] = usual


def walk(node: Any) -> Iterator[Node]:
    """Every mapping in a piece of the flat model, outermost first, but for those that hold only a place or a name."""
    pending = [node]
    while pending:
        if type(node := pending.pop()) is dict:
            yield node
            for key, value in reversed(node.items()):
                if type(value) in (dict, list) and key not in _PLACES:
                    is_name = key == "component_ref" and not any(part["subs"] for part in value["parts"])
                    pending += () if is_name else (value,)
        elif type(node) is list:
            pending += reversed(node)


def first_span(node: Any) -> Node | None:
    """The first place in the source that a piece of the flat model mentions."""
    return next((part["span"] for part in walk(node) if part.get("span")), None)
