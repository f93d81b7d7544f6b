within SolarTrackers.Structures;
partial model PartialSizes "The sizes and materials of a tracker's rails, shaft, bearings, posts, footings and stops"
  parameter Units.Thickness shaftDiameter(min=0.003, max=1) = 0.034 "Outside diameter of the shaft, and bore of its bearings"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Thickness shaftWall(min=5e-4, max=0.5) = 0.003 "Wall of the shaft: half the diameter or more for a solid one"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Thickness postDiameter(min=0.005, max=2) = 0.089 "Outside diameter of each post"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Thickness postWall(min=5e-4, max=0.5) = 0.003 "Wall of each post"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Length postSpacing(min=0.2, max=30) = 3 "Greatest length of rack that one post carries; for a fixed rack, its width too"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Torque stopTorque(min=0, max=1e7) = 800 "Torque that each end stop is built for"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Thickness rackRailSizeBuilt(min=-1, max=1) = Design.automatic "Real rackRailSize; automatic to have it sized"
    annotation (Dialog(tab="As built", group="Structure"));
  parameter Units.Thickness rackRailWallBuilt(min=-1, max=0.5) = Design.automatic "Real rackRailWall; automatic to have it sized"
    annotation (Dialog(tab="As built", group="Structure"));
  parameter Units.Length postFootingDepthBuilt(min=-1, max=20) = Design.automatic "Real postFootingDepth; automatic to have it sized"
    annotation (Dialog(tab="As built", group="Structure"));
  parameter Units.Length postFootingDiameterBuilt(min=-1, max=10) = Design.automatic "Real postFootingDiameter; automatic to have it sized"
    annotation (Dialog(tab="As built", group="Structure"));
  parameter Real soilLateralBearing(final unit="Pa/m", min=1e3, max=1e6) = 47.1e3
    "Lateral pressure that the soil may bear, for each metre of depth: 62.8 kPa/m in gravel, 47.1 in sand and 31.4 in clay"
    annotation (Dialog(tab="Structure", group="Footings"));
  parameter Units.Pressure soilVerticalBearing(min=1e4, max=1e7, displayUnit="kPa") = 95.8e3
    "Vertical pressure that the soil may bear: 144 kPa in gravel, 95.8 in sand and 71.8 in clay" annotation (Dialog(tab="Structure", group="Footings"));
  parameter Units.Ratio bearingCoefficient(min=0, max=1) = 0.02
    "Friction coefficient at the shaft's radius: 0.02 for weathered ball bearings, 0.1 to 0.2 for bushes"
    annotation (Dialog(tab="Structure", group="Materials"));
  parameter Units.Stress bearingPressure(min=1e5, max=5e8) = 12e6 "Static rating of a bearing over the square of its bore"
    annotation (Dialog(tab="Structure", group="Materials"));
  parameter Units.Stress allowedStress(min=1e6, max=2e9) = 165e6 "Stress allowed in the steel: mild steel's yield stress over 1.5"
    annotation (Dialog(tab="Structure", group="Materials"));
  parameter Units.Pressure panelStrength(min=10, max=1e5, displayUnit="Pa") = 2400 "Test load of the module, from its data sheet"
    annotation (Dialog(tab="Structure", group="Materials"));
  parameter Units.Ratio moduleSafetyFactor(min=1, max=10) = 1.5 "The module's test load over the load that it may carry"
    annotation (Dialog(tab="Structure", group="Materials"));
  annotation (Documentation(info="<html>
<p>The defaults are assumptions that suit one common module. 2400 Pa is the least test load of IEC 61215, which makes it 1.5 times the
design load. The soil's figures are those of the International Building Code, table 1806.2, with the lateral ones doubled as it allows for
an isolated pole.</p>
</html>"));
end PartialSizes;
