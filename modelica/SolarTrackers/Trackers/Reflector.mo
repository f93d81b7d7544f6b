within SolarTrackers.Trackers;
model Reflector "Fixed: flat mirrors above and below the panel throw more light on it (Eastwood 2003)"
  extends Standalone.FixedRack(
    axisHeight=1.5,
    shaftDiameter=0.06,
    postDiameter=0.14,
    postWall=0.004,
    final fittedMass=mirrorWeight*mirrors.area + mirrorArmMass + mirrorBeamsPart.mass + mirrorRisersPart.mass,
    fittedMoment=rackLayout.mass*seatHeight + mirrorWeight*mirrors.area*mirrors.middle[2] + mirrorArmMass*armMiddle[2]
      + mirrorBeamsPart.mass*beamHeight + mirrorRisersPart.mass*mirrorRisersPart.position[3],
    imbalanceTorque=0,
    final sailArea=mirrors.area,
    final steepSailArea=mirrors.area,
    final overallLength=rackLayout.length + 2*mirrorDepth*cos(mirrorAngle),
    final groundReach=rackLayout.length/2*sin(min(axisTilt + seasonalTilt, Constants.pi/2))
      + mirrorDepth*max(sin(axisTilt + seasonalTilt - mirrorAngle), 0));
  parameter Units.Length mirrorDepth(min=0, max=10) = 0.9 "Size of each mirror from the panel's edge to its rim"
    annotation (Dialog(group="Mirrors"));
  parameter Units.Angle mirrorAngle(min=0, max=80*Constants.degree) = 1.0471975511965976 /* 60 deg */
    "Angle by which each mirror rises out of the panel's plane" annotation (Dialog(group="Mirrors"));
  parameter Units.Ratio mirrorReflectance(min=0, max=1) = 0.8 "Share of the light that a weathered mirror reflects"
    annotation (Dialog(tab="Materials", group="Mirrors"));
  parameter Units.Ratio mirrorMismatch(min=0, max=1) = 1 "1 for cells in series, which follow the darkest row; 0 averages the light over the panel"
    annotation (Dialog(tab="Materials", group="Mirrors"));
  parameter Units.Thickness mirrorArmSize(min=0.01, max=0.3) = 0.04 "Side of the square tubes, a tenth as thick, that hold the mirrors"
    annotation (Dialog(group="Mirrors"));
  final parameter Units.Ratio skyFactor = mirrors.skyFactor "Diffuse light on the panel, over that with no mirrors";
  final parameter Units.Mass mirrorArmMass = upperArmsPart.mass + lowerArmsPart.mass "Mass of the arms that hold the mirrors";
  final parameter Design.SearchRange mirrorDepthSearch = {0.05*rackLayout.length, rackLayout.length, 0.01};
  final parameter Design.SearchRange mirrorAngleSearch = {45, 75, 1}*Constants.degree;
  final parameter Design.StrengthRange mirrorArmSizeSearch = {0.01, 0.01 + rackLayout.length/20, 0.005};
  final parameter Design.Tolerance mirrorAngleTolerance = 2*Constants.degree;
  final parameter Design.Tolerance mirrorReflectanceTolerance = 0.05;

  Parts.SquareTube upperArmsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=armCount/2,
    final width=mirrorArmSize, final wall=mirrorArmSize/10, final length=mirrorDepth, final direction={0, cos(mirrorAngle), sin(mirrorAngle)},
    final position={0, armMiddle[1], armMiddle[2]}, final pattern={armCount/2, 1}, final spacing={armSpacing, 0}) "arm of the upper mirror";
  Parts.SquareTube lowerArmsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.rack, final count=armCount/2,
    final width=mirrorArmSize, final wall=mirrorArmSize/10, final length=mirrorDepth, final direction={0, -cos(mirrorAngle), sin(mirrorAngle)},
    final position={0, -armMiddle[1], armMiddle[2]}, final pattern={armCount/2, 1}, final spacing={armSpacing, 0}) "arm of the lower mirror";
  Parts.Strut mirrorBeamsPart(
    final carrier=Parts.Carrier.rack, final count=mirrorCount,
    final moment=armsCapacity/structure.beams*sqrt((rackLayout.width/(4*structure.beams*max(mirrorDepth, 0.01)))^2 + 0.75/4),
    final origin={-rackLayout.width/2, 0, beamHeight}, final finish={rackLayout.width/2, 0, beamHeight},
    final pattern={1, 2}, final spacing={0, rackLayout.length + mirrorBeamsPart.width}) "beam under a mirror's arms";
  Parts.Strut mirrorRisersPart(
    final carrier=Parts.Carrier.rack, final count=mirrorCount*structure.beams, final moment=armsCapacity/structure.beams,
    final origin={0, 0, -shaftDiameter/2}, final finish={0, 0, beamHeight},
    final pattern={structure.beams, 2}, final spacing={rackLayout.width/structure.beams, rackLayout.length + mirrorRisersPart.width})
    "riser from the shaft's end to that beam";
  Parts.SetupStep mirrorStep(final applies=mirrorCount) "Fix each mirror so that it rises {mirrorAngle} out of the modules' plane.";
  Parts.Hazard glareHazard(final applies=mirrorCount)
    "The mirrors can dazzle, and they make the modules hotter. Ask the modules' maker whether its warranty allows concentrated light.";

  Interfaces.RealOutput beamFactor(unit="1") "Beam that the cells can use, over that with no mirrors"
    annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));

  Environment.FlatMirrors mirrors(
    final panelLength=rackLayout.length,
    final panelWidth=rackLayout.width,
    final edgeHeight=moduleFace,
    final massPerArea=mirrorWeight,
    final mismatch=mirrorMismatch,
    final depth=mirrorDepth,
    final slope=mirrorAngle,
    final reflectance=mirrorReflectance) annotation (Placement(transformation(extent={{0,-10},{20,10}})));
  Structures.Strength mirrorArms(
    final capacity=armsCapacity,
    final resting=mirrorLoad*mirrorDepth/2,
    final load=storm.steepPressure*rackLayout.width*mirrorDepth^2/2,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{20,136},{40,156}})));
  Structures.Strength shaftEnd(
    final capacity=structure.beams*structure.shaft.capacity,
    final resting=mirrorLoad*(mirrorDepth/2 + shaftOverhang),
    final load=storm.steepPressure*rackLayout.width*mirrorDepth*(mirrorDepth/2 + shaftOverhang*cos(mirrorAngle) + moduleFace*sin(mirrorAngle)),
    final stowGust=stowGust) annotation (Placement(transformation(extent={{70,136},{90,156}})));
protected
  parameter Units.Ratio armCount = 2*(modulesAcross + 1) "An arm at each corner of a module";
  constant Real mirrorWeight(final unit="kg/m2") = 4 "Of a faced aluminium composite sheet";
  parameter Units.Torque armsCapacity = max(modulesAcross, 2)*allowedStress*(1 - 0.8^4)*mirrorArmSize^3/6 "Of the arms of one mirror";
  parameter Units.Ratio mirrorCount = if mirrorDepth > 0 then 2 else 0;
  parameter Units.Force mirrorLoad = Constants.g*(mirrorWeight*mirrors.area + mirrorArmMass)/2 "Weight of one mirror with its arms";
  parameter Units.Length shaftOverhang = rackLayout.length/2 + structure.heads.lowerBearing "From the last stand to the shaft's end";
  parameter Units.Length moduleFace = structure.rails.seat + moduleFrameDepth "The z of the modules' glass";
  parameter Units.Length beamHeight = moduleFace - mirrorBeamsPart.width/2 - mirrors.upperMirrorPart.thickness;
  parameter Units.Length armSpacing = (rackLayout.width - mirrorArmSize)/modulesAcross;
  parameter Units.Length armBehind = (mirrorArmSize + mirrors.upperMirrorPart.thickness)/2;
  parameter Units.Length armMiddle[2] = {mirrors.middle[1] + armBehind*sin(mirrorAngle), mirrors.middle[2] - armBehind*cos(mirrorAngle)}
    "The y and z of an upper arm's centre";
  Interfaces.Expression beamFactorValue(y(unit="1")=mirrors.beamFactor)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
equation
  connect(site.sky, mirrors.sky) annotation (Line(points={{-69,0},{-1,0}}, color={230,140,0}));
  connect(beamFactorValue.y, beamFactor) annotation (Line(points={{278,-20},{298,-20}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={235,235,235}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,92},{16,60}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Polygon(points={{0,-35},{-18,-90},{18,-90},{0,-35}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-48,-26},{48,-40}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Polygon(points={{48,-26},{82,50},{97,42},{60,-40},{48,-26}}, fillColor={0,190,220}, fillPattern=FillPattern.Solid),
      Polygon(points={{-48,-26},{-82,50},{-97,42},{-60,-40},{-48,-26}}, fillColor={0,190,220}, fillPattern=FillPattern.Solid),
      Line(points={{68,85},{68,18},{10,-24}}, color={230,140,0}, thickness=0.5, arrow={Arrow.None,Arrow.Filled}),
      Text(extent={{118,-7},{118,-19}}, textString="beamFactor", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/Reflector.svg\" alt=\"A fixed rack with a flat mirror along its upper and its lower edge\"/></p>
<p>A <a href=\"modelica://SolarTrackers.Standalone.FixedRack\">fixed rack</a> has a flat mirror along its upper and its lower edge. The mirrors add light near noon, shade the panel
when the sun is far above or below its normal, and heat the cells. Each lies on arms, which stand on a beam at the end of the shaft.</p>
<h4>Equations</h4>
<p><a href=\"modelica://SolarTrackers.Environment.FlatMirrors\">FlatMirrors</a> gives <code>beamFactor</code> and <code>skyFactor</code>, by which the beam and the diffuse light on the panel are multiplied.</p>
<p>A mirror lights or shades only a band of the panel, and cells in series follow the darkest row. So with <code>mirrorMismatch</code> = 1, extra light
counts only while it reaches every row, and a shadow on one row stops the beam for all.</p>
<p>A wind pressure p bends the arms of one mirror by p w d&sup2; / 2, for a rack of width w and d = <code>mirrorDepth</code>. The end of the shaft carries
that moment, and that of the same force about its last stand. The beam and its riser are as strong as the arms.</p>
<h4>Assumptions</h4>
<ul>
<li>The mirrors take the wind load of the steepest panel, and the modules that of their own tilt.</li>
<li>Light that misses one side of the panel is still averaged, and trackersim warns wherever that matters.</li>
<li>The mirrors weigh 4 kg/m&sup2;, and keep <code>mirrorReflectance</code> for their whole life.</li>
</ul>
<h4>Source</h4>
<p>The alternative to tracking that Eastwood (2003, section 5.6) sketches. The dimensions are this library's own.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Reflector\">Reflector</a>.</p>
</html>"));
end Reflector;
