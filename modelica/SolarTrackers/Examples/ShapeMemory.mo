within SolarTrackers.Examples;
model ShapeMemory "The shape-memory tracker on a clear day with a light breeze"
  extends PartialClearDay(
    redeclare Trackers.ShapeMemory tracker,
    light(beamFactor=tracker.beamFactor, skyFactor=tracker.skyFactor));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.eastWire.T), Curve(y=tracker.westWire.T)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/ShapeMemory.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>The panel trails the sun by the angle that it takes to heat the far wire
through its hysteresis.</p>
<p>Plot <code>tracker.eastWire.martensite</code> against <code>tracker.eastWire.T</code> to see that loop.</p>
</html>"));
end ShapeMemory;
