import os
from pathlib import Path

import matplotlib
import pytest
from hypothesis import settings

# The tests keep their own cache, and use the compiler that every machine has unless they name the other.
os.environ["TRACKERSIM_CACHE"] = str(Path(__file__).parents[1] / ".pytest_cache" / "trackersim")
os.environ["TRACKERSIM_COMPILER"] = "embedded"
matplotlib.use("Agg")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption(
        "--whole-catalogue",
        action="store_true",
        help="compare the compilers' routes on every model over a year, instead of a few over a week",
    )


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    """A test with the marker fails without omc. From the other tests omc is hidden, so they run alike everywhere."""
    from trackersim._export import openmodelica

    if item.get_closest_marker("openmodelica") is None:
        openmodelica.find_omc = lambda: None
        return
    openmodelica.find_omc = openmodelica.installation.find_omc
    if not openmodelica.find_omc():
        pytest.fail("OpenModelica's omc was not found. Run 'make setup', or put omc on the PATH.", pytrace=False)


@pytest.fixture(scope="session", autouse=True)
def shared_builds():
    """In a parallel run each worker first builds its share of the catalogue, or they would wait for the same model."""
    from trackersim._export import build, catalogue

    if workers := int(os.environ.get("PYTEST_XDIST_WORKER_COUNT", 0)):
        for model in list(catalogue())[int(os.environ["PYTEST_XDIST_WORKER"].removeprefix("gw")) :: workers]:
            build(model)
