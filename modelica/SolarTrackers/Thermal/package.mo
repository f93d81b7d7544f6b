within SolarTrackers;
package Thermal "Parts that the sun heats, and that heat moves"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>Each part has one temperature throughout.</p>
</html>"));
end Thermal;
