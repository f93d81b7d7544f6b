within SolarTrackers.Trackers;
model WaxPiston "Passive: melting wax drives two pistons, as in a greenhouse opener (Eastwood 2003)"
  extends BaseClasses.PartialShadedTracker(
    final absorberHeight=finArea/rackLayout.length,
    final absorberLength=rackLayout.length,
    final absorberDepth=eastFin.thickness + 2*eastCylinder.tubeDiameter,
    final absorberSpans=2*structure.railPairs,
    final absorberMass=2*(eastFin.mass + eastCylinder.tubeMass + waxMass),
    final driveMass=absorberMass + 2*eastCylinder.lineMass + carriage.pinionPart.mass + bracket.stubPart.mass,
    final driveMoment=(absorberMass + 2*eastCylinder.lineMass)*shades.middle,
    final driveInertia=absorberMass*(shades.offset^2 + shades.middle^2) + 2*eastCylinder.lineMass*shades.offset^2/3,
    final driveStiffness=2*eastCylinder.seriesStiffness*leverArm^2,
    final driveFriction=eastCylinder.friction + westCylinder.friction,
    checkAssembly=true,
    massOffset=0.02,
    frictionTorque=0.5,
    damping=1000);
  extends BaseClasses.PartialServiced(yearlyLeak=0.002);
  parameter Units.Mass waxMass(min=0.001, max=5) = 0.06 "Wax in each cylinder" annotation (Dialog(group="Wax"));
  parameter Units.Temperature meltStart(min=230, max=370) = 296.15 "Where the wax starts to melt" annotation (Dialog(group="Wax"));
  parameter Units.TemperatureDifference meltRange(min=1, max=100) = 15 "Over how much it melts" annotation (Dialog(group="Wax"));
  parameter Units.Ratio waxLoss(min=-0.5, max=0.5) = 0 "Share of the east cylinder's wax that has leaked; negative for the west one's"
    annotation (Dialog(tab="Wear", group="Wax"));
  parameter Units.Thickness bore(min=0.002, max=0.1) = 0.01 "Bore of each piston" annotation (Dialog(group="Drive"));
  parameter Units.Thickness leverArm(min=0.002, max=0.5) = 0.012 "Radius of the pinion" annotation (Dialog(group="Drive"));
  parameter Units.TranslationalStiffness stiffness(min=100) = 2e5 "Stiffness of a piston's link" annotation (Dialog(group="Drive"));
  parameter Units.Pressure ratedPressure(min=1e5, max=7e7) = 25e6 "Pressure that the cylinders are built for" annotation (Dialog(group="Drive"));
  parameter Units.Force springPreloadBuilt(min=-1) = Design.automatic "Real springPreload; automatic to have it sized" annotation (Dialog(tab="As built", group="Drive"));
  parameter Units.TranslationalStiffness sealDrag(min=0) = 200 "Friction of a seal with no pressure, for each metre round it"
    annotation (Dialog(tab="Materials", group="Seals"));
  parameter Units.Ratio sealFriction(min=0, max=1) = 0.03 "Friction that pressure adds, over the piston's force" annotation (Dialog(tab="Materials", group="Seals"));
  parameter Units.Area finArea(min=1e-3, max=2) = 0.05 "Area of each absorber fin" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio shelter(min=0, max=1) = 0.8 "Wind that a clear cover keeps off a fin" annotation (Dialog(group="Sunlight"));
  final parameter Units.Force springPreload = if springPreloadBuilt >= 0 then max(springPreloadBuilt, 1e-3) else 0.28*ratedPressure*Constants.pi/4*bore^2
    "Force of each return spring with its piston home";
  final parameter Units.Mass fillAccuracy = waxLossTolerance*waxMass "By how much the two fills of wax may differ";

  Parts.SetupStep filling
    "Fill each tube with {waxMass} of molten wax, and let it freeze from the closed end. Weigh both: they must agree within {fillAccuracy}.";
  Parts.SetupStep meshing
    "Mesh the toothed racks at their middles, with the modules level. Connect the east tube to the upper cylinder, and the west tube to the lower one.";
  Parts.SetupStep bleeding
    "With the wax colder than {meltStart}, fill the lines with oil and bleed them. Fit the springs, which give {springPreload} with a piston home. Add or let out oil on one side until the modules rest level.";
  Parts.Hazard pressurised
    "Tubes, lines and cylinders hold up to {ratedPressure}, and more if a piston is blocked. A fine jet of oil can pierce the skin. Let the wax freeze and release the springs before you open a joint.";
  Parts.Hazard loadedSprings "Each spring is loaded with {springPreload} or more, and the carriage moves by itself. Put a guard over the drive.";
  Parts.Hazard hotFins "The fins become hot enough to burn the skin. Wax and oil are combustible.";

  final parameter Design.SearchRange waxMassSearch = {unitWax*panelScale/5, 4*unitWax*panelScale, 0.001};
  final parameter Design.SearchRange meltStartSearch = {273.15, 318.15, 1};
  final parameter Design.SearchRange meltRangeSearch = {15, 15, 1};
  final parameter Design.SearchRange boreSearch = {0.6*scaledBore, 1.8*scaledBore, 0.001};
  final parameter Design.SearchRange leverArmSearch = {0.8*scaledBore, 3*scaledBore, 0.001};
  final parameter Design.SearchRange finAreaSearch = {scaledFin/2, 3*scaledFin, 0.002};
  final parameter Design.SearchRange shadeSetbackSearch = {0.03*rackLayout.width, 0.3*rackLayout.width, 0.01};
  final parameter Design.SearchRange maxAngleSearch = {30*Constants.degree, 70*Constants.degree, Constants.degree};
  final parameter Design.SearchRange dampingSearch = {scaledDamping/5, 5*scaledDamping, 10};
  final parameter Design.SearchRange counterweightMassSearch = {balancingMass, balancingMass, 0.05};
  final parameter Design.SearchRange frictionTorqueSearch = {scaledFriction, scaledFriction, 0.001};
  final parameter Design.Tolerance waxMassTolerance = 0.02*waxMass;
  final parameter Design.Tolerance meltStartTolerance = 1;
  final parameter Design.Tolerance waxLossTolerance = 0.001;
  final parameter Design.Tolerance springPreloadTolerance = 0.05*springPreload;
  final parameter Design.Tolerance sealFrictionTolerance = sealFriction/2;

  Interfaces.RealOutput waxPressure(unit="Pa", displayUnit="MPa")
    "Pressure in the harder pressed cylinder" annotation (Placement(transformation(extent={{290,-28},{306,-12}}), iconTransformation(extent={{100,-28},{116,-12}})));
  Interfaces.RealOutput absorberDifference(unit="K") "How much warmer the east cylinder is than the west one"
    annotation (Placement(transformation(extent={{290,-68},{306,-52}}), iconTransformation(extent={{100,-68},{116,-52}})));

  Thermal.Fin eastFin(
    final height=absorberHeight, final length=rackLayout.length, final shelter=shelter, final insulation=0,
    final centre={-shades.offset, 0, shades.middle})
    annotation (Placement(transformation(extent={{-20,-50},{0,-30}})));
  Thermal.Fin westFin(
    final height=absorberHeight, final length=rackLayout.length, final shelter=shelter, final insulation=0,
    final centre={shades.offset, 0, shades.middle})
    annotation (Placement(transformation(extent={{20,-10},{40,10}})));
  Thermal.WaxCylinder eastCylinder(
    final direction=1, final loss=max(eastLoss, 0), final drift=pinionDrift, final finCapacity=eastFin.capacity,
    final tubeSpans=absorberSpans, final lineLength=tubeOffset, final tubeCentre={-tubeOffset, 0, shades.middle}, final station=carriage.station,
    final waxMass=waxMass, final meltStart=meltStart, final meltRange=meltRange, final tubeLength=rackLayout.length,
    final bore=bore, final leverArm=leverArm, final stiffness=stiffness, final swing=farthestAngle, final springForce=springPreload,
    final ratedPressure=ratedPressure, final sealDrag=sealDrag, final sealFriction=sealFriction)
    annotation (Placement(transformation(extent={{80,-50},{100,-30}})));
  Thermal.WaxCylinder westCylinder(
    final direction=-1, final loss=max(-eastLoss, 0), final drift=pinionDrift, final finCapacity=westFin.capacity,
    final tubeSpans=absorberSpans, final lineLength=tubeOffset, final tubeCentre={tubeOffset, 0, shades.middle}, final station=carriage.station,
    final waxMass=waxMass, final meltStart=meltStart, final meltRange=meltRange, final tubeLength=rackLayout.length,
    final bore=bore, final leverArm=leverArm, final stiffness=stiffness, final swing=farthestAngle, final springForce=springPreload,
    final ratedPressure=ratedPressure, final sealDrag=sealDrag, final sealFriction=sealFriction)
    annotation (Placement(transformation(extent={{80,-10},{100,10}})));
  Thermal.WaxCarriage carriage(
    final radius=leverArm, final toothModule=eastCylinder.toothModule, final faceWidth=eastCylinder.faceWidth,
    final rackHeight=eastCylinder.rackHeight, final force=eastCylinder.fullSpringForce, final travel=eastCylinder.travel,
    final barrelEnd=eastCylinder.barrelEnd, final springEnd=eastCylinder.springEnd, final halfHeight=eastCylinder.halfHeight,
    final shaftEnd=-rackLayout.length/2) annotation (Placement(transformation(extent={{70,136},{90,156}})));
  Structures.EndBracket bracket(
    final shaftEnd=-rackLayout.length/2, final bearingStation=structure.heads.lowerBearing, final headDrop=structure.heads.headDrop,
    final stubEnd=carriage.station - eastCylinder.faceWidth/2, final face=carriage.face, final top=carriage.top, final bottom=carriage.bottom,
    final stubDiameter=carriage.stubDiameter, final torque=2*leverArm*eastCylinder.fullSpringForce,
    final carried=carriage.fixedMass + 2*eastCylinder.pistonMass) annotation (Placement(transformation(extent={{120,136},{140,156}})));
  Structures.Strength waxTubes(
    final capacity=1,
    final resting=eastCylinder.yieldPerLoad*Constants.g*absorberMass/(2*rackLayout.length),
    final load=eastCylinder.yieldPerLoad*Constants.plateDrag*absorberHeight*storm.pressure,
    final stowGust=stowGust) annotation (Placement(transformation(extent={{20,136},{40,156}})));
  Units.Caution noRoom = 3*eastCylinder.travel/rackLayout.width
    "Warning above 1: the wax cylinder's stroke is too long for barrel and spring: their carriage would be far longer than the rack is wide. Widen the bore, or use less wax.";
  Units.Caution finTooNarrow = eastCylinder.tubeDiameter/absorberHeight
    "Warning above 1: the wax tube is wider than its fin, and stands out of the shade. Raise finArea, or use less wax.";
protected
  parameter Units.Ratio eastLoss = min(waxLoss + leakedShare, 1) "What both sides lose cancels, so yearlyLeak is what one loses beyond the other";
  parameter Units.Length tubeOffset = shades.offset + (eastFin.thickness + eastCylinder.tubeDiameter)/2;
  constant Units.Mass unitWax = 0.03 "Wax that suits a panelScale of 1";
  parameter Units.Length scaledBore = 0.008*(rackLayout.width^2*rackLayout.length)^(1/3);
  Units.Length pinionDrift = (eastCylinder.stroke + westCylinder.stroke)/2 "Travel of the carriage";
  Units.Pressure greatestPressure = max(eastCylinder.pressure, westCylinder.pressure);
  Interfaces.Expression waxPressureValue(y(unit="Pa")=greatestPressure)
    annotation (Placement(transformation(extent={{196,-28},{276,-12}})));
  Interfaces.Expression absorberDifferenceValue(y(unit="K")=eastCylinder.T - westCylinder.T)
    annotation (Placement(transformation(extent={{196,-68},{276,-52}})));
initial equation
  eastCylinder.T = airTemperature;
  westCylinder.T = airTemperature;
equation
  connect(site.sky, eastFin.sky) annotation (Line(points={{-69,0},{-28,0},{-28,-40},{-21,-40}}, color={230,140,0}));
  connect(site.sky, westFin.sky) annotation (Line(points={{-69,0},{19,0}}, color={230,140,0}));
  connect(shades.east, eastFin.irradiance) annotation (Line(points={{0,18},{0,10},{-10,10},{-10,-29}}, color={0,0,127}));
  connect(shades.west, westFin.irradiance) annotation (Line(points={{20,18},{20,16},{30,16},{30,11}}, color={0,0,127}));
  connect(eastFin.port, eastCylinder.port) annotation (Line(points={{0,-40},{80,-40}}, color={191,0,0}));
  connect(westFin.port, westCylinder.port) annotation (Line(points={{40,0},{80,0}}, color={191,0,0}));
  connect(eastCylinder.flange, panel.flange) annotation (Line(points={{100,-40},{108,-40},{108,40},{160,40}}, color={0,0,0}));
  connect(westCylinder.flange, panel.flange) annotation (Line(points={{100,0},{108,0},{108,40},{160,40}}, color={0,0,0}));
  connect(waxPressureValue.y, waxPressure) annotation (Line(points={{278,-20},{298,-20}}, color={0,0,127}));
  connect(absorberDifferenceValue.y, absorberDifference) annotation (Line(points={{278,-60},{298,-60}}, color={0,0,127}));
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={255,225,160}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-16,98},{16,66}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid,
        rotation=DynamicSelect(30, 57.3*atan2(site.sky.sunWest, site.sky.sunNoon)), visible=DynamicSelect(true, sunUp > 0)),
      Polygon(points={{0,0},{-20,-90},{20,-90},{0,0}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-55,12},{55,0}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{56,24},{94,-14}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={230,90,0}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-94,24},{-56,-14}}, rotation=DynamicSelect(30, 57.3*angle), fillColor={255,255,235}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{20,-30},{92,-52}}, fillColor={230,90,0}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{20,-68},{92,-90}}, fillColor={255,255,235}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-50,-36},{20,-46}}, fillColor={50,50,50}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-30,-74},{20,-84}}, fillColor={50,50,50}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-14,-46},{14,-74}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Text(extent={{118,-7},{118,-19}}, textString="waxPressure", horizontalAlignment=TextAlignment.Left),
      Text(extent={{118,-47},{118,-59}}, textString="absorberDifference", horizontalAlignment=TextAlignment.Left)}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/Trackers/WaxPiston.svg\" alt=\"A panel with a wax tube behind a shade on each side, and two cylinders on a carriage at the low end of its shaft\"/></p>
<p>On each side of the panel, a tube of paraffin lies along a covered fin, behind a shade. The sun melts more wax in the far tube. Each tube drives
a cylinder through an oil line and a hose. The cylinders stand on a <a href=\"modelica://SolarTrackers.Thermal.WaxCarriage\">carriage</a> at the low end of the shaft, and push
toothed racks on opposite sides of a pinion. So the panel turns by the difference of their strokes, and lies level at night.</p>
<h4>Equations</h4>
<p><a href=\"modelica://SolarTrackers.Environment.Shades\">Shades</a> gives the light on each <a href=\"modelica://SolarTrackers.Thermal.Fin\">fin</a>, and <a href=\"modelica://SolarTrackers.Thermal.WaxCylinder\">WaxCylinder</a> the strokes s<sub>east</sub> and s<sub>west</sub>.</p>
<p>With no load, the angle is &phi; = (s<sub>east</sub> &minus; s<sub>west</sub>) / (2 r), where r is <code>leverArm</code>. The carriage moves back by
(s<sub>east</sub> + s<sub>west</sub>) / 2. So the air's temperature cancels, as long as it lies within the wax's melting range.</p>
<p>A torque above 2 r times a spring's force lifts one piston, and the panel gives way to its stop. <code>springPreload</code> is 28 % of the piston's
force at <code>ratedPressure</code>, unless <code>springPreloadBuilt</code> gives it.</p>
<h4>Assumptions</h4>
<ul>
<li>The teeth have no play, and the carriage has no friction.</li>
<li>Both oil lines have the same temperature.</li>
<li>What both sides leak cancels, so <code>yearlyLeak</code> is what the east side loses beyond the west one.</li>
<li>A run warns of too much pressure, a rod that may buckle, weak teeth, a very long stroke, a melting range above 20 K, and a fin that is too hot or
narrower than its tube. The wind on the tubes counts toward the survival wind.</li>
</ul>
<h4>Source</h4>
<p>The concept is that of Eastwood (2003, section 5.2), who gives no dimensions. The layout and all sizes are our own.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.WaxPiston\">WaxPiston</a>.</p>
</html>"));
end WaxPiston;
