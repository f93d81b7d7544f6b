within SolarTrackers.Environment;
model FlatMirrors "Flat mirrors along the upper and the lower edge of a fixed panel"
  parameter Units.Length panelLength(min=0.01) = 1.7 "Size of the panel from one mirror to the other" annotation (Dialog(group="Sizes"));
  parameter Units.Length panelWidth(min=0.01) = 1.1 "Size of the panel and the mirrors along their hinges" annotation (Dialog(group="Sizes"));
  parameter Units.Length depth(min=0) = 0.5 "Size of each mirror from its hinge to its rim" annotation (Dialog(group="Sizes"));
  parameter Units.Angle slope(min=0, max=80*Constants.degree) = 1 "Angle by which each mirror rises out of the panel's plane"
    annotation (Dialog(group="Sizes"));
  parameter Units.Ratio reflectance(min=0, max=1) = 0.8 "Share of the light that a mirror reflects" annotation (Dialog(group="Mirrors"));
  parameter Units.Ratio mismatch(min=0, max=1) = 0 "1 for cells in series, which follow the darkest row; 0 averages the light"
    annotation (Dialog(group="Mirrors"));
  parameter Units.Length edgeHeight = 0*depth "The z of the panel's face, where the mirrors begin" annotation (Dialog(tab="Advanced", group="Place"));
  constant Real massPerArea(final unit="kg/m2") = 0 "Mass of a square metre of mirror, for the parts list";
  final parameter Units.Area area = 2*depth*panelWidth "Area of both mirrors";
  final parameter Units.Ratio skyFactor = 1 - (1 - reflectance)*(
    panelLength + depth - sqrt(panelLength^2 + depth^2 + 2*panelLength*depth*cos(slope)))/panelLength
    "Diffuse light on the panel, over that with no mirrors";
  final parameter Units.Length middle[2] = {(panelLength + depth*cos(slope) + sheet*sin(slope))/2, edgeHeight + (depth*sin(slope) - sheet*cos(slope))/2}
    "The y and z of the upper mirror's centre";

  Parts.Plate upperMirrorPart(
    final item=Parts.Item.mirror, final carrier=Parts.Carrier.rack, final count=1, final mass=massPerArea*area/2, final amount(unit="m2")=area/2,
    final width=panelWidth, final length=depth, final thickness=sheet, final direction={0, cos(slope), sin(slope)},
    final position={0, middle[1], middle[2]}) "upper mirror: faced aluminium composite sheet";
  Parts.Plate lowerMirrorPart(
    final item=Parts.Item.mirror, final carrier=Parts.Carrier.rack, final count=1, final mass=massPerArea*area/2, final amount(unit="m2")=area/2,
    final width=panelWidth, final length=depth, final thickness=sheet, final direction={0, -cos(slope), sin(slope)},
    final position={0, -middle[1], middle[2]}) "lower mirror: faced aluminium composite sheet";

  Interfaces.SkyInput sky annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Units.Ratio beamFactor = 1 + (1 - mismatch)*(sum(thrown) - sum(shaded)) + mismatch*(evenLight - min(cellRows*sum(shaded), 1))
    "Beam that the cells can use, over that with no mirrors";
protected
  constant Units.Thickness sheet = 0.003;
  constant Units.Ratio cellRows = 10 "Rows of cells from one mirror to the other";
  constant Units.Ratio grazing = 1e-3;
  constant Units.Ratio glass = 0.05 "ASHRAE's coefficient for the light that a module's cover reflects";
  Units.Ratio facing = max(sky.sunNoon, grazing);
  Units.Ratio toward[2] = {sky.sunAxial, -sky.sunAxial} "Unit vector to the sun: part toward each mirror";
  Units.Ratio front[2] "Part along the mirror's normal: negative when it lights the back";
  Units.Ratio down[2] "Part of the reflected ray that points into the panel";
  Units.Length used[2] "Depth of the mirror whose light or shadow lands within the panel's length";
  Units.Ratio drift[2] "How far to the side the last of it lands, over the panel's width";
  Units.Ratio landed[2] "Area that lands on the panel, seen from the sun, over the panel's";
  Units.Ratio thrown[2];
  Units.Ratio shaded[2];
  Units.Ratio band[2] "Share of the panel's length that each mirror lights";
  Units.Ratio whole[2] "1 if that is all of it";
  Units.Ratio evenLight = whole*thrown + (1 - whole[1])*(1 - whole[2])*Functions.softStep(sum(band) - 1 + 1/cellRows, 1/cellRows)
    *min(thrown[1]/band[1], thrown[2]/band[2]) "What the mirrors add to the darkest row of cells";
equation
  for i in 1:2 loop
    front[i] = facing*cos(slope) - toward[i]*sin(slope);
    down[i] = max(facing - 2*max(front[i], 0)*cos(slope), grazing^2);
    used[i] = min(depth, panelLength*down[i]/max(abs(front[i]), grazing^2));
    drift[i] = used[i]*sin(slope)*abs(sky.sunWest)/(down[i]*panelWidth);
    landed[i] = used[i]*front[i]/(panelLength*facing)*(1 - min(drift[i], 1)/2)/max(drift[i], 1);
    thrown[i] = reflectance*max(1 - glass*(1/down[i] - 1), 0)*max(landed[i], 0);
    band[i] = max(used[i]*front[i]/(down[i]*panelLength), grazing);
    whole[i] = Functions.softStep(band[i] - 1 + 1/cellRows, 1/cellRows);
    shaded[i] = max(-landed[i], 0);
  end for;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-50,-60},{50,-78}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Polygon(points={{-50,-60},{-84,20},{-99,12},{-62,-72},{-50,-60}}, fillColor={0,190,220}, fillPattern=FillPattern.Solid),
      Polygon(points={{50,-60},{84,20},{99,12},{62,-72},{50,-60}}, fillColor={0,190,220}, fillPattern=FillPattern.Solid),
      Line(points={{70,85},{70,-14},{5,-58}}, color={230,140,0}, arrow={Arrow.None,Arrow.Filled}),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>It gives the factors by which two mirrors change the light on a panel.</p>
<h4>Equations</h4>
<p>A mirror that the sun meets at the cosine c sends its ray down onto the panel with the part d = n &minus; 2 c cos(slope),
where n is the sun's cosine on the panel. A depth s of it lights a length s c / d. A mirror that is lit from behind shades
the panel instead. With the sun to one side, the patch is a parallelogram that slides off the panel's edge. Reflected
light meets the glass obliquely, and loses by that.</p>
<p>The mirrors hide some of the sky, by Hottel's crossed strings, and give back their reflectance of it.</p>
<h4>Assumptions</h4>
<ul>
<li>Second reflections are left out.</li>
<li>The panel has ten rows of cells from one mirror to the other.</li>
</ul>
<h4>Source</h4>
<p>The geometry is this library's own. The glass follows ASHRAE's incidence-angle modifier.</p>
</html>"));
end FlatMirrors;
