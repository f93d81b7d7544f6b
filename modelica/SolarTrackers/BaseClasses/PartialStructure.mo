within SolarTrackers.BaseClasses;
partial model PartialStructure "The rails, shaft, bearings, posts, footings and stops under a rack"
  extends PartialWindLoads;
  extends Structures.PartialSizes;
  final parameter Units.Thickness rackRailSize = structure.rails.side "Outside size of the square tube of the rails";
  final parameter Units.Thickness rackRailWall = structure.rails.thickness "Wall of the rails";
  final parameter Units.Length postFootingDepth = structure.footing.depth "Depth of each footing, and of its post below the ground";
  final parameter Units.Length postFootingDiameter = structure.footing.pierDiameter "Diameter of each footing";
  parameter Boolean checkAssembly = false "The parts have positions, so trackersim checks that they hold together and do not collide"
    annotation (Dialog(tab="Advanced", group="Parts"));
  final parameter Units.Mass rackTrimMass = if rackNeedsTrim and massOffset < seatHeight - 0.0015
    then rackLayout.mass*(seatHeight - massOffset)/counterweightArm else 0
    "Mass that is added to each counterweight, since the modules cannot lie as low as massOffset";

  Parts.Bought modulePart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.panel, final count=rowCount*rackLayout.modules, final mass=rowCount*rackLayout.mass,
    final width=panelWidth, final length=if rackDrawsModules then panelLength else 0, final thickness=moduleFrameDepth,
    final position={0, 0, rackModuleHeight}, final pattern={modulesAcross, modulesAlong}, final spacing=rackLayout.pitch)
    "module: {panelWidth} by {panelLength}, {panelMass}, with a test load of {panelStrength}";
  Parts.Bulk coolingFinsPart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.panel, final count=rowCount, final mass=coolingFinMass,
    final position={0, 0, rackModuleHeight}) "cooling fins: inside the frames of the modules";

  Structures.Counterweight rackCounterweight(
    final racks=rowCount, final bays=structure.bays, final bay=structure.heads.bay,
    final ballast=counterweightMass + rackHungTrim, final arm=counterweightArm,
    final nearest=structure.heads.upperBearing + (structure.bays - 1)*structure.heads.bay/2 + structure.heads.bearingLength/2 + 0.01 + rackDamperRoom
      + rackDriveRoom)
    annotation (Placement(transformation(extent={{-56,133},{-40,149}})));
  Structures.Support structure(
    final shaftDiameter=shaftDiameter,
    final shaftWall=shaftWall,
    final postDiameter=postDiameter,
    final postWall=postWall,
    final postSpacing=postSpacing,
    final stopTorque=stopTorque,
    final rackRailSizeBuilt=rackRailSizeBuilt,
    final rackRailWallBuilt=rackRailWallBuilt,
    final postFootingDepthBuilt=postFootingDepthBuilt,
    final postFootingDiameterBuilt=postFootingDiameterBuilt,
    final soilLateralBearing=soilLateralBearing,
    final soilVerticalBearing=soilVerticalBearing,
    final moduleSafetyFactor=moduleSafetyFactor,
    final bearingCoefficient=bearingCoefficient,
    final bearingPressure=bearingPressure,
    final allowedStress=allowedStress,
    final panelStrength=panelStrength,
    final hasBearings=hasBearings,
    final rows=rowCount,
    final length=rackLayout.length,
    final chord=wind.chord,
    final rackWidth=rackLayout.width,
    final moduleCount=rackLayout.modules,
    final modulesInLine=modulesAlong,
    final axisSlope=axisTilt,
    final height=axisHeight,
    final area=wind.area/rowCount,
    final carried=rackLayout.mass + (rackCounterweight.totalMass + fittedMass + coolingFinMass)/rowCount,
    final leastSeat=rackLeastSeat,
    final leans=rackLeans,
    final yokeReach=rackYokeReach,
    final leastDrop=rackLeastDrop,
    final moduleLift=if hasBearings then max(massOffset - seatHeight, 0)*rackLayout.mass/(rackSeatedMass*max(cos(panelCant), 0.2)) else 0,
    final modulesMass=rackLayout.mass + coolingFinMass/rowCount,
    final imbalance=imbalanceTorque/rowCount,
    final force=storm.force/rowCount,
    final sideForce=storm.sideForce/rowCount,
    final moment=storm.moment/rowCount,
    final pitching=storm.pitching/rowCount,
    final verticalForce=storm.verticalForce/rowCount,
    final panelPressure=storm.panelPressure,
    final damperForce=rackDamperReaction*{storm.moment[1], storm.moment[2], 0}/rowCount,
    final stowGust=stowGust,
    final density=storm.density,
    final gustShare=storm.gustShare,
    final acrossLoad=turningWeight*cos(site.tilt)*sin(angle) + wind.edgePressure*edgeArea,
    final normalLoad=wind.force*cos(panelLean) - turningWeight*cos(site.tilt)*cos(angle),
    final otherLoad=abs(wind.force*sin(panelLean) - turningWeight*sin(site.tilt)) + abs(driveLoad)) annotation (Placement(transformation(extent={{-92,136},{-72,156}})));
  Units.Caution hasSeveralPosts = if needsOnePost then 2*(structure.bays - 1) else 0
    "Warning above 1: an axis that is upright, canted or reset, or that carries a second one, can have only one post. Raise postSpacing to the rack's length.";
protected
  parameter Units.Length rackLeastSeat = 0 "Least height of the modules' underside above the axis, where a drive needs the room";
  parameter Units.Length rackLeastDrop = 0 "Least distance from the axis down to the head, where a drive or a yoke needs the room";
  parameter Units.Length rackYokeReach = 0 "The y of the bearings, if a yoke carries a second axis";
  parameter Boolean rackDrawsModules = true "False for a tracker that declares the shape of its collector itself";
  parameter Units.Angle rackLeans[2] = {panelCant, panelCant} "Least and greatest lean: a tracker with a second axis binds its travel";
  parameter Boolean rackHasSecondAxis = rackLeans[2] > rackLeans[1];
  parameter Units.Mass rackHungTrim = rackTrimMass "0 for a tracker that hangs the trim from another counterweight";
  parameter Boolean rackNeedsTrim = hasBearings and (rackHasSecondAxis or axisTilt - seasonalTilt < 89*Constants.degree)
    "No weight turns an upright axis";
  parameter Real rackRiserMoment(final unit="kg.m") = structure.pivotHeight*(rackSeatedMass
    + (structure.shaftPart.mass + structure.spindle.riserPart.mass/2)/rowCount) "What the height of the pivot adds to the moment of one rack";
  parameter Units.Mass rackSeatedMass = rackLayout.mass + (coolingFinMass + structure.rails.railMass)/rowCount "Modules and rails of one rack";
  parameter Units.Length seatHeight = (((rackLayout.mass + coolingFinMass/rowCount)*(structure.lowestSeat + moduleFrameDepth/2)
    + structure.rails.railMass/rowCount*(structure.lowestSeat - structure.rails.side/2))*cos(panelCant)
    + (if rackHasSecondAxis then 0 else rackRiserMoment))/rackLayout.mass
    "The massOffset of modules and rails that lie as low as they can";
  parameter Units.Length rackModuleHeight = structure.rails.seat + moduleFrameDepth/2 "Height of the modules' middle above the axis";
  parameter Units.Mass rackAddedMass = rackCounterweight.totalMass - ballastMass "What the trim and the hangers add to all counterweights";
  parameter Units.Inertia rackAddedInertia = rowCount*(rackLayout.mass*max((rackModuleHeight*cos(panelCant) + structure.pivotHeight)^2 - massOffset^2, 0) + rackTrimMass*counterweightArm^2)
    "What the trim and the real height of the modules add to the inertia";
  parameter Units.Length rackDamperRoom = 0 "Length of shaft that a damper takes up, between the upper bearing and the counterweight";
  parameter Units.Length rackDriveRoom = 0 "Length that a drive takes up there, beyond the damper";
  parameter Boolean needsOnePost = seasonalTilt > 0 or (hasBearings and (axisTilt > 61*Constants.degree or panelCant > 0));
  parameter Real rackDamperReaction(final unit="1/m") = 0 "Force of a damper on the nearest bearing, over the wind's moment";
  parameter Units.RotationalStiffness driveStiffness = 0 "Stiffness with which the drive holds all rows near level";
  constant Boolean hasBearings = true "False for a fixed rack";
  Units.Force driveLoad = 0 "Force that the drive puts on the bearings";
  parameter Units.Force turningWeight = Constants.g*movingMass;
  parameter Units.Torque imbalanceTorque = 0 "Greatest torque of the weight";
  annotation (
    Diagram(coordinateSystem(extent={{-170,-120},{330,180}}), graphics={
      Line(points={{-105,146},{-92,146}}, color={95,95,95}, arrow={Arrow.None,Arrow.Open})}),
    Documentation(info="<html>
<p>The weight and the wind give the bearings' friction and the survival wind. A tracker binds <code>driveStiffness</code> and
<code>driveLoad</code> to those of its drive.</p>
<p>The modules lie on their rails, above the shaft and its bearings. <code>massOffset</code> gives the moment of modules and rails about the
axis. If it is more than they have there, spacers raise them. If it is less, <code>rackTrimMass</code> is added to the counterweight, with
its mass, inertia and price.</p>
</html>"));
end PartialStructure;
