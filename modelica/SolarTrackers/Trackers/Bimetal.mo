within SolarTrackers.Trackers;
model Bimetal "Passive: two sun-heated bimetal strips shift blocks that tip the frame (Eastwood 2003)"
  extends BaseClasses.PartialShadedTracker(
    final absorberHeight=stripWidth,
    final absorberLength=stripLength,
    final absorberSpans=1,
    final absorberDepth=2*eastStrip.backRoom,
    final shadeRise=if shadeRiseGiven >= 0 then shadeRiseGiven else stripWidth/2 - moduleFace,
    absorberMass=stripsMass,
    driveMass=stripsMass,
    driveMoment=stripsMass*shades.middle,
    driveInertia=stripsInertia,
    final driveLoad=returnStrip.tension,
    shades(final reflectorGain=reflectorGain, final leakage=shadeLeakage, final hinged=true),
    checkAssembly=true,
    panelWidth=0.35,
    panelLength=1.0,
    panelMass=8,
    inertia=2,
    final counterweightMass=if counterweightMassBuilt >= 0 then counterweightMassBuilt else max(wantedMoment, 0)/counterweightArm,
    shadeSetback=0.25,
    shaftDiameter=0.02,
    shaftWall=0.002,
    postDiameter=0.06,
    postWall=0.002,
    stopTorque=150,
    frictionTorque=0.054,
    damping=200,
    rackDamperArm=0.04,
    rackDamperDiaphragms=true,
    startPosition=1);
  parameter Units.Length stripLength(min=0.05, max=5) = 1.0 "Span of each strip" annotation (Dialog(group="Strips"));
  parameter Units.Length stripWidth(min=0.005, max=1) = 0.15 "Width of each strip" annotation (Dialog(group="Strips"));
  parameter Units.Thickness stripThickness(min=1e-4, max=0.05) = 0.0024 "Thickness of both layers together"
    annotation (Dialog(group="Strips"));
  parameter Units.Ratio aluminiumShare(min=0.05, max=0.95) = 0.5 "Share of the thickness that is aluminium"
    annotation (Dialog(group="Strips"));
  parameter Units.Mass blockMass(min=0, max=100) = 4 "Mass of the block on each strip" annotation (Dialog(group="Strips"));
  parameter Units.Ratio balance(min=0, max=10) = 0.95
    "Share of the strips' sag, near level, that the counterweight cancels; sets counterweightMass"
    annotation (Dialog(group="Balance"));
  parameter Units.Length balancedOffset(min=-5, max=5) = 0 "Part of massOffset that the counterweight cancels too; sets counterweightMass"
    annotation (Dialog(group="Balance"));
  parameter Units.Mass counterweightMassBuilt(min=-1) = Design.automatic "Real counterweightMass; automatic to have it sized" annotation (Dialog(tab="As built", group="Balance"));
  parameter Units.Thickness shadeRiseGiven(min=-1, max=2) = Design.automatic "Sets shadeRise; automatic to centre the strips on the axis"
    annotation (Dialog(group="Shades"));
  parameter Units.Stress aluminiumYield(min=1e6) = 240e6 "Yield stress of the aluminium" annotation (Dialog(tab="Materials", group="Strips"));
  parameter Units.Stress steelYield(min=1e6) = 250e6 "Yield stress of the steel" annotation (Dialog(tab="Materials", group="Strips"));
  parameter Units.Ratio absorptance(min=0, max=1) = 0.96 "Absorptance of a strip's black face" annotation (Dialog(tab="Materials", group="Strips"));
  parameter Units.Ratio emissivity(min=0, max=1) = 0.495 "Mean emissivity of a strip's black face and its bright one"
    annotation (Dialog(tab="Materials", group="Strips"));
  parameter Units.Ratio reflectorGain(min=0, max=3) = 0 "Extra beam that a shade reflects on its strip, as a fraction"
    annotation (Dialog(group="Shades"));
  parameter Units.Ratio shadeLeakage(min=0, max=1) = 0 "Fraction of the beam that passes the near shade"
    annotation (Dialog(group="Shades"));
  parameter Boolean nightReturn = false "Fit a third strip that pulls the frame east in the cold"
    annotation (Dialog(group="Night return"));
  parameter Units.Temperature returnTemperature(min=200, max=350) = 298.15 "Air temperature below which the third strip pulls"
    annotation (Dialog(group="Night return", enable=nightReturn));
  parameter Units.Length returnLength(min=0.05, max=5) = 1.2 "Length of the third strip"
    annotation (Dialog(group="Night return", enable=nightReturn));
  parameter Units.Length returnWidth(min=0.005, max=2) = 0.3 "Width of the third strip"
    annotation (Dialog(group="Night return", enable=nightReturn));
  parameter Units.Thickness returnThickness(min=1e-4, max=0.05) = 0.008 "Thickness of the third strip, half of it aluminium"
    annotation (Dialog(group="Night return", enable=nightReturn));
  parameter Units.Thickness returnRadius(min=1e-4, max=1) = 0.005 "Radius at which its wire winds on the axis"
    annotation (Dialog(group="Night return", enable=nightReturn));
  final parameter Units.Thickness aluminiumThickness = aluminiumShare*stripThickness "Thickness of the aluminium";
  final parameter Units.Thickness steelThickness = (1 - aluminiumShare)*stripThickness "Thickness of the steel";

  Parts.SetupStep hanging
    "Hang each strip on its hinges with the black aluminium toward the modules. Leave the bolts in the slotted holes loose, so that the strip can shorten as it bows.";
  Parts.SetupStep trimming
    "Trim the rack in the shade, in mild and still air, with the damper off. Add small weights at one side until it rests level. One millimetre of imbalance takes most of the gain.";
  Parts.Hazard swinging "The rack turns with almost no force, so a gust can swing it and its blocks of {blockMass}. Tie it while you work on it.";
  Parts.Hazard hotStrips "The black strips can become too hot to touch.";

  final parameter Design.SearchRange stripLengthSearch = {scaledSpan, 2*scaledSpan, 0.01};
  final parameter Design.SearchRange stripWidthSearch = {0.06*scaledSpan, 0.2*scaledSpan, 0.005};
  final parameter Design.SearchRange stripThicknessSearch = {0.0035*scaledSpan, 0.008*scaledSpan, 0.0003};
  final parameter Design.SearchRange blockMassSearch = {scaledBlock/2, 2.5*scaledBlock, 0.1};
  final parameter Design.SearchRange balanceSearch = {0.8, 1.4, 0.01};
  final parameter Design.SearchRange shadeSetbackSearch = {0.12*scaledSpan, 0.35*scaledSpan, 0.01};
  final parameter Design.SearchRange maxAngleSearch = {25*Constants.degree, 65*Constants.degree, Constants.degree};
  final parameter Design.SearchRange dampingSearch = {scaledDamping/5, 5*scaledDamping, 10};
  final parameter Design.SearchRange aluminiumShareSearch = {0.65, 0.65, 0.01};
  final parameter Design.SearchRange balancedOffsetSearch = {massOffset, massOffset, 1e-4};
  final parameter Design.SearchRange frictionTorqueSearch = {scaledFriction, scaledFriction, 0.001};
  final parameter Design.Tolerance stripThicknessTolerance = 0.02*stripThickness;
  final parameter Design.Tolerance stripLengthTolerance = 0.002;
  final parameter Design.Tolerance blockMassTolerance = 0.01*blockMass;
  final parameter Design.Tolerance counterweightMassTolerance = 0.01*counterweightMass;
  final parameter Design.Tolerance dampingTolerance = 0.3*damping;

  Interfaces.RealOutput stripStress(unit="Pa", displayUnit="MPa") = stripStressValue.y
    "Greatest stress in the two tracking strips" annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput yieldRatio(unit="1") = yieldRatioValue.y
    "Stress over yield stress, in the layer that is nearest to yielding" annotation (Placement(transformation(extent={{290,-48},{306,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));
  Interfaces.RealOutput absorberDifference(unit="K") "How much warmer the east strip is than the west one"
    annotation (Placement(transformation(extent={{290,-68},{306,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));

  Thermal.Surface eastSurface(
    final absorbingArea=stripLength*stripWidth,
    final area=2*stripLength*stripWidth,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=0) annotation (Placement(transformation(extent={{-10,-50},{10,-30}})));
  Thermal.Surface westSurface(
    final absorbingArea=stripLength*stripWidth,
    final area=2*stripLength*stripWidth,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=0) annotation (Placement(transformation(extent={{10,-10},{30,10}})));
  Thermal.BimetalBeam eastStrip(
    final direction=1,
    final centre={-shades.offset, 0, shades.middle},
    final tilt=site.tilt,
    final armDroop=shades.droop,
    final windPressure=wind.edgePressure,
    final axisTilt=axisTilt,
    final length=stripLength,
    final width=stripWidth,
    final aluminiumThickness=aluminiumThickness,
    final steelThickness=steelThickness,
    final blockMass=blockMass,
    final aluminiumYield=aluminiumYield,
    final steelYield=steelYield) annotation (Placement(transformation(extent={{80,-50},{100,-30}})));
  Thermal.BimetalBeam westStrip(
    final direction=-1,
    final centre={shades.offset, 0, shades.middle},
    final tilt=site.tilt,
    final armDroop=shades.droop,
    final windPressure=wind.edgePressure,
    final axisTilt=axisTilt,
    final length=stripLength,
    final width=stripWidth,
    final aluminiumThickness=aluminiumThickness,
    final steelThickness=steelThickness,
    final blockMass=blockMass,
    final aluminiumYield=aluminiumYield,
    final steelYield=steelYield) annotation (Placement(transformation(extent={{80,-10},{100,10}})));
  Thermal.NightReturn returnStrip(
    final fitted=nightReturn,
    final engageTemperature=returnTemperature,
    final slackAngle=maxAngle,
    final shaftEnd=rackLayout.length/2,
    final sweptDepth=shades.outside*sin(min(farthestAngle, Constants.pi/2)) + shades.fullHeight/2 - min(shades.middle, 0),
    final axisHeight=axisHeight,
    final axisTilt=axisTilt,
    final length=returnLength,
    final width=returnWidth,
    final aluminiumThickness=returnThickness/2,
    final steelThickness=returnThickness/2,
    final aluminiumYield=aluminiumYield,
    final steelYield=steelYield,
    final drumRadius=returnRadius) annotation (Placement(transformation(extent={{80,-90},{100,-70}})));
  Structures.Strength strips(
    final capacity=1,
    final resting=eastStrip.restingYield,
    final load=eastStrip.yieldPerPressure*Constants.plateDrag*storm.pressure,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{20,136},{40,156}})));
  Structures.Strength nightReturnStrip(
    final capacity=1,
    final resting=returnStrip.restingYield,
    final load=returnStrip.yieldPerPressure*Constants.plateDrag*storm.pressure,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{70,136},{90,156}})));
  Units.Caution blockStrikes = (max(eastStrip.deflection, westStrip.deflection) + eastStrip.blockSize/2)/max(shadeSetback, 1e-3)
    "Warning above 1: a strip bows so far in that its block meets the panel. Raise shadeSetback, or make the strips stiffer.";
  Units.Caution bottomHeavy = if counterweightMassBuilt >= 0 then 0 else -wantedMoment/(0.1*eastStrip.sagMoment)
    "Warning above 1: the frame hangs lower than balance asks for, even with no counterweight. Raise shadeRise or balance.";
protected
  constant Units.Mass unitBlock = 12 "A block that suits a panelScale of 1";
  constant Units.Length unitSpan = 1.35 "And the least span that does";
  parameter Units.Mass scaledBlock = unitBlock*panelScale^(2/3);
  parameter Units.Length scaledSpan = unitSpan*panelScale^(1/4);
  parameter Units.Mass stripsMass = 2*(eastStrip.mass + blockMass);
  parameter Units.Inertia stripsInertia = stripsMass*(shades.offset^2 + shades.middle^2) + eastStrip.mass*stripWidth^2/6;
  parameter Real wantedMoment(final unit="kg.m") = balance*2*eastStrip.sagMoment*cos(axisTilt) + rackLayout.mass*balancedOffset + fittedMoment
    "What the counterweight should have";
  Units.Stress greatestStress = max(eastStrip.stress, westStrip.stress);
  Units.Ratio greatestYieldRatio = max(eastStrip.yieldRatio, westStrip.yieldRatio);
  Interfaces.Expression stripStressValue(y(unit="Pa")=greatestStress)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
  Interfaces.Expression yieldRatioValue(y(unit="1")=greatestYieldRatio)
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
  Interfaces.Expression absorberDifferenceValue(y(unit="K")=eastStrip.T - westStrip.T)
    annotation (Placement(transformation(extent={{196,-68},{276,-52}})));
initial equation
  eastStrip.T = airTemperature;
  westStrip.T = airTemperature;
equation
  connect(site.sky, eastSurface.sky) annotation (Line(points={{-69,0},{-18,0},{-18,-40},{-11,-40}}, color={230,140,0}));
  connect(site.sky, westSurface.sky) annotation (Line(points={{-69,0},{9,0}}, color={230,140,0}));
  connect(site.sky, returnStrip.sky) annotation (Line(points={{-69,0},{-18,0},{-18,-80},{79,-80}}, color={230,140,0}));
  connect(shades.east, eastSurface.irradiance) annotation (Line(points={{0,18},{0,-29}}, color={0,0,127}));
  connect(shades.west, westSurface.irradiance) annotation (Line(points={{20,18},{20,11}}, color={0,0,127}));
  connect(eastSurface.port, eastStrip.port) annotation (Line(points={{10,-40},{80,-40}}, color={191,0,0}));
  connect(westSurface.port, westStrip.port) annotation (Line(points={{30,0},{80,0}}, color={191,0,0}));
  connect(eastStrip.flange, panel.flange) annotation (Line(points={{100,-40},{108,-40},{108,40},{160,40}}, color={0,0,0}));
  connect(westStrip.flange, panel.flange) annotation (Line(points={{100,0},{108,0},{108,40},{160,40}}, color={0,0,0}));
  connect(returnStrip.flange, panel.flange) annotation (Line(points={{100,-80},{108,-80},{108,40},{160,40}}, color={0,0,0}));
  connect(absorberDifferenceValue.y, absorberDifference) annotation (Line(points={{278,-60},{298,-60}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={255,205,195}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,0},{90,-6}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-38,12},{38,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Polygon(points={{84,48},{48,0},{84,-48},{66,0},{84,48}}, rotation=DynamicSelect(30, 57.3*angle), lineColor={200,0,0}, fillColor={200,0,0}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-84,48},{-72,-48}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={70,110,190}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{42,16},{74,-16}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={50,50,50}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-94,16},{-62,-16}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={50,50,50}, fillPattern=FillPattern.Solid),
      Text(extent={{118,-7},{118,-19}}, textString="stripStress", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-27},{118,-39}}, textString="yieldRatio", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-47},{118,-59}}, textString="absorberDifference", horizontalAlignment=TextAlignment.Left)}),
    Diagram(graphics={
      Line(points={{278,-20},{298,-20}}, color={0,0,127}),
      Line(points={{278,-40},{298,-40}}, color={0,0,127})}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/Bimetal.svg\" alt=\"A narrow panel with a bimetal strip and its block behind a shade on each side\"/></p>
<p>Two strips of aluminium bonded to steel stand on edge, one on each side of the panel. Each hangs on hinges and has a block at mid-span.
When the sun is west of the panel's normal, it heats the east strip. That strip bows west, and its block's weight turns the rack west.
The strips mirror each other, so the air's temperature cancels.</p>
<h4>Equations</h4>
<p><a href=\"modelica://SolarTrackers.Environment.Shades\">Shades</a> gives the light on each strip, <a href=\"modelica://SolarTrackers.Thermal.Surface\">Surface</a> its loss of heat, and <a href=\"modelica://SolarTrackers.Thermal.BimetalBeam\">BimetalBeam</a> its bow and its torque.</p>
<p>The blocks also sag downhill, which holds a tilted rack against its stop. A counterweight below the axis cancels the share <code>balance</code> of that:</p>
<p>m<sub>c</sub> a = 2 <code>balance</code> S cos(<code>axisTilt</code>) + m <code>balancedOffset</code> + M.</p>
<p>Here a is <code>counterweightArm</code>, S is a strip's mass times its sag, m is the modules' mass, and M is the moment of strips, shades and arms
about the axis. <code>counterweightMassBuilt</code> replaces this rule for a rack that is built.</p>
<p><code>nightReturn</code> fits a <a href=\"modelica://SolarTrackers.Thermal.NightReturn\">third strip</a>, which pulls the rack east in the cold.</p>
<h4>Assumptions</h4>
<ul>
<li>Each strip has one temperature, and beam theory is linear. A warning says where that fails.</li>
<li>The hinges have no friction.</li>
<li>The strips are centred on the axis, so that the wind on their shades gives no torque. <code>shadeRiseGiven</code> moves them.</li>
<li>A run warns if a block meets the panel, or if the rack hangs too low for <code>balance</code> even with no counterweight.</li>
</ul>
<h4>Source</h4>
<p>Eastwood (2003, sections 5.7 and 6), and Clifford and Eastwood (2004). The published tracker has no counterweight, and its sizes are those of
<a href=\"modelica://SolarTrackers.Rigs.Eastwood\">Eastwood</a>. The defaults here are our own.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Bimetal\">Bimetal</a>.</p>
</html>"));
end Bimetal;
