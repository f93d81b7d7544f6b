within SolarTrackers.Trackers;
model GasOil "Passive: sun-heated gas drives oil to a piston, which a timer holds to the clock (Abu Hanieh 2016)"
  extends Interfaces.PartialTracker(
    axisTilt=90*Constants.degree,
    panelWidth=1.5,
    panelLength=1.5,
    final rowCount=1,
    panelCant=45*Constants.degree,
    final panelMass=70,
    inertia=55,
    final massOffset=0,
    final counterweightMass=0,
    final counterweightArm=1,
    frictionTorque=1,
    damping=3000,
    startPosition=-1);
  extends Hydraulics.PartialSunTanks(chargePressure=16e5, tankCount=2, final mirrorCant=panelCant);
  extends Hydraulics.PartialSpringReturn;
  parameter Units.Temperature liftTemperature(min=200, max=400) = 298.15
    "Tank temperature at which the oil just balances the spring, with the piston home; sets springPreload"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Volume accumulatorVolume(min=1e-5, max=1, displayUnit="l") = 0.004 "Volume of the accumulator"
    annotation (Dialog(group="Accumulator"));
  parameter Units.Ratio prechargeRatio(min=0.1, max=10) = 1.03
    "Its absolute precharge, at chargeTemperature, over the pressure that lifts the piston" annotation (Dialog(group="Accumulator"));
  parameter Units.Ratio pilotRatio(min=0, max=10) = 1.1
    "Pressure that shuts the pilot valve, over that which holds the spring at full stroke" annotation (Dialog(group="Accumulator"));
  parameter Units.Thickness valveDiameter(min=1e-4, max=0.005) = 0.0003 "Orifice of each valve" annotation (Dialog(group="Valves"));
  parameter Units.Pressure crackingPressure(min=0, max=1e6) = 5e3 "Pressure drop that opens a non-return valve"
    annotation (Dialog(group="Valves"));
  parameter Units.Ratio timerRate(min=0.6, max=4) = 1.5 "Turn of the axis over turn of the clock: 1 is 15 deg an hour"
    annotation (Dialog(group="Timer"));
  parameter Units.Time dayLength(min=3600, max=79200, displayUnit="h") = 46800
    "Time, centred on noon, for which the return valve is shut" annotation (Dialog(group="Timer"));
  final parameter Units.Force springPreload = pistonArea*(liftPressure - Constants.atmosphere) "Force of the spring with the piston home";
  final parameter Units.Thickness pinionRadius = stroke/max(maxAngle - minAngle, Constants.degree) "Pitch radius of the pinion";
  final parameter Units.Pressure liftPressure = chargePressure*liftTemperature/chargeTemperature
    + (if vapour then Hydraulics.vapourPressure(liftTemperature, boilingPoint, latentHeat) else 0)
    "Absolute pressure that lifts the piston";

  Interfaces.RealOutput tankTemperature(unit="K", displayUnit="degC") = tanks.T "Temperature of the tanks"
    annotation (Placement(transformation(extent={{200,-28},{216,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput tankPressure(unit="Pa", displayUnit="bar") = tanks.port.p "Oil pressure at the tanks, above the atmosphere's"
    annotation (Placement(transformation(extent={{200,-48},{216,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));
  Interfaces.RealOutput cylinderPressure(unit="Pa", displayUnit="bar") = cylinder.p "Oil pressure in the cylinder, above the atmosphere's"
    annotation (Placement(transformation(extent={{200,-68},{216,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));
  Interfaces.RealOutput accumulatorOil(unit="m3", displayUnit="l") = accumulator.oil "Oil in the accumulator"
    annotation (Placement(transformation(extent={{200,-88},{216,-72}}), iconTransformation(extent={{100,-88},{116,-72}})));

  Hydraulics.CheckValve supplyValve(
    final diameter=valveDiameter,
    final crackingPressure=crackingPressure,
    final openingBand=poppetBand) annotation (Placement(transformation(extent={{20,-80},{40,-60}})));
  Hydraulics.CheckValve chargeValve(
    final diameter=valveDiameter,
    final crackingPressure=crackingPressure,
    final openingBand=poppetBand) annotation (Placement(transformation(extent={{10,-160},{30,-140}})));
  Hydraulics.Accumulator accumulator(
    final volume=accumulatorVolume,
    final oilShare=0,
    final precharge=prechargeRatio*liftPressure,
    final chargeTemperature=chargeTemperature) annotation (Placement(transformation(extent={{35,-135},{55,-115}})));
  Hydraulics.PilotValve pilotValve(
    final diameter=valveDiameter,
    final crackingPressure=crackingPressure,
    final openingBand=poppetBand,
    final closingPressure=pilotRatio*(springPreload + springRate*stroke)/pistonArea,
    final pilotBand=2*poppetBand) annotation (Placement(transformation(extent={{65,-160},{85,-140}})));
  Hydraulics.Hose hose(final compliance=hoseCompliance) annotation (Placement(transformation(extent={{55,-60},{75,-40}})));
  Hydraulics.DirectionalValve feedValve(
    final diameter=valveDiameter,
    final nonReturn=false,
    final crackingPressure=0,
    final openingBand=poppetBand) annotation (Placement(transformation(extent={{95,-80},{115,-60}})));
  Hydraulics.DirectionalValve returnValve(
    final diameter=valveDiameter,
    final nonReturn=true,
    final crackingPressure=crackingPressure,
    final openingBand=poppetBand) annotation (Placement(transformation(extent={{130,-190},{110,-170}})));
  Hydraulics.SpringReturnCylinder cylinder(
    final bore=bore,
    final stroke=stroke,
    final preload=max(springPreload, 0),
    final springRate=springRate,
    final sealDrag=sealDrag,
    final leakage=leakage,
    final bulkModulus=bulkModulus) annotation (Placement(transformation(extent={{128,-60},{148,-40}})));
  Mechanics.RackAndPinion pinion(final radius=pinionRadius, final homeAngle=minAngle)
    annotation (Placement(transformation(extent={{160,-60},{180,-40}})));
  Mechanics.Timer timer(
    final stroke=stroke,
    final noonPosition=-pinionRadius*minAngle,
    final pitch=pinionRadius*timerRate,
    final band=pinionRadius*switchBand,
    final dayLength=dayLength) annotation (Placement(transformation(extent={{100,0},{120,20}})));
protected
  constant Units.Pressure poppetBand = 1e4;
  constant Real hoseCompliance(final unit="m3/Pa") = 1e-12;
  constant Units.Angle switchBand = 5*Constants.degree "Lag of the axis that opens the feed valve fully";
initial equation
  tanks.T = airTemperature;
  hose.p = tanks.port.p;
  cylinder.p = cylinder.spring/pistonArea;
equation
  assert(springPreload > 0, getInstanceName()
    + ".cylinder: at liftTemperature the gas is below the atmosphere's pressure, so no spring can balance it. Raise chargePressure.");
  connect(site.sky, mirrors.sky) annotation (Line(points={{-69,0},{-60,0},{-60,40},{-41,40}}, color={230,140,0}));
  connect(site.sky, paint.sky) annotation (Line(points={{-69,0},{-48,0},{-48,-20},{-41,-20}}, color={230,140,0}));
  connect(site.sky, timer.sky) annotation (Line(points={{-69,0},{90,0},{90,10},{99,10}}, color={230,140,0}));
  connect(airTemperature, accumulator.T) annotation (Line(points={{-148,-20},{-118,-20},{-118,-125},{34,-125}}, color={0,0,127}));
  connect(mirrors.flange, panel.flange) annotation (Line(points={{-20,40},{160,40}}, color={0,0,0}));
  connect(tanks.port, supplyValve.inlet) annotation (Line(points={{0,-30},{0,-70},{20,-70}}, color={170,85,0}));
  connect(supplyValve.outlet, hose.port) annotation (Line(points={{40,-70},{65,-70},{65,-60}}, color={170,85,0}));
  connect(hose.port, feedValve.inlet) annotation (Line(points={{65,-60},{65,-70},{95,-70}}, color={170,85,0}));
  connect(feedValve.outlet, cylinder.port) annotation (Line(points={{115,-70},{130,-70},{130,-60}}, color={170,85,0}));
  connect(tanks.port, chargeValve.inlet) annotation (Line(points={{0,-30},{0,-150},{10,-150}}, color={170,85,0}));
  connect(chargeValve.outlet, accumulator.port) annotation (Line(points={{30,-150},{45,-150},{45,-135}}, color={170,85,0}));
  connect(accumulator.port, pilotValve.inlet) annotation (Line(points={{45,-135},{45,-150},{65,-150}}, color={170,85,0}));
  connect(pilotValve.outlet, hose.port)
    annotation (Line(points={{85,-150},{88,-150},{88,-70},{65,-70},{65,-60}}, color={170,85,0}));
  connect(tanks.port, pilotValve.pilot) annotation (Line(points={{0,-30},{0,-108},{75,-108},{75,-140}}, color={170,85,0}));
  connect(cylinder.port, returnValve.inlet)
    annotation (Line(points={{130,-60},{130,-120},{138,-120},{138,-180},{130,-180}}, color={170,85,0}));
  connect(returnValve.outlet, tanks.port) annotation (Line(points={{110,-180},{0,-180},{0,-30}}, color={170,85,0}));
  connect(cylinder.drain, tanks.port) annotation (Line(points={{138,-60},{138,-108},{0,-108},{0,-30}}, color={170,85,0}));
  connect(timer.feed, feedValve.spool) annotation (Line(points={{105,-1},{105,-59}}, color={0,0,127}));
  connect(timer.release, returnValve.spool) annotation (Line(points={{115,-1},{115,-8},{120,-8},{120,-169}}, color={0,0,127}));
  connect(cylinder.rod, timer.rod) annotation (Line(points={{148,-50},{152,-50},{152,10},{120,10}}, color={0,127,0}));
  connect(cylinder.rod, pinion.rack) annotation (Line(points={{148,-50},{160,-50}}, color={0,127,0}));
  connect(pinion.flange, panel.flange)
    annotation (Line(points={{180,-50},{188,-50},{188,20},{152,20},{152,40},{160,40}}, color={0,0,0}));
  annotation (Diagram(coordinateSystem(extent={{-140,-210},{200,120}})), Documentation(info="<html>
<p>The circuit of Abu Hanieh (2016). Sun on the two tanks raises their pressure. Oil passes <code>supplyValve</code>
(the paper's V2 and V4) and <code>feedValve</code> (V7), which the timer opens while the piston is behind the clock.
Surplus oil passes <code>chargeValve</code> (V3) into the accumulator. When the tanks cool under cloud,
<code>pilotValve</code> (V5 and V6) opens and the accumulator drives on. At dusk the timer opens <code>returnValve</code>
(V8 and V1), and as the tanks cool the spring pushes the oil back and turns the panel east.</p>
<p>The spring bears the whole pressure of the gas, and only the change of that pressure does work. So the preload, the
precharge and the pilot's setting are worked out from <code>liftTemperature</code>, and stay in tune when the bore or
the gas is changed. Nights warmer than that leave the panel short of the east; cold days never lift the piston.</p>
<p>The panel is balanced on its axis. The wind on the mirrors and the tanks is left out.</p>
</html>"));
end GasOil;
