within SolarTrackers.Mechanics;
model Body "A rigid body on an axis, with its weight and a counterweight"
  extends PartialBody;
  Units.Angle phi(start=startAngle, fixed=true, nominal=1, stateSelect=StateSelect.always) "Angle";
  Units.AngularVelocity w(start=0, fixed=true, nominal=0.03, stateSelect=StateSelect.always) "Speed";
equation
  flange.phi = phi;
  der(phi) = w;
  (inertia + mass*massOffset^2 + counterweightMass*counterweightArm^2)*der(w) = flange.tau
    + (mass*massOffset - counterweightMass*counterweightArm)*Constants.g*cos(axisTilt)*sin(phi);
  annotation (Documentation(info="<html>
<p>(J + m e&sup2; + m<sub>c</sub> r&sup2;) &phi;'' = &tau; + (m e &minus; m<sub>c</sub> r) g cos(axisTilt) sin &phi;.
A centre of mass above the axis tips the body over; the counterweight, a point mass, rights it.</p>
<p>The nominal speed times the default tolerance is the friction's <code>creepSpeed</code>. With a larger nominal, the
solver hops across the friction's band and back. Angle and speed are always the states, so that no tool picks a linkage's
variables instead and switches between them during a run. Join two bodies through a spring.</p>
</html>"));
end Body;
