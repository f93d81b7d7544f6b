within SolarTrackers.Interfaces;
connector SkyInput = input Sky "The weather at the tracker, as an input"
  annotation (
    Icon(graphics={Polygon(points={{-100,100},{100,0},{-100,-100},{-100,100}}, lineColor={230,140,0}, fillColor={230,140,0}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={
      Polygon(points={{-40,40},{40,0},{-40,-40},{-40,40}}, lineColor={230,140,0}, fillColor={230,140,0}, fillPattern=FillPattern.Solid),
      Text(extent={{0,100},{0,50}}, textString="%name", textColor={230,140,0})}),
    Documentation(info="<html>
<p>Carries a Sky record into a component that feels sun or wind.</p>
</html>"));
