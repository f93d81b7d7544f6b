within SolarTrackers.Functions;
function stockSide "The side of the least stock size of square steel tube that has a given section modulus"
  extends Icons.Function;
  input Real modulus(unit="m3");
  output Real side(unit="m");
algorithm
  side := if modulus <= 0.637e-6 then 0.02 elseif modulus <= 1.04e-6 then 0.025 elseif modulus <= 1.54e-6 then 0.03
    elseif modulus <= 3.66e-6 then 0.04 elseif modulus <= 5.9e-6 then 0.05 elseif modulus <= 8.68e-6 then 0.06
    elseif modulus <= 22.8e-6 then 0.08 elseif modulus <= 36.5e-6 then 0.1 elseif modulus <= 69.4e-6 then 0.12
    elseif modulus <= 155e-6 then 0.16 else 0.05*ceil((modulus/0.0365)^(1/3)/0.05);
  annotation (Documentation(info="<html>
<p>The sizes are those of EN 10305 and EN 10219, with the walls of <a href=\"modelica://SolarTrackers.Functions.stockWall\">stockWall</a>.
A tube of side b and wall t has the modulus (b<sup>4</sup> &minus; (b &minus; 2 t)<sup>4</sup>) / (6 b).</p>
</html>"));
end stockSide;
