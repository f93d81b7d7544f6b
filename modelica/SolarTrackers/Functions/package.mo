within SolarTrackers;
package Functions "Event-free building blocks"
  extends SolarTrackers.Icons.Package;
  annotation (
    Icon(graphics={Text(extent={{-80,80},{80,-80}}, textString="f", textColor={108,88,49})}),
    Documentation(info="<html>
<p>Continuous stand-ins for laws that switch.</p>
</html>"));
end Functions;
