within SolarTrackers;
package Thermal "Parts that the sun heats, and that heat moves"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-12,75},{12,-30}}, lineColor={191,0,0}, fillColor={191,0,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-30,-15},{30,-75}}, lineColor={191,0,0}, fillColor={191,0,0}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Each part has one temperature throughout.</p>
</html>"));
end Thermal;
