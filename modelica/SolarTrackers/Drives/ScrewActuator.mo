within SolarTrackers.Drives;
model ScrewActuator "Self-locking electric linear actuator with limits of speed, force and stroke"
  extends PartialMotor;
  parameter Units.Force ratedForce(min=1e-3) = 1500 "Greatest force that it moves" annotation (Dialog(group="Actuator"));
  parameter Units.Velocity speed(min=1e-9) = 0.004 "Speed with no load" annotation (Dialog(group="Actuator"));
  parameter Units.Ratio efficiency(min=0.01, max=0.5) = 0.25 "Efficiency of gear and screw together"
    annotation (Dialog(group="Actuator"));
  parameter Units.Force drag(min=0) = 0 "Dry friction of the load, met while the motor is on"
    annotation (Dialog(group="Actuator"));
  parameter Units.TranslationalStiffness stiffness(min=1) = 1e6 "Stiffness from pin to pin" annotation (Dialog(group="Actuator"));
  parameter Units.Length retractedLength(min=0) = 0.555 "Length from pin to pin when retracted"
    annotation (Dialog(group="Actuator"));
  parameter Units.Length stroke(min=1e-3) = 0.45 "Stroke" annotation (Dialog(group="Actuator"));
  parameter Units.Thickness rodDiameter(min=1e-3) = 0.02 "Outside diameter of the rod"
    annotation (Dialog(group="Actuator"));
  final parameter Units.Force rating = ratedForce "Force by which gear and screw are priced";
  final parameter Units.Force holdingForce = gearmotor.holdingTorque/travel "Greatest force that it holds";
  final parameter Units.Force bucklingLoad = Constants.pi^3/64*modulus*(1 - hollow^4)*rodDiameter^4/(retractedLength + stroke)^2
    "Push that buckles the extended rod";
  final parameter Units.Mass tubeMass = Constants.aluminiumDensity*Constants.pi/4*(1 - hollow^2)*rodDiameter^2*(stroke + 2*retractedLength)
    "Mass of the rod and the barrel";
  final parameter Units.Mass mass = tubeMass + gearmotor.motor.mass + massPerForce*ratedForce "Mass of the actuator";

  Parts.Link screwPart(
    final item=Parts.Item.actuator, final carrier=Parts.Carrier.both, final mass=tubeMass + massPerForce*ratedForce, final count=1,
    final amount(unit="N")=rating, final diameter=1.8*rodDiameter, final rodDiameter=rodDiameter,
    final length=max(retractedLength - 0.06, retractedLength/2), final shortest=retractedLength, final longest=retractedLength + stroke,
    final span=rod.s)
    "linear actuator: {voltage} DC, stroke {stroke}, {retractedLength} between pins when retracted, moves {ratedForce} at {speed}, holds {holdingForce}, with limit switches";
  Parts.Bulk tubesPart(final item=Parts.Item.aluminium, final carrier=Parts.Carrier.both, final mass=0, final amount(unit="kg")=tubeMass)
    "rod and barrel: come with the actuator, whose rod must be at least {rodDiameter} thick";

  input Units.Force loadDrag = 0 "Further friction of the load, which follows the load";
  Interfaces.LinearFlange rod "Its position is the length from pin to pin"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Force force = gearmotor.gear.torque/travel "Force of the rod, positive when it pushes";
  Units.Force heldForce = shaft.torque/travel "That force without the friction of the load";

  Gearmotor gearmotor(
    final boughtAlone=false,
    final motorTurningShare=0.5,
    final voltage=voltage,
    final noLoadCurrent=noLoadCurrent,
    final idleShare=idleShare,
    final speedDrop=speedDrop,
    final spinUpTime=spinUpTime,
    final motorSpeed=motorSpeed,
    final motorTorque=ratedForce*speed/(efficiency*motorSpeed),
    final ratio=motorSpeed*travel/speed,
    final efficiency=efficiency,
    final drag=drag*travel,
    final loadDrag=loadDrag*travel,
    final minAngle=0,
    final maxAngle=stroke/travel) annotation (Placement(transformation(extent={{-50,-10},{-30,10}})));
  Shaft shaft(final stiffness=stiffness*travel^2) annotation (Placement(transformation(extent={{0,-10},{20,10}})));
  Screw screw(final travel=travel, final retractedLength=retractedLength)
    annotation (Placement(transformation(extent={{50,-10},{70,10}})));
protected
  constant Units.Stress modulus = 70e9 "Of aluminium";
  constant Units.Ratio hollow = 0.75 "Bore of the rod over its diameter";
  constant Real massPerForce(final unit="kg/N") = 6e-4 "Of gear and screw";
  constant Units.AngularVelocity motorSpeed = 300 "Cancels out of every result";
  constant Real travel(final unit="m/rad") = 5e-4 "Of the screw; cancels out of every result";
equation
  connect(command, gearmotor.command) annotation (Line(points={{-110,0},{-51,0}}, color={0,0,127}));
  connect(startRate, gearmotor.startRate) annotation (Line(points={{-110,-60},{-90,-60},{-90,-6},{-51,-6}}, color={0,0,127}));
  connect(gearmotor.flange, shaft.driving) annotation (Line(points={{-30,0},{0,0}}, color={0,0,0}));
  connect(shaft.driven, screw.flange) annotation (Line(points={{20,0},{50,0}}, color={0,0,0}));
  connect(screw.nut, rod) annotation (Line(points={{70,0},{100,0}}, color={0,127,0}));
  connect(gearmotor.power, power) annotation (Line(points={{-36,-11},{-36,-18},{40,-18},{40,-110}}, color={0,0,127}));
  connect(gearmotor.stalled, stalled) annotation (Line(points={{-44,-11},{-44,-22},{-40,-22},{-40,-110}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{30,12},{100,-12}}, fillColor={230,230,230}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-100,30},{50,-30}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-100,-30},{0,-90}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{0,-60},{40,-60},{40,-100}}, color={0,0,127}),
      Line(points={{-20,65},{80,65}}, arrow={Arrow.Filled,Arrow.Filled}),
      Text(extent={{-90,-35},{-10,-85}}, textString="M")}),
    Documentation(info="<html>
<p>It is described by the figures of a data sheet. To place it, give <code>screwPart</code> its <code>position</code> and its <code>movingPin</code>.</p>
<h4>Equations</h4>
<p>Against a force F it runs at <code>speed</code> (1 &minus; <code>speedDrop</code> F / <code>ratedForce</code>) and draws about V I<sub>0</sub> + F &middot; <code>speed</code> / <code>efficiency</code>.
It stalls just above <code>ratedForce</code>, and its switches stop it at the ends of the stroke.</p>
<p>The rod's limit is Euler's load over the whole extended length; the stiffer barrel is the margin.</p>
<h4>Assumptions</h4>
<ul>
<li>The rod is an aluminium tube, and the gear holds twice <code>ratedForce</code>.</li>
<li>The motor is not drawn, so leave room for it beside the barrel.</li>
</ul>
<h4>Source</h4>
<p>The masses are chosen to give 2 kg for 1500 N and 450 mm, as in D&iacute;az-Salgado et al. (2017).</p>
</html>"));
end ScrewActuator;
