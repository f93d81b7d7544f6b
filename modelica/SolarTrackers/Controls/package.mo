within SolarTrackers;
package Controls "The controller of a powered tracker, and its meter"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={
      Polygon(points={{-80,-70},{-80,-35},{-30,-35},{-30,15},{25,15},{25,65},{80,65},{80,-70},{-80,-70}}, lineColor={0,0,127}, fillColor={110,60,170},
        fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p><code>Controller</code> joins the parts that decide where to go, when to stow and how long to run the drive.</p>
</html>"));
end Controls;
