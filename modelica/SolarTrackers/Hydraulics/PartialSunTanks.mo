within SolarTrackers.Hydraulics;
partial model PartialSunTanks "Black gas-over-oil tanks, each at the focus of a mirror"
  extends PartialGasCharge;
  parameter Integer tankCount(min=1, max=20) = 1 "Number of tanks, each with its mirror" annotation (Dialog(group="Tanks"));
  parameter Units.Volume tankVolume(min=1e-4, max=1, displayUnit="l") = 0.01124 "Volume of each tank"
    annotation (Dialog(group="Tanks"));
  parameter Units.Ratio oilShare(min=0.01, max=0.8) = 0.1 "Share of a tank that is oil, as filled" annotation (Dialog(group="Tanks"));
  parameter Units.Thickness tankDiameter(min=0.02, max=1) = 0.1 "Diameter of a tank" annotation (Dialog(group="Tanks"));
  parameter Units.Thickness tankWall(min=1e-4, max=0.05) = 0.002 "Thickness of its steel wall" annotation (Dialog(group="Tanks"));
  parameter Units.Length mirrorWidth(min=0, max=3) = 0.6 "Width of the parabolic mirror behind each tank"
    annotation (Dialog(group="Sunlight"));
  parameter Units.Angle mirrorCant(min=0, max=Constants.pi/2) = 0.7853981633974483 /* 45 deg */
    "Lean of the mirrors toward the axis's raised end" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio reflectance(min=0, max=1) = 0.6 "Reflectance of the mirror" annotation (Dialog(tab="Materials", group="Mirrors and paint"));
  parameter Units.Ratio absorptance(min=0, max=1) = 0.95 "Absorptance of a tank's black paint" annotation (Dialog(tab="Materials", group="Mirrors and paint"));
  parameter Units.Ratio emissivity(min=0, max=1) = 0.9 "Emissivity of that paint" annotation (Dialog(tab="Materials", group="Mirrors and paint"));
  parameter Units.Ratio shelter(min=0, max=1) = 0 "Share of the wind that a screen keeps off the tanks"
    annotation (Dialog(group="Sunlight"));
  final parameter Units.Area mirrorArea = arc*tankCount*mirrorWidth*tanks.length "Area of the sheet of all mirrors";

  Environment.Concentrator mirrors(
    final length=tanks.length,
    final cant=mirrorCant,
    final aperture=mirrorWidth,
    final diameter=tankDiameter,
    final reflectance=reflectance) annotation (Placement(transformation(extent={{-40,30},{-20,50}})));
  Thermal.Surface paint(
    final absorbingArea=sunlitShare*tanks.outline,
    final area=tanks.area,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=shelter) annotation (Placement(transformation(extent={{-40,-30},{-20,-10}})));
  GasTank tanks(
    final count=tankCount,
    final tankVolume=tankVolume,
    final oilShare=oilShare,
    final diameter=tankDiameter,
    final wall=tankWall,
    final chargePressure=chargePressure,
    final chargeTemperature=chargeTemperature,
    final gasLoss=1 - (1 - gasLoss)*(1 - leakedGas),
    final fluid=fluid,
    final liquidVolume=liquidVolume,
    final vapour=vapour,
    final boilingPoint=boilingPoint,
    final latentHeat=latentHeat) annotation (Placement(transformation(extent={{-10,-30},{10,-10}})));
protected
  parameter Units.Ratio leakedGas = 0 "Share of the rest that has leaked since the last service";
  parameter Units.Ratio sunlitShare = 1 "Share of the tanks' length that their supports do not shade";
  constant Units.Ratio arc = 1.148 "Length over width of a parabola whose rim is level with its focus";
equation
  connect(mirrors.irradiance, paint.irradiance) annotation (Line(points={{-30,29},{-30,-9}}, color={0,0,127}));
  connect(paint.port, tanks.heatPort) annotation (Line(points={{-20,-20},{-10,-20}}, color={191,0,0}));
  annotation (Documentation(info="<html>
<p>A system that extends this model gives <code>tanks.T</code> its first value.
It connects the sky to <code>mirrors</code> and <code>paint</code>, an axis to <code>mirrors</code>, and a circuit to
<code>tanks.port</code>.</p>
</html>"));
end PartialSunTanks;
