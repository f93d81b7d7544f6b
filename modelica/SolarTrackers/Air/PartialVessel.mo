within SolarTrackers.Air;
partial model PartialVessel "A sealed aluminium tube of air, with a hose to a chamber in the shade"
  parameter Units.Ratio direction(min=-1, max=1) = 1 "1 if its warming turns the panel west, -1 if east" annotation (Dialog(group="Mounting"));
  parameter Units.Thickness diameter(min=0.005) = 0.1 "Inside diameter" annotation (Dialog(group="Vessel"));
  parameter Units.Length length(min=0.01) = 1.7 "Length" annotation (Dialog(group="Vessel"));
  parameter Units.Thickness wall(min=1e-5) = 0.001 "Thickness of the wall" annotation (Dialog(group="Vessel"));
  parameter Units.Pressure chargePressure(min=1e3) = 1e5 "Absolute pressure as filled, at mid-travel" annotation (Dialog(group="Air"));
  parameter Units.Temperature chargeTemperature(min=200, max=400) = 293.15 "Temperature at which it is filled" annotation (Dialog(group="Air"));
  parameter Units.Ratio held(min=0) = 1 "Air that it holds, over what it should" annotation (Dialog(group="Air"));
  parameter Units.Pressure airPressure(min=1e3) = Constants.atmosphere "Pressure of the outside air" annotation (Dialog(group="Air"));
  final parameter Units.Volume volume = Constants.pi/4*diameter^2*length "Inside volume";
  final parameter Units.Mass shellMass = Constants.aluminiumDensity*Constants.pi*diameter*(length + diameter)*wall "Mass of the tube and its ends";
  final parameter Units.HeatCapacity charge = held*chargePressure*(volume + midChamber)/chargeTemperature "p V / T of the air";
  final parameter Units.Torque bendingLimit = max(allowedStress - max(chargePressure - airPressure, 0)*diameter/(4*wall), 0)*Constants.pi/4*diameter^2*wall
    "Bending moment that the wall bears, on top of the pressure";

  Interfaces.HeatPort heatPort annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  input Units.Temperature airTemperature = 293.15 "Temperature of the chamber";
  Units.Temperature T(nominal=300, stateSelect=StateSelect.prefer) "Temperature of the tube and the air in it";
  Units.Pressure p "Absolute pressure";
  Units.Volume chamber "Volume of the air in the shade";
  Units.Caution overstressed = (p - airPressure)*diameter/(2*wall*allowedStress)
    "Warning above 1: the vessel's hoop stress passes 50 MPa. Raise vesselWall, or lower the pressure.";
  Units.Caution thinWalled = diameter/wall/150 "Warning above 1: the vessel is over 150 walls wide, too thin to join and handle. Raise vesselWall.";
protected
  parameter Units.Volume midChamber = 0 "Volume of the chamber as filled";
  constant Units.Stress allowedStress = 50e6 "For welded aluminium";
  constant Units.SpecificHeatCapacity aluminiumHeat = 900;
equation
  heatPort.T = T;
  (aluminiumHeat*shellMass + 2.5*charge)*der(T) = heatPort.Q_flow;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-90,85},{50,40}}, radius=22, fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Line(points={{-100,0},{-80,0},{-80,40}}, color={191,0,0}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>p (V / T + V<sub>chamber</sub> / T<sub>air</sub>) is constant. A part that extends this model gives one of p and
V<sub>chamber</sub>, and solves that law for the other. The work that the air does is left out of the heat balance: a whole
stroke would cool the wall by less than a tenth of a kelvin. The hose holds no air.</p>
</html>"));
end PartialVessel;
