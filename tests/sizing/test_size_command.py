import inspect
import json
import re

import pytest
from click.testing import CliRunner

from trackersim import sizing
from trackersim._cli import main
from trackersim._cli.size import size

ARMS = "--pillar-arm 750mm --frame-arm 500mm"
# A topic's function, its options, and a line that it prints.
TOPICS = {
    "linkage": (sizing.linkage, f"{ARMS} --min-angle -30deg --max-angle 0 --torque 100", "extended 901.4 mm"),
    "reach": (sizing.linkage_reach, f"{ARMS} --retracted 600mm --extended 901.39mm", "max angle 0.00 deg"),
    "actuator": (sizing.select_actuator, "--stroke 11in --force 1kN", "name 12 inch"),
    "drives": (sizing.compare_drives, "--torque 1000", "linear actuator 90 50.0 2.00 3.000 36.0"),
    "trough": (sizing.trough_range, "--latitude -34 --longitude 18 --last-day 01-01", "deg deg deg"),
    "cylinder": (sizing.cylinder, "--force 1MN --pressure 1bar", "usual bore -"),
    "motor": (sizing.motor, "--torque 60 --speed 1rpm", "motor power 6.283 W"),
    "supports": (sizing.support_reactions, "--weight 100kgf", "vertical 490.3 N"),
    "stress": (sizing.stress, "--side 10mm --moment 50", "bending stress 300.0 MPa"),
    "spacing": (sizing.row_spacing, "--width 1 --elevation 30deg", "pitch 2000.0 mm"),
    "tilt": (sizing.fixed_tilt, "--latitude -20", "facing north"),
    "sun": (sizing.textbook_sun, "--latitude -80 --day 06-21", "day length 0.00 h"),
}


def run(line, *more):
    return CliRunner().invoke(main, ["size", *line.split(), *more])


@pytest.mark.parametrize("topic", size.commands)
def test_prints_text_and_json(topic):
    function, options, line = TOPICS[topic]
    assert line in [" ".join(printed.split()) for printed in run(f"{topic} {options}").stdout.splitlines()]
    words = options.split()
    answer = function(**{key[2:].replace("-", "_"): value for key, value in zip(words[::2], words[1::2], strict=True)})
    rows = {"table": answer["table"].to_dict("records")} if "table" in answer else {}
    assert json.loads(run(f"{topic} {options} --json").stdout) == answer | rows


@pytest.mark.parametrize("topic", size.commands)
def test_options_and_their_stated_defaults_are_the_functions(topic):
    def stated(option):
        default = re.search(r"\[default: (.*)\]", option.help)
        return str(inspect.Parameter.empty) if option.required else default[1] if default else "None"

    options = {option.name: stated(option) for option in size.commands[topic].params}
    arguments = inspect.signature(TOPICS[topic][0]).parameters
    assert options.keys() - arguments.keys() <= {"as_json", "plot"}
    assert {name: options[name] for name in arguments} == {name: str(a.default) for name, a in arguments.items()}


def test_plot_leaves_the_json_clean(tmp_path):
    result = run(f"linkage {TOPICS['linkage'][1]} --json --plot", str(tmp_path / "linkage.png"))
    assert json.loads(result.stdout)["stroke_m"] > 0
    assert (tmp_path / "linkage.png").read_bytes().startswith(b"\x89PNG")


def test_bad_input_is_one_line():
    result = run("spacing --width -1 --elevation 30deg")
    assert (result.exit_code, result.output) == (2, "Error: width = -1 must be above zero.\n")
