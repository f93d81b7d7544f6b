within SolarTrackers.Mechanics;
model TriangleLinkage "A rod of variable length between a pillar and the frame that turns on it"
  parameter Units.Length pillar(min=1e-3) = 0.75 "Distance from the axis to the fixed pin";
  parameter Units.Length frame(min=1e-3) = 0.5 "Distance from the axis to the moving pin";
  parameter Units.Length shortest(min=1e-3) = 0.555 "Least length of the rod";
  parameter Units.Length longest(min=1e-3) = 1.005 "Greatest length of the rod";
  parameter Units.Angle foldedAngle = -1.5707963267948966 /* -90 deg */ "Angle of the axis at which the pins are closest";
  final parameter Units.Length leastLever = max(pillar/1000, pillar*frame*min(
    sin(Functions.triangleAngle(pillar, frame, shortest))/shortest, sin(Functions.triangleAngle(pillar, frame, longest))/longest))
    "Shortest lever arm, which is at one end of the travel";
  Interfaces.LinearFlange rod "Its position is the distance between the pins"
    annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.Flange flange "The axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Length lever "Distance from the axis to the rod's line";
  Units.Caution nearDeadCentre = min(pillar, frame)/(4*leastLever)
    "Warning above 1: the linkage comes near its dead centre, where force and backlash grow steeply. Shorten the stroke or change the arms.";
equation
  assert(shortest > abs(pillar - frame) and longest < pillar + frame, getInstanceName()
    + ": the rod takes the linkage to its dead centre, where it jams. Keep retractedLength above " + String(abs(pillar - frame))
    + " m and retractedLength + stroke below " + String(pillar + frame) + " m, or change the arms.");
  assert(noEvent(lever > 0), getInstanceName()
    + ": the load has forced the linkage through its dead centre. Choose a stiffer drive, or arms that stay further from it.");
  rod.s = sqrt(pillar^2 + frame^2 - 2*pillar*frame*cos(flange.phi - foldedAngle));
  lever = pillar*frame*sin(flange.phi - foldedAngle)/rod.s;
  flange.tau = -rod.f*lever;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-25,0}}, color={0,127,0}),
      Line(points={{40,50},{100,0}}),
      Line(points={{40,-100},{40,50},{-80,80}}, thickness=1),
      Line(points={{30,-75},{-75,70}}, color={0,127,0}, thickness=1),
      Ellipse(extent={{30,60},{50,40}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-83,78},{-67,62}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{22,-67},{38,-83}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>It joins a rod to an axis.</p>
<h4>Equations</h4>
<p>s&sup2; = a&sup2; + b&sup2; &minus; 2 a b cos(&phi; &minus; <code>foldedAngle</code>), where a is <code>pillar</code> and b is <code>frame</code>.</p>
<p>The lever arm is ds/d&phi;, so the linkage passes work on without loss.</p>
<h4>Assumptions</h4>
<ul>
<li>It has no mass, no friction and no play.</li>
</ul>
<h4>Source</h4>
<p>Equation 3 of Ngo, Vo and Nguyen (2018).</p>
</html>"));
end TriangleLinkage;
