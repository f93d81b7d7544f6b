within SolarTrackers.Thermal;
model WaxCarriage "The pinion of two wax cylinders, and the carriage on which both slide back as the air warms"
  parameter Units.Thickness radius(min=0.001) = 0.012 "Pitch radius of the pinion" annotation (Dialog(group="Pinion"));
  parameter Units.Thickness toothModule(min=0) = 0.0015 "Module of the teeth" annotation (Dialog(group="Pinion"));
  parameter Units.Thickness faceWidth(min=0) = 0.018 "Width of the teeth" annotation (Dialog(group="Pinion"));
  parameter Units.Thickness rackHeight(min=0) = 0.009 "From the pitch line to the back of a toothed rack" annotation (Dialog(group="Pinion"));
  parameter Units.Force force(min=0) = 800 "Greatest force of each spring" annotation (Dialog(group="Carriage"));
  parameter Units.Length travel(min=0) = 0.2 "Travel of the carriage" annotation (Dialog(group="Carriage"));
  parameter Units.Length barrelEnd = -0.3 "The x of the barrels' closed ends" annotation (Dialog(group="Carriage"));
  parameter Units.Length springEnd = 0.6 "The x of the springs' far ends" annotation (Dialog(group="Carriage"));
  parameter Units.Length halfHeight(min=0) = 0.05 "How far springs and barrels reach above and below the axis" annotation (Dialog(group="Carriage"));
  parameter Units.Length shaftEnd = -0.8 "The y of the shaft's low end" annotation (Dialog(group="Carriage"));
  final parameter Units.Length station = shaftEnd - halfWidth - 0.015 "The y of the pinion";
  final parameter Units.Length face = station - halfWidth - 0.005 "The y of the face to which the guides are fixed";
  final parameter Units.Length top = radius + 2*rackHeight "Height of the upper guide's top";
  final parameter Units.Length bottom = -drop - beamPart.width/2 - rollerHeight "Height of the roller guide's bottom";
  final parameter Units.Thickness stubDiameter = 0.001*ceil(1.25*radius/0.001 - 1e-6) "Bore of the pinion";
  final parameter Units.Mass fixedMass = beamPart.mass + barrelPostPart.mass + springPostPart.mass + upperGuidePart.mass + lowerGuidePart.mass
    + rollersPart.mass "Mass of carriage and guides";

  Parts.Bought pinionPart(
    final item=Parts.Item.gear, final carrier=Parts.Carrier.rack,
    final mass=Constants.steelDensity*Constants.pi*(radius^2 - stubDiameter^2/4)*faceWidth, final amount(unit="kg")=pinionPart.mass,
    final diameter=2*radius, final length=faceWidth, final position={0, station, 0})
    "pinion: 16 teeth of module {toothModule}, 20 deg, hardened, keyed to a stub of {stubDiameter}";
  Parts.Plate upperGuidePart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.head, final width=2*radius, final thickness=rackHeight, final length=guideLength,
    final position={0, face + guideLength/2, top - rackHeight/2}) "guide behind the upper toothed rack, faced with PTFE";
  Parts.Plate lowerGuidePart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.head, final width=2*radius, final thickness=rackHeight, final length=guideLength,
    final position={0, face + guideLength/2, rackHeight/2 - top}) "guide behind the lower toothed rack, faced with PTFE";
  Parts.Strut beamPart(
    final carrier=Parts.Carrier.head, final moment=2*force*(reach + 0.02),
    final origin={barrelEnd - barrelPostPart.width, station, -drop}, final finish={springEnd + springPostPart.width, station, -drop})
    "beam of the carriage";
  Parts.Strut barrelPostPart(
    final carrier=Parts.Carrier.head, final moment=beamPart.moment,
    final origin={barrelEnd - barrelPostPart.width/2, station, -drop}, final finish={barrelEnd - barrelPostPart.width/2, station, halfHeight})
    "end of the carriage that holds the cylinders";
  Parts.Strut springPostPart(
    final carrier=Parts.Carrier.head, final moment=beamPart.moment,
    final origin={springEnd + springPostPart.width/2, station, -drop}, final finish={springEnd + springPostPart.width/2, station, halfHeight})
    "end of the carriage that holds the springs";
  Parts.Bought rollersPart(
    final item=Parts.Item.bearing, final carrier=Parts.Carrier.head, final mass=rollerMass*beamPart.width^2, final amount(unit="kg")=rollersPart.mass,
    final width=2*(station - face), final thickness=rollerHeight, final length=6*beamPart.width,
    final position={0, station, bottom + rollerHeight/2}, final direction={1, 0, 0})
    "roller guide of the carriage: sealed rollers above and below its beam, for a travel of {travel}";
protected
  constant Real rollerMass(final unit="kg/m2") = 1000 "Mass of the roller guide over the square of the beam's side";
  parameter Units.Length reach = max(halfHeight, top);
  parameter Units.Length drop = reach + beamPart.width + 0.005 "From the axis down to the beam";
  parameter Units.Length halfWidth = max(max(halfHeight, faceWidth), beamPart.width)/2;
  parameter Units.Length guideLength = station + faceWidth/2 - face;
  parameter Units.Length rollerHeight = beamPart.width;
  annotation (
    Icon(graphics={
      Line(points={{-90,50},{-90,-60},{90,-60},{90,50}}, thickness=2),
      Rectangle(extent={{-90,40},{40,25}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,-25},{40,-40}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-25,25},{25,-25}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>This class holds parts, and no equations. The pinion turns with the shaft. One toothed rack lies above it and one below, and both
<a href=\"modelica://SolarTrackers.Thermal.WaxCylinder\">cylinders</a> push them toward the west. Equal strokes cannot turn the pinion, so
they push the carriage east. A difference of the strokes turns it.</p>
<p>The two forces on the pinion are a pure torque. Its stub is 1.25 times its pitch radius thick, and so bears more than its teeth do.
The carriage's friction acts on both toothed racks alike, and gives no torque. It is drawn with the wax solid.</p>
</html>"));
end WaxCarriage;
