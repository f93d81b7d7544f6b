within SolarTrackers;
package Environment "Sun and wind as the mechanism feels them"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={
      Ellipse(extent={{-10,75},{70,-5}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Line(points={{-70,-40},{40,-40}}, color={0,128,192}, thickness=0.5, arrow={Arrow.None,Arrow.Filled})}),
    Documentation(info="<html>
<p>The site, the wind's torque, and the shades that tell a passive tracker where the sun is.</p>
</html>"));
end Environment;
