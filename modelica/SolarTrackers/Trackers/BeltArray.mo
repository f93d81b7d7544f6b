within SolarTrackers.Trackers;
model BeltArray "Powered: one gearmotor turns four panels through a belt (Belsheim et al. 2013)"
  extends Interfaces.PartialGearedTracker(
    axisTilt=36*Constants.degree,
    rowCount=4,
    final panelCant=0,
    backtracking=true,
    final groundCoverageRatio=min(panelWidth/rowPitch, 1),
    voltage=24,
    motorTorque=1.98,
    gearRatio=100,
    gearEfficiency=0.45,
    final finalRatio=panelPulleyRadius/motorPulleyRadius);
  parameter Units.Length rowPitch(min=0.01, max=100) = 2.438 "Distance between neighbouring shafts"
    annotation (Dialog(group="Panel"));
  parameter Units.Length motorPulleyRadius(min=0.005, max=1) = 0.04 "Radius of the gearmotor's pulley"
    annotation (Dialog(group="Belt"));
  parameter Units.Length panelPulleyRadius(min=0.005, max=2) = 0.2 "Radius of each panel's pulley"
    annotation (Dialog(group="Belt"));
  parameter Units.TranslationalStiffness beltStiffness(min=5e4, max=1e9) = 1e6 "Pull of the belt for each unit of stretch"
    annotation (Dialog(group="Belt"));

  Interfaces.RealOutput beltPull(unit="N") = driveTorque/motorPulleyRadius
    "Tension of the belt's tight side less that of its slack side"
    annotation (Placement(transformation(extent={{200,-48},{216,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));

  Drives.Belt belt(
    final drivingRadius=motorPulleyRadius,
    final drivenRadius=panelPulleyRadius,
    final stiffness=beltStiffness) annotation (Placement(transformation(extent={{100,-50},{120,-30}})));
equation
  assert(rowPitch >= panelWidth, getInstanceName() + ".rowPitch: neighbouring panels collide. Make it at least panelWidth.");
  connect(gearmotor.flange, belt.driving) annotation (Line(points={{70,-40},{100,-40}}, color={0,0,0}));
  connect(belt.driven, panel.flange) annotation (Line(points={{120,-40},{128,-40},{128,40},{160,40}}, color={0,0,0}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-85,-55},{85,-79}}, radius=12),
      Ellipse(extent={{-85,-55},{-61,-79}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-37,-55},{-13,-79}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{13,-55},{37,-79}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{61,-55},{85,-79}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The array of Belsheim et al. (2013): four shafts 8 ft apart at a tilt of 36&deg;, and a gearmotor of 1/2 hp and
18 rpm. The panels turn as one body and shade each other; each takes the full wind. The voltage, the pulleys, the belt,
backtracking and a gear that locks itself are assumptions. South of the equator, set <code>axisAzimuth</code> to 0.</p>
</html>"));
end BeltArray;
