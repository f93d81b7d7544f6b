within SolarTrackers.Interfaces;
connector OilPort "Hydraulic port"
  Units.Pressure p "Pressure above the atmosphere's";
  flow Units.VolumeFlowRate q "Oil flow into the component, as its volume at atmospheric pressure";
  annotation (
    Icon(graphics={Ellipse(extent={{-100,100},{100,-100}}, lineColor={170,85,0}, fillColor={255,170,85}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={
      Ellipse(extent={{-40,40},{40,-40}}, lineColor={170,85,0}, fillColor={255,170,85}, fillPattern=FillPattern.Solid),
      Text(extent={{0,100},{0,50}}, textString="%name", textColor={170,85,0})}),
    Documentation(info="<html>
<p>A point of one pressure through which oil flows. The oil carries no heat.</p>
</html>"));
end OilPort;
