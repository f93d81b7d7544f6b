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
    "pillar-arm": "Distance from the pivot down to the lower pin.",
    "frame-arm": "Distance from the pivot along the frame to the upper pin.",
}
_OFFSETS = {
    "pillar-offset": "Distance of the lower pin from the pillar, toward the actuator.  [default: 0]",
    "frame-offset": "Distance of the upper pin below the frame.  [default: 0]",
}
_LATITUDE = {"latitude": "Degrees, north positive."}
_SEASON = {
    "first-day": "First day of the season: MM-DD or a day number.  [default: 1]",
    "last-day": "Last day of the season, which may run over the new year.  [default: 365]",
}

_topic(
    "linkage",
    "linkage",
    "Actuator lengths, stroke and force over an angle range.",
    _ARMS | {"min-angle": "Angle when retracted, from level.", "max-angle": "Angle when extended, from level."},
    _OFFSETS
    | {
        "wind-speed": "The design gust.  [default: 0]",
        "panel-length": "Size of the panel along the axis.",
        "panel-width": "Size of the panel across the axis.",
        "moment-coefficient": "The wind's moment coefficient, which is an assumption.  [default: 0.6]",
        "air-density": "Density in kg/m3, which is lower at altitude.  [default: 1.226]",
        "torque": "A further torque, in either direction.  [default: 0]",
        "mass": "Mass of all that turns.  [default: 0]",
        "eccentricity": "Height of the centre of mass above the axis, when level.  [default: 0]",
        "acceleration": "Angular acceleration at a start.  [default: 0]",
        "inertia": "Moment of inertia about the axis. By default it is that of a plate of this mass and width.",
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
        "safety-factor": "Rated force over the peak force.  [default: 1.5]",
        "retracted": "The linkage's shortest length, if the actuator must fit between its pins.",
        "catalogue": "A CSV file of up to 1 MB, headed like 'name,stroke (mm),force (N),retracted (mm),extended (mm)', "
        "in place of the papers' actuators.",
    },
)
_topic(
    "drives",
    "compare_drives",
    "Kinds of drive by price, weight and current.",
    {"torque": "Torque of each drive."},
    {"count": "Number of drives.  [default: 1]", "angle-range": "Leave out kinds that turn less.  [default: 0]"},
)
_topic(
    "trough",
    "trough_range",
    "The rotation that either alignment of a trough needs.",
    _LATITUDE | {"longitude": "Degrees, east positive."},
    _SEASON
    | {
        "start": "Time at which tracking starts.  [default: 00:00]",
        "end": "Time at which tracking ends.  [default: 24:00]",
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
        "torque": "Torque on each shaft.  [default: 0]",
        "force": "Force on each shaft, at the radius.  [default: 0]",
        "radius": "Radius of the bearing, pulley or lever.",
        "friction": "The bearing's friction coefficient, or 1 for a tangential force.  [default: 1]",
        "shafts": "Number of shafts on one motor.  [default: 1]",
        "speed": "Speed of the shafts, such as 0.5rpm.",
        "gear-ratio": "Motor turns for each turn of a shaft.  [default: 1]",
        "efficiency": "Efficiency of the gears.  [default: 1]",
    },
)
_topic(
    "supports",
    "support_reactions",
    "Reactions at the supports of a tilted panel.",
    {},
    {
        "weight": "Weight of panel, frame and snow, in N, kgf or lbf.  [default: 0]",
        "normal-load": "Force at a right angle to the panel, as from wind. A negative one lifts.  [default: 0]",
        "tilt": "Angle from the horizontal.  [default: 0]",
        "supports": "Number of supports that share the load equally.  [default: 2]",
        "height": "Height of a post, for the moment at its foot.  [default: 0]",
    },
)
_topic(
    "stress",
    "stress",
    "Stress in a pin, shaft or beam, and the margin to yield.",
    {},
    {
        "diameter": "Outside diameter of a round bar or tube.",
        "side": "Outside width of a square bar or tube.",
        "wall": "Wall thickness of a tube.",
        "shear": "Force across the part.  [default: 0]",
        "arm": "Lever arm of the shear force.  [default: 0]",
        "moment": "Further bending moment.  [default: 0]",
        "torque": "About its own axis.  [default: 0]",
        "yield-strength": "Yield strength of the material.  [default: 210 MPa]",
    },
)
_topic(
    "spacing",
    "row_spacing",
    "The row spacing that avoids shade.",
    {
        "width": "Width of a row, across its axis.",
        "elevation": "Elevation of the lowest sun that must not be shaded, seen along the rows.",
    },
    {"tilt": "Tilt of fixed rows. Without it, the rows face the sun."},
)
_topic("tilt", "fixed_tilt", "A fixed tilt from the season's noon sun.", _LATITUDE, _SEASON)
_topic(
    "sun",
    "textbook_sun",
    "The textbook sun through one day.",
    _LATITUDE | {"day": "MM-DD or a day number."},
    {
        "tilt": "Tilt of the fixed panel toward the equator. The default is the latitude.",
        "step": "Step of the hour angle.  [default: 5 deg]",
    },
)
