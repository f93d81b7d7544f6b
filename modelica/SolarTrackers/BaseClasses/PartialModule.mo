within SolarTrackers.BaseClasses;
partial model PartialModule "The size, mass and efficiency of one module"
  parameter Units.Length panelWidth(min=0.01, max=30) = 1 "Size of one module across the axis"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Units.Length panelLength(min=0.01, max=300) = 1.6 "Size of one module along the axis"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Units.Thickness moduleFrameDepth(min=0.001, max=0.5) = 0.035 "Thickness of one module with its frame"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Units.Ratio efficiency(min=0.001, max=1) = 0.2 "Module efficiency at 1000 W/m2 and 25 degC"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Real temperatureCoefficient(final unit="1/K", min=-0.01, max=0) = -0.0037
    "Relative change of module power with cell temperature" annotation (Dialog(tab="Panel", group="Modules"));
  parameter Units.Ratio cellCooling(min=0.1, max=5) = 1 "Heat loss of the cells over that in an open rack; above 1 by fins, which weigh"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Units.Mass panelMass(min=0.01) = 20 "Mass of one module with its frame" annotation (Dialog(tab="Panel", group="Mass and balance"));
  parameter Units.Inertia inertia(min=1e-4) = 2 "Inertia of one module with its frame, about its centre of mass; at least a plate's"
    annotation (Dialog(tab="Panel", group="Mass and balance"));
  annotation (Documentation(info="<html>
<p>These are the figures of a module's data sheet. For the size and mass of all that one axis carries, use <code>rackLayout</code> in
<a href=\"modelica://SolarTrackers.BaseClasses.PartialRack\">PartialRack</a>. The motion does not depend on <code>efficiency</code> and
<code>temperatureCoefficient</code>: trackersim reads them to work out the energy.</p>
</html>"));
end PartialModule;
