within SolarTrackers.Refrigerant;
model Tube "A tube full of liquid refrigerant between two canisters"
  extends Fluids.PartialRefrigerant;
  parameter Units.Thickness diameter(min=1e-4) = 0.006 "Inside diameter";
  parameter Units.Length length(min=0.01) = 1.6 "Length";
  final parameter Units.Mass wallMass = copperDensity*Constants.pi*(diameter + wall)*wall*length "Mass of the empty tube";
  final parameter Units.Mass liquidMass = liquidAt20*Constants.pi/4*diameter^2*length "Mass of the liquid in it";

  Parts.Tube tubePart(
    final item=Parts.Item.copper, final carrier=Parts.Carrier.rack, final mass=wallMass, final count=1,
    final diameter=diameter + 2*wall, final wall=wall, final length=length, final direction={1, 0, 0})
    "tube between the canisters: refrigeration copper, bore {diameter}";
  Parts.Bulk refrigerantPart(final item=Parts.Item.refrigerant, final carrier=Parts.Carrier.rack, final mass=liquidMass) "refrigerant: the same, in the tube";

  Port a annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Port b annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Interfaces.HeatPort heatA "The canister at a" annotation (Placement(transformation(extent={{-110,-70},{-90,-50}})));
  Interfaces.HeatPort heatB "The canister at b" annotation (Placement(transformation(extent={{90,-70},{110,-50}})));
protected
  constant Units.Density copperDensity = 8940;
  constant Units.Thickness wall = 0.0008;
  constant Units.Ratio friction = 0.03 "Darcy factor of turbulent flow";
  parameter Real laminar(final unit="Pa.s/kg") = 128*liquidViscosity*length/(Constants.pi*liquidAt20*diameter^4);
  parameter Real turbulent(final unit="Pa.s2/kg2") = 8*friction*length/(Constants.pi^2*liquidAt20*diameter^5);
equation
  a.m_flow = 2*(a.p - b.p)/(laminar + sqrt(laminar^2 + 4*turbulent*abs(a.p - b.p)));
  a.m_flow + b.m_flow = 0;
  heatA.Q_flow = liquidHeat*max(b.m_flow, 0)*(heatA.T - heatB.T);
  heatB.Q_flow = liquidHeat*max(a.m_flow, 0)*(heatB.T - heatA.T);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-90,14},{90,-14}}, fillColor={0,127,255}, fillPattern=FillPattern.HorizontalCylinder),
      Line(points={{-90,-60},{-60,-60},{-60,-14}}, color={191,0,0}),
      Line(points={{90,-60},{60,-60},{60,-14}}, color={191,0,0}),
      Text(extent={{0,80},{0,40}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The pressure drop is the sum of Hagen-Poiseuille's laminar term and a turbulent one with a Darcy factor of 0.03, for
the liquid at 20 &deg;C. Arriving liquid has the temperature of the canister that it left, and the one that receives
it brings it to its own.</p>
</html>"));
end Tube;
