within SolarTrackers.Hydraulics;
model FourWayValve "Solenoid valve with four ways and a closed centre, averaged over its bursts"
  parameter Units.Thickness diameter(min=1e-6) = 3e-4 "Diameter of each of the four orifices";
  parameter Units.Power solenoidPower(min=0) = 20 "Power of a solenoid that is on";
  final parameter Units.Ratio valves = 3 "Number of valves: the four-way valve, and two that hold the load";

  Parts.Bought valvesPart(
    final item=Parts.Item.valve, final carrier=Parts.Carrier.head, final mass=0, final count=valves,
    final width=0.05, final length=0.04, final thickness=0.09, final pattern={1, valves}, final spacing={0, 0.04})
    "valves in one block: one 4/3 solenoid valve with a closed centre and orifices of {diameter}, and two load-holding valves";

  input Units.KinematicViscosity viscosity = Oil.viscosity40 "Viscosity of the oil, such as a tracker's oilViscosity" annotation (Dialog(group="Oil"));
  Interfaces.RealInput command(unit="1") "Share of the time that it feeds port a; if negative, port b"
    annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.OilPort supply annotation (Placement(transformation(extent={{-50,-110},{-30,-90}})));
  Interfaces.OilPort tank annotation (Placement(transformation(extent={{30,-110},{50,-90}})));
  Interfaces.OilPort a annotation (Placement(transformation(extent={{-50,90},{-30,110}})));
  Interfaces.OilPort b annotation (Placement(transformation(extent={{30,90},{50,110}})));
  Interfaces.RealOutput power(unit="W") "Mean power of the solenoids"
    annotation (Placement(transformation(extent={{100,20},{120,40}})));
  Interfaces.RealOutput stalled(unit="1") "Share of the time that it is open and next to nothing flows"
    annotation (Placement(transformation(extent={{100,-40},{120,-20}})));

  DirectionalValve feedA(final diameter=diameter, final nonReturn=true, final crackingPressure=0, final openingBand=band, final viscosity=viscosity)
    annotation (Placement(transformation(origin={-60,0}, extent={{-10,-10},{10,10}}, rotation=90)));
  DirectionalValve feedB(final diameter=diameter, final nonReturn=true, final crackingPressure=0, final openingBand=band, final viscosity=viscosity)
    annotation (Placement(transformation(origin={-20,0}, extent={{-10,-10},{10,10}}, rotation=90)));
  DirectionalValve drainA(final diameter=diameter, final nonReturn=false, final crackingPressure=0, final openingBand=band, final viscosity=viscosity)
    annotation (Placement(transformation(origin={20,0}, extent={{-10,-10},{10,10}}, rotation=270)));
  DirectionalValve drainB(final diameter=diameter, final nonReturn=false, final crackingPressure=0, final openingBand=band, final viscosity=viscosity)
    annotation (Placement(transformation(origin={60,0}, extent={{-10,-10},{10,10}}, rotation=270)));
protected
  constant Units.Pressure band = 1e4 "Pressure drop that opens a non-return valve";
  constant Units.Ratio reserve = 0.05 "Share of the supply pressure below which the drop over the orifices counts as none";
equation
  feedA.spool = command;
  drainB.spool = command;
  feedB.spool = -command;
  drainA.spool = -command;
  power = (drainA.opening + drainB.opening)*solenoidPower;
  stalled = drainB.opening*(1 - Functions.softStep(max(feedA.dp, 0) + drainB.dp, reserve*supply.p))
    + drainA.opening*(1 - Functions.softStep(max(feedB.dp, 0) + drainA.dp, reserve*supply.p));
  connect(supply, feedA.inlet) annotation (Line(points={{-40,-100},{-20,-100},{-20,-18},{-60,-18},{-60,-10}}, color={170,85,0}));
  connect(supply, feedB.inlet) annotation (Line(points={{-40,-100},{-20,-100},{-20,-10}}, color={170,85,0}));
  connect(feedA.outlet, a) annotation (Line(points={{-60,10},{-60,100},{-40,100}}, color={170,85,0}));
  connect(feedB.outlet, b) annotation (Line(points={{-20,10},{-20,24},{40,24},{40,100}}, color={170,85,0}));
  connect(a, drainA.inlet) annotation (Line(points={{-40,100},{-60,100},{-60,18},{20,18},{20,10}}, color={170,85,0}));
  connect(b, drainB.inlet) annotation (Line(points={{40,100},{40,20},{60,20},{60,10}}, color={170,85,0}));
  connect(drainA.outlet, tank) annotation (Line(points={{20,-10},{20,-18},{60,-18},{60,-100},{40,-100}}, color={170,85,0}));
  connect(drainB.outlet, tank) annotation (Line(points={{60,-10},{60,-100},{40,-100}}, color={170,85,0}));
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
      Text(extent={{-105,85},{-105,45}}, textString="%name", textColor={0,0,255}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{-64,105},{-64,79}}, textString="A", textColor={95,95,95}),
      Text(extent={{64,105},{64,79}}, textString="B", textColor={95,95,95}),
      Text(extent={{-64,-79},{-64,-105}}, textString="P", textColor={95,95,95}),
      Text(extent={{64,-79},{64,-105}}, textString="T", textColor={95,95,95})}),
    Documentation(info="<html>
<p>It feeds one port and drains the other.</p>
<h4>Equations</h4>
<p>Four <a href=\"modelica://SolarTrackers.Hydraulics.DirectionalValve\">orifices</a>, of which two open together for the share |<code>command</code>| of the time. Those from the supply have
non-return valves, so a load that is too great stops the cylinder and cannot drive it back.</p>
<h4>Assumptions</h4>
<ul>
<li>At rest the valve is tight, as one with poppets or with load-holding valves is. A plain spool would leak.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end FourWayValve;
