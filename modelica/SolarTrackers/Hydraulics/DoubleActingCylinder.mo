within SolarTrackers.Hydraulics;
model DoubleActingCylinder "Cylinder with oil on both sides of its piston"
  parameter Units.Thickness bore(min=1e-3) = 0.025 "Diameter of the piston" annotation (Dialog(group="Cylinder"));
  parameter Units.Thickness rodDiameter(min=0) = 0.014 "Diameter of the rod" annotation (Dialog(group="Cylinder"));
  parameter Units.Length retractedLength(min=0) = 0.555 "Length from pin to pin when retracted"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Length stroke(min=1e-3) = 0.45 "Stroke" annotation (Dialog(group="Cylinder"));
  parameter Units.Pressure bulkModulus(min=1e6) = 1e9 "Bulk modulus of the oil, with its air and its hoses"
    annotation (Dialog(group="Cylinder"));
  parameter Units.Pressure startPressure(min=0) = 40e5 "Pressure on the rod's side at the start, when there is no load"
    annotation (Dialog(group="Cylinder"));
  Interfaces.OilPort cap "Oil that enters here extends the rod"
    annotation (Placement(transformation(extent={{-90,-110},{-70,-90}})));
  Interfaces.OilPort head "Oil that enters here retracts it" annotation (Placement(transformation(extent={{30,-110},{50,-90}})));
  Interfaces.LinearFlange rod "Its position is the length from pin to pin"
    annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Force force "Force of the rod, positive when it pushes";
  Units.Pressure capPressure(start=startPressure*headArea/capArea, fixed=true, nominal=bulkModulus/2) "Below zero, it stands for a void";
  Units.Pressure headPressure(start=startPressure, fixed=true, nominal=bulkModulus/2) "Below zero, it stands for a void";
protected
  constant Units.Ratio deadShare = 0.2 "Oil in each hose and end, as a share of the swept volume";
  constant Units.Time sealTime = 0.008 "Viscous friction over the stiffness of a full column of oil";
  parameter Units.Area capArea = Constants.pi/4*bore^2;
  parameter Units.Area headArea = Constants.pi/4*(bore^2 - rodDiameter^2);
  parameter Units.TranslationalDamping damping = bulkModulus*capArea/stroke*sealTime;
  Units.Length extension = Functions.clip(rod.s - retractedLength, 0, stroke);
  Units.Velocity v = der(rod.s);
equation
  assert(rodDiameter < bore, getInstanceName() + ": the rod fills the cylinder. Make rodDiameter less than bore.");
  der(capPressure) = bulkModulus*(cap.q/capArea - v)/(deadShare*stroke + extension);
  der(headPressure) = bulkModulus*(head.q/headArea + v)/((1 + deadShare)*stroke - extension);
  cap.p = max(capPressure, 0);
  head.p = max(headPressure, 0);
  force = capArea*cap.p - headArea*head.p - damping*v;
  rod.f = -force;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,50},{60,-50}}, fillColor={255,215,170}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-35,50},{-15,-50}}, fillColor={160,160,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-15,10},{100,-10}}, fillColor={230,230,230}, fillPattern=FillPattern.Solid),
      Line(points={{-80,-50},{-80,-100}}),
      Line(points={{40,-50},{40,-100}}),
      Text(extent={{-150,150},{150,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>In each chamber, dp/dt = &beta; (q &minus; dV/dt) / V. The oil's give is what makes the drive elastic. A chamber that
is pulled empty has no pressure until it is filled again. The seals are tight, and their friction is viscous and small.
The cylinder has no ends of its own: the controller keeps it within its stroke.</p>
</html>"));
end DoubleActingCylinder;
