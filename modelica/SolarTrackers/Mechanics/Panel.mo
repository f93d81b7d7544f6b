within SolarTrackers.Mechanics;
model Panel "A rigid panel on a pivot with friction, a damper and end stops"
  extends PartialBody;
  parameter Units.Torque frictionTorque(min=0) = 0.1 "Dry friction of the pivot" annotation (Dialog(group="Pivot"));
  parameter Units.RotationalDamping damping(min=0) = 1 "Viscous damping" annotation (Dialog(group="Pivot"));
  parameter Units.Angle minAngle = -1 "Angle of the east stop" annotation (Dialog(group="Pivot"));
  parameter Units.Angle maxAngle = 1 "Angle of the west stop" annotation (Dialog(group="Pivot"));
  parameter Units.RotationalStiffness stopStiffness(min=0) = 1e4 "Stiffness of a stop" annotation (Dialog(group="Pivot"));
  parameter Boolean swingsFree = true "Whether weight and wind move the panel, with no stiff drive to hold it"
    annotation (Dialog(group="Pivot"));

  Body body(
    final holdingTorque=if swingsFree then frictionTorque else 0,
    final nominalSpeed=if swingsFree then 10 else Constants.creepSpeed/1e-4,
    final axisTilt=axisTilt,
    final mass=mass,
    final inertia=inertia,
    final massOffset=massOffset,
    final counterweightMass=counterweightMass,
    final counterweightArm=counterweightArm,
    final fittedMass=fittedMass,
    final fittedMoment=fittedMoment,
    final fittedInertia=fittedInertia,
    final sideOffset=sideOffset,
    final tilt=tilt,
    final loadFriction=if swingsFree then loadFriction else 0,
    final startAngle=startAngle) annotation (Placement(transformation(extent={{-50,-10},{-30,10}})));
  PivotFriction friction(
    final torque=if swingsFree then 0 else frictionTorque,
    final loadFriction=if swingsFree then 0 else loadFriction) annotation (Placement(transformation(extent={{20,30},{40,50}})));
  Damper damper(final damping=damping) annotation (Placement(transformation(extent={{20,-10},{40,10}})));
  EndStops stops(
    final minAngle=minAngle,
    final maxAngle=maxAngle,
    final stiffness=stopStiffness) annotation (Placement(transformation(extent={{20,-50},{40,-30}})));
equation
  connect(flange, body.flange) annotation (Line(points={{-100,0},{-50,0}}, color={0,0,0}));
  connect(body.brakes, friction.flange) annotation (Line(points={{-30,0},{12,0},{12,40},{20,40}}, color={0,0,0}));
  connect(body.brakes, damper.flange) annotation (Line(points={{-30,0},{20,0}}, color={0,0,0}));
  connect(body.brakes, stops.flange) annotation (Line(points={{-30,0},{12,0},{12,-40},{20,-40}}, color={0,0,0}));
  annotation (
    Icon(graphics={Polygon(points={{0,-10},{-22,-95},{14,-95},{0,-10}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The mechanical part that all trackers share: J &phi;'' = &tau; + weight &minus; friction &minus; damping &minus; stops.
Each term is documented with its part.</p>
<p>A panel that swings free gets the body's friction, which sticks. One that a stiff drive holds gets the rounded law of
<code>friction</code>, which a solver then crosses in far fewer steps; the drive stops its creep. There the nominal speed
is <code>creepSpeed</code> over the default tolerance, or else the solver would hop across the friction's band and back.</p>
</html>"));
end Panel;
