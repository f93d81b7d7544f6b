within SolarTrackers.Standalone;
model FixedRack "The panel on a post with no drive and no bearings: the rack that a tracker has to beat"
  extends Interfaces.PartialTracker(
    axisTilt=30*Constants.degree,
    axisHeight=1.2,
    panelWidth=1.13,
    panelLength=1.72,
    panelMass=21,
    final rowCount=1,
    final panelCant=0,
    final inertia=1,
    final massOffset=0,
    final sideOffset=0,
    final counterweightMass=0,
    final counterweightArm=1,
    final swingsFree=true,
    final hasBearings=false,
    final bearingCoefficient=0,
    final bearingPressure=1e6,
    final frictionTorque=clamp,
    final damping=0,
    final maxAngle=1e-6,
    final minAngleGiven=-1e-6,
    final startPosition=0,
    final stopTorque=0,
    final stowGust=0,
    final driveStiffness=clamp,
    tiltChoices={washed, min(abs(siteLatitude) + 10*Constants.degree, Constants.pi/2), Constants.degree});
protected
  constant Units.Angle washed = 10*Constants.degree "Least tilt to design for: dirt, which is not modelled, stays on a flatter panel";
  constant Units.Torque clamp = 1e12 "Friction that no wind overcomes";
  annotation (Documentation(info="<html>
<p>The panel is clamped to its beam, which runs up the slope at <code>axisTilt</code> and is called the shaft. Beam, post
and module have the strengths of a tracker's, at the one angle that the rack has. With <code>seasonalTilt</code> it is
reset by hand. <code>movingMass</code> is what the post carries.</p>
</html>"));
end FixedRack;
