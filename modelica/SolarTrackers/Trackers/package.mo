within SolarTrackers;
package Trackers "Complete trackers, ready to export as FMUs"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={
      Polygon(points={{10,-10},{-10,-80},{30,-80},{10,-10}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Polygon(points={{-55,-50},{80,25},{72,40},{-63,-35},{-55,-50}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Each takes the weather as inputs and gives the panel's attitude as outputs.</p>
</html>"));
end Trackers;
