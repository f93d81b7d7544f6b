within SolarTrackers.Thermal;
model BimetalBeam "A bimetal strip, pinned at both ends, that carries a block across the axis as it warms"
  extends PartialBimetal;
  parameter Units.Mass blockMass(min=0) = 0.424 "Mass of the block at mid-span" annotation (Dialog(group="Strip"));
  parameter Units.Stress aluminiumYield(min=1e6) = 240e6 "Yield stress of the aluminium" annotation (Dialog(group="Strength"));
  parameter Units.Stress steelYield(min=1e6) = 250e6 "Yield stress of the steel" annotation (Dialog(group="Strength"));
  parameter Units.Ratio direction(min=-1, max=1) = 1 "1 if the strip bows west as it warms, -1 if east"
    annotation (Dialog(group="Mounting"));
  parameter Units.Angle axisTilt(min=0, max=Constants.pi/2) = 0 "Tilt of the axis from the horizontal"
    annotation (Dialog(group="Mounting"));
  parameter Units.Thickness armDroop(min=0) = 0 "How far its weight bends the arms that carry it, with the frame level" annotation (Dialog(group="Mounting"));
  parameter Units.Length centre[3] = {unplaced, unplaced, unplaced} "Middle of the straight strip, in the panel's coordinates"
    annotation (Dialog(group="Position"));
  parameter Boolean atEnds = width < 0 "It lies across the axis, at an end of the panel" annotation (Dialog(group="Position"));
  final parameter Units.Mass mass = stripMass "Mass of the strip";
  final parameter Units.Mass blockBallast = blockMass "Mass of the block";
  final parameter Units.Length blockSize = (blockMass/Constants.steelDensity)^(1/3) "Side of the block, as a cube of steel";
  final parameter Real sagMoment(final unit="kg.m") = Constants.g*length^3/rigidity*(
    blockMass^2/48 + 5*blockMass*mass/192 + mass^2/120) "Mass times sag, with all the weight across the strip";
  final parameter Units.Length backRoom = blockSize/2 + bending*stormChill*length^2/8
    + cos(axisTilt)*Constants.g*length^3/rigidity*(blockMass/48 + 5*mass/384) "Room that its block needs on the steel's side, for weight and cold";
  final parameter Units.Ratio restingYield = max(
    (stressPerMoment[1]*weightMoment + stressPerKelvin[1]*stormChill)/aluminiumYield,
    (stressPerMoment[2]*weightMoment + stressPerKelvin[2]*stormChill)/steelYield) "Share of the yield stress that weight and cold may take";
  final parameter Real yieldPerPressure(final unit="1/Pa") = width*length^2/8*max(stressPerMoment[1]/aluminiumYield, stressPerMoment[2]/steelYield)
    "Share that each pascal of wind takes";

  Parts.Plate stripPart(
    final item=Parts.Item.bimetal, final carrier=Parts.Carrier.panel, final mass=mass, final count=1, final width=width,
    final thickness=aluminiumThickness + steelThickness, final length=length,
    final position=centre, final direction={turned, 1 - turned, 0}, final twist=Constants.pi/2)
    "strip: {aluminiumThickness} of aluminium, painted matt black, bonded at {bondTemperature} to {steelThickness} of bright steel";
  Parts.Bulk blockPart(
    final item=Parts.Item.ballast, final carrier=Parts.Carrier.panel, final mass=blockBallast,
    final width=blockSize, final thickness=min(blockSize, width), final length=max(blockSize, blockSize^2/width),
    final position=centre, final direction={turned, 1 - turned, 0})
    "block on a strip: steel, {blockMass}, in two halves on spacers at mid-span";

  input Units.Angle tilt = axisTilt "Tilt of the axis now, where it changes";
  input Units.Ratio downhill = cos(tilt)*sin(flange.phi) "Part of the weight that acts across the strip, toward the west";
  input Units.Ratio upright = cos(tilt)*cos(flange.phi) "Part that acts square to the panel";
  input Units.Pressure windPressure = 0 "Pressure of the wind on a plate that stands as the strip does, toward the west";

  Interfaces.HeatPort port annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Temperature T(start=flatTemperature, nominal=300, stateSelect=StateSelect.prefer) "Temperature"
    annotation (Dialog(tab="Initialization", showStartAttribute=true));
  Units.Length deflection "Travel of the block toward the aluminium's side";
  Real shift(final unit="kg.m") "Mass of block and strip times their travel toward the west";
  Units.Stress stress "Greatest stress in either layer, at mid-span";
  Units.Ratio yieldRatio "Stress over yield stress, in the layer that is nearer to yielding";
  Units.Caution yielding = yieldRatio
    "Warning above 1: the strip yields. Make it thicker, wider or shorter, or its block lighter.";
  Units.Caution overbent = 6*abs(deflection)/length
    "Warning above 1: the strip bends by over a sixth of its length, where beam theory no longer holds. Make it thicker or shorter.";
  Units.Caution twisting = 4*Constants.g*(blockMass + 0.6*mass)*length^2/(21*rigidity)
    "Warning above 1: the strip carries over a quarter of the weight that would twist it off its edge. Make it thicker or shorter, or its block lighter.";
  Units.Caution unbonding = T/bondLimit
    "Warning above 1: the strip passes 90 degC, which softens the bond between its layers. Lower reflectorGain or raise emissivity.";
protected
  parameter Units.Length unplaced = -1000;
  parameter Units.Ratio turned = if atEnds then 1 else 0;
  constant Units.Temperature bondLimit = 363.15;
  constant Units.TemperatureDifference stormChill = 20 "How far from flatTemperature a storm is taken to be";
  constant Units.SpecificHeatCapacity heatAluminium = 896;
  constant Units.SpecificHeatCapacity heatSteel = 470;
  parameter Real edgeRigidity(final unit="N.m2") = width^3/12*(modulusAluminium*aluminiumThickness + modulusSteel*steelThickness)
    "Bending stiffness on edge";
  parameter Units.Torque fullMoment = Constants.g*length*(blockMass/4 + mass/8) "Of all the weight, at mid-span";
  parameter Units.Torque weightMoment = cos(axisTilt)*fullMoment "With the frame on its side";
  Units.Ratio edgeStrain = abs(upright)*fullMoment/edgeRigidity*width/2 "From the weight that the strip carries on edge";
  Units.Ratio load "Part of the weight that acts toward the aluminium's side";
  Units.Force windLoad "Force of the wind toward that side: from the other, the shade takes it";
  Real thermalCurvature(final unit="1/m");
  Real curvature(final unit="1/m") "At mid-span";
  Units.TranslationalStiffness tension "Pull in the aluminium, and push in the steel, for a unit of width";
  Units.Stress aluminiumStress;
  Units.Stress steelStress;
equation
  port.T = T;
  length*width*(densityAluminium*heatAluminium*aluminiumThickness + densitySteel*heatSteel*steelThickness)*der(T) = port.Q_flow;

  load = direction*downhill;
  windLoad = min(direction*windPressure, 0)*width*length;
  thermalCurvature = bending*(T - flatTemperature);
  deflection = thermalCurvature*length^2/8 + length^3/rigidity*(load*Constants.g*(blockMass/48 + 5*mass/384) + 5*windLoad/384);
  shift = direction*(thermalCurvature*length^2*(blockMass/8 + mass/12) + load*sagMoment
    + windLoad*length^3/rigidity*(5*blockMass/384 + mass/120));
  flange.tau = -Constants.g*upright*(shift - downhill*((blockMass + mass)*armDroop + sagMoment*rigidity/edgeRigidity));

  curvature = thermalCurvature + (load*fullMoment + windLoad*length/8)/rigidity;
  tension = series*(curvature*spacing - (expansionAluminium - expansionSteel)*(T - flatTemperature));
  aluminiumStress = abs(tension)/aluminiumThickness + modulusAluminium*(abs(curvature)*aluminiumThickness/2 + edgeStrain);
  steelStress = abs(tension)/steelThickness + modulusSteel*(abs(curvature)*steelThickness/2 + edgeStrain);
  stress = max(aluminiumStress, steelStress);
  yieldRatio = max(aluminiumStress/aluminiumYield, steelStress/steelYield);
  annotation (
    Icon(graphics={
      Line(points={{-80,4},{-40,34},{0,44},{40,34},{80,4}}, color={150,170,200}, thickness=2, smooth=Smooth.Bezier),
      Line(points={{-80,-4},{-40,24},{0,34},{40,24},{80,-4}}, color={64,64,64}, thickness=2, smooth=Smooth.Bezier),
      Rectangle(extent={{-16,74},{16,46}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Polygon(points={{-80,-4},{-92,-34},{-68,-34},{-80,-4}}),
      Polygon(points={{80,-4},{68,-34},{92,-34},{80,-4}}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255}),
      Text(extent={{-90,-39},{-90,-65}}, textString="heat", textColor={95,95,95}),
      Text(extent={{90,-39},{90,-65}}, textString="axis", textColor={95,95,95})}),
    Documentation(info="<html>
<p><img src=\"modelica://SolarTrackers/Resources/Images/BimetalBeam.svg\" alt=\"A bimetal strip that bows, with a block at mid-span\"/></p>
<h4>Equations</h4>
<p>The strip lies along the axis and bends in the panel's plane. It has one temperature, and is straight
at 20 &deg;C. With the part n = cos(axisTilt) sin &phi; of the weight across it, the block moves by</p>
<p>&delta; = &kappa; L&sup2; / 8 + n g L&sup3; (m<sub>block</sub> / 48 + 5 m<sub>strip</sub> / 384) / EI.</p>
<p>The torque is the displaced weight of block and strip, times cos(axisTilt) cos &phi;. Sag moves that weight downhill,
so it tips the frame further; arms that droop, and the strip's own sag on edge, hang it below the axis, which undoes a
little of that.
Stress is the sum of the layers' pull on each other and of bending both ways, at the worst fibre
of each layer; the default yield stresses are those of 6061-T6 and of mild steel.</p>
<p>Wind that meets the aluminium's side is an even load, which bends the strip and carries the block downwind. Wind from
the other side meets the shade. A strip on edge twists over under 16.94 sqrt(EI GJ) / L&sup2; at mid-span (Prandtl), with
GJ about 1.5 EI; at a quarter of that it already sags some 7 % more than is reckoned here.</p>
<h4>Assumptions</h4>
<ul>
<li>Deflections are small, and one pin is free to slide.</li>
<li>There is no vibration, and no load along the strip on a tilted axis.</li>
<li>The stress is static. Fatigue, creep and the strength of the bond are not checked; the bond is taken to bear 90 &deg;C.</li>
<li>The strip's weight at rest is balanced by its twin. The tracker adds its mass to what turns.</li>
<li><code>backRoom</code> allows for the sag with the rack on its side, and for 20 K of cold. A gale can press the block against its shade.</li>
</ul>
<h4>Source</h4>
<p>The mechanism is that of Eastwood (2003). The curvature &kappa; and the stiffness EI follow Timoshenko (1925): see
<a href=\"modelica://SolarTrackers.Thermal.PartialBimetal\">PartialBimetal</a>.</p>
<p>Example: <a href=\"modelica://SolarTrackers.Examples.Components.BimetalBeam\">BimetalBeam</a>.</p>
</html>"));
end BimetalBeam;
