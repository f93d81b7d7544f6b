within SolarTrackers.Pneumatics;
function airFlow "Flow of air through an orifice"
  extends Icons.Function;
  input Units.Length diameter;
  input Units.Pressure upstream "Absolute pressure before it";
  input Units.Pressure downstream "Absolute pressure behind it";
  output Units.MassFlowRate m_flow "Negative if it flows back";
protected
  Real choked(unit="s/m") = 0.8*0.6847/290.1 "Discharge coefficient, and the flow function of air over sqrt(R T) at 20 degC";
  Units.Pressure higher = max(upstream, downstream);
  Units.Ratio drop = Functions.clip((upstream - downstream)/higher, -0.5, 0.5);
algorithm
  m_flow := choked*Constants.pi/4*diameter^2*higher*2*drop*sqrt((1 - abs(drop))/sqrt(drop^2 + 1e-4));
  annotation (Documentation(info="<html>
<p>The orifice chokes once half of the pressure is lost over it, and the flow then follows the upstream pressure alone. Below that
it falls along a quarter ellipse, and is linear for a loss under 1 %.</p>
</html>"));
end airFlow;
