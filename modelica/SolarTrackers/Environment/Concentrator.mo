within SolarTrackers.Environment;
model Concentrator "A parabolic trough that turns with the panel and lights a tube at its focus"
  extends Interfaces.PartialOnAxis;
  parameter Units.Angle cant(min=0, max=Constants.pi/2) = 0 "Lean of the panel's normal toward the axis's raised end";
  parameter Units.Length aperture(min=0) = 0.5 "Width of the mirror";
  parameter Units.Length diameter(min=0) = 0.12 "Diameter of the tube";
  parameter Units.Ratio reflectance(min=0, max=1) = 0.6 "Share of the beam that the mirror sends where it should";
  parameter Units.Length length(min=0.001) = 1e6 "Length of mirror and tube";
  Interfaces.RealOutput irradiance(unit="W/m2") "Sunlight on the tube, over its diameter times its length"
    annotation (Placement(transformation(origin={0,-110}, extent={{-10,-10},{10,10}}, rotation=-90)));
  Units.Ratio facing "Unit vector to the sun: part along the panel's normal";
  Units.Ratio sideways "Unit vector to the sun: part across the trough";
  Units.Ratio intercept "Share of the reflected beam that meets the tube";
protected
  constant Units.Ratio edge = 0.1 "Value of facing below which the mirror begins to shade the tube";
  parameter Units.Ratio acceptance = diameter/max(aperture, diameter) "Sine of the greatest error that loses no light";
  Units.Ratio square "Part of the beam that is square to the tube";
  Units.Ratio along = sqrt(max(1 - square^2, 1e-12)) "Part of the beam that runs along it";
equation
  facing = cos(cant)*(sky.sunNoon*cos(flange.phi) + sky.sunWest*sin(flange.phi)) + sin(cant)*sky.sunAxial;
  sideways = sky.sunWest*cos(flange.phi) - sky.sunNoon*sin(flange.phi);
  square = sqrt(facing^2 + sideways^2 + 1e-12);
  intercept = (1 - Functions.softStep(abs(sideways)/square - acceptance, acceptance))*max(1 - aperture/(3*length)*along/square, 0);
  irradiance = sky.dni*(square*Functions.softStep(facing, edge) + reflectance*intercept*(1/acceptance - 1)*max(facing, 0))
    + Constants.pi/2*sky.dhi;
  flange.tau = 0;
  annotation (
    Icon(graphics={
      Line(points={{-85,20},{-45,-70},{45,-70},{85,20}}, thickness=1, smooth=Smooth.Bezier),
      Ellipse(extent={{-16,16},{16,-16}}, fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Line(points={{-60,95},{-60,-32},{-16,-8}}, color={230,140,0}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{60,95},{60,-32},{16,-8}}, color={230,140,0}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{0,-70},{0,-100}}, color={0,0,127})}),
    Documentation(info="<html>
<p>The trough faces as the panel does, and runs up its slope, so only an error in the axis's angle spoils the focus. Its
rim is level with the focus, so the mirror is from W / 4 to W / 2 away from it. All reflected light then meets a tube of
diameter D while the sine of the sideways error is below D / W, and none beyond 2 D / W; a cubic joins the two. Light that
slants along the trough by &theta;<sub>tube</sub> travels W / 3 on average, so the share W tan &theta;<sub>tube</sub> / 3 L of it
passes the tube's end.</p>
<p>G = DNI (cos &theta;<sub>tube</sub> + reflectance &middot; intercept &middot; (W / D &minus; 1) cos &theta;) + &pi; / 2 DHI.
The outer half of the tube takes diffuse light. The tracker accounts for the mirror's weight and wind.</p>
</html>"));
end Concentrator;
