within SolarTrackers.Trackers;
model Hydraulic "Powered: a double-acting cylinder tips one panel (Belsheim et al. 2013)"
  extends BaseClasses.PartialCylinderTracker(
    checkAssembly=true,
    barrelSize=cylinder.pistonPart.diameter,
    meter(final otherPower=valve.power),
    driveLoad=cylinder.heldForce,
    cylinderMass=cylinder.mass,
    bucklingForce=cylinder.bucklingLoad,
    greatestForce=max(ratedPressure - trappedShare*supplyPressure, 0)*pullingArea,
    columnStiffness=cylinder.stiffness,
    speedPerArea=Hydraulics.orificeFlow(unitArea, supplyPressure/(1 + (1 - rodShare^2)^3))/(unitArea*bore^2));
  extends Hydraulics.PartialOil;
  parameter Units.Pressure bulkModulus(min=5e7, max=3e9) = 1e9 "Bulk modulus of the oil, with its air and its hoses"
    annotation (Dialog(tab="Materials", group="Cylinder"));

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
  Units.Pressure higherPressure = max(cylinder.cap.p, cylinder.head.p);
  Interfaces.Expression driveForceValue(y(unit="N")=cylinder.force)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
  Interfaces.Expression oilPressureValue(y(unit="Pa")=higherPressure)
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
equation
  oilTemperature = airTemperature;
  connect(pump.power, meter.power) annotation (Line(points={{61,-100},{140,-100},{140,-86},{159,-86}}, color={0,0,127}));
  connect(driveForceValue.y, driveForce) annotation (Line(points={{278,-20},{298,-20}}, color={0,0,127}));
  connect(controller.command, valve.command) annotation (Line(points={{1,-40},{10,-40},{10,-60},{39,-60}}, color={0,0,127}));
  connect(pump.supply, valve.supply) annotation (Line(points={{46,-90},{46,-70}}, color={170,85,0}));
  connect(pump.tank, valve.tank) annotation (Line(points={{54,-90},{54,-70}}, color={170,85,0}));
  connect(valve.a, cylinder.cap) annotation (Line(points={{46,-50},{46,-30}}, color={170,85,0}));
  connect(valve.b, cylinder.head) annotation (Line(points={{54,-50},{54,-40},{58,-40},{58,-30}}, color={170,85,0}));
  connect(cylinder.rod, linkage.rod) annotation (Line(points={{64,-20},{80,-20},{80,-40},{100,-40}}, color={0,127,0}));
  connect(valve.stalled, meter.stalled) annotation (Line(points={{61,-63},{80,-63},{80,-94},{159,-94}}, color={0,0,127}));
  connect(oilPressureValue.y, oilPressure) annotation (Line(points={{278,-40},{298,-40}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={225,195,160}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-88,-45},{-35,-90}}, fillColor={170,85,0}, fillPattern=FillPattern.Solid),
      Line(points={{-35,-80},{10,-80}}, color={170,85,0}, thickness=1),
      Line(points=DynamicSelect({{10,-82},{52,30}}, {{10,-82},{60*cos(angle),60*sin(angle)}}), thickness=1),
      Rectangle(origin={10,-82}, extent={{-13,62},{13,-4}}, fillColor={235,110,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(-20.6, -57.3*atan2(60*cos(angle) - 10, 60*sin(angle) + 82))),
      Rectangle(extent={{-80,12},{80,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{118,-27},{118,-39}}, textString="oilPressure", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/Hydraulic.svg\" alt=\"A rack on a post, with a hydraulic cylinder on its linkage and a power unit on the ground\"/></p>
<p>A <a href=\"modelica://SolarTrackers.Hydraulics.PowerUnit\">power unit</a> keeps oil at <code>supplyPressure</code>. A <a href=\"modelica://SolarTrackers.Controls.Controller\">controller</a> opens a
<a href=\"modelica://SolarTrackers.Hydraulics.FourWayValve\">four-way valve</a> in short bursts, and a <a href=\"modelica://SolarTrackers.Hydraulics.DoubleActingCylinder\">cylinder</a> turns the rack through the
<a href=\"modelica://SolarTrackers.BaseClasses.PartialLinkage\">linkage</a>. Between the bursts the trapped oil holds the rack.</p>
<h4>Equations</h4>
<p>The orifices set the rod's speed, and are sized so that it extends at <code>rodSpeed</code> with no load. The seals and the stall are those of
<a href=\"modelica://SolarTrackers.BaseClasses.PartialCylinderTracker\">PartialCylinderTracker</a>.</p>
<p>The drive draws p q / <code>pumpEfficiency</code> for the flow q, and <code>solenoidPower</code> while the valve is open.</p>
<p>A move leaves up to three quarters of <code>supplyPressure</code> in the cylinder. The barrel's limit is the load that raises this to <code>ratedPressure</code>.</p>
<h4>Assumptions</h4>
<ul>
<li>Those of <a href=\"modelica://SolarTrackers.BaseClasses.PartialPoweredTracker\">every powered tracker</a> hold: the steps are averaged, and the drive locks itself.</li>
<li>The oil is at the air's temperature. Cold oil passes the valve more slowly, so its solenoids are on for longer.</li>
<li>The pump's efficiency is constant, and nothing leaks.</li>
</ul>
<h4>Source</h4>
<p>Belsheim et al. (2013), with their panel, their supply of 80 bar, and the smallest bore of their table. They use four cylinders; the single
one and its linkage are this library's own.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Hydraulic\">Hydraulic</a>.</p>
</html>"));
end Hydraulic;
