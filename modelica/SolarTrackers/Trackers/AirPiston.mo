within SolarTrackers.Trackers;
model AirPiston "Passive: sun-warmed air drives two opposed pistons on one rack (Eastwood 2003)"
  extends Air.PartialSunVessels(
    checkAssembly=true,
    final tubeMass=eastRam.shellMass + eastRam.charge/Constants.airConstant,
    final hubMass=pinion.pinionMass,
    final hubInertia=pinion.inertia,
    final torquePerKelvin=chargePressure*eastRam.pistonArea*pinionRadius*eastRam.volume/(eastRam.volume + eastRam.swept/2)/chargeTemperature,
    final driveStiffness=2*eastRam.stiffness*pinionRadius^2,
    final driveLoad=pinion.thrust,
    final driveFriction=pinionRadius*(eastRam.friction + westRam.friction),
    driveEnd(
      final wheelWidth=pinion.faceWidth, final hubDiameter=pinion.rootDiameter, final passesWheel=true,
      final breadth=max(driveBed.diameter, driveBed.bedPart.width), final torque=driveBed.torque,
      final standMoment=toothForce*driveBed.drop, final weight=2*Constants.g*driveBed.mass));
  parameter Units.Pressure chargePressure(min=5e4, max=5e6) = 8e5 "Absolute pressure of the air as filled" annotation (Dialog(group="Vessels"));
  parameter Units.Thickness bore(min=0.005, max=0.5) = 0.125 "Effective diameter of each piston" annotation (Dialog(group="Cylinders"));
  parameter Units.Thickness pinionRadius(min=0.003, max=0.5) = 0.024 "Pitch radius of the pinion" annotation (Dialog(group="Cylinders"));
  parameter Real sealDrag(final unit="N/m", min=0) = 2 "Dry friction of a seal for each metre of its circumference: 200 for one that slides"
    annotation (Dialog(tab="Materials", group="Seals"));
  parameter Units.Ratio sealFriction(min=0, max=0.5) = 0.002 "Friction that pressure adds, as a share of its force: 0.03 for a seal that slides"
    annotation (Dialog(tab="Materials", group="Seals"));
  final parameter Units.Pressure fillingPressure = chargePressure - site.airPressure "What a gauge at the site shows when the vessels are filled";
  final parameter Units.Angle midAngle = (minAngle + maxAngle)/2 "Angle midway between the stops";

  final parameter Design.SearchRange chargePressureSearch = {2e5, 9e5, 0.25e5};
  final parameter Design.SearchRange boreSearch = {0.04*panelSize, 0.15*panelSize, 0.005};
  final parameter Design.SearchRange pinionRadiusSearch = {bore/4, bore/4, 0.001};
  final parameter Design.SearchRange vesselWallSearch = {safeWall, safeWall, 1e-4};
  final parameter Design.Tolerance chargePressureTolerance = 0.03*chargePressure;
  final parameter Design.Tolerance sealFrictionTolerance = sealFriction/2;

  Parts.Bulk airChargePart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.rack, final mass=2*eastRam.charge/Constants.airConstant,
    final position=westCentre) "air: dry, in both vessels";
  Parts.SetupStep meshing "Hold the panel at {midAngle}, with both pistons in the middle of their stroke. Then mesh the pinion, and set the roller against the rack.";
  Parts.SetupStep crossing "Join the east vessel to the west cylinder, and the west vessel to the east cylinder.";
  Parts.SetupStep charging
    "At night, with the panel held at {midAngle}, fill both sides from one hose with dry air. The gauge must show {fillingPressure} at {chargeTemperature}, and the absolute pressure goes with the absolute temperature. Wait ten minutes, then shut both valves: unequal charges cost much of the gain.";
  Parts.Hazard vessel
    "The tubes are pressure vessels, at {eastRam.hottestPressure} when they reach 110 degC. Have them designed, protected and tested to your local code.";
  Parts.Hazard venting "If one side loses its air, the other throws the panel against a stop. Tie the panel before you let any air out.";

  Interfaces.RealOutput vesselPressure(unit="Pa", displayUnit="bar") "The higher of the vessels' absolute pressures"
    annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput absorberDifference(unit="K") "How much warmer the east vessel is than the west one"
    annotation (Placement(transformation(extent={{290,-48},{306,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));

  Air.Ram eastRam(
    final direction=1,
    final held=eastHolds,
    final diameter=vesselDiameter,
    final length=rackLayout.length,
    final wall=vesselWall,
    final chargePressure=chargePressure,
    final chargeTemperature=chargeTemperature,
    final airPressure=site.airPressure,
    final airTemperature=airTemperature,
    final bore=bore,
    final travel=travel,
    final sealDrag=sealDrag,
    final sealFriction=sealFriction,
    vesselPart(final position=eastCentre),
    cylinderPart(final position={cylinderMiddle, driveEnd.station, -pinion.rackDrop})) annotation (Placement(transformation(extent={{-10,-30},{10,-10}})));
  Air.Ram westRam(
    final direction=-1,
    final held=westHolds,
    final diameter=vesselDiameter,
    final length=rackLayout.length,
    final wall=vesselWall,
    final chargePressure=chargePressure,
    final chargeTemperature=chargeTemperature,
    final airPressure=site.airPressure,
    final airTemperature=airTemperature,
    final bore=bore,
    final travel=travel,
    final sealDrag=sealDrag,
    final sealFriction=sealFriction,
    vesselPart(final position=westCentre),
    cylinderPart(final position={-cylinderMiddle, driveEnd.station, -pinion.rackDrop})) annotation (Placement(transformation(extent={{100,-30},{120,-10}})));
  Mechanics.RackAndPinion pinion(
    final radius=pinionRadius,
    final homeAngle=midAngle,
    final toothModule=pinionRadius/8,
    final travel=travel,
    final overrun=max(driveEnd.reach, pinionRadius + pinion.toothModule) + 0.01,
    pinionPart(final position={0, driveEnd.station, 0}),
    toothedRackPart(final position={0, driveEnd.station, -pinion.rackDrop})) annotation (Placement(transformation(extent={{140,-70},{160,-50}})));
  Mechanics.RackBed driveBed(
    final station=driveEnd.station, final headDrop=structure.heads.headDrop, final rackDrop=pinion.rackDrop,
    final rackThickness=pinion.rackThickness, final rackWidth=pinion.faceWidth, final rackLength=pinion.rackLength, final travel=travel,
    final rods=2, final rodDiameter=0.15*bore, final diameter=eastRam.cylinderPart.diameter,
    final eastEnd=-driveBed.westEnd, final westEnd=cylinderMiddle + eastRam.cylinderPart.length/2,
    final force=toothForce, final torque=toothForce*pinionRadius, final position=pinion.rack.s)
    annotation (Placement(transformation(extent={{170,136},{190,156}})));
  Structures.Strength vesselTube(final capacity=eastRam.bendingLimit, final resting=Constants.g*tubeMass*rackLayout.length/(8*absorberSpans^2),
    final load=Constants.plateDrag*vesselDiameter*(rackLayout.length/absorberSpans)^2/8*storm.pressure, final stowGust=stowGust) annotation (Placement(transformation(extent={{220,136},{240,156}})));
  Units.Caution stripped = pinion.thrust/min(pinion.pinionCapacity, pinion.rackCapacity)
    "Warning above 1: the air's force bends the teeth of rack or pinion. Raise pinionRadius, or lower bore.";
protected
  constant Real wallPerPressure(final unit="1/Pa") = 1.3/(2*50e6) "Allows for a vessel that is 90 K warmer than when it was filled";
  parameter Units.Force toothForce = max(eastRam.hottestPressure, 0)*eastRam.pistonArea "Of one piston, when the other side has lost its air";
  parameter Units.Length cylinderMiddle = driveBed.gland + eastRam.cylinderPart.length/2;
  parameter Units.Length travel = pinionRadius*max(maxAngle - minAngle, Constants.degree);
  parameter Units.Thickness safeWall = max(vesselDiameter*max(wallPerPressure*chargePressure, 1/140), 0.0008) + 1e-4;
  Interfaces.Expression vesselPressureValue(y(unit="Pa")=max(eastRam.p, westRam.p))
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
  Interfaces.Expression absorberDifferenceValue(y(unit="K")=eastRam.T - westRam.T)
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
initial equation
  eastRam.T = airTemperature;
  westRam.T = airTemperature;
equation
  connect(eastSurface.port, eastRam.heatPort) annotation (Line(points={{-30,-20},{-10,-20}}, color={191,0,0}));
  connect(westSurface.port, westRam.heatPort) annotation (Line(points={{80,-20},{100,-20}}, color={191,0,0}));
  connect(eastRam.rod, pinion.rack) annotation (Line(points={{10,-20},{20,-20},{20,-60},{140,-60}}, color={0,127,0}));
  connect(westRam.rod, pinion.rack) annotation (Line(points={{120,-20},{128,-20},{128,-60},{140,-60}}, color={0,127,0}));
  connect(pinion.flange, panel.flange)
    annotation (Line(points={{160,-60},{168,-60},{168,20},{152,20},{152,40},{160,40}}, color={0,0,0}));
  connect(vesselPressureValue.y, vesselPressure) annotation (Line(points={{278,-20},{298,-20}}, color={0,0,127}));
  connect(absorberDifferenceValue.y, absorberDifference) annotation (Line(points={{278,-40},{298,-40}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={205,240,190}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,0},{90,-7}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-44,12},{44,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Polygon(points={{-52,16},{-54,24},{-60,30},{-68,32},{-76,30},{-82,24},{-84,16},{-82,8},{-76,2},{-68,0},{-60,2},{-54,8},{-52,16}},
        rotation=DynamicSelect(30, 57.3*angle), fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Polygon(points={{84,16},{82,24},{76,30},{68,32},{60,30},{54,24},{52,16},{54,8},{60,2},{68,0},{76,2},{82,8},{84,16}},
        rotation=DynamicSelect(30, 57.3*angle), fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-40,-66},{40,-78}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-94,-52},{-36,-92}}, fillColor={0,140,60}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{36,-52},{94,-92}}, fillColor={0,140,60}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-15,-36},{15,-66}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{118,-7},{118,-19}}, textString="vesselPressure", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-27},{118,-39}}, textString="absorberDifference", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/AirPiston.svg\" alt=\"A panel between two shaded tubes, and two cylinders on one toothed rack at the shaft's low end\"/></p>
<p>A black, covered tube of compressed air lies behind a shade on each side of the panel, and the sun warms the far one. Each tube feeds a cylinder
at the shaft's low end. The two cylinders push against each other on one rack, which turns a pinion on the shaft. A kelvin changes the pressure
by a third of a percent, so a sliding seal would take all that the sun gives: the cylinders have rolling diaphragms.</p>
<h4>Equations</h4>
<p>The torque is &tau; = A r (p<sub>east</sub> &minus; p<sub>west</sub>), where A is the area of <code>bore</code> and r is <code>pinionRadius</code>.</p>
<p>With no other torque, the rack rests where both pressures are equal: &phi; = V T<sub>air</sub> (1 / T<sub>west</sub> &minus; 1 / T<sub>east</sub>) / (2 A r).
V is the volume of a tube.</p>
<p>The air is also a spring, which pulls toward mid-travel. <a href=\"modelica://SolarTrackers.Air.PartialSunVessels\">PartialSunVessels</a> sizes the
weights so that the pull <code>centring</code> is left. The rest is in <a href=\"modelica://SolarTrackers.Environment.Shades\">Shades</a>,
<a href=\"modelica://SolarTrackers.Air.Ram\">Ram</a> and <a href=\"modelica://SolarTrackers.Mechanics.RackAndPinion\">RackAndPinion</a>.</p>
<h4>Assumptions</h4>
<ul>
<li>The low friction of the diaphragms is assumed, and the result depends on it.</li>
<li>The air in the cylinders is at the outside temperature. The hoses hold no air, and have no stiffness.</li>
<li>In a storm the air gives way and the stops take the load, so the teeth bear only the air's force.</li>
</ul>
<h4>Source</h4>
<p>The idea is that of Eastwood (2003, section 5.3). The diaphragms and all dimensions are our own.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.AirPiston\">AirPiston</a>.</p>
</html>"));
end AirPiston;
