"""A list with plain numbers and text, as a price list is. The actuators' tests cover units."""

import pytest

from trackersim import InputError
from trackersim._tables import Field, read_list

FIELDS = {
    "item": Field("item|name", required=True),
    "price": Field("price|cost", "1", required=True, zero=True),
    "unit": Field("unit|per"),
    "source": Field("source"),
}


def read(folder, text):
    (folder / "prices.csv").write_text(text, encoding="utf-8")
    return read_list(folder / "prices.csv", "price list", FIELDS, "item,price,unit")


def test_numbers_and_text(tmp_path):
    table = read(tmp_path, "Prices\n\nName;Cost (EUR);Per\nsteel;1.234,5;kg\nscrap;0;N.m\nTotal;1.234,5\n")
    assert table.to_dict("index") == {
        4: {"item": "steel", "price": 1234.5, "unit": "kg", "source": ""},
        5: {"item": "scrap", "price": 0, "unit": "N.m", "source": ""},
    }
    assert table.attrs["units"]["price"] == "eur"


@pytest.mark.parametrize("cell", ["-1", "2k", "cheap", "1e999", ""])
def test_a_bad_number_is_refused_by_its_line(tmp_path, cell):
    with pytest.raises(InputError, match=f"Price list .*line 2: price '{cell}'"):
        read(tmp_path, f"item,price\nsteel,{cell}\n")
