within SolarTrackers.Trackers;
model ShapeMemory "Passive: two opposed, sun-heated nitinol wires turn a drum (Eastwood 2003)"
  extends BaseClasses.PartialShadedTracker(
    final absorberHeight=finArea/rackLayout.length,
    final absorberLength=rackLayout.length,
    final absorberDepth=2*(strutGap + eastWire.strutSize),
    final absorberSpans=2*structure.railPairs,
    absorberMass=2*(eastFin.mass + eastWire.mass),
    final driveMass=absorberMass + crossBarsPart.mass + bracket.stubPart.mass,
    final driveMoment=(absorberMass + crossBarsPart.mass/2)*shades.middle,
    final driveInertia=(absorberMass + crossBarsPart.mass/3)*(shades.offset^2 + shades.middle^2),
    final driveLoad=eastWire.tension - westWire.tension,
    final driveFriction=pulleyLoss*drumRadius*(eastWire.tension + westWire.tension),
    final shadeRise=if shadeRiseGiven >= 0 then shadeRiseGiven else absorberHeight/2,
    shades(final reflectorGain=reflectorGain),
    checkAssembly=true,
    damping=1000,
    shadeSetback=0.3,
    maxAngle=0.6981317007977318 /* 40 deg */);
  extends Thermal.PartialAlloy;
  parameter Units.Thickness wireDiameter(min=2e-4, max=0.03) = 0.004 "Diameter of one wire with the section of all on a side"
    annotation (Dialog(group="Drive"));
  parameter Units.Ratio workingStrain(min=0.001, max=0.067) = 0.026 "Change of a wire's strain from stop to stop; sets drumRadius"
    annotation (Dialog(group="Drive"));
  parameter Units.Ratio prestrain(min=0.001, max=0.067) = 0.024 "Strain of both wires at the middle of the travel" annotation (Dialog(group="Drive"));
  parameter Units.Ratio pulleyLoss(min=0, max=0.5) = 0.02 "Share of a cable's pull that its pulley and groove take" annotation (Dialog(tab="Materials", group="Drive"));
  parameter Units.Thickness drumRadiusBuilt(min=-1) = Design.automatic "Real drumRadius; automatic to have it sized" annotation (Dialog(tab="As built", group="Drive"));
  parameter Units.Force reliefForceBuilt(min=-1) = Design.automatic "Real reliefForce; automatic to have it sized" annotation (Dialog(tab="As built", group="Drive"));
  parameter Units.Area finArea(min=1e-3, max=2) = 0.04 "Area of each absorber fin" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio shelter(min=0, max=1) = 0.8 "Wind that a clear cover keeps off a fin" annotation (Dialog(group="Sunlight"));
  parameter Units.Thickness finInsulation(min=0, max=0.2) = 0.012 "Foam behind each fin" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio reflectorGain(min=0, max=3) = 0.55 "Extra beam that mirrors throw on a fin, as a fraction" annotation (Dialog(group="Sunlight"));
  parameter Units.Thickness shadeRiseGiven(min=-1, max=2) = Design.automatic "Sets shadeRise; automatic to centre the fins on the modules' face"
    annotation (Dialog(group="Shades"));
  final parameter Units.Thickness drumRadius = if drumRadiusBuilt >= 0 then max(drumRadiusBuilt, 1e-4)
    else max(workingStrain*rackLayout.length/max(maxAngle - minAngle, 0.1), 1e-4) "Radius of the drum";
  final parameter Units.Force reliefForce = if reliefForceBuilt >= 0 then reliefForceBuilt else 0.75*stressLimit*Constants.pi/4*wireDiameter^2
    "Pull at which the spring that anchors each wire gives way";
  final parameter Units.Mass drumMass = drumPart.mass "Mass of the drum";

  Parts.Tube drumPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.head, final count=1,
    final diameter=2*drumRadius, final wall=max(drumRadius - stubDiameter/2 - bushWall, 0.001), final length=drumLength,
    final position={0, drumStation, 0}) "drum: turned from bar, with a groove for each cable, bolted to the upright";
  Parts.Bought bushPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.head, final amount(unit="kg")=bushPart.mass,
    final mass=Constants.steelDensity*Constants.pi*(stubDiameter + bushWall)*bushWall*drumLength, final position={0, drumStation, 0})
    "bearing in the drum: sealed needle bearing, for the stub";
  Parts.Strut crossBarsPart(
    final carrier=Parts.Carrier.rack, final count=2, final mirrored=true, final moment=eastWire.greatestPull*(drumRadius + 2*drumLength),
    final origin={0, barStation, 0}, final finish={shades.offset + absorberDepth/2, barStation, shades.middle})
    "cross bar from the shaft's end to a pulley" annotation (Dialog(tab="Advanced", group="Calculated", enable=false));
  Parts.SetupStep preloading "Preload each relief spring on its drawbar to {reliefForce}.";
  Parts.SetupStep stretching
    "Heat each slack wire until it stops shortening, and mark its length. Let it cool, and hold the rack in the middle of its travel. Lead each cable over the top of the drum and clamp it there. Then draw both wires out by a strain of {prestrain}.";
  Parts.Hazard loadedCables "Wires, cables and springs hold {reliefForce} or more when the sun is on them. Cover the fins, let them cool, and wear eye protection before you touch them.";
  Parts.Hazard hotFins "The fins become hot enough to burn the skin.";

  final parameter Design.SearchRange wireDiameterSearch = {0.0015*rackLayout.width, 0.007*rackLayout.width, 1e-4};
  final parameter Design.SearchRange workingStrainSearch = {0.01, 0.036, 0.001};
  final parameter Design.SearchRange prestrainSearch = {0.95*strainLimit - workingStrain/2, 0.95*strainLimit - workingStrain/2, 5e-4};
  final parameter Design.SearchRange austeniteStartSearch = {298.15, 343.15, 1};
  final parameter Design.SearchRange finAreaSearch = {scaledFin/2, 3*scaledFin, 0.002};
  final parameter Design.SearchRange reflectorGainSearch = {0, 1, 0.1};
  final parameter Design.SearchRange shadeSetbackSearch = {0.1*rackLayout.width, 0.5*rackLayout.width, 0.01};
  final parameter Design.SearchRange maxAngleSearch = {25*Constants.degree, 65*Constants.degree, Constants.degree};
  final parameter Design.SearchRange dampingSearch = {scaledDamping/5, 5*scaledDamping, 10};
  final parameter Design.SearchRange counterweightMassSearch = {balancingMass, balancingMass, 0.05};
  final parameter Design.SearchRange frictionTorqueSearch = {scaledFriction, scaledFriction, 0.001};
  final parameter Design.Tolerance austeniteStartTolerance = 3;
  final parameter Design.Tolerance hysteresisTolerance = 3;
  final parameter Design.Tolerance prestrainTolerance = 0.001;
  final parameter Design.Tolerance reliefForceTolerance = 0.05*reliefForce;

  Interfaces.RealOutput wireStress(unit="Pa", displayUnit="MPa")
    "Stress in the harder pulled wire" annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput absorberDifference(unit="K") "How much warmer the east wire is than the west one"
    annotation (Placement(transformation(extent={{290,-68},{306,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));

  Thermal.Fin eastFin(
    final height=absorberHeight, final length=rackLayout.length, final shelter=shelter, final insulation=finInsulation,
    final centre={-shades.offset, 0, shades.middle})
    annotation (Placement(transformation(extent={{-20,-50},{0,-30}})));
  Thermal.Fin westFin(
    final height=absorberHeight, final length=rackLayout.length, final shelter=shelter, final insulation=finInsulation,
    final centre={shades.offset, 0, shades.middle})
    annotation (Placement(transformation(extent={{20,-10},{40,10}})));
  Thermal.MemoryWire eastWire(
    final direction=1, final finCapacity=eastFin.capacity, final length=rackLayout.length, final diameter=wireDiameter,
    final centre=eastFin.centre, final strutGap=strutGap, final pulleyStation=barStation, final drumStation=drumStation,
    final prestrain=prestrain, final homeAngle=(maxAngle + minAngle)/2, final drumRadius=drumRadius, final reliefForce=reliefForce,
    final austeniteStart=austeniteStart, final austeniteRange=austeniteRange, final hysteresis=hysteresis,
    final stretchStart=stretchStart, final stretchRange=stretchRange, final stressLimit=stressLimit, final strainLimit=strainLimit)
    annotation (Placement(transformation(extent={{80,-50},{100,-30}})));
  Thermal.MemoryWire westWire(
    final direction=-1, final finCapacity=westFin.capacity, final length=rackLayout.length, final diameter=wireDiameter,
    final centre=westFin.centre, final strutGap=strutGap, final pulleyStation=barStation, final drumStation=drumStation,
    final prestrain=prestrain, final homeAngle=(maxAngle + minAngle)/2, final drumRadius=drumRadius, final reliefForce=reliefForce,
    final austeniteStart=austeniteStart, final austeniteRange=austeniteRange, final hysteresis=hysteresis,
    final stretchStart=stretchStart, final stretchRange=stretchRange, final stressLimit=stressLimit, final strainLimit=strainLimit)
    annotation (Placement(transformation(extent={{80,-10},{100,10}})));
  Structures.EndBracket bracket(
    final shaftEnd=-rackLayout.length/2, final bearingStation=structure.heads.lowerBearing, final headDrop=structure.heads.headDrop,
    final stubEnd=drumStation - drumLength/2, final face=drumStation - drumLength/2, final top=drumRadius, final bottom=-drumRadius,
    final stubDiameter=stubDiameter, final torque=drumRadius*eastWire.greatestPull, final carried=drumMass)
    annotation (Placement(transformation(extent={{70,136},{90,156}})));
  Structures.Strength struts(
    final capacity=eastWire.strutCapacity,
    final resting=Constants.g*absorberMass/2*rackLayout.length/(8*absorberSpans^2),
    final load=Constants.plateDrag*finArea*rackLayout.length/(8*absorberSpans^2)*storm.pressure,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{20,136},{40,156}})));
  Units.Caution tightDrum = max(2*wireDiameter, stubDiameter/2 + 2*bushWall)/drumRadius
    "Warning above 1: the drum is too small for a cable and a stub that bear the wire's pull. Raise workingStrain, or thin the wire.";
protected
  constant Units.Length bushWall = 0.003;
  constant Units.Length drumGap = 0.005 "Between the drum and the cross bars";
  parameter Units.Length strutGap = eastFin.thickness/2 + finInsulation;
  parameter Units.Length drumLength = max(5*wireDiameter, 0.012);
  parameter Units.Length barStation = -(rackLayout.length + crossBarsPart.width)/2;
  parameter Units.Length drumStation = barStation - (crossBarsPart.width + drumLength)/2 - drumGap;
  parameter Units.Volume stubModulus = eastWire.greatestPull*(drumGap + drumLength/2)/Constants.allowedStress;
  parameter Units.Thickness stubDiameter = 0.001*max(ceil((32*stubModulus/Constants.pi)^(1/3)/0.001), 6);
  Units.Stress greatestStress = max(eastWire.stress, westWire.stress);
  Interfaces.Expression wireStressValue(y(unit="Pa")=greatestStress)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
  Interfaces.Expression absorberDifferenceValue(y(unit="K")=eastWire.T - westWire.T)
    annotation (Placement(transformation(extent={{196,-68},{276,-52}})));
initial equation
  eastWire.T = airTemperature;
  westWire.T = airTemperature;
equation
  connect(site.sky, eastFin.sky) annotation (Line(points={{-69,0},{-28,0},{-28,-40},{-21,-40}}, color={230,140,0}));
  connect(site.sky, westFin.sky) annotation (Line(points={{-69,0},{19,0}}, color={230,140,0}));
  connect(shades.east, eastFin.irradiance) annotation (Line(points={{0,18},{0,10},{-10,10},{-10,-29}}, color={0,0,127}));
  connect(shades.west, westFin.irradiance) annotation (Line(points={{20,18},{20,16},{30,16},{30,11}}, color={0,0,127}));
  connect(eastFin.port, eastWire.port) annotation (Line(points={{0,-40},{80,-40}}, color={191,0,0}));
  connect(westFin.port, westWire.port) annotation (Line(points={{40,0},{80,0}}, color={191,0,0}));
  connect(eastWire.flange, panel.flange) annotation (Line(points={{100,-40},{108,-40},{108,40},{160,40}}, color={0,0,0}));
  connect(westWire.flange, panel.flange) annotation (Line(points={{100,0},{108,0},{108,40},{160,40}}, color={0,0,0}));
  connect(wireStressValue.y, wireStress) annotation (Line(points={{278,-20},{298,-20}}, color={0,0,127}));
  connect(absorberDifferenceValue.y, absorberDifference) annotation (Line(points={{278,-60},{298,-60}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={245,200,235}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-70,44},{70,32}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-5,32},{5,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,24},{88,4},{88,-10},{0,14},{0,24}}, rotation=DynamicSelect(30, 57.3*angle), lineColor={200,0,0}, fillColor={200,0,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,24},{-88,0},{-88,-6},{0,18},{0,24}}, rotation=DynamicSelect(30, 57.3*angle), lineColor={110,0,150}, fillColor={110,0,150}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-24,24},{24,-24}}, fillColor={110,0,150}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{70,10},{98,-18}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={200,0,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-98,10},{-70,-18}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={110,0,150}, fillPattern=FillPattern.Solid),
      Text(extent={{118,-7},{118,-19}}, textString="wireStress", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-47},{118,-59}}, textString="absorberDifference", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/ShapeMemory.svg\" alt=\"A panel with a nitinol wire behind a shade on each side, and cables to a drum at the low end of its shaft\"/></p>
<p>On each side of the panel, a nitinol wire lies in the groove of a covered fin, behind a shade. A cable joins each wire to a drum that is fixed
to the post's head. The sun heats the far wire, which shortens, turns the rack about the drum, and stretches the near one.
Nothing moves until the hot wire has crossed the alloy's whole hysteresis. So the panel trails the sun, and stays at night where the evening left it.</p>
<h4>Equations</h4>
<p><a href=\"modelica://SolarTrackers.Environment.Shades\">Shades</a> gives the light on each <a href=\"modelica://SolarTrackers.Thermal.Fin\">fin</a>, and <a href=\"modelica://SolarTrackers.Thermal.MemoryWire\">MemoryWire</a> the pulls F<sub>east</sub> and F<sub>west</sub>.</p>
<p>The torque is r (F<sub>east</sub> &minus; F<sub>west</sub>), and the pulleys rub with <code>pulleyLoss</code> r (F<sub>east</sub> + F<sub>west</sub>).</p>
<p>The drum's radius is r = <code>workingStrain</code> L / (<code>maxAngle</code> &minus; <code>minAngle</code>), for wires of the rack's length L.</p>
<p>A relief spring opens at 75 % of <code>stressLimit</code>. So a gale drags the panel to a stop, and does not break a wire.</p>
<h4>Assumptions</h4>
<ul>
<li>A wire has the temperature of its fin. A bare wire would stay near the air's.</li>
<li>The drum runs on a stub in the shaft's end. The cables' pull returns through that stub and two cross bars, so the drum's bracket takes only the torque.</li>
<li>A run warns of too much strain or stress, a drum that is too small for its cable or its stub, and a fin that is too hot. The struts beside the
wires count toward the survival wind.</li>
</ul>
<h4>Source</h4>
<p>The concept is that of Eastwood (2003, section 5.5), who gives no dimensions. The layout and all sizes are our own, and
<code>austeniteStart</code> is a grade chosen for Miami.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.ShapeMemory\">ShapeMemory</a>.</p>
</html>"));
end ShapeMemory;
