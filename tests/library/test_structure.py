"""What an editor needs to load the library's folders, and to join it to the standard library."""

import pytest

from library.shelf import LIBRARY, expect_none
from modelica_source.library import SOLAR_TRACKERS
from modelica_source.scopes import Scope
from modelica_source.tokens import literal

# Name, is it a flow, quantity and unit, in Modelica.Mechanics and Modelica.Thermal.HeatTransfer.
STANDARD_CONNECTORS = {
    "Flange": [("phi", False, "Angle", "rad"), ("tau", True, "Torque", "N.m")],
    "LinearFlange": [("s", False, "Length", "m"), ("f", True, "Force", "N")],
    "HeatPort": [("T", False, "ThermodynamicTemperature", "K"), ("Q_flow", True, "Power", "W")],
}


def test_each_file_is_where_its_within_and_its_name_say():
    for file, definition in LIBRARY.files.items():
        place = file.parent if file.name == "package.mo" else file.with_suffix("")
        assert ".".join(place.relative_to(SOLAR_TRACKERS.parent).parts) == definition.full_name


def test_each_folder_lists_all_that_it_holds_once():
    for folder in {file.parent for file in LIBRARY.files}:
        package = LIBRARY.files[folder / "package.mo"]
        members = [item.name for item in LIBRARY.classes.values() if item.within == package.full_name]
        members += [constant.name for constant in package.components]
        assert sorted((folder / "package.order").read_text().splitlines()) == sorted(members), folder
        assert len({name.lower() for name in members}) == len(members), "names must differ on Windows too"


def test_the_library_uses_no_other():
    def foreign(scope):
        names = [name for name, _ in scope.definition.extends] + list(scope.definition.imports.values())
        names += [part.type_name for part in scope.definition.components]
        return [name for name in names if name.startswith("Modelica")] + list(
            scope.definition.annotation.children.keys() & {"uses"}
        )

    expect_none(foreign)


@pytest.mark.parametrize("name", STANDARD_CONNECTORS)
def test_connectors_have_the_standard_librarys_variables(name):
    scope = Scope(LIBRARY, LIBRARY.classes[f"SolarTrackers.Interfaces.{name}"])
    found = [
        (
            part.name,
            "flow" in part.prefixes,
            *(literal(scope.attribute(part, key).tokens) for key in ("quantity", "unit")),
        )
        for part in scope.definition.components
    ]
    assert found == STANDARD_CONNECTORS[name]
