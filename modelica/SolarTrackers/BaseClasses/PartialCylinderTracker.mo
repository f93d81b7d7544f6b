within SolarTrackers.BaseClasses;
partial model PartialCylinderTracker "A powered tracker with a linkage, waiting for a cylinder with its valve and supply"
  extends PartialPoweredTracker(
    panelWidth=1.219,
    panelLength=1.829,
    panelMass=27.2,
    inertia=3.4,
    massOffset=0.04,
    shaftDiameter=0.042,
    fittedMass=armMass + cylinderMass/2 + rowTies.mass,
    fittedMoment=(armMass + cylinderMass)/2*movingPinPlace[3] + rowTies.massMoment,
    fittedInertia=(armMass/3 + cylinderMass/2)*frame^2 + rowTies.inertia,
    rackDriveRoom=linkageRoom,
    driveStiffness=columnStiffness*leverArms[3]^2,
    turningTorque=((1 - sealFriction)*supplyPressure*pullingArea - Constants.pi*bore*(1 + rodShare)*sealDrag)*linkage.leastLever,
    final bearingFriction=0,
    final minAngleGiven=0,
    final minAngle=mountAngle + retractedAngle,
    final maxAngle=mountAngle + extendedAngle,
    final slewSpeed=speedPerArea*orificeDiameter^2/meanLever);
  extends PartialLinkage(
    pillarArm=0.8,
    frameArm=0.26,
    pillarOffset=0,
    frameOffset=0,
    mountAngle=0,
    retractedLength=0.59,
    heldMoment=storm.moment,
    heldImbalance=imbalanceTorque,
    turnedWidth=rackLayout.width,
    pillarRoom=axisHeight,
    pillarSlope=axisTilt,
    headEnd={0, highestBearing, -structure.heads.headDrop},
    headEndRoom=structure.heads.bearingLength/2 + rackDamperRoom,
    railRoom=rackRailSize,
    rodRoom=(shaftDiameter + rodShare*bore)/2,
    turnedLengths=modulesAlong*rowCount,
    heldStowGust=stowGust,
    heldAngles={parkedAngle, otherParkedAngle},
    stroke=0.44);
  parameter Units.Thickness bore(min=0.005, max=0.5) = 0.025 "Diameter of the piston" annotation (Dialog(group="Cylinder"));
  parameter Units.Ratio rodShare(min=0.1, max=0.9) = 0.5 "Diameter of the rod over the bore"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Pressure ratedPressureBuilt(min=-1, max=1000e5) = Design.automatic "Real ratedPressure; automatic for twice supplyPressure"
    annotation (Dialog(tab="As built", group="Cylinder"));
  parameter Real sealDrag(final unit="N/m", min=0, max=1e4) = 200 "Friction of a seal with no pressure, for each metre of its circumference"
    annotation (Dialog(tab="Materials", group="Cylinder"));
  parameter Units.Ratio sealFriction(min=0, max=0.5) = 0.03 "Friction that pressure adds to a seal, over the force of that pressure"
    annotation (Dialog(tab="Materials", group="Cylinder"));
  parameter Units.Pressure supplyPressure(min=1e5, max=400e5) = 80e5 "Pressure that the pump holds, above the air's"
    annotation (Dialog(group="Supply"));
  parameter Units.Ratio pumpEfficiency(min=0.01, max=1) = 0.5 "Efficiency of the pump with its motor"
    annotation (Dialog(tab="Materials", group="Supply"));
  parameter Units.Velocity rodSpeed(min=1e-5, max=0.2) = 0.005 "Speed at which the rod extends with no load; sets orificeDiameter"
    annotation (Dialog(group="Valve"));
  parameter Units.Power solenoidPower(min=0, max=1000) = 20 "Power of the valve while it is open"
    annotation (Dialog(tab="Control", group="Valve"));
  parameter Units.Thickness orificeDiameterBuilt(min=-1, max=0.1) = Design.automatic "Real orificeDiameter; automatic to have it sized for rodSpeed"
    annotation (Dialog(tab="As built", group="Valve"));

  final parameter Units.Thickness orificeDiameter = if orificeDiameterBuilt >= 0 then orificeDiameterBuilt else sqrt(rodSpeed/speedPerArea)
    "Diameter of the valve's orifices";
  final parameter Units.Pressure ratedPressure = if ratedPressureBuilt >= 0 then ratedPressureBuilt else 2*supplyPressure
    "Pressure that the cylinder and its hoses are built for";
  final parameter Design.Tolerance supplyPressureTolerance = supplyPressure/20;
  final parameter Design.Tolerance sealFrictionTolerance = sealFriction/2;
  final parameter Design.Tolerance orificeDiameterTolerance = orificeDiameter/20;

  Parts.Bought supplyHosesPart(final item=Parts.Item.fixings, final carrier=Parts.Carrier.both, final count=1)
    "hoses and fittings: from the supply to the valves, and on to both ends of the cylinder, rated for {ratedPressure}";

  Interfaces.RealOutput driveForce(unit="N") "Force of the rod, positive when it pushes"
    annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Structures.Strength cylinderBarrel(
    final capacity=greatestForce,
    final resting=restingForce,
    final load=rodForce,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{120,136},{140,156}})));
protected
  parameter Units.Mass cylinderMass = 0 "Mass of the cylinder";
  parameter Units.TranslationalStiffness columnStiffness = 0 "Stiffness of what is trapped in it";
  parameter Real speedPerArea(final unit="1/(m.s)") = 1 "Speed of the rod with no load, over the square of orificeDiameter";

  parameter Units.Area pullingArea = Constants.pi/4*bore^2*(1 - rodShare^2);
  parameter Units.Length valvePlace[3] = {fixedPinStrutPart.position[1], fixedPinStrutPart.position[2] - fixedPinStrutPart.width/2 - 0.06,
    fixedPinStrutPart.position[3]} "Centre of the valves, on the bracket of the fixed pin";
  parameter Units.Length supplyPlace[3] = {0.3, anemometerPlace[2], 0.125} "Centre of the pump or the compressor, on the ground beyond the rack";
equation
  connect(linkage.flange, panel.flange) annotation (Line(points={{120,-40},{128,-40},{128,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-7},{118,-19}}, textString="driveForce", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p>A double-acting cylinder on the <a href=\"modelica://SolarTrackers.BaseClasses.PartialLinkage\">linkage</a>. Its valves sit on the bracket of the fixed pin, and the
supply stands on the ground beyond the rack's raised end.</p>
<h4>Equations</h4>
<p>A seal rubs with <code>sealDrag</code> for each metre of its circumference, plus <code>sealFriction</code> of the force of the pressure across it.
The cylinder stalls when load and friction balance <code>supplyPressure</code>.</p>
<p><code>ratedPressure</code> and <code>orificeDiameter</code> are sized for the nominal design and then held, unless you give them.</p>
<h4>Assumptions</h4>
<ul>
<li>The linkage, the valve, the supply and the seals are assumed.</li>
<li>The rod's limit is Euler's load at its full length.</li>
</ul>
<h4>Source</h4>
<p>After the tracker of Belsheim et al. (2013), with their panel. It rests on four cylinders whose geometry is not given; here one
cylinder turns it about an axis.</p>
</html>"));
end PartialCylinderTracker;
