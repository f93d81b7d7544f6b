within SolarTrackers.Mechanics;
model SlidingMass "A mass that slides along a line, against a damper and a load"
  parameter Units.Mass mass(min=1e-6) = 1 "Mass";
  parameter Units.TranslationalDamping damping(min=0) = 0 "Force for each unit of speed";
  Interfaces.LinearFlange flange annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.RealInput load(unit="N") "Force against positive travel"
    annotation (Placement(transformation(origin={0,-110}, extent={{-10,-10},{10,10}}, rotation=90)));
  Units.Length s(start=0, fixed=true, nominal=0.01, stateSelect=StateSelect.prefer) "Position";
  Units.Velocity v(start=0, fixed=true, nominal=5e-4, stateSelect=StateSelect.prefer) "Speed";
equation
  flange.s = s;
  der(s) = v;
  mass*der(v) = flange.f - damping*v - load;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-55,0}}, color={0,127,0}),
      Rectangle(extent={{-55,40},{75,-40}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Line(points={{-80,-48},{100,-48}}),
      Line(points={{0,-100},{0,-48}}, color={0,0,127}),
      Text(extent={{0,110},{0,70}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<h4>Equations</h4>
<p>m s'' = F &minus; C s' &minus; <code>load</code>, where F is the force on the flange and C is <code>damping</code>.</p>
<h4>Assumptions</h4>
<ul>
<li>It starts at rest, at 0.</li>
<li>It has no dry friction and no stops.</li>
</ul>
<h4>Source</h4>
<p>Newton's second law.</p>
</html>"));
end SlidingMass;
