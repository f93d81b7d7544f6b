"""`run_study`: run a study file, and write its report."""

import os
import pprint
import shlex
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from trackersim._api.design import design_table, run_design_study
from trackersim._common.errors import InputError
from trackersim._design import Ranking
from trackersim._report.study import write_study_files
from trackersim._study.results import StudyResults
from trackersim._study.spec.schema import parse, read_study
from trackersim._study.workflow import execute_study


def run_study(
    study: str | os.PathLike[str] | Mapping[str, Any],
    out: str | os.PathLike[str] | None = None,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    renew_references: bool = False,
    compiler: str | None = None,
) -> pd.DataFrame:
    """Run a study file, or a mapping with the same keys.

    Args:
        study: The path of a TOML file, or a mapping.
        out: The output folder. The study resumes from it, and writes the report and the tables there, as `trackersim
            run` does. By default nothing is written.
        jobs: The number of worker processes. The default is one for each core.
        scheduler: The address of a Dask scheduler, to run the cases on a cluster.
        renew_references: Whether to store this run's results as the references of the study's checks.
        compiler: "openmodelica" or "embedded". It replaces the study's own choice.

    Returns:
        A table with a row for each case, as from `sweep`. For a `[design]` study, it is the table that `design`
        returns.

    Raises:
        InputError: If the study cannot be used. A failed case or check raises nothing: see the columns `status` and
            `failed_checks`.

    Example:
        >>> import trackersim
        >>> study = {"model": "bimetal", "weather": "miami", "days": 2, "grid": {"blockMass": ["2 kg", "4 kg"]}}
        >>> trackersim.run_study(study)["status"].tolist()
        ['ok', 'ok']
    """
    if isinstance(study, Mapping):
        command = f"trackersim.run_study(study, {str(out)!r}{f', {compiler=}' if compiler else ''})"
    elif isinstance(study, str | os.PathLike):
        command = shlex.join(
            ["trackersim", "run", os.fspath(study), "--out", str(out), *(["--compiler", compiler] if compiler else [])]
        )
    else:
        raise InputError(f"The study must be the path of a file or a mapping, not {study!r:.80}.")
    results = run_and_report(
        study, out, command, jobs=jobs, scheduler=scheduler, renew_references=renew_references, compiler=compiler
    )
    return design_table(results) if isinstance(results, Ranking) else results.table(reported=True)


def run_and_report(
    source: str | os.PathLike[str] | Mapping[str, Any], out: str | os.PathLike[str] | None, command: str, **options: Any
) -> StudyResults | Ranking:
    """Run a study and write its files. `command` is how to repeat it, and `options` are those of `execute_study`."""
    if isinstance(source, Mapping):
        study, text, file = parse(source), f"study = {pprint.pformat(dict(source), sort_dicts=False)}", None
    else:
        (study, text), file = read_study(source), Path(source).absolute()
    study = study.with_compiler(options.pop("compiler"))
    if study.design:
        return run_design_study(study, file, out, command, jobs=options["jobs"], scheduler=options["scheduler"])
    with execute_study(study, file.parent if file else None, out=out, **options) as results:
        if out is not None:
            write_study_files(results, Path(out), text, command.replace(" --renew-references", ""), file)
        return results
