"""`trackersim design` for all mechanisms, on the wall clock, and how far its seeds agree."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
from measuring import Target

SEEDS = (0, 1, 2)


def measure(models: list[str]) -> Iterator[Target]:
    chosen = [f"--model={model}" for model in models if model != "trough"]
    if not chosen:
        return
    runs = [_design(chosen, seed) for seed in SEEDS]
    seconds, costs = [each for each, _ in runs[1:]], pd.concat([each for _, each in runs], axis=1)
    measured = f"{min(seconds):.0f} to {max(seconds):.0f} s for {len(costs) - 1} and the rack"
    yield Target("All mechanisms designed in about two minutes, once built", measured, max(seconds) < 130)
    spread = (costs.max(axis=1, skipna=False) / costs.min(axis=1) - 1).fillna(float("inf"))
    measured = f"{100 * spread.max():.1f} % at most, on `{spread.idxmax()}`; median {100 * spread.median():.1f} %"
    yield Target("Three seeds agree on each cost per kWh within 3 %", measured, bool(spread.max() <= 0.03))


def _design(models: list[str], seed: int) -> tuple[float, pd.Series]:
    """As `make demo`, with its report. The first call also fills the caches."""
    with tempfile.TemporaryDirectory() as out:
        options = ["--weather=miami", *models, f"--seed={seed}", "--jobs=2", f"--out={out}"]
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", "trackersim", "design", *options], capture_output=True, check=True)
        return time.perf_counter() - start, pd.read_csv(Path(out, "results.csv"), index_col="model")["cost_per_kwh"]
