within SolarTrackers.Interfaces;
partial model PartialActuator "A screw actuator on its linkage"
  extends PartialLinkage;
  extends PartialMotorData;
  parameter Units.Force ratedForce(min=1, max=1e6) = 1500 "Greatest force that the actuator moves"
    annotation (Dialog(group="Actuator"));
  parameter Units.Velocity actuatorSpeed(min=1e-5, max=0.2) = 0.004 "Speed of the rod with no load"
    annotation (Dialog(group="Actuator"));
  parameter Units.Ratio screwEfficiency(min=0.01, max=0.5) = 0.25 "Efficiency of gear and screw; up to 0.5 they lock themselves"
    annotation (Dialog(group="Actuator"));
  parameter Units.TranslationalStiffness actuatorStiffness(min=1e4, max=1e7) = 1e6 "Stiffness of the actuator with its brackets"
    annotation (Dialog(group="Actuator"));

  RealOutput driveForce(unit="N") = actuator.force "Force of the rod, positive when it pushes"
    annotation (Placement(transformation(extent={{200,-28},{216,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));

  Drives.ScrewActuator actuator(
    final voltage=voltage,
    final noLoadCurrent=noLoadCurrent,
    final speedDrop=speedDrop,
    final spinUpTime=spinUpTime,
    final ratedForce=ratedForce,
    final speed=actuatorSpeed,
    final efficiency=screwEfficiency,
    final stiffness=actuatorStiffness,
    final retractedLength=retractedLength,
    final stroke=stroke) annotation (Placement(transformation(extent={{50,-50},{70,-30}})));
initial equation
  actuator.shaft.torque = 0;
equation
  connect(actuator.rod, linkage.rod) annotation (Line(points={{70,-40},{100,-40}}, color={0,127,0}));
  annotation (Diagram(coordinateSystem(extent={{-140,-120},{200,120}})), Documentation(info="<html>
<p>The mechanism of Ngo, Vo and Nguyen (2018). Their actuator's force, speed, lengths and voltage are stated; its
efficiency and stiffness are assumptions.</p>
</html>"));
end PartialActuator;
