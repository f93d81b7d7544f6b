within SolarTrackers.Trackers;
model BimetalDual "Passive: a second pair of bimetal strips leans the panel on a slow second axis (Eastwood 2003)"
  extends Bimetal(
    final needsOnePost=true,
    final panelLean=secondAxis.lean.phi,
    final absorberMass=stripsMass,
    final rackLeans={-maxLean, maxLean},
    final rackHungTrim=0,
    final rackYokeReach=secondAxis.cradle.bearingStation,
    final rackLeastDrop=sweptByRoll + postDiameter/2 + 0.01,
    final driveMass=stripsMass + endMass + secondCounterweight.totalMass + secondAxis.cradle.mass,
    final driveMoment=stripsMass*shades.middle + endShades.moment - secondCounterweightMass*counterweightArm,
    final driveInertia=stripsInertia + endMass*(secondStripLength^2/24 + (endShades.offset*sin(maxLean))^2/2)
      + secondCounterweightMass*counterweightArm^2 + secondAxis.cradle.inertia,
    final otherSkyFactor=endShades.skyFactor,
    tiltChoices={0.65*abs(siteLatitude), 0.65*abs(siteLatitude), Constants.degree},
    final steepestSlope=axisTilt + maxLean + seasonalTilt,
    final steepestTilt=acos(cos(maxLean)*cos(farthestAngle)*cos(axisTilt) - sin(maxLean)*sin(axisTilt)) + seasonalTilt,
    final groundReach=max(outreach*sin(min(farthestAngle, Constants.pi/2))*cos(axisTilt)
      + endShades.offset*sin(min(axisTilt + seasonalTilt + maxLean, Constants.pi/2)),
      rackLeastDrop*cos(axisTilt) + rackYokeReach*sin(axisTilt + seasonalTilt) + postDiameter/2),
    beamFactorValue(y=beamPastAllShades),
    final stripStress=max(max(eastStrip.stress, westStrip.stress), max(lowStrip.stress, highStrip.stress)),
    final yieldRatio=max(max(eastStrip.yieldRatio, westStrip.yieldRatio), max(lowStrip.yieldRatio, highStrip.yieldRatio)),
    panelWidth=0.6,
    panelLength=0.6,
    balance=1.1,
    maxAngle=0.8726646259971648 /* 50 deg */,
    axisHeight=1.1,
    shaftDiameter=0.028,
    postDiameter=0.06);
  parameter Units.Length secondStripLength(min=0.05, max=5) = 1.0 "Span of each strip at the panel's ends" annotation (Dialog(group="Second axis"));
  parameter Units.Length secondStripWidth(min=0.005, max=1) = 0.15 "Width of those strips" annotation (Dialog(group="Second axis"));
  parameter Units.Thickness secondStripThickness(min=1e-4, max=0.05) = 0.003 "Their thickness" annotation (Dialog(group="Second axis"));
  parameter Units.Mass secondBlockMass(min=0, max=100) = 4 "Mass of the block on each" annotation (Dialog(group="Second axis"));
  parameter Units.Ratio secondBalance(min=0, max=10) = 1 "Share of their sag that a counterweight on the panel cancels; sets secondCounterweightMass"
    annotation (Dialog(group="Second axis"));
  parameter Units.Mass secondCounterweightMassBuilt(min=-1) = Design.automatic "Real secondCounterweightMass; automatic to have it sized"
    annotation (Dialog(tab="As built", group="Second axis"));
  parameter Units.Thickness endOffset(min=-5, max=5) = 0 "Distance of the centre of all that leans toward the first axis's raised end"
    annotation (Dialog(tab="Axis", group="Second axis"));
  parameter Units.RotationalDamping secondDamping(min=0) = 10000 "Viscous damping of the second axis" annotation (Dialog(tab="Axis", group="Second axis"));
  parameter Units.Angle maxLean(min=0.01, max=1.2) = 0.5235987755982988 /* 30 deg */ "Angle of its stops, either way" annotation (Dialog(tab="Axis", group="Second axis"));
  parameter Units.Torque secondStopTorque(min=1e-3, max=1e7) = 150 "Torque that each of them is built for" annotation (Dialog(tab="Axis", group="Second axis"));
  parameter Units.Thickness yokeDiameter(min=0.005, max=1) = 0.042 "Diameter of the tube of the yoke that carries it" annotation (Dialog(tab="Axis", group="Second axis"));
  parameter Units.Thickness pinDiameter(min=0.003, max=1) = 0.017 "Diameter of its two pins" annotation (Dialog(tab="Axis", group="Second axis"));
  final parameter Units.Mass secondCounterweightMass = if secondCounterweightMassBuilt >= 0 then secondCounterweightMassBuilt
    else max(secondBalance*2*lowStrip.sagMoment*cos(axisTilt) + rackLayout.mass*balancedOffset + sideMoment, 0)/counterweightArm
    "Mass that hangs below the panel, and leans with it";
  final parameter Units.Mass secondBallastMass = secondCounterweightMass "Mass of the counterweight of the second axis";
  final parameter Units.Angle minSecondAngle = -maxLean "Least lean";
  final parameter Units.Angle maxSecondAngle = maxLean "Greatest lean";

  Parts.SetupStep secondTrimming
    "Trim the second axis first, with its damper off and the yoke held level: add small weights at one end until the panel rests level.";

  final parameter Design.SearchRange secondStripLengthSearch = {rackLayout.width + 1.8*shadeSetback, rackLayout.width + 1.8*shadeSetback, 0.01};
  final parameter Design.SearchRange secondStripWidthSearch = {stripWidth, stripWidth, 0.005};
  final parameter Design.SearchRange secondStripThicknessSearch = {0.003*secondSpan, 0.007*secondSpan, 0.0002};
  final parameter Design.SearchRange secondBlockMassSearch = {blockMass, blockMass, 0.1};
  final parameter Design.SearchRange secondBalanceSearch = {0.5, 1.5, 0.01};
  final parameter Design.SearchRange maxLeanSearch = {5*Constants.degree, 25*Constants.degree, Constants.degree};
  final parameter Design.SearchRange secondDampingSearch = {10*scaledDamping, 10*scaledDamping, 10};
  final parameter Design.StrengthRange secondStopTorqueSearch = {10, 10 + stopScale*rackLayout.width*rackLayout.length^2, 10};
  final parameter Design.StrengthRange yokeDiameterSearch = {0.015, 0.015 + 0.12*sqrt(rackLayout.width*rackLayout.length), 0.002};
  final parameter Design.StrengthRange pinDiameterSearch = {0.01, 0.01 + 0.05*sqrt(rackLayout.width*rackLayout.length), 0.005};
  final parameter Design.Tolerance endOffsetTolerance = 0.001;
  final parameter Design.Tolerance secondStripThicknessTolerance = 0.02*secondStripThickness;

  Interfaces.RealOutput secondAngle(unit="rad", displayUnit="deg") "Lean of the panel's normal toward the first axis's raised end"
    annotation (Placement(transformation(extent={{290,-128},{306,-112}}), iconTransformation(origin={60,-108}, extent={{-8,-8},{8,8}}, rotation=-90)));

  Environment.Shades endShades(
    final reflectorGain=reflectorGain, final leakage=shadeLeakage, final height=secondStripWidth, final length=secondStripLength,
    final atEnds=true, final hinged=true, final depth=2*lowStrip.backRoom, final faceHeight=moduleFace, final seat=structure.rails.seat,
    final shaftRadius=shaftDiameter/2, final rise=secondStripWidth/2 - moduleFace, final setback=shadeSetback, final spans=1, final carried=endStripsMass,
    final panelWidth=rackLayout.length, final panelLength=rackLayout.width,
    final aside=cos(panelLean)*site.sky.sunAxial - sin(panelLean)*sunOutward, final facing=sunOnNormal)
    annotation (Placement(transformation(extent={{-10,-160},{30,-120}})));
  Thermal.Surface lowSurface(
    final absorbingArea=secondStripLength*secondStripWidth, final area=2*secondStripLength*secondStripWidth,
    final absorptance=absorptance, final emissivity=emissivity, final shelter=0)
    annotation (Placement(transformation(extent={{-10,-230},{10,-210}})));
  Thermal.Surface highSurface(
    final absorbingArea=secondStripLength*secondStripWidth, final area=2*secondStripLength*secondStripWidth,
    final absorptance=absorptance, final emissivity=emissivity, final shelter=0)
    annotation (Placement(transformation(extent={{10,-200},{30,-180}})));
  Thermal.BimetalBeam lowStrip(
    final atEnds=true, final centre={0, -endShades.offset, endShades.middle},
    final direction=1, final axisTilt=0, final downhill=-secondAxis.endUp, final upright=secondAxis.normalUp, final windPressure=endPressure,
    final length=secondStripLength, final width=secondStripWidth, final blockMass=secondBlockMass, final armDroop=endShades.droop,
    final aluminiumThickness=aluminiumShare*secondStripThickness, final steelThickness=(1 - aluminiumShare)*secondStripThickness,
    final aluminiumYield=aluminiumYield, final steelYield=steelYield)
    annotation (Placement(transformation(extent={{60,-230},{80,-210}})));
  Thermal.BimetalBeam highStrip(
    final atEnds=true, final centre={0, endShades.offset, endShades.middle},
    final direction=-1, final axisTilt=0, final downhill=-secondAxis.endUp, final upright=secondAxis.normalUp, final windPressure=endPressure,
    final length=secondStripLength, final width=secondStripWidth, final blockMass=secondBlockMass, final armDroop=endShades.droop,
    final aluminiumThickness=aluminiumShare*secondStripThickness, final steelThickness=(1 - aluminiumShare)*secondStripThickness,
    final aluminiumYield=aluminiumYield, final steelYield=steelYield)
    annotation (Placement(transformation(extent={{60,-200},{80,-180}})));
  Mechanics.FreeLean secondAxis(
    final span=rackLayout.length, final width=rackLayout.width, final yokeDiameter=yokeDiameter, final pinDiameter=pinDiameter, final allowedStress=allowedStress,
    final reach=sqrt(endReach^2 + leaningDepth^2), final shaftDiameter=shaftDiameter, final shaftWall=shaftWall,
    final sweptDepth=max(endReach*sin(maxLean) + leaningDepth, 1.6*counterweightArm),
    final mass=rackSeatedMass + structure.shaftMass + structure.rails.spacersPart.mass + stripsMass + shades.mass + endMass
      + secondCounterweight.totalMass + secondAxis.cradle.crossShaftMass + secondAxis.leanStops.leverPart.mass,
    final inertia=leanInertia,
    final topHeaviness=rackLayout.mass*massOffset + sideMoment - secondCounterweightMass*counterweightArm, final endOffset=endOffset,
    final frictionTorque=frictionTorque, final bearingCoefficient=bearingCoefficient, final damping=secondDamping, final maxLean=maxLean,
    final damperArm=rackDamperArm, final damperSealDrag=rackDamperSealDrag,
    final stopStiffness=leanStopStiffness, final stopTorque=secondStopTorque,
    final force=storm.force, final moment=endMoment,
    final tilt=site.tilt, final windTorque=wind.leanTorque, final windForce=wind.force, final shift=lowStrip.shift + highStrip.shift)
    annotation (Placement(transformation(extent={{110,-150},{130,-130}})));
  Structures.Counterweight secondCounterweight(
    final carrier=Parts.Carrier.panel, final isCentred=true, final racks=1, final bays=1, final bay=0, final nearest=0,
    final ballast=secondCounterweightMass + rackTrimMass, final arm=counterweightArm) annotation (Placement(transformation(extent={{270,136},{290,156}})));
  Structures.Strength endStrips(
    final capacity=1,
    final resting=lowStrip.restingYield,
    final load=lowStrip.yieldPerPressure*Constants.plateDrag*storm.pressure,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{170,136},{190,156}})));
  Structures.Strength postInEndWind(
    final capacity=structure.post.capacity,
    final resting=imbalanceTorque,
    final load=axisHeight/structure.bays*(sin(min(axisTilt + seasonalTilt + maxLean, Constants.pi/2))*storm.force
      + Constants.plateDrag*endShades.area*storm.pressure) + secondAxis.secondStops.blow*endMoment,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{220,136},{240,156}})));
  Units.Caution endBlockStrikes = (max(lowStrip.deflection, highStrip.deflection) + lowStrip.blockSize/2)/max(shadeSetback, 1e-3)
    "Warning above 1: a strip of the second pair bows so far in that its block meets the panel. Raise shadeSetback, or make those strips stiffer.";
  Units.Caution stripsCross = min(stripLength/endShades.offset, secondStripLength/shades.offset)/2
    "Warning above 1: the two pairs of strips cross at the corners. Shorten one pair, or raise shadeSetback.";
protected
  Units.Ratio beamPastAllShades = shades.beamFactor*endShades.beamFactor;
  parameter Units.Length endReach = max(endShades.outside, stripLength/2) "How far the parts that lean reach along the first axis";
  parameter Units.Length leaningDepth = max((if shadeRiseGiven >= 0 then 1 else 0.5)*shades.fullHeight, endShades.fullHeight/2)
    + max(shades.armSize, endShades.armSize) "How far shades and arms reach below the axes, with the panel level";
  parameter Units.Length sweptByRoll = max(secondAxis.cradle.radius, (endReach*sin(maxLean) + leaningDepth)/max(cos(farthestAngle), 0.3))
    "How far below the first axis the yoke or the lowered end passes";
  parameter Units.Length secondSpan = rackLayout.width + 0.4*rackLayout.length "What the second pair spans at a middling shadeSetback";
  parameter Units.Mass endStripsMass = 2*(lowStrip.mass + secondBlockMass);
  parameter Units.Mass endMass = endStripsMass + endShades.mass;
  parameter Real sideMoment(final unit="kg.m") = stripsMass*shades.middle + shades.moment + endShades.moment "Of strips and shades, which all lean";
  parameter Units.Inertia leanInertia = (rackLayout.mass + coolingFinMass)*rackLayout.length^2/12 + rackLayout.mass*massOffset^2 + (2*eastStrip.mass + shades.mass)*stripLength^2/12
    + endStripsMass*endShades.offset^2 + endShades.inertia + (secondCounterweightMass + rackTrimMass)*counterweightArm^2;
  parameter Units.RotationalStiffness leanStopStiffness = stopModulus*rackLayout.width*rackLayout.length^2;
  parameter Units.Torque endMoment[3] = rackLayout.width*rackLayout.length^2*{
    storm.pressure[1]*storm.parkedMoment, storm.pressure[2]*storm.greatestMoment, Constants.unitSnow/8};
  Units.Pressure endPressure = Constants.plateDrag*site.density/2*site.sky.windSpeed*(
    cos(panelLean)*site.sky.windAxial - sin(panelLean)*(site.sky.windNoon*cos(angle) + site.sky.windWest*sin(angle)));
  Interfaces.Expression secondAngleValue(y(unit="rad")=panelLean)
    annotation (Placement(transformation(extent={{196,-128},{276,-112}})));
initial equation
  lowStrip.T = airTemperature;
  highStrip.T = airTemperature;
equation
  connect(site.sky, endShades.sky) annotation (Line(points={{-69,0},{-18,0},{-18,-140},{-12,-140}}, color={230,140,0}));
  connect(site.sky, lowSurface.sky) annotation (Line(points={{-69,0},{-18,0},{-18,-220},{-11,-220}}, color={230,140,0}));
  connect(site.sky, highSurface.sky) annotation (Line(points={{-69,0},{-18,0},{-18,-190},{9,-190}}, color={230,140,0}));
  connect(endShades.east, lowSurface.irradiance) annotation (Line(points={{0,-162},{0,-209}}, color={0,0,127}));
  connect(endShades.west, highSurface.irradiance) annotation (Line(points={{20,-162},{20,-179}}, color={0,0,127}));
  connect(lowSurface.port, lowStrip.port) annotation (Line(points={{10,-220},{60,-220}}, color={191,0,0}));
  connect(highSurface.port, highStrip.port) annotation (Line(points={{30,-190},{60,-190}}, color={191,0,0}));
  connect(endShades.flange, secondAxis.lean) annotation (Line(points={{30,-140},{110,-140}}, color={0,0,0}));
  connect(lowStrip.flange, secondAxis.lean) annotation (Line(points={{80,-220},{88,-220},{88,-140},{110,-140}}, color={0,0,0}));
  connect(highStrip.flange, secondAxis.lean) annotation (Line(points={{80,-190},{88,-190},{88,-140},{110,-140}}, color={0,0,0}));
  connect(secondAxis.flange, panel.flange)
    annotation (Line(points={{130,-140},{138,-140},{138,-120},{108,-120},{108,40},{160,40}}, color={0,0,0}));
  connect(secondAngleValue.y, secondAngle) annotation (Line(points={{278,-120},{298,-120}}, color={0,0,127}));
  annotation (
    Diagram(coordinateSystem(extent={{-170,-260},{330,180}})),
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={240,160,150}, fillPattern=FillPattern.Solid),
      Text(extent={{66,-104},{66,-116}}, textString="secondAngle", horizontalAlignment=TextAlignment.Left),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-46,46},{46,-46}}, rotation=DynamicSelect(20, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-76,44},{-60,-44}}, rotation=DynamicSelect(20, 57.3*angle), fillColor={191,0,0}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{60,44},{76,-44}}, rotation=DynamicSelect(20, 57.3*angle), fillColor={191,0,0}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-44,76},{44,60}}, rotation=DynamicSelect(20, 57.3*angle), fillColor={191,0,0}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-44,-60},{44,-76}}, rotation=DynamicSelect(20, 57.3*angle), fillColor={191,0,0}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/BimetalDual.svg\" alt=\"A panel with a shaded strip on each of its four sides, in a yoke\"/></p>
<p>A <a href=\"modelica://SolarTrackers.Structures.Yoke\">yoke</a> turns on the first axis, and the panel leans in it with all four strips. The pair at
the panel's ends works as the pair at its sides does, with the first axis's raised end in the place of the west. It works against a much
stiffer damper, so it follows the seasons more than the day.</p>
<h4>Equations</h4>
<p>The strips are those of <a href=\"modelica://SolarTrackers.Trackers.Bimetal\">Bimetal</a>, and the weight's torques about both axes are those of
<a href=\"modelica://SolarTrackers.Mechanics.FreeLean\">FreeLean</a>.</p>
<p>One counterweight hangs from the panel, and so acts about both axes. Its moment is <code>secondBalance</code> times the sag moment of the
second pair, plus the moment of all that leans above the axes. The other hangs from the first shaft, and makes up what <code>balance</code> asks of that axis.</p>
<h4>Assumptions</h4>
<ul>
<li>Each axis has its own stops, damper and bearings, and the wind loads both.</li>
<li>The motion is slow, with no gyroscopic terms.</li>
<li>The yoke casts no shadow and takes no wind.</li>
</ul>
<h4>Source</h4>
<p>It is the proposal of Eastwood (2003, section 10.3), who gives no dimensions. All sizes are ours.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.BimetalDual\">BimetalDual</a>.</p>
</html>"));
end BimetalDual;
