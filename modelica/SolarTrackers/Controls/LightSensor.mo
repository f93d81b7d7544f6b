within SolarTrackers.Controls;
block LightSensor "Finds where the light comes from, with pairs of cells at right angles"
  parameter Units.Irradiance threshold(min=1) = 50 "Light from one direction below which it is blind";
  parameter Units.Ratio mismatch(min=-0.5, max=0.5) = 0 "How much more the west cell reads than the east one";
  input Units.Angle tilt = 0 "Tilt of the axis";
  Interfaces.SkyInput sky annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Units.Irradiance noon "The light's direction: part along the noon direction";
  Units.Irradiance west "Part along the west direction";
  Units.Irradiance axial = sky.dni*sky.sunAxial + upward*sin(tilt) "Part along the axis";
  Units.Ratio seeing = Functions.softStep(sqrt(across^2 + axial^2) - threshold, threshold/10) "1 if there is light enough to follow";
protected
  constant Units.Ratio albedo = 0.2;
  constant Units.Irradiance dark = 1e-3;
  Units.Irradiance upward = (sky.dhi - albedo*sky.ghi)/2 "What the sky gives a cell, less what the ground does";
  Units.Irradiance even = (sky.dhi + albedo*sky.ghi)/2 "What a cell gets whichever way it faces";
  Units.Irradiance trueNoon = sky.dni*sky.sunNoon + upward*cos(tilt) + dark;
  Units.Irradiance trueWest = sky.dni*sky.sunWest;
  Units.Irradiance across = sqrt(trueNoon^2 + trueWest^2 + dark^2);
  Units.Ratio error = mismatch*(0.5 + even/(sqrt(2)*max(across, threshold))) "Tangent of the angle by which it points too far west";
equation
  noon = trueNoon - error*trueWest;
  west = trueWest + error*trueNoon;
  annotation (
    Icon(graphics={
      Rectangle(extent={{-100,100},{100,-100}}, lineColor={0,0,127}, fillColor={255,255,255}, fillPattern=FillPattern.Solid),
      Ellipse(extent={{20,80},{70,30}}, lineColor={230,140,0}, fillColor={255,200,0}, fillPattern=FillPattern.Solid),
      Line(points={{-70,-70},{0,0},{70,-70}}, thickness=1),
      Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Two cells on the panel look 45&deg; to either side of its normal, and the drive runs until they read alike. Under an
even sky a cell with the normal n gets n &middot; L + (DHI + albedo GHI) / 2, where L = DNI &middot; sun + (DHI &minus; albedo GHI) / 2
&middot; zenith. So the pair comes to rest along L: on the sun in clear weather, and toward the zenith as clouds take the beam.
Where L is below <code>threshold</code> the panel rests, and the sun moves on without it.</p>
<p>Unequal cells turn it further, by more in diffuse light. The bright edges of clouds are not in the weather, and the
sensor is taken to see the sun behind it too, so a real one is misled more often.</p>
</html>"));
end LightSensor;
