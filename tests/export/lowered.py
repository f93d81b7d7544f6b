"""Modelica text through the embedded compiler as far as CasADi, which is quick, and numbers from the result."""

import tempfile
from pathlib import Path

import casadi as ca

from trackersim._export.embedded import translate
from trackersim._export.embedded.algebra import column
from trackersim._export.source import Source


class _Alone(Source):
    """A file without our library, which these models do not use."""

    @property
    def roots(self):
        return [self.extra]


def lowered(text, class_name="M"):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "M.mo")
        file.write_text(text, encoding="utf-8")
        return translate(_Alone(class_name, file), Path(folder))[0]


def model(body):
    """The model M, with a statement a line from line 2 on."""
    return "model M\n" + body.replace("; ", ";\n") + "\nend M;\n"


def values(ode, parameters=None, *, start=0.0, stop=None):
    """Every variable at `start`, or after a run from there to `stop`."""
    given = dict(parameters or {})
    numbers = [given.pop(parameter.name, float(parameter.value)) for parameter in ode.parameters]
    assert not given, f"not settable: {given}"
    t, x, p = ode.dae.time, column(s.symbol for s in ode.states), column(v.symbol for v in ode.parameters)
    states = ca.Function("starts", [t, p], [column(ode.starts)])(start, numbers)
    if stop is not None:
        problem = {"t": t, "x": x, "p": p, "ode": column(rate.value for rate in ode.rates)}
        run = ca.integrator("run", "cvodes", problem, start, stop, {"abstol": 1e-10, "reltol": 1e-10})
        states = run(x0=states, p=numbers)["xf"]
    derived = [*ode.rates, *ode.outputs, *ode.others]
    evaluate = ca.Function("all", [t, x, p], [column([x, *(variable.value for variable in derived)])])
    results = evaluate(start if stop is None else stop, states, numbers).full().ravel()
    return {variable.name: result for variable, result in zip([*ode.states, *derived], results, strict=True)}
