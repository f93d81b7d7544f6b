within SolarTrackers.Examples;
model Reflector "The fixed panel between its mirrors on a clear day"
  extends PartialClearDay(
    redeclare Trackers.Reflector tracker,
    light(beamFactor=tracker.beamFactor, skyFactor=tracker.skyFactor));
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.beamFactor)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/Reflector.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>Plot <code>tracker.beamFactor</code>, since <code>angle</code> stays at zero. The mirrors add most at noon.
Early and late their light slides off the panel's side, and one of them may shade it.</p>
</html>"));
end Reflector;
