within SolarTrackers.Structures;
partial model PartialSizes "The sizes and materials of a tracker's shaft, bearings, post and stops"
  parameter Units.Thickness shaftDiameter(min=0.003, max=1) = 0.034 "Outside diameter of the shaft, and bore of its bearings"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Thickness shaftWall(min=5e-4, max=0.5) = 0.003 "Wall of the shaft: half the diameter or more for a solid one"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Thickness postDiameter(min=0.005, max=2) = 0.089 "Outside diameter of each post"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Thickness postWall(min=5e-4, max=0.5) = 0.003 "Wall of each post"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Length postSpacing(min=0.2, max=30) = 3 "Greatest length of panel that one post carries"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Torque stopTorque(min=0, max=1e7) = 800 "Torque that each end stop is built for"
    annotation (Dialog(tab="Structure", group="Sizes"));
  parameter Units.Ratio bearingCoefficient(min=0, max=1) = 0.02
    "Friction coefficient at the shaft's radius: 0.02 for weathered ball bearings, 0.1 to 0.2 for bushes"
    annotation (Dialog(tab="Structure", group="Materials"));
  parameter Units.Stress bearingPressure(min=1e5, max=5e8) = 12e6 "Static rating of a bearing over the square of its bore"
    annotation (Dialog(tab="Structure", group="Materials"));
  parameter Units.Stress allowedStress(min=1e6, max=2e9) = 165e6 "Stress allowed in the steel: mild steel's yield stress over 1.5"
    annotation (Dialog(tab="Structure", group="Materials"));
  parameter Units.Pressure panelStrength(min=10, max=1e5, displayUnit="Pa") = 2400 "Even pressure that the panel itself is rated for"
    annotation (Dialog(tab="Structure", group="Materials"));
  annotation (Documentation(info="<html>
<p>The defaults are assumptions that suit one common module. 2400 Pa is the least test load of IEC 61215.</p>
</html>"));
end PartialSizes;
