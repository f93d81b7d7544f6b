within SolarTrackers.Interfaces;
connector SkyOutput = output Sky "The weather at the tracker, as an output"
  annotation (
    Icon(graphics={Polygon(points={{-100,100},{100,0},{-100,-100},{-100,100}}, lineColor={230,140,0}, fillColor={255,255,255}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={
      Polygon(points={{-40,40},{40,0},{-40,-40},{-40,40}}, lineColor={230,140,0}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{0,100},{0,50}}, textString="%name", textColor={230,140,0})}),
    Documentation(info="<html>
<p>Carries a Sky record from the site to the components.</p>
</html>"));
