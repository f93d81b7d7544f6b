within SolarTrackers.Mechanics;
partial model PartialBody "Mass, balance and flange of a body on an axis"
  parameter Units.Angle axisTilt(min=0, max=Constants.pi/2) = 0 "Tilt of the axis from the horizontal"
    annotation (Dialog(group="Body"));
  parameter Units.Mass mass(min=0) = 10 "Mass" annotation (Dialog(group="Body"));
  parameter Units.Inertia inertia(min=1e-6) = 1 "Inertia about the centre of mass" annotation (Dialog(group="Body"));
  parameter Units.Length massOffset = 0 "Height of the centre of mass above the axis, at angle zero"
    annotation (Dialog(group="Body"));
  parameter Units.Mass counterweightMass(min=0) = 0 "Mass that hangs below the axis" annotation (Dialog(group="Body"));
  parameter Units.Length counterweightArm(min=0) = 0.2 "Distance from the axis down to the counterweight"
    annotation (Dialog(group="Body"));
  parameter Units.Mass fittedMass(min=0) = 0 "Mass of further parts that turn with it" annotation (Dialog(group="Fittings"));
  parameter Real fittedMoment(final unit="kg.m", min=-1e9) = 0 "That mass times its height above the axis"
    annotation (Dialog(group="Fittings"));
  parameter Units.Inertia fittedInertia(min=0) = 0 "Its inertia about the axis" annotation (Dialog(group="Fittings"));
  parameter Units.Length sideOffset = 0 "Distance of the whole centre of mass west of the axis, at angle zero"
    annotation (Dialog(group="Body"));
  parameter Units.Angle startAngle = 0 "Angle at the start" annotation (Dialog(group="Start"));
  final parameter Units.Mass totalMass = mass + counterweightMass + fittedMass "All that turns";
  final parameter Real topHeaviness(final unit="kg.m") = mass*massOffset - counterweightMass*counterweightArm + fittedMoment
    "That mass times the height of its centre above the axis";
  final parameter Units.Inertia totalInertia = inertia + mass*massOffset^2 + counterweightMass*counterweightArm^2 + fittedInertia
    + totalMass*sideOffset^2 "Its inertia about the axis";
  input Units.Angle tilt = axisTilt "Tilt of the axis now, where it changes";
  input Units.Torque loadFriction = 0 "Dry friction that follows the load";
  Interfaces.Flange flange "The axis" annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{0,0}}),
      Line(points={{0,0},{32,-56}}),
      Polygon(points={{-82,-42},{78,50},{70,64},{-90,-28},{-82,-42}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-10,10},{10,-10}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{20,-46},{52,-78}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>What the bare body and the complete panel have in common.</p>
</html>"));
end PartialBody;
