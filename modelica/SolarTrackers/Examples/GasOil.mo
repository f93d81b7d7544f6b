within SolarTrackers.Examples;
model GasOil "The gas-oil tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.GasOil tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.tankPressure), Curve(y=tracker.cylinderPressure)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/GasOil.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>The axis is upright, so the angles are compass angles from
the south. The panel waits in the east until the timer reaches it, follows the timer west, and returns after dusk.</p>
<p><code>tracker.tankTemperature</code>, <code>tracker.tankPressure</code> and <code>tracker.cylinderPressure</code> show
what drives it, and <code>tracker.accumulatorOil</code> what it saves for a cloud.</p>
</html>"));
end GasOil;
