within;
model $name "A clock motor turns the panel through a crank and a self-locking gear"
  import SolarTrackers.Constants;
  import SolarTrackers.Design;
  import SolarTrackers.Interfaces;
  import SolarTrackers.Parts;
  import SolarTrackers.Structures;
  import SolarTrackers.Units;

  // The base class brings the weather, the module, the wind, and the structure with its parts.
  extends SolarTrackers.BaseClasses.PartialTracker(
    panelWidth=1.13,
    panelLength=1.72,
    panelMass=21,
    massOffset=0.07,
    axisHeight=1.2,
    shaftDiameter=0.04,
    stopTorque=500,
    startPosition=0,
    checkAssembly=true,
    final rowCount=1,
    final panelCant=0,
    final driveStiffness=stiffness,
    final fittedMass=stubPart.mass);

  // 1. Parameters. Users can set each one that has a literal value.
  parameter Units.Torque ratedTorque(min=1, max=1e5) = 200 "Greatest torque that the drive moves"
    annotation (Dialog(group="Drive"));
  parameter Units.Time clockError(min=-7200, max=7200) = 0 "How far the clock is ahead of mean solar time"
    annotation (Dialog(group="Drive"));
  parameter Units.Power motorPower(min=0) = 1.5 "Electric power of the clock motor, day and night"
    annotation (Dialog(group="Drive"));
  final parameter Units.Torque holdingTorque = 2*ratedTorque "Greatest torque that the gear holds";

  // 2. What trackersim design may vary, as {lower bound, upper bound, step}, and the manufacturing tolerances.
  final parameter Design.SearchRange maxAngleSearch = {30, 75, 5}*Constants.degree;
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};
  final parameter Design.StrengthRange ratedTorqueSearch = {10, 10 + 400*rackLayout.length*rackLayout.width^2, 10};
  final parameter Design.Tolerance clockErrorTolerance = 900;

  // 3. The parts of the drive. x is across the axis, y is along it, and z is up at noon.
  Parts.Tube stubPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final diameter=shaftDiameter, final wall=shaftWall,
    final length=gearRoom, final position={0, -(rackLayout.length + gearRoom)/2, 0})
    "extension of the shaft: keyed into the gear";
  Parts.Bought gearPart(
    final item=Parts.Item.gearmotor, final carrier=Parts.Carrier.head, final amount(unit="N.m")=ratedTorque,
    final mass=gearMass, final diameter=gearDiameter, final length=gearDiameter/2, final position={0, gearStation, 0})
    "gear with its crank: self-locking, moves {ratedTorque} and holds {holdingTorque}";
  Parts.Bought clockPart(
    final item=Parts.Item.timer, final carrier=Parts.Carrier.head, final mass=0.3,
    final diameter=0.06, final length=0.06, final position={0, gearStation, gearDiameter/2 + 0.03}, final direction={0, 0, 1})
    "clock motor: one turn in 24 hours, {motorPower}";
  Parts.Strut armPart(
    final carrier=Parts.Carrier.head, final moment=holdingTorque,
    final origin={0, structure.heads.lowerBearing, -structure.heads.headDrop}, final finish={0, gearStation, -armDrop})
    "torque arm: from the head to the foot of the gear";
  Parts.Strut footPart(
    final carrier=Parts.Carrier.head, final moment=holdingTorque,
    final origin={0, gearStation, -armDrop}, final finish={0, gearStation, -(shaftDiameter + gearDiameter)/4})
    "foot of the gear: bolted to its housing";
  Parts.SetupStep clockStep "At mean solar noon, set the clock so that the panel is at the middle of its travel.";

  // 4. The limits: what a storm breaks, and what gets a warning in a run.
  Structures.Strength gear(
    final capacity=holdingTorque, final resting=imbalanceTorque, final load=storm.moment, final stowGust=stowGust);
  Units.Caution overloaded = (abs(windTorque) + imbalanceTorque)/ratedTorque
    "Warning above 1: the load is more than the drive can move. Raise ratedTorque.";

  // 5. The physics. An output named driveEnergy is subtracted from the yield.
  Interfaces.RealOutput driveEnergy(unit="J") = motorPower*time "Electric energy since the start"
    annotation (Placement(transformation(extent={{290,-68},{306,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));
  SolarTrackers.Mechanics.AppliedTorque drive annotation (Placement(transformation(extent={{110,30},{130,50}})));
  Units.Angle target "Angle that the crank sets";
protected
  parameter Units.RotationalStiffness stiffness = 100*ratedTorque "The gear is assumed to twist by 0.01 rad at its rated torque";
  parameter Units.Mass gearMass = 0.042*ratedTorque "Scaled from a slew drive";
  parameter Units.Length gearDiameter = max(0.095*gearMass^(1/3), shaftDiameter + 0.04);
  parameter Units.Length gearRoom = 0.02 + max(max(gearDiameter/2, footPart.width), 0.06) "Length of the shaft's extension";
  parameter Units.Length gearStation = -rackLayout.length/2 - 0.01 - gearRoom/2 "The y of the gear, beyond the rack's low end";
  parameter Units.Length armDrop = max(structure.heads.headDrop, (gearDiameter + armPart.width)/2);
  parameter Units.Angle clockLead = 2*Constants.pi*clockError/86400;
  Units.Ratio crank = site.sky.clockSin*cos(clockLead) + site.sky.clockCos*sin(clockLead) "Sine of the clock's hour angle";
equation
  target = (maxAngle + minAngle)/2 + (maxAngle - minAngle)/2*crank;
  drive.torque = stiffness*(target - angle);
  connect(drive.flange, panel.flange) annotation (Line(points={{130,40},{160,40}}));
  annotation (uses(SolarTrackers(version="$version")));
end $name;
