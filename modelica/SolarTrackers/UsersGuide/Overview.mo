within SolarTrackers.UsersGuide;
class Overview "Overview"
  extends SolarTrackers.Icons.Information;
  annotation (Documentation(info="<html>
<p>The library works out how a tracker moves, what it weighs and what wind it survives. To see one move, simulate any of the <a href=\"modelica://SolarTrackers.Examples\">Examples</a>.</p>
<h4>A tracker</h4>
<p>Every model in <a href=\"modelica://SolarTrackers.Trackers\">Trackers</a> extends <a href=\"modelica://SolarTrackers.BaseClasses.PartialTracker\">PartialTracker</a>, and its diagram reads from left to right.</p>
<ol>
<li>Eleven <a href=\"modelica://SolarTrackers.Interfaces.PartialWeatherInputs\">inputs</a> give the sun, the light, the air's temperature, the wind and the time of day.</li>
<li>The <a href=\"modelica://SolarTrackers.Environment.Site\">site</a> brings them to the height and the frame of the axis, as one orange signal, <code>site.sky</code>.</li>
<li>The drive, which is the tracker's own part, makes a torque from sunlight or at a controller's command.</li>
<li>The <a href=\"modelica://SolarTrackers.Mechanics.Panel\">panel</a> turns under that torque and the <a href=\"modelica://SolarTrackers.Environment.WindLoad\">wind's</a>, against its
weight, friction, damper and stops.</li>
<li>The <a href=\"modelica://SolarTrackers.Structures.Support\">structure</a> adds its weight and its bearings' friction, and works out the
<a href=\"modelica://SolarTrackers.Structures.Storm\">storm</a> that each part stands.</li>
<li>The outputs give the angle, the panel's normal and the wind's load, and whatever the drive adds.</li>
</ol>
<p>The grey band at the top of the diagram holds the parts that have no connector: they calculate sizes and strengths from the parameters.</p>
<p>Change a design through the tracker's own parameters. Those of its parts are bound to them, and are final. The dialog's first tab has the
mechanism's own sizes. Where it shows <a href=\"modelica://SolarTrackers.Design\">Design.automatic</a>, the model chooses a size unless you enter one.</p>
<h4>What is not here</h4>
<p>Weather files and the electric yield belong to trackersim, the Python package that exports
these models as FMUs and runs them over a year. So parameters such as <code>efficiency</code> change nothing in a
Modelica simulation, where a <a href=\"modelica://SolarTrackers.Environment.LightMeter\">LightMeter</a> gives only the gain in light.
In a run the structure is rigid and the wind load quasi-steady: there is no flutter or galloping.</p>
<h4>With the standard library</h4>
<p><a href=\"modelica://SolarTrackers.Interfaces.Flange\">Flange</a>, <a href=\"modelica://SolarTrackers.Interfaces.LinearFlange\">LinearFlange</a>, <a href=\"modelica://SolarTrackers.Interfaces.HeatPort\">HeatPort</a> and the signal connectors can be
connected to those of the Modelica Standard Library. The oil and refrigerant ports are this library's own.</p>
</html>"));
end Overview;
