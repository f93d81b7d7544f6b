within SolarTrackers;
package Pneumatics "A cylinder on compressed air, with its valve and compressor"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>The air is a dry ideal gas. It moves so slowly that it keeps the temperature of the air outside.</p>
</html>"));
end Pneumatics;
