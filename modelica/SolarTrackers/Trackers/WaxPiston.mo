within SolarTrackers.Trackers;
model WaxPiston "Passive: melting wax drives two opposed pistons, as in a greenhouse opener (Eastwood 2003)"
  extends Interfaces.PartialShadedTracker(
    final absorberHeight=finArea/panelLength,
    final absorberLength=panelLength,
    shades(final reflectorGain=0, final leakage=0), massOffset=0.02, frictionTorque=0.5, damping=1000);
  parameter Units.Mass waxMass(min=0.001, max=5) = 0.06 "Wax in each cylinder" annotation (Dialog(group="Wax"));
  parameter Units.Temperature meltStart(min=230, max=370) = 278.15 "Where the blend starts to melt" annotation (Dialog(group="Wax"));
  parameter Units.TemperatureDifference meltRange(min=1, max=100) = 60 "Over how much it melts" annotation (Dialog(group="Wax"));
  parameter Units.Thickness bore(min=0.002, max=0.1) = 0.01 "Bore of each piston" annotation (Dialog(group="Drive"));
  parameter Units.Thickness leverArm(min=0.002, max=0.5) = 0.012 "Radius of the pinion" annotation (Dialog(group="Drive"));
  parameter Units.TranslationalStiffness stiffness(min=100) = 2e5 "Stiffness of a piston's link" annotation (Dialog(group="Drive"));
  parameter Units.Area finArea(min=1e-3, max=2) = 0.05 "Area of each absorber fin" annotation (Dialog(group="Sunlight"));
  parameter Units.Ratio shelter(min=0, max=1) = 0.8 "Wind that a clear cover keeps off a fin" annotation (Dialog(group="Sunlight"));

  Thermal.Surface eastFin(
    final absorbingArea=finArea,
    final area=2*finArea,
    final absorptance=0.9,
    final emissivity=0.1,
    final shelter=shelter) annotation (Placement(transformation(extent={{-20,-50},{0,-30}})));
  Thermal.Surface westFin(
    final absorbingArea=finArea,
    final area=2*finArea,
    final absorptance=0.9,
    final emissivity=0.1,
    final shelter=shelter) annotation (Placement(transformation(extent={{20,-10},{40,10}})));
  Thermal.WaxCylinder eastCylinder(
    final direction=1,
    final waxMass=waxMass,
    final bore=bore,
    final leverArm=leverArm,
    final stiffness=stiffness,
    final meltStart=meltStart,
    final meltRange=meltRange) annotation (Placement(transformation(extent={{80,-50},{100,-30}})));
  Thermal.WaxCylinder westCylinder(
    final direction=-1,
    final waxMass=waxMass,
    final bore=bore,
    final leverArm=leverArm,
    final stiffness=stiffness,
    final meltStart=meltStart,
    final meltRange=meltRange) annotation (Placement(transformation(extent={{80,-10},{100,10}})));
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
  annotation (
    Icon(graphics={
      Rectangle(extent={{36,-56},{70,-82}}, fillColor={255,225,140}, fillPattern=FillPattern.Solid),
      Line(points={{70,-69},{92,-69}}, thickness=1)}),
    Documentation(info="<html>
<p>The concept of Eastwood (2003, section 5.2), who gives no dimensions. The sun melts more wax in the far cylinder, and
a floating pinion between the two pistons turns the panel by the difference of their strokes. The air's temperature
cancels, as long as it lies within the blend's melting range. The fins have a selective coating.</p>
</html>"));
end WaxPiston;
