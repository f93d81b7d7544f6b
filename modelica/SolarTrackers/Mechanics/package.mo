within SolarTrackers;
package Mechanics "The panel, its pivot and its linkages"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>Parts with one flange act between that flange and the ground.</p>
</html>"));
end Mechanics;
