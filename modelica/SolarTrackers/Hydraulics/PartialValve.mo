within SolarTrackers.Hydraulics;
partial model PartialValve "An orifice that opens and closes, between two ports"
  parameter Units.Thickness diameter(min=0) = 0.001 "Diameter of the orifice, fully open" annotation (Dialog(group="Valve"));
  Interfaces.OilPort inlet annotation (Placement(transformation(extent={{-110,-10},{-90,10}})));
  Interfaces.OilPort outlet annotation (Placement(transformation(extent={{90,-10},{110,10}})));
  Units.Pressure dp "Pressure at the inlet less that at the outlet";
  Units.VolumeFlowRate q "Flow from the inlet to the outlet";
  Units.Ratio opening "Open share of the orifice, from 0 to 1";
equation
  dp = inlet.p - outlet.p;
  q = orificeFlow(opening*Constants.pi/4*diameter^2, dp);
  inlet.q = q;
  outlet.q = -q;
  annotation (
    Icon(graphics={Text(extent={{-150,-100},{150,-140}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>A valve adds one equation, for <code>opening</code>. It holds no oil, moves without delay and closes tightly.
Both ports must lead to parts that hold oil and so have a pressure: put a volume between two valves.</p>
</html>"));
end PartialValve;
