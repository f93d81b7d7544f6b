within SolarTrackers.BaseClasses;
partial model PartialMotorData "The motor's parameters, for a tracker with an electric drive"
  parameter Units.Voltage voltage(min=1, max=1000) = 12 "Supply voltage" annotation (Dialog(group="Motor"));
  parameter Units.Current noLoadCurrent(min=0, max=100) = 0.8 "Current of the drive with no load"
    annotation (Dialog(tab="Materials", group="Motor"));
  parameter Units.Ratio idleShare(min=0, max=1) = 0.1 "Least current with no load, over what the rated load adds: a larger motor draws more"
    annotation (Dialog(tab="Materials", group="Motor"));
  parameter Units.Ratio speedDrop(min=0.01, max=0.9) = 0.2 "Share of the speed that is lost at the rated load"
    annotation (Dialog(tab="Materials", group="Motor"));
  parameter Units.Time spinUpTime(min=0, max=1) = 0.02 "Mechanical time constant of the motor: sets the energy of a start"
    annotation (Dialog(tab="Materials", group="Motor"));
  annotation (Documentation(info="<html>
<p>The defaults are assumptions, typical of a small brushed motor.</p>
</html>"));
end PartialMotorData;
