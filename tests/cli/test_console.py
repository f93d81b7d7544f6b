import logging

import click
import pytest
from click.testing import CliRunner

from trackersim._cli import main


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("cp1251", "Diaz: -3 W/m2 ± 1 \\u03b1"),
        ("cp1252", "Díaz: -3 W/m² ± 1 \\u03b1"),
        ("cp1250", "Díaz: -3 W/m2 ± 1 \\u03b1"),
        ("cp932", "Diaz: －3 W/m2 ± 1 α"),
        ("ascii", "Diaz: -3 W/m2 +/- 1 \\u03b1"),
    ],
)
def test_any_code_page_prints_and_no_librarys_log_does(page, expected, monkeypatch):
    @click.command()
    def speak():
        print("Díaz: −3 W/m² ± 1 α")
        logging.Logger("library").error("raw")

    monkeypatch.setitem(main.commands, "speak", speak)
    done = CliRunner(charset=page).invoke(main, ["speak"])
    assert (done.exit_code, done.stdout, done.stderr) == (0, expected + "\n", "")
