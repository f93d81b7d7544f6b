within SolarTrackers.Examples;
model AirPiston "The air-piston tracker on a clear day with a light breeze"
  extends PartialClearDay(
    redeclare Trackers.AirPiston tracker,
    light(beamFactor=tracker.beamFactor, skyFactor=tracker.skyFactor));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.eastRam.p), Curve(y=tracker.westRam.p)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/AirPiston.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>The panel must be off the sun to keep one vessel warm, so it
lags on both sides of noon. <code>tracker.eastRam.p</code> and <code>tracker.westRam.p</code> show how little of the pressure does work.</p>
</html>"));
end AirPiston;
