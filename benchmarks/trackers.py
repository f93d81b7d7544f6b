"""Each tracker's year in a sweep: by the scalar engine, by the vector engine at each width, and by CVode."""

from collections.abc import Iterator

from cvode import best_rival
from measuring import (
    IRRADIATION_BAR,
    WEATHER,
    Choice,
    Figure,
    error_of,
    print_head,
    print_row,
    ratio_figure,
    sweep_time,
    varied_designs,
)

from trackersim._fmi import simd
from trackersim._simulation import Simulator
from trackersim._weather import sample

WIDTHS = {4: ("AVX2", 3), 8: ("AVX-512", 4)}  # by lanes: the name, and the target


def measure(choice: Choice) -> Iterator[Figure]:
    year, widths = sample(WEATHER), [width for width in WIDTHS if width <= simd.width()] or [simd.width()]
    gains: dict[int, dict[str, float]] = {width: {} for width in widths}
    errors, leads, inexact = {}, {}, []
    columns = ("scalar, ms", *(f"{width} lanes, ms" for width in widths), "error", "CVode, s", "lead", "equal accuracy")
    print_head("A year of one design", "tracker", *columns)
    for model, fmu in choice.fmus().items():
        simulator = Simulator(fmu, year)
        designs = varied_designs(simulator)
        scalar, summaries = sweep_time(simulator, designs, 1)
        cells, fastest = [f"`{model}`", f"{1000 * scalar:.0f}"], scalar
        for width in widths:
            fastest, same = sweep_time(simulator, designs, width)
            assert same == summaries, f"{model} differs with {width} lanes"
            gains[width][model] = scalar / fastest
            cells.append(f"{1000 * fastest:.0f} (**{scalar / fastest:.1f}×**)")
        truth = Simulator(fmu, year, tolerance=1e-7)._move({})
        errors[model], degrees = error_of(simulator._move({}), truth, simulator)
        cells.append(f"{100 * errors[model]:.4f} %, {degrees:.3f}°")
        if rival := best_rival(fmu):
            loose = Simulator(fmu, year, tolerance=rival.equal_tolerance)
            leads[model] = rival.year_seconds / sweep_time(loose, designs, widths[-1])[0]
            inexact += [model] * (rival.errors.share > IRRADIATION_BAR)
            cells += [str(rival), f"{rival.year_seconds / fastest:.0f}×"]
            cells.append(f"**{leads[model]:.0f}×** at {loose.tolerance:.0e}")
        print_row(cells if rival else [*cells, "it stops too soon", "", ""])

    for width, (name, least) in WIDTHS.items():
        if width in gains:
            yield ratio_figure(f"The vector engine with {name}, times as fast as the scalar one", gains[width], least)
    worst = max(errors.values())
    yield Figure("The error in a year's irradiation", f"{100 * worst:.4f} % at most", "0.1 %", worst <= IRRADIATION_BAR)
    lead = ratio_figure("A year in a sweep, times as fast as fmpy's CVode at equal accuracy", leads, 300)
    bounds = f"; lower bounds for {len(inexact)}, on which CVode misses 0.1 %" if inexact else ""
    yield lead._replace(measured=lead.measured + bounds)
