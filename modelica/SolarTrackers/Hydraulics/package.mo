within SolarTrackers;
package Hydraulics "Oil circuits: tanks, valves and cylinders"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={Polygon(points={{-70,45},{70,-45},{70,45},{-70,-45},{-70,45}}, lineColor={170,85,0}, fillColor={255,170,85}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The icons follow ISO 1219. Pressures at the ports are above the atmosphere's.</p>
</html>"));
end Hydraulics;
