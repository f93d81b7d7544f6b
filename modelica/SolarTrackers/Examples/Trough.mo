within SolarTrackers.Examples;
model Trough "A row of troughs on a north-south axis, on a clear day with a light breeze"
  extends PartialClearDay(
    redeclare Trackers.Trough tracker(axisAzimuth=Constants.pi),
    light(beamFactor=Functions.softStep(1 - abs(angle - sunAngle)/tracker.acceptanceAngle, 0.1), skyFactor=0));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.driveForce)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/Trough.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>The trough collects only beam, and only while it points within <code>tracker.acceptanceAngle</code> of the sun. So <code>irradiance</code> is
that beam on its aperture, and <code>gain</code> compares it with all the light on a flat fixed panel.
<code>tracker.driveForce</code> grows toward the ends of the stroke, where the lever is short.</p>
</html>"));
end Trough;
