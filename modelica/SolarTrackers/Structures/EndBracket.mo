within SolarTrackers.Structures;
model EndBracket "A stub in the low end of the shaft, and a bracket from the head that holds a drive there"
  parameter Units.Length shaftEnd = -0.8 "The y of the shaft's low end" annotation (Dialog(group="Position"));
  parameter Units.Length bearingStation = -0.4 "The y of the lowest bearing" annotation (Dialog(group="Position"));
  parameter Units.Length headDrop(min=0) = 0.15 "From the axis down to the centre line of the head" annotation (Dialog(group="Position"));
  parameter Units.Length stubEnd = -0.85 "The y of the stub's tip" annotation (Dialog(group="Position"));
  parameter Units.Length face = -0.86 "The y of the upright's face, to which the drive is fixed" annotation (Dialog(group="Position"));
  parameter Units.Length top = 0.03 "Height of the drive's top above the axis" annotation (Dialog(group="Position"));
  parameter Units.Length bottom = -0.03 "Height of its bottom" annotation (Dialog(group="Position"));
  parameter Units.Thickness stubDiameter(min=0) = 0.015 "Diameter of the stub" annotation (Dialog(group="Loads"));
  parameter Units.Torque torque(min=0) = 20 "Greatest torque of the drive" annotation (Dialog(group="Loads"));
  parameter Units.Mass carried(min=0) = 5 "Mass of the drive" annotation (Dialog(group="Loads"));

  Parts.Tube stubPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final diameter=stubDiameter, final wall=stubDiameter/2,
    final length=shaftEnd - stubEnd + 2*stubDiameter, final position={0, (shaftEnd + stubEnd)/2 + stubDiameter, 0})
    "stub, in a plug in the shaft's low end";
  Parts.Strut armPart(
    final carrier=Parts.Carrier.head, final moment=stiffening*sqrt(torque^2 + (Constants.g*carried*(bearingStation - face))^2),
    final origin={0, bearingStation, -headDrop}, final finish={0, face - uprightPart.width, foot}) "arm from the head to the drive";
  Parts.Strut uprightPart(
    final carrier=Parts.Carrier.head, final moment=stiffening*torque,
    final origin={0, face - uprightPart.width/2, foot}, final finish={0, face - uprightPart.width/2, top}) "upright that holds the drive";
protected
  constant Units.Ratio stiffening = 3;
  parameter Units.Length foot = min(-headDrop, bottom - armPart.width);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-10,55},{95,25}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-55,46},{-10,34}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{95,-60},{-75,-60},{-75,70}}, thickness=2),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>A pinion or a drum that is smaller than the shaft sits on the stub. The arm runs under the shaft, where the rack does not reach, and the
upright stands beyond the rack's end. Both are sized for three times their load, so that they bend little.</p>
</html>"));
end EndBracket;
