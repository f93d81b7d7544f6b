within SolarTrackers.BaseClasses;
partial model PartialTracker "A panel on an axis, in sun and wind, waiting for a drive"
  extends PartialDesignRanges(
    final movingMass=panel.totalMass,
    imbalanceTorque=Constants.g*cos(axisTilt)*sqrt(panel.topHeaviness^2 + (movingMass*sideOffset)^2),
    final rackDamperReaction=if swingsFree and damping > dampingWithoutDamper then 1/rackDamper.shortestLever else 0,
    final rackDamperRoom=if damping > dampingWithoutDamper then rackDamper.room else 0,
    structure(
      final stopStiffness=panel.stopStiffness/rowCount,
      final driveStiffness=max(driveStiffness - Constants.g*cos(axisTilt)*panel.topHeaviness, 0)/rowCount,
      stops(
        final minAngle=minAngle,
        final maxAngle=maxAngle,
        final swingsFree=swingsFree,
        final inertia=panel.totalInertia/rowCount,
        final damping=damping,
        final angle=angle,
        final speed=panel.body.w,
        final push=panel.body.load/rowCount)));
  parameter Units.Length rackDamperArm(min=0.01, max=5) = 0.1 "Length of the damper's lever" annotation (Dialog(tab="Axis", group="Damper"));
  parameter Units.Thickness rackDamperBoreBuilt(min=-1, max=1) = Design.automatic "Real rackDamperBore; automatic to have it sized" annotation (Dialog(tab="As built", group="Damper"));
  parameter Boolean rackDamperDiaphragms = false "The damper has rolling diaphragms, which rub less and cost more than sliding seals"
    annotation (Dialog(tab="Axis", group="Damper"));
  parameter Real rackDamperSealDrag(final unit="N/m", min=0, max=1e4) = 200
    "Friction of a sliding seal of the damper, for each metre round it; a diaphragm has a hundredth of it" annotation (Dialog(tab="Axis", group="Damper"));
  final parameter Units.Thickness rackDamperBore = rackDamper.cylinderBore "Bore of the damper; 0 if there is none";
  final parameter Design.SearchRange rackDamperArmSearch = {likelyDamperArm, likelyDamperArm, 0.01};
  final parameter Units.Velocity levelGust = if swingsFree then 0 elseif parkedTilt < 20*Constants.degree then Constants.never else stowGust
    "Greatest gust in which the panel is held near level";

  Mechanics.Panel panel(
    final swingsFree=swingsFree,
    final axisTilt=axisTilt,
    final mass=rowCount*rackLayout.mass,
    final inertia=rowCount*(rackLayout.modules*max(inertia, panelMass*(panelWidth^2 + (panelLength*sin(panelCant))^2)/12)
      + rackLayout.acrossInertia + rackLayout.alongInertia*sin(panelCant)^2),
    final massOffset=massOffset,
    final counterweightMass=rowCount*counterweightMass,
    final counterweightArm=counterweightArm,
    final fittedMass=fittedMass + coolingFinMass + structure.turningMass + rackAddedMass,
    final fittedMoment=fittedMoment,
    final fittedInertia=fittedInertia + coolingFinMass*rackLayout.width^2/12 + structure.turningInertia + rackAddedInertia,
    final sideOffset=sideOffset,
    final tilt=site.tilt,
    final loadFriction=driveFriction + (if rubsAtPivot then structure.friction else 0),
    final frictionTorque=rowCount*(frictionTorque + rackDamper.sealTorque),
    final damping=rowCount*damping,
    final minAngle=minAngle,
    final maxAngle=maxAngle,
    final stopStiffness=stopModulus*rowCount*rackLayout.length*rackLayout.width^2,
    final startAngle=(maxAngle + minAngle)/2 + startPosition*(maxAngle - minAngle)/2)
    annotation (Placement(transformation(extent={{160,30},{180,50}})));
  Mechanics.LeverDamper rackDamper(
    final axes=if damping > dampingWithoutDamper then rowCount else 0,
    final damping=damping,
    final travel=max(maxAngle - minAngle, 0),
    final midAngle=(maxAngle + minAngle)/2,
    final bearingStation=structure.heads.upperBearing,
    final bearingLength=structure.heads.bearingLength,
    final headDrop=structure.heads.headDrop,
    final neededTorque=stopTorque/structure.stops.blow,
    final windMoment=(if swingsFree and stopTorque > 0 then 1/rowCount else 0)*{storm.moment[1], storm.moment[2], 0},
    final arm=rackDamperArm,
    final boreBuilt=rackDamperBoreBuilt,
    final hasDiaphragms=rackDamperDiaphragms,
    final slidingDrag=rackDamperSealDrag) annotation (Placement(transformation(extent={{-16,136},{4,156}})));
protected
  parameter Units.RotationalDamping dampingWithoutDamper = 10 "What grease and the air are taken to give: more needs a damper";
  parameter Units.Length likelyDamperArm = max(0.075*(rackLayout.width^2*rackLayout.length)^(1/3), 0.04);
equation
  connect(wind.flange, panel.flange) annotation (Line(points={{120,80},{152,80},{152,40},{160,40}}, color={0,0,0}));
  connect(orientation.flange, panel.flange) annotation (Line(points={{160,80},{152,80},{152,40},{160,40}}, color={0,0,0}));
  annotation (
    Diagram(coordinateSystem(extent={{-170,-120},{330,180}})),
    Documentation(info="<html>
<p>Every tracker extends this model, and connects its drive to <code>panel.flange</code> and to <code>site.sky</code>.
It adds the body that turns to the layers that <a href=\"modelica://SolarTrackers.BaseClasses\">BaseClasses</a> lists.</p>
<p>A tracker tells this model what its drive adds by binding protected parameters in its extends clause: mass, area in
the wind, stiffness and stow. The weight, the bearings' friction and the survival wind then follow.</p>
<p>A <code>damping</code> above 10 N m s/rad fits a <a href=\"modelica://SolarTrackers.Mechanics.LeverDamper\">damper</a> to each axis, with its
price and the friction of its seals.</p>
</html>"));
end PartialTracker;
