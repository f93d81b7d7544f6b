within SolarTrackers.Standalone;
model FixedRack "The panel on a post with no drive and no bearings: the rack that a tracker has to beat"
  extends BaseClasses.PartialDesignRanges(
    axisTilt=0.5235987755982988 /* 30 deg */,
    axisHeight=1.2,
    panelWidth=1.13,
    panelLength=1.72,
    panelMass=21,
    checkAssembly=true,
    final rowCount=1,
    final panelCant=0,
    final inertia=1,
    final massOffset=0,
    final sideOffset=0,
    final counterweightMass=0,
    final counterweightArm=1,
    final swingsFree=false,
    final hasBearings=false,
    final bearingCoefficient=0,
    final bearingPressure=1e6,
    final frictionTorque=0,
    final damping=0,
    final maxAngle=1e-6,
    final minAngleGiven=-1e-6,
    final startPosition=0,
    final stopTorque=0,
    final stowGust=0,
    final driveStiffness=clamp,
    final movingMass=panel.totalMass,
    imbalanceTorque=Constants.g*cos(axisTilt)*abs(panel.topHeaviness),
    structure(
      final stopStiffness=clamp,
      final driveStiffness=driveStiffness,
      stops(final minAngle=minAngle, final maxAngle=maxAngle, final swingsFree=false, final inertia=0, final damping=0)),
    tiltChoices={washed, min(abs(siteLatitude) + 10*Constants.degree, Constants.pi/2), Constants.degree});
  final parameter Units.Velocity levelGust = 0 "Greatest gust in which a drive holds the panel near level: there is no drive";

  Mechanics.ClampedPanel panel(
    final axisTilt=axisTilt,
    final mass=rackLayout.mass,
    final massOffset=0,
    final sideOffset=0,
    final counterweightMass=0,
    final counterweightArm=0,
    final fittedMass=fittedMass + coolingFinMass + structure.turningMass,
    final fittedMoment=fittedMoment) annotation (Placement(transformation(extent={{160,30},{180,50}})));
protected
  constant Units.Angle washed = 10*Constants.degree "Least tilt to design for: dirt, which is not modelled, stays on a flatter panel";
  constant Units.RotationalStiffness clamp = 1e12 "Stiffness of the clamp, which is rigid beside the beam";
equation
  connect(wind.flange, panel.flange) annotation (Line(points={{120,80},{152,80},{152,40},{160,40}}, color={0,0,0}));
  connect(orientation.flange, panel.flange) annotation (Line(points={{160,80},{152,80},{152,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={225,225,225}, fillPattern=FillPattern.Solid),
      Polygon(points={{-70,-90},{-70,-40},{70,40},{70,-90},{-70,-90}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-95,16},{95,0}}, rotation=30, fillColor={30,70,150}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The panel is clamped to its beam, which runs up the slope at <code>axisTilt</code> and is called the shaft. Beam, post
and module have the strengths of a tracker's, at the one angle that the rack has. With <code>seasonalTilt</code> it is
reset by hand. <code>movingMass</code> is what the post carries.</p>
<p>The rack has no moving body. The parameters of a pivot are fixed and have no effect, but they are there so that a fixed rack can be
compared with a tracker, parameter by parameter.</p>
</html>"));
end FixedRack;
