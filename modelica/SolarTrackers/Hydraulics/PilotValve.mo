within SolarTrackers.Hydraulics;
model PilotValve "A valve that pilot pressure closes, with a non-return valve behind it"
  extends PartialPoppet;
  parameter Units.Pressure closingPressure(min=0) = 5e5 "Pilot pressure at which it is shut" annotation (Dialog(group="Pilot"));
  parameter Units.Pressure pilotBand(min=1) = 2e4 "Fall in pilot pressure that opens it fully" annotation (Dialog(group="Pilot"));
  Interfaces.OilPort pilot "Senses a pressure, and takes no oil" annotation (Placement(transformation(extent={{-10,90},{10,110}})));
equation
  opening = lift*Functions.softStep(closingPressure - pilot.p, pilotBand);
  pilot.q = 0;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-60,40},{20,-40}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-100,0},{-60,0}}),
      Line(points={{-60,0},{20,0}}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{20,0},{40,0}}),
      Line(points={{66,26},{40,0},{66,-26}}),
      Ellipse(extent={{47,15},{77,-15}}),
      Line(points={{77,0},{100,0}}),
      Line(points={{0,100},{0,70},{-20,70},{-20,40}}, pattern=LinePattern.Dash),
      Line(points={{-20,-40},{-40,-48},{0,-60},{-40,-72},{0,-84},{-20,-92}}),
      Text(extent={{14,105},{14,79}}, textString="pilot", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/PilotValve.svg\" alt=\"A spool that pilot pressure closes, and a non-return valve behind it\"/></p>
<p>The valve is open in one direction while the pilot pressure is low. In the gas/oil tracker it releases the accumulator
when the tanks cool.</p>
<h4>Equations</h4>
<p>The flow is that of a <a href=\"modelica://SolarTrackers.Hydraulics.CheckValve\">CheckValve</a>, times the spool's opening. That is 0 from <code>closingPressure</code> up, and rises to 1
as 3 x&sup2; &minus; 2 x&sup3;, with x = (closingPressure &minus; p<sub>pilot</sub>) / pilotBand.</p>
<h4>Assumptions</h4>
<ul>
<li>The spool and the non-return valve share one orifice.</li>
<li>The pilot takes no oil, and the spool has no mass, friction or leakage.</li>
</ul>
<h4>Source</h4>
<p>These are the valves V5 and V6 of Abu Hanieh (2016).</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Components.PilotValve\">PilotValve</a>.</p>
</html>"));
end PilotValve;
