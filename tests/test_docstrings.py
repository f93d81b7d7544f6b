"""Each public function and class documents its arguments, result and errors, and has an example that runs."""

import doctest
import inspect
import re
import warnings

import pytest
from matplotlib import pyplot

from website.api_pages import MODULES, public_objects

NEVER_RAISE = {"trackersim.Result.plot", "trackersim.Weather.describe"}


def public_callables():
    for module in MODULES:
        for name, value in public_objects(module).items():
            yield f"{module}.{name}", value
            members = inspect.getmembers(value, inspect.isfunction) if inspect.isclass(value) else []
            yield from ((f"{module}.{name}.{each}", method) for each, method in members if not each.startswith("_"))


PUBLIC = dict(public_callables())
each_public_name = pytest.mark.parametrize("name", PUBLIC)


def sections(name):
    return dict(re.findall(r"^([A-Z][\w ]+):\n((?:    .*\n?)+)", inspect.getdoc(PUBLIC[name]), re.MULTILINE))


def entries(section):
    return re.findall(r"^    \**(\w+): ", section, re.MULTILINE)


@each_public_name
def test_it_documents_its_arguments_result_and_errors(name):
    value, found = PUBLIC[name], sections(name)
    if inspect.isclass(value) and issubclass(value, Exception):
        return
    arguments = [each for each in inspect.signature(value).parameters if each != "self"]
    public = [each for each in arguments if not each.startswith("_")]
    if public != arguments:  # a class that only trackersim makes
        assert entries(found["Attributes"]) == public
        return
    assert entries(found.get("Args", "")) == arguments
    assert inspect.isclass(value) or "Returns" in found
    assert name in NEVER_RAISE or entries(found["Raises"])


@pytest.mark.slow
@each_public_name
def test_its_example_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    value = PUBLIC[name]
    names = {value.__name__: value}
    example = doctest.DocTestParser().get_doctest(inspect.getdoc(value), names, name, None, None)
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example)
    pyplot.close("all")
    assert attempted
    assert not failed
