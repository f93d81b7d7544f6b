within SolarTrackers;
package Icons "Icons that classes inherit"
  extends SolarTrackers.Icons.Package;

  partial package Package "Icon of a package"
    annotation (Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, radius=25, lineColor={128,128,128}, fillColor={248,244,230}, fillPattern=FillPattern.Solid)}));
  end Package;

  partial package ExamplesPackage "Icon of a package of examples"
    extends Package;
    annotation (Icon(graphics={
      Polygon(points={{-45,60},{65,0},{-45,-60},{-45,60}}, lineColor={60,130,70}, fillColor={60,130,70}, fillPattern=FillPattern.Solid)}));
  end ExamplesPackage;

  partial model Example "Icon of a model that simulates by itself"
    annotation (Icon(graphics={
      Ellipse(extent={{-100,100},{100,-100}}, lineColor={60,130,70}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{-40,60},{70,0},{-40,-60},{-40,60}}, lineColor={60,130,70}, fillColor={60,130,70}, fillPattern=FillPattern.Solid)}));
  end Example;

  partial class Information "Icon of a page to read"
    annotation (Icon(graphics={
      Ellipse(extent={{-100,100},{100,-100}}, lineColor={30,70,150}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Text(extent={{-90,90},{90,-90}}, textString="i", textColor={255,255,255})}));
  end Information;

  partial model OilPart "Icon of a hydraulic part with signal inputs and outputs"
    annotation (Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={128,128,128}, fillColor={255,240,220}, fillPattern=FillPattern.Solid),
      Polygon(points={{-45,55},{55,0},{-45,-55},{-45,55}}, lineColor={170,85,0}, fillColor={170,85,0}, fillPattern=FillPattern.Solid),
      Text(extent={{0,160},{0,120}}, textString="%name", textColor={0,0,255})}));
  end OilPart;

  partial function Function "Icon of a function"
    annotation (Icon(graphics={
      Ellipse(extent={{-100,100},{100,-100}}, lineColor={108,88,49}, fillColor={255,215,136}, fillPattern=FillPattern.Solid),
      Text(extent={{-90,90},{90,-90}}, textString="f", textColor={108,88,49})}));
  end Function;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-70,70},{10,-10}}, fillColor={30,70,150}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{-20,20},{70,-70}}, fillColor={255,200,0}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>Partial classes that hold nothing but an icon.</p>
</html>"));
end Icons;
