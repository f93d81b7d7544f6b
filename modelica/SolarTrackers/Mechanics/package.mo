within SolarTrackers;
package Mechanics "The panel, its pivot and its linkages"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,12},{80,-12}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-35,60},{35,-60}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Parts with one flange act between that flange and the ground.</p>
</html>"));
end Mechanics;
