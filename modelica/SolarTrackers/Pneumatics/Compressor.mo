within SolarTrackers.Pneumatics;
model Compressor "Compressor and receiver that hold a constant pressure"
  parameter Units.Pressure pressure(min=0) = 6e5 "Pressure of the supply, above the air's";
  parameter Units.Pressure ambient(min=1) = Constants.atmosphere "Pressure of the air";
  parameter Units.Ratio efficiency(min=0.01, max=1) = 0.3 "Work of isothermal compression over electric energy";
  parameter Units.VolumeFlowRate leak(min=0) = 0 "Free air that the supply loses, day and night";
  parameter Units.VolumeFlowRate ratedFlow(min=0, displayUnit="l/min") = 0 "Flow of compressed air that it is built for";
  final parameter Units.Ratio compressors = 1 "Number of compressors";
  final parameter Units.Power ratedPower = ((ambient + pressure)*ratedFlow + ambient*leak)*effort "Rated power of the compressor's motor";

  Parts.Bought compressorPart(
    final item=Parts.Item.compressor, final carrier=Parts.Carrier.ground, final mass=0, final count=compressors,
    final width=0.4, final length=0.2, final thickness=0.25)
    "compressor: {ratedFlow} of air at {pressure}, with receiver, dryer, pressure switch and safety valve";
  Parts.Bought motorPart(
    final item=Parts.Item.motor, final carrier=Parts.Carrier.ground, final mass=0, final count=1,
    final amount(unit="W")=ratedPower, final position=compressorPart.position) "motor of the compressor: {ratedPower}";

  input Units.Temperature T = 293.15 "Temperature of the air";
  Port supply annotation (Placement(transformation(extent={{-10,90},{10,110}})));
  Interfaces.RealOutput power(unit="W") "Mean electric power" annotation (Placement(transformation(extent={{100,-10},{120,10}})));
protected
  parameter Units.Ratio effort = log(1 + pressure/ambient)/efficiency;
equation
  supply.p = ambient + pressure;
  power = (ambient*leak - supply.m_flow*Constants.airConstant*T)*effort;
  annotation (
    Icon(graphics={
      Line(points={{0,100},{0,70}}),
      Ellipse(extent={{-70,70},{70,-70}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,70},{-24,28},{24,28},{0,70}}),
      Text(extent={{0,-80},{0,-120}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>A compressor that tops up a receiver, and rests in between.</p>
<h4>Equations</h4>
<p>P = m R T ln(p / p<sub>air</sub>) / <code>efficiency</code>, for the mass flow m of the air that is used and the air that leaks.</p>
<h4>Assumptions</h4>
<ul>
<li>The swing of the receiver's pressure is averaged out.</li>
<li>Its outline is that of a small unit, whatever its flow.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end Compressor;
