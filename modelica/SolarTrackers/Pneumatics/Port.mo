within SolarTrackers.Pneumatics;
connector Port "Port for compressed air"
  Units.Pressure p "Absolute pressure";
  flow Units.MassFlowRate m_flow "Mass flow into the component";
  annotation (
    Icon(graphics={Ellipse(extent={{-100,100},{100,-100}}, lineColor={0,160,200}, fillColor={0,160,200}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={Ellipse(extent={{-40,40},{40,-40}}, lineColor={0,160,200}, fillColor={0,160,200}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>A point of one pressure through which air flows. The air carries no heat.</p>
</html>"));
end Port;
