within SolarTrackers;
package Constants "Constants of nature, and the widths over which sharp laws are rounded"
  extends SolarTrackers.Icons.Package;

  constant Real pi=3.141592653589793;
  constant Units.Angle degree=pi/180 "One degree";
  constant Real g(final unit="m/s2")=9.80665 "Standard gravity";
  constant Real sigma(final unit="W/(m2.K4)")=5.670374419e-8 "Stefan-Boltzmann constant";
  constant Real R(final unit="J/(mol.K)")=8.314462618 "Molar gas constant";
  constant Units.Pressure atmosphere=101325 "Standard atmospheric pressure";
  constant Units.Length windHeight=10 "Height at which the wind inputs are given";
  constant Real airConstant(final unit="J/(kg.K)")=287.05 "Specific gas constant of dry air";
  constant Units.Ratio plateDrag=1.2 "Drag coefficient of a plate that stands square to the wind";
  constant Units.Velocity never=1000 "A wind that never comes";
  constant Units.Velocity unitGust=1 "The gust for which design loads are stated";
  constant Units.Pressure unitSnow=1 "The snow for which they are stated";
  constant Units.Density steelDensity=7850 "Density of steel";
  constant Units.Density aluminiumDensity=2700 "Density of aluminium";
  constant Units.Stress allowedStress=165e6 "Stress allowed in a bracket: the yield stress of mild steel over 1.5";
  constant Units.Stress steelShearModulus=80e9 "Shear modulus of steel";

  constant Units.Time stickTime=1 "Time in which sticking friction takes away the last of a speed";
  constant Units.AngularVelocity creepSpeed=3e-6 "Speed at which pivot friction has 71 % of its full value";
  constant Units.AngularVelocity reboundSpeed=1e-3 "Greatest speed at which an end stop throws the panel back";
  constant Units.Time dampingTime=0.05 "Damping over stiffness, in the elastic part of a drive";
  constant Units.Velocity calm=0.01 "Wind speed below which the wind's direction fades out";
  annotation (
    Icon(graphics={Text(extent={{-80,60},{80,-60}}, textString="pi", textColor={108,88,49})}),
    Documentation(info="<html>
<p>The library raises no events, so each law that switches does so over a narrow band. The bands stand here.</p>
</html>"));
end Constants;
