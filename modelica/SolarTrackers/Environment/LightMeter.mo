within SolarTrackers.Environment;
block LightMeter "The light on a tracker's panel, and its gain over a fixed panel"
  parameter Units.Angle latitude(min=-Constants.pi/2, max=Constants.pi/2) = 0 "The fixed panel is tilted by this much toward the equator";
  parameter Units.Ratio albedo(min=0, max=1) = 0.25 "Share of the light that the ground reflects";
  parameter Units.Ratio skyFactor(min=0) = 1 "Share of the diffuse light that passes the tracker's own shades";
  input Units.Ratio beamFactor = 1 "Share of the beam that does";
  input Units.Ratio sunEast "Unit vector to the sun: part toward the east";
  input Units.Ratio sunNorth "Its part toward the north";
  input Units.Ratio sunUp "Its part toward the zenith";
  input Units.Irradiance dni "Direct normal irradiance";
  input Units.Irradiance dhi "Diffuse horizontal irradiance";
  input Units.Irradiance ghi "Global horizontal irradiance";
  Interfaces.RealInput east(unit="1") "The panel's normal: part toward the east" annotation (Placement(transformation(extent={{-116,32},{-100,48}})));
  Interfaces.RealInput north(unit="1") "Its part toward the north" annotation (Placement(transformation(extent={{-116,-8},{-100,8}})));
  Interfaces.RealInput up(unit="1") "Its part toward the zenith" annotation (Placement(transformation(extent={{-116,-48},{-100,-32}})));
  Interfaces.RealOutput irradiance(unit="W/m2") "Light on the tracker's panel" annotation (Placement(transformation(extent={{100,52},{116,68}})));
  Interfaces.RealOutput fixedIrradiance(unit="W/m2") "Light on the fixed panel" annotation (Placement(transformation(extent={{100,-8},{116,8}})));
  Interfaces.RealOutput gain(unit="1") "How much more light the tracker has had since the start, as a fraction"
    annotation (Placement(transformation(extent={{100,-68},{116,-52}})));
  Real irradiation(final unit="J/m2", start=0, fixed=true, nominal=1e7) "Light on the tracker's panel since the start";
  Real fixedIrradiation(final unit="J/m2", start=0, fixed=true, nominal=1e7) "Light on the fixed panel since the start";
protected
  constant Real firstLight(final unit="J/m2") = 1e6 "Least light that the gain is taken over, so that it is no ratio of two small numbers at dawn";
equation
  irradiance = beamFactor*dni*max(sunEast*east + sunNorth*north + sunUp*up, 0) + skyFactor*(dhi*(1 + up) + albedo*ghi*(1 - up))/2;
  fixedIrradiance = dni*max(sunUp*cos(latitude) - sunNorth*sin(latitude), 0) + (dhi*(1 + cos(latitude)) + albedo*ghi*(1 - cos(latitude)))/2;
  der(irradiation) = irradiance;
  der(fixedIrradiation) = fixedIrradiance;
  gain = (irradiation - fixedIrradiation)/max(fixedIrradiation, firstLight);
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Polygon(points={{-75,-50},{-60,35},{-30,60},{30,60},{60,35},{75,-50},{-75,-50}}, lineColor={230,140,0}, fillColor={255,200,0},
        fillPattern=FillPattern.Solid),
      Line(points={{-75,-50},{-35,40},{0,62},{35,40},{75,-50}}, color={95,95,95}, smooth=Smooth.Bezier),
      Text(extent={{0,-62},{0,-88}}, textString=DynamicSelect("gain", String(100*gain, significantDigits=3) + " %")),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>A quick figure for a run in a Modelica tool. The sky is isotropic (Liu and Jordan 1963): a panel at the tilt &beta; receives
G = DNI cos &theta; + DHI (1 + cos &beta;) / 2 + albedo &middot; GHI (1 &minus; cos &beta;) / 2.</p>
<p><code>gain</code> is a gain in light, not in energy. It leaves out reflection, the cells' temperature, the shade between rows and
the drive's own energy. trackersim includes those, and compares with the best fixed tilt.</p>
</html>"));
end LightMeter;
