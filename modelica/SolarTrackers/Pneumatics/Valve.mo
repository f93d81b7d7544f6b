within SolarTrackers.Pneumatics;
model Valve "Solenoid valve with a closed centre that vents to the air, averaged over its bursts"
  parameter Units.Thickness diameter(min=1e-6) = 3e-4 "Diameter of each of the four orifices";
  parameter Units.Power solenoidPower(min=0) = 20 "Power of a solenoid that is on";
  parameter Units.Pressure ambient(min=1) = Constants.atmosphere "Pressure of the air";
  final parameter Units.Ratio valves = 3 "Number of valves: the four-way valve, and two that hold the load";

  Parts.Bought valvesPart(
    final item=Parts.Item.valve, final carrier=Parts.Carrier.head, final mass=0, final count=valves,
    final width=0.05, final length=0.04, final thickness=0.09, final pattern={1, valves}, final spacing={0, 0.04})
    "valves in one block: one 5/3 solenoid valve with a closed centre and throttles of {diameter}, and two pilot-operated check valves";

  Interfaces.RealInput command(unit="1") "Share of the time that it feeds port a; if negative, port b"
    annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Port supply annotation (Placement(transformation(extent={{-50,-110},{-30,-90}})));
  Port a annotation (Placement(transformation(extent={{-50,90},{-30,110}})));
  Port b annotation (Placement(transformation(extent={{30,90},{50,110}})));
  Interfaces.RealOutput power(unit="W") "Mean power of the solenoids"
    annotation (Placement(transformation(extent={{100,20},{120,40}})));
  Interfaces.RealOutput stalled(unit="1") "Share of the time that it is open and next to nothing flows"
    annotation (Placement(transformation(extent={{100,-40},{120,-20}})));
protected
  constant Units.Ratio reserve = 0.05 "Share of the supply pressure below which the drop over the orifices counts as none";
  Units.Ratio toA = Functions.clip(command, 0, 1);
  Units.Ratio toB = Functions.clip(-command, 0, 1);
  Units.Pressure fed = noEvent(if command > 0 then a.p else b.p);
  Units.Pressure vented = noEvent(if command > 0 then b.p else a.p);
  Units.MassFlowRate feed = max(airFlow(diameter, supply.p, fed), 0);
  Units.MassFlowRate vent = airFlow(diameter, vented, ambient);
equation
  supply.m_flow = (toA + toB)*feed;
  a.m_flow = toB*vent - toA*feed;
  b.m_flow = toA*vent - toB*feed;
  power = (toA + toB)*solenoidPower;
  stalled = (toA + toB)*(1 - Functions.softStep(max(supply.p - fed, 0) + vented - ambient, reserve*(supply.p - ambient)));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,40},{100,-40}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-33,40},{33,-40}}),
      Line(points={{-82,-40},{-82,40}}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-52,40},{-52,-40}}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{50,-40},{84,40}}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{50,40},{84,-40}}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-40,100},{-40,60},{-16,60},{-16,18},{-24,18},{-8,18}}),
      Line(points={{40,100},{40,60},{16,60},{16,18},{24,18},{8,18}}),
      Line(points={{-40,-100},{-40,-60},{-16,-60},{-16,-18},{-24,-18},{-8,-18}}),
      Line(points={{40,-100},{40,-60},{16,-60},{16,-18},{24,-18},{8,-18}}),
      Text(extent={{-105,85},{-105,45}}, textString="%name", textColor={0,0,255}, horizontalAlignment=TextAlignment.Right)}),
    Documentation(info="<html>
<p>It feeds one port, through a non-return valve, and vents the other.</p>
<h4>Equations</h4>
<p>Both orifices follow <a href=\"modelica://SolarTrackers.Pneumatics.airFlow\">airFlow</a>, for the share |<code>command</code>| of the time.</p>
<h4>Assumptions</h4>
<ul>
<li>At rest it is tight.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end Valve;
