within SolarTrackers.Mechanics;
model IndexPin "A pin in a plate with evenly spaced holes, which a person moves by the clock"
  extends PartialBrake;
  parameter Units.Ratio holes(min=2, max=6) = 2 "Number of holes";
  parameter Units.Angle firstHole = -0.6 "Angle of the axis in the morning";
  parameter Units.Angle lastHole = 0.6 "Angle of the axis in the evening";
  parameter Units.Time lateness(min=-43200, max=43200) = 0 "How long after the best time each move is made";
  parameter Units.RotationalStiffness stiffness(min=0) = 1e4 "Stiffness of the pin and its plate";
  Interfaces.SkyInput sky annotation (Placement(transformation(origin={0,-110}, extent={{-10,-10},{10,10}}, rotation=90)));
  Units.Angle pinned "Angle of the hole that is in use";
protected
  constant Units.Time fullDay = 86400;
  constant Units.Angle evening = 120*Constants.degree "Hour angle at which the rack is turned back: 20:00";
  constant Units.Angle moving = 2.5*Constants.degree "Hour angle over which a move is spread: ten minutes";
  parameter Units.Angle pitch = (lastHole - firstHole)/(holes - 1);
  parameter Units.Ratio made[5] = {min(max(holes - i, 0), 1) for i in 1:5} "1 for each move that there is";
  parameter Units.Angle hours[5] = {firstHole + (i - 0.5)*pitch + 2*Constants.pi*lateness/fullDay for i in 1:5} "Hour angle of each move";
  Units.Ratio isDue[5] "1 from each move for twelve hours";
equation
  for i in 1:5 loop
    isDue[i] = Functions.softStep(cos(hours[i])*sky.clockSin - sin(hours[i])*sky.clockCos + moving/2, moving);
  end for;
  pinned = firstHole + pitch*(made*isDue)*Functions.softStep(sin(evening)*sky.clockCos - cos(evening)*sky.clockSin, moving);
  flange.tau = stiffness*(flange.phi - pinned + Constants.dampingTime*w);
  annotation (
    Icon(graphics={
      Ellipse(extent={{-80,80},{80,-80}}, fillColor={215,215,215}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-55,50},{-35,30}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-10,70},{10,50}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{35,50},{55,30}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>It holds an axis at one hole after another.</p>
<h4>Equations</h4>
<p>The pin goes to the next hole when the hour angle of mean solar time is midway between the two, and back to the first at 20:00.</p>
<p>&tau; = <code>stiffness</code> (&phi; &minus; &phi;<sub>hole</sub>), with a little damping.</p>
<h4>Assumptions</h4>
<ul>
<li>A move is spread over ten minutes, so that it raises no event.</li>
<li>No move comes before 08:00.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end IndexPin;
