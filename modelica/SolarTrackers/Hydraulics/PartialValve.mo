within SolarTrackers.Hydraulics;
partial model PartialValve "An orifice that opens and closes, between two ports"
  parameter Units.Thickness diameter(min=0) = 0.001 "Diameter of the orifice, fully open" annotation (Dialog(group="Valve"));
  input Units.KinematicViscosity viscosity = Oil.viscosity40 "Viscosity of the oil, such as a tracker's oilViscosity" annotation (Dialog(group="Oil"));
  Interfaces.OilPort inlet "Positive flow enters here" annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.OilPort outlet "Positive flow leaves here" annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Pressure dp "Pressure at the inlet less that at the outlet";
  Units.VolumeFlowRate q "Flow from the inlet to the outlet";
  Units.Ratio opening "Open share of the orifice, from 0 to 1";
protected
  constant Units.Thickness finest = 1e-6;
  Units.Pressure creepingPressure = 2*Oil.density*(6*Constants.pi*Oil.dischargeCoefficient*viscosity/max(diameter, finest))^2
    "Pressure drop at which creeping flow and Bernoulli's flow are equal";
equation
  dp = inlet.p - outlet.p;
  q = orificeFlow(opening*Constants.pi/4*diameter^2, dp, max(creepingPressure, Oil.laminarPressure));
  inlet.q = q;
  outlet.q = -q;
  annotation (
    Icon(graphics={
      Text(extent={{0,-100},{0,-140}}, textString="%name", textColor={0,0,255}),
      Text(extent={{-100,-13},{-100,-39}}, textString="in", textColor={95,95,95}),
      Text(extent={{100,-13},{100,-39}}, textString="out", textColor={95,95,95})}),
    Documentation(info="<html>
<p>A valve adds one equation, for <code>opening</code>. It holds no oil, moves without delay and closes tightly.
Its flow is that of an <a href=\"modelica://SolarTrackers.Hydraulics.Orifice\">Orifice</a>, times the opening.</p>
</html>"));
end PartialValve;
