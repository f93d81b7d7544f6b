within SolarTrackers;
package Standalone "Single parts with signal inputs and outputs, ready to export as FMUs"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={Text(extent={{-80,60},{80,-60}}, textString="FMU", textColor={108,88,49})}),
    Documentation(info="<html>
<p>Each wraps one component, so that it can be tested alone or co-simulated with others.</p>
</html>"));
end Standalone;
