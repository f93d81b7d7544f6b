"""An FMU with a few events a day, by our stepper and by engine="fmpy".

It is `bimetal` as another tool would export it: with a `when` on the direct sun, and with no exact Jacobian.
"""

import re
import shutil
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from measuring import IRRADIATION_BAR, SEASONS, WEATHER, Choice, Figure

import trackersim
from trackersim._common import cc
from trackersim._fmi import open_fmu
from trackersim._simulation import Simulator
from trackersim._weather import sample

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


def measure(_: Choice) -> Iterator[Figure]:
    days, events = 7 * len(SEASONS), 0
    seconds, light = {"native": 0.0, "fmpy": 0.0}, {"native": 0.0, "fmpy": 0.0}
    with tempfile.TemporaryDirectory() as scratch:
        fmu = open_fmu(with_a_when(Path(scratch)))
        for week in SEASONS:
            conditions = sample(WEATHER, week, 7)
            is_sunny = conditions.dni > SUNSHINE
            events += (is_sunny[1:] != is_sunny[:-1]).sum()
            for engine, repeats in (("native", 10), ("fmpy", 1)):
                simulator = Simulator(fmu, conditions, engine=engine)
                light[engine] += simulator.run().summary["poa_kwh_m2"]
                start = time.process_time()
                for _try in range(repeats):
                    simulator.run()
                seconds[engine] += (time.process_time() - start) / repeats
    ours, theirs = (seconds[engine] * 365 / days for engine in seconds)
    apart = abs(light["native"] / light["fmpy"] - 1)
    measured = f"{theirs / ours:.0f}: {ours:.2f} s a year against {theirs:.0f} s, and {100 * apart:.4f} % apart"
    what = f'A model with {events / days:.1f} events a day, times as fast as with `engine="fmpy"`'
    yield Figure(what, measured, "at least 30", theirs >= 30 * ours and apart <= IRRADIATION_BAR)
