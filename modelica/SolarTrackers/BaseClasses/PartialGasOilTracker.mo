within SolarTrackers.BaseClasses;
partial model PartialGasOilTracker "Sun-heated tanks, a spring-return cylinder and a timer, waiting for an oil circuit"
  extends PartialTracker(
    final fittedMass=tankFrame.mass + pinion.pinionMass + driveEnd.turningMass,
    final fittedMoment=tankFrame.moment,
    final fittedInertia=tankFrame.inertia + pinion.inertia,
    final sailArea=sailWidth*tanks.length,
    final sailWidth=tankCount*max(mirrorWidth, tankDiameter),
    final edgeArea=(mirrorWidth/4 + tankDiameter/2)*tanks.length,
    final edgeHeight=structure.pivotHeight + (tankFrame.height - mirrorWidth/8)*cos(panelCant),
    final driveStiffness=cylinder.stiffness*pinionRadius^2,
    final driveLoad=pinion.thrust,
    shaftDiameter=0.06,
    shaftWall=0.004,
    postDiameter=0.114,
    postWall=0.004,
    stopTorque=1500,
    axisTilt=1.5707963267948966 /* 90 deg */,
    panelWidth=1.5,
    panelLength=1.5,
    final rowCount=1,
    panelCant=0.7853981633974483 /* 45 deg */,
    panelMass=70,
    inertia=55,
    counterweightArm=1,
    frictionTorque=1,
    damping=3000,
    rackDamperDiaphragms=true,
    startPosition=-1);
  extends Hydraulics.PartialSunTanks(chargePressure=16e5, tankCount=2, final leakedGas=leakedShare,
    final mirrorCant=panelCant, final sunlitShare=tankFrame.openShare,
    paint(coverPart(final carrier=Parts.Carrier.panel, final position=tankCentre)),
    tanks(
      shellsPart(final position=tankCentre, final mirrored=true, final pattern={tankFrame.perSide, 1}, final spacing={tankFrame.pitch, 0}),
      oilPart(final position=tankCentre), liquidPart(final position=tankCentre), gasPart(final position=tankCentre)));
  extends Hydraulics.PartialSpringReturn(sealFriction=0.03);
  extends Hydraulics.PartialOil;
  extends PartialServiced(yearlyLeak=0.01, serviceInterval=63072000);
  parameter Units.Temperature liftTemperature(min=200, max=400) = 298.15
    "Tank temperature at which the oil just balances the spring, with the piston home; sets springPreload and precharge and pilotSetting"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Ratio timerRate(min=0.6, max=4) = 1.5 "Turn of the axis over turn of the clock: 1 is 15 deg an hour"
    annotation (Dialog(group="Timer"));
  parameter Units.Time dayLength(min=3600, max=79200, displayUnit="h") = 46800
    "Time, centred on noon, for which the return valve is shut" annotation (Dialog(group="Timer"));
  parameter Units.Time clockError(min=-43200, max=43200, displayUnit="min") = 0 "How far the timer is ahead of mean solar time"
    annotation (Dialog(group="Timer"));
  parameter Units.Thickness toothModule(min=5e-4, max=0.05) = 0.0035 "Module of the teeth of rack and pinion" annotation (Dialog(group="Cylinder"));
  parameter Units.Force springPreloadBuilt(min=-1) = Design.automatic "Real springPreload; automatic to have it sized" annotation (Dialog(tab="As built", group="Drive"));
  parameter Units.Thickness pinionRadiusBuilt(min=-1) = Design.automatic "Real pinionRadius; automatic to have it sized" annotation (Dialog(tab="As built", group="Drive"));
  final parameter Units.Force springPreload = if springPreloadBuilt >= 0 then springPreloadBuilt else pistonArea*(liftPressure - Constants.atmosphere)
    "Force of the spring with the piston home";
  final parameter Units.Thickness pinionRadius = if pinionRadiusBuilt >= 0 then pinionRadiusBuilt else stroke/max(maxAngle - minAngle, Constants.degree)
    "Pitch radius of the pinion";
  final parameter Units.Pressure liftPressure = chargePressure*liftTemperature/chargeTemperature
    + (if isNamedLiquid then min(liftSaturation, vapourCharge*liftTemperature/((1 - oilShare)*tankVolume)) elseif vapour then liftSaturation else 0)
    "Absolute pressure that lifts the piston";
  final parameter Units.Mass mirrorArmMass = tankFrame.armMass "Mass of the arms that carry the mirrors";
  final parameter Units.Ratio valves = valveCount "Number of valves, including one for relief";
  final parameter Units.Thickness camTravel = timer.pitch*Constants.pi/12 "Travel of the piston in an hour";
  final parameter Units.Torque damperTorque = stopTorque*damping/max(damping + stopImpedance, 1e-9) "Rated torque of the damper";

  Parts.Slider springSeatPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.head, final count=1, final meshes=false, final travel=cylinder.rod.s,
    final mass=Constants.steelDensity*Constants.pi/4*springDiameter^2*seatThickness, final diameter=springDiameter, final length=seatThickness,
    final position={(seatThickness - pinion.rackLength)/2, driveEnd.station, -pinion.rackDrop}, final direction={-1, 0, 0})
    "seat of the spring: a disc on the rack's end, with a tapped hole for the rod that compresses the spring";
  Parts.Tube springGuidePart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.head, final count=1,
    final diameter=0.95*(cylinder.coilDiameter - cylinder.wireDiameter), final wall=0.002, final length=guideLength,
    final position={springEnd + guideLength/2, driveEnd.station, -pinion.rackDrop}, final direction={1, 0, 0}) "guide inside the spring";
  Parts.Bulk manifoldPart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.head, final count=1,
    final mass=Constants.aluminiumDensity*manifoldPart.width*manifoldPart.length*manifoldPart.thickness,
    final width=0.08, final length=0.06, final thickness=manifoldHeight, final position=manifoldCentre) "valve block: aluminium, on the cylinder";
  Parts.Bought valvesPart(
    final item=Parts.Item.valve, final carrier=Parts.Carrier.head, final mass=0, final count=valves, final position=manifoldCentre)
    "valves: leak-free poppet valves for {ratedPressure}; one of them is a relief valve on the cylinder, set to that pressure";
  Parts.Bought oilLinesPart(final item=Parts.Item.fixings, final carrier=Parts.Carrier.both, final count=1)
    "oil line: a pipe that joins the tanks, and a hose from it to the valve block, for {ratedPressure}; priced as a set of fixings";
  Parts.Strut timerBracketPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=0, final origin={0, driveEnd.station, -driveBed.drop},
    final finish={0, timerStation, -pinion.rackDrop - timerSize/4}) "bracket of the timer";
  Parts.SetupStep meshing "Put the panel on its stop at {minAngle}, and the piston home. Then mesh the pinion, and set the roller against the rack.";
  Parts.SetupStep preloading
    "Draw the spring together with a threaded rod through its guide, and fit it. Shim it to push with {springPreload} while the piston is home, and take the rod out.";
  Parts.SetupStep bleeding
    "Fill and bleed the lines and the cylinder, with oil of {oilViscosity40} at 40 degC. Without friction, the piston would lift with the tanks at {liftTemperature}.";
  Parts.SetupStep timing
    "Set the timer to mean solar time. Cut its cam for {camTravel} of piston travel an hour, and for an angle of 0 at noon. It shuts the return valve for {dayLength}, centred on noon.";

  final parameter Design.SearchRange boreSearch = {0.045*panelSize, 0.1*panelSize, 0.001};
  final parameter Design.SearchRange strokeSearch = {0.02*panelSize, 0.06*panelSize, 0.005};
  final parameter Design.SearchRange chargePressureSearch = {6e5, 30e5, 0.5e5};
  final parameter Design.SearchRange liftTemperatureSearch = {273.15, 313.15, 1};
  final parameter Design.SearchRange springTravelSearch = {0.15*panelSize, 0.5*panelSize, 0.01};
  final parameter Design.SearchRange tankDiameterSearch = {0.03*panelSize, 0.07*panelSize, 0.002};
  final parameter Design.SearchRange mirrorWidthSearch = {0.15*panelSize, 0.5*panelSize, 0.01};
  final parameter Design.StrengthRange toothModuleSearch = {0.001, 0.001 + 0.005*panelSize, 0.00025};
  final parameter Design.SearchRange maxAngleSearch = {35*Constants.degree, 65*Constants.degree, Constants.degree};
  final parameter Design.SearchRange shelterSearch = {0.8, 0.8, 0.1};
  final parameter Design.SearchRange panelCantSearch = {0, 0, Constants.degree};
  final parameter Design.SearchRange timerRateSearch = {1, 1, 0.05};
  final parameter Design.SearchRange springRateSearch = {softestSpring, softestSpring, 100};
  final parameter Design.SearchRange tankVolumeSearch = {longestTank, longestTank, 5e-5};
  final parameter Design.SearchRange tankWallSearch = {safeWall, safeWall, 1e-4};
  final parameter Design.SearchRange oilShareSearch = {enoughOil, enoughOil, 0.01};
  final parameter Design.SearchRange dampingSearch = {dampingPerSize*panelSize^3, dampingPerSize*panelSize^3, 10};
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};
  final parameter Design.SearchRange counterweightArmSearch = {0.35*rackLayout.width, 0.35*rackLayout.width, 0.01};
  final parameter Design.SearchRange counterweightMassSearch = {balancingMass, balancingMass, 0.05};
  final parameter Design.SearchRange frictionTorqueSearch = {frictionPerSize*panelSize^3, frictionPerSize*panelSize^3, 0.001};
  final parameter Design.Tolerance chargePressureTolerance = 0.02*chargePressure;
  final parameter Design.Tolerance springPreloadTolerance = 0.02*springPreload;
  final parameter Design.Tolerance springRateTolerance = 0.05*springRate;
  final parameter Design.Tolerance sealFrictionTolerance = sealFriction/3;
  final parameter Design.Tolerance clockErrorTolerance = 600;

  Interfaces.RealOutput tankTemperature(unit="K", displayUnit="degC") = tankTemperatureValue.y "Temperature of the tanks"
    annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput tankPressure(unit="Pa", displayUnit="bar") = tankPressureValue.y "Oil pressure at the tanks, above the atmosphere's"
    annotation (Placement(transformation(extent={{290,-48},{306,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));
  Interfaces.RealOutput cylinderPressure(unit="Pa", displayUnit="bar") = cylinderPressureValue.y "Oil pressure in the cylinder, above the atmosphere's"
    annotation (Placement(transformation(extent={{290,-68},{306,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));
  output Units.Thickness pistonTravel = cylinder.rod.s "Travel of the piston from home";

  Hydraulics.SpringReturnCylinder cylinder(
    final bore=bore,
    final stroke=stroke,
    final preload=max(springPreload, 0),
    final springRate=springRate,
    final sealDrag=sealDrag,
    final sealFriction=sealFriction,
    final ratedPressure=ratedPressure,
    final springTravel=springTravel,
    final leakage=leakage,
    final bulkModulus=bulkModulus,
    cylinderPart(final position={cylinderMiddle, driveEnd.station, -pinion.rackDrop}, final direction={1, 0, 0}),
    springPart(final position={springEnd + cylinder.springPart.length/2, driveEnd.station, -pinion.rackDrop}, final direction={1, 0, 0}))
    annotation (Placement(transformation(extent={{128,-60},{148,-40}})));
  Mechanics.RackAndPinion pinion(
    final radius=pinionRadius,
    final homeAngle=minAngle,
    final toothModule=toothModule,
    final travel=max(stroke, pinionRadius*(maxAngle - minAngle)),
    final overrun=max(max(driveEnd.reach, pinionRadius + toothModule), timerSize/2) + seatThickness + 0.005,
    pinionPart(final position={0, driveEnd.station, 0}),
    toothedRackPart(final position={0, driveEnd.station, -pinion.rackDrop}))
    annotation (Placement(transformation(extent={{160,-60},{180,-40}})));
  Mechanics.Timer timer(
    final stroke=stroke,
    final noonPosition=-pinionRadius*minAngle,
    final pitch=pinionRadius*timerRate,
    final band=pinionRadius*switchBand,
    final clockError=clockError,
    final dayLength=dayLength,
    final carrier=Parts.Carrier.head,
    timerPart(final width=timerSize, final thickness=timerSize, final length=timerSize, final position={0, timerStation, -pinion.rackDrop}))
    annotation (Placement(transformation(extent={{100,0},{120,20}})));

  Hydraulics.TankFrame tankFrame(
    final tankCount=tankCount, final tankDiameter=tankDiameter + tankWall, final length=tanks.length, final tankMass=tanks.mass + paint.coverMass,
    final mirrorWidth=mirrorWidth, final mirrorArea=mirrorArea, final rackWidth=rackLayout.width, final rackLength=rackLayout.length,
    final railCount=2*structure.railPairs, final railSide=structure.rails.side, final seat=structure.rails.seat, final shaftRadius=shaftDiameter/2,
    final cant=panelCant, final pivotHeight=structure.pivotHeight, final testLoad=panelStrength,
    final mirrorMass=mirrorMass, final mirrorDepth=mirrorDepth, final armSide=mirrorArmSide)
    annotation (Placement(transformation(extent={{20,136},{40,156}})));
  Mechanics.ShaftEnd driveEnd(
    final shaftEnd=if structure.spindle.isFitted then structure.spindle.ends[1] else -rackLayout.length/2,
    final rackEnd=-max(rackLayout.length, tanks.length)/2*cos(panelCant) - (tankFrame.focalLength - tankFrame.height)*sin(panelCant),
    final shaftDiameter=shaftDiameter, final shaftWall=shaftWall, final lowerBearing=structure.heads.lowerBearing,
    final bearingRoom=structure.heads.bearingLength, final bearingLength=structure.heads.bearingsPart.length,
    final housingRadius=structure.heads.housingRadius, final bearingMass=structure.bearingMass/(2*structure.bays),
    final headDrop=structure.heads.headDrop, final isUpright=structure.spindle.isUpright,
    final wheelWidth=pinion.faceWidth, final hubDiameter=pinion.rootDiameter, final passesWheel=true,
    final breadth=max(max(driveBed.diameter, driveBed.bedPart.width), storeDiameter),
    final torque=driveBed.torque, final standMoment=toothForce*driveBed.drop, final weight=Constants.g*(2*cylinder.springMass + driveBed.mass))
    annotation (Placement(transformation(extent={{56,136},{76,156}})));
  Mechanics.RackBed driveBed(
    final station=driveEnd.station, final headDrop=structure.heads.headDrop, final rackDrop=pinion.rackDrop,
    final rackThickness=pinion.rackThickness, final rackWidth=pinion.faceWidth, final rackLength=pinion.rackLength, final travel=pinion.travel,
    final rods=1, final rodDiameter=bore/2, final diameter=max(cylinder.cylinderPart.diameter, springDiameter),
    final eastEnd=springEnd, final westEnd=cylinderMiddle + cylinder.cylinderPart.length/2,
    final force=toothForce + cylinder.preload, final torque=toothForce*pinionRadius, final position=cylinder.rod.s)
    annotation (Placement(transformation(extent={{92,136},{112,156}})));

  Structures.Strength pinionTeeth(final capacity=pinion.pinionCapacity, final resting=restingForce, final load=stormForce, final stowGust=stowGust)
    annotation (Placement(transformation(extent={{128,136},{148,156}})));
  Structures.Strength rackTeeth(final capacity=pinion.rackCapacity, final resting=restingForce, final load=stormForce, final stowGust=stowGust)
    annotation (Placement(transformation(extent={{164,136},{184,156}})));
  Structures.Strength pistonRod(final capacity=cylinder.bucklingLoad, final resting=restingForce + cylinder.preload, final load=stormForce, final stowGust=stowGust)
    annotation (Placement(transformation(extent={{200,136},{220,156}})));
  Structures.Strength cylinderBarrel(
    final capacity=ratedPressure*pistonArea,
    final resting=restingForce + cylinder.preload + springRate*stroke,
    final load=stormForce,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{236,136},{256,156}})));
  Structures.Strength westStop(final capacity=damperTorque + cylinder.preload*pinionRadius, final resting=imbalanceTorque,
    final load={storm.moment[1], storm.moment[2], 0},
    final undampedLoad=storm.moment[2]*(1 + damperTorque/max(cylinder.preload*pinionRadius, 1e-9)), final stowGust=stowGust)
    annotation (Placement(transformation(extent={{272,136},{292,156}})));
  Units.Caution lopsided = 2*mod(tankCount, 2)
    "Warning above 1: with an odd tankCount, one side has more weight and wind than the other, which the model leaves out. Make it even.";
  Units.Caution overhanging = tanks.length/(1.2*rackLayout.length)
    "Warning above 1: the tanks are over a fifth longer than the frame that carries them. Raise tankDiameter, or lower tankVolume.";
protected
  parameter Units.Ratio valveCount = 6 "Number of valves that are priced";
  parameter Units.Volume storedOil = 0 "Oil that the circuit takes from the tanks, besides the cylinder's";
  parameter Units.Pressure liftSaturation = Hydraulics.vapourPressure(liftTemperature + antoineC, liquidBoilingPoint + antoineC, antoineHeat);
  constant Real mirrorWeight(final unit="kg/m2") = 6 "Of a galvanised sheet of 0.6 mm, with ribs";
  parameter Units.Mass mirrorMass = mirrorWeight*mirrorArea;
  parameter Units.Length mirrorDepth = 0.158*mirrorWidth "Of a mirror's centre of mass, behind its focus";
  parameter Units.Length mirrorArmSide = tankFrame.neededSide;
  constant Real wallPerPressure(final unit="1/Pa") = 1.4/(2*140e6) "Allows for a tank that is 120 K warmer than when it was filled";
  parameter Units.Length storeDiameter = 0 "Diameter of what the circuit stands on the valve block";
  constant Units.Length manifoldHeight = 0.05;
  constant Units.Length timerSize = 0.07;
  parameter Units.Length tankCentre[3] = {tankFrame.offset, 0, tankFrame.height};
  parameter Units.Length springDiameter = cylinder.springPart.diameter;
  parameter Units.Thickness seatThickness = 0.001*ceil(800*cylinder.wireDiameter);
  parameter Units.Length springEnd = -pinion.rackLength/2 - cylinder.springPart.length "The x of the spring's fixed end";
  parameter Units.Length guideLength = 0.95*(cylinder.homeLength - stroke);
  parameter Units.Length cylinderMiddle = driveBed.gland + cylinder.cylinderPart.length/2;
  parameter Units.Length manifoldCentre[3] = {cylinderMiddle, driveEnd.station, (cylinder.cylinderPart.diameter + manifoldHeight)/2 - pinion.rackDrop};
  parameter Units.Length timerStation = driveEnd.station - (pinion.faceWidth + timerSize)/2 - 0.005;
  parameter Units.Force toothForce = min(pinion.pinionCapacity, pinion.rackCapacity) "The drive's frame is as strong as its teeth";
  parameter Units.Mass balancingMass = if rackCounterweight.nearest + 0.05 < structure.heads.bay/2
    then max(rackLayout.mass*massOffset + fittedMoment, 0)/counterweightArm else 0 "None if the damper leaves no shaft for it";
  parameter Units.Force stormForce[3] = storm.moment/pinionRadius;
  parameter Units.Force restingForce = imbalanceTorque/pinionRadius;
  parameter Units.RotationalDamping stopImpedance = sqrt(panel.totalInertia/(1/panel.stopStiffness + 1/structure.shaftStiffness));
  constant Real dampingPerSize(final unit="N.s/(m2.rad)") = 900;
  constant Units.Pressure frictionPerSize = 0.05;
  parameter Units.Length panelSize = (rackLayout.length*rackLayout.width^2)^(1/3) "The wind's moment goes with its cube";
  parameter Units.TranslationalStiffness softestSpring = 100 + springPreload/max(0.9*springTravel - stroke, springTravel/10)
    "Leaves a tenth of the travel for the spring's tolerances";
  parameter Units.Volume longestTank = Constants.pi/4*tankDiameter^2*rackLayout.length + 1e-4;
  parameter Units.Thickness safeWall = max(tankDiameter*max(wallPerPressure*chargePressure, 1/140), 0.001) + 1e-4;
  parameter Units.Ratio enoughOil = min(0.02 + (cylinder.swept + storedOil)/tanks.volume, 0.8);
  constant Units.Angle switchBand = 5*Constants.degree "Lag of the axis that opens the feed valve fully";
  Interfaces.Expression tankTemperatureValue(y(unit="K")=tanks.T)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
  Interfaces.Expression tankPressureValue(y(unit="Pa")=tanks.port.p)
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
  Interfaces.Expression cylinderPressureValue(y(unit="Pa")=cylinder.p)
    annotation (Placement(transformation(extent={{196,-68},{276,-52}})));
initial equation
  tanks.T = airTemperature;
  cylinder.p = cylinder.spring/pistonArea;
equation
  oilTemperature = airTemperature;
  assert(springPreload > 0, getInstanceName()
    + ".cylinder: at liftTemperature the gas is below the atmosphere's pressure, so no spring can balance it. Raise chargePressure.");
  connect(site.sky, mirrors.sky) annotation (Line(points={{-69,0},{-60,0},{-60,40},{-41,40}}, color={230,140,0}));
  connect(site.sky, paint.sky) annotation (Line(points={{-69,0},{-48,0},{-48,-20},{-41,-20}}, color={230,140,0}));
  connect(site.sky, timer.sky) annotation (Line(points={{-69,0},{90,0},{90,10},{99,10}}, color={230,140,0}));
  connect(mirrors.flange, panel.flange) annotation (Line(points={{-20,40},{160,40}}, color={0,0,0}));
  connect(cylinder.drain, tanks.port) annotation (Line(points={{138,-60},{138,-108},{0,-108},{0,-30}}, color={170,85,0}));
  connect(cylinder.rod, timer.rod) annotation (Line(points={{148,-50},{152,-50},{152,10},{120,10}}, color={0,127,0}));
  connect(cylinder.rod, pinion.rack) annotation (Line(points={{148,-50},{160,-50}}, color={0,127,0}));
  connect(pinion.flange, panel.flange)
    annotation (Line(points={{180,-50},{184,-50},{184,24},{156,24},{156,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-7},{118,-19}}, textString="tankTemperature", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-27},{118,-39}}, textString="tankPressure", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-47},{118,-59}}, textString="cylinderPressure", horizontalAlignment=TextAlignment.Left)}),
    Diagram(coordinateSystem(extent={{-170,-210},{330,180}}), graphics={
      Line(points={{278,-20},{298,-20}}, color={0,0,127}),
      Line(points={{278,-40},{298,-40}}, color={0,0,127}),
      Line(points={{278,-60},{298,-60}}, color={0,0,127})}), Documentation(info="<html>
<p>Extend this model to build a circuit of your own between <code>tanks.port</code> and <code>cylinder.port</code>. The signals
<code>timer.feed</code> and <code>timer.release</code> can drive its directional valves. Give each valve and hose
<code>viscosity=oilViscosity</code>; the oil in them is at the air's temperature. Bind <code>valveCount</code> in the extends clause,
so that your valves are priced. <a href=\"modelica://SolarTrackers.BaseClasses.PartialGasOilCircuit\">PartialGasOilCircuit</a> adds
the valves and the accumulator of Abu Hanieh (2016).</p>
<p>The spring bears the whole pressure of the gas, and only the change of that pressure does work. So the preload is worked out from
<code>liftTemperature</code>, and stays in tune when the bore or the gas is changed. Nights warmer than that leave the panel short of
the east, and cold days never lift the piston. To hold a derived size while the rest changes, give <code>springPreloadBuilt</code>
or <code>pinionRadiusBuilt</code>.</p>
<p>Mirrors and tanks hang beside the modules, half on each side, in a <a href=\"modelica://SolarTrackers.Hydraulics.TankFrame\">TankFrame</a>.
They widen the plate that the wind meets. Cylinder, spring, valves and timer stand on a
<a href=\"modelica://SolarTrackers.Mechanics.RackBed\">RackBed</a> at the shaft's low end. Your own parts need no position, unless you set
<code>checkAssembly</code>.</p>
<p>Shut-in oil holds the panel against a wind that
turns it east. One that turns it west meets only the spring, and throws it against <code>westStop</code>.</p>
</html>"));
end PartialGasOilTracker;
