within SolarTrackers.Examples;
model TiltedGearmotor "The tilted gearmotor tracker on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.TiltedGearmotor tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.driveTorque)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/TiltedGearmotor.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>The panel trails the sun by half the dead band.
<code>tracker.driveTorque</code> is the load on the gear.</p>
</html>"));
end TiltedGearmotor;
