within SolarTrackers;
package Standalone "Single parts with signal inputs and outputs, ready to export as FMUs"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>Each wraps one component, so that it can be tested alone or co-simulated with others.</p>
</html>"));
end Standalone;
