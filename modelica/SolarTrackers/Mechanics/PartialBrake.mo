within SolarTrackers.Mechanics;
partial model PartialBrake "A part between an axis and the ground"
  Interfaces.Flange flange "The axis" annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Units.AngularVelocity w = der(flange.phi) "Speed of the axis";
  annotation (
    Icon(graphics={
      Line(points={{-100,0},{-50,0}}),
      Line(points={{-60,-80},{60,-80}}),
      Line(points={{-40,-80},{-55,-95}}),
      Line(points={{0,-80},{-15,-95}}),
      Line(points={{40,-80},{25,-95}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Gives the axis's speed to parts that resist its motion.</p>
</html>"));
end PartialBrake;
