within SolarTrackers.Interfaces;
partial model PartialLinkage "The linkage of a tracker that a rod turns, and the angles that it reaches"
  parameter Units.Length pillarArm(min=0.02, max=10) = 0.75 "Distance from the axis down the pillar to the fixed pin"
    annotation (Dialog(group="Linkage"));
  parameter Units.Length frameArm(min=0.02, max=10) = 0.5 "Distance from the axis along the frame to the moving pin"
    annotation (Dialog(group="Linkage"));
  parameter Units.Length pillarOffset(min=-2, max=2) = 0.075 "How far the fixed pin stands out from the pillar"
    annotation (Dialog(group="Linkage"));
  parameter Units.Length frameOffset(min=-2, max=2) = 0.05 "How far the moving pin hangs under the frame"
    annotation (Dialog(group="Linkage"));
  parameter Units.Angle mountAngle(min=-Constants.pi, max=Constants.pi) = 0
    "Angle of the panel when the frame's arm is square to the pillar" annotation (Dialog(group="Linkage"));
  parameter Units.Length retractedLength(min=0.02, max=10) = 0.555 "Length from pin to pin with the rod retracted"
    annotation (Dialog(group="Linkage"));
  parameter Units.Length stroke(min=0.01, max=10) = 0.45 "Stroke of the rod, which extends toward a greater angle"
    annotation (Dialog(group="Linkage"));

  Mechanics.TriangleLinkage linkage(
    final pillar=pillar,
    final frame=frame,
    final shortest=retractedLength,
    final longest=retractedLength + stroke,
    final foldedAngle=mountAngle + folded) annotation (Placement(transformation(extent={{100,-50},{120,-30}})));
protected
  parameter Units.Length pillar = sqrt(pillarArm^2 + pillarOffset^2);
  parameter Units.Length frame = sqrt(frameArm^2 + frameOffset^2);
  parameter Units.Angle folded = atan2(pillarOffset, pillarArm) + atan2(frameOffset, frameArm) - Constants.pi/2;
  parameter Units.Angle retractedAngle = folded + Functions.triangleAngle(pillar, frame, retractedLength) "Less mountAngle";
  parameter Units.Angle extendedAngle = max(folded + Functions.triangleAngle(pillar, frame, retractedLength + stroke),
    retractedAngle + 1e-6) "Less mountAngle; leaves some travel even where the linkage refuses the design";
  parameter Units.Length meanLever = stroke/(extendedAngle - retractedAngle);
  annotation (Diagram(coordinateSystem(extent={{-140,-120},{200,120}})), Documentation(info="<html>
<p>The offset triangle of Ngo, Vo and Nguyen (2018), with their dimensions. A tracker extends this beside its base, and
sets its limits to mountAngle + retractedAngle and mountAngle + extendedAngle.</p>
</html>"));
end PartialLinkage;
