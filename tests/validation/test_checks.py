import dataclasses
import json
import math

import pytest
from click.testing import CliRunner

from trackersim import _validation
from trackersim._cli import main
from trackersim._validation.check import Paper

CHECKS = _validation.run_checks()


@pytest.mark.parametrize("check", CHECKS, ids=lambda check: f"{check.paper.split()[0]} {check.what}")
def test_figure(check):
    assert check.holds
    if check.published is not None and check.tolerance is not None and check.label != "calibrated":
        agrees = abs(check.ours - check.published) <= check.tolerance
        assert agrees == (check.label == "reproduced")


def test_no_figure_is_listed_twice():
    assert len({(check.paper, check.what) for check in CHECKS}) == len(CHECKS)


def test_a_difference_needs_a_reason():
    with pytest.raises(ValueError, match="needs a reason"):
        Paper("P").differs("x", 1, 2, 2, "m", 0.1, "")


@pytest.mark.parametrize(("ours", "holds"), [(1, True), (46, True), (46.1, False), (math.nan, False)])
def test_a_limit_is_one_sided(ours, holds):
    assert Paper("P").limit("x", 46, ours, "deg").holds == holds


@pytest.fixture
def validate(monkeypatch):
    def run(checks, *options):
        monkeypatch.setattr(_validation, "run_checks", lambda: checks)
        return CliRunner().invoke(main, ["validate", *options])

    return run


@pytest.mark.parametrize("options", [(), ("--markdown",)])
def test_tables_show_every_figure_and_reason(validate, options):
    result = validate(CHECKS, *options)
    text = " ".join(result.stdout.replace("-\n    ", "-").split())
    assert result.exit_code == 0
    assert [check.what for check in CHECKS if check.what not in text or check.reason not in text] == []


def test_json_holds_every_check(validate):
    report = json.loads(validate(CHECKS, "--json").stdout)
    assert report["holds"] is True
    assert report["checks"] == [dataclasses.asdict(check) | {"holds": True} for check in CHECKS]


@pytest.mark.parametrize("ours", [1.2, math.nan])
@pytest.mark.parametrize(("options", "sign"), [((), "DRIFTED"), (("--markdown",), "DRIFTED"), (("--json",), "false")])
def test_drift_exits_with_1(validate, ours, options, sign):
    result = validate([*CHECKS[:2], Paper("P").reproduced("x", 1, ours, "m", 0.1)], *options)
    assert (result.exit_code, type(result.exception)) == (1, SystemExit)
    assert sign in result.stdout


def test_one_format_at_a_time(validate):
    assert validate(CHECKS, "--json", "--markdown").exit_code == 2
