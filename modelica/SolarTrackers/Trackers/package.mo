within SolarTrackers;
package Trackers "Complete trackers, ready to export as FMUs"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>Each takes the weather as inputs and gives the panel's attitude as outputs.</p>
</html>"));
end Trackers;
