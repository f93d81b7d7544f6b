within SolarTrackers;
package Controls "The controller of a powered tracker, and its meter"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p><code>Controller</code> joins the parts that decide where to go, when to stow and how long to run the drive.</p>
</html>"));
end Controls;
