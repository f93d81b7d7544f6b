within SolarTrackers.Controls;
partial model PartialSettings "What a user sets on the controller"
  parameter Units.Angle deadBand(min=0.01*Constants.degree, max=20*Constants.degree) = 0.017453292519943295 /* 1 deg */
    "Error at which the drive starts, and so the size of a step" annotation (Dialog(tab="Control", group="Controller"));
  parameter Boolean lightSensor = false "Turn toward the light that a sensor finds, instead of the computed sun"
    annotation (Dialog(tab="Control", group="Controller"));
  parameter Units.Irradiance sensorThreshold(min=1, max=1000) = 50 "Light from one direction below which the sensor is blind, and the panel rests"
    annotation (Dialog(tab="Control", group="Controller", enable=lightSensor));
  parameter Units.Ratio sensorMismatch(min=-0.5, max=0.5) = 0.02 "How much more the sensor's west cell reads than its east cell"
    annotation (Dialog(tab="Control", group="Controller", enable=lightSensor));
  parameter Boolean nightReturn = true "Go to nightAngle at sunset, instead of waiting for sunrise"
    annotation (Dialog(tab="Control", group="Controller"));
  parameter Units.Angle nightAngle(min=-Constants.pi, max=Constants.pi) = 0 "Angle for the night, or the nearest within reach"
    annotation (Dialog(tab="Control", group="Controller", enable=nightReturn));
  parameter Boolean backtracking = false "Turn back from a low sun, so that rows do not shade each other"
    annotation (Dialog(tab="Control", group="Controller"));
  parameter Units.Ratio groundCoverageRatio(min=0.01, max=1) = 0.35 "Panel width over row pitch"
    annotation (Dialog(tab="Control", group="Controller"));
  parameter Units.Velocity stowWindSpeed(min=0.1, max=1000) = 10 "Wind at 10 m above which the panel stows; 1000 for never"
    annotation (Dialog(tab="Control", group="Stow"));
  parameter Boolean stowOnGusts = false "Hold the gusts against stowWindSpeed, instead of the ten-minute mean"
    annotation (Dialog(tab="Control", group="Stow"));
  parameter Units.Angle stowAngle(min=-Constants.pi, max=Constants.pi) = 0.5235987755982988 /* 30 deg */
    "Angle to stow at, or the nearest within reach" annotation (Dialog(tab="Control", group="Stow"));
  parameter Boolean stowNearerSide = false "Stow east or west, whichever the panel faces, so that it does not pass through level"
    annotation (Dialog(tab="Control", group="Stow"));
  parameter Units.Time stowHoldTime(min=30, max=86400) = 600 "Time for which it stays stowed after the wind has dropped"
    annotation (Dialog(tab="Control", group="Stow"));
  annotation (Documentation(info="<html>
<p>The stow speed and angle are those of SAM's PVWatts; the other defaults are assumptions.
<code>groundCoverageRatio</code> matters only with backtracking, or with more than one row.</p>
<p><code>stowWindSpeed</code> is the weather's wind at 10 m, before <code>windExposure</code>. <code>stowAngle</code> has a sign, so the panel may pass through level to reach it.</p>
</html>"));
end PartialSettings;
