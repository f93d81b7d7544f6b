within SolarTrackers.Drives;
partial model PartialMotor "The signals and data of anything that holds a DC motor"
  extends BaseClasses.PartialMotorData;
  Interfaces.RealInput command(unit="1") "Direction, times the share of the time that the motor is on"
    annotation (Placement(transformation(extent={{-120,-10},{-100,10}})));
  Interfaces.RealInput startRate(unit="1/s") "How often the motor starts"
    annotation (Placement(transformation(extent={{-120,-70},{-100,-50}})));
  Interfaces.RealOutput power(unit="W") "Mean electric power"
    annotation (Placement(transformation(origin={40,-110}, extent={{-10,-10},{10,10}}, rotation=270)));
  Interfaces.RealOutput stalled(unit="1") "Share of the time that the motor is on and cannot turn"
    annotation (Placement(transformation(origin={-40,-110}, extent={{-10,-10},{10,10}}, rotation=270)));
  annotation (
    Icon(graphics={Text(extent={{0,150},{0,110}}, textString="%name", textColor={0,0,255})}),
    Documentation(info="<html>
<p>Shared by the bare motor, the gearmotor and the screw actuator.</p>
</html>"));
end PartialMotor;
