within SolarTrackers.Trackers;
model Pneumatic "Powered: a double-acting cylinder on compressed air tips one panel (Belsheim et al. 2013)"
  extends BaseClasses.PartialCylinderTracker(
    bore=0.125,
    rodShare=0.256,
    supplyPressure=6e5,
    pumpEfficiency=0.3,
    solenoidPower=5,
    checkAssembly=true,
    barrelSize=cylinder.pistonPart.diameter,
    driveForce=cylinder.force,
    driveLoad=cylinder.heldForce,
    cylinderMass=cylinder.mass,
    bucklingForce=cylinder.bucklingLoad,
    greatestForce=min(supplyPressure, max(ratedPressure - supplyPressure, 0))*pullingArea,
    columnStiffness=cylinder.stiffness,
    speedPerArea=Pneumatics.airFlow(unitLength, Constants.atmosphere, 0)/(unitLength^2*freeDensity*pullingArea));
  parameter Units.VolumeFlowRate airLeak(min=0, max=0.01) = 1e-6 "Free air that the supply loses, day and night"
    annotation (Dialog(group="Supply"));

  final parameter Design.SearchRange boreSearch = {0.02, 0.02 + 0.15*rackLayout.width*sqrt(turnedLengths), 0.005};
  final parameter Design.SearchRange supplyPressureSearch = {3e5, 10e5, 1e5};
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};

  Parts.SetupStep fillingStep
    "Set the compressor's pressure switch to {supplyPressure}. Prop the rack, and fill both ends of the cylinder before the first move. Test each joint for leaks with soapy water.";
  Parts.SetupStep throttlingStep "Set the throttles so that the rod moves at about {rodSpeed} with no load.";
  Parts.Hazard airHazard
    "The receiver is a pressure vessel at {supplyPressure}, and the cylinder holds up to {ratedPressure} with the power off. If one end is vented, the rack swings at once. Prop it before you open a line.";

  Interfaces.RealOutput airPressure(unit="Pa", displayUnit="bar")
    "The higher of the cylinder's two pressures, above the air's"
    annotation (Placement(transformation(extent={{290,-48},{306,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));

  Pneumatics.Compressor compressor(
    compressorPart(final position=supplyPlace),
    final pressure=supplyPressure,
    final ambient=site.airPressure,
    final efficiency=pumpEfficiency,
    final leak=airLeak,
    final ratedFlow=cylinder.capArea*slewSpeed*meanLever,
    final T=airTemperature) annotation (Placement(transformation(extent={{36,-110},{56,-90}})));
  Pneumatics.Valve valve(
    valvesPart(final position=valvePlace),
    final diameter=orificeDiameter, final solenoidPower=solenoidPower, final ambient=site.airPressure)
    annotation (Placement(transformation(extent={{40,-70},{60,-50}})));
  Pneumatics.Cylinder cylinder(
    pistonPart(final position=fixedPinPlace, final movingPin=movingPinPlace),
    final bore=bore,
    final rodDiameter=rodShare*bore,
    final retractedLength=retractedLength,
    final stroke=stroke,
    final ratedPressure=ratedPressure,
    final sealDrag=sealDrag,
    final sealFriction=sealFriction,
    final direction=controller.command,
    final loadDrag=structure.friction/linkage.lever,
    final ambient=site.airPressure,
    final T=airTemperature,
    final startPressure=trappedShare*supplyPressure) annotation (Placement(transformation(extent={{44,-30},{64,-10}})));
  Units.Caution overpressed = airPressure/max(ratedPressure, 1)
    "Warning above 1: the load raises the trapped air above the cylinder's ratedPressure. Choose a larger bore.";
protected
  constant Units.Ratio trappedShare = 0.7 "Pressure that a move with no load leaves behind, over the supply's";
  constant Units.Length unitLength = 1;
  constant Units.Density freeDensity = 1.204 "Of air at one atmosphere and 20 degC";
  Interfaces.Expression airPressureValue(y(unit="Pa")=max(cylinder.capPressure, cylinder.headPressure))
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
equation
  meter.power = compressor.power + valve.power;
  connect(controller.command, valve.command) annotation (Line(points={{1,-40},{10,-40},{10,-60},{39,-60}}, color={0,0,127}));
  connect(compressor.supply, valve.supply) annotation (Line(points={{46,-90},{46,-70}}, color={0,160,200}));
  connect(valve.a, cylinder.cap) annotation (Line(points={{46,-50},{46,-30}}, color={0,160,200}));
  connect(valve.b, cylinder.head) annotation (Line(points={{54,-50},{54,-40},{58,-40},{58,-30}}, color={0,160,200}));
  connect(cylinder.rod, linkage.rod) annotation (Line(points={{64,-20},{80,-20},{80,-40},{100,-40}}, color={0,127,0}));
  connect(valve.stalled, meter.stalled) annotation (Line(points={{61,-63},{152,-63},{152,-94},{159,-94}}, color={0,0,127}));
  connect(airPressureValue.y, airPressure) annotation (Line(points={{278,-40},{298,-40}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-27},{118,-39}}, textString="airPressure", horizontalAlignment=TextAlignment.Left),
      Line(points={{8,-75},{52,28}}, thickness=0.5),
      Polygon(points={{-2,-70},{18,-80},{44,-20},{24,-10},{-2,-70}}, fillColor={170,220,240}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The final choice of Belsheim et al. (2013): air, in a bore of 125 mm. Their 80 bar does not follow from their own table, and is
far beyond such a cylinder; the default is a workshop's 6 bar. <code>pumpEfficiency</code> is the compressor's, against isothermal work.</p>
<p>The vent chokes, so it sets the rod's speed at any pressure. The cylinder's limit is the load that the supply could balance:
a greater one throws the piston against its end cap.</p>
</html>"));
end Pneumatic;
