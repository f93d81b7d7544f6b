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
    annotation (Dialog(group="Strips"));
  parameter Units.Length balancedOffset(min=-5, max=5) = 0 "Part of massOffset that the counterweight cancels too; sets counterweightMass"
    annotation (Dialog(group="Strips"));
  parameter Units.Mass counterweightMassBuilt(min=-1) = -1 "Real counterweightMass; negative to have it sized" annotation (Dialog(group="Strips"));
  parameter Units.Thickness shadeRiseGiven(min=-1, max=2) = -1 "Sets shadeRise; negative to centre the strips on the axis"
    annotation (Dialog(group="Shades"));
  parameter Units.Stress aluminiumYield(min=1e6) = 240e6 "Yield stress of the aluminium" annotation (Dialog(group="Strips"));
  parameter Units.Stress steelYield(min=1e6) = 250e6 "Yield stress of the steel" annotation (Dialog(group="Strips"));
  parameter Units.Ratio absorptance(min=0, max=1) = 0.96 "Absorptance of a strip's black face" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio emissivity(min=0, max=1) = 0.495 "Mean emissivity of a strip's black face and its bright one"
    annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio reflectorGain(min=0, max=3) = 0 "Extra beam that a shade reflects on its strip, as a fraction"
    annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio shadeLeakage(min=0, max=1) = 0 "Fraction of the beam that passes the near shade"
    annotation (Dialog(group="Sunlight"));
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
    "Trim the rack in the shade, in still air at about 20 degC, with the damper off. Add small weights at one side until it rests level. One millimetre of imbalance takes most of the gain.";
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

  Interfaces.RealOutput stripStress(unit="Pa", displayUnit="MPa") = max(eastStrip.stress, westStrip.stress)
    "Greatest stress in the two tracking strips" annotation (Placement(transformation(extent={{200,-28},{216,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput yieldRatio(unit="1") = max(eastStrip.yieldRatio, westStrip.yieldRatio)
    "Stress over yield stress, in the layer that is nearest to yielding" annotation (Placement(transformation(extent={{200,-48},{216,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));
  Interfaces.RealOutput absorberDifference(unit="K") = eastStrip.T - westStrip.T "How much warmer the east strip is than the west one"
    annotation (Placement(transformation(extent={{200,-68},{216,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));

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
    final stowGust=stowGust) annotation (Placement(transformation(extent={{120,-70},{140,-50}})));
  Structures.Strength nightReturnStrip(
    final capacity=1,
    final resting=returnStrip.restingYield,
    final load=returnStrip.yieldPerPressure*Constants.plateDrag*storm.pressure,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{120,-110},{140,-90}})));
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
  annotation (
    Icon(graphics={
      Line(points={{36,-82},{62,-58},{90,-82}}, color={191,0,0}, thickness=1, smooth=Smooth.Bezier),
      Rectangle(extent={{54,-48},{70,-62}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The tracker of Eastwood (2003) and Clifford and Eastwood (2004). When the sun is west of the panel's normal it heats
the east strip, which bows west; its block's weight then turns the frame west. The strips mirror each other, so the
air's temperature cancels.</p>
<p>The blocks also sag downhill, which holds a tilted frame against its stop. A counterweight below the axis cancels the
share <code>balance</code> of that, and the weight of strips and shades that stand off the panel's plane. It is sized for
the strips that are chosen, unless <code>counterweightMassBuilt</code> gives it. The published tracker has none.</p>
</html>"));
end Bimetal;
