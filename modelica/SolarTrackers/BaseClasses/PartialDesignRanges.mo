within SolarTrackers.BaseClasses;
partial model PartialDesignRanges "The search ranges and workshop tolerances of the sizes that all racks have"
  extends PartialStructure;
  final parameter Design.SearchRange axisTiltSearch = tiltChoices;
  final parameter Design.SearchRange axisHeightSearch = {clearHeight, clearHeight, 0.05};
  final parameter Design.SearchRange inertiaSearch = {1e-4, 1e-4, 1e-4};
  final parameter Design.StrengthRange shaftDiameterSearch = {0.01, 0.01 + 0.07*sqrt(rackLayout.width*rackLayout.length), 0.005};
  final parameter Design.SearchRange shaftWallSearch = {max(shaftDiameter/10, 0.002), max(shaftDiameter/10, 0.002), 0.0005};
  final parameter Design.StrengthRange postDiameterSearch = {0.02, 0.02 + 0.15*sqrt(rackLayout.width*rackLayout.length), 0.005};
  final parameter Design.SearchRange postWallSearch = {max(postDiameter/30, 0.002), max(postDiameter/30, 0.002), 0.0005};
  final parameter Design.SearchRange postSpacingSearch = {closestPosts, onePostSpan, 0.05};
  final parameter Design.StrengthRange rackRailSizeSearch = {0.015, 0.02 + 0.06*rackLayout.width, 0.005};
  final parameter Design.StrengthRange postFootingDepthSearch = {0.5, 1.5 + sqrt(rackLayout.width*rackLayout.length), 0.05};
  final parameter Design.StrengthRange stopTorqueSearch = {10, 10 + stopScale*rackLayout.length*rackLayout.width^2, 10};
  final parameter Design.Tolerance sideOffsetTolerance = 0.001;
  final parameter Design.Tolerance massOffsetTolerance = 0.001;
  final parameter Design.Tolerance bearingCoefficientTolerance = bearingCoefficient/2;
protected
  parameter Units.Angle tiltChoices[3] = {0, min(abs(siteLatitude) + 5*Constants.degree, 60*Constants.degree), Constants.degree}
    "The tilts among which a design is sought: from, to and step";
  parameter Units.Length clearHeight = 0.05*ceil(max(groundReach + 0.3, 0.26*min(rackLayout.width, rackLayout.length))/0.05)
    "Keeps every part 0.3 m above the ground, and the rack within the table of wind loads";
  parameter Units.Length onePostSpan = 0.05*ceil(max(rackLayout.length, if hasBearings then 0 else rackLayout.width)/0.05)
    "The postSpacing that leaves one post";
  parameter Units.Length closestPosts = if needsOnePost or onePostSpan < 2.4 then onePostSpan else max(onePostSpan/5, 1.2);
  constant Units.Pressure stopScale = 2000;
  annotation (
    Diagram(coordinateSystem(extent={{-170,-120},{330,180}})),
    Documentation(info="<html>
<p>A tracker adds those of its own parameters: see <a href=\"modelica://SolarTrackers.Design\">Design</a>. It may bind
<code>tiltChoices</code> to narrow the tilts that are tried. The shaft's diameters go in the steps in which bearings are sold.</p>
</html>"));
end PartialDesignRanges;
