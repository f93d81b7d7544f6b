"""``trackersim size``: a subcommand for each function of `trackersim.sizing`, whose arguments are its options."""

from typing import Any

import click


@click.group()
def size() -> None:
    """Size a linkage, a drive or a structure.

    Write values with their units, as in 750mm or "30 deg". A bare number is in SI units, so an angle is in radians;
    latitude and longitude are in degrees.
    """


def _topic(name: str, function: str, summary: str, required: dict[str, str], optional: dict[str, str]) -> None:
    """Add a subcommand that hands the options given to a sizing function, which holds the defaults and the checks."""

    def run(as_json: bool, plot: str | None = None, **options: Any) -> None:
        from trackersim import sizing
        from trackersim.sizing import _text

        answer = getattr(sizing, function)(**{key: value for key, value in options.items() if value is not None})
        if plot is not None:
            sizing.plot_linkage(answer, plot)
            click.echo(f"Wrote {plot}", err=True)
        click.echo(_text.as_json(answer) if as_json else _text.as_text(answer))

    options: list[click.Parameter] = [
        click.Option([f"--{key}"], metavar=_METAVARS.get(key, "VALUE"), required=key in required, help=text)
        for key, text in (required | optional).items()
    ]
    options.append(click.Option(["--json", "as_json"], is_flag=True, help="Print JSON; each key ends in its unit."))
    size.add_command(click.Command(name, callback=run, params=options, help=summary))


_METAVARS = {"plot": "FILE", "catalogue": "FILE"}
_ARMS = {
    "pillar-arm": "From the pivot down the pillar to the lower pin.",
    "frame-arm": "From the pivot along the frame to the upper pin.",
}
_OFFSETS = {
    "pillar-offset": "Of the lower pin from the pillar, toward the actuator.  [default: 0]",
    "frame-offset": "Of the upper pin under the frame.  [default: 0]",
}
_LATITUDE = {"latitude": "Degrees, north positive."}
_SEASON = {
    "first-day": "Of the season: MM-DD or a day number.  [default: 1]",
    "last-day": "Of the season, which may run over the new year.  [default: 365]",
}

_topic(
    "linkage",
    "linkage",
    "Actuator lengths, stroke and force over an angle range.",
    _ARMS | {"min-angle": "From level, retracted: -30deg.", "max-angle": "From level, extended: 30deg."},
    _OFFSETS
    | {
        "wind-speed": "The design gust.  [default: 0]",
        "panel-length": "Along the axis.",
        "panel-width": "Across the axis.",
        "moment-coefficient": "Of the wind; an assumption.  [default: 0.6]",
        "air-density": "In kg/m3: less at altitude.  [default: 1.226]",
        "torque": "A further load, either way round.  [default: 0]",
        "mass": "Of all that turns.  [default: 0]",
        "eccentricity": "Height of the centre of mass above the axis, when level.  [default: 0]",
        "acceleration": "Angular, on starting.  [default: 0]",
        "inertia": "About the axis, if not that of a plate of this mass and width.",
        "plot": "Write a plot to this PNG, SVG or PDF file.",
    },
)
_topic(
    "reach",
    "linkage_reach",
    "The angles that a given actuator reaches.",
    _ARMS | {"retracted": "Shortest length, pin to pin.", "extended": "Longest length, pin to pin."},
    _OFFSETS,
)
_topic(
    "actuator",
    "select_actuator",
    "The smallest actuator of a catalogue for a stroke and force.",
    {"stroke": "Travel needed.", "force": "Peak force needed."},
    {
        "safety-factor": "On the force.  [default: 1.5]",
        "retracted": "The linkage's shortest length, if the actuator must fit between its pins.",
        "catalogue": "A CSV file of up to 1 MB, headed like 'name,stroke (mm),force (N),retracted (mm),extended (mm)', "
        "in place of the papers' actuators.",
    },
)
_topic(
    "drives",
    "compare_drives",
    "Kinds of drive by price, weight and current.",
    {"torque": "From each drive."},
    {"count": "Number of drives.  [default: 1]", "angle-range": "Leave out kinds that turn less.  [default: 0]"},
)
_topic(
    "trough",
    "trough_range",
    "The rotation that either alignment of a trough needs.",
    _LATITUDE | {"longitude": "Degrees, east positive."},
    _SEASON
    | {
        "start": "Time of day.  [default: 00:00]",
        "end": "Time of day.  [default: 24:00]",
        "utc-offset": "Hours by which the clock is ahead of UTC; without it, times are mean solar time.",
        "min-elevation": "Ignore a lower sun.  [default: 0]",
    },
)
_topic(
    "cylinder",
    "cylinder",
    "Cylinder bore against pressure.",
    {"force": "Force needed."},
    {
        "bore": "Find the pressure for this bore.",
        "pressure": "Find the bore for this gauge pressure.",
        "rod": "Rod diameter, to size for pulling.  [default: 0]",
    },
)
_topic(
    "motor",
    "motor",
    "Motor torque and power.",
    {},
    {
        "torque": "On each shaft.  [default: 0]",
        "force": "On each shaft, at the radius.  [default: 0]",
        "radius": "Of the bearing, pulley or lever.",
        "friction": "The bearing's coefficient; 1 for a force that acts round the shaft.  [default: 1]",
        "shafts": "Number on one motor.  [default: 1]",
        "speed": "Of the shafts: 0.5rpm.",
        "gear-ratio": "Motor turns for each turn of a shaft.  [default: 1]",
        "efficiency": "Of the gears.  [default: 1]",
    },
)
_topic(
    "supports",
    "support_reactions",
    "Reactions at the supports of a tilted panel.",
    {},
    {
        "weight": "Of panel, frame and snow, in N, kgf or lbf.  [default: 0]",
        "normal-load": "Square on the panel's face, as wind is; negative lifts.  [default: 0]",
        "tilt": "From level.  [default: 0]",
        "supports": "Number that share the load equally.  [default: 2]",
        "height": "Of a post, for the moment at its foot.  [default: 0]",
    },
)
_topic(
    "stress",
    "stress",
    "Stress in a pin, shaft or beam, and the margin to yield.",
    {},
    {
        "diameter": "Of a round bar or tube.",
        "side": "Of a square bar or tube.",
        "wall": "Thickness, if hollow.",
        "shear": "Force across the part.  [default: 0]",
        "arm": "At which the shear force bends it.  [default: 0]",
        "moment": "Further bending moment.  [default: 0]",
        "torque": "About its own axis.  [default: 0]",
        "yield-strength": "Of the material.  [default: 210 MPa]",
    },
)
_topic(
    "spacing",
    "row_spacing",
    "The row spacing that avoids shade.",
    {"width": "Of a row, across its axis.", "elevation": "Of the lowest sun to keep clear, seen along the rows."},
    {"tilt": "Of fixed rows; without it, the rows face the sun."},
)
_topic("tilt", "fixed_tilt", "A fixed tilt from the season's noon sun.", _LATITUDE, _SEASON)
_topic(
    "sun",
    "textbook_sun",
    "The textbook sun through one day.",
    _LATITUDE | {"day": "MM-DD or a day number."},
    {
        "tilt": "Of the fixed panel, toward the equator; without it, the latitude.",
        "step": "Of hour angle.  [default: 5 deg]",
    },
)
