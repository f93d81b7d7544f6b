within SolarTrackers.BaseClasses;
partial model PartialActuator "A screw actuator on its linkage"
  extends PartialLinkage(greatestForce=actuator.holdingForce, bucklingForce=actuator.bucklingLoad, barrelSize=actuator.screwPart.diameter);
  extends PartialMotorData;
  parameter Units.Force ratedForce(min=1, max=1e6) = 1500 "Greatest force that the actuator moves"
    annotation (Dialog(group="Actuator"));
  parameter Units.Velocity actuatorSpeed(min=1e-5, max=0.2) = 0.004 "Speed of the rod with no load"
    annotation (Dialog(group="Actuator"));
  parameter Units.Ratio screwEfficiency(min=0.01, max=0.5) = 0.25 "Efficiency of gear and screw; up to 0.5 they lock themselves"
    annotation (Dialog(tab="Materials", group="Actuator"));
  parameter Units.TranslationalStiffness actuatorStiffness(min=1e4, max=1e7) = 1e6 "Stiffness of the actuator with its brackets"
    annotation (Dialog(tab="Materials", group="Actuator"));
  parameter Units.Thickness rodDiameter(min=0.004, max=0.3) = 0.02 "Outside diameter of the actuator's rod, an aluminium tube"
    annotation (Dialog(group="Actuator"));

  final parameter Design.StrengthRange ratedForceSearch = {100, 100 + strongest*turnedLengths*turnedWidth^2, 50};
  final parameter Design.StrengthRange rodDiameterSearch = {0.01, 0.01 + 0.03*turnedWidth*turnedLengths^(1/4), 0.002};
  final parameter Design.SearchRange actuatorStiffnessSearch = {likelyStiffness, likelyStiffness, 1e4};
  final parameter Design.SearchRange noLoadCurrentSearch = {likelyCurrent, likelyCurrent, 0.01};
  final parameter Design.Tolerance ratedForceTolerance = ratedForce/10;
  final parameter Design.Tolerance actuatorSpeedTolerance = actuatorSpeed/10;

  Interfaces.RealOutput driveForce(unit="N") = driveForceValue.y "Force of the rod, positive when it pushes"
    annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));

  Drives.ScrewActuator actuator(
    screwPart(final position=fixedPinPlace, final movingPin=movingPinPlace),
    final voltage=voltage,
    final noLoadCurrent=noLoadCurrent,
    final idleShare=idleShare,
    final speedDrop=speedDrop,
    final spinUpTime=spinUpTime,
    final ratedForce=ratedForce,
    final speed=actuatorSpeed,
    final efficiency=screwEfficiency,
    final stiffness=actuatorStiffness,
    final retractedLength=retractedLength,
    final rodDiameter=rodDiameter,
    final stroke=stroke) annotation (Placement(transformation(extent={{50,-50},{70,-30}})));
  Structures.Strength actuatorGear(
    final capacity=actuator.holdingForce,
    final resting=restingForce,
    final load=rodForce,
    final stowGust=heldStowGust) annotation (Placement(transformation(extent={{120,136},{140,156}})));
protected
  parameter Units.Mass hungMass = armMass + actuator.mass/2 "What turns with the panel";
  parameter Real hungMoment(final unit="kg.m") = (armMass + actuator.mass)/2*movingPinPlace[3];
  parameter Units.Inertia hungInertia = (armMass/3 + actuator.mass/2)*frame^2;
  constant Units.Pressure strongest = 5000 "Greatest rating sought, over the square of the width";
  constant Units.Length ratedGive = 0.0015 "By which the rated force shortens the default actuator";
  parameter Units.TranslationalStiffness likelyStiffness = Functions.clip(ratedForce/ratedGive, 1e4, 1e7) "The default's, scaled";
  parameter Units.Current likelyCurrent = Functions.clip(0.4*actuator.gearmotor.motor.ratedPower/voltage, 0.1, 100) "Likewise";
  Interfaces.Expression driveForceValue(y(unit="N")=actuator.force)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
initial equation
  actuator.shaft.torque = 0;
equation
  connect(actuator.rod, linkage.rod) annotation (Line(points={{70,-40},{100,-40}}, color={0,127,0}));
  annotation (
    Icon(graphics={
      Text(extent={{118,-7},{118,-19}}, textString="driveForce", horizontalAlignment=TextAlignment.Left)}),
    Diagram(coordinateSystem(extent={{-170,-120},{330,180}}), graphics={
      Line(points={{278,-20},{298,-20}}, color={0,0,127})}),
    Documentation(info="<html>
<p>The mechanism of Ngo, Vo and Nguyen (2018). Their actuator's force, speed, lengths and voltage are stated; its
efficiency and stiffness are assumptions.</p>
</html>"));
end PartialActuator;
