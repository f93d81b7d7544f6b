within SolarTrackers.Hydraulics;
model Accumulator "Gas-charged accumulator, in the shade"
  extends PartialGasOverOil(oilShare=0);
  parameter Units.Pressure precharge(min=1e3) = 5e5 "Absolute pressure of its gas when it holds no oil"
    annotation (Dialog(group="Gas"));
  parameter Units.Temperature chargeTemperature(min=200, max=400) = 293.15 "Temperature at which it has that pressure"
    annotation (Dialog(group="Gas"));
  final parameter Units.Mass shellMass = Constants.steelDensity*4*Constants.pi*radius^2*max(greatestRatio*precharge*radius/(2*allowedStress), thinnest)
    "Mass of the shell";
  final parameter Units.Pressure gaugePrecharge = precharge - Constants.atmosphere "The precharge, as a gauge shows it at sea level";
  final parameter Units.Pressure ratedPressure = greatestRatio*precharge "Pressure that the shell is built for";

  Parts.Bought shellPart(
    final item=Parts.Item.pressureVessel, final carrier=Parts.Carrier.head, final mass=shellMass, final count=1,
    final amount(unit="kg")=shellMass, final diameter=2*radius, final length=2*radius, final direction={0, 0, 1})
    "accumulator: with a diaphragm, {volume}, rated for {ratedPressure}";
  Parts.SetupStep precharging "With no oil in it, charge the accumulator with nitrogen to {gaugePrecharge} on the gauge, while it is at {chargeTemperature}.";
  Parts.Hazard storedOil "The accumulator is a pressure vessel, and keeps its oil under pressure at night. Let that oil out before you open a line.";

  Interfaces.RealInput T(unit="K") "Temperature of the air around it" annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Units.Caution overpressed = gasPressure/(greatestRatio*precharge)
    "Warning above 1: the accumulator passes four times its precharge, too much for its diaphragm. Raise the precharge.";
protected
  constant Units.Ratio greatestRatio = 4;
  constant Units.Stress allowedStress = 140e6;
  constant Units.Thickness thinnest = 0.0015;
  parameter Units.Length radius = (3*volume/(4*Constants.pi))^(1/3);
equation
  gasPressure = precharge*volume/gasVolume*T/chargeTemperature;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-45,0}}, color={0,0,127}, pattern=LinePattern.Dot),
      Text(extent={{-50,-9},{-50,-35}}, textString="air T", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Accumulator.svg\" alt=\"A vessel with gas above a diaphragm and oil below it\"/></p>
<p>It takes in oil once the pressure passes its precharge, and gives it back when the pressure falls.</p>
<h4>Equations</h4>
<p>p (V &minus; V<sub>oil</sub>) / T = precharge &middot; V / chargeTemperature, with p absolute, and dV<sub>oil</sub>/dt = q.</p>
<p>Over the last 0.5 % of the volume, the diaphragm comes to rest on the outlet and the oil's pressure falls to zero.</p>
<h4>Assumptions</h4>
<ul>
<li>The gas is ideal and stays at the air's temperature. That holds when filling and emptying take minutes or more.</li>
<li>The shell is a steel sphere that holds four times the precharge.</li>
</ul>
<h4>Source</h4>
<p>This is the accumulator T3 of Abu Hanieh (2016), with the gas law of equation 10.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Components.Accumulator\">Accumulator</a>.</p>
</html>"));
end Accumulator;
