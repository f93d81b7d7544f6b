"""The C that our graph gives, against CasADi's own evaluation and derivatives of the same equations."""

import ctypes

import casadi as ca
import numpy as np
import pytest

from export.lowered import lowered
from export.random_models import random_model
from trackersim._common import cc
from trackersim._export.embedded.algebra import column
from trackersim._export.embedded.codegen import model_code

HARNESS = """
#define SELDOM
#include "fmi2Functions.h"
#include "model.h"
FMI2_Export void probe(const double *t, const double *x, const double *u, const double *p,
                       const double *seed, double *const *out) {
    double constants[CONSTANTS + 1], drives[DRIVES + 1], spare[VARIABLES + START_CHECKS + RUN_CHECKS + FIGURES + 1];
    model_start((const double *[]){t, x, u, p}, (double *[]){spare, constants, spare, spare, spare, spare});
    const double *in[] = {t, x, u, constants, seed};
    model_everything(in, (double *[]){spare, out[0], spare, out[1], spare});
    model_linearize(in, (double *[]){out[2], spare, spare, out[3], out[4], spare});
    model_drives(in, (double *[]){drives});
    model_driven_rates((const double *[]){t, x, u, constants, drives}, (double *[]){out[5]});
}
"""


def compare(ode, folder, points):
    """Each point is the time, states, inputs, parameters and the inputs' rates."""
    (folder / "model.h").write_text(model_code(ode), encoding="utf-8")
    (folder / "probe.c").write_text(HARNESS, encoding="utf-8")
    probe = ctypes.CDLL(str(cc.compile_library(folder / "probe.c", "probe"))).probe
    x, u, p = (column(variable.symbol for variable in group) for group in (ode.states, ode.inputs, ode.parameters))
    outputs, others, rates = (column(v.value for v in group) for group in (ode.outputs, ode.others, ode.rates))
    seed = ca.SX.sym("seed", u.numel())
    drift = ca.jtimes(rates, column([ode.dae.time, u]), column([ca.SX(1), seed]))
    results = [outputs, others, rates, ca.jacobian(rates, x, {"allow_reverse": False}), drift, rates]
    theirs = ca.Function("theirs", [ode.dae.time, x, u, p, seed], results)
    for point in points:
        wanted = [np.array(each).ravel() for each in theirs(*point)]
        found = [np.full(len(each), np.nan) for each in wanted]
        probe(*(each.ctypes for each in point), (ctypes.c_void_p * 6)(*(each.ctypes.data for each in found)))
        for ours, right in zip(found, wanted, strict=True):
            defined = np.isfinite(right)  # CasADi's slopes are NaN beside a root of zero
            assert 2 * defined.sum() >= len(right)
            np.testing.assert_allclose(ours[defined], right[defined], rtol=1e-7, atol=1e-11)


@pytest.mark.parametrize("seed", range(2))
def test_values_and_slopes_of_a_random_model(seed, tmp_path):
    ode, random = lowered(random_model(seed, (1, 1.5, 0.7)), "P.M"), np.random.default_rng(seed)
    sizes = [1, *map(len, (ode.states, ode.inputs, ode.parameters, ode.inputs))]
    lows = (0, -2, -2, 0.3, -2)
    compare(
        ode,
        tmp_path,
        ([random.uniform(low, 2, size) for low, size in zip(lows, sizes, strict=True)] for _ in range(30)),
    )
