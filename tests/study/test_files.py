"""Study files, their checks and their reports, through the command line."""

import html
import re
from pathlib import Path
from xml.etree import ElementTree

import pandas as pd
import pytest

import trackersim
from study.toy import ASSERT, DAY, run, study_file
from trackersim._export import catalogue
from trackersim._study.spec.schema import read_study
from trackersim._study.spec.setups import list_models

STUDIES = Path(__file__).parents[2] / "studies"
REFERENCE = '[[checks]]\nreference = "references"\nsignals = "heat"\n'


def page(folder):
    """The report's words, and the titles of its plots."""
    text = (folder / "report.html").read_text(encoding="utf-8")
    assert not re.search(r'<script|<link|(src|href)="(?!data:|#)', text)
    return html.unescape(re.sub(r"<[^>]*>", "", text)), re.findall(r'<img alt="([^"]*)"', text)


def test_the_report_leads_with_the_design_to_build_and_says_what_it_passed_over(tmp_path):
    (tmp_path / "s.toml").write_text(f"""version = 1
        model = "bimetal"
        weather = "{DAY}"
        grid = {{ efficiency = [0.1, 0.2, 0.3], steelYield = ["5 MPa", "250 MPa"] }}
        constraints.net_energy_kwh.max = "700 Wh"
        """)
    done = run(tmp_path / "s.toml", "--out", tmp_path)
    assert done.exit_code == 0 and "\r" not in done.output and "\x1b" not in done.output
    words, plots = page(tmp_path)
    answer = "Best design: efficiency = 0.2, steelYield = 250 MPa."
    assert done.stdout.startswith(answer)
    order = [answer, "Passed over: efficiency = 0.3", "horizontal panel,", "counterweightMass", "Repairs", "To repeat"]
    assert [words.index(text) for text in order] == sorted(words.index(text) for text in order)
    assert plots == [
        "Angle on typical days",
        "Tracking error by day and hour",
        "Energy against the baselines",
        "Margins in wind",
        "The sweep",
    ]
    assert not (tmp_path / "junit.xml").exists()


@pytest.mark.parametrize(
    ("body", "plot", "sentence"),
    [
        (
            "maximise = 'size_max'\nparameters.warnAbove = 1\ngrid.x1 = [0, 1, 2]",
            "Against each parameter",
            "It has a warning: The toy yields.",
        ),
        ("minimise = 'bowl_max'\noptimise = {budget = 20, ranges.x1 = [0, 2]}", "The search", "lowest bowl_max"),
        (
            "minimise = ['bowl_max', 'size_max']\nsample = {count = 9, ranges.x1 = [0, 2]}",
            "Pareto front",
            "on the Pareto front",
        ),
        (
            "sensitivity = {of = 'size_max', count = 8, ranges = {x1 = [0, 2], x3 = [0, 2]}}",
            "What matters",
            "x1 matters most",
        ),
        ("tolerances = {of = 'size_max', count = 9, parts.x1 = 0.1}", "The spread", "in 90 % of the builds"),
        (
            "maximise = 'size_max'\nconstraints.size_max.min = 9\ngrid.x1 = [0, 1]",
            "Against each parameter",
            "No design meets",
        ),
    ],
)
def test_each_kind_of_study_has_its_plot(toy, tmp_path, body, plot, sentence):
    assert run(study_file(tmp_path, toy, "outputs = ['size', 'bowl']\n" + body), "--out", tmp_path).exit_code == 0
    words, plots = page(tmp_path)
    assert plot in plots and sentence in words


def test_names_from_users_stay_text(toy, tmp_path):
    name = '=1+1 <script>"$\\frac{$'
    study = {
        "title": name,
        "model": {"source": toy, "name": name},
        "weather": [DAY, {"source": DAY, "name": "@" + name}],
        "grid": {"status": ["-" + name], "fault": [0, ASSERT]},
        "checks": [{"value": "size_final", "max": 1}, {"reference": tmp_path / "kept", "tolerance": 0}],
    }
    table = trackersim.run_study(study, tmp_path, renew_references=True)
    assert table["status"].tolist() == ["ok", "failed"] * 2 and set(table["parameter.status"]) == {"-" + name}
    cells = pd.read_csv(tmp_path / "results.csv").loc[3, ["model", "weather", "parameter.status"]]
    assert cells.tolist() == [f"'{name}", f"'@{name}", f"'-{name}"]
    assert name in page(tmp_path)[0] and "The toy broke <here>" in page(tmp_path)[0]
    suite = ElementTree.parse(tmp_path / "junit.xml").find("testsuite")
    assert (suite.get("name"), suite.get("errors"), suite.get("failures")) == (name, "2", "0")
    assert len(list((tmp_path / "kept").iterdir())) == 2


def test_a_limit_or_a_failed_case_fails_the_run(toy, tmp_path):
    check = "[[checks]]\nvalue = 'size_final'\nmax = '150 cm'"
    assert run(study_file(tmp_path, toy, f"grid.x1 = [1]\n{check}"), "--out", tmp_path).exit_code == 0
    done = run(study_file(tmp_path, toy, f"grid.x1 = [1, 2]\n{check}"), "--out", tmp_path)
    assert done.exit_code == 1 and "FAILED x1 = 2: size_final at most 1.5 m: size_final is 2 m." in done.output
    tests = ElementTree.parse(tmp_path / "junit.xml").iter("testcase")
    assert [test.find("failure") is not None for test in tests] == [False, False, False, True]
    assert run(study_file(tmp_path, toy, f"grid.fault = [{ASSERT}]"), "--out", tmp_path).exit_code == 1


def test_references_are_renewed_on_request_and_hold_a_signal_within_its_band(toy, tmp_path):
    def failed(x1, tolerances, **options):
        study = study_file(tmp_path, toy, f"parameters.x1 = {x1}\n{REFERENCE}{tolerances}")
        return bool(trackersim.run_study(study, **options)["failed_checks"].item())

    assert failed(0, "tolerance = 0") and not (tmp_path / "references").exists()
    assert not failed(0, "tolerance = 0", renew_references=True) and not failed(0, "tolerance = 0")
    # The signal is up to 1200 W, and x1 = 0.01 adds 1 % to it.
    assert not failed(0.01, "tolerance = '0.0121 kW'") and failed(0.01, "tolerance = 11.9")
    assert not failed(0.01, "relative_tolerance = '1.2 %'") and failed(0.01, "relative_tolerance = 0.009")
    done = run(tmp_path / "study.toml", "--out", tmp_path)
    assert (
        done.exit_code == 1
        and "leaves its tolerance band" in done.output
        and "Off its reference" in page(tmp_path)[1][0]
    )
    assert run(tmp_path / "study.toml", "--out", tmp_path, "--renew-references").exit_code == 0
    assert failed(0, "tolerance = 1")


def test_a_time_tolerance_lets_a_signal_come_early(toy, tmp_path):
    def failed(lag, **options):
        study = study_file(tmp_path, toy, f"{REFERENCE}tolerance = 1\ntime_tolerance = {lag}")
        return bool(trackersim.run_study(study, **options)["failed_checks"].item())

    failed(0, renew_references=True)
    (file,) = (tmp_path / "references").iterdir()
    table = pd.read_csv(file)
    table.assign(heat=[*table["heat"][:1], *table["heat"][:-2], *table["heat"][-1:]]).to_csv(
        file, index=False
    )  # a sample late
    step = table["time_s"].diff().max()
    assert failed(step / 10) and not failed(step)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("[gird]\nx1 = [1]", "Unknown key 'gird'. Did you mean 'grid'?"),
        ("[optimize]", "Did you mean 'optimise'?"),
        ("[sample]\ncuont = 3", "In sample: Unknown key 'cuont'. Did you mean 'count'?"),
        ("[sample]\ncount = 3", "sample.ranges is missing"),
        ("[sample]\ncount = 2.5\nranges.x1 = [0, 1]", "sample.count = 2.5"),
        ("[sample]\ncount = 3\nranges.x1 = [1, 0]", "lower value first"),
        ("[sample]\ncount = 3\nranges.x1 = [0, 1]\ndays = 2", "move it above the first [table]"),
        ("[grid]\nx1 = [1]\ndays = 2", "above the first [table]"),
        ("[sample]\ncount = 999999999999\nranges.x1 = [0, 1]", "over the limit"),
        ("grid.x1 = {from = 0, to = 1, cont = 3}", "Did you mean 'count'?"),
        ("grid.x1 = [0, 5]", "x1 = 5 is out of bounds"),
        ("grid.x1 = [nan]", "not a finite number"),
        ("grid.x1 = [1]\ncases = [{x1 = 2}]", "varied twice"),
        ("grid.x1 = [1]\noptimise.ranges.x2 = [0, 1]", "do not go together"),
        ("optimise.ranges.x2 = [0, 1]", "no objective"),
        ("sensitivity = {count = 100, ranges = {x1 = [0, 1], x2 = [0, 1]}}", "64 or 128"),
        ("tolerances = {of = 'size_max', parts.x1 = '5 %'}", "not a share of 0"),
        ("calibrate = {measured = 'none.csv', ranges.x1 = [0, 1]}", "does not exist"),
        ("[[checks]]\nvalue = 'size_finale'\nmin = 0", "Did you mean 'size_final'?"),
        ("[[checks]]\nvalue = 'size_final'", "Give a min"),
        ("[[checks]]\nreference = 'r'\nsignals = 'haet'\ntolerance = 1", "Did you mean 'heat'?"),
        ("[checks]\nvalue = 'size_final'", "[[checks]]"),
        ("parameters.work = 2 ms", 'in quotes: "0.8 mm"'),
        ("title = “Mine”", "curly"),
        ("[[checks]]\nvalue = 'size_final'\nreference = 'r'", "Give a tolerance"),
        ("[[checks]]\nvalue = 'size_final'\ntolerance = 1", "or a reference with its tolerance"),
        ("[[checks]]\nvalue = 'size_max'\nreference = 'r'\ntolerance = 1\nsignals = 'heat'", "does not go with value"),
        ("timeseries = 'yes'", "true or false"),
        ("interval = '2 m'", "wrong unit"),
        pytest.param("a" + ".a" * 40_000 + " = 1", "more than 32 dotted parts", id="long key"),
        pytest.param("[a" + " . \"a#\" .'b'" * 20_000 + "]", "more than 32 dotted parts", id="long quoted key"),
        pytest.param(f"title = '{'a.' * 99}' # {'a.' * 99}\n[gird]", "Unknown key 'gird'", id="dots in text"),
        pytest.param("#" * 6_000_000, "larger than the limit", id="vast"),
    ],
)
def test_a_bad_study_gets_one_message_and_leaves_earlier_results(toy, tmp_path, body, message):
    (out := tmp_path / "out").mkdir()
    (out / "results.csv").write_text("earlier")
    done = run(study_file(tmp_path, toy, body), "--out", out)
    assert done.exit_code == 2 and message in done.output and done.output.count("\n") == 1
    assert [file.read_text() for file in out.iterdir()] == ["earlier"]


@pytest.mark.parametrize(("first", "message"), [("", "Put version = 1"), ("version = 2\nnovel = 1", "Upgrade")])
def test_a_study_states_a_version_that_we_know(tmp_path, first, message):
    (tmp_path / "s.toml").write_text(f"{first}\nmodel = 'bimetal'\nweather = '{DAY}'")
    with pytest.raises(trackersim.InputError, match=message):
        trackersim.run_study(tmp_path / "s.toml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_study_saved_on_windows_reads_the_same(toy, tmp_path, encoding):
    study = study_file(tmp_path, toy, 'grid.work\xa0=\xa0["1 µs"]\n')
    study.write_bytes(study.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert trackersim.run_study(study)["work"].tolist() == [1e-6]


@pytest.mark.parametrize("name", ["sweep", "optimise", "pareto", "sensitivity", "tolerances"])
def test_the_examples_run(name):
    study = read_study(STUDIES / f"{name}.toml")[0].model_dump(exclude_unset=True) | {
        "weather": DAY,
        "start": None,
        "days": None,
    }
    for kind, smaller in {"optimise": {"budget": 10}, "sensitivity": {"count": 8}, "tolerances": {"count": 4}}.items():
        study.get(kind, {}).update(smaller)
    assert set(trackersim.run_study(study)["status"]) == {"ok"}


def test_the_ci_study_covers_the_catalogue():
    assert list(list_models(read_study(STUDIES / "ci.toml")[0])) == list(catalogue())
