within SolarTrackers;
package Drives "Electric drives and their transmissions"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={
      Ellipse(extent={{-70,70},{70,-70}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{-55,50},{55,-50}}, textString="M", textColor={255,255,255})}),
    Documentation(info="<html>
<p>A drive's <code>command</code> runs from -1 to 1. Its sign is the direction, and its size the share of the time for
which the motor is on, at full voltage. Speed and power are means over the bursts. The parts have no inertia, so each
drive ends in an elastic part, through which it turns the panel.</p>
</html>"));
end Drives;
