"""Failures stay within their case, and stored cases outlive whatever stops a run."""

import shutil
import signal
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import pandas as pd
import pytest

import trackersim
from study import toy as toys
from study.toy import DAY, gone, has_stored, launch, run, study_file, wait_for
from trackersim._parallel.worker import Worker
from trackersim._study.execution import runner, store

VERSION_1 = Path(__file__).with_name("version1")
SLOW = "parameters = {work = 0.01}\ngrid = {x1 = {from = 0, to = 1, count = 60}}"
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")


@pytest.mark.slow
def test_each_kind_of_failure_is_a_row_with_its_cause(toy, tmp_path):
    faults = [0, toys.ASSERT, toys.HANG, toys.PRINT, toys.SEGFAULT, 0, toys.EXIT]
    cases = [{"fault": fault, "x1": number / 2} for number, fault in enumerate(faults)]
    table = trackersim.sweep(toy, DAY, cases, jobs=1, time_limit=1, out=tmp_path)
    assert table["status"].tolist() == ["ok", "failed", "failed", "ok", "failed", "ok", "failed"]
    for row, cause in {1: "The toy broke", 2: "time limit of 1 s", 4: "crashed its worker", 6: "exit code 7"}.items():
        assert cause in table["error"][row]
    assert table["size_final"].dropna().tolist() == [0, 1.5, 2.5]
    assert trackersim.read_results(tmp_path)["error"].tolist() == table["error"].tolist()


def test_a_case_that_ran_out_of_time_is_tried_again_by_the_next_run(toy, tmp_path):
    for limit, status in ((0.02, "failed"), (60, "ok")):
        assert trackersim.sweep(toy, DAY, {"work": [0.4]}, time_limit=limit, out=tmp_path)["status"].item() == status


@pytest.mark.slow
def test_a_script_needs_no_main_guard(toy, tmp_path):
    """A thread, as a notebook has, makes the workers start afresh, the way that they do on macOS and Windows."""
    script = f"""
import threading, trackersim
print("once")
threading.Thread(target=threading.Event().wait, daemon=True).start()
print(trackersim.sweep({str(toy)!r}, {DAY!r}, {{"x1": [1, 2]}}, jobs=1)["size_final"].tolist())
"""
    process = launch("-", stdin=subprocess.PIPE, cwd=tmp_path)
    assert process.communicate(script)[0] == "once\n[1.0, 2.0]\n"


@pytest.mark.slow
@posix
def test_a_run_that_is_stopped_again_and_again_resumes_to_the_same_table(toy, tmp_path):
    study, out = study_file(tmp_path, toy, SLOW), tmp_path / "out"
    (scratch := tmp_path / "scratch").mkdir()
    stored = 0
    for ending, code in ((signal.SIGINT, 130), (signal.SIGKILL, -9)):
        process = launch(
            "-m", "trackersim", "run", study, "--out", out, "--jobs", 2,
            env={"TMPDIR": str(scratch)}, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )  # fmt: skip
        wait_for(lambda: has_stored(out))
        workers = process.children()
        process.send_signal(ending)
        assert "Traceback" not in process.communicate()[0] and process.wait() == code
        assert len(workers) == 2 and wait_for(lambda workers=workers: all(map(gone, workers)))
        before, stored = stored, len(trackersim.read_results(out))
        assert before < stored < 60
    assert f"{stored} from earlier runs" in run(study, "--out", out).output
    run(study, "--out", tmp_path / "whole")
    assert (out / "results.csv").read_bytes() == (tmp_path / "whole" / "results.csv").read_bytes()
    assert sorted(file.name for file in out.iterdir()) == [
        ".trackersim.json",
        "cases.sqlite",
        "report.html",
        "results.csv",
    ]
    assert not list(scratch.iterdir())


@pytest.mark.parametrize("start", ["", "worker.can_fork and worker.fork()"])
def test_a_worker_that_hangs_dies_with_its_parent(start):
    script = f"""
from functools import partial
from types import SimpleNamespace
from trackersim._parallel.worker import Worker
worker = Worker(SimpleNamespace(prepare=partial(partial, exec)))
{start}
worker.run("while True: pass", 1000)
"""
    process = launch("-c", script)
    worker = wait_for(lambda: next((child for child in process.children() if child.cpu_times().user > 0.2), None))
    process.kill()
    process.communicate()
    assert wait_for(lambda: gone(worker))


@posix
def test_a_case_whose_worker_is_killed_from_outside_gets_one_more_try(tmp_path):
    killed = "import os; os.kill(os.getpid(), 9)"
    mark = str(tmp_path / "mark")
    once = f"import os\nif not os.path.exists({mark!r}): os.mkdir({mark!r}); {killed}"
    with closing(Worker(SimpleNamespace(prepare=partial(partial, exec)))) as worker:
        assert worker.run(once, 1000) is None
        assert "SIGKILL" in worker.run(killed, 1000).cause


@posix
def test_a_full_disk_keeps_what_was_stored(toy, tmp_path):
    import resource

    grid, limits = {"x1": [n / 10 for n in range(40)]}, resource.getrlimit(resource.RLIMIT_FSIZE)
    whole = trackersim.sweep(toy, DAY, grid)
    resource.setrlimit(resource.RLIMIT_FSIZE, (120_000, limits[1]))
    try:
        with pytest.raises(trackersim.InputError, match="repeat the command to resume"):
            trackersim.sweep(toy, DAY, grid, out=tmp_path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert 0 < len(trackersim.read_results(tmp_path)) < 40
    pd.testing.assert_frame_equal(trackersim.sweep(toy, DAY, grid, out=tmp_path), whole, check_exact=True)


@pytest.mark.slow
def test_a_second_run_on_a_folder_waits_for_the_first(toy, tmp_path):
    study = study_file(tmp_path, toy, SLOW)
    first = launch("-m", "trackersim", "run", study, "--out", tmp_path)
    wait_for(lambda: has_stored(tmp_path))
    second = run(study, "--out", tmp_path)
    first.communicate()
    assert (first.wait(), second.exit_code) == (0, 0) and "60 from earlier runs" in second.output
    assert len(trackersim.read_results(tmp_path)) == len(pd.read_csv(tmp_path / "results.csv")) == 60


def test_a_change_is_never_answered_from_old_results_and_never_destroys_them(toy, tmp_path, monkeypatch):
    model = Path(shutil.copy(toy, tmp_path))

    def stored_after(weather=DAY, **options):
        trackersim.sweep(model, weather, {"x1": [1]}, out=tmp_path, **options)
        return len(trackersim.read_results(tmp_path))

    cloudy = {"source": DAY, "events": [{"kind": "cloud", "cover": 0.5}]}
    changes = [{}, {"weather": cloudy}, {"days": 0.2}, {"tolerance": 1e-6}, {"engine": "fmpy"}, {"inputs": {"dni": 1}}]
    changes += [{"outputs": "heat"}, {"parameters": {"x2": 1}}]
    assert [stored_after(**change) for change in changes] == list(range(1, 9))
    assert {stored_after(**change, time_limit=99, jobs=1) for change in changes} == {8}
    with zipfile.ZipFile(model, "a") as archive:
        archive.writestr("resources/table.txt", "another model")
    assert stored_after() == 9
    newer = runner.software() | {"sources_sha256": "other"}
    monkeypatch.setattr(runner, "software", lambda: newer)
    assert stored_after() == 10
    assert trackersim.read_results(tmp_path)[["fmu_sha256", "weather_sha256"]].nunique().tolist() == [2, 3]


def test_files_of_version_1_still_open(tmp_path):
    with closing(sqlite3.connect(tmp_path / store.NAME)) as database:
        database.executescript((VERSION_1 / "cases.sql").read_text())
    old = trackersim.read_results(tmp_path)
    assert sorted(old["stripThickness"]) == [0.002, 0.003] and set(old["trackersim"]) == {"0.1.0"}
    assert sorted(old["net_energy_kwh"].round(3)) == [0.561, 0.565]
    table = trackersim.run_study(VERSION_1 / "study.toml", tmp_path)
    assert table["stripThickness"].tolist() == [0.002, 0.003] and set(table["failed_checks"]) == {""}
    pd.testing.assert_frame_equal(trackersim.read_results(tmp_path)[:2][old.columns], old, check_dtype=False)


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("PRAGMA user_version = 3", "Upgrade trackersim"),
        ("CREATE TABLE mine (x)", "another program"),
        (None, "cannot be read"),
    ],
)
def test_a_store_that_cannot_be_used_is_left_as_it_is(toy, tmp_path, script, message):
    file = tmp_path / store.NAME
    if script:
        with closing(sqlite3.connect(file)) as database:
            database.executescript(script)
    else:
        file.write_bytes(b"damaged" * 1000)
    before = file.read_bytes()
    with pytest.raises(trackersim.InputError, match=message):
        trackersim.sweep(toy, DAY, {}, out=tmp_path)
    assert file.read_bytes() == before
