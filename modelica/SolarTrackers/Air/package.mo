within SolarTrackers;
package Air "Sealed air that the sun warms, and what it drives"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>The air is an ideal gas. It has the vessel's temperature in the vessel, and the outside air's in whatever it drives.</p>
</html>"));
end Air;
