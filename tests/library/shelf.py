"""The library, read once for all the tests here."""

import pytest

from modelica_source.library import SOLAR_TRACKERS, Library
from modelica_source.scopes import Scope

LIBRARY = Library()
TOP_FILE = SOLAR_TRACKERS / "package.mo"
MODELS = [item for item in LIBRARY.classes.values() if item.kind in ("model", "block")]
COMPLETE_MODELS = [model for model in MODELS if "partial" not in model.prefixes]
EXAMPLES = [model for model in COMPLETE_MODELS if model.within == "SolarTrackers.Examples"]
COMPONENT_EXAMPLES = [
    model
    for model in COMPLETE_MODELS
    if model.within == "SolarTrackers.Examples.Components" and model.annotation.get("experiment.StopTime")
]
each_example = pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)


def tracker_of(example):
    return LIBRARY.resolve(example.extends[0][1].children["tracker"].redeclared, example)


def documentation(definition):
    return definition.annotation.get("Documentation.info", "")


def dialog_parameters(scope):
    """The parameters that a user of the class can change."""
    fixed = {
        setting.path[0]
        for base in LIBRARY.lineage(scope.definition)
        for setting in Scope(LIBRARY, base).settings
        if len(setting.path) == 1 and "final" in setting.modifier.prefixes and not setting.attribute
    }
    return [
        part
        for part in LIBRARY.components(scope.definition).values()
        if "parameter" in part.prefixes and not (part.protected or "final" in part.prefixes or part in fixed)
    ]


def expect_none(check, classes=None):
    """Fail with everything that `check` says about the classes, by default all of them."""
    chosen = LIBRARY.classes.values() if classes is None else classes
    problems = [f"{item.full_name}: {problem}" for item in chosen for problem in check(Scope(LIBRARY, item))]
    assert chosen
    assert not problems, "\n".join(["", *problems])


def with_model(folder, text):
    """The inside of a model written to a file, beside the library."""
    file = folder / "Trial.mo"
    file.write_text(text, encoding="utf-8")
    library = Library(file)
    library.classes |= LIBRARY.classes
    return Scope(library, library.files[file.resolve()])
