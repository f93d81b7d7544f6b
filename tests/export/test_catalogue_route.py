"""A model of the catalogue is flattened in a quicker way than a user's, and must come out the same."""

from trackersim._export import catalogue, embedded
from trackersim._export.embedded import frontend
from trackersim._export.source import find_source


def pytest_generate_tests(metafunc):
    metafunc.parametrize("name", catalogue() if metafunc.config.getoption("--whole-catalogue") else ["fixed-tilt"])


def test_one_pass_gives_the_fmu_of_two(name, tmp_path, monkeypatch):
    source = find_source(name)

    def texts(folder):
        ode, code = embedded.translate(source, tmp_path / folder)
        return code, embedded.model_description(ode, source, "shell.c")

    quick = texts("once")
    monkeypatch.setattr(frontend, "_flatten_once", frontend._flatten_twice)
    assert quick == texts("twice")
