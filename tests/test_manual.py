"""Every snippet in the README and the docs runs, every link leads somewhere, and what is generated is current."""

import pkgutil
import re
import runpy
import shlex
import shutil
import warnings

import pytest
from click.testing import CliRunner
from matplotlib import pyplot

import manual
from modelica_source.library import Library
from trackersim._cli import main
from trackersim._design import requirements, workflow
from trackersim._design.selection import select_design
from trackersim._study.spec.setups import list_models

ROOT, PAGES = manual.ROOT, manual.PAGES
BLOCK = re.compile(r'^```(\w*)(?: title="([^"]+)")?\n(.*?)^```', re.DOTALL | re.MULTILINE)
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)


def run_command(words):
    """`make` is followed to the trackersim commands of its target; the others, the tests among them, must exist."""
    if words[0] == "make":
        recipe = re.search(rf"^{words[1]}:.*\n((?:\t.*\n)+)", (ROOT / "Makefile").read_text(), re.MULTILINE)[1]
        for line in re.findall(r"\$\(BIN\)/(trackersim .*)", recipe):
            run_command(shlex.split(line))
    elif words[0] == "python":
        runpy.run_path(words[1], run_name="__main__")
    else:
        assert words[0] == "trackersim"
        result = CliRunner().invoke(main, words[1:], catch_exceptions=False)
        assert result.exit_code == 0, f"{words}: {result.output}"


def apply_diff(diff, file):
    before, after = ("".join(line[1:] for line in diff.splitlines(True) if line[0] != sign) for sign in "+-")
    text = file.read_text(encoding="utf-8")
    assert text.count(before) == 1, before
    file.write_text(text.replace(before, after), encoding="utf-8")


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "studies", tmp_path / "studies")
    monkeypatch.chdir(tmp_path)
    # A whole design takes minutes. The rack and one tracker, with the least search, go the same way.
    monkeypatch.setattr(requirements, "list_models", lambda study: dict(list(list_models(study).items())[:2]))
    monkeypatch.setattr(workflow, "select_design", lambda mechanism, _, *rest: select_design(mechanism, 10, *rest))
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        yield tmp_path
    pyplot.close("all")


@pytest.mark.slow
@each_page
def test_snippets_run(page, scratch):
    names = {}
    for language, title, code in BLOCK.findall(page.read_text(encoding="utf-8")):
        assert language, "name each block's language, or call it text"
        if language == "diff":
            apply_diff(code, scratch / title)
        elif title:
            (scratch / title).parent.mkdir(parents=True, exist_ok=True)
            (scratch / title).write_text(code, encoding="utf-8")
        elif language == "python":
            exec(compile(code, page.name, "exec"), names)
        elif language == "sh":
            for words in filter(
                None, (shlex.split(line, comments=True) for line in code.replace("\\\n", "").splitlines())
            ):
                run_command(words)


@each_page
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(
        r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", BLOCK.sub("", page.read_text(encoding="utf-8"))
    ):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_papers_table_names_only_what_exists():
    text = (manual.DOCS / "papers.md").read_text(encoding="utf-8")
    links = re.findall(r"\[([\w.]+)\]\(\.\./(modelica/.*?)\)", text)
    functions = re.findall(r"`trackersim\.([\w.]+)`", text)
    assert links and functions
    classes = Library().classes
    assert [name for name, file in links if classes[f"SolarTrackers.{name}"].file != ROOT / file] == []
    assert all(callable(pkgutil.resolve_name(f"trackersim.{name}")) for name in functions)


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in manual.DOCS.glob("*.md") if f"(docs/{page.name})" not in readme] == []


@pytest.mark.parametrize("name", ["models", "parameters", "api", "gallery", "library"])
def test_what_comes_from_the_source_is_current(name):
    parts = [
        part[3] for page in PAGES for part in manual.PART.finditer(page.read_text(encoding="utf-8")) if part[2] == name
    ]
    assert parts == [manual.PARTS[name]()], "run 'make docs'"
