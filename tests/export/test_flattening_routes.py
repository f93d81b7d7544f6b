"""Most models are flattened once, from a simplified text. They must come out as they do from the text as written."""

import pytest

from export.lowered import lowered, model
from trackersim import InputError
from trackersim._common import places
from trackersim._export import catalogue, embedded
from trackersim._export.embedded import frontend
from trackersim._export.embedded.finals import are_finals_plain
from trackersim._export.embedded.rewriting import with_numbered_parts
from trackersim._export.embedded.survey import survey
from trackersim._export.source import find_source

PART = "model P parameter Real a=1; parameter Real b=2; final parameter Real c=3, d=4; Real y=a+b+c+d; end P; "
HOLDER = PART + "model H P p(final a=5); end H; model E extends P(final b=6); end E; "


def pytest_generate_tests(metafunc):
    if "name" in metafunc.fixturenames:
        sample = ["accumulator", pytest.param("linear-actuator", marks=pytest.mark.slow)]
        metafunc.parametrize("name", catalogue() if metafunc.config.getoption("--whole-catalogue") else sample)


def as_written(monkeypatch):
    monkeypatch.setattr(frontend, "are_finals_plain", lambda *_: False)
    monkeypatch.setattr(frontend, "with_numbered_parts", dict)
    monkeypatch.setattr(frontend, "plain_parameters", lambda _: [])


def fmu_texts(name, folder):
    source = find_source(name)
    ode, code = embedded.translate(source, folder)
    return code, embedded.model_description(ode, source, "shell.c")


def test_a_model_of_the_catalogue_gives_the_same_fmu(name, tmp_path, monkeypatch):
    quick = fmu_texts(name, tmp_path / "once")
    assert [folder.name for folder in (tmp_path / "once").iterdir()] == ["quick"]
    as_written(monkeypatch)
    assert quick == fmu_texts(name, tmp_path / "twice")


@pytest.mark.parametrize(
    "addition",
    [
        "Real z = time if volume > 1e-6;",
        "Real z = time if volume > 1;",
        "output Real z; equation if volume > 1e-6 then z = time; else z = 2*time; end if;",
        "output Real z[integer(2 + volume)] = fill(time, integer(2 + volume));",
        "output Real z(start=volume, fixed=true); equation der(z) = 1;",
    ],
)
def test_a_model_whose_structure_follows_one_of_our_parameters_gives_the_same_fmu(addition, tmp_path, monkeypatch):
    file = tmp_path / "M.mo"
    file.write_text(f"model M extends SolarTrackers.Standalone.Accumulator; {addition} end M;")
    quick = fmu_texts(file, tmp_path / "once")
    as_written(monkeypatch)
    assert quick == fmu_texts(file, tmp_path / "twice")


@pytest.mark.parametrize(
    ("declarations", "settable"),
    [
        ("P p;", "p.a p.b"),
        ("H h;", "h.p.b"),
        ("E e(a=7);", "e.a"),
        ("P p(final a(min=0));", None),
        ("P p(final a(min=0)=8);", "p.b"),
        ("P p[2](each final a=8);", "p[1].b p[2].b"),
        ("final model F end F; parameter Real k=1; Real z=k;", "k"),
        ("final P p;", None),
        ("model F extends H(p(final b=8)); end F; F f;", ""),
    ],
)
def test_the_same_parameters_can_be_set(declarations, settable, monkeypatch):
    def names():
        return sorted(parameter.name for parameter in lowered(model(HOLDER + declarations)).parameters)

    quick = names()
    assert settable is None or quick == settable.split()
    as_written(monkeypatch)
    assert quick == names()


@pytest.mark.parametrize(
    "declarations",
    [
        "P p(c=1);",
        "P p(d=1);",
        "E e(b=1);",
        "H h(p(a=1));",
        "model F extends E(b=1); end F; F f;",
        'type T = Real(final unit="m"); parameter T t(unit="mm")=1;',
    ],
)
def test_a_modifier_of_what_is_final_is_seen_in_the_text(declarations, tmp_path):
    texts = {tmp_path / "M.mo": f"model M {HOLDER}{declarations} end M;"}
    assert not are_finals_plain(texts, survey("M", texts))


def test_a_modifier_of_what_is_final_is_refused():
    with pytest.raises(InputError, match="final"):
        lowered(model(HOLDER + "E e(b=1);"))


@pytest.mark.parametrize(
    ("modifier", "is_numbered"),
    [
        ("item=Parts.Item.steel, wall=0.001", True),
        ("final item = SolarTrackers.Parts.Item.steel", True),
        ("item=Parts.Carrier.rack", False),
        ("item=3", False),
        ("item=Parts.Item.steel + 1", False),
        ("item=Parts.Item.unobtainium", False),
        ("count=Parts.Item.steel", False),
    ],
)
def test_an_item_becomes_a_number_only_where_no_fault_can_hide(modifier, is_numbered, tmp_path):
    home, own = places.LIBRARY / "Parts" / "Item.mo", tmp_path / "M.mo"
    texts = {home: home.read_text(encoding="utf-8"), own: f"model M Parts.Tube tube({modifier}); end M;"}
    assert (with_numbered_parts(texts) != texts) == is_numbered
