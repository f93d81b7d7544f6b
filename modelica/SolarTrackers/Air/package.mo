within SolarTrackers;
package Air "Sealed air that the sun warms, and what it drives"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={
      Polygon(points={{-14,-30},{14,-30},{14,-80},{-14,-80},{-14,-30}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-60,80},{60,-40}}, lineColor={191,0,0}, fillColor={255,150,130}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The air is an ideal gas. It has the vessel's temperature in the vessel, and the outside air's in whatever it drives.</p>
</html>"));
end Air;
