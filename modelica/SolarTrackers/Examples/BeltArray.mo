within SolarTrackers.Examples;
model BeltArray "The belt-driven array on a clear day with a light breeze"
  extends PartialClearDay(redeclare Trackers.BeltArray tracker);
  annotation (
    experiment(StopTime=86400, Interval=120, Tolerance=1e-6),
    __OpenModelica_simulationFlags(maxStepSize="600"),
    Documentation(
      figures={Figure(title="The mechanism", identifier="mechanism", plots={Plot(curves={Curve(y=tracker.beltPull)})})},
      info="<html>
<p>Simulate, and plot <code>angle</code> with <code>idealAngle</code>, and <code>irradiance</code> with <code>fixedIrradiance</code>.
The last value of <code>gain</code> is the day's gain in light; a year with clouds and wind gives much less. You should see this:</p>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Examples/BeltArray.svg\" alt=\"The angle and the irradiance over the day\"/></p>
<p>Near sunrise and sunset the panels backtrack,
to stay out of each other's shade. <code>tracker.beltPull</code> is the load on the belt.</p>
</html>"));
end BeltArray;
