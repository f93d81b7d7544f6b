within SolarTrackers.Trackers;
model BeltArray "Powered: one gearmotor turns four panels through a belt (Belsheim et al. 2013)"
  extends BaseClasses.PartialGearedTracker(
    axisTilt=0.6283185307179586 /* 36 deg */,
    rowCount=4,
    final panelCant=0,
    backtracking=true,
    final groundCoverageRatio=min(rackLayout.width/rowPitch, 1),
    voltage=24,
    motorTorque=1.98,
    gearRatio=100,
    gearEfficiency=0.45,
    final tiedByRods=false,
    checkAssembly=true,
    gearmotor(final gearTurningShare=0, gearPart(final position=beltFrame.gearPlace)),
    fittedMass=beltFrame.turningMass,
    fittedInertia=turningPulleyMass*panelPulleyRadius^2/2,
    driveStiffness=belt.stiffness*panelPulleyRadius^2,
    driveLoad=min(rowCount, 2)*allowedPull,
    final finalRatio=panelPulleyRadius/motorPulleyRadius);
  parameter Units.Length rowPitch(min=0.01, max=100) = 2.438 "Distance between neighbouring shafts"
    annotation (Dialog(tab="Panel", group="Modules"));
  parameter Units.Length motorPulleyRadius(min=0.005, max=1) = 0.04 "Radius of the gearmotor's pulley"
    annotation (Dialog(group="Belt"));
  parameter Units.Length panelPulleyRadius(min=0.005, max=2) = 0.2 "Radius of each panel's pulley"
    annotation (Dialog(group="Belt"));
  parameter Units.TranslationalStiffness beltStiffness(min=5e4, max=1e9) = 1e6 "Pull of the belt for each unit of stretch; at most what its cords give"
    annotation (Dialog(tab="Materials", group="Belt"));
  parameter Units.Thickness beltWidth(min=0.005, max=0.5) = 0.06 "Width of the belt and its pulleys"
    annotation (Dialog(group="Belt"));

  final parameter Units.Length beltStock = beltLength*beltWidth/stockWidth "Length of 25 mm belt with the same area as the belt";
  final parameter Units.Mass pulleyMass = turningPulleyMass + beltFrame.motorPulleyPart.mass "Mass of all pulleys";
  final parameter Design.SearchRange rowPitchSearch = {1.5*rackLayout.width, 5*rackLayout.width, 0.05};
  final parameter Design.SearchRange panelPulleyRadiusSearch = {0.04, 0.04 + 0.3*rackLayout.width, 0.01};
  final parameter Design.SearchRange motorPulleyRadiusSearch = {0.015, 0.05, 0.005};
  final parameter Design.StrengthRange beltWidthSearch = {0.01, 0.2, 0.005};
  final parameter Design.SearchRange massOffsetSearch = {seatHeight, seatHeight, 0.001};

  Parts.Bought beltPart(
    final item=Parts.Item.belt, final carrier=Parts.Carrier.both, final mass=0, final count=1,
    final amount(unit="m")=beltStock)
    "toothed belt: steel cords, 10 mm pitch, {beltWidth} wide, one loop of {beltFrame.beltLength}; priced as belt of 25 mm";

  Interfaces.RealOutput beltPull(unit="N")
    "Tension of the belt's tight side less that of its slack side"
    annotation (Placement(transformation(extent={{290,-48},{306,-32}}), iconTransformation(extent={{100,-48},{116,-32}})));

  Drives.BeltFrame beltFrame(
    final rows=rowCount, final pitch=rowPitch, final rackEnd=-rackLayout.length/2,
    final lowerBearing=structure.heads.lowerBearing, final headDrop=structure.heads.headDrop,
    final shaftDiameter=shaftDiameter, final shaftWall=shaftWall, final bearingDiameter=2*structure.heads.housingRadius,
    final bearingLength=structure.heads.bearingsPart.length, final bearingMass=structure.heads.bearingsPart.mass/(2*rowCount*structure.bays),
    final drivenRadius=panelPulleyRadius, final drivingRadius=motorPulleyRadius, final width=beltWidth, final tension=allowedPull/2,
    final pulleyStock=pulleyStock, final gearDiameter=gearmotor.gearPart.diameter, final gearLength=gearmotor.gearPart.length,
    final gearDepth=gearmotor.depth, final gearmotorMass=gearmotor.gearMass + gearmotor.motor.mass,
    final travel=motorPulleyRadius*belt.driving.phi) annotation (Placement(transformation(extent={{170,136},{190,156}})));
  Drives.Belt belt(
    final drivingRadius=motorPulleyRadius,
    final drivenRadius=panelPulleyRadius,
    final stiffness=min(beltStiffness, 8*cordModulus*beltWidth/beltLength)) annotation (Placement(transformation(extent={{100,-50},{120,-30}})));
  Structures.Strength beltTeeth(
    final capacity=meshedPull*panelPulleyRadius,
    final resting=imbalanceTorque,
    final load=storm.moment,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{120,136},{140,156}})));
  Units.Caution beltOverloaded = abs(belt.pull)/meshedPull
    "Warning above 1: the belt would jump its teeth. Raise beltWidth, or choose larger pulleys.";
  Units.Caution pulleysClash = panelPulleyRadius/min(rowPitch/2, axisHeight)
    "Warning above 1: the panels' pulleys touch each other or the ground. Make panelPulleyRadius smaller.";
protected
  constant Real pullPerWidth(final unit="N/m") = 1e5 "What the teeth of a steel-cord belt of 10 mm pitch carry";
  constant Real cordModulus(final unit="N/m") = 4e7 "Its pull for each unit of strain and of width";
  constant Units.Length fullMesh = 0.12 "Twelve teeth: further ones carry nothing";
  constant Units.Length stockWidth = 0.025;
  parameter Units.Force allowedPull = pullPerWidth*beltWidth;
  parameter Units.Force meshedPull = allowedPull*min(Constants.pi*min(motorPulleyRadius, panelPulleyRadius)/fullMesh, 1);
  parameter Units.Length beltLength = beltFrame.beltLength;
  parameter Real pulleyStock(final unit="kg/m2") = 0.3*Constants.aluminiumDensity*Constants.pi*beltWidth "Of a spoked wheel, over its radius squared";
  parameter Units.Mass turningPulleyMass = beltFrame.pulleysPart.mass;
  Interfaces.Expression beltPullValue(y(unit="N")=driveTorque/motorPulleyRadius)
    annotation (Placement(transformation(extent={{196,-48},{276,-32}})));
equation
  assert(rowPitch >= rackLayout.width, getInstanceName() + ".rowPitch: neighbouring panels collide. Make it at least panelWidth.");
  connect(gearmotor.flange, belt.driving) annotation (Line(points={{70,-40},{100,-40}}, color={0,0,0}));
  connect(belt.driven, panel.flange) annotation (Line(points={{120,-40},{128,-40},{128,40},{160,40}}, color={0,0,0}));
  connect(beltPullValue.y, beltPull) annotation (Line(points={{278,-40},{298,-40}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={170,215,170}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Rectangle(extent={{-58,-10},{-46,-90}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-82,20},{-22,-40}}, fillColor={0,110,60}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{46,-10},{58,-90}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{22,20},{82,-40}}, fillColor={0,110,60}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-84,22},{84,-42}}, radius=32, lineThickness=1),
      Rectangle(extent={{-44,12},{44,0}}, origin={-52,-10}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-44,12},{44,0}}, origin={52,-10}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{118,-27},{118,-39}}, textString="beltPull", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/BeltArray.svg\" alt=\"Four racks side by side, with one belt over the pulleys at their low ends\"/></p>
<p>A <a href=\"modelica://SolarTrackers.Controls.Controller\">controller</a> runs one gearmotor, whose toothed belt turns a pulley on each row's shaft. A <a href=\"modelica://SolarTrackers.Drives.BeltFrame\">beam</a>
along the racks' low ends carries the gearmotor and takes the belt's tension. The rows shade each other, so the controller backtracks.
South of the equator, set <code>axisAzimuth</code> to 0.</p>
<h4>Equations</h4>
<p>The <a href=\"modelica://SolarTrackers.Drives.Gearmotor\">gearmotor</a> turns the rows through the ratio <code>panelPulleyRadius</code> / <code>motorPulleyRadius</code>, and the <a href=\"modelica://SolarTrackers.Drives.Belt\">belt</a> stretches under its pull.</p>
<p>The teeth carry 100 N for each millimetre of <code>beltWidth</code>, and less with under twelve teeth in mesh. Each strand is tensioned to half of that
pull, so that neither goes slack. The bearings of the two end shafts are taken to rub under both strands.</p>
<p><code>groundCoverageRatio</code> is the rack's width over <code>rowPitch</code>.</p>
<h4>Assumptions</h4>
<ul>
<li>Those of <a href=\"modelica://SolarTrackers.BaseClasses.PartialPoweredTracker\">every powered tracker</a> hold: the steps are averaged, and the drive locks itself.</li>
<li>The voltage, the pulleys, the belt, the beam, backtracking and a gear that locks itself are assumed.</li>
<li>So are the panels' length and the travel of &plusmn;60&deg;. Each shaft has the friction of <a href=\"modelica://SolarTrackers.Trackers.TiltedGearmotor\">TiltedGearmotor</a>.</li>
</ul>
<h4>Source</h4>
<p>The array of Belsheim et al. (2013): four shafts 8 ft apart at a tilt of 36&deg;, and a gearmotor of 1/2 hp and 18 rpm.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.BeltArray\">BeltArray</a>.</p>
</html>"));
end BeltArray;
