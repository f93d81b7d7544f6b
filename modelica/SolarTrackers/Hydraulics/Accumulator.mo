within SolarTrackers.Hydraulics;
model Accumulator "Gas-charged accumulator, in the shade"
  extends PartialGasOverOil(oilShare=0);
  parameter Units.Pressure precharge(min=1e3) = 5e5 "Absolute pressure of its gas when it holds no oil"
    annotation (Dialog(group="Gas"));
  parameter Units.Temperature chargeTemperature(min=200, max=400) = 293.15 "Temperature at which it has that pressure"
    annotation (Dialog(group="Gas"));
  Interfaces.RealInput T(unit="K") "Temperature of the air around it" annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
equation
  gasPressure = precharge*volume/gasVolume*T/chargeTemperature;
  annotation (
    Icon(graphics={Line(points={{-100,0},{-45,0}}, color={0,0,127}, pattern=LinePattern.Dot)}),
    Documentation(info="<html>
<p>p (V &minus; V<sub>oil</sub>) / T = constant. The gas stays at the air's temperature, which holds when filling and
emptying take minutes or more.</p>
</html>"));
end Accumulator;
