within SolarTrackers;
package Pneumatics "A cylinder on compressed air, with its valve and compressor"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-80,40},{30,-40}}, fillColor={0,160,220}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{-20,40},{0,-40}}, fillColor={40,40,40}, fillPattern=FillPattern.Solid),
      Rectangle(extent={{0,10},{85,-10}}, fillColor={40,40,40}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>The air is a dry ideal gas. It moves so slowly that it keeps the temperature of the air outside.</p>
</html>"));
end Pneumatics;
