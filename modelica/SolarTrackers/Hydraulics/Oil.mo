within SolarTrackers.Hydraulics;
package Oil "Properties of a light mineral oil, such as SAE 10"
  extends SolarTrackers.Icons.Package;

  constant Units.Density density=870 "Density";
  constant Units.SpecificHeatCapacity specificHeat=1900 "Specific heat capacity";
  constant Units.Ratio dischargeCoefficient=0.61 "Discharge coefficient of a sharp-edged orifice";
  constant Units.Pressure laminarPressure=1e4 "Pressure drop below which the flow through an orifice turns laminar";
  annotation (Documentation(info="<html>
<p>Handbook values near 30 &deg;C. They do not change with temperature, and the oil does not expand as it warms.</p>
</html>"));
end Oil;
