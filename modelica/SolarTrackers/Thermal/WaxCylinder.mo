within SolarTrackers.Thermal;
model WaxCylinder "Wax that expands as it melts, and pushes a piston against a pinion on the axis"
  parameter Units.Mass waxMass(min=0) = 0.06 "Mass of the wax" annotation (Dialog(group="Wax"));
  parameter Units.Temperature meltStart(min=0) = 278.15 "Where the blend starts to melt" annotation (Dialog(group="Wax"));
  parameter Units.TemperatureDifference meltRange(min=1) = 60 "Over how much it melts" annotation (Dialog(group="Wax"));
  parameter Units.Thickness bore(min=0.001) = 0.01 "Bore of the piston" annotation (Dialog(group="Piston"));
  parameter Units.Thickness leverArm(min=0.001) = 0.012 "Radius of the pinion" annotation (Dialog(group="Piston"));
  parameter Units.TranslationalStiffness stiffness(min=0) = 2e5 "Stiffness of the link" annotation (Dialog(group="Piston"));
  parameter Units.Ratio direction(min=-1, max=1) = 1 "1 if the piston turns the axis west, -1 if east"
    annotation (Dialog(group="Piston"));
  Interfaces.HeatPort port annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.Flange flange "The tracker's axis" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Temperature T(start=293.15, nominal=300, stateSelect=StateSelect.prefer) "Temperature of wax, cylinder and fin";
  Units.Ratio progress = Functions.clip((T - meltStart)/meltRange, 0, 1) "Place in the melting range";
  Units.Length stroke = swell*waxMass*Functions.softStep(progress, 1)/(Constants.pi/4*bore^2) "Travel of the piston";
protected
  constant Real swell(final unit="m3/kg") = 0.13/900 "Paraffin grows by 13 % as it melts";
  constant Real latentHeat(final unit="J/kg") = 180e3;
  constant Units.SpecificHeatCapacity heat = 5000 "Of the wax with its metal, for each kilogram of wax";
equation
  port.T = T;
  waxMass*(heat + latentHeat*6*progress*(1 - progress)/meltRange)*der(T) = port.Q_flow;
  flange.tau = stiffness*leverArm*(leverArm*flange.phi - direction*stroke);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-90,40},{30,-40}}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-90,40},{-20,-40}}, fillColor={255,230,160}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-20,40},{-5,-40}}, fillColor={95,95,95}, fillPattern=FillPattern.Solid),
      Line(points={{-5,0},{100,0}}, thickness=1),
      Text(extent={{-150,150},{150,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>The molten share f rises smoothly across the melting range. It sets the stroke, s = 0.13 V f / A, and adds its latent
heat to the heat capacity. The torque is k r (s &minus; r &phi;). Two opposed cylinders give the torque of a pinion that
floats between them: only the difference of their strokes counts. The wax's properties are typical of paraffin blends;
the seals' friction belongs to the pivot.</p>
</html>"));
end WaxCylinder;
