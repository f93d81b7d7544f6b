within SolarTrackers.Refrigerant;
connector Port "Port for liquid refrigerant"
  Units.Pressure p "Absolute pressure that the liquid would have at the height of the axis";
  flow Units.MassFlowRate m_flow "Mass flow into the component";
  annotation (
    Icon(graphics={Ellipse(extent={{-100,100},{100,-100}}, lineColor={0,127,255}, fillColor={0,127,255}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={Ellipse(extent={{-40,40},{40,-40}}, lineColor={0,127,255}, fillColor={0,127,255}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The pressure includes the liquid's head, so liquid flows from the higher value to the lower at any tilt.</p>
</html>"));
end Port;
