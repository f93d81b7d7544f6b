"""`trackersim design` with the request of `make demo`: its time against an earlier commit's, and its search."""

import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import pandas as pd
from measuring import MOST_MEGABYTES, Choice, Command, Figure, run_command

from trackersim._study.spec.schema import DesignSpec

REQUEST = ("--weather=miami", "--set=panelWidth=1.13", "--set=panelLength=1.72", "--set=panelMass=21", "--jobs=2")
SHARES = {"from an empty cache": 0.4, "once built": 0.6}  # the targets, of the earlier commit's time
SEEDS = (0, 1, 2)
LEADERS = 5  # the two fixed racks and the three best trackers


def measure_time(choice: Choice) -> Iterator[Figure]:
    ours = _cold_and_warm(choice, None)
    theirs = _cold_and_warm(choice, choice.earlier) if choice.earlier else [None, None]
    for (state, most), now, before in zip(SHARES.items(), ours, theirs, strict=True):
        what, target = f"`make demo` {state}", f"at most {most} of the time of commit f3557c8"
        if before is None:
            yield Figure(what, f"{now.seconds:.0f} s", f"{target}; give a checkout of it with --earlier")
            continue
        share = now.seconds / before.seconds
        measured = f"{now.seconds:.0f} s, or {share:.2f} of the earlier commit's {before.seconds:.0f} s"
        yield Figure(what, measured, target, share <= most)
    megabytes = max(size for run in ours for size in run.workers)
    target = f"under {MOST_MEGABYTES} MB"
    yield Figure("Its largest worker, builds included", f"{megabytes:.0f} MB", target, megabytes < MOST_MEGABYTES)


def measure_search(choice: Choice) -> Iterator[Figure]:
    costs = pd.concat([_design(choice, [f"--seed={seed}"], _without_omc())[1] for seed in SEEDS], axis=1)
    longer = _design(choice, [f"--budget={4 * DesignSpec().budget}"], _without_omc())[1]
    leaders = longer.nsmallest(LEADERS).index
    excess = (costs.loc[leaders].max(axis=1, skipna=False) / longer[leaders] - 1).fillna(float("inf"))
    what = f"The cost of the {LEADERS} leaders above that with four times the budget, by the worst of three seeds"
    measured = ", ".join(f"`{model}` {100 * share:+.1f} %" for model, share in excess.items())
    yield Figure(what, measured, "at most 1 %", bool(excess.max() <= 0.01))
    spread = (costs.max(axis=1, skipna=False) / costs.min(axis=1) - 1).fillna(float("inf"))
    measured = f"{100 * spread.max():.1f} % at most, on `{spread.idxmax()}`; median {100 * spread.median():.1f} %"
    yield Figure("The spread of a mechanism's cost per kWh over three seeds", measured)


def _cold_and_warm(choice: Choice, checkout: Path | None) -> list[Command]:
    with tempfile.TemporaryDirectory() as cache:
        environment = _without_omc() | {"TRACKERSIM_CACHE": cache}
        if checkout:
            environment["PYTHONPATH"] = str(checkout.resolve() / "python")
        return [_design(choice, [], environment)[0] for _ in SHARES]


def _design(choice: Choice, options: Sequence[str], environment: Mapping[str, str]) -> tuple[Command, pd.Series]:
    """Run the command with its report, and return each mechanism's cost per kWh."""
    models = [] if choice.is_all else [f"--model={model}" for model in choice.models]
    with tempfile.TemporaryDirectory() as out:
        run = run_command(["design", *REQUEST, *models, *options, f"--out={out}"], environment)
        return run, pd.read_csv(Path(out, "results.csv"), index_col="model")["cost_per_kwh"]


def _without_omc() -> dict[str, str]:
    """With omc, this commit would confirm its winner, and commit f3557c8 would try to export every model."""
    folders = [folder for folder in os.get_exec_path() if not shutil.which("omc", path=folder)]
    environment = {name: value for name, value in os.environ.items() if name != "OPENMODELICAHOME"}
    environment["PATH"] = os.pathsep.join(folders)
    assert shutil.which("cc", path=environment["PATH"]), "omc is beside the C compiler, so it cannot be hidden"
    return environment
