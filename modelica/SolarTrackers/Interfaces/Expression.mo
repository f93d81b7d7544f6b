within SolarTrackers.Interfaces;
block Expression "Puts a variable or a formula on a wire"
  RealOutput y = 0 "The variable or the formula"
    annotation (Dialog(group="Signal"), Placement(transformation(extent={{100,-20},{110,20}})));
  annotation (
    Icon(coordinateSystem(preserveAspectRatio=false), graphics={
      Rectangle(extent={{-100,70},{100,-70}}, lineColor={128,128,128}, fillColor={245,245,245}, fillPattern=FillPattern.Solid),
      Text(extent={{-98,30},{98,-30}}, textString="%y")}),
    Documentation(info="<html>
<p>It shows in a diagram where an output comes from. Give <code>y</code> its unit together with its value, as in
<code>y(unit=\"K\")=eastStrip.T - westStrip.T</code>.</p>
</html>"));
end Expression;
