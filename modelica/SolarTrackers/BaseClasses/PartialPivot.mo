within SolarTrackers.BaseClasses;
partial model PartialPivot "The balance, friction and travel of an axis"
  parameter Units.Length massOffset(min=-5, max=5) = 0 "Height of the centre of mass above the axis, at noon"
    annotation (Dialog(tab="Panel", group="Mass and balance"));
  parameter Units.Thickness sideOffset(min=-5, max=5) = 0 "Distance of the centre of all that turns west of the axis, at noon"
    annotation (Dialog(tab="Panel", group="Mass and balance"));
  parameter Units.Mass counterweightMass(min=0) = 0 "Mass that hangs below each axis" annotation (Dialog(tab="Panel", group="Mass and balance"));
  parameter Units.Length counterweightArm(min=0.001, max=10) = 0.2 "Distance from the axis down to the counterweight"
    annotation (Dialog(tab="Panel", group="Mass and balance"));
  parameter Units.Torque frictionTorque(min=0) = 0.1 "Dry friction of each axis that does not grow with the load"
    annotation (Dialog(tab="Axis", group="Travel and friction"));
  parameter Units.RotationalDamping damping(min=0) = 10 "Viscous damping of each axis" annotation (Dialog(tab="Axis", group="Travel and friction"));
  parameter Units.Angle maxAngle(min=-Constants.pi, max=Constants.pi) = 1.0471975511965976 /* 60 deg */ "Angle of the west stop"
    annotation (Dialog(tab="Axis", group="Travel and friction"));
  parameter Units.Angle minAngleGiven(min=-2*Constants.pi, max=Constants.pi) = Design.automaticAngle
    "Sets minAngle, the east stop; automatic to mirror maxAngle" annotation (Dialog(tab="Axis", group="Travel and friction"));
  parameter Units.Angle minAngle(min=-Constants.pi, max=Constants.pi) = if minAngleGiven < -Constants.pi then -maxAngle else minAngleGiven
    "Angle of the east stop" annotation (Dialog(tab="Advanced", group="Calculated", enable=false));
  parameter Units.Ratio startPosition(min=-1, max=1) = 0 "Where the run starts: -1 is the east stop, 1 the west stop"
    annotation (Dialog(tab="Advanced", group="Start"));
  constant Boolean swingsFree = false "Set by a tracker with no stiff drive: see Mechanics.Panel";
protected
  constant Boolean rubsAtPivot = true "False for a tracker that hands structure.friction to its drive";
  Units.Torque driveFriction = 0 "Dry friction of the drive's seals, as the axis feels it";
  parameter Units.Angle farthestAngle = max(abs(minAngle), abs(maxAngle));
  constant Real stopModulus(final unit="N/(m2.rad)") = 1e4 "Makes the stops give about half a degree in a gale, at any size";
  annotation (Documentation(info="<html>
<p>This class holds only parameters. <a href=\"modelica://SolarTrackers.BaseClasses.PartialTracker\">PartialTracker</a> gives them to the body that turns.</p>
</html>"));
end PartialPivot;
