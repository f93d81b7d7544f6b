within;
package SolarTrackers "Solar-tracker mechanisms: their drives, their loads and the weather that moves them"
  extends SolarTrackers.Icons.Package;
  annotation (
    version="0.3.0",
    conversion(noneFromVersion="0.1.0", noneFromVersion="0.2.0"),
    preferredView="info",
    Icon(graphics={
      Ellipse(extent={{-80,80},{-20,20}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{10,-10},{-10,-80},{30,-80},{10,-10}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Polygon(points={{-55,-50},{80,25},{72,40},{-63,-35},{-55,-50}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Models of solar trackers in which the drive is simulated, not assumed. The library depends on no other.
Its rotational, translational and thermal connectors have the standard library's variables, so the two can be mixed.</p>
<p>Start with the <a href=\"modelica://SolarTrackers.UsersGuide\">user's guide</a>, or simulate one of the <a href=\"modelica://SolarTrackers.Examples\">examples</a>.</p>
</html>"));
end SolarTrackers;
