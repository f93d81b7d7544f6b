within SolarTrackers.Examples;
model LinearActuator "The linear-actuator tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.LinearActuator tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.driveForce)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/LinearActuator.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>The panel leaves its night angle at sunrise,
waits at the end of the stroke, follows the sun through the middle of the day, and returns at sunset.</p>
<p><code>tracker.driveForce</code> is the rod's load, and <code>tracker.driveEnergy</code> is mostly standby power.
With <code>weather.windSpeed</code> above <code>tracker.stowWindSpeed</code> the panel stows.</p>
</html>"));
end LinearActuator;
