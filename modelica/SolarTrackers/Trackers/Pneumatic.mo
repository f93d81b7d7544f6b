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
    meter(final otherPower=valve.power),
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
  Units.Pressure higherPressure = max(cylinder.capPressure, cylinder.headPressure);
  Interfaces.Expression driveForceValue(y(unit="N")=cylinder.force)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
  Interfaces.Expression airPressureValue(y(unit="Pa")=higherPressure)
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
equation
  connect(compressor.power, meter.power) annotation (Line(points={{57,-100},{70,-100},{70,-86},{159,-86}}, color={0,0,127}));
  connect(driveForceValue.y, driveForce) annotation (Line(points={{278,-20},{298,-20}}, color={0,0,127}));
  connect(controller.command, valve.command) annotation (Line(points={{1,-40},{10,-40},{10,-60},{39,-60}}, color={0,0,127}));
  connect(compressor.supply, valve.supply) annotation (Line(points={{46,-90},{46,-70}}, color={0,160,200}));
  connect(valve.a, cylinder.cap) annotation (Line(points={{46,-50},{46,-30}}, color={0,160,200}));
  connect(valve.b, cylinder.head) annotation (Line(points={{54,-50},{54,-40},{58,-40},{58,-30}}, color={0,160,200}));
  connect(cylinder.rod, linkage.rod) annotation (Line(points={{64,-20},{80,-20},{80,-40},{100,-40}}, color={0,127,0}));
  connect(valve.stalled, meter.stalled) annotation (Line(points={{61,-63},{80,-63},{80,-94},{159,-94}}, color={0,0,127}));
  connect(airPressureValue.y, airPressure) annotation (Line(points={{278,-40},{298,-40}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={225,250,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-90,-42},{-38,-92}}, fillColor={0,160,200}, fillPattern=FillPattern.Solid),
      Line(points={{-42,-80},{10,-80}}, color={0,160,200}, thickness=1),
      Line(points=DynamicSelect({{10,-82},{52,30}}, {{10,-82},{60*cos(angle),60*sin(angle)}}), thickness=1),
      Rectangle(origin={10,-82}, extent={{-21,62},{21,-4}}, fillColor={0,160,200}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(-20.6, -57.3*atan2(60*cos(angle) - 10, 60*sin(angle) + 82))),
      Rectangle(extent={{-80,12},{80,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{118,-27},{118,-39}}, textString="airPressure", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/Pneumatic.svg\" alt=\"A rack on a post, with an air cylinder on its linkage and a compressor on the ground\"/></p>
<p>A <a href=\"modelica://SolarTrackers.Pneumatics.Compressor\">compressor</a> keeps air at <code>supplyPressure</code>. A <a href=\"modelica://SolarTrackers.Controls.Controller\">controller</a> opens a <a href=\"modelica://SolarTrackers.Pneumatics.Valve\">valve</a> in
short bursts, and a <a href=\"modelica://SolarTrackers.Pneumatics.Cylinder\">cylinder</a> turns the rack through the <a href=\"modelica://SolarTrackers.BaseClasses.PartialLinkage\">linkage</a>. The trapped air is a soft
spring. So a gust moves the rack, the controller spends air to bring it back, and a level rack diverges in a light wind.</p>
<h4>Equations</h4>
<p>The vent chokes, so it sets the rod's speed at any pressure. The seals and the stall are those of <a href=\"modelica://SolarTrackers.BaseClasses.PartialCylinderTracker\">PartialCylinderTracker</a>.</p>
<p>The compressor does isothermal work at <code>pumpEfficiency</code>, for the air that is used and for <code>airLeak</code>.</p>
<p>The cylinder's limit is the load that the supply could balance, since a greater one throws the piston against its end cap. The load must
not raise the trapped air above <code>ratedPressure</code> either.</p>
<h4>Assumptions</h4>
<ul>
<li>Those of <a href=\"modelica://SolarTrackers.BaseClasses.PartialPoweredTracker\">every powered tracker</a> hold: the steps are averaged, and the drive locks itself.</li>
<li>The air is dry, and keeps the temperature of the air outside.</li>
<li>The leak, the valve, the seals and the linkage are assumed.</li>
</ul>
<h4>Source</h4>
<p>The final choice of Belsheim et al. (2013): air, in a bore of 125 mm. Their 80 bar does not follow from their own table, and is
far beyond such a cylinder; the default is a workshop's 6 bar. They use four cylinders, and this model one.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Pneumatic\">Pneumatic</a>.</p>
</html>"));
end Pneumatic;
