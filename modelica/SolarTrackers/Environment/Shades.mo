within SolarTrackers.Environment;
model Shades "Two shades that let the sun reach the absorber on the far side of the axis"
  extends Interfaces.PartialOnAxis;
  parameter Units.Ratio reflectorGain(min=0) = 0 "Extra beam that a shade's bright inside throws on its absorber, as a fraction"
    annotation (Dialog(group="Shades"));
  parameter Units.Ratio leakage(min=0, max=1) = 0 "Fraction of the beam that passes the near shade"
    annotation (Dialog(group="Shades"));
  Interfaces.RealOutput east(unit="W/m2") "Irradiance on the east absorber"
    annotation (Placement(transformation(origin={-50,-110}, extent={{-10,-10},{10,10}}, rotation=-90)));
  Interfaces.RealOutput west(unit="W/m2") "Irradiance on the west absorber"
    annotation (Placement(transformation(origin={50,-110}, extent={{-10,-10},{10,10}}, rotation=-90)));
  Units.Irradiance sideways "Beam across the panel, positive when the sun is west of its normal";
equation
  sideways = sky.dni*(sky.sunWest*cos(flange.phi) - sky.sunNoon*sin(flange.phi));
  east = (1 + reflectorGain)*max(sideways, 0) + leakage*max(-sideways, 0) + sky.dhi/2;
  west = (1 + reflectorGain)*max(-sideways, 0) + leakage*max(sideways, 0) + sky.dhi/2;
  flange.tau = 0;
  annotation (
    Icon(graphics={
      Ellipse(extent={{30,95},{70,55}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Line(points={{30,58},{-44,-20}}, color={230,140,0}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-75,-70},{-75,25},{-55,25}}, thickness=1),
      Line(points={{75,-70},{75,25},{55,25}}, thickness=1),
      Line(points={{-75,-70},{75,-70}}, color={30,70,150}, thickness=1),
      Line(points={{-50,0},{-50,-100}}, color={191,0,0}),
      Line(points={{50,0},{50,-100}}, color={0,0,127}),
      Line(points={{75,0},{100,0}})}),
    Documentation(info="<html>
<p>Two flat absorbers stand on edge, one each side of the axis, facing it. A shade covers the outer face of each.
The one farther from the sun receives DNI &middot; sin(error), as in Eastwood (2003), raised by the reflector; the
nearer one receives only what leaks. Each sees half the diffuse sky. The panel is taken not to shade them.</p>
</html>"));
end Shades;
