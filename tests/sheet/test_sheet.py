"""The build sheet of a run: its bill, its positions, its steps, its DXF, and the ways to ask for it."""

import html
import io
import math
import re
from dataclasses import replace
from functools import cache

import ezdxf
import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner

import trackersim
from support import TRACKERS, simulator
from trackersim._cli import main
from trackersim._drawing import Machine
from trackersim._drawing.measures import Units
from trackersim._economics.cost_model import CostModel
from trackersim._model.texts import Text
from trackersim._sheet import price_run
from trackersim._sheet.bill import bill_of_materials
from trackersim._sheet.clear_day import clear_days
from trackersim._sheet.positions import bodies, pins
from trackersim._sheet.steps import setup_steps
from trackersim.applications import Battery

COLUMNS = ["item", "description", "quantity", "section", "length_mm", "mass_kg", "cost", "basis"]


@cache
def run(model, days=1, **design):
    return simulator(model, "miami", "04-01", days).run(design)


def read(files):
    """The words of the page, the bill and the drawing."""
    page, bill, drawing = files.values()
    words = html.unescape(re.sub(r"<style.*?</style>|<[^>]*>", " ", page, flags=re.DOTALL))
    return " ".join(words.split()), pd.read_csv(io.StringIO(bill)), ezdxf.read(io.StringIO(drawing))


def bill(result):
    lines = bill_of_materials(Machine(result._assembly), price_run(result, None), Units())
    return pd.read_csv(io.StringIO(lines.csv()))


@pytest.mark.parametrize("model", [*TRACKERS, "fixed-tilt"])
def test_each_bill_sums_to_the_cost_and_to_the_moving_mass(model):
    result, table = run(model), bill(run(model))
    parts = [(part.item, part.quantity) for part in simulator(model, "miami", "04-01", 1).inspect({}).parts]
    costs = CostModel(price_run(result, None).prices).costs(parts, 0, tracks=True)
    assert list(table.columns[:8]) == COLUMNS
    assert table["cost"].sum() == pytest.approx(costs.mechanism)
    assert table["moving_mass_kg"].sum() == pytest.approx(result.summary["moving_mass_kg"])
    assert "other moving mass" not in " ".join(table["description"])


def test_posts_on_a_slope_have_a_cut_length_each_and_their_masses_follow_from_the_section():
    result = run("panel-body", modulesAlong=5, axisTilt="8 deg", axisHeight=1.8)
    posts = bill(result).query("description == 'post'")
    (spacing,) = (each.spacing[1] for each in result._assembly.components if each.part.what == "post")
    assert len(posts) > 1 and posts["item"].nunique() == 1 and (posts["quantity"] == 1).all()
    assert np.diff(posts["length_mm"]) == pytest.approx(1000 * spacing * math.tan(math.radians(8)), abs=0.2)
    diameter, wall = map(float, re.fullmatch(r"steel round tube Ø(.+) × (.+) mm", posts["section"].iloc[0]).groups())
    area = math.pi * (diameter - wall) * wall
    assert posts["mass_kg"].to_numpy() == pytest.approx(7850e-9 * area * posts["length_mm"], rel=0.002)


def test_the_equipment_of_an_application_is_listed_apart_from_the_parts():
    result = simulator("fixed-tilt", "miami", "04-01", 1, application=Battery("1 kWh/d", "4 kWh")).run()
    table = bill(result).set_index("description")
    assert table.loc["battery: nominal capacity", "equipment_cost"] == 20 + 4 * 200
    assert table["cost"].sum() == pytest.approx(bill(run("fixed-tilt"))["cost"].sum())


def point(text):
    return np.array(text.replace("−", "-").split(", "), float)


def test_the_positions_give_the_cut_lengths_and_the_pins_their_distance():
    result = run("panel-body", damping=1000, axisTilt="20 deg")
    m, lengths = Machine(result._assembly), bill(result).dropna(subset=["item", "length_mm"]).set_index("item")
    places = [place for body in bodies(m, Units()) for place in body.places if place.item in lengths.index]
    assert {place.item for place in places} == set(lengths.index)
    for place in places:
        assert math.dist(point(place.start), point(place.end)) == pytest.approx(lengths["length_mm"][place.item], abs=2)
    ((_, _, fixed, moving, *spans),) = pins(m, Units())
    x, y, z = point(moving)
    for angle, span in zip((m.frames.travel[0], 0, m.frames.travel[1]), spans, strict=True):
        turned = (x * math.cos(angle) + z * math.sin(angle), y, z * math.cos(angle) - x * math.sin(angle))
        assert math.dist(point(fixed), turned) == pytest.approx(float(span), abs=2)


def test_the_force_that_balances_the_rack_is_that_of_its_parts():
    design = {"panelWidth": 1.2, "massOffset": 0.1, "sideOffset": -0.01, "axisTilt": "30 deg"}
    assembly = run("panel-body", **design)._assembly
    turning = [each for each in assembly.components if each.part.turning_mass]
    above = sum(each.part.turning_mass * each.position[2] for each in turning)
    aside = -0.01 * sum(each.part.turning_mass for each in turning)
    (step,) = (text for text in setup_steps(Machine(assembly), Units()) if text.startswith("Balance"))
    readings = re.findall(r"At (\d+)° it must be ([\d.]+) N (upward|downward)", step)
    assert "west edge, 600 mm from the axis" in step and len(readings) == 2
    for angle, force, way in readings:
        moment = aside * math.cos(math.radians(int(angle))) + above * math.sin(math.radians(int(angle)))
        lift = 9.81 * math.cos(math.radians(30)) * moment / 0.6
        assert float(force) * (1 if way == "upward" else -1) == pytest.approx(lift, rel=0.01)


def test_a_mast_is_not_taken_for_a_post():
    m = Machine(run("linear-actuator")._assembly)
    (post,) = m.components_of(m.is_post)
    top = post.position[2] + post.part.sizes["length"] / 2
    assert f"with its top {1000 * top:.0f} mm above the ground." in setup_steps(m, Units())[0]


def test_the_clear_day_s_angles_are_those_of_the_run_and_a_dull_run_has_none():
    result = simulator("tilted-gearmotor", "miami", "03-25", 14).run()
    (table,) = clear_days(result)
    assert [month.name for month in table.months] == ["March", "April"]
    for month, stamp in zip(table.months, ("03-28", "04-04"), strict=True):
        ideal = result.timeseries["ideal_angle_deg"].loc[f"{result.timeseries.index[0].year}-{stamp}"]
        for hour, cell in zip(table.hours, month.cells, strict=True):
            angle, band = map(int, cell.replace("−", "-").split("° ± "))
            assert 5 <= band < 10 and abs(angle - ideal.at_time(hour).item()) <= band
    assert clear_days(replace(result, _conditions=replace(result._conditions, dni=0.3 * result._conditions.dni))) == []


@pytest.mark.parametrize(("units", "per_metre", "code"), [("mm", 1000, 4), ("inch", 1 / 0.0254, 1)])
def test_the_three_files_agree_in_either_unit(units, per_metre, code):
    words, table, drawing = read(run("panel-body", damping=1000, axisHeight=1.27)._sheet_files(None, units))
    auditor = drawing.audit()
    assert not auditor.errors and not auditor.fixes and drawing.units == code
    measured = [each.get_measurement() for each in drawing.modelspace().query("DIMENSION[layer=='DIMENSIONS']")]
    assert pytest.approx(1.27 * per_metre) in measured
    assert {"COLLECTOR", "FIXED", "MOVING", "HIDDEN", "ITEMS"} <= {each.dxf.layer for each in drawing.modelspace()}
    assert pytest.approx(0.017 * per_metre) in [each.dxf.radius for each in drawing.modelspace().query("CIRCLE")]
    order = ["screening design", "General arrangement", "Pins, in", "Footing", "Bill of materials", "Positions, in"]
    order += ["Hazards", "Setting up", "Dig a hole", "Balance", "Set the buffers", "clear day"]
    assert [words.index(text) for text in order] == sorted(words.index(text) for text in order)
    if units == "inch":
        assert "Height of the axis 50.00 in" in words and "for a shaft of 1.339 in" in words and " lbf" in words
        assert table["length_in"].dropna().to_numpy() == pytest.approx(table["length_mm"].dropna() / 25.4, abs=0.01)
    else:
        assert "Height of the axis 1270 mm" in words and "length_in" not in table


def test_a_fault_of_the_assembly_leads_the_page_and_stands_in_the_drawing():
    words, _, drawing = read(run("fixed-tilt", modulesAlong=4, axisHeight=0.5)._sheet_files(None, "mm"))
    assert words.index("Do not build this") < words.index("collides with the ground") < words.index("screening")
    assert "none collides" not in words
    assert any(each.dxf.text.startswith("DO NOT BUILD") for each in drawing.modelspace().query("TEXT"))


def test_a_user_s_text_stays_text_and_an_item_with_no_price_is_named():
    odd, result = "=1+1 <b>%%c ^J \\U+0041\n0\nEOF", replace(run("fixed-tilt"))
    first, *others = run("fixed-tilt")._assembly.components
    named = replace(first, part=first.part._replace(what=odd), specification=Text(odd, {}))
    priced = run("fixed-tilt")._assembly.priced
    own = priced[0]._replace(name="own", item="rubber band", what="by the dozen")
    changes = {"components": (named, *others), "hazards": (Text(odd, {}),), "priced": (*priced, own)}
    result._assembly = replace(run("fixed-tilt")._assembly, **changes)
    files = result._sheet_files(None, "mm")
    words, table, drawing = read(files)
    assert "<b>%%c" not in files["build-sheet.html"] and "=1+1 <b>%%c" in words
    assert f"'{odd}: {odd}" in set(table["description"])
    (text,) = (each for each in drawing.modelspace().query("TEXT") if "=1+1" in each.dxf.text)
    assert "<b>% %c ^J \\U+005CU+0041 0 EOF" in text.plain_text()
    assert "leaves out the items that have no price" in words and "no price" in set(table["basis"])


def test_a_result_saves_its_sheet_with_the_user_s_prices(tmp_path):
    (tmp_path / "p.csv").write_text("item,price (EUR)\nUSD,2\n")
    page = run("fixed-tilt").save_sheet(tmp_path / "out", prices=tmp_path / "p.csv")
    table = pd.read_csv(page.with_name("build-sheet-bom.csv"))
    assert table["cost"].sum() == pytest.approx(2 * bill(run("fixed-tilt"))["cost"].sum())
    assert set(table["currency"]) == {"EUR"} and page.with_suffix(".dxf").is_file()
    with pytest.raises(trackersim.InputError, match="Give 'mm' or 'inch'"):
        run("fixed-tilt").save_sheet(tmp_path / "out", units="feet")
    with pytest.raises(trackersim.InputError, match="is no tracker"):
        run("gas-tank").save_sheet(tmp_path / "out")
    assert page.is_file()


def test_the_command_line_and_a_study_file_write_the_same_bill(tmp_path):
    command = f"simulate fixed-tilt --weather miami --days 1 --set axisHeight=1.4 --units inch --out {tmp_path / 'a'}"
    done = CliRunner().invoke(main, command.split(), catch_exceptions=False)
    assert done.exit_code == 0 and "build-sheet.html" in done.stdout
    assert 'href="build-sheet.html"' in (tmp_path / "a" / "report.html").read_text(encoding="utf-8")
    study = {"model": "fixed-tilt", "weather": "miami", "days": 1, "parameters": {"axisHeight": 1.4}}
    trackersim.run_study(study | {"sheet": {"units": "inch"}}, tmp_path / "b", jobs=1)
    first, second = ((tmp_path / name / "build-sheet-bom.csv").read_bytes() for name in "ab")
    assert first == second and b"length_in" in first
