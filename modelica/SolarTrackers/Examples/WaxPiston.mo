within SolarTrackers.Examples;
model WaxPiston "The wax-piston tracker on a clear day with a light breeze"
  extends PartialClearDay(
    redeclare Trackers.WaxPiston tracker,
    light(beamFactor=tracker.beamFactor, skyFactor=tracker.skyFactor));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.eastCylinder.stroke), Curve(y=tracker.westCylinder.stroke)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/WaxPiston.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>The angle is in proportion to the difference
between the strokes, so the panel lags in the morning, and goes back toward level at night.</p>
<p>Plot <code>tracker.eastCylinder.stroke</code> and <code>tracker.westCylinder.stroke</code>: the air's warmth moves both, and the sun one.</p>
</html>"));
end WaxPiston;
