within SolarTrackers.Environment;
model Shades "Two shades that let the sun reach the absorber on the far side of the axis"
  extends Interfaces.PartialOnAxis;
  parameter Units.Ratio reflectorGain(min=0) = 0 "Extra beam that a shade's bright inside throws on its absorber, as a fraction"
    annotation (Dialog(group="Shades"));
  parameter Units.Ratio leakage(min=0, max=1) = 0 "Fraction of the beam that passes the near shade"
    annotation (Dialog(group="Shades"));
  parameter Units.Length height(min=0) = 0 "Size of a shade and its absorber, square to the panel; 0 leaves size and place out"
    annotation (Dialog(group="Size and place"));
  parameter Units.Length length(min=0) = 1 "Their size along the axis" annotation (Dialog(group="Size and place"));
  parameter Units.Length depth(min=0) = height "Room for an absorber, in the panel's plane" annotation (Dialog(group="Size and place"));
  parameter Units.Length rise = 0 "How far their top stands above the panel's face" annotation (Dialog(group="Size and place"));
  parameter Units.Length setback(min=0) = 0 "Gap between them and the panel's edge" annotation (Dialog(group="Size and place"));
  parameter Units.Length panelWidth(min=0.01) = 1 "Size of the panel across the axis" annotation (Dialog(group="Size and place"));
  parameter Units.Length panelLength(min=0.01) = 1 "Size of the panel along the axis" annotation (Dialog(group="Size and place"));
  parameter Units.Length faceHeight = noLength "Height of the panel's face above the axis" annotation (Dialog(group="Size and place"));
  parameter Boolean atEnds = height < 0 "They stand at the panel's ends, and serve a second axis" annotation (Dialog(group="Size and place"));
  parameter Boolean hinged = height < 0 "Each absorber hangs on hinges in the middle of its room" annotation (Dialog(group="Arms"));
  parameter Units.Ratio spans(min=1) = 1 "Number of spans between the arms on each side" annotation (Dialog(group="Arms"));
  parameter Units.Mass carried(min=0) = 0 "Mass of both absorbers, with all else that hangs on the arms" annotation (Dialog(group="Arms"));
  parameter Units.Length shaftRadius(min=0) = noLength "Radius of the shaft on which the arms lie" annotation (Dialog(group="Arms"));
  parameter Units.Length seat = faceHeight "Height of the panel's underside above the axis" annotation (Dialog(group="Arms"));
  parameter Units.Length innerShift = noLength "By which the roots of the inner arms move along the axis, to clear the bearings"
    annotation (Dialog(group="Arms"));
  final parameter Units.Length offset = panelWidth/2 + setback "Distance from the axis to the middle of each absorber";
  final parameter Units.Length middle = faceHeight + rise - height/2 "Height of their middle above the axis";
  final parameter Units.Length outside = uprightOffset + armSize/2 + sheet "Distance from the axis to the outer face of each shade";
  final parameter Units.Length overhang = max(length - panelLength, 0)/2 "How far they reach past each end of the panel";
  final parameter Units.Length fullHeight = height*(1 + reflectorGain/reflectance) "Size of a shade with its mirrors";
  final parameter Units.Area area = 2*fullHeight*length "Area of both shades with their mirrors";
  final parameter Units.Area mirrorArea = 2*(fullHeight - height)*length "Area of the mirrors on both shades";
  final parameter Units.Length roofWidth = depth/2 + thinnestArm "Width of the roof over each absorber's outer half";
  final parameter Units.Area roofArea = 2*fitted*roofWidth*length "Area of both roofs";
  final parameter Units.Mass sheetMass = Constants.aluminiumDensity*sheet*(area + roofArea) "Mass of both shades, with mirrors and roofs";
  final parameter Units.Thickness armSize = max(armStep*ceil((armLoad*armReach/(0.08*armStress))^(1/3)/armStep), thinnestArm)
    "Side of the arms' square tube";
  final parameter Units.Length armRoot = min(shaftRadius + armSize/2, seat - armSize/2) "Height of an arm's centre line at the axis";
  final parameter Units.Length armTip = min(armRoot, middle - height/2 - armSize/2) "Its height under the absorber";
  final parameter Units.Length armStation = (length - armSize)/2 "Distance from the middle to the first and the last upright, along the axis";
  final parameter Units.Mass armMass = beamMass + uprightsPart.mass + bracketsPart.mass "Mass of the arms, with their uprights and brackets";
  final parameter Units.Thickness droop = if height > 0 then 4*armLoad*armReach^3/(steelModulus*(armSize^4 - armInside^4)) else 0
    "How far that weight bends level arms";
  final parameter Units.Mass mass = sheetMass + armMass "Mass of shades and arms";
  final parameter Real moment(final unit="kg.m") = (sheetMass + bracketsPart.mass)*middle + roofsPart.mass*(height + sheet)/2
    + beamMass*armMiddle + uprightsPart.mass*uprightMiddle "That mass times its height above the axis";
  final parameter Units.Inertia inertia = sheetsPart.mass*(outside^2 + middle^2 + fullHeight^2/12)
    + roofsPart.mass*(roofOffset^2 + (middle + height/2)^2) + beamMass*(uprightOffset^2/3 + armMiddle^2)
    + uprightsPart.mass*(uprightOffset^2 + uprightMiddle^2) + bracketsPart.mass*((offset + depth/4)^2 + middle^2) "About the axis";
  final parameter Units.Ratio skyFactor = 1 - beside*(sqrt(setback^2 + max(top, 0)^2) - sqrt(far^2 + max(top, 0)^2)
    - sqrt(setback^2 + foot^2) + sqrt(far^2 + foot^2))/panelWidth
    "Share of the diffuse light that passes them to the panel";

  Parts.Bought mirrorsPart(
    final item=Parts.Item.mirror, final carrier=Parts.Carrier.panel, final mass=0, final count=2,
    final amount(unit="m2")=mirrorArea) "reflectors: mirror film on the inside of the shades, {mirrorArea} in all";
  Parts.Plate sheetsPart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.panel, final density=Constants.aluminiumDensity, final count=2*fitted,
    final width=fullHeight, final thickness=sheet, final length=length,
    final position={0, 0, middle}, final direction={turned, 1 - turned, 0}, final twist=Constants.pi/2,
    final pattern={2 - turned, 1 + turned}, final spacing={2*outside - sheet, 2*outside - sheet}) "shade";
  Parts.Plate roofsPart(
    final item=Parts.Item.aluminium, final carrier=Parts.Carrier.panel, final density=Constants.aluminiumDensity, final count=2*fitted,
    final width=roofWidth, final thickness=sheet, final length=length,
    final position={0, 0, middle + (height + sheet)/2}, final direction={turned, 1 - turned, 0},
    final pattern={2 - turned, 1 + turned}, final spacing={2*roofOffset, 2*roofOffset}) "roof of a shade";
  Parts.SquareTube lowArmsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=2*fitted,
    final width=armSize, final wall=armWall, final length=endArmLength, final mirrored=true,
    final position={endArmMiddle[1], -endArmMiddle[2], armMiddle},
    final direction={endArmRun[1]/metre, -endArmRun[2]/metre, (armTip - armRoot)/metre}) "arm of a shade, at the low end";
  Parts.SquareTube highArmsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=2*fitted,
    final width=armSize, final wall=armWall, final length=endArmLength, final mirrored=true,
    final position={endArmMiddle[1], endArmMiddle[2], armMiddle},
    final direction={endArmRun[1]/metre, endArmRun[2]/metre, (armTip - armRoot)/metre}) "arm of a shade, at the raised end";
  Parts.SquareTube innerArmsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=2*fitted*(spans - 1),
    final width=armSize, final wall=armWall, final length=sqrt(uprightOffset^2 + (armTip - armRoot)^2 + innerShift^2), final mirrored=true,
    final position={uprightOffset/2, innerShift/2, armMiddle},
    final direction={uprightOffset/metre, -innerShift/metre, (armTip - armRoot)/metre},
    final pattern={1, spans - 1}, final spacing={0, 2*armStation/spans}) "inner arm of a shade";
  Parts.SquareTube uprightsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=2*fitted*(spans + 1),
    final width=armSize, final wall=armWall, final length=2*(middle + height/2 - uprightMiddle),
    final position={0, 0, uprightMiddle}, final direction={0, 0, 1},
    final pattern={if atEnds then spans + 1 else 2, if atEnds then 2 else spans + 1},
    final spacing={if atEnds then 2*armStation/spans else 2*uprightOffset, if atEnds then 2*uprightOffset else 2*armStation/spans})
    "upright between an absorber and its shade";
  Parts.SquareTube bracketsPart(
    final item=Parts.Item.steel, final carrier=Parts.Carrier.panel, final count=if hinged then 4*fitted else 0,
    final width=armSize, final wall=armWall, final length=depth/2,
    final position={0, 0, middle}, final direction={1 - turned, turned, 0}, final pattern={2, 2},
    final spacing={if atEnds then 2*armStation else 2*offset + depth/2, if atEnds then 2*offset + depth/2 else 2*armStation})
    "bracket of a hinge";
  Parts.Bought hingesPart(
    final item=Parts.Item.fixings, final carrier=Parts.Carrier.panel, final count=bracketsPart.count, final amount(unit="1")=bracketsPart.count/4)
    "hinge: stainless, {height} long, with slotted holes at one end of each absorber";

  input Units.Ratio aside = sky.sunWest*cos(flange.phi) - sky.sunNoon*sin(flange.phi) "Unit vector to the sun: part toward the west absorber";
  input Units.Ratio facing = sky.sunNoon*cos(flange.phi) + sky.sunWest*sin(flange.phi) "Its part along the panel's normal";
  Interfaces.RealOutput east(unit="W/m2") "Irradiance on the east absorber"
    annotation (Placement(transformation(origin={-50,-110}, extent={{-10,-10},{10,10}}, rotation=-90)));
  Interfaces.RealOutput west(unit="W/m2") "Irradiance on the west absorber"
    annotation (Placement(transformation(origin={50,-110}, extent={{-10,-10},{10,10}}, rotation=-90)));
  Units.Irradiance sideways "Beam across the panel, positive when the sun is west of its normal";
  Units.Ratio lit "Share of the far absorber that neither the panel nor the near shade hides";
  Units.Ratio beamFactor "Share of the beam that passes the near shade to the panel";
  Units.Caution overMirrored = reflectorGain
    "Warning above 1: no fixed mirror more than doubles an absorber's light from every angle in front of the panel. Lower reflectorGain.";
protected
  parameter Units.Length sheet = max(0.001, length/spans/1750) "Thickness of a shade, with the folds that stiffen a long one";
  constant Units.Ratio reflectance = 0.85;
  constant Units.Stress armStress = 55e6 "A third of what steel is allowed: the rest is for gusts and blows";
  constant Units.Stress steelModulus = 210e9;
  constant Units.Length thinnestArm = 0.015;
  constant Units.Length armStep = 0.005 "Square tube is sold in such steps";
  constant Units.Length metre = 1;
  parameter Units.Length noLength = 0;
  parameter Units.Ratio fitted = if height > 0 then 1 else 0;
  parameter Units.Ratio turned = if atEnds then 1 else 0;
  parameter Units.Force armLoad = Constants.g*(carried + sheetMass)/(2*max(spans, 2)) "On the most loaded arm";
  parameter Units.Thickness armWall = max(armStep/10*ceil(0.73*armSize/armStep), armStep*0.3);
  parameter Units.Length armInside = armSize - 2*armWall;
  parameter Units.Length armReach = sqrt(offset^2 + (length - panelLength)^2/4) "From the root of an end arm to its load";
  parameter Units.Length armMiddle = (armRoot + armTip)/2;
  parameter Units.Length uprightOffset = offset + (depth + armSize)/2;
  parameter Units.Length roofOffset = outside - sheet - roofWidth/2;
  parameter Units.Length uprightMiddle = (armTip - armSize/2 + middle + height/2)/2;
  parameter Units.Length rootStation = (panelLength - armSize)/2;
  parameter Units.Length endArmRun[2] = {
    if atEnds then armStation - rootStation else uprightOffset, if atEnds then uprightOffset else armStation - rootStation} "Along x and y";
  parameter Units.Length endArmMiddle[2] = {turned*rootStation + endArmRun[1]/2, (1 - turned)*rootStation + endArmRun[2]/2};
  parameter Units.Length endArmLength = sqrt(endArmRun[1]^2 + endArmRun[2]^2 + (armTip - armRoot)^2);
  parameter Units.Mass beamMass = lowArmsPart.mass + highArmsPart.mass + innerArmsPart.mass;
  parameter Units.Length far = panelWidth + setback;
  parameter Units.Length top = rise + (fullHeight - height)/2 "Height of the shades' upper edge above the panel's face";
  parameter Units.Length foot = max(top - fullHeight, 0) "Height of their lower edge";
  parameter Units.Ratio beside = min(length/panelLength, 1) "Share of the panel's length that has a shade beside it";
  Units.Ratio tangent = sqrt(aside^2 + 1e-8)/max(abs(facing), 1e-3) "Tangent of the angle between the sun and the panel's normal line";
  Units.Length proud = noEvent(if facing > 0 then top else max(fullHeight - top, 0)) "Height that stands out on the sun's side of the panel";
  Units.Ratio boost = noEvent(if facing > 0 then 1 + reflectorGain else 1);
equation
  sideways = sky.dni*aside;
  lit = if height > 0 then Functions.clip(min(proud + setback/tangent, 2*offset/tangent)/max(fullHeight, 1e-9), 0, 1) else 1;
  beamFactor = 1 - beside*(1 - leakage)*(
    Functions.clip(top*tangent - setback, 0, panelWidth) - Functions.clip(foot*tangent - setback, 0, panelWidth))/panelWidth;
  east = boost*lit*max(sideways, 0) + leakage*max(-sideways, 0) + sky.dhi/2;
  west = boost*lit*max(-sideways, 0) + leakage*max(sideways, 0) + sky.dhi/2;
  flange.tau = 0;
  annotation (
    Icon(graphics={
      Ellipse(extent={{30,95},{70,55}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Line(points={{30,58},{-44,-20}}, color={230,140,0}, arrow={Arrow.None,Arrow.Filled}),
      Line(points={{-75,-70},{-75,25},{-55,25}}, thickness=1),
      Line(points={{75,-70},{75,25},{55,25}}, thickness=1),
      Line(points={{-75,-70},{75,-70}}, color={30,70,150}, thickness=1),
      Line(points={{-50,0},{-50,-100}}, color={191,0,0}),
      Line(points={{50,0},{50,-100}}, color={0,0,127}),
      Line(points={{75,0},{100,0}})}),
    Documentation(info="<html>
<p>Two flat absorbers stand on edge, one on each side of the axis, and face it. A shade with a roof covers the back of each, so the sun reaches
only the one that is farther from it.</p>
<p>The arms lie on the shaft, at its ends and between the spans, and pass under the absorbers. On the tip of each stands an upright, with the
absorber on its inner face and the shade on its outer one.</p>
<h4>Equations</h4>
<p>With the sun at an angle e from the panel's normal, the far absorber receives DNI sin e, raised by <code>reflectorGain</code>. The near one
receives the share <code>leakage</code> of that beam. Each sees half the diffuse sky.</p>
<p>Above the panel's face, the near shade throws a shadow of <code>rise</code> tan e &minus; <code>setback</code> on the panel. Both shades hide
some sky, by Hottel's crossed strings.</p>
<p>Below the face, the panel hides all but the top <code>rise</code> + <code>setback</code> / tan e of the far absorber. A sun behind the panel
lights it from below in the same way.</p>
<p>A reflector must catch the light that it adds. So each shade grows by <code>reflectorGain</code> / 0.85 of its height, half above and half below.
That mirror casts its shadow, takes wind and weighs as the shade does. It serves only a sun in front of the panel, and can at most double the light.</p>
<p>The arms are square tubes with a wall of 7.5 % of their side. Their size is the least, in steps of 5 mm, that the weight bends to 55 MPa at most.</p>
<h4>Assumptions</h4>
<ul>
<li>Shadows are those of long plates at the absorbers' place, averaged over the panel.</li>
<li>Both absorbers get the same diffuse light, though the lower one of a tilted rack sees more sky.</li>
<li>The arms are sized for weight, at a third of the allowed stress. The wind on them is not checked.</li>
</ul>
<h4>Source</h4>
<p>The arrangement and the law DNI sin e are those of Eastwood (2003). Shadows, mirrors and arms are our own.</p>
</html>"));
end Shades;
