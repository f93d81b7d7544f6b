within SolarTrackers.Air;
model Ram "A sun-warmed vessel of air, and the rolling-diaphragm cylinder that it feeds"
  extends PartialVessel(final midChamber=pistonArea*(0.5 + spare)*travel);
  parameter Units.Thickness bore(min=0.005) = 0.08 "Effective diameter of the piston" annotation (Dialog(group="Cylinder"));
  parameter Units.Length travel(min=0.001) = 0.06 "Travel of the rod between the tracker's stops" annotation (Dialog(group="Cylinder"));
  parameter Real sealDrag(final unit="N/m", min=0) = 2 "Dry friction of the seal, for each metre of its circumference"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Ratio sealFriction(min=0, max=0.5) = 0.002 "Friction that pressure adds, as a share of the pressure's force"
    annotation (Dialog(group="Cylinder"));
  final parameter Units.Area pistonArea = Constants.pi/4*bore^2 "Area of the piston";
  final parameter Units.Thickness stroke = (1 + 2*spare)*travel "Stroke of the cylinder";
  final parameter Units.Volume swept = pistonArea*stroke "Volume that the piston sweeps";
  final parameter Units.Mass vesselMass = shellMass "Mass of the tube";
  final parameter Units.TranslationalStiffness stiffness = chargePressure*pistonArea^2/(volume + midChamber) "Stiffness of the air, as filled";
  final parameter Units.Pressure hottestPressure = chargePressure*hottest/chargeTemperature - airPressure
    "What a gauge shows with the air at 110 degC";

  Parts.Bought cylinderPart(
    final item=Parts.Item.diaphragmCylinder, final carrier=Parts.Carrier.head, final mass=0, final count=1,
    final amount(unit="m3")=swept, final diameter=1.25*bore, final length=stroke + bore/4 + 0.04, final direction={1, 0, 0})
    "cylinder: rolling diaphragm, single-acting with no spring, effective bore {bore}, stroke {stroke}, for 10 bar of air";
  Parts.Tube vesselPart(
    final item=Parts.Item.pressureVessel, final carrier=Parts.Carrier.rack, final mass=vesselMass, final count=1,
    final diameter=diameter + 2*wall, final wall=wall, final length=length)
    "vessel: aluminium, painted black, with welded ends, for {hottestPressure}";

  Interfaces.LinearFlange rod "At 0 in mid-travel" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Force friction = Hydraulics.sealForce(bore, sealDrag, sealFriction, p - airPressure) "Friction of the seal, for the tracker to apply";
  Units.Caution overpressed = (p - airPressure)/rating "Warning above 1: the air passes the 10 bar that a diaphragm bears. Lower chargePressure.";
  Units.Caution inverted = airPressure/p
    "Warning above 1: the air falls below the atmosphere's pressure, which turns a diaphragm inside out. Raise chargePressure.";
  Units.Caution overlong = stroke/(1.5*bore)
    "Warning above 1: the stroke passes 1.5 bores, too long for a diaphragm. Raise bore, or lower pinionRadius.";
protected
  constant Units.Ratio spare = 0.05 "Stroke beyond the travel, at each end, as a share of it";
  constant Units.Temperature hottest = 383.15;
  constant Units.Pressure rating = 10e5;
equation
  chamber = midChamber + direction*pistonArea*rod.s;
  p = charge/(volume/T + max(chamber, 0)/airTemperature);
  rod.f = -direction*pistonArea*(p - airPressure);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-60,25},{60,-55}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-5,25},{10,-55}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{10,6},{100,-6}}, fillColor={192,192,192}, fillPattern=FillPattern.Solid),
      Line(points={{-40,40},{-40,25}}, color={0,127,255})}),
    Documentation(info="<html>
<p>The air of a <a href=\"modelica://SolarTrackers.Air.PartialVessel\">vessel</a> drives a piston.</p>
<h4>Equations</h4>
<p>The rod pushes with A (p &minus; p<sub>air</sub>). <code>friction</code> is not in that force: the tracker adds it to the
friction of its pivot, so that the rod truly sticks.</p>
<h4>Assumptions</h4>
<ul>
<li>The default friction is assumed for a rolling diaphragm, which is also tight. A sliding seal has about 200 N/m and 0.03.</li>
<li>The piston has no mass, and 5 % of its travel to spare at each end.</li>
</ul>
<h4>Source</h4>
<p>The idea is that of Eastwood (2003, section 5.3).</p>
</html>"));
end Ram;
