within SolarTrackers.Hydraulics;
function sealForce "Dry friction of a sliding seal, which pressure presses harder on its bore"
  extends Icons.Function;
  input Units.Length diameter "Diameter on which the seal slides";
  input Real drag(unit="N/m") "Friction with no pressure, for each metre of circumference";
  input Units.Ratio share "Friction that pressure adds, over the force of that pressure on the diameter";
  input Units.Pressure dp "Pressure across the seal, of either sign";
  output Units.Force f "Size of the friction, whichever way the seal slides";
algorithm
  f := Constants.pi*diameter*(drag + share*diameter/4*abs(dp));
  annotation (Documentation(info="<html>
<p>F = &pi; D &middot; drag + share &middot; &pi; D&sup2; / 4 &middot; |&Delta;p|. The first term is the seal's own squeeze.
The library assumes a share of 0.03, that is a cylinder 97 % efficient at high pressure. There is no higher breakaway force.</p>
</html>"));
end sealForce;
