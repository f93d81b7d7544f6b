within SolarTrackers.Trackers;
model Trough "Powered: a row of parabolic troughs on a screw actuator (Diaz-Salgado et al. 2017)"
  extends LinearActuator(
    axisAzimuth=90*Constants.degree,
    axisHeight=1,
    panelWidth=1.05,
    panelLength=12.75,
    final panelCant=0,
    efficiency=0.7,
    final temperatureCoefficient=0,
    panelMass=125,
    inertia=12,
    bearingFriction=5,
    deadBand=0.25*Constants.degree,
    pillarArm=0.82,
    frameArm=0.28,
    pillarOffset=0,
    frameOffset=0,
    final mountAngle=(if cos(axisAzimuth) > 1e-9 then -lean else lean)*abs(sin(axisAzimuth)) - (retractedAngle + extendedAngle)/2,
    retractedLength=0.6,
    stroke=0.45);
  parameter Units.Angle acceptanceAngle(min=0.05*Constants.degree, max=45*Constants.degree) = 1.4*Constants.degree
    "Pointing error beyond which the beam misses the receiver" annotation (Dialog(group="Panel"));
  parameter Units.Angle lean(min=-Constants.pi/2, max=Constants.pi/2) = 30*Constants.degree
    "Middle of the travel on an east-west axis: toward the south if axisAzimuth is 90 deg, the north if 270 deg"
    annotation (Dialog(group="Linkage"));
  Units.Caution coarseSteps = (deadBand + sunRadius)/acceptanceAngle
    "Warning above 1: the beam starts to miss the receiver between steps, which the averaged drive does not show. Keep deadBand 0.27 deg below acceptanceAngle.";
  Units.Caution outOfReach = noEvent(
    if clockCos < 0.999 or sunUp < 0.2 or (controller.sun.facing > minAngle and controller.sun.facing < maxAngle) then 0 else 2)
    "Warning above 1: the noon sun is out of the trough's reach. Change lean, or the linkage; south of the equator, an east-west axis needs axisAzimuth = 270 deg.";
protected
  constant Units.Angle sunRadius = 0.267*Constants.degree;
equation
  annotation (
    Icon(graphics={
      Line(points={{-85,5},{-45,-12},{-5,10},{35,34},{42,78}}, color={0,128,192}, thickness=1, smooth=Smooth.Bezier),
      Ellipse(extent={{-29,47},{-13,31}}, fillColor={191,0,0}, fillPattern=FillPattern.Solid)}),
    Documentation(info="<html>
<p>One east-west row of the plant of D&iacute;az-Salgado, Basurto-Pensado and Romero (2017): five troughs of 1.05 by
2.55 m on their 18-inch actuator. It collects only beam, and none beyond <code>acceptanceAngle</code>.
<code>efficiency</code> is here the optical efficiency, so the energy is the heat that reaches the receiver.</p>
<p>The published mounting turns 46&deg;, which suits its summer hours. The default arms are an assumption that turns
108&deg; with the same actuator, for the whole year. The travel is centred on <code>lean</code> for an east-west axis,
and on the zenith for a north-south one (<code>axisAzimuth</code> = 180&deg;).</p>
<p>The acceptance angle is that of the published focal length and concentration ratio, with a perfect mirror. Mass,
friction, optical efficiency and the flat plate's wind coefficients are assumptions.</p>
</html>"));
end Trough;
