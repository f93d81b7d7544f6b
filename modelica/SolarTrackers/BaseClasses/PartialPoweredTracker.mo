within SolarTrackers.BaseClasses;
partial model PartialPoweredTracker "A tracker with a controller, waiting for a powered drive"
  extends PartialDrivenTracker(
    fittedMass=rowTies.mass,
    fittedMoment=rowTies.massMoment,
    fittedInertia=rowTies.inertia,
    parkedAngle=Controls.stowAngleWithin(stowAngle, minAngle, maxAngle, stowNearerSide),
    stowGust=stowedByGust);
  extends Controls.PartialSettings;
  parameter Units.AngularVelocity slewSpeed(min=0) = 0.01 "Mean speed of the axis with the drive on and no load"
    annotation (Dialog(tab="Control", group="Controller"));
  parameter Real windRise(final unit="m/s2", min=0, max=10) = 0.01 "How fast the gusts of the design storm grow, while the panel stows"
    annotation (Dialog(tab="Control", group="Stow"));
  final parameter Units.Velocity stowedByGust = if arrivalGust < stallGust then min(arrivalGust, Constants.never) else Constants.never
    "Gust at 10 m by which the panel has stowed; 1000 if it never does";
  final parameter Units.Mass tieMass = if tiedByRods then (rowCount - 1)*rackLayout.width/groundCoverageRatio*tieStock else 0
    "Mass of the rods that tie the rows together";
  final parameter Units.Velocity anemometerSetting = stowWindSpeed*windExposure*((anemometerPlace[3]/Constants.windHeight)^(1/7) + alarmGusts - 1)/alarmGusts
    "What the anemometer reads when the wind at 10 m is stowWindSpeed";
  final parameter Units.Angle reachedStowAngle = parkedAngle "The stowAngle, or the nearest within reach";
  final parameter Design.SearchRange stowWindSpeedSearch = {6, 20, 1};
  final parameter Design.SearchRange stowAngleSearch = stowChoices;
  final parameter Design.Tolerance standbyPowerTolerance = standbyPower/5;

  Parts.Strut anemometerMastPart(
    final carrier=Parts.Carrier.ground, final count=controller.anemometers, final moment=mastLoad*anemometerPlace[3]^2/2,
    final origin={anemometerPlace[1], anemometerPlace[2], -mastDepth}, final finish=anemometerPlace) "mast of the anemometer";
  Parts.SetupStep controllerStep
    "Enter the site, the time and the tilt of {axisTilt} in the controller. Set its travel from {minAngle} to {maxAngle}, and its dead band to {deadBand}.";
  Parts.SetupStep backtrackingStep(final applies=if backtracking then 1 else 0)
    "Switch backtracking on, with a ground coverage ratio of {groundCoverageRatio}.";
  Parts.SetupStep anemometerStep(final applies=controller.anemometers)
    "Drive the anemometer's mast into firm soil, to the depth that the drawing shows. In loose soil, set it in concrete.";
  Parts.SetupStep meanStowStep(final applies=if stowOnGusts then 0 else controller.anemometers)
    "Set the controller to stow at {reachedStowAngle} when the ten-minute mean of the anemometer passes {anemometerSetting}, and to stay there for {stowHoldTime}. Test it.";
  Parts.SetupStep gustStowStep(final applies=if stowOnGusts then controller.anemometers else 0)
    "Set the controller to stow at {reachedStowAngle} when a gust at the anemometer passes {anemometerSetting}, and to stay there for {stowHoldTime}. Test it.";
  Parts.SetupStep nearerSideStep(final applies=if stowNearerSide then controller.anemometers else 0)
    "Let it stow to the east or to the west, whichever side the rack faces.";
  Parts.Hazard selfStartingHazard
    "The rack starts to move without warning, and can crush a hand. Switch the drive off before you work on it. Without power it does not stow.";

  Drives.TieRods rowTies(
    final rows=if tiedByRods then rowCount else 1, final pitch=rackLayout.width/groundCoverageRatio, final arm=rackLayout.width/3,
    final minAngle=minAngle, final maxAngle=maxAngle, final rackEnd=rackLayout.length/2, final lastBearing=highestBearing,
    final shaftDiameter=shaftDiameter, final shaftWall=shaftWall, final shaftCapacity=structure.shaft.capacity, final rodMass=tieMass,
    final moment=storm.moment, final imbalance=imbalanceTorque, final stowGust=stowGust)
    annotation (Placement(transformation(extent={{20,136},{40,156}})));
  Controls.Controller controller(
    controllerPart(final position=controllerPlace),
    sensorPart(final position=sensorPlace),
    anemometerPart(final position={anemometerPlace[1], anemometerPlace[2], anemometerPlace[3] + 0.04}),
    final deadBand=deadBand,
    final lightSensor=lightSensor,
    final sensorThreshold=sensorThreshold,
    final sensorMismatch=sensorMismatch,
    final nightReturn=nightReturn,
    final nightAngle=nightAngle,
    final backtracking=backtracking,
    final groundCoverageRatio=groundCoverageRatio,
    final stowWindSpeed=stowWindSpeed,
    final stowAngle=stowAngle,
    final stowOnGusts=stowOnGusts,
    final stowNearerSide=stowNearerSide,
    final gustFactor=gustFactor,
    final meanWind=site.meanWind,
    final tilt=site.tilt,
    final stowHoldTime=stowHoldTime,
    final minAngle=minAngle,
    final maxAngle=maxAngle,
    final startAngle=panel.startAngle,
    final slewSpeed=slewSpeed) annotation (Placement(transformation(extent={{-20,-50},{0,-30}})));
  Units.Caution rowsFarApart = if rowCount > 1 then 0.19/groundCoverageRatio else 0
    "Warning above 1: the rows stand over five widths apart, and the land that this takes is not counted. Bring them closer.";
protected
  parameter Units.Torque turningTorque = 1e12 "Torque that the drive can give the axes at any angle";
  parameter Units.Time stowTime = (if stowNearerSide and minAngle < 0 and maxAngle > 0 then max(farthestAngle - abs(parkedAngle), abs(parkedAngle))
    else max(maxAngle - parkedAngle, parkedAngle - minAngle))/max(slewSpeed, 1e-9) "Longest way to stow, with no load";
  parameter Units.Velocity stallGust = gustFactor*Constants.unitGust
    *sqrt(max(turningTorque - imbalanceTorque - rowCount*bearingFriction - rubbingArm*turningWeight, 0)
    /max(storm.moment[2] + rubbingArm*storm.force[2], 1e-12)) "Gust whose mean wind stops the drive";
  parameter Units.Angle stowChoices[3] = steepStows "From, to and step of the stowAngle that a design is sought with";
  constant Boolean tiedByRods = true "False where the drive itself reaches every row";
  parameter Units.Length controllerPlace[3] = {0, lowestPost + postDiameter/2 + 0.04, lowestPostTop/2} "Centre of the controller, on the lowest post";
  parameter Units.Length sensorPlace[3] = {0, rackLayout.length/2 + 0.02, rackModuleHeight} "Centre of the light sensor, on the panel's raised edge";
  parameter Units.Length anemometerPlace[3] = {0, rackLayout.length/2*cos(axisTilt) + outreach*sin(axisTilt) + 0.5,
    axisHeight + rackLayout.length/2*sin(axisTilt) + 0.5} "Top of its mast, beyond that edge";

  parameter Units.Angle otherParkedAngle = if stowNearerSide then Functions.clip(-parkedAngle, minAngle, maxAngle) else parkedAngle;
  parameter Units.Length rubbingArm = bearingCoefficient*shaftDiameter/2;
  parameter Units.Velocity arrivalGust = (if stowOnGusts then stowWindSpeed else gustFactor*stowWindSpeed + windRise*meanLag)
    + windRise*stowTime/stormSpeed;
  parameter Units.Length highestBearing = structure.heads.upperBearing + (structure.bays - 1)*structure.heads.bay "Its y";
  parameter Units.Length lowestPost = structure.heads.station*cos(axisTilt) + structure.heads.headDrop*sin(axisTilt) "Its y on the ground";
  parameter Units.Length lowestPostTop = axisHeight + structure.heads.station*sin(axisTilt) - structure.heads.headDrop*cos(axisTilt);
  parameter Units.Ratio alarmGusts = if stowOnGusts then gustFactor else 1;
  constant Units.Length mastDepth = 0.5;
  constant Real mastLoad(final unit="N/m") = 50 "Of a gust of 36 m/s on a square tube of 30 mm";
  constant Units.Angle steepStows[3] = {25, 55, 5}*Constants.degree "Clear of the tilts at which panels gallop, which is not modelled";
  constant Units.Time meanLag = 300 "By which a ten-minute mean trails a rising wind";
  constant Units.Ratio stormSpeed = 0.5 "Share of its speed that a drive keeps while it works against gusts";
  constant Real tieStock(final unit="kg/m") = 3 "A tube of 42 by 3 mm";
equation
  connect(site.sky, controller.sky) annotation (Line(points={{-69,0},{-60,0},{-60,-34},{-21,-34}}, color={230,140,0}));
  connect(windEast, controller.windEast) annotation (Line(points={{-148,-40},{-24,-40},{-24,-42},{-21,-42}}, color={0,0,127}));
  connect(windNorth, controller.windNorth) annotation (Line(points={{-148,-60},{-106,-60},{-106,-46},{-21,-46}}, color={0,0,127}));
  connect(controller.flange, panel.flange) annotation (Line(points={{0,-34},{10,-34},{10,40},{160,40}}, color={0,0,0}));
  annotation (Documentation(info="<html>
<p>A powered tracker extends this model and puts its drive between <code>controller.command</code> and
<code>panel.flange</code>. It binds <code>slewSpeed</code>, with <code>final</code>, to what that drive gives, and <code>turningTorque</code> likewise. Its drive meets the bearings'
load only if it binds that drive's <code>loadDrag</code>, and counts for survival only with a <a href=\"modelica://SolarTrackers.Structures.Strength\">Strength</a>.</p>
<p>The <a href=\"modelica://SolarTrackers.Controls.Controller\">controller</a> hangs on the lowest post, and the anemometer stands on a mast beyond the rack's raised end.
Several rows are joined by <a href=\"modelica://SolarTrackers.Drives.TieRods\">tie rods</a>. A tracker that binds <code>fittedMass</code>, <code>fittedMoment</code> or <code>fittedInertia</code> adds the share of <code>rowTies</code>.</p>
<h4>Equations</h4>
<p>The panel counts as stowed only from the gust <code>stowedByGust</code> on; until then every part must stand the worst angle.
The alarm trips at a gust of <code>stowWindSpeed</code>, or at <code>gustFactor</code> times it five minutes later if it watches the mean. The gusts go on
growing by <code>windRise</code> while the drive takes the longest way to stow at half its speed. A drive that locks itself gains ground in the lulls,
so it fails to arrive only if the mean wind stalls it by then.</p>
<p><code>anemometerSetting</code> is <code>stowWindSpeed</code> at the top of the mast, by the same wind profile as the loads.</p>
<h4>Assumptions</h4>
<ul>
<li>Single steps are not simulated. The drive runs at full power for a share of the time, and the model follows the mean. The panel trails the sun
by half the dead band, plus ten seconds; the real error is a sawtooth from zero to the whole band.</li>
<li>Energy is that of the bursts: no-load current, load, friction, and an inrush for each start. Peak loads leave out the jolt of a start.</li>
<li>Friction of bearings and seals is met in full while the drive is on, and holds nothing while it is off.</li>
<li>Every drive locks itself: it holds any load without power or creep, and gives only elastically. There are no hard stops, so it carries the
wind at the limits too.</li>
<li>There is no backlash, wear, oil leakage, motor heating or belt slip.</li>
<li><code>windRise</code> and the half speed are assumed. A thunderstorm's outflow comes faster than any stow.</li>
<li>Every row takes the full wind, and all rows turn as one body. Land is not priced, so wider rows cost only their belt or tie rods.</li>
<li>The anemometer is taken to stand in the free wind.</li>
</ul>
<h4>Source</h4>
<p>The stow speed and angle are those of SAM's PVWatts. The standby power is calibrated to the 36 Wh a day that Ngo, Vo and Nguyen (2018) measured.</p>
</html>"));
end PartialPoweredTracker;
