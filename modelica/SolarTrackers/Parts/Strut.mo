within SolarTrackers.Parts;
model Strut "A bracket, lever or arm between two points: the least stock size of square steel tube that carries its load"
  extends SquareTube(
    final item=Item.steel,
    final position={(origin[1] + finish[1])/2, (origin[2] + finish[2])/2, (origin[3] + finish[3])/2},
    final direction={(finish[1] - origin[1])/metre, (finish[2] - origin[2])/metre, (finish[3] - origin[3])/metre},
    final length=metre*sqrt(direction[1]^2 + direction[2]^2 + direction[3]^2),
    final width=Functions.stockSide(modulus),
    final wall=Functions.stockWall(width));
  parameter Units.Length origin[3] = {noLength, noLength, noLength} "One end of its centre line" annotation (Dialog(group="Position"));
  parameter Units.Length finish[3] = {noLength, noLength, noLength} "The other end" annotation (Dialog(group="Position"));
  parameter Units.Torque moment = noMass*Constants.g*noLength "Greatest bending moment in each piece" annotation (Dialog(group="Size"));
protected
  constant Units.Length metre = 1;
  parameter Units.Volume modulus = abs(moment)/Constants.allowedStress;
  annotation (Documentation(info="<html>
<p>Its section modulus is at least M / &sigma;, where &sigma; is 165 MPa: the yield stress of mild steel over 1.5. The least size is
20 &times; 1.5 mm. Buckling and the welds are not checked.</p>
</html>"));
end Strut;
