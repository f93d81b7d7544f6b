within SolarTrackers.BaseClasses;
partial model PartialGearedTracker "A powered tracker with a gearmotor, waiting for its transmission"
  extends PartialPoweredTracker(
    panelWidth=1.219,
    panelLength=1.829,
    panelMass=33.2,
    inertia=4,
    massOffset=0.04,
    bearingFriction=3.254,
    shaftDiameter=0.0508,
    postDiameter=0.102,
    fittedMass=wheelShare*gearmotor.gearMass + rowTies.mass,
    turningTorque=finalRatio*gearmotor.ratedTorque,
    final slewSpeed=motorSpeed/(gearRatio*finalRatio));
  extends PartialMotorData(noLoadCurrent=2);
  parameter Units.Torque motorTorque(min=1e-4, max=1000) = 0.99 "Rated torque of the motor, before its gear"
    annotation (Dialog(group="Motor"));
  parameter Units.AngularVelocity motorSpeed(min=0.1, max=3000) = 188.5 "Speed of the motor with no load"
    annotation (Dialog(group="Motor"));
  parameter Units.Ratio gearRatio(min=1, max=1e6) = 1000 "Turns of the motor for one of the gear's output"
    annotation (Dialog(group="Gear"));
  parameter Units.Ratio gearEfficiency(min=0.01, max=0.5) = 0.3 "Efficiency of the gear; up to 0.5 it locks itself"
    annotation (Dialog(tab="Materials", group="Gear"));
  parameter Units.Ratio finalRatio(min=0) = 1 "Turns of the gear's output for one of the panel" annotation (Dialog(group="Gear"));

  final parameter Design.SearchRange maxAngleSearch = travelChoices;
  final parameter Design.SearchRange gearRatioSearch = {likelyRatio, likelyRatio, 100};
  final parameter Design.StrengthRange motorTorqueSearch = {0.001, 0.001 + strongest*rowCount*rackLayout.length*rackLayout.width*max(rackLayout.length, rackLayout.width), 5e-4};
  final parameter Design.SearchRange noLoadCurrentSearch = {likelyCurrent, likelyCurrent, 0.01};
  final parameter Design.SearchRange bearingFrictionSearch = {sealGrip*shaftDiameter, sealGrip*shaftDiameter, 0.01};
  final parameter Design.Tolerance motorTorqueTolerance = motorTorque/10;
  final parameter Design.Tolerance gearEfficiencyTolerance = gearEfficiency/10;

  Parts.SetupStep limitSwitchStep "Set the gear's limit switches so that they stop the rack at {minAngle} and at {maxAngle}. There are no other stops.";

  Interfaces.RealOutput driveTorque(unit="N.m") = driveTorqueValue.y "Torque of the gear's output shaft, positive toward the west"
    annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));

  Drives.Gearmotor gearmotor(
    gearTurningShare=wheelShare,
    final voltage=voltage,
    final noLoadCurrent=noLoadCurrent,
    final idleShare=idleShare,
    final speedDrop=speedDrop,
    final spinUpTime=spinUpTime,
    final motorSpeed=motorSpeed,
    final motorTorque=motorTorque,
    final ratio=gearRatio,
    final efficiency=gearEfficiency,
    final drag=rowCount*bearingFriction/finalRatio,
    final loadDrag=structure.friction/finalRatio,
    final minAngle=finalRatio*minAngle,
    final maxAngle=finalRatio*maxAngle) annotation (Placement(transformation(extent={{50,-50},{70,-30}})));
  Structures.Strength gearStrength(
    final capacity=finalRatio*gearmotor.holdingTorque,
    final resting=imbalanceTorque,
    final load=storm.moment,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{70,136},{90,156}})));
protected
  parameter Units.Angle travelChoices[3] = {30*Constants.degree, 75*Constants.degree, 5*Constants.degree} "From, to and step of maxAngle";
  parameter Units.Ratio likelyRatio = 20000/finalRatio "Crosses 120 deg in four minutes";
  parameter Units.Current likelyCurrent = Functions.clip(0.4*gearmotor.motor.ratedPower/voltage, 0.1, 100) "That of a small motor";
  constant Units.Pressure strongest = 0.06 "Greatest motor torque sought, over the panel's area and its longer side";
  constant Units.Force sealGrip = 10 "Friction of two sealed bearings, over their bore";
  constant Units.Ratio wheelShare = 0.25 "Share of the gear's mass that turns with the panel";
  Interfaces.Expression driveTorqueValue(y(unit="N.m")=gearmotor.gear.torque)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
initial equation
  gearmotor.flange.tau = 0;
equation
  connect(controller.command, gearmotor.command) annotation (Line(points={{1,-40},{49,-40}}, color={0,0,127}));
  connect(controller.startRate, gearmotor.startRate) annotation (Line(points={{1,-46},{49,-46}}, color={0,0,127}));
  connect(gearmotor.power, meter.power) annotation (Line(points={{64,-51},{64,-86},{159,-86}}, color={0,0,127}));
  connect(gearmotor.stalled, meter.stalled) annotation (Line(points={{56,-51},{56,-94},{159,-94}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-7},{118,-19}}, textString="driveTorque", horizontalAlignment=TextAlignment.Left)}),
    Diagram(graphics={
      Line(points={{278,-20},{298,-20}}, color={0,0,127})}),
    Documentation(info="<html>
<p>What two designs of Belsheim et al. (2013) share: a panel 4 ft wide, a load of 325 N that is taken for the panel with its bracket,
 3.254 N&middot;m of friction
on its shaft of 2 in, and an 1800 rpm motor. The panel's length of 6 ft is an assumption. A tracker joins
<code>gearmotor.flange</code> to the panel by an elastic part, and binds <code>finalRatio</code> to that part's ratio.</p>
</html>"));
end PartialGearedTracker;
