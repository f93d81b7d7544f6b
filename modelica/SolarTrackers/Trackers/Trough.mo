within SolarTrackers.Trackers;
model Trough "Powered: a row of parabolic troughs on a screw actuator (Diaz-Salgado et al. 2017)"
  extends LinearActuator(
    axisAzimuth=1.5707963267948966 /* 90 deg */,
    axisHeight=1,
    panelWidth=1.05,
    panelLength=12.75,
    final panelCant=0,
    final modulesAcross=1,
    final modulesAlong=1,
    final moduleFrameDepth(min=0, max=10)=2*rimHeight/3,
    rackDrawsModules=false,
    sensorPlace={0, panelLength/2 + 0.02, structure.rails.seat + focus},
    fittedMass=hungMass + rowTies.mass + rimPropsPart.mass + innerPropsPart.mass + receiverPostsPart.mass,
    fittedMoment=hungMoment + rowTies.massMoment + rimPropsPart.mass*rimPropsPart.position[3] + innerPropsPart.mass*innerPropsPart.position[3]
      + receiverPostsPart.mass*receiverPostsPart.position[3],
    fittedInertia=hungInertia + rowTies.inertia + rimPropsPart.mass*(rimPropsPart.position[1]^2 + rimPropsPart.position[3]^2)
      + innerPropsPart.mass*(innerPropsPart.position[1]^2 + innerPropsPart.position[3]^2) + receiverPostsPart.mass*receiverPostsPart.position[3]^2,
    counterweightArm=0.4,
    efficiency=0.7,
    final temperatureCoefficient=0,
    final cellCooling=1,
    panelMass=125,
    inertia=12,
    bearingFriction=5,
    deadBand=0.004363323129985824 /* 0.25 deg */,
    stowAngle=0,
    shaftDiameter=0.102,
    shaftWall=0.003,
    postDiameter=0.089,
    postSpacing=2.55,
    ratedForce=3000,
    rodDiameter=0.025,
    pillarArm=0.82,
    frameArm=0.28,
    pillarOffset=0,
    frameOffset=0,
    final mountAngle=if mountAngleBuilt >= -Constants.pi then mountAngleBuilt
      else (if cos(axisAzimuth) > 1e-9 then -lean else lean)*abs(sin(axisAzimuth)) - (retractedAngle + extendedAngle)/2,
    retractedLength=0.6,
    stroke=0.45);
  parameter Units.Angle acceptanceAngle(min=0.05*Constants.degree, max=45*Constants.degree) = 0.024434609527920613 /* 1.4 deg */
    "Pointing error beyond which the beam misses the receiver" annotation (Dialog(group="Receiver"));
  parameter Units.Angle lean(min=-Constants.pi/2, max=Constants.pi/2) = 0.5235987755982988 /* 30 deg */
    "Middle of the travel on an east-west axis: toward the south if axisAzimuth is 90 deg, the north if 270 deg; sets mountAngle"
    annotation (Dialog(group="Linkage"));
  parameter Units.Angle mountAngleBuilt(min=-2*Constants.pi, max=Constants.pi) = Design.automaticAngle
    "Real mountAngle; below -180 deg to centre the travel on lean"
    annotation (Dialog(tab="As built", group="Linkage"));
  parameter Units.Length focalLength(min=0, max=10) = 0.26 "Focal length of the mirror, which sets the light lost past the row's end"
    annotation (Dialog(group="Receiver"));
  parameter Real incidenceLinear(final unit="1/rad", min=-2, max=2) = 0.0506 "Linear term of the incidence-angle modifier"
    annotation (Dialog(tab="Materials", group="Receiver"));
  parameter Real incidenceSquare(final unit="1/rad2", min=-2, max=2) = -0.1763 "Square term of the incidence-angle modifier"
    annotation (Dialog(tab="Materials", group="Receiver"));
  parameter Real receiverLoss(final unit="W/(m.K)", min=0, max=100) = 0.4 "Heat that a metre of receiver loses, for each kelvin above the air"
    annotation (Dialog(group="Receiver"));
  parameter Units.Temperature fluidTemperature(min=230, max=900) = 370.65 "Temperature of the fluid in the receiver"
    annotation (Dialog(group="Receiver"));
  final parameter Units.Thickness receiverDiameter = panelWidth*sin(acceptanceAngle) "Least diameter of the receiver that gives acceptanceAngle";

  Parts.Plate innerFacetsPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.rack, final count=2*rowCount, final mass=0, final amount(unit="1")=2*rowCount,
    final width=facetSpan/cos(facetSlopes[1]), final length=panelLength, final thickness=0.002, final twist=-facetSlopes[1], final mirrored=true,
    final position={0.5*facetSpan, 0, structure.rails.seat + 1*rimHeight/18})
    "inner third of the mirror: a part of the collector, drawn flat";
  Parts.Plate middleFacetsPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.rack, final count=2*rowCount, final mass=0, final amount(unit="1")=2*rowCount,
    final width=facetSpan/cos(facetSlopes[2]), final length=panelLength, final thickness=0.002, final twist=-facetSlopes[2], final mirrored=true,
    final position={1.5*facetSpan, 0, structure.rails.seat + 5*rimHeight/18})
    "middle third of the mirror: a part of the collector, drawn flat";
  Parts.Plate outerFacetsPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.rack, final count=2*rowCount, final mass=0, final amount(unit="1")=2*rowCount,
    final width=facetSpan/cos(facetSlopes[3]), final length=panelLength, final thickness=0.002, final twist=-facetSlopes[3], final mirrored=true,
    final position={2.5*facetSpan, 0, structure.rails.seat + 13*rimHeight/18})
    "outer third of the mirror: a part of the collector, drawn flat";
  Parts.Tube receiverPart(
    final item=Parts.Item.unpriced, final carrier=Parts.Carrier.rack, final count=rowCount, final mass=0, final amount(unit="1")=rowCount,
    final diameter=receiverDiameter, final wall=receiverDiameter/15, final length=panelLength, final position={0, 0, structure.rails.seat + focus})
    "receiver: a part of the collector, at the focus of a parabola with a focal length of {focalLength}";
  Parts.Strut rimPropsPart(
    final carrier=Parts.Carrier.rack, final count=2*rowCount*ribCount, final moment=0, final mirrored=true,
    final origin={panelWidth/2 - propInset, 0, structure.rails.seat}, final finish={panelWidth/2 - propInset, 0, structure.rails.seat + rimHeight*(1 - 2*propInset/panelWidth)^2},
    final pattern={1, ribCount}, final spacing={0, panelLength/ribCount}) "prop from a rail to the mirror's rim";
  Parts.Strut innerPropsPart(
    final carrier=Parts.Carrier.rack, final count=2*rowCount*ribCount, final moment=0, final mirrored=true,
    final origin={1.5*facetSpan, 0, structure.rails.seat}, final finish={1.5*facetSpan, 0, structure.rails.seat + 5*rimHeight/18},
    final pattern={1, ribCount}, final spacing={0, panelLength/ribCount}) "prop from a rail to the middle of the mirror's side";
  Parts.Strut receiverPostsPart(
    final carrier=Parts.Carrier.rack, final count=rowCount*ribCount, final moment=0,
    final origin={0, 0, structure.rails.seat}, final finish={0, 0, structure.rails.seat + focus},
    final pattern={1, ribCount}, final spacing={0, panelLength/ribCount}) "post from a rail to the receiver";
  Parts.Bought receiverHosesPart(final item=Parts.Item.unpriced, final carrier=Parts.Carrier.both, final count=2*rowCount)
    "hose to each end of the receiver: flexible and insulated, for {fluidTemperature}; a part of the collector";
  Parts.SetupStep focusingStep
    "Bend the mirror to its parabola on the props, with the receiver {focalLength} above the vertex. With the fluid flowing, trim the controller's angle until the receiver's shadow lies on the vertex.";
  Parts.Hazard focusHazard
    "The focused light burns skin and eyes, and can start a fire. The receiver and its fluid are at {fluidTemperature}, and far hotter if the flow stops. Cover the mirror while you work on it.";

  Units.Caution coarseSteps = (deadBand + sunRadius)/acceptanceAngle
    "Warning above 1: the beam starts to miss the receiver between steps, which the averaged drive does not show. Keep deadBand 0.27 deg below acceptanceAngle.";
  Units.Caution outOfReach = noEvent(
    if clockCos < 0.999 or sunUp < 0.2 or (controller.sun.facing > minAngle and controller.sun.facing < maxAngle) then 0 else 2)
    "Warning above 1: the noon sun is out of the trough's reach. Change lean, or the linkage; south of the equator, an east-west axis needs axisAzimuth = 270 deg.";
  Units.Caution wideSensor = if lightSensor then 2 else 0
    "Warning above 1: the light sensor sees the whole sky, and hourly weather blends sun with cloud, so this loss is the worst case. A real trough's sensor is hooded.";
protected
  constant Units.Angle sunRadius = 0.267*Constants.degree;
  constant Units.Length propInset = 0.01;
  parameter Units.Length focus = max(focalLength, panelWidth/8) "Height of the receiver above the mirror's vertex";
  parameter Units.Length rimHeight = panelWidth^2/(16*focus) "Height of its rim; its centre of mass is at a third of that";
  parameter Units.Length facetSpan = panelWidth/6;
  parameter Units.Angle facetSlopes[3] = {atan((2*i - 1)*rimHeight/(9*facetSpan)) for i in 1:3};
  parameter Units.Ratio ribCount = 2*structure.railPairs "Each rail, with its props, is a rib";
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={255,245,150}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Polygon(points={{-78,48},{-52,22},{-26,6},{0,1},{26,6},{52,22},{78,48},{84,34},{58,6},{28,-11},{0,-16},{-28,-11},{-58,6},{-84,34},{-78,48}}, 
        rotation=DynamicSelect(30, 57.3*angle), fillColor={0,128,192}, fillPattern=FillPattern.Solid),
      Line(points={{0,0},{0,40}}, rotation=DynamicSelect(30, 57.3*angle), thickness=0.5),
      Ellipse(extent={{-13,56},{13,30}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={200,30,30}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/Trough.svg\" alt=\"A row of parabolic troughs on five posts, with an actuator at the last one\"/></p>
<p>The drive of <a href=\"modelica://SolarTrackers.Trackers.LinearActuator\">LinearActuator</a> turns a row of parabolic troughs. They collect only beam, and none beyond <code>acceptanceAngle</code>.
<code>efficiency</code> is here the optical efficiency, so the energy is heat. The trough stows facing up, where the wind's moment is least, on a torque
tube that is stiff enough for that. South of the equator, an east-west axis needs <code>axisAzimuth</code> = 270&deg;.</p>
<h4>Equations</h4>
<p>The travel is centred on <code>lean</code> for an east-west axis, and on the zenith for a north-south one (<code>axisAzimuth</code> = 180&deg;).
<code>mountAngle</code> is sized for that and then held, unless you give it.</p>
<p>The mirror is the parabola z = x&sup2; / (4 f), with f = <code>focalLength</code>. The drawing shows it as six flat plates, on props that stand on the rails.</p>
<p>trackersim works out the heat, and the motion does not depend on it. The beam is multiplied by
K = 1 + (<code>incidenceLinear</code> &theta; + <code>incidenceSquare</code> &theta;&sup2;) / cos &theta;, and some passes the row's end.
Each metre of receiver loses <code>receiverLoss</code> for each kelvin by which <code>fluidTemperature</code> is above the air.</p>
<h4>Assumptions</h4>
<ul>
<li>Those of <a href=\"modelica://SolarTrackers.BaseClasses.PartialPoweredTracker\">every powered tracker</a> hold: the steps are averaged, and the drive locks itself.</li>
<li>The published mounting turns 46&deg;, which suits its summer hours. The default arms turn 108&deg; with the same stroke, for the whole year.
Their lever is shorter, so the actuator has twice the published 1500 N.</li>
<li><code>panelMass</code> is that of mirror and receiver together. Its centre is at a third of the rim's height, and counterweights bring it down to <code>massOffset</code>.</li>
<li>The wind's coefficients are those of a flat plate.</li>
<li>Mass, friction, speed, stow, the structure, the optical efficiency and the receiver's loss are assumed. The hoses to the receiver add no friction.</li>
</ul>
<h4>Source</h4>
<p>One east-west row of the plant of D&iacute;az-Salgado, Basurto-Pensado and Romero (2017): five troughs of 1.05 by 2.55 m on an 18-inch actuator.
The acceptance angle is that of their focal length and concentration ratio, with a perfect mirror. The fluid is in the middle of their
85 to 110 &deg;C. The default K is the LS-2 collector's.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Trough\">Trough</a>.</p>
</html>"));
end Trough;
