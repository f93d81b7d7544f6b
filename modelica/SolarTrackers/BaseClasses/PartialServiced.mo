within SolarTrackers.BaseClasses;
partial model PartialServiced "A drive whose sealed charge leaks, and is topped up at each service"
  parameter Units.Ratio yearlyLeak(min=0, max=0.9) = 0.01 "Share of the charge that leaks in a year" annotation (Dialog(tab="Wear", group="Service"));
  parameter Units.Time serviceInterval(min=86400, max=1.6e9, displayUnit="d") = 157680000 "Time between services" annotation (Dialog(tab="Wear", group="Service"));
  parameter Units.Ratio serviceAge(min=0, max=1) = 0 "Share of that time that has passed: 0 for a machine that is new or just serviced"
    annotation (Dialog(tab="Wear", group="Service"));
  parameter Units.Time serviceLabour(min=0, max=1e6, displayUnit="h") = 7200 "Work that each service takes" annotation (Dialog(tab="Wear", group="Service"));
  final parameter Design.SearchRange serviceIntervalSearch = {serviceYear/5, 10*serviceYear, serviceYear/5};
  final parameter Design.SearchRange serviceAgeSearch = {0.5, 0.5, 0.5};

  Parts.Bought serviceLabourPart(
    final item=Parts.Item.labour, final carrier=Parts.Carrier.ground, final mass=0, final count=1,
    final amount(unit="s")=serviceLabour*serviceYear/serviceInterval) "topping up what has leaked, in each year";
protected
  constant Units.Time serviceYear = 365*86400;
  parameter Units.Ratio leakedShare = 1 - (1 - yearlyLeak)^(serviceAge*serviceInterval/serviceYear) "Share of the charge that is missing";
  annotation (Documentation(info="<html>
<p>A tracker extends this class beside its base class, and takes <code>leakedShare</code> from its charge. A run has one age throughout.
<code>trackersim design</code> searches at the middle of the interval, and reports the mean over all of it.</p>
<p>Frequent services cost labour, and rare ones cost energy. The rates of leakage and the time of a service are assumptions.</p>
</html>"));
end PartialServiced;
