within SolarTrackers.Examples;
model Buoyancy "The buoyancy tracker on a clear day with a light breeze"
  extends PartialClearDay(
    redeclare Trackers.Buoyancy tracker,
    light(beamFactor=tracker.beamFactor, skyFactor=tracker.skyFactor));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.lift)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/Buoyancy.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p><code>tracker.lift</code> shows the few newtons that turn it.
<code>tracker.eastFloat.chamber</code> shows how much of the bellows the day's warmth takes up.</p>
</html>"));
end Buoyancy;
