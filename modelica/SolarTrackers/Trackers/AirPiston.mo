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
    annotation (Dialog(group="Cylinders"));
  parameter Units.Ratio sealFriction(min=0, max=0.5) = 0.002 "Friction that pressure adds, as a share of its force: 0.03 for a seal that slides"
    annotation (Dialog(group="Cylinders"));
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

  Interfaces.RealOutput vesselPressure(unit="Pa", displayUnit="bar") = max(eastRam.p, westRam.p) "The higher of the vessels' absolute pressures"
    annotation (Placement(transformation(extent={{200,-28},{216,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput absorberDifference(unit="K") = eastRam.T - westRam.T "How much warmer the east vessel is than the west one"
    annotation (Placement(transformation(extent={{200,-48},{216,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));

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
    annotation (Placement(transformation(extent={{40,-110},{60,-90}})));
  Structures.Strength vesselTube(final capacity=eastRam.bendingLimit, final resting=Constants.g*tubeMass*rackLayout.length/(8*absorberSpans^2),
    final load=Constants.plateDrag*vesselDiameter*(rackLayout.length/absorberSpans)^2/8*storm.pressure, final stowGust=stowGust) annotation (Placement(transformation(extent={{-50,-80},{-30,-60}})));
  Units.Caution stripped = pinion.thrust/min(pinion.pinionCapacity, pinion.rackCapacity)
    "Warning above 1: the air's force bends the teeth of rack or pinion. Raise pinionRadius, or lower bore.";
protected
  constant Real wallPerPressure(final unit="1/Pa") = 1.3/(2*50e6) "Allows for a vessel that is 90 K warmer than when it was filled";
  parameter Units.Force toothForce = max(eastRam.hottestPressure, 0)*eastRam.pistonArea "Of one piston, when the other side has lost its air";
  parameter Units.Length cylinderMiddle = driveBed.gland + eastRam.cylinderPart.length/2;
  parameter Units.Length travel = pinionRadius*max(maxAngle - minAngle, Constants.degree);
  parameter Units.Thickness safeWall = max(vesselDiameter*max(wallPerPressure*chargePressure, 1/140), 0.0008) + 1e-4;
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
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,-52},{-30,-78}}, lineColor={0,127,255}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{30,-52},{80,-78}}, lineColor={0,127,255}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{-50,-52},{-50,-78},{-50,-65},{60,-65},{60,-52},{60,-78}}, thickness=0.5)}),
    Documentation(info="<html>
<p>The idea of Eastwood (2003, section 5.3), with dimensions of our own. Each vessel feeds a cylinder on the post, and the two push
against each other on one rack. With a = A r, the volume swept in a radian, and nothing else to turn, the rack rests where both
pressures are equal:</p>
<p>&phi; = V T<sub>air</sub> (1 / T<sub>west</sub> &minus; 1 / T<sub>east</sub>) / 2 a.</p>
<p>A kelvin changes the pressure by a third of a percent, so a sliding seal would take all that the sun gives: the cylinders have
rolling diaphragms. In a storm the air gives way and the stops take the load, so the teeth bear only the air's force.</p>
</html>"));
end AirPiston;
