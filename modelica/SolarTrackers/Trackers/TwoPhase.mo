within SolarTrackers.Trackers;
model TwoPhase "Passive: boiling refrigerant pushes its liquid across the rack, whose weight turns it (Zomeworks type)"
  extends BaseClasses.PartialShadedTracker(
    final absorberHeight=canisterDiameter,
    checkAssembly=true,
    final absorberDepth=eastCanister.outsideDiameter,
    final absorberLength=rackLayout.length,
    final shadeSetback=max(canisterOffset - rackLayout.width/2, 0),
    final driveMass=canisterMass + tubeMass,
    final driveMoment=canisterMass*shades.middle + tubeMass*tubeCentre[3],
    final driveInertia=(canisterMass + tubeMass/3)*canisterOffset^2 + canisterMass*shades.middle^2,
    final sailArea=2*canisterDiameter*rackLayout.length,
    final sailWidth=2*canisterDiameter,
    shadeRise=0.03,
    shaftDiameter=0.048,
    shaftWall=0.004,
    postDiameter=0.114,
    postWall=0.004,
    stopTorque=1000,
    shades(final reflectorGain=reflectorGain, final leakage=shadeLeakage),
    panelWidth=1.6,
    panelLength=1.6,
    panelMass=55,
    inertia=15,
    massOffset=-0.06,
    counterweightMass=4,
    counterweightArm=0.55,
    frictionTorque=0.5,
    damping=3000,
    maxAngle=0.7853981633974483 /* 45 deg */,
    startPosition=1,
    axisHeight=1.5);
  extends BaseClasses.PartialServiced(yearlyLeak=0.005);
  parameter Fluids.RefrigerantFluid fluid = Fluids.RefrigerantFluid.R134a "Refrigerant" annotation (Dialog(group="Canisters"));
  parameter Units.Thickness canisterDiameter(min=0.01, max=0.5) = 0.065 "Inside diameter of each canister, which is as long as the panel"
    annotation (Dialog(group="Canisters"));
  parameter Units.Length canisterOffset(min=0.05, max=15) = 0.85 "Distance from the axis to each canister"
    annotation (Dialog(group="Canisters"));
  parameter Units.Thickness wallThickness(min=1e-4, max=0.02) = 0.0015 "Thickness of a canister's steel wall"
    annotation (Dialog(group="Canisters"));
  parameter Units.Ratio charge(min=0.01, max=1) = 0.4 "Share of both canisters' volume that is liquid at 20 degC"
    annotation (Dialog(group="Canisters"));
  parameter Units.Ratio chargeLoss(min=0, max=0.99) = 0 "Share of that refrigerant that has since leaked away"
    annotation (Dialog(tab="Wear", group="Charge"));
  parameter Units.Thickness tubeDiameter(min=5e-4, max=0.05) = 0.003 "Inside diameter of the tube between them"
    annotation (Dialog(group="Canisters"));
  parameter Units.Ratio absorptance(min=0, max=1) = 0.95 "Absorptance of a canister's paint" annotation (Dialog(tab="Materials", group="Paint and shades"));
  parameter Units.Ratio emissivity(min=0, max=1) = 0.9 "Emissivity of a canister's paint" annotation (Dialog(tab="Materials", group="Paint and shades"));
  parameter Units.Ratio reflectorGain(min=0, max=3) = 0 "Extra beam that a shade reflects on its canister, as a fraction"
    annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio shadeLeakage(min=0, max=1) = 0 "Fraction of the beam that passes the near shade"
    annotation (Dialog(tab="Materials", group="Paint and shades"));
  final parameter Units.Mass refrigerantMass = eastCanister.startMass + westCanister.startMass "Charge of refrigerant";
  final parameter Units.Ratio chargingValves = 1 "Number of valves for charging";
  final parameter Units.Mass filledMass = eastCanister.filledMass + westCanister.filledMass + tube.liquidMass "Refrigerant to be weighed in";

  Parts.Bought chargingValvePart(
    final item=Parts.Item.valve, final carrier=Parts.Carrier.rack, final mass=0, final count=chargingValves,
    final diameter=0.015, final length=0.04, final position={canisterOffset, rackLayout.length/2 + 0.02, shades.middle})
    "charging valve: refrigeration access valve with a sealing cap";
  Parts.SetupStep joining "Braze the tube to the lowest point of each canister's low end. Test the joints with dry nitrogen, then evacuate both canisters.";
  Parts.SetupStep charging
    "Weigh in {filledMass} of {fluid}, and seal the valve. At 20 degC, with the rack level, the liquid takes up {charge} of each canister's volume. Do not charge by pressure: it shows only the temperature.";

  final parameter Design.SearchRange canisterDiameterSearch = {0.01 + 0.012*panelSize, 0.03 + 0.04*panelSize, 0.002};
  final parameter Design.SearchRange canisterOffsetSearch = {rackLayout.width/2 + 0.02 + 0.025*panelSize, rackLayout.width/2 + 0.3*panelSize, 0.01};
  final parameter Design.SearchRange chargeSearch = {0.2, 0.6, 0.02};
  final parameter Design.SearchRange tubeDiameterSearch = {0.001, 0.001 + 0.003*panelSize, 0.0005};
  final parameter Design.SearchRange shadeRiseSearch = {0, 0.02 + 0.04*panelSize, 0.005};
  final parameter Design.SearchRange dampingSearch = {scaledDamping/10, 3*scaledDamping, 10};
  final parameter Design.SearchRange maxAngleSearch = {35*Constants.degree, 65*Constants.degree, Constants.degree};
  final parameter Design.SearchRange wallThicknessSearch = {weldableWall, weldableWall, 1e-4};
  final parameter Design.SearchRange counterweightMassSearch = {balancingMass, 4*balancingMass, 0.05};
  final parameter Design.SearchRange frictionTorqueSearch = {scaledFriction, scaledFriction, 0.001};
  final parameter Design.Tolerance chargeTolerance = 0.05*charge;
  final parameter Design.Tolerance tubeDiameterTolerance = 1e-4;
  final parameter Design.Tolerance dampingTolerance = 0.2*damping;

  Interfaces.RealOutput canisterPressure(unit="Pa", displayUnit="bar")
    "The higher of the canisters' absolute pressures" annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput westFill(unit="1") "Share of the west canister that is liquid"
    annotation (Placement(transformation(extent={{290,-48},{306,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));
  Interfaces.RealOutput absorberDifference(unit="K") "How much warmer the east canister is than the west one"
    annotation (Placement(transformation(extent={{290,-68},{306,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));

  Thermal.Surface eastSurface(
    final absorbingArea=canisterDiameter*rackLayout.length,
    final area=Constants.pi*canisterDiameter*rackLayout.length,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=0) annotation (Placement(transformation(extent={{-50,-30},{-30,-10}})));
  Refrigerant.Canister eastCanister(
    final fluid=fluid,
    final offset=-canisterOffset,
    final tilt=site.tilt,
    final chargeLoss=missingCharge,
    final axisTilt=axisTilt,
    final diameter=canisterDiameter,
    final length=rackLayout.length,
    final wallThickness=wallThickness,
    final charge=charge,
    shellPart(final position={-canisterOffset, 0, shades.middle}),
    refrigerantPart(final position={-canisterOffset, 0, shades.middle})) annotation (Placement(transformation(extent={{-10,-30},{10,-10}})));
  Thermal.Surface westSurface(
    final absorbingArea=canisterDiameter*rackLayout.length,
    final area=Constants.pi*canisterDiameter*rackLayout.length,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=0) annotation (Placement(transformation(extent={{60,-30},{80,-10}})));
  Refrigerant.Canister westCanister(
    final fluid=fluid,
    final offset=canisterOffset,
    final tilt=site.tilt,
    final chargeLoss=missingCharge,
    final axisTilt=axisTilt,
    final diameter=canisterDiameter,
    final length=rackLayout.length,
    final wallThickness=wallThickness,
    final charge=charge,
    shellPart(final position={canisterOffset, 0, shades.middle}),
    refrigerantPart(final position={canisterOffset, 0, shades.middle})) annotation (Placement(transformation(extent={{100,-30},{120,-10}})));
  Refrigerant.Hazards hazards(final fluid=fluid, final mass=filledMass, final designPressure=eastCanister.designPressure)
    annotation (Placement(transformation(extent={{120,136},{140,156}})));
  Refrigerant.Tube tube(
    final fluid=fluid, final diameter=tubeDiameter, final length=2*canisterOffset,
    tubePart(final position=tubeCentre), refrigerantPart(final position=tubeCentre))
    annotation (Placement(transformation(extent={{40,-80},{60,-60}})));
  Structures.Strength canisterTube(
    final capacity=eastCanister.bendingLimit,
    final resting=fullWeight*rackLayout.length/(8*absorberSpans^2),
    final load=Constants.plateDrag*canisterDiameter*(rackLayout.length/absorberSpans)^2/8*storm.pressure,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{70,136},{90,156}})));
  Units.Caution canisterOnPanel = (rackLayout.width + eastCanister.outsideDiameter)/(2*canisterOffset)
    "Warning above 1: the canisters lie within the panel's width, and the model puts their shades at its edge. Raise canisterOffset.";
  Units.Caution tubeTooWide = tube.liquidMass/(0.1*refrigerantMass)
    "Warning above 1: the tube holds over a tenth of the charge, and would not stay full as the model has it. Lower tubeDiameter.";
  Units.Caution undercharged = 0.15/(charge*(1 - missingCharge))
    "Warning above 1: under 15 % of the canisters is liquid, which wets too little wall to take all its heat as the model has it. Raise charge.";
protected
  Units.Pressure higherPressure = max(eastCanister.p, westCanister.p);
  parameter Units.Ratio missingCharge = min(1 - (1 - chargeLoss)*(1 - leakedShare), 0.99);
  parameter Units.Length panelSize = (rackLayout.length*rackLayout.width^2)^(1/3) "The wind's moment goes with its cube";
  parameter Units.Mass canisterMass = 2*eastCanister.shellMass + refrigerantMass "Of both, with their contents";
  parameter Units.Length tubeCentre[3] = {0, -(rackLayout.length + tube.tubePart.diameter)/2, shades.middle - (canisterDiameter - tubeDiameter)/2};
  parameter Units.Mass tubeMass = tube.wallMass + tube.liquidMass;
  parameter Units.Force fullWeight = Constants.g*(eastCanister.shellMass + refrigerantMass) "Of a canister that holds all the liquid";
  parameter Units.Thickness weldableWall = max(canisterDiameter/100, 0.001) + 1e-4;
  Interfaces.Expression canisterPressureValue(y(unit="Pa")=higherPressure)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
  Interfaces.Expression westFillValue(y(unit="1")=westCanister.fill)
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
  Interfaces.Expression absorberDifferenceValue(y(unit="K")=eastCanister.T - westCanister.T)
    annotation (Placement(transformation(extent={{196,-68},{276,-52}})));
initial equation
  eastCanister.T = airTemperature;
  westCanister.T = airTemperature;
equation
  connect(site.sky, eastSurface.sky) annotation (Line(points={{-69,0},{-58,0},{-58,-20},{-51,-20}}, color={230,140,0}));
  connect(site.sky, westSurface.sky) annotation (Line(points={{-69,0},{50,0},{50,-20},{59,-20}}, color={230,140,0}));
  connect(shades.east, eastSurface.irradiance) annotation (Line(points={{0,18},{0,10},{-40,10},{-40,-9}}, color={0,0,127}));
  connect(shades.west, westSurface.irradiance) annotation (Line(points={{20,18},{20,10},{70,10},{70,-9}}, color={0,0,127}));
  connect(eastSurface.port, eastCanister.wall) annotation (Line(points={{-30,-20},{-10,-20}}, color={191,0,0}));
  connect(westSurface.port, westCanister.wall) annotation (Line(points={{80,-20},{100,-20}}, color={191,0,0}));
  connect(eastCanister.port, tube.a) annotation (Line(points={{0,-30},{0,-70},{40,-70}}, color={0,127,255}));
  connect(westCanister.port, tube.b) annotation (Line(points={{110,-30},{110,-70},{60,-70}}, color={0,127,255}));
  connect(eastCanister.wall, tube.heatA) annotation (Line(points={{-10,-20},{-18,-20},{-18,-76},{40,-76}}, color={191,0,0}));
  connect(westCanister.wall, tube.heatB) annotation (Line(points={{100,-20},{88,-20},{88,-76},{60,-76}}, color={191,0,0}));
  connect(eastCanister.flange, panel.flange) annotation (Line(points={{10,-20},{38,-20},{38,40},{160,40}}, color={0,0,0}));
  connect(westCanister.flange, panel.flange) annotation (Line(points={{120,-20},{128,-20},{128,40},{160,40}}, color={0,0,0}));
  connect(canisterPressureValue.y, canisterPressure) annotation (Line(points={{278,-20},{298,-20}}, color={0,0,127}));
  connect(westFillValue.y, westFill) annotation (Line(points={{278,-40},{298,-40}}, color={0,0,127}));
  connect(absorberDifferenceValue.y, absorberDifference) annotation (Line(points={{278,-60},{298,-60}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={175,235,235}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,0},{90,-7}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-44,12},{44,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Polygon(points={{-46,22},{-49,34},{-58,43},{-70,46},{-82,43},{-91,34},{-94,22},{-91,10},{-82,1},{-70,-2},{-58,1},{-49,10},{-46,22}},
        rotation=DynamicSelect(30, 57.3*angle), fillColor={0,90,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{94,22},{91,34},{82,43},{70,46},{58,43},{49,34},{46,22},{49,10},{58,1},{70,-2},{82,1},{91,10},{94,22}},
        rotation=DynamicSelect(30, 57.3*angle), fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{118,-7},{118,-19}}, textString="canisterPressure", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-27},{118,-39}}, textString="westFill", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-47},{118,-59}}, textString="absorberDifference", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/TwoPhase.svg\" alt=\"A rack with a shaded canister along each edge, and a tube between them\"/></p>
<p>A sealed canister of refrigerant runs along each edge of the rack, and a tube joins their lowest points. When the sun is west of the panel's
normal, the shades let it heat only the east canister. Its vapour pushes liquid across to the west one, whose weight turns the rack west against
a damper. Less than a kelvin between the canisters holds the liquid's head, so in sun the rack follows closely. Without sun the liquid drains to the
lower canister, so the rack falls to a stop under a long cloud, and wakes up facing west.</p>
<h4>Equations</h4>
<p>The liquid's torque is &tau; = (m<sub>west</sub> &minus; m<sub>east</sub>) g x cos &beta; cos &phi;, where x is <code>canisterOffset</code> and
&beta; is <code>axisTilt</code>.</p>
<p>The liquid rests when the vapour pressures differ by its head: p<sub>east</sub> &minus; p<sub>west</sub> =
&rho; g (h<sub>west</sub> &minus; h<sub>east</sub> &minus; 2 x cos &beta; sin &phi;), where h is its depth in a canister.</p>
<p>The counterweight takes the centre of mass below the axis, which keeps the rack from hunting.</p>
<p>The rest is in <a href=\"modelica://SolarTrackers.Environment.Shades\">Shades</a>, <a href=\"modelica://SolarTrackers.Refrigerant.Canister\">Canister</a> and
<a href=\"modelica://SolarTrackers.Refrigerant.Tube\">Tube</a>.</p>
<h4>Assumptions</h4>
<ul>
<li>The tube is always full of liquid. Vapour that bubbles through it, and carries heat, is left out.</li>
<li>The pressure of a canister that runs dry falls with the vapour that is left. That change is rounded, which flatters the gain slightly.</li>
<li>The liquid's weight acts on the canister's centre line.</li>
<li>The wall is checked for hoop stress and for bending in the wind. That is no design of a pressure vessel.</li>
</ul>
<h4>Source</h4>
<p>Eastwood (2003, section 4.2) describes this rack of the Zomeworks type. The dimensions are this library's own, and not a maker's.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.TwoPhase\">TwoPhase</a>.</p>
</html>"));
end TwoPhase;
