within SolarTrackers.BaseClasses;
partial model PartialShadedTracker "A free-swinging tracker with a shaded absorber on each side"
  extends PartialTracker(
    final swingsFree=true,
    final rowCount=1,
    final dampingWithoutDamper=0,
    final panelCant=0,
    final fittedMass=shades.mass + driveMass,
    final fittedMoment=shades.moment + driveMoment,
    final fittedInertia=shades.inertia + driveInertia,
    sailArea=shades.roofArea,
    sailWidth=(shades.roofWidth - rackLayout.width)*shades.roofArea/(rackLayout.width*rackLayout.length + shades.roofArea),
    final edgeArea=shades.area,
    final edgeHeight=shades.middle,
    final outreach=shades.outside + (max(shades.fullHeight/2 - shades.middle, 0)*max(cos(farthestAngle), 0) + shades.overhang*tan(min(axisTilt, 1.2)))
      /max(sin(min(farthestAngle, Constants.pi/2)), 0.1));
  parameter Units.Thickness shadeRise(min=-2, max=2) = 0 "How far the top of each absorber stands above the modules' face"
    annotation (Dialog(group="Shades"));
  parameter Units.Thickness shadeSetback(min=0, max=5) = 0.15 "Gap between the panel's edge and each absorber"
    annotation (Dialog(group="Shades"));
  final parameter Units.Ratio skyFactor = shades.skyFactor*otherSkyFactor "Share of the diffuse light that passes the shades to the panel";
  final parameter Units.Torque damperTorque = rackDamper.forceLimit*rackDamper.shortestLever "Rated torque of the damper";
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};
  final parameter Design.SearchRange counterweightArmSearch = {0.35*rackLayout.width, 0.35*rackLayout.width, 0.01};

  Interfaces.RealOutput beamFactor(unit="1") = beamFactorValue.y "Share of the beam that passes the shades to the panel"
    annotation (Placement(transformation(extent={{290,-108},{306,-92}}), iconTransformation(extent={{100,-108},{116,-92}})));
  Interfaces.RealOutput stopLoad(unit="N.m") = stopLoadValue.y "Load on a stop, with the blow of a panel that is thrown against it"
    annotation (Placement(transformation(extent={{290,-88},{306,-72}}), iconTransformation(extent={{100,-88},{116,-72}})));

  Environment.Shades shades(
    reflectorGain=plainShade,
    leakage=plainShade,
    final height=absorberHeight,
    final length=absorberLength,
    final depth=absorberDepth,
    final faceHeight=moduleFace,
    final seat=structure.rails.seat,
    final shaftRadius=shaftDiameter/2,
    final innerShift=if absorberSpans/4 - floor(absorberSpans/4) < 0.1 then belowBearing else 0,
    final spans=absorberSpans,
    final carried=absorberMass,
    final facing=sunOnNormal,
    final rise=shadeRise,
    final setback=shadeSetback,
    final panelWidth=rackLayout.width,
    final panelLength=rackLayout.length) annotation (Placement(transformation(extent={{-10,20},{30,60}})));
protected
  parameter Units.Length absorberHeight = 0.1 "Size of an absorber square to the panel";
  parameter Units.Length absorberLength = rackLayout.length "Size of an absorber along the axis";
  parameter Units.Length absorberDepth = absorberHeight "Room for an absorber across the axis: it touches the uprights at half of this";
  parameter Units.Length moduleFace = rackModuleHeight + moduleFrameDepth/2 "Height of the modules' face above the axis";
  parameter Units.Length belowBearing = structure.heads.upperBearing - structure.heads.station - structure.heads.bay/4
    - structure.heads.bearingLength/2 - shades.armSize - 0.02 "From the quarter point of a bay to a clear place beside its bearing";
  parameter Units.Ratio absorberSpans = structure.railPairs "Number of spans between the arms that carry it";
  parameter Units.Mass driveMass = 0 "Mass of all that the drive adds to what turns";
  parameter Units.Mass absorberMass = driveMass "The part of it that hangs on the shades' arms";
  parameter Real driveMoment(final unit="kg.m") = 0 "The drive's mass times its height above the axis";
  parameter Units.Inertia driveInertia = 0 "Its inertia about the axis";
  parameter Units.Ratio otherSkyFactor = 1 "Share of the diffuse light that passes the tracker's other parts";
  Units.Ratio sunOutward = site.sky.sunNoon*cos(angle) + site.sky.sunWest*sin(angle) "Part of the sun's direction along the normal, but for the lean";
  Units.Ratio sunOnNormal = cos(panelLean)*sunOutward + sin(panelLean)*site.sky.sunAxial "And with it";
  parameter Units.Ratio panelScale = rackLayout.width^2*rackLayout.length/cubicMetre "What the wind's moment grows with: for scaling search ranges";
  parameter Units.RotationalDamping scaledDamping = unitDamping*panelScale "A damper that suits the panel";
  parameter Units.Torque scaledFriction = unitFriction*rackLayout.mass "Drag of bearing seals that suit it";
  parameter Units.Mass balancingMass = max(rackLayout.mass*massOffset + fittedMoment, 0)/counterweightArm
    "The counterweight that balances modules, shades and drive";
  parameter Units.Area scaledFin = rackLayout.length*sqrt(rackLayout.width*unitFin) "A fin that suits it";
  constant Units.Length unitFin = 0.001;
  parameter Units.Ratio plainShade = 0 "Neither reflects nor leaks, unless the tracker says so";
  constant Units.Volume cubicMetre = 1;
  constant Units.RotationalDamping unitDamping = 1000;
  constant Real unitFriction(final unit="N.m/kg") = 0.005;
  Interfaces.Expression beamFactorValue(y(unit="1")=shades.beamFactor)
    annotation (Placement(transformation(extent={{196,-108},{276,-92}})));
  Interfaces.Expression stopLoadValue(y(unit="N.m")=structure.stops.torque)
    annotation (Placement(transformation(extent={{196,-88},{276,-72}})));
equation
  connect(site.sky, shades.sky) annotation (Line(points={{-69,0},{-60,0},{-60,40},{-12,40}}, color={230,140,0}));
  connect(shades.flange, panel.flange) annotation (Line(points={{30,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-87},{118,-99}}, textString="beamFactor", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-67},{118,-79}}, textString="stopLoad", horizontalAlignment=TextAlignment.Left)}),
    Diagram(graphics={
      Line(points={{278,-100},{298,-100}}, color={0,0,127}),
      Line(points={{278,-80},{298,-80}}, color={0,0,127})}),
    Documentation(info="<html>
<p>A tracker extends this model, and binds the protected sizes and masses to those of its absorbers. It connects <code>shades.east</code>
and <code>shades.west</code> to their surfaces.</p>
<p>In the rack's coordinates, the absorbers lie along y, at x = &plusmn;<code>shades.offset</code> and z = <code>shades.middle</code>. An absorber
that is <code>absorberDepth</code> thick touches the uprights of the <a href=\"modelica://SolarTrackers.Environment.Shades\">shades</a>, which hold it.</p>
<p>The wind meets the shades as plates on edge. Their roofs add to the panel's area. Each roof has its own centre of pressure, so the chord
is the mean width of panel and roofs, weighted by their areas.</p>
</html>"));
end PartialShadedTracker;
