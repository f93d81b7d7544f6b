within SolarTrackers.Hydraulics;
model PilotValve "A valve that pilot pressure closes, with a non-return valve behind it"
  extends PartialPoppet;
  parameter Units.Pressure closingPressure(min=0) = 5e5 "Pilot pressure at which it is shut" annotation (Dialog(group="Pilot"));
  parameter Units.Pressure pilotBand(min=1) = 2e4 "Fall in pilot pressure that opens it fully" annotation (Dialog(group="Pilot"));
  Interfaces.OilPort pilot annotation (Placement(transformation(extent={{-10,90},{10,110}})));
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
      Line(points={{-20,-40},{-40,-48},{0,-60},{-40,-72},{0,-84},{-20,-92}})}),
    Documentation(info="<html>
<p>A spring holds the spool open, and the pilot pressure shuts it along a cubic over <code>pilotBand</code>. The pilot
takes no oil. The spool's opening and the poppet's lift multiply, in one orifice. These are the valves V5 and V6 of
Abu Hanieh (2016).</p>
</html>"));
end PilotValve;
