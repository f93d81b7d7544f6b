within SolarTrackers.Trackers;
model TiltedGearmotor "Powered: a gearmotor turns one panel on a tilted shaft (Belsheim et al. 2013)"
  extends BaseClasses.PartialGearedTracker(
    axisTilt=0.36826447217080355 /* 21.1 deg */,
    checkAssembly=true,
    final finalRatio=1,
    driveStiffness=shaftStiffness,
    fittedMass=wheelShare*gearmotor.gearMass + gearStubPart.mass + rowTies.mass,
    gearmotor(final outputBore=shaftDiameter, gearPart(final position={0, gearStation, 0})));
  parameter Units.RotationalStiffness shaftStiffness(min=100, max=1e9) = 3e4 "Stiffness of the gear and the shaft"
    annotation (Dialog(group="Gear"));
  final parameter Design.SearchRange shaftStiffnessSearch = {100*gearmotor.ratedTorque + 100, 100*gearmotor.ratedTorque + 100, 100};
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};

  Parts.Tube gearStubPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=1, final diameter=shaftDiameter, final wall=shaftWall,
    final length=gearRoom, final position={0, -(rackLayout.length + gearRoom)/2, 0}) "extension of the shaft: keyed into the gear";
  Parts.Strut torqueArmPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=gearmotor.holdingTorque,
    final start={0, structure.heads.lowerBearing, -structure.heads.headDrop}, final finish={0, gearStation, -torqueArmDrop})
    "torque arm: from the head to the gear";
  Parts.Strut gearFootPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=gearmotor.holdingTorque,
    final start={0, gearStation, -torqueArmDrop}, final finish={0, gearStation, -(shaftDiameter + gearmotor.gearPart.diameter)/4})
    "foot of the gear: bolted to its housing";

  Drives.Shaft shaft(final stiffness=shaftStiffness) annotation (Placement(transformation(extent={{100,-50},{120,-30}})));
protected
  parameter Units.Length gearRoom = 0.02 + max(gearmotor.depth, gearFootPart.width) "From the rack's low end to the end of the shaft";
  parameter Units.Length gearStation = -rackLayout.length/2 - 0.01 - gearRoom/2 "The y of the gear, which is too large to lie under the modules";
  parameter Units.Length torqueArmDrop = max(structure.heads.headDrop, (gearmotor.gearPart.diameter + torqueArmPart.width)/2);
equation
  connect(gearmotor.flange, shaft.driving) annotation (Line(points={{70,-40},{100,-40}}, color={0,0,0}));
  connect(shaft.driven, panel.flange) annotation (Line(points={{120,-40},{128,-40},{128,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Ellipse(extent={{-20,20},{20,-20}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{-14,14},{14,-14}}, textString="M")}),
    Documentation(info="<html>
<p>The angled tracker of Belsheim et al. (2013), with their tilt and their 12 V motor of 1/4 hp. They give no gear: the
self-locking one of 1000 to 1 is an assumption. South of the equator, set <code>axisAzimuth</code> to 0.</p>
</html>"));
end TiltedGearmotor;
