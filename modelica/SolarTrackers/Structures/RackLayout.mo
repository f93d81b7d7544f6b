within SolarTrackers.Structures;
model RackLayout "The size and mass of the modules on one axis"
  parameter Units.Length moduleWidth(min=0) = 1 "Size of one module across the axis";
  parameter Units.Length moduleLength(min=0) = 1.6 "Size of one module along the axis";
  parameter Units.Mass moduleMass(min=0) = 20 "Mass of one module with its frame";
  parameter Integer acrossCount(min=1) = 1 "Number of modules across the axis";
  parameter Integer alongCount(min=1) = 1 "Number of modules along the axis";
  final parameter Units.Ratio modules = acrossCount*alongCount "Number of modules on the rack";
  final parameter Units.Length width = acrossCount*moduleWidth + (acrossCount - 1)*gap "Size of the rack across the axis";
  final parameter Units.Length length = alongCount*moduleLength + (alongCount - 1)*gap "Size of the rack along the axis";
  final parameter Units.Length pitch[2] = {moduleWidth + gap, moduleLength + gap} "Distances between the modules' centres";
  final parameter Units.Mass mass = modules*moduleMass "Mass of the modules on the rack";
  final parameter Units.Inertia acrossInertia = mass*(acrossCount^2 - 1)*(moduleWidth + gap)^2/12
    "Inertia of the modules' centres, by their spread across the axis";
  final parameter Units.Inertia alongInertia = mass*(alongCount^2 - 1)*(moduleLength + gap)^2/12 "The same, by their spread along it";
protected
  constant Units.Length gap = 0.02 "Between neighbouring modules, for their clamps";
  annotation (
    Icon(graphics={
      Rectangle(extent={{-60,80},{60,-80}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Line(points={{0,100},{0,-100}}, color={128,128,128}, thickness=1),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The modules lie in a rectangular grid, 20 mm apart. The wind meets the whole rectangle, and the gaps collect no light.</p>
</html>"));
end RackLayout;
