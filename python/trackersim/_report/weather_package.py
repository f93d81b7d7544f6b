"""A run's inputs as a Modelica package, which feeds any tracker through the standard library's CombiTimeTable."""

import io
import math
import os
import re
import unicodedata
from pathlib import Path

import numpy as np

from trackersim._common.files import write_files
from trackersim._weather import SIGNAL_UNITS, Conditions

_PIN_PITCH = 20  # of a tracker's inputs, which run down its icon's side from a height of 100
_PACKAGE = """\
within;
package {name} "{title}"
  block Source "The signals that a tracker takes. Time is zero at {start}."
{outputs}
    Modelica.Blocks.Sources.CombiTimeTable table(
      tableOnFile=true,
      tableName="weather",
      fileName=Modelica.Utilities.Files.loadResource("modelica://{name}/weather.txt"),
      columns=2:{columns},
      extrapolation=Modelica.Blocks.Types.Extrapolation.HoldLastPoint)
      annotation (Placement(transformation(extent={{{{-80,-10}},{{-60,10}}}})));
  equation
{equations}
    annotation (Icon(graphics={{
      Rectangle(extent={{{{-100,100}},{{100,-100}}}}, fillColor={{235,245,255}}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{{{-70,70}},{{10,-10}}}}, lineColor={{230,140,0}}, fillColor={{255,200,0}},
        fillPattern=FillPattern.Solid),
      Ellipse(extent={{{{-40,15}},{{75,-50}}}}, fillColor={{215,215,215}}, fillPattern=FillPattern.Solid),
      Text(extent={{{{0,150}},{{0,110}}}}, textString="%name", textColor={{0,0,255}})}}));
  end Source;

  model Run "A tracker in this weather; redeclare it to try another"
    extends SolarTrackers.Icons.Example;
    Source weather annotation (Placement(transformation(extent={{{{-130,-50}},{{-30,50}}}})));
    replaceable SolarTrackers.Trackers.Bimetal tracker
      constrainedby SolarTrackers.BaseClasses.PartialRack(siteLatitude={latitude!r}, siteAltitude={altitude!r})
      annotation (choicesAllMatching=true, Placement(transformation(extent={{{{30,-50}},{{130,50}}}})));
  equation
{connections}
    annotation (
      Diagram(coordinateSystem(extent={{{{-150,-80}},{{200,100}}}})),
      experiment(StopTime={stop:.3f}, Interval=600, Tolerance=1e-6),
      __OpenModelica_simulationFlags(maxStepSize="600"),
      Documentation(info="<html>
<p>For another tracker or a saved design, extend this model. OpenModelica's flags are not inherited, so repeat them:</p>
<pre>
model Mine
  extends {name}.Run(redeclare SolarTrackers.Trackers.GasOil tracker);
  annotation (__OpenModelica_simulationFlags(maxStepSize=\\"600\\"));
end Mine;
</pre>
</html>"));
  end Run;
  annotation (uses(Modelica(version="4.0.0")));
end {name};
"""


def write_weather_package(conditions: Conditions, folder: str | os.PathLike[str]) -> Path:
    """Write a package that is named after the weather into `folder`. Returns the file to open."""
    plain = unicodedata.normalize("NFKD", conditions.name).encode("ascii", "ignore").decode()
    words = re.findall(r"[A-Za-z0-9]+", plain.partition(".")[0][:40])
    name = re.sub(r"^(?=\d|$)", "Site", "".join(word.capitalize() for word in words)) + "Weather"
    signals = list(conditions.signals)
    heights = {signal: 100 - _PIN_PITCH * place for place, signal in enumerate(SIGNAL_UNITS)}
    package = _PACKAGE.format(
        name=name,
        title=f"Weather at {conditions.latitude:g} deg north, {conditions.longitude:g} deg east, written by trackersim",
        start=f"{conditions.index[0]:%Y-%m-%d %H:%M} {conditions.index.tz}",
        outputs="\n".join(_output(signal, heights[signal]) for signal in signals),
        columns=len(signals) + 1,
        equations="\n".join(
            _wire(f"table.y[{place}]", signal, [(-59, 0), (0, 0), (0, heights[signal]), (108, heights[signal])])
            for place, signal in enumerate(signals, 1)
        ),
        latitude=math.radians(conditions.latitude),
        altitude=float(conditions.altitude),
        connections="\n".join(
            _wire(f"weather.{signal}", f"tracker.{signal}", [(-26, y // 2), (26, y // 2)])
            for signal, y in heights.items()
        ),
        stop=conditions.time[-1],
    )
    table = io.StringIO()
    table.write(f"#1\n# time [s], {', '.join(f'{signal} [{SIGNAL_UNITS[signal]}]' for signal in signals)}\n")
    table.write(f"double weather({len(conditions.time)},{len(signals) + 1})\n")
    np.savetxt(
        table, np.column_stack([conditions.time, *conditions.signals.values()]), ["%.3f"] + ["%.7g"] * len(signals)
    )
    home = Path(folder, name)
    write_files(home, {"weather.txt": table.getvalue(), "package.order": "Source\nRun\n", "package.mo": package})
    return home / "package.mo"


def _output(signal: str, height: int) -> str:
    extent = _points([(100, height - 8), (116, height + 8)])
    return (
        f'    SolarTrackers.Interfaces.RealOutput {signal}(unit="{SIGNAL_UNITS[signal]}")\n'
        f"      annotation (Placement(transformation(extent={extent})));"
    )


def _wire(start: str, end: str, points: list[tuple[int, int]]) -> str:
    return f"    connect({start}, {end}) annotation (Line(points={_points(points)}, color={{0,0,127}}));"


def _points(points: list[tuple[int, int]]) -> str:
    return "{" + ",".join(f"{{{x},{y}}}" for x, y in points) + "}"
