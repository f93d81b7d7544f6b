within SolarTrackers;
package Environment "Sun and wind as the mechanism feels them"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>The site, the wind's torque, and the shades that tell a passive tracker where the sun is.</p>
</html>"));
end Environment;
