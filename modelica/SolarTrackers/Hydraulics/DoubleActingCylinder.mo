within SolarTrackers.Hydraulics;
model DoubleActingCylinder "Cylinder with oil on both sides of its piston"
  extends PartialCylinder;
  parameter Units.Pressure bulkModulus(min=1e6) = 1e9 "Bulk modulus of the oil, with its air and its hoses"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Pressure startPressure(min=0) = 40e5 "Pressure on the rod's side at the start, when there is no load"
    annotation (Dialog(group="Cylinder"));
  final parameter Units.Mass oilMass = Oil.density*(1 + 2*deadShare)*sweptVolume "Mass of the oil in the cylinder and its hoses";
  final parameter Units.TranslationalStiffness stiffness = bulkModulus*(sqrt(capArea) + sqrt(headArea))^2/((1 + 2*deadShare)*stroke)
    "Stiffness of the trapped oil, where it is least";

  Parts.Bulk oilPart(
    final item=Parts.Item.oil, final carrier=Parts.Carrier.both, final mass=oilMass, final turningMass=0) "hydraulic oil: in the cylinder and its hoses";

  Interfaces.OilPort cap "Oil that enters here extends the rod"
    annotation (Placement(transformation(extent={{-90,-110},{-70,-90}})));
  Interfaces.OilPort head "Oil that enters here retracts it" annotation (Placement(transformation(extent={{30,-110},{50,-90}})));
  Units.Pressure capPressure(start=startPressure*headArea/capArea, fixed=true, nominal=bulkModulus/2) "Below zero, it stands for a void";
  Units.Pressure headPressure(start=startPressure, fixed=true, nominal=bulkModulus/2) "Below zero, it stands for a void";
protected
  constant Units.Time sealTime = 0.008 "Viscous friction over the stiffness of a full column of oil";
  parameter Units.TranslationalDamping damping = bulkModulus*capArea/stroke*sealTime;
  Units.Length extension = Functions.clip(rod.s - retractedLength, 0, stroke);
equation
  der(capPressure) = bulkModulus*(cap.q/capArea - v)/(deadShare*stroke + extension);
  der(headPressure) = bulkModulus*(head.q/headArea + v)/((1 + deadShare)*stroke - extension);
  cap.p = max(capPressure, 0) + capDrag;
  head.p = max(headPressure, 0) + headDrag;
  friction = sealForce(bore, sealDrag, sealFriction, max(capPressure, 0) - max(headPressure, 0))
    + sealForce(rodDiameter, sealDrag, sealFriction, max(headPressure, 0));
  heldForce = capArea*max(capPressure, 0) - headArea*max(headPressure, 0);
  rod.f = damping*v - heldForce;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,50},{-35,-50}}, fillColor={255,215,170}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-15,50},{60,10}}, fillColor={255,215,170}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-15,-10},{60,-50}}, fillColor={255,215,170}, fillPattern=FillPattern.Solid),
      Text(extent={{-94,-83},{-94,-109}}, textString="cap", textColor={95,95,95}, horizontalAlignment=TextAlignment.Right),
      Text(extent={{54,-83},{54,-109}}, textString="head", textColor={95,95,95}, horizontalAlignment=TextAlignment.Left),
      Text(extent={{100,41},{100,15}}, textString="rod", textColor={95,95,95})}),
    Documentation(info="<html>
<p>Its size, its seals and its rod are those of <a href=\"modelica://SolarTrackers.Hydraulics.PartialCylinder\">PartialCylinder</a>.</p>
<h4>Equations</h4>
<p>In each chamber, dp/dt = &beta; (q &minus; dV/dt) / V, with &beta; = <code>bulkModulus</code>. The oil's give is what makes the drive elastic.</p>
<h4>Assumptions</h4>
<ul>
<li>A chamber that is pulled empty has no pressure until it is filled again.</li>
<li>The seals are tight.</li>
<li>The cylinder has no ends of its own: the controller keeps it within its stroke.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end DoubleActingCylinder;
