within SolarTrackers.Parts;
model Link "An actuator, cylinder, damper, spring or rod between a fixed pin and a pin that moves"
  extends PartialPart(final partKind=6, amount=count, carrier=Carrier.both);
  parameter Units.Length movingPin[3] = {unplaced, unplaced, unplaced} "The pin at the end of its rod" annotation (Dialog(group="Position"));
  parameter Units.Thickness diameter = 0.04 "Outside diameter of its body" annotation (Dialog(group="Size"));
  parameter Units.Thickness rodDiameter = 0.02 "Diameter of its rod" annotation (Dialog(group="Size"));
  parameter Units.Length length = 0.3 "Length of its body, from the fixed pin" annotation (Dialog(group="Size"));
  parameter Units.Length shortest = 0.35 "Least distance between its pins" annotation (Dialog(group="Size"));
  parameter Units.Length longest = 0.6 "Greatest distance between its pins" annotation (Dialog(group="Size"));
  parameter Boolean tiesRows = one < 0 "Both pins turn, and the moving one is on the next row" annotation (Dialog(group="Position"));
  input Units.Length span = 0 "Distance between the pins by the model's equations; 0 if they do not follow it";
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,25},{10,-25}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Line(points={{10,0},{80,0}}, thickness=1),
      Ellipse(extent={{-98,9},{-80,-9}}),
      Ellipse(extent={{80,9},{98,-9}})}),
    Documentation(info="<html>
<p>Here <code>position</code> is the fixed pin. With the carrier <code>both</code> it is in the coordinates of the head, and
<code>movingPin</code> in those of the rack. With the carrier <code>rack</code>, the link drives a second axis, and <code>movingPin</code> is
in the coordinates of the panel. With <code>tiesRows</code>, each pin is in the coordinates of its own rack.</p>
<p>trackersim checks that a part holds each pin, that the link is long and short enough for the whole travel, and that the distance between
the pins is <code>span</code> at each angle. Bind <code>span</code> to the variable that the equations use.</p>
</html>"));
end Link;
