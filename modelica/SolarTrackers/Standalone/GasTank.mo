within SolarTrackers.Standalone;
model GasTank "One gas-over-oil tank behind its mirror, in sun and wind: flow in, pressure out"
  extends Interfaces.PartialOutdoor(axisTilt=90*Constants.degree);
  extends Hydraulics.PartialSunTanks(tanks(final count=1), mirrors(final cant=mirrorCant));
  parameter Units.Angle mirrorCant(min=0, max=Constants.pi/2) = 45*Constants.degree
    "Lean of the mirror toward the axis's raised end" annotation (Dialog(group="Sunlight"));
  Interfaces.RealInput angle(unit="rad", displayUnit="deg", start=0) "Angle of the axis that carries the mirror"
    annotation (Placement(transformation(extent={{-116,132},{-100,148}})));
  Interfaces.RealInput inflow(unit="m3/s", start=0) "Oil that flows into the tank"
    annotation (Placement(transformation(extent={{-116,-148},{-100,-132}})));
  Interfaces.RealOutput pressure(unit="Pa", displayUnit="bar") = tanks.port.p "Oil pressure, above the atmosphere's"
    annotation (Placement(transformation(extent={{100,32},{116,48}})));
  Interfaces.RealOutput temperature(unit="K", displayUnit="degC") = tanks.T "Temperature of the tank"
    annotation (Placement(transformation(extent={{100,-8},{116,8}})));
  Interfaces.RealOutput oil(unit="m3", displayUnit="l") = tanks.oil "Oil in the tank"
    annotation (Placement(transformation(extent={{100,-48},{116,-32}})));
  Mechanics.HeldAxis axis annotation (Placement(transformation(extent={{-40,130},{-20,150}})));
  Hydraulics.FlowSource source annotation (Placement(transformation(extent={{-40,-150},{-20,-130}})));
initial equation
  tanks.T = airTemperature;
equation
  connect(site.sky, mirrors.sky);
  connect(site.sky, paint.sky);
  connect(angle, axis.angle);
  connect(axis.flange, mirrors.flange);
  connect(inflow, source.q);
  connect(source.port, tanks.port);
  annotation (Diagram(coordinateSystem(extent={{-100,-160},{100,160}})), Documentation(info="<html>
<p>With no flow it is a sealed tank, whose absolute pressure goes as its temperature. It starts at the air's.</p>
</html>"));
end GasTank;
