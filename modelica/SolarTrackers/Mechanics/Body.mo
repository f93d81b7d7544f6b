within SolarTrackers.Mechanics;
model Body "A rigid body on an axis, with its weight, a counterweight, and friction that sticks"
  extends PartialBody;
  parameter Units.Torque holdingTorque(min=0) = 0 "Dry friction that holds against the weight and the load on flange"
    annotation (Dialog(group="Pivot"));
  parameter Units.AngularVelocity nominalSpeed(min=1e-6) = 1 "Scale of the speed, for the solver"
    annotation (Dialog(tab="Advanced", group="Solver"));
  Interfaces.Flange brakes "The axis again, for dampers and stops: the friction does not hold against these"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Angle phi(start=startAngle, fixed=true, nominal=1, stateSelect=StateSelect.always) "Angle";
  Units.AngularVelocity w(start=0, fixed=true, nominal=nominalSpeed, stateSelect=StateSelect.always) "Speed";
  Units.Torque load "Torque of the weight and of whatever is on flange";
protected
  Units.Torque grip = holdingTorque + loadFriction;
equation
  flange.phi = phi;
  brakes.phi = phi;
  der(phi) = w;
  load = flange.tau + (topHeaviness*sin(phi) + totalMass*sideOffset*cos(phi))*Constants.g*cos(tilt);
  totalInertia*der(w) = load - Functions.clip(load + totalInertia*w/Constants.stickTime, -grip, grip) + brakes.tau;
  annotation (
    Icon(graphics={Line(points={{10,0},{100,0}})}),
    Documentation(info="<html>
<p>J &phi;'' = &tau; + m g cos(tilt) (e sin &phi; + s cos &phi;) &minus; friction, for a centre of mass e above the axis and s
west of it. One above the axis tips the body over; the counterweight, a point mass, rights it.</p>
<p>The friction is whatever torque, up to <code>holdingTorque</code> plus <code>loadFriction</code>, cancels the load and stops the body within
<code>stickTime</code>. So the body truly sticks, with no event and no creep. This suits loads that change gently with
the angle; behind a stiff drive, use <a href=\"modelica://SolarTrackers.Mechanics.PivotFriction\">PivotFriction</a>.</p>
<p>Angle and speed are always the states, so that no tool picks a linkage's variables instead and switches between them
during a run. Join two bodies through a spring.</p>
</html>"));
end Body;
