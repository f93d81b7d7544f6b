within SolarTrackers.Environment;
model WindLoad "Force and torque of the wind on a flat panel"
  extends Interfaces.PartialOnAxis;
  parameter Units.Area area(min=0) = 1 "Area of the panel" annotation (Dialog(group="Panel"));
  parameter Units.Length chord(min=0) = 1 "Size of the panel across the axis" annotation (Dialog(group="Panel"));
  parameter Units.Angle cant(min=0, max=Constants.pi/2) = 0 "Lean of the panel's normal toward the axis's raised end"
    annotation (Dialog(group="Panel"));
  parameter Units.Ratio coefficients[5](each min=-2, each max=2) = {0.12, 0.12, 0.1, 0.07, 0.04}
    "Moment coefficient at 15, 30, 45, 60 and 75 deg of attack" annotation (Dialog(group="Wind"));
  parameter Units.Ratio levelCoefficient(min=-2, max=2) = 0 "Moment coefficient of a level panel: positive presses its windward edge down"
    annotation (Dialog(group="Wind"));
  parameter Units.Ratio forceSlope(min=0.01) = 1/0.283 "Normal-force coefficient for each radian, near level" annotation (Dialog(group="Wind"));
  parameter Units.Ratio broadsideForce(min=0.01) = 1/0.505 "Normal-force coefficient at 90 deg" annotation (Dialog(group="Wind"));
  parameter Units.Length span(min=0) = 1 "Size of the panel along the axis" annotation (Dialog(group="Panel"));
  parameter Units.Area edgeArea(min=0) = 0 "Area of plates that stand on edge, along the axis" annotation (Dialog(group="Panel"));
  parameter Units.Length edgeHeight = 0 "Height of their middle above the axis" annotation (Dialog(group="Panel"));
  input Units.Density density = 1.225 "Density of the air";
  input Units.Angle lean = cant "The panel's lean now, where a second axis changes it";
  Interfaces.RealOutput torque(unit="N.m") "Torque on the panel, positive toward the west"
    annotation (Placement(transformation(extent={{100,40},{120,60}})));
  Units.Torque leanTorque "Torque about a second axis, positive toward a greater lean";
  Interfaces.RealOutput force(unit="N") "Force along the panel's normal" annotation (Placement(transformation(extent={{100,80},{120,100}})));
  Units.Pressure edgePressure "Pressure on a plate that stands on edge, positive toward the panel's west edge";
  Units.Ratio attack "Sine of the angle between the wind and the panel's plane";
protected
  constant Units.Angle spacing = 15*Constants.degree;
  parameter Units.Ratio sines[6] = {sin(i*spacing) for i in 0:5};
  parameter Units.Ratio levels[6] = {0, coefficients[1]/cos(spacing), coefficients[2]/cos(2*spacing),
    coefficients[3]/cos(3*spacing), coefficients[4]/cos(4*spacing), coefficients[5]/cos(5*spacing)};
  Units.Velocity across = sky.windWest*cos(flange.phi) - sky.windNoon*sin(flange.phi) "Wind in the panel's plane, across the axis";
  Units.Velocity outward = sky.windNoon*cos(flange.phi) + sky.windWest*sin(flange.phi) "Wind square to that and to the axis";
  Real flux(final unit="kg/(m2.s)") = density/2*sky.windSpeed;
  Units.Ratio level "The moment coefficient over the cosine of the angle of attack";
equation
  attack = (cos(lean)*outward + sin(lean)*sky.windAxial)/sky.windSpeed;
  level = sum((levels[i + 1] - levels[i])/(sines[i + 1] - sines[i])
    *(Functions.clip(attack, -sines[i + 1], sines[i + 1]) - Functions.clip(attack, -sines[i], sines[i])) for i in 1:5)
    - levelCoefficient*max(1 - abs(attack)/sines[2], 0);
  force = flux*sky.windSpeed*area*attack/((1/broadsideForce - 1/forceSlope)*abs(attack) + 1/forceSlope);
  edgePressure = Constants.plateDrag*flux*across;
  torque = flux*area*chord*cos(lean)*across*level + edgePressure*edgeArea*edgeHeight;
  leanTorque = flux*area*span*(cos(lean)*sky.windAxial - sin(lean)*outward)*level;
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
wind and the panel's plane. The centre of pressure lies upwind of the middle, so a positive
coefficient turns the panel broadside to the wind. For oblique wind, only the part of that offset which lies across the
axis counts. C<sub>M</sub> / cos &alpha; is linear in sin &alpha; between the given points and constant beyond 75&deg;.
A level panel has the moment <code>levelCoefficient</code>, which fades out by 15&deg;.</p>
<p>The force is &frac12; &rho; v&sup2; A C<sub>N</sub>, by default with Hoerner's fit for a stalled plate,
C<sub>N</sub> = 1 / (0.222 + 0.283 / sin &alpha;). Plates on edge take a drag of 1.2 from the wind across them.</p>
<p>These mean curves move the panel; <a href=\"modelica://SolarTrackers.Structures.Storm\">Storm</a> tests its strength.
<strong>The default moments are assumptions</strong>, of the size that flat plates show in steady flow. Replace them with
your own. The load is quasi-steady: aerodynamic damping, vortex shedding and galloping are not modelled.</p>
</html>"));
end WindLoad;
