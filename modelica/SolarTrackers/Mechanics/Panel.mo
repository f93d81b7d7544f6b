within SolarTrackers.Mechanics;
model Panel "A rigid panel on a pivot with friction, a damper and end stops"
  extends PartialBody;
  parameter Units.Torque frictionTorque(min=0) = 0.1 "Dry friction of the pivot" annotation (Dialog(group="Pivot"));
  parameter Units.RotationalDamping damping(min=0) = 1 "Viscous damping" annotation (Dialog(group="Pivot"));
  parameter Units.Angle minAngle = -1 "Angle of the east stop" annotation (Dialog(group="Pivot"));
  parameter Units.Angle maxAngle = 1 "Angle of the west stop" annotation (Dialog(group="Pivot"));
  parameter Units.RotationalStiffness stopStiffness(min=0) = 1e4 "Stiffness of a stop" annotation (Dialog(group="Pivot"));

  Body body(
    final axisTilt=axisTilt,
    final mass=mass,
    final inertia=inertia,
    final massOffset=massOffset,
    final counterweightMass=counterweightMass,
    final counterweightArm=counterweightArm,
    final startAngle=startAngle) annotation (Placement(transformation(extent={{0,50},{20,70}})));
  PivotFriction friction(final torque=frictionTorque) annotation (Placement(transformation(extent={{0,10},{20,30}})));
  Damper damper(final damping=damping) annotation (Placement(transformation(extent={{0,-30},{20,-10}})));
  EndStops stops(
    final minAngle=minAngle,
    final maxAngle=maxAngle,
    final stiffness=stopStiffness) annotation (Placement(transformation(extent={{0,-70},{20,-50}})));
equation
  connect(flange, body.flange) annotation (Line(points={{-100,0},{-10,0},{-10,60},{0,60}}, color={0,0,0}));
  connect(flange, friction.flange) annotation (Line(points={{-100,0},{-10,0},{-10,20},{0,20}}, color={0,0,0}));
  connect(flange, damper.flange) annotation (Line(points={{-100,0},{-10,0},{-10,-20},{0,-20}}, color={0,0,0}));
  connect(flange, stops.flange) annotation (Line(points={{-100,0},{-10,0},{-10,-60},{0,-60}}, color={0,0,0}));
  annotation (
    Icon(graphics={Polygon(points={{0,-10},{-22,-95},{14,-95},{0,-10}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The mechanical part that all trackers share: J &phi;'' = &tau; + weight &minus; friction &minus; damping &minus; stops.
Each term is documented with its part.</p>
</html>"));
end Panel;
