"""An FMU with a few events a day, by our stepper and by engine="fmpy": python benchmarks/events.py

It is `bimetal` as another tool would export it: with a `when` on the direct sun, and with no exact Jacobian.
"""

import re
import shutil
import tempfile
import time
from pathlib import Path

import trackersim
from trackersim._common import cc
from trackersim._engine import open_fmu
from trackersim._simulation import Bench
from trackersim._weather import sample

WEEKS = ("01-10", "04-10", "07-10", "10-10")
SUNSHINE = 120  # W/m2
INDICATOR = """
fmi2Status fmi2GetEventIndicators(fmi2Component c, fmi2Real z[], size_t n) {
    const fmi2ValueReference dni = %d;
    const fmi2Status status = fmi2GetReal(c, &dni, 1, z);
    *z = *z > %d ? 1 : -1; /* only the sign, as from OpenModelica, which is the slowest kind to locate */
    return status;
}
"""


def with_a_when(scratch: Path) -> Path:
    plain = open_fmu(trackersim.build("bimetal", "embedded"))
    folder = Path(shutil.copytree(plain.folder, scratch / "fmu"))
    shell, description = folder / "sources/fmi2_shell.c", folder / "modelDescription.xml"
    code = re.sub(r"\b(fmi2GetEventIndicators|trackersimLinearize)\(", r"unused_\1(", shell.read_text(encoding="utf-8"))
    shell.write_text(code + INDICATOR % (plain.variables["dni"].valueReference, SUNSHINE), encoding="utf-8")
    cc.compile_library(shell, "Bimetal").replace(next(folder.glob("binaries/*/Bimetal.*")))
    text = description.read_text(encoding="utf-8")
    description.write_text(text.replace('Indicators="0"', 'Indicators="1"'), encoding="utf-8")
    return Path(shutil.make_archive(str(scratch / "When"), "zip", folder)).replace(scratch / "When.fmu")


def main() -> None:
    weather, days, events = trackersim.read_weather("greensboro"), 7 * len(WEEKS), 0
    seconds, light = {"native": 0.0, "fmpy": 0.0}, {"native": 0.0, "fmpy": 0.0}
    with tempfile.TemporaryDirectory() as scratch:
        fmu = open_fmu(with_a_when(Path(scratch)))
        for week in WEEKS:
            conditions = sample(weather, week, 7)
            is_sunny = conditions.dni > SUNSHINE
            events += (is_sunny[1:] != is_sunny[:-1]).sum()
            for engine, repeats in (("native", 10), ("fmpy", 1)):
                bench = Bench(fmu, conditions, engine=engine)
                light[engine] += bench.run().summary["poa_kwh_m2"]
                start = time.process_time()
                for _ in range(repeats):
                    bench.run()
                seconds[engine] += (time.process_time() - start) / repeats
    ours, theirs = (seconds[engine] * 365 / days for engine in seconds)
    print(
        f"bimetal with {events / days:.1f} events a day: a year at {ours:.2f} s, against {theirs:.0f} s with "
        f"engine='fmpy': {theirs / ours:.0f} times; irradiation {abs(light['native'] / light['fmpy'] - 1):.4%} apart"
    )


if __name__ == "__main__":
    main()
