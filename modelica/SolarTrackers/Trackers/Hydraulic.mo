within SolarTrackers.Trackers;
model Hydraulic "Powered: a double-acting cylinder tips one panel (Belsheim et al. 2013)"
  extends BaseClasses.PartialCylinderTracker(
    checkAssembly=true,
    barrelSize=cylinder.pistonPart.diameter,
    driveForce=cylinder.force,
    driveLoad=cylinder.heldForce,
    cylinderMass=cylinder.mass,
    bucklingForce=cylinder.bucklingLoad,
    greatestForce=max(ratedPressure - trappedShare*supplyPressure, 0)*pullingArea,
    columnStiffness=cylinder.stiffness,
    speedPerArea=Hydraulics.orificeFlow(unitArea, supplyPressure/(1 + (1 - rodShare^2)^3))/(unitArea*bore^2));
  extends Hydraulics.PartialOil;
  parameter Units.Pressure bulkModulus(min=5e7, max=3e9) = 1e9 "Bulk modulus of the oil, with its air and its hoses"
    annotation (Dialog(group="Cylinder"));

  final parameter Design.StrengthRange boreSearch = {0.012, 0.012 + 0.04*rackLayout.width*sqrt(turnedLengths), 0.001};
  final parameter Design.SearchRange rodShareSearch = {0.4, 0.7, 0.05};
  final parameter Design.SearchRange supplyPressureSearch = {20e5, 160e5, 10e5};
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};

  Parts.SetupStep fillingStep
    "Fill the power unit, and set its pressure switch to {supplyPressure}. Run the cylinder from end to end until no air is left in it, then top up the oil.";
  Parts.SetupStep throttlingStep "Check that the rod extends at about {rodSpeed} with no load. If not, change the orifices.";
  Parts.Hazard oilHazard
    "The accumulator holds {supplyPressure} with the power off, and the cylinder up to {ratedPressure}. A jet of oil can pierce the skin. Prop the rack and release both before you open a line.";

  Interfaces.RealOutput oilPressure(unit="Pa", displayUnit="bar")
    "The higher of the cylinder's two pressures" annotation (Placement(transformation(extent={{290,-48},{306,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));

  Hydraulics.PowerUnit pump(
    pumpPart(final position=supplyPlace),
    final pressure=supplyPressure, final efficiency=pumpEfficiency, final ratedFlow=cylinder.capArea*slewSpeed*meanLever)
    annotation (Placement(transformation(extent={{40,-110},{60,-90}})));
  Hydraulics.FourWayValve valve(
    valvesPart(final position=valvePlace),
    final diameter=orificeDiameter, final solenoidPower=solenoidPower, final viscosity=oilViscosity)
    annotation (Placement(transformation(extent={{40,-70},{60,-50}})));
  Hydraulics.DoubleActingCylinder cylinder(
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
    final bulkModulus=bulkModulus,
    final startPressure=supplyPressure/2) annotation (Placement(transformation(extent={{44,-30},{64,-10}})));
  Units.Caution overpressed = oilPressure/max(ratedPressure, 1)
    "Warning above 1: the load raises the trapped oil above the cylinder's ratedPressure. Choose a larger bore.";
protected
  constant Units.Ratio trappedShare = 0.75 "Pressure that a move with no load leaves behind, at most, over the supply's";
  constant Units.Area unitArea = 1;
  Interfaces.Expression oilPressureValue(y(unit="Pa")=max(cylinder.cap.p, cylinder.head.p))
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
equation
  oilTemperature = airTemperature;
  meter.power = pump.power + valve.power;
  connect(controller.command, valve.command) annotation (Line(points={{1,-40},{10,-40},{10,-60},{39,-60}}, color={0,0,127}));
  connect(pump.supply, valve.supply) annotation (Line(points={{46,-90},{46,-70}}, color={170,85,0}));
  connect(pump.tank, valve.tank) annotation (Line(points={{54,-90},{54,-70}}, color={170,85,0}));
  connect(valve.a, cylinder.cap) annotation (Line(points={{46,-50},{46,-30}}, color={170,85,0}));
  connect(valve.b, cylinder.head) annotation (Line(points={{54,-50},{54,-40},{58,-40},{58,-30}}, color={170,85,0}));
  connect(cylinder.rod, linkage.rod) annotation (Line(points={{64,-20},{80,-20},{80,-40},{100,-40}}, color={0,127,0}));
  connect(valve.stalled, meter.stalled) annotation (Line(points={{61,-63},{152,-63},{152,-94},{159,-94}}, color={0,0,127}));
  connect(oilPressureValue.y, oilPressure) annotation (Line(points={{278,-40},{298,-40}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-27},{118,-39}}, textString="oilPressure", horizontalAlignment=TextAlignment.Left),
      Line(points={{8,-75},{52,28}}, thickness=0.5),
      Polygon(points={{2,-72},{14,-78},{40,-18},{28,-12},{2,-72}}, fillColor={255,170,85}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>With the supply of 80 bar of Belsheim et al. (2013), and the smallest bore of their table.</p>
<p>The oil is at the air's temperature. Cold oil passes the valve more slowly, so its solenoids are on for longer.
The pump's efficiency is constant.</p>
</html>"));
end Hydraulic;
