within SolarTrackers.Thermal;
model NightReturn "A shaded bimetal cantilever that pulls the frame east by a wire as the air cools"
  extends Interfaces.PartialOnAxis;
  extends PartialBimetal;
  parameter Boolean fitted = true "Whether the wire is hooked on" annotation (Dialog(group="Wire"));
  parameter Units.Temperature engageTemperature(min=200, max=350) = 288.15
    "Air temperature at which the wire comes taut, with the frame at slackAngle" annotation (Dialog(group="Wire"));
  parameter Units.Angle slackAngle = 1 "Angle of the west stop" annotation (Dialog(group="Wire"));
  parameter Units.Length drumRadius(min=1e-4) = 0.005 "Radius at which the wire winds on the axis" annotation (Dialog(group="Wire"));
  Units.Force tension "Pull of the wire";
equation
  tension = if fitted then 3*rigidity/length^3*max(
    bending*(engageTemperature - sky.T)*length^2/2 - drumRadius*(slackAngle - flange.phi), 0) else 0;
  flange.tau = drumRadius*tension;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,-70},{-20,-90}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{-45,-70},{-45,0},{-70,60}}, color={150,170,200}, thickness=2, smooth=Smooth.Bezier),
      Line(points={{-54,-70},{-54,0},{-78,56}}, color={64,64,64}, thickness=2, smooth=Smooth.Bezier),
      Line(points={{-70,60},{60,25}}),
      Ellipse(extent={{30,25},{80,-25}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{80,0},{100,0}})}),
    Documentation(info="<html>
<p>Eastwood's (2003) proposal for a night return. The cantilever stands on the fixed base, at the air's temperature.
Free, its tip would move &kappa; L&sup2; / 2; what the wire denies it becomes a pull, by its stiffness 3 EI / L&sup3;.
The wire only pulls. It cannot tell night from winter: it also holds the frame back on any day that stays below
<code>engageTemperature</code>.</p>
</html>"));
end NightReturn;
