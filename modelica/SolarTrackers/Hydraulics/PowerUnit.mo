within SolarTrackers.Hydraulics;
model PowerUnit "Pump and reservoir that hold a constant pressure"
  parameter Units.Pressure pressure(min=0) = 80e5 "Pressure of the supply";
  parameter Units.Ratio efficiency(min=0.01, max=1) = 0.5 "Hydraulic power over electric power";
  parameter Units.VolumeFlowRate ratedFlow(min=0, displayUnit="l/min") = 0 "Flow that it is built for";
  final parameter Units.Ratio pumps = 1 "Number of pumps";
  final parameter Units.Power ratedPower = pressure*ratedFlow/efficiency "Rated power of the pump's motor";

  Parts.Bought pumpPart(
    final item=Parts.Item.pump, final carrier=Parts.Carrier.ground, final mass=0, final count=pumps,
    final width=0.25, final length=0.2, final thickness=0.25)
    "hydraulic power unit: {ratedFlow} at {pressure}, with reservoir, accumulator, pressure switch and relief valve";
  Parts.Bought motorPart(
    final item=Parts.Item.motor, final carrier=Parts.Carrier.ground, final mass=0, final count=1,
    final amount(unit="W")=ratedPower, final position=pumpPart.position) "motor of the power unit: {ratedPower}";

  Interfaces.OilPort supply annotation (Placement(transformation(extent={{-50,90},{-30,110}})));
  Interfaces.OilPort tank annotation (Placement(transformation(extent={{30,90},{50,110}})));
  Interfaces.RealOutput power(unit="W") "Mean electric power" annotation (Placement(transformation(extent={{100,-10},{120,10}})));
equation
  supply.p = pressure;
  tank.p = 0;
  power = -pressure*supply.q/efficiency;
  annotation (
    Icon(graphics={
      Line(points={{-40,100},{-40,-80}}),
      Line(points={{40,100},{40,-80}}),
      Line(points={{-90,-60},{-90,-100},{90,-100},{90,-60}}),
      Ellipse(extent={{-90,60},{10,-40}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{-40,60},{-58,28},{-22,28},{-40,60}}, fillColor={0,0,0}, fillPattern=FillPattern.Solid),
      Text(extent={{0,-110},{0,-150}}, textString="%name", textColor={0,0,255}),
      Text(extent={{-64,105},{-64,79}}, textString="P", textColor={95,95,95}),
      Text(extent={{64,105},{64,79}}, textString="T", textColor={95,95,95})}),
    Documentation(info="<html>
<p>A pump that tops up an accumulator, and rests in between.</p>
<h4>Equations</h4>
<p>P = p q / <code>efficiency</code>. So every litre costs the same, whatever the load.</p>
<h4>Assumptions</h4>
<ul>
<li>Nothing leaks, and the swing of the accumulator's pressure is averaged out.</li>
<li>Its outline is that of a small unit, whatever its flow.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end PowerUnit;
