within SolarTrackers;
package Refrigerant "A boiling fluid in sealed canisters"
  extends SolarTrackers.Icons.Package;
  annotation (Documentation(info="<html>
<p>The fluid is R-134a, saturated wherever there is liquid.</p>
</html>"));
end Refrigerant;
