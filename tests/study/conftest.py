import psutil
import pytest

from study import toy as toys


@pytest.fixture(scope="session")
def toy(tmp_path_factory):
    return toys.make(tmp_path_factory.mktemp("toy"))


@pytest.fixture(autouse=True)
def no_process_is_left():
    before = set(psutil.Process().children())
    yield
    left = set(psutil.Process().children()) - before
    for process in left:
        process.kill()
    assert not left
