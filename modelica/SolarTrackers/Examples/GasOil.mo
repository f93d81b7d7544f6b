within SolarTrackers.Examples;
model GasOil "The gas-oil tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.GasOil tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(info="<html>
<p>Plot <code>tracker.angle</code> with <code>sunAngle</code>. The axis is upright, so both are compass angles from
the south. The panel waits in the east until the timer reaches it, follows the timer west, and returns at dusk.</p>
<p><code>tracker.tankTemperature</code>, <code>tracker.tankPressure</code> and <code>tracker.cylinderPressure</code> show
what drives it, and <code>tracker.accumulatorOil</code> what it saves for a cloud.</p>
</html>"));
end GasOil;
