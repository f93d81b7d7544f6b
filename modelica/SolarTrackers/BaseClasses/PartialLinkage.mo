within SolarTrackers.BaseClasses;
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

  final parameter Units.Mass armMass = linkageArmPart.mass "Mass of the linkage's arm";
  final parameter Units.Thickness linkagePinSize = 0.002*max(ceil((32*greatestForce*pinReach/(Constants.pi*armStress))^(1/3)/0.002), 4)
    "Diameter of the pins, of which the fixed one is a cantilever";
  final parameter Design.SearchRange strokeSearch = {0.1, 0.05*ceil((0.1 + 0.4*turnedWidth)/0.05), 0.05};
  final parameter Design.SearchRange retractedLengthSearch = {stroke + 0.15, stroke + 0.15, 0.001};
  final parameter Design.SearchRange frameArmSearch = {stroke/1.6, stroke/1.6, 0.001};
  final parameter Design.SearchRange pillarArmSearch = {evenPillar, evenPillar, 0.001};
  final parameter Design.SearchRange pillarOffsetSearch = {0, 0, 0.001};
  final parameter Design.SearchRange frameOffsetSearch = {0, 0, 0.001};
  final parameter Design.Tolerance frameArmTolerance = 0.001;
  final parameter Design.Tolerance pillarArmTolerance = 0.002;

  Parts.Strut linkageArmPart(
    final carrier=Parts.Carrier.rack, final count=1, final moment=greatestForce*frame,
    final origin={0, linkageStation, 0}, final finish=movingPinPlace) "arm of the linkage: on the shaft, forked at the moving pin";
  Parts.Strut fixedPinStrutPart(
    final carrier=Parts.Carrier.head, final count=1, final moment=greatestForce*min(pillar, frame),
    final origin=headEnd, final finish={fixedPinPlace[1], linkageStation - pinReach - fixedPinStrutPart.width/2, fixedPinPlace[3]}) "bracket from the head to the fixed pin";
  Parts.Tube fixedPinPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.head, final count=1, final diameter=linkagePinSize, final wall=linkagePinSize/2,
    final length=pinLength, final position={fixedPinPlace[1], linkageStation + pinEnd - pinLength/2, fixedPinPlace[3]})
    "fixed pin: solid bar, through the bracket";
  Parts.SetupStep linkageStep
    "Before you pin the rod, turn the rack by hand. The pins must be {retractedLength} apart at {minAngle}, and {stroke} more at {maxAngle}. Use pins of {linkagePinSize}.";

  Mechanics.TriangleLinkage linkage(
    final pillar=pillar,
    final frame=frame,
    final shortest=retractedLength,
    final longest=retractedLength + stroke,
    final foldedAngle=mountAngle + folded) annotation (Placement(transformation(extent={{100,-50},{120,-30}})));
  Structures.Strength rodStrength(
    final capacity=bucklingForce,
    final resting=restingForce,
    final load={rodForce[1]*(max(rodLengths[1], rodLengths[2])/(retractedLength + stroke))^2, rodForce[2], rodForce[3]},
    final stowGust=heldStowGust) annotation (Placement(transformation(extent={{70,136},{90,156}})));
  Units.Caution buried = max(-fixedPinPlace[3], frame)*cos(pillarSlope)/max(pillarRoom + linkageStation*sin(pillarSlope), 0.01)
    "Warning above 1: an arm of the linkage reaches the ground. Shorten pillarArm or frameArm, or raise axisHeight.";
  Units.Caution overlong = (stroke + endLength)/retractedLength
    "Warning above 1: the rod does not fit into its barrel. Make retractedLength at least 100 mm more than stroke.";
  Units.Caution fouling = rodRoom/linkage.leastLever
    "Warning above 1: the drive's rod meets the shaft at the end of its stroke. Lengthen frameArm, or shorten the stroke.";
protected
  parameter Units.Torque heldMoment[3](each min=0) = {0, 0, 0} "The tracker's storm.moment";
  parameter Units.Torque heldImbalance = 0 "Its imbalance";
  parameter Units.Velocity heldStowGust = Constants.never "Its stowGust";
  parameter Units.Angle heldAngles[2] = {0, 0} "The angles at which it stows, on either side";
  parameter Units.Length turnedWidth = 1 "Width of its rack";
  parameter Units.Length pillarRoom = 10 "Height of the middle of its axis";
  parameter Units.Angle pillarSlope = 0 "Tilt of its axis";
  parameter Units.Length headEnd[3] = {0, 0.4, -0.1} "The point of the head under its highest bearing";
  parameter Units.Length headEndRoom = 0.02 "How far that bearing, and a damper beside it, reach beyond that point";
  parameter Units.Length railRoom = 0 "Size of the rail that may lie next to that bearing";
  parameter Units.Length rodRoom = 0 "Radius of the shaft plus that of the drive's rod";
  parameter Units.Thickness barrelSize = 0.04 "Outside diameter of the drive";
  parameter Units.Ratio turnedLengths = 1 "Number of modules along its axes";
  parameter Units.Force greatestForce = 0 "Force that the drive holds";
  parameter Units.Force bucklingForce = 1e9 "Push that buckles the drive's rod";

  parameter Units.Length pillar = sqrt(pillarArm^2 + pillarOffset^2);
  parameter Units.Length frame = sqrt(frameArm^2 + frameOffset^2);
  parameter Units.Angle folded = atan2(pillarOffset, pillarArm) + atan2(frameOffset, frameArm) - Constants.pi/2;
  parameter Units.Angle retractedAngle = folded + Functions.triangleAngle(pillar, frame, retractedLength) "Less mountAngle";
  parameter Units.Angle extendedAngle = max(folded + Functions.triangleAngle(pillar, frame, retractedLength + stroke),
    retractedAngle + 1e-6) "Less mountAngle; leaves some travel even where the linkage refuses the design";
  parameter Units.Length meanLever = stroke/(extendedAngle - retractedAngle);
  parameter Units.Angle leverAngles[3] = {heldAngles[1], heldAngles[2], 0} "Stowed on either side, and level";
  parameter Units.Angle leverOpenings[3] = {min(max(leverAngles[i] - mountAngle, retractedAngle), extendedAngle) - folded for i in 1:3};
  parameter Units.Length rodLengths[3] = {sqrt(pillar^2 + frame^2 - 2*pillar*frame*cos(leverOpenings[i]) + 1e-12) for i in 1:3};
  parameter Units.Length leverArms[3] = {max(pillar*frame*sin(leverOpenings[i])/rodLengths[i], linkage.leastLever) for i in 1:3};
  parameter Units.Force rodForce[3] = {heldMoment[1]/min(leverArms[1], leverArms[2]), heldMoment[2]/linkage.leastLever, heldMoment[3]/linkage.leastLever}
    "The storm's loads on the rod";
  parameter Units.Force restingForce = heldImbalance/linkage.leastLever;
  parameter Units.Length evenPillar = sqrt(((stroke + 0.15)^2 + (2*stroke + 0.15)^2)/2 - (stroke/1.6)^2) "Gives about 55 deg to either side";
  parameter Units.Angle armTurn = max(mountAngle, 0) "The part of mountAngle that lowers the arm; the rest moves the fixed pin";
  parameter Units.Angle pillarTurn = mountAngle - armTurn;
  parameter Units.Length linkageBreadth = max(barrelSize, linkageArmPart.width);
  parameter Units.Length linkageStation = headEnd[2] + max(headEndRoom + railRoom, fixedPinStrutPart.width/2) + pinGap + linkageBreadth/2 "The y of the linkage";
  parameter Units.Length linkageRoom = linkageStation + linkageBreadth/2 - headEnd[2] - headEndRoom "Length of shaft that it takes up";
  parameter Units.Length pinReach = linkageBreadth/2 + pinGap "From the bracket to the middle of the drive";
  parameter Units.Length pinLength = fixedPinStrutPart.width + pinReach + pinEnd;
  parameter Units.Length fixedPinPlace[3] = {-pillarOffset*cos(pillarTurn) - pillarArm*sin(pillarTurn), linkageStation,
    pillarOffset*sin(pillarTurn) - pillarArm*cos(pillarTurn)};
  parameter Units.Length movingPinPlace[3] = {frameOffset*sin(armTurn) - frameArm*cos(armTurn), linkageStation,
    -frameOffset*cos(armTurn) - frameArm*sin(armTurn)};
  constant Units.Length pinGap = 0.01 "Between the bracket and the drive";
  constant Units.Length pinEnd = 0.025 "From the middle of the drive to the free end of the fixed pin";
  constant Units.Length endLength = 0.0999 "Taken by the eyes, and the piston or nut";
  constant Units.Stress armStress = 165e6;
  constant Units.Ratio tubeShape = 1.6 "For a tracker's own brackets: section of a tube 15 walls wide, over its section modulus to the power 2/3";
  annotation (Diagram(coordinateSystem(extent={{-170,-120},{330,180}})), Documentation(info="<html>
<p>A rod between a fixed pin and an arm on the shaft turns the rack. The linkage lies beyond the highest bearing, where the post of a
tilted axis leans away from it. The arm points east. A bracket hangs from the end of the head, beside the drive, and holds the fixed pin.</p>
<p>A tracker extends this class beside its base, and sets its limits to <code>mountAngle + retractedAngle</code> and <code>mountAngle + extendedAngle</code>.
It binds the first protected parameters to have the linkage placed and the rod's strength checked.</p>
<h4>Equations</h4>
<p>The limits of the travel follow from the arms, <code>retractedLength</code> and <code>stroke</code>, by the law of cosines in <a href=\"modelica://SolarTrackers.Mechanics.TriangleLinkage\">TriangleLinkage</a>.
A shorter <code>frameArm</code> reaches further and needs more force. A rod that reaches the dead centre is refused.</p>
<p><code>mountAngle</code> shifts the travel. A positive one lowers the arm under the rack, and a negative one moves the fixed pin west.</p>
<p>The rod's force is the moment over the lever arm. A panel that has not stowed is taken to meet the greatest moment on the shortest lever.
The arm, the bracket and the fixed pin are sized in bending for the greatest force that the drive holds.</p>
<h4>Assumptions</h4>
<ul>
<li>The arm and half of the drive turn with the rack. Their pull to the east is left out: enter it as <code>sideOffset</code>.</li>
<li><code>bearingFriction</code> reaches the rod through the mean lever arm.</li>
<li>The bearing beside the linkage is not checked for the rod's force.</li>
</ul>
<h4>Source</h4>
<p>The offset triangle of Ngo, Vo and Nguyen (2018), with their dimensions. The arm and the bracket are this library's own.</p>
</html>"));
end PartialLinkage;
