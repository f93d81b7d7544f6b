within SolarTrackers.Drives;
model DCMotor "Permanent-magnet motor with a current limit, averaged over its bursts"
  extends PartialMotor;
  parameter Units.AngularVelocity noLoadSpeed(min=1e-6) = 300 "Speed with no load" annotation (Dialog(group="Motor"));
  parameter Units.Torque ratedTorque(min=1e-9) = 0.1 "Torque at which the current limit sets in"
    annotation (Dialog(group="Motor"));
  parameter Units.Angle nominalAngle(min=1e-6) = 1 "Size of a typical travel, for the solver" annotation (Dialog(group="Motor"));
  constant Units.Ratio turningShare = 0 "Share of its mass that turns with the rack, for the parts list";
  final parameter Units.Power ratedPower = ratedTorque*noLoadSpeed "Rated torque times the speed with no load";
  final parameter Units.Mass mass = massPerPower*ratedPower "Mass of the motor";

  Parts.Bought motorPart(
    final item=Parts.Item.motor,
    final carrier=if turningShare <= 0 then Parts.Carrier.head elseif turningShare < 1 then Parts.Carrier.both else Parts.Carrier.rack,
    final mass=mass, final turningMass=turningShare*mass, final count=1, final amount(unit="W")=ratedPower,
    final diameter=housingDiameter, final length=slenderness*housingDiameter)
    "motor of the drive: permanent magnet, {voltage} DC, {ratedPower} as rated torque times speed with no load";

  Interfaces.Flange flange "The shaft" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Angle phi(nominal=nominalAngle, stateSelect=StateSelect.always) "Angle of the shaft";
  Units.Ratio load "Torque against the commanded direction, over the rated torque";
  Units.Current current "Current while the motor is on";
protected
  constant Units.Ratio limitBand = 0.05 "Overload at which the current limit has stopped the motor";
  constant Real massPerPower(final unit="kg/W") = 0.02;
  constant Units.Density housingDensity = 4000 "Its mass over the volume of the cylinder around it";
  constant Units.Ratio slenderness = 1.8 "Length of that cylinder over its diameter";
  parameter Units.Thickness housingDiameter = max((4*mass/(Constants.pi*slenderness*housingDensity))^(1/3), 0.03);
  parameter Units.Current idleCurrent = max(noLoadCurrent, idleShare*ratedPower/voltage);
  parameter Real k(final unit="N.m/A") = 2*voltage/noLoadSpeed
    /(1 + sqrt(1 + 4*speedDrop*voltage*idleCurrent/(noLoadSpeed*ratedTorque))) "Torque constant";
  parameter Units.Energy startEnergy = voltage*ratedTorque/(k*speedDrop)*spinUpTime "Drawn by the inrush of one start";
  Units.Ratio blocked "1 if the load is too great to move";
equation
  flange.phi = phi;
  load = -sign(command)*flange.tau/ratedTorque;
  blocked = Functions.softStep(load - 1, limitBand);
  der(phi) = command*noLoadSpeed*(1 - speedDrop*load)*(1 - blocked);
  current = idleCurrent + min(load, 1 + limitBand)*ratedTorque/k;
  power = abs(command)*voltage*current + startRate*startEnergy;
  stalled = abs(command)*blocked;
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{100,0}}),
      Line(points={{-100,-60},{-40,-60},{-40,-100}}, color={0,0,127}),
      Line(points={{40,-60},{40,-100}}, color={0,0,127}),
      Ellipse(extent={{-80,80},{80,-80}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Text(extent={{-50,55},{50,-25}}, textString="M"),
      Line(points={{-30,-40},{30,-40}}, thickness=0.5)}),
    Documentation(info="<html>
<p>The shaft never turns backward, so the motor belongs behind a self-locking <a href=\"modelica://SolarTrackers.Drives.Gear\">Gear</a>. Whoever uses it gives its start angle by
an initial equation, usually that the drive is unloaded.</p>
<h4>Equations</h4>
<p>While the motor is on, V = R I + k &omega; and &tau; = k (I &minus; I<sub>0</sub>). R and k follow from the no-load
speed and current and from <code>speedDrop</code>. I<sub>0</sub> is <code>noLoadCurrent</code>, or <code>idleShare</code> of the rated current if that is more.</p>
<p>Each start draws the inrush V (I<sub>locked</sub> &minus; I<sub>0</sub>) &middot; <code>spinUpTime</code>, which is about twice the rotor's kinetic energy.</p>
<p>The current limit stops the motor between 100 and 105 % of the rated torque. It then draws that current at the full voltage.</p>
<h4>Assumptions</h4>
<ul>
<li>Inductance and inertia are left out of the motion, and the motor does not heat up.</li>
<li>Its mass and price follow its torque times its speed.</li>
</ul>
<h4>Source</h4>
<p>These are the standard equations of a permanent-magnet motor.</p>
</html>"));
end DCMotor;
