within SolarTrackers.Pneumatics;
model Cylinder "Cylinder with air on both sides of its piston"
  extends Hydraulics.PartialCylinder(bore=0.125, rodDiameter=0.032, ratedPressure=12e5);
  parameter Units.Pressure ambient(min=1) = Constants.atmosphere "Pressure of the air"
    annotation (Dialog(group="Air"));
  parameter Units.Pressure startPressure(min=0) = 4e5 "Pressure on the rod's side at the start, above the air's"
    annotation (Dialog(group="Air"));
  final parameter Units.TranslationalStiffness stiffness = (sqrt(ambient*capArea + startPressure*headArea) + sqrt((ambient + startPressure)*headArea))^2
    /((1 + 2*deadShare)*stroke) "Stiffness of the trapped air at the start, where it is least";
  input Units.Temperature T = 293.15 "Temperature of the air";
  Port cap "Air that enters here extends the rod" annotation (Placement(transformation(extent={{-90,-110},{-70,-90}})));
  Port head "Air that enters here retracts it" annotation (Placement(transformation(extent={{30,-110},{50,-90}})));
  Units.Mass capAir(nominal=fullAir, stateSelect=StateSelect.always) "Air behind the piston";
  Units.Mass headAir(nominal=fullAir, stateSelect=StateSelect.always) "Air around the rod";
  Units.Pressure capPressure = capAir*Constants.airConstant*T/capVolume - ambient "Above the air's";
  Units.Pressure headPressure = headAir*Constants.airConstant*T/headVolume - ambient "Above the air's";
protected
  constant Units.Stress endModulus = 1e9 "Makes an end cap as stiff as a cylinder full of oil";
  constant Units.Length touch = 1e-3 "Depth over which its damping sets in";
  parameter Units.TranslationalStiffness endStiffness = endModulus*capArea/stroke;
  constant Units.Density freeDensity = 1.2;
  parameter Units.Mass fullAir = 10*freeDensity*(1 + startPressure/ambient)*sweptVolume "Large, as errors here are corrected by the controller";
  Units.Length extension = Functions.clip(rod.s - retractedLength, 0, stroke);
  Units.Length overrun = rod.s - retractedLength - extension;
  Units.Volume capVolume = capArea*(deadShare*stroke + extension);
  Units.Volume headVolume = headArea*((1 + deadShare)*stroke - extension);
initial equation
  capAir = (ambient + startPressure*headArea/capArea)*capVolume/(Constants.airConstant*T);
  headAir = (ambient + startPressure)*headVolume/(Constants.airConstant*T);
equation
  der(capAir) = cap.m_flow;
  der(headAir) = head.m_flow;
  cap.p = ambient + capPressure + capDrag;
  head.p = ambient + headPressure + headDrag;
  friction = Hydraulics.sealForce(bore, sealDrag, sealFriction, capPressure - headPressure)
    + Hydraulics.sealForce(rodDiameter, sealDrag, sealFriction, headPressure);
  heldForce = capArea*capPressure - headArea*headPressure - endStiffness*overrun;
  rod.f = (stiffness + endStiffness*min(abs(overrun)/touch, 1))*Constants.dampingTime*v - heldForce;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,50},{-35,-50}}, fillColor={215,240,250}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-15,50},{60,10}}, fillColor={215,240,250}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-15,-10},{60,-50}}, fillColor={215,240,250}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Its size, its seals and its rod are those of <a href=\"modelica://SolarTrackers.Hydraulics.PartialCylinder\">PartialCylinder</a>. Buffers end the stroke.</p>
<h4>Equations</h4>
<p>In each chamber p V = m R T. The trapped air is a spring of stiffness p A / x on either side, a few thousandths of the same column of oil.</p>
<h4>Assumptions</h4>
<ul>
<li>Air that is squeezed quickly is up to 1.4 times stiffer, and the seals hold small loads. Both are left out, so the model is too soft.</li>
</ul>
<h4>Source</h4>
<p>The model is this library's own.</p>
</html>"));
end Cylinder;
