within SolarTrackers;
package Hydraulics "Oil circuits: tanks, valves and cylinders"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>The icons follow ISO 1219. Pressures at the ports are above the atmosphere's.</p>
</html>"));
end Hydraulics;
