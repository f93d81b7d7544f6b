within SolarTrackers.Trackers;
model TwoPhase "Passive: boiling refrigerant pushes its liquid across the rack, whose weight turns it (Zomeworks type)"
  extends Interfaces.PartialTracker(
    panelWidth=1.6,
    panelLength=1.6,
    final rowCount=1,
    final panelCant=0,
    panelMass=55,
    inertia=15,
    massOffset=-0.06,
    frictionTorque=0.5,
    damping=3000,
    maxAngle=45*Constants.degree,
    startPosition=1,
    axisHeight=1.5);
  parameter Units.Thickness canisterDiameter(min=0.01, max=0.5) = 0.065 "Inside diameter of each canister, which is as long as the panel"
    annotation (Dialog(group="Canisters"));
  parameter Units.Length canisterOffset(min=0.05, max=15) = 0.85 "Distance from the axis to each canister"
    annotation (Dialog(group="Canisters"));
  parameter Units.Thickness wallThickness(min=1e-4, max=0.02) = 0.0015 "Thickness of a canister's steel wall"
    annotation (Dialog(group="Canisters"));
  parameter Units.Ratio charge(min=0.01, max=1) = 0.4 "Share of both canisters' volume that is liquid at 20 degC"
    annotation (Dialog(group="Canisters"));
  parameter Units.Thickness tubeDiameter(min=5e-4, max=0.05) = 0.006 "Inside diameter of the tube between them"
    annotation (Dialog(group="Canisters"));
  parameter Units.Ratio absorptance(min=0, max=1) = 0.95 "Absorptance of a canister's paint" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio emissivity(min=0, max=1) = 0.9 "Emissivity of a canister's paint" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio reflectorGain(min=0, max=3) = 0 "Extra beam that a shade reflects on its canister, as a fraction"
    annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio shadeLeakage(min=0, max=1) = 0 "Fraction of the beam that passes the near shade"
    annotation (Dialog(group="Sunlight"));
  final parameter Units.Mass refrigerantMass = eastCanister.startMass + westCanister.startMass "Charge of R-134a";

  Interfaces.RealOutput canisterPressure(unit="Pa", displayUnit="bar") = max(eastCanister.p, westCanister.p)
    "The higher of the canisters' absolute pressures" annotation (Placement(transformation(extent={{200,-28},{216,-12}})));
  Interfaces.RealOutput westFill(unit="1") = westCanister.fill "Share of the west canister that is liquid"
    annotation (Placement(transformation(extent={{200,-48},{216,-32}})));

  Environment.Shades shades(final reflectorGain=reflectorGain, final leakage=shadeLeakage)
    annotation (Placement(transformation(extent={{10,30},{30,50}})));
  Thermal.Surface eastSurface(
    final absorbingArea=canisterDiameter*panelLength,
    final area=Constants.pi*canisterDiameter*panelLength,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=0) annotation (Placement(transformation(extent={{-50,-30},{-30,-10}})));
  Refrigerant.Canister eastCanister(
    final offset=-canisterOffset,
    final axisTilt=axisTilt,
    final diameter=canisterDiameter,
    final length=panelLength,
    final wallThickness=wallThickness,
    final charge=charge) annotation (Placement(transformation(extent={{-10,-30},{10,-10}})));
  Thermal.Surface westSurface(
    final absorbingArea=canisterDiameter*panelLength,
    final area=Constants.pi*canisterDiameter*panelLength,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=0) annotation (Placement(transformation(extent={{60,-30},{80,-10}})));
  Refrigerant.Canister westCanister(
    final offset=canisterOffset,
    final axisTilt=axisTilt,
    final diameter=canisterDiameter,
    final length=panelLength,
    final wallThickness=wallThickness,
    final charge=charge) annotation (Placement(transformation(extent={{100,-30},{120,-10}})));
  Refrigerant.Tube tube(final diameter=tubeDiameter, final length=2*canisterOffset)
    annotation (Placement(transformation(extent={{40,-80},{60,-60}})));
initial equation
  eastCanister.T = airTemperature;
  westCanister.T = airTemperature;
equation
  connect(site.sky, shades.sky);
  connect(site.sky, eastSurface.sky);
  connect(site.sky, westSurface.sky);
  connect(shades.east, eastSurface.irradiance);
  connect(shades.west, westSurface.irradiance);
  connect(eastSurface.port, eastCanister.wall);
  connect(westSurface.port, westCanister.wall);
  connect(eastCanister.port, tube.a);
  connect(westCanister.port, tube.b);
  connect(eastCanister.wall, tube.heatA);
  connect(westCanister.wall, tube.heatB);
  connect(shades.flange, panel.flange);
  connect(eastCanister.flange, panel.flange);
  connect(westCanister.flange, panel.flange);
  annotation (Documentation(info="<html>
<p>The rack that Eastwood (2003, section 4.2) describes. When the sun is west of the panel's normal it heats the east
canister, whose vapour pushes liquid through the tube to the west one, against its head; the weight turns the rack west.</p>
<p>Without sun the liquid drains to the lower canister and stays there, so the rack wakes up facing west. Its centre of
mass hangs below the axis, which keeps it from hunting. The dimensions are this library's own, not a maker's.</p>
</html>"));
end TwoPhase;
