within SolarTrackers.UsersGuide;
class AddingATracker "Adding a tracker"
  extends SolarTrackers.Icons.Information;
  annotation (Documentation(info="<html>
<p>Extend <a href=\"modelica://SolarTrackers.BaseClasses.PartialTracker\">PartialTracker</a>, and connect a drive to <code>site.sky</code> and <code>panel.flange</code>.
For a motor with a controller, extend <a href=\"modelica://SolarTrackers.BaseClasses.PartialPoweredTracker\">PartialPoweredTracker</a>. This tracker is complete: a spring pulls
the panel toward an angle that a clockwork sets.</p>
<pre>
model Clockwork \"A clockwork turns the panel through a spring\"
  import SolarTrackers.Units;
  extends SolarTrackers.BaseClasses.PartialTracker(driveStiffness=stiffness, damping=1000);
  parameter Units.RotationalStiffness stiffness(min=1) = 5000 \"Stiffness of the spring\";

  model Drive
    extends SolarTrackers.Interfaces.PartialOnAxis;
    parameter Units.RotationalStiffness stiffness = 1;
  equation
    flange.tau = stiffness*(flange.phi - sky.clockSin);
  end Drive;

  Drive drive(final stiffness=stiffness);
equation
  connect(site.sky, drive.sky);
  connect(drive.flange, panel.flange);
end Clockwork;
</pre>
<p>Saved as <code>Clockwork.mo</code>, it runs over a weather year as it is:</p>
<pre>
trackersim simulate Clockwork.mo --weather greensboro --out clockwork
</pre>
<p>To try it in a Modelica tool, extend <a href=\"modelica://SolarTrackers.Examples.PartialClearDay\">PartialClearDay</a> with <code>redeclare Clockwork tracker</code>.
To give it a short name, put the file in <code>Trackers</code> with <code>within SolarTrackers.Trackers;</code> as its first
line, list it in that folder's <code>package.order</code>, and add a line to <code>fmus/catalogue.toml</code>. It needs no Python, and no example.</p>
<h4>What trackersim makes of it</h4>
<ul>
<li>A parameter with a literal value can be set and swept, within its <code>min</code> and <code>max</code>. Bind the
parameters of parts with <code>final</code>, so that each quantity has one name.</li>
<li>Each further output becomes a column of the time series, named after it and its unit.</li>
<li>An <code>assert</code> fails the run with its message. A design that runs but is unwise gets a warning from a
<code>Units.Caution</code>: a load over its limit, whose description starts with <code>Warning above 1: </code>.</li>
<li>Mass and area that the drive adds go into the protected parameters of <code>PartialTracker</code>, and each part that wind can
break gets a <a href=\"modelica://SolarTrackers.Structures.Strength\">Strength</a>.</li>
<li>Each instance of a class in <a href=\"modelica://SolarTrackers.Parts\">Parts</a> is a row of the parts list. The types in
<a href=\"modelica://SolarTrackers.Design\">Design</a> declare search ranges and workshop tolerances.</li>
<li>It builds without OpenModelica, and runs fast, if it keeps to <a href=\"modelica://SolarTrackers.UsersGuide.EventFree\">the event-free style</a>.</li>
</ul>
<h4>To look like ours in OMEdit</h4>
<ul>
<li>Give the mechanism's own sizes a <code>Dialog</code> group and no tab. Put everything else on a tab.</li>
<li>Write a default angle as a number in radians. OMEdit shows a number in degrees, but a formula as it is written.</li>
<li>Wire each output, from an <a href=\"modelica://SolarTrackers.Interfaces.Expression\">Expression</a> if it is a formula. The outputs of our
base classes have bindings, and their wires are only drawn, so that your extends clause can give them another value.</li>
<li>Give a label a box of no width, which OMEdit never cuts.</li>
<li>Draw what turns level, and give it <code>rotation=DynamicSelect(30, 57.3*angle)</code>.</li>
</ul>
</html>"));
end AddingATracker;
