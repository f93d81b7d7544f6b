within SolarTrackers.Trackers;
model Hydraulic "Powered: a double-acting cylinder tips one panel (Belsheim et al. 2013)"
  extends Interfaces.PartialPoweredTracker(
    panelWidth=1.219,
    panelLength=1.829,
    panelMass=27.2,
    inertia=3.4,
    massOffset=0.04,
    final bearingFriction=0,
    final minAngle=mountAngle + retractedAngle,
    final maxAngle=mountAngle + extendedAngle,
    final slewSpeed=rodSpeed/meanLever);
  extends Interfaces.PartialLinkage(pillarArm=0.8, frameArm=0.26, pillarOffset=0, frameOffset=0, mountAngle=0, retractedLength=0.59, stroke=0.44);
  parameter Units.Thickness bore(min=0.005, max=0.5) = 0.025 "Diameter of the piston" annotation (Dialog(group="Cylinder"));
  parameter Units.Ratio rodShare(min=0.1, max=0.9) = 0.5 "Diameter of the rod over the bore"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Pressure bulkModulus(min=5e7, max=3e9) = 1e9 "Bulk modulus of the oil, with its air and its hoses"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Pressure supplyPressure(min=1e5, max=400e5) = 80e5 "Pressure that the pump holds"
    annotation (Dialog(group="Supply"));
  parameter Units.Ratio pumpEfficiency(min=0.01, max=1) = 0.5 "Efficiency of the pump with its motor"
    annotation (Dialog(group="Supply"));
  parameter Units.Velocity rodSpeed(min=1e-5, max=0.2) = 0.005 "Speed at which the rod extends with no load; sets orificeDiameter"
    annotation (Dialog(group="Valve"));
  parameter Units.Power solenoidPower(min=0, max=1000) = 20 "Power of the valve while it is open"
    annotation (Dialog(group="Valve"));
  final parameter Units.Thickness orificeDiameter = bore*sqrt(rodSpeed*unitArea
    /Hydraulics.orificeFlow(unitArea, supplyPressure/(1 + (1 - rodShare^2)^3))) "Diameter of the valve's orifices";

  Interfaces.RealOutput driveForce(unit="N") = cylinder.force "Force of the rod, positive when it pushes"
    annotation (Placement(transformation(extent={{200,-28},{216,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput oilPressure(unit="Pa", displayUnit="bar") = max(cylinder.cap.p, cylinder.head.p)
    "The higher of the cylinder's two pressures" annotation (Placement(transformation(extent={{200,-48},{216,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));

  Hydraulics.PowerUnit pump(final pressure=supplyPressure, final efficiency=pumpEfficiency)
    annotation (Placement(transformation(extent={{40,-110},{60,-90}})));
  Hydraulics.FourWayValve valve(final diameter=orificeDiameter, final solenoidPower=solenoidPower)
    annotation (Placement(transformation(extent={{40,-70},{60,-50}})));
  Hydraulics.DoubleActingCylinder cylinder(
    final bore=bore,
    final rodDiameter=rodShare*bore,
    final retractedLength=retractedLength,
    final stroke=stroke,
    final bulkModulus=bulkModulus,
    final startPressure=supplyPressure/2) annotation (Placement(transformation(extent={{44,-30},{64,-10}})));
  Units.Caution overpressed = oilPressure/(2*supplyPressure)
    "Warning above 1: the load raises the trapped oil above twice the supply pressure. Choose a larger bore.";
protected
  constant Units.Area unitArea = 1;
equation
  meter.power = pump.power + valve.power;
  connect(controller.command, valve.command) annotation (Line(points={{1,-40},{10,-40},{10,-60},{39,-60}}, color={0,0,127}));
  connect(pump.supply, valve.supply) annotation (Line(points={{46,-90},{46,-70}}, color={170,85,0}));
  connect(pump.tank, valve.tank) annotation (Line(points={{54,-90},{54,-70}}, color={170,85,0}));
  connect(valve.a, cylinder.cap) annotation (Line(points={{46,-50},{46,-30}}, color={170,85,0}));
  connect(valve.b, cylinder.head) annotation (Line(points={{54,-50},{54,-40},{58,-40},{58,-30}}, color={170,85,0}));
  connect(cylinder.rod, linkage.rod) annotation (Line(points={{64,-20},{80,-20},{80,-40},{100,-40}}, color={0,127,0}));
  connect(linkage.flange, panel.flange) annotation (Line(points={{120,-40},{128,-40},{128,40},{160,40}}, color={0,0,0}));
  connect(valve.stalled, meter.stalled) annotation (Line(points={{61,-63},{70,-63},{70,-94},{159,-94}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Line(points={{8,-75},{52,28}}, thickness=0.5),
      Polygon(points={{2,-72},{14,-78},{40,-18},{28,-12},{2,-72}}, fillColor={255,170,85}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>After the hydraulic tracker of Belsheim et al. (2013), with their panel, their supply of 80 bar and the smallest bore
of their table. Their panel rests on four cylinders whose geometry is not given; here one cylinder turns it about an
axis. The linkage, the valve and the pump are assumptions.</p>
</html>"));
end Hydraulic;
