within SolarTrackers.Environment;
model WindLoad "Torque of the wind on a flat panel"
  extends Interfaces.PartialOnAxis;
  parameter Units.Area area(min=0) = 1 "Area of the panel" annotation (Dialog(group="Panel"));
  parameter Units.Length chord(min=0) = 1 "Size of the panel across the axis" annotation (Dialog(group="Panel"));
  parameter Units.Angle cant(min=0, max=Constants.pi/2) = 0 "Lean of the panel's normal toward the axis's raised end"
    annotation (Dialog(group="Panel"));
  parameter Units.Ratio coefficients[5](each min=-2, each max=2) = {0.12, 0.12, 0.1, 0.07, 0.04}
    "Moment coefficient at 15, 30, 45, 60 and 75 deg of attack" annotation (Dialog(group="Wind"));
  Units.Torque torque "Torque on the panel, positive toward the west";
  Units.Ratio attack "Sine of the angle between the wind and the panel's plane";
protected
  constant Units.Density airDensity = 1.225;
  constant Units.Angle spacing = 15*Constants.degree;
  parameter Units.Ratio sines[6] = {sin(i*spacing) for i in 0:5};
  parameter Units.Ratio levels[6] = {0, coefficients[1]/cos(spacing), coefficients[2]/cos(2*spacing),
    coefficients[3]/cos(3*spacing), coefficients[4]/cos(4*spacing), coefficients[5]/cos(5*spacing)};
  Units.Velocity across "Wind in the panel's plane, across the axis";
equation
  across = sky.windWest*cos(flange.phi) - sky.windNoon*sin(flange.phi);
  attack = (cos(cant)*(sky.windNoon*cos(flange.phi) + sky.windWest*sin(flange.phi)) + sin(cant)*sky.windAxial)/sky.windSpeed;
  torque = airDensity/2*area*chord*cos(cant)*sky.windSpeed*across*sum(
    (levels[i + 1] - levels[i])/(sines[i + 1] - sines[i])
    *(Functions.clip(attack, -sines[i + 1], sines[i + 1]) - Functions.clip(attack, -sines[i], sines[i])) for i in 1:5);
  flange.tau = -torque;
  annotation (
    Icon(graphics={
      Line(points={{-90,50},{-10,50}}, color={0,128,192}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-90,0},{-20,0}}, color={0,128,192}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-90,-50},{-40,-50}}, color={0,128,192}, arrow={Arrow.None,Arrow.Filled}),
      Polygon(points={{-15,-80},{75,75},{63,82},{-27,-73},{-15,-80}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Line(points={{30,0},{100,0}})}),
    Documentation(info="<html>
<p>For wind across the axis, M = &frac12; &rho; v&sup2; A c C<sub>M</sub>(&alpha;), where &alpha; is the angle between the
wind and the panel's plane and &rho; is 1.225 kg/m&sup3;. The centre of pressure lies upwind of the middle, so a positive
coefficient turns the panel broadside to the wind. For oblique wind, only the part of that offset which lies across the
axis counts. C<sub>M</sub> is zero at 0&deg; and 90&deg;; C<sub>M</sub> / cos &alpha; is linear in sin &alpha; between
the given points and constant beyond 75&deg;.</p>
<p><strong>The default curve is an assumption</strong>, of the size that flat plates show in steady flow. Replace it with
your own. The load is quasi-steady: aerodynamic damping, vortex shedding and galloping are not modelled.</p>
</html>"));
end WindLoad;
