within SolarTrackers.Air;
partial model PartialSunVessels "A tracker with a black tube of air behind each shade"
  extends BaseClasses.PartialShadedTracker(
    final absorberHeight=vesselDiameter,
    final absorberDepth=vesselDiameter + 2*vesselWall,
    final absorberLength=rackLayout.length,
    final absorberMass=2*(tubeMass + eastSurface.coverMass),
    final driveMass=absorberMass + hubMass + driveEnd.turningMass + topWeight.mass,
    final driveMoment=absorberMass*shades.middle + topWeight.moment,
    final driveInertia=absorberMass*(shades.offset^2 + shades.middle^2) + hubInertia + topWeight.inertia,
    final sailArea=2*vesselDiameter*rackLayout.length,
    final sailWidth=2*vesselDiameter,
    final counterweightMass=if counterweightMassBuilt >= 0 then counterweightMassBuilt else max(trim, 0),
    panelWidth=1.13,
    panelLength=1.72,
    panelMass=21,
    massOffset=0.06,
    damping=500,
    shadeRise=0.04,
    shadeSetback=0.25,
    rackDamperDiaphragms=true,
    maxAngle=0.7853981633974483 /* 45 deg */);
  extends BaseClasses.PartialServiced(yearlyLeak=0.03, serviceInterval=31536000, serviceLabour=1800);
  parameter Units.Thickness vesselDiameter(min=0.01, max=0.5) = 0.08 "Inside diameter of each tube, which is as long as the panel"
    annotation (Dialog(group="Vessels"));
  parameter Units.Thickness vesselWall(min=1e-4, max=0.02) = 0.001 "Thickness of its aluminium wall" annotation (Dialog(group="Vessels"));
  parameter Units.Temperature chargeTemperature(min=200, max=400) = 293.15 "Temperature at which both are filled, at mid-travel"
    annotation (Dialog(group="Vessels"));
  parameter Units.Ratio gasLoss(min=0, max=0.99) = 0 "Share of the air that has since leaked from both" annotation (Dialog(tab="Wear", group="Charge"));
  parameter Units.Ratio chargeMismatch(min=-0.9, max=0.9) = 0 "Air in the east one over that in the west one, less 1"
    annotation (Dialog(tab="Wear", group="Charge"));
  parameter Units.Ratio absorptance(min=0, max=1) = 0.95 "Absorptance of a tube's paint" annotation (Dialog(tab="Materials", group="Paint"));
  parameter Units.Ratio emissivity(min=0, max=1) = 0.9 "Emissivity of that paint" annotation (Dialog(tab="Materials", group="Paint"));
  parameter Units.Ratio shelter(min=0, max=1) = 0.8 "Share of the wind that a clear cover keeps off a tube" annotation (Dialog(group="Sunlight"));
  parameter Units.TemperatureDifference centring(min=-100, max=1000) = 7
    "Pull toward level, of weight and air together, as the difference of temperature that holds one radian; sets counterweightMass and topWeightMass"
    annotation (Dialog(group="Balance"));
  parameter Units.Mass counterweightMassBuilt(min=-1) = Design.automatic "Real counterweightMass; automatic to have it sized" annotation (Dialog(tab="As built", group="Balance"));
  parameter Units.Mass topWeightMassBuilt(min=-1) = Design.automatic "Real topWeightMass; automatic to have it sized" annotation (Dialog(tab="As built", group="Balance"));
  final parameter Units.Mass topWeightMass = if topWeightMassBuilt >= 0 then topWeightMassBuilt else max(-trim, 0)
    "Mass of the weight that stands counterweightArm above the axis, at the shaft's end";

  Parts.Bought airLinesPart(final item=Parts.Item.fixings, final carrier=Parts.Carrier.both, final count=2, final amount(unit="1")=1)
    "air line: a hose of 4 mm bore from a vessel to its drive, with a filling valve; both are priced as a set of fixings";

  final parameter Design.SearchRange vesselDiameterSearch = vesselChoices;
  final parameter Design.SearchRange centringSearch = {3, 30, 0.25};
  final parameter Design.SearchRange shadeRiseSearch = {0, 0.08*panelSize, 0.005};
  final parameter Design.SearchRange shadeSetbackSearch = {0.08*panelSize, 0.4*panelSize, 0.01};
  final parameter Design.SearchRange dampingSearch = {scaledDamping/20, 2*scaledDamping, 1};
  final parameter Design.SearchRange maxAngleSearch = {35*Constants.degree, 65*Constants.degree, Constants.degree};
  final parameter Design.SearchRange frictionTorqueSearch = {scaledFriction, scaledFriction, 0.001};
  final parameter Design.Tolerance chargeMismatchTolerance = 0.002;
  final parameter Design.Tolerance counterweightMassTolerance = 0.01*counterweightMass;
  final parameter Design.Tolerance topWeightMassTolerance = 0.01*topWeightMass;

  Thermal.Surface eastSurface(
    final absorbingArea=vesselDiameter*rackLayout.length,
    final area=Constants.pi*vesselDiameter*rackLayout.length,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=shelter,
    coverPart(final position=eastCentre)) annotation (Placement(transformation(extent={{-50,-30},{-30,-10}})));
  Thermal.Surface westSurface(
    final absorbingArea=vesselDiameter*rackLayout.length,
    final area=Constants.pi*vesselDiameter*rackLayout.length,
    final absorptance=absorptance,
    final emissivity=emissivity,
    final shelter=shelter,
    coverPart(final position=westCentre)) annotation (Placement(transformation(extent={{60,-30},{80,-10}})));
  TopWeight topWeight(final ballast=topWeightMass, final arm=counterweightArm, final shaftEnd=rackLayout.length/2)
    annotation (Placement(transformation(extent={{70,136},{90,156}})));
  Mechanics.ShaftEnd driveEnd(
    final shaftEnd=-rackLayout.length/2, final rackEnd=-rackLayout.length/2, final shaftDiameter=shaftDiameter, final shaftWall=shaftWall,
    final lowerBearing=structure.heads.lowerBearing, final bearingRoom=structure.heads.bearingLength,
    final bearingLength=structure.heads.bearingsPart.length, final housingRadius=structure.heads.housingRadius,
    final bearingMass=structure.bearingMass/(2*structure.bays), final headDrop=structure.heads.headDrop, final isUpright=false)
    annotation (Placement(transformation(extent={{120,136},{140,156}})));
  Units.Caution vesselOnPanel = absorberDepth/max(2*shadeSetback, absorberDepth/2)
    "Warning above 1: the vessels reach into the modules. Raise shadeSetback, or lower vesselDiameter.";
protected
  parameter Units.Length eastCentre[3] = {-shades.offset, 0, shades.middle};
  parameter Units.Length westCentre[3] = {shades.offset, 0, shades.middle};
  parameter Units.Mass tubeMass = 0 "Mass of one vessel";
  parameter Units.Mass hubMass = 0 "Mass of the rest that moves, all balanced about the axis";
  parameter Units.Inertia hubInertia = 0 "Its inertia, as the axis feels it";
  parameter Real torquePerKelvin(final unit="N.m/K") = 0 "Torque for each kelvin between the vessels, as filled";
  parameter Units.Thickness vesselChoices[3] = {0.01 + 0.025*panelSize, 0.05 + 0.12*panelSize, 0.005}
    "The diameters among which a design is sought: from, to and step";
  parameter Units.Mass trim = (rackLayout.mass*massOffset + shades.moment + absorberMass*shades.middle
    + (centring*torquePerKelvin - driveStiffness)/(Constants.g*max(cos(axisTilt), 0.1)))/counterweightArm
    "The counterweight that gives the centring; below 0, a weight above the axis";
  parameter Units.Ratio eastHolds = (1 - gasLoss)*(1 - leakedShare)^1.1*sqrt(1 + chargeMismatch);
  parameter Units.Ratio westHolds = (1 - gasLoss)*(1 - leakedShare)^0.9/sqrt(1 + chargeMismatch) "No two seals leak alike: these are a fifth apart";
  parameter Units.Length panelSize = (rackLayout.length*rackLayout.width^2)^(1/3) "The wind's moment goes with its cube";
equation
  connect(site.sky, eastSurface.sky) annotation (Line(points={{-69,0},{-60,0},{-60,-20},{-51,-20}}, color={230,140,0}));
  connect(site.sky, westSurface.sky)
    annotation (Line(points={{-69,0},{-60,0},{-60,-38},{50,-38},{50,-20},{59,-20}}, color={230,140,0}));
  connect(shades.east, eastSurface.irradiance) annotation (Line(points={{0,18},{0,0},{-40,0},{-40,-9}}, color={0,0,127}));
  connect(shades.west, westSurface.irradiance) annotation (Line(points={{20,18},{20,0},{70,0},{70,-9}}, color={0,0,127}));
  annotation (Documentation(info="<html>
<p>What the two trackers on warm air share. The sun warms the vessel that is farther from it, and the difference of temperature
gives a torque. The air also acts as a spring, which a piston makes positive and a float negative. The counterweight is sized so
that this spring and the weight together leave the pull <code>centring</code>. Where the spring alone is stiffer than that,
<code>topWeightMass</code> takes the counterweight's place.</p>
</html>"));
end PartialSunVessels;
