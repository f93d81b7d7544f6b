within SolarTrackers.Drives;
model Gearmotor "DC motor with a self-locking gear and limit switches"
  extends PartialMotor;
  parameter Units.AngularVelocity motorSpeed(min=1e-6) = 300 "Speed of the motor with no load"
    annotation (Dialog(group="Gearmotor"));
  parameter Units.Torque motorTorque(min=1e-9) = 0.1 "Rated torque of the motor" annotation (Dialog(group="Gearmotor"));
  parameter Units.Ratio ratio(min=1e-6) = 1000 "Turns of the motor for one of the output" annotation (Dialog(group="Gearmotor"));
  parameter Units.Ratio efficiency(min=0.01, max=0.5) = 0.3 "Efficiency of the gear" annotation (Dialog(group="Gearmotor"));
  parameter Units.Torque drag(min=0) = 0 "Dry friction of the load, met while the motor is on"
    annotation (Dialog(group="Gearmotor"));
  parameter Units.Angle minAngle = -1 "Angle of the output at the lower switch" annotation (Dialog(group="Gearmotor"));
  parameter Units.Angle maxAngle = 1 "Angle of the output at the upper switch" annotation (Dialog(group="Gearmotor"));
  parameter Units.Thickness outputBore(min=0) = noBore "Bore of a hollow output, which takes the load's shaft"
    annotation (Dialog(tab="Advanced", group="Place"));
  parameter Units.Ratio motorSide[3](each min=-1) = {-gearPart.direction[2], gearPart.direction[1], level} "Unit vector from the gear to the motor"
    annotation (Dialog(tab="Advanced", group="Place"));
  constant Boolean boughtAlone = true "False for one that is built into an actuator";
  constant Units.Ratio gearTurningShare = 0 "Share of the gear's mass that turns with the rack, for the parts list";
  constant Units.Ratio motorTurningShare = 0 "Share of the motor's mass that does";
  final parameter Units.Torque ratedTorque = motorTorque*ratio*efficiency "Greatest torque that it moves";
  final parameter Units.Torque holdingTorque = 2*ratedTorque "Greatest torque that it holds";
  final parameter Units.Torque gearRating = if boughtAlone then ratedTorque else 0 "Torque by which the gear is priced";
  final parameter Units.Mass gearMass = massPerTorque*gearRating "Mass of the gear";
  final parameter Units.Thickness depth = max(gearPart.length, motor.motorPart.diameter) "Room that gear and motor take along the output";

  Parts.Bought gearPart(
    final item=Parts.Item.gearmotor,
    final carrier=if gearTurningShare <= 0 then Parts.Carrier.head elseif gearTurningShare < 1 then Parts.Carrier.both else Parts.Carrier.rack,
    final mass=gearMass, final turningMass=gearTurningShare*gearMass, final count=1, final amount(unit="N.m")=gearRating,
    final diameter=max(gearGirth, outputBore + 0.04), final length=gearPart.diameter/2)
    "worm gear: self-locking, ratio {ratio}, moves {ratedTorque} and holds {holdingTorque}, for a motor of {motorSpeed}, with two limit switches";

  input Units.Torque loadDrag = 0 "Further friction of the load, which follows the load";
  Interfaces.Flange flange "The output shaft" annotation (Placement(transformation(extent={{90,-10},{110,10}})));

  LimitSwitches switches(final minAngle=minAngle, final maxAngle=maxAngle)
    annotation (Placement(transformation(extent={{-70,-10},{-50,10}})));
  DCMotor motor(
    motorPart(
      final position={gearPart.position[i] + motorSide[i]*(gearPart.diameter + motor.motorPart.length)/2 for i in 1:3},
      final direction=motorSide),
    final turningShare=motorTurningShare,
    final voltage=voltage,
    final noLoadCurrent=noLoadCurrent,
    final idleShare=idleShare,
    final speedDrop=speedDrop,
    final spinUpTime=spinUpTime,
    final noLoadSpeed=motorSpeed,
    final ratedTorque=motorTorque,
    final nominalAngle=max(ratio*(maxAngle - minAngle), 1e-6)) annotation (Placement(transformation(extent={{-10,-10},{10,10}})));
  Gear gear(final ratio=ratio, final efficiency=efficiency, final drag=drag, final loadDrag=loadDrag)
    annotation (Placement(transformation(extent={{50,-10},{70,10}})));
  Units.Caution overloaded = abs(flange.tau)/holdingTorque
    "Warning above 1: the drive holds more than twice its rated load, which may break it. Choose a stronger one.";
protected
  // A default that is a literal would be a parameter that every user of the FMU can set.
  parameter Units.Thickness noBore = 0;
  parameter Units.Ratio level = 0;
  constant Real massPerTorque(final unit="kg/(N.m)") = 0.042;
  constant Units.Density gearDensity = 3000 "Mass of the gear over the volume of the cylinder around it";
  parameter Units.Thickness gearGirth = (8*gearMass/(Constants.pi*gearDensity))^(1/3) "Diameter of such a cylinder that is half as long";
equation
  connect(command, switches.command) annotation (Line(points={{-110,0},{-71,0}}, color={0,0,127}));
  connect(switches.allowed, motor.command) annotation (Line(points={{-49,0},{-11,0}}, color={0,0,127}));
  connect(switches.allowed, gear.direction)
    annotation (Line(points={{-49,0},{-18,0},{-18,-18},{60,-18},{60,-11}}, color={0,0,127}));
  connect(startRate, motor.startRate) annotation (Line(points={{-110,-60},{-30,-60},{-30,-6},{-11,-6}}, color={0,0,127}));
  connect(motor.flange, gear.driving) annotation (Line(points={{10,0},{50,0}}, color={0,0,0}));
  connect(gear.driven, flange) annotation (Line(points={{70,0},{100,0}}, color={0,0,0}));
  connect(switches.flange, flange) annotation (Line(points={{-60,10},{-60,18},{78,18},{78,0},{100,0}}, color={0,0,0}));
  connect(motor.power, power) annotation (Line(points={{4,-11},{4,-90},{40,-90},{40,-110}}, color={0,0,127}));
  connect(motor.stalled, stalled) annotation (Line(points={{-4,-11},{-4,-90},{-40,-90},{-40,-110}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{100,0}}),
      Rectangle(extent={{-90,60},{20,-70}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{20,90},{75,-100}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Line(points={{-40,-70},{-40,-100}}, color={0,0,127}),
      Text(extent={{-80,35},{10,-45}}, textString="M")}),
    Documentation(info="<html>
<p>A <a href=\"modelica://SolarTrackers.Drives.DCMotor\">motor</a> turns the output through a <a href=\"modelica://SolarTrackers.Drives.Gear\">self-locking gear</a>, between two <a href=\"modelica://SolarTrackers.Drives.LimitSwitches\">limit switches</a>.</p>
<p>To place it, give <code>gearPart</code> a <code>position</code>, and the <code>direction</code> of its output as a unit vector. The motor follows. The coordinates are those of
the head, or of the rack if all of it turns.</p>
<h4>Equations</h4>
<p>It moves up to <code>motorTorque</code> &middot; <code>ratio</code> &middot; <code>efficiency</code>, and holds any load without power or creep.</p>
<h4>Assumptions</h4>
<ul>
<li>It breaks at twice that rating, and warns there.</li>
<li>Its outline follows from its mass. Take the real one from the maker's drawing before you cut its bracket.</li>
</ul>
<h4>Source</h4>
<p>The gear weighs what the slew drive of D&iacute;az-Salgado et al. (2017) does for its torque.</p>
</html>"));
end Gearmotor;
