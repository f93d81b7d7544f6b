within SolarTrackers;
package Functions "Event-free building blocks"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>Continuous stand-ins for laws that switch.</p>
</html>"));
end Functions;
