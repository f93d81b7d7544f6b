within SolarTrackers;
package Interfaces "Connectors and partial models"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>A flow variable is positive into its component. The rotational, translational and thermal connectors can be joined to the standard library's.</p>
</html>"));
end Interfaces;
