within SolarTrackers.Hydraulics;
model Hose "A small volume of oil at one pressure, such as the short hose between two valves"
  parameter Real compliance(final unit="m3/Pa", min=1e-18) = 1e-12 "Oil taken in for each unit of pressure";
  Interfaces.OilPort port annotation (Placement(transformation(extent={{-10,-110},{10,-90}})));
  Units.Pressure p(start=0, nominal=1e6, stateSelect=StateSelect.prefer) "Pressure"
    annotation (Dialog(tab="Initialization", showStartAttribute=true));
  Units.Volume oil = compliance*p "Oil beyond what fills it without pressure";
equation
  port.p = p;
  compliance*der(p) = port.q;
  annotation (
    Icon(graphics={
      Line(points={{-80,40},{-50,-40},{50,-40},{80,40}}, smooth=Smooth.Bezier, thickness=0.5),
      Ellipse(extent={{-90,50},{-70,30}}, fillColor={0,0,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{70,50},{90,30}}, fillColor={0,0,0}, fillPattern=FillPattern.Solid),
      Line(points={{0,-40},{0,-100}}),
      Text(extent={{0,110},{0,70}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Hose.svg\" alt=\"A hose that swells under pressure\"/></p>
<p>Connect it to a junction of valves, to give that junction a pressure. For a hose with friction, use <a href=\"modelica://SolarTrackers.Hydraulics.ViscousHose\">ViscousHose</a>.</p>
<h4>Equations</h4>
<p>C dp/dt = q. The default C is 0.1 mL for each bar, about that of a few metres of rubber hose.</p>
<h4>Assumptions</h4>
<ul>
<li>The compliance C is constant, and there is no pressure loss.</li>
<li>The pressure starts at 0, unless an initial equation gives <code>p</code>.</li>
</ul>
<h4>Source</h4>
<p>The compressibility term of equation 7 of Abu Hanieh (2016).</p>
</html>"));
end Hose;
