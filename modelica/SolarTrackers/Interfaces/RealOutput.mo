within SolarTrackers.Interfaces;
connector RealOutput = output Real "Signal output"
  annotation (
    Icon(graphics={Polygon(points={{-100,100},{100,0},{-100,-100},{-100,100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid)}),
    Diagram(graphics={
      Polygon(points={{-40,40},{40,0},{-40,-40},{-40,40}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{0,100},{0,50}}, textString="%name", textColor={0,0,127})}),
    Documentation(info="<html>
<p>One real number that leaves a component.</p>
</html>"));
