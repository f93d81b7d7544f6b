"""A real Dask scheduler and two workers, all on the loopback address.

The clients are other processes too: one here would leave threads behind, and the later tests' workers could not fork.
"""

import json
import socket
from importlib.util import find_spec

import pandas as pd
import pytest

import trackersim
from study import toy as toys
from study.toy import DAY, gone, has_stored, launch, study_file, wait_for

pytestmark = pytest.mark.skipif(not find_spec("distributed"), reason="needs the cluster extra")
LOCAL = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
NAMES = ("one", "two")


@pytest.fixture
def cluster(tmp_path):
    """The scheduler's address, and the workers. Each has a cache of its own, as if on another machine."""
    processes, file = [], tmp_path / "scheduler.json"

    def start(name, *arguments):
        (home := tmp_path / name).mkdir()
        env = {"TRACKERSIM_CACHE": str(home), "TMPDIR": str(home)}
        with (home / "log").open("w") as log:
            processes.append(launch("-m", "dask", *arguments, *LOCAL, cwd=home, stdout=log, env=env))

    try:
        start("scheduler", "scheduler", "--port", 0, "--scheduler-file", file)
        address = json.loads(wait_for(lambda: file.exists() and file.read_text()))["address"]
        for name in NAMES:
            start(name, "worker", address, "--nthreads", 1, "--no-nanny")
        wait_for(lambda: all("Registered to" in (tmp_path / name / "log").read_text() for name in NAMES))
        yield address, processes[1:]
    finally:
        for process in reversed(processes):
            process.kill()
            process.wait()


@pytest.mark.slow
def test_a_study_outlives_a_worker_and_a_crash_and_leaves_the_cluster_clean(toy, tmp_path, cluster):
    address, (doomed, survivor) = cluster
    cases = [{"x1": n / 100, "work": 0.01} for n in range(150)]
    listed = "".join("[[cases]]\nx1 = {x1}\nwork = {work}\n".format(**case) for case in cases)
    study = study_file(tmp_path, toy, f"{listed}[[cases]]\nfault = {toys.SEGFAULT}")
    run = launch("-m", "trackersim", "run", study, "--out", tmp_path, "--scheduler", address)
    wait_for(lambda: has_stored(tmp_path) and all(list(tmp_path.glob(f"{name}/received/*/*.fmu")) for name in NAMES))
    orphans = doomed.children()
    doomed.kill()
    assert run.poll() is None and orphans
    assert "151 cases, 1 failed." in run.communicate()[0] and run.wait() == 1
    table = pd.read_csv(tmp_path / "results.csv")
    local = trackersim.sweep(toy, DAY, {"x1": table["x1"][:150]})
    pd.testing.assert_frame_equal(table[:150].filter(regex="_mean$"), local.filter(regex="_mean$"))
    assert "crashed its worker" in table["error"][150]
    assert all(map(gone, orphans)) and not survivor.children()

    # One case hangs past its limit, and the client is killed while the next does.
    study = study_file(tmp_path, toy, f"time_limit = 1\ngrid = {{fault = [{toys.HANG}], x1 = [0, 1, 2, 3]}}")
    run = launch("-m", "trackersim", "run", study, "--out", tmp_path / "hung", "--scheduler", address)
    (first,) = wait_for(survivor.children)
    wait_for(lambda: any(child != first and child.cpu_times().user > 0.2 for child in survivor.children()))
    run.kill()
    run.communicate()
    assert wait_for(lambda: not survivor.children()) and not gone(survivor)
    assert "time limit of 1 s" in trackersim.read_results(tmp_path / "hung")["error"][0]


@pytest.mark.slow
def test_a_scheduler_that_does_not_answer_is_bad_input(toy, tmp_path):
    impatient = (
        "from trackersim import _cli; from trackersim._study.execution import cluster; cluster._CONNECT_SECONDS = 0.2"
    )
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        options = ("--out", tmp_path / "out", "--scheduler", f"tcp://127.0.0.1:{deaf.getsockname()[1]}")
        run = launch("-c", f"{impatient}; _cli.main()", "run", study_file(tmp_path, toy, ""), *options)
        assert run.communicate()[0].startswith("Error: No Dask scheduler answers") and run.wait() == 2
    assert not (tmp_path / "out").exists()
