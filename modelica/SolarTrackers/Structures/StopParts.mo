within SolarTrackers.Structures;
model StopParts "A lever across the shaft, and the two buffers on the head that it lands on"
  parameter Units.Ratio axes(min=0) = 1 "Number of axes that have stops" annotation (Dialog(group="Layout"));
  parameter Units.Torque rating(min=0) = 800 "Torque that each stop is built for" annotation (Dialog(group="Layout"));
  parameter Units.Angle minAngle = -1 "Angle of the east stop" annotation (Dialog(group="Layout"));
  parameter Units.Angle maxAngle = 1 "Angle of the west stop" annotation (Dialog(group="Layout"));
  parameter Units.Length station = 0.2 "The y of the lever" annotation (Dialog(group="Layout"));
  parameter Units.Length headDrop(min=0) = 0.15 "From the axis down to the centre line of the head" annotation (Dialog(group="Layout"));
  parameter Units.Thickness headDiameter(min=0) = 0.089 "Diameter of the head" annotation (Dialog(group="Layout"));
  constant Boolean isSecond = false "It serves a second axis: the rack stands in for the head, and the panel for the rack";
  final parameter Units.Length arm = max(0.15, headDrop*max(abs(sin(minAngle)), abs(sin(maxAngle))) + headDiameter/2 + bufferDiameter)
    "From the axis to the middle of a buffer, along the lever";
  final parameter Units.Force force = rating/arm "Force on a buffer";
  final parameter Units.Mass steelMass = leverPart.mass + eastLugPart.mass + westLugPart.mass "Mass of levers and lugs";

  Parts.Strut leverPart(
    final carrier=turning, final count=axes, final moment=rating,
    final origin=Functions.aboutAxis(-arm - bufferDiameter/2, station, 0, isSecond), final finish=Functions.aboutAxis(arm + bufferDiameter/2, station, 0, isSecond)) "stop lever";
  Parts.Strut eastLugPart(
    final carrier=still, final count=axes, final moment=force*abs(arm + headDrop*sin(minAngle)),
    final origin=Functions.aboutAxis(0, station, -headDrop, isSecond),
    final finish=Functions.aboutAxis(-arm*cos(minAngle) - back*sin(minAngle), station, arm*sin(minAngle) - back*cos(minAngle), isSecond)) "lug of the first stop";
  Parts.Strut westLugPart(
    final carrier=still, final count=axes, final moment=force*abs(arm - headDrop*sin(maxAngle)),
    final origin=Functions.aboutAxis(0, station, -headDrop, isSecond),
    final finish=Functions.aboutAxis(arm*cos(maxAngle) - back*sin(maxAngle), station, -arm*sin(maxAngle) - back*cos(maxAngle), isSecond)) "lug of the second stop";
  Parts.Bought eastBufferPart(
    final item=Parts.Item.stop, final carrier=still, final count=axes, final amount(unit="N.m")=axes*rating,
    final diameter=bufferDiameter, final length=bufferHeight, final direction=Functions.aboutAxis(sin(minAngle), 0, cos(minAngle), isSecond),
    final position=Functions.aboutAxis(-arm*cos(minAngle) - middle*sin(minAngle), station, arm*sin(minAngle) - middle*cos(minAngle), isSecond))
    "buffer of the first stop: rubber, for {force}";
  Parts.Bought westBufferPart(
    final item=Parts.Item.stop, final carrier=still, final count=axes, final amount(unit="N.m")=axes*rating,
    final diameter=bufferDiameter, final length=bufferHeight, final direction=Functions.aboutAxis(sin(maxAngle), 0, cos(maxAngle), isSecond),
    final position=Functions.aboutAxis(arm*cos(maxAngle) - middle*sin(maxAngle), station, -arm*sin(maxAngle) - middle*cos(maxAngle), isSecond))
    "buffer of the second stop: rubber, for {force}";
  Parts.SetupStep stopping(final applies=axes)
    "Set the buffers so that the stop lever touches them at {minAngle} and at {maxAngle}, {arm} from the axis.";
protected
  constant Parts.Carrier still = if isSecond then Parts.Carrier.rack else Parts.Carrier.head;
  constant Parts.Carrier turning = if isSecond then Parts.Carrier.panel else Parts.Carrier.rack;
  parameter Units.Thickness bufferDiameter = leverPart.width;
  parameter Units.Thickness bufferHeight = 0.6*leverPart.width + 0.01;
  parameter Units.Length middle = (leverPart.width + bufferHeight)/2 "From the lever's centre line to the middle of a buffer that it touches";
  parameter Units.Length back = leverPart.width/2 + bufferHeight "The same, to the back of the buffer";
  annotation (
    Icon(graphics={
      Line(points={{-80,50},{80,-30}}, thickness=1),
      Ellipse(extent={{-12,22},{12,-2}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{50,-30},{76,-60}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-76,-30},{-50,-60}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The lever carries the rated torque, and each lug the buffer's force as a cantilever from the head.
<a href=\"modelica://SolarTrackers.Structures.Stops\">Stops</a> works out the load that they meet.</p>
</html>"));
end StopParts;
