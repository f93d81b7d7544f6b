"""Sorting equations into blocks and solving the linear ones symbolically."""

from collections.abc import Iterable, Sequence

import casadi as ca
import numpy as np

from trackersim._export.embedded.frontend import Flat
from trackersim._export.embedded.lowering import Equation

Solution = dict[str, ca.SX]


def names_in(expression: ca.SX) -> list[str]:
    return [symbol.name() for symbol in ca.symvar(expression)]


def column(expressions: Iterable[ca.SX]) -> ca.SX:
    return ca.vertcat(ca.SX(0, 1), *expressions)


def substituted(expression: ca.SX, solution: Solution) -> ca.SX:
    """The expression with every symbol that `solution` names replaced."""
    symbols = [symbol for symbol in ca.symvar(expression) if symbol.name() in solution]
    if not symbols:
        return expression
    return ca.substitute(expression, column(symbols), column(solution[symbol.name()] for symbol in symbols))


def match(equations: Sequence[Equation], names: Iterable[str]) -> dict[int, str]:
    """Give as many equations as possible a variable of their own, preferring the names that come first."""
    rows: dict[str, list[int]] = {}
    for row, equation in enumerate(equations):
        for name in names_in(equation.residual):
            rows.setdefault(name, []).append(row)
    owner: dict[int, str] = {}

    def place(name: str, seen: set[int]) -> bool:
        for row in sorted(rows.get(name, ()), key=lambda row: row in owner):
            if row not in seen:
                seen.add(row)
                if row not in owner or place(owner[row], seen):
                    owner[row] = name
                    return True
        return False

    for name in names:
        place(name, set())
    return owner


def solve(flat: Flat, equations: Sequence[Equation], unknowns: Sequence[ca.SX]) -> Solution:
    """Each unknown in terms of the remaining symbols. The system must be square and have a full matching."""
    if not equations:
        return {}
    place = {symbol.name(): index for index, symbol in enumerate(unknowns)}
    entries = [(i, place[name]) for i, eq in enumerate(equations) for name in names_in(eq.residual) if name in place]
    pattern = ca.Sparsity.triplet(len(equations), len(unknowns), *map(list, zip(*entries, strict=True)))
    count, rows, columns, row_starts, column_starts, *_ = pattern.btf()

    blocks = [
        (
            [equations[row] for row in rows[row_starts[k] : row_starts[k + 1]]],
            [unknowns[index] for index in columns[column_starts[k] : column_starts[k + 1]]],
        )
        for k in range(count)
    ]
    solution: Solution = {}
    for block, symbols in blocks:
        names = {symbol.name() for symbol in symbols}
        for equation in block:
            if not is_affine(equation.residual, names):
                shown = ", ".join(f"'{name}'" for name in sorted(names)[:4])
                what = f"a nonlinear {'algebraic loop' if len(block) > 1 else 'equation'} in {shown}"
                raise flat.refuse(what, equation.span, "Solve it for its unknown")
        residuals = [equation.residual for equation in block]
        found = None if len(block) > 1 and _is_singular(residuals, symbols) else _solve_linear(residuals, symbols)
        if found is None:
            raise flat.refuse(f"a singular system in '{min(names)}'", block[0].span, "Check the equations")
        solution |= {name: substituted(value, solution) for name, value in found.items()}
    return solution


def is_affine(expression: ca.SX, names: set[str]) -> bool:
    """By the expression's form. A derivative would not tell, since it is blind to conditions and to `floor`."""
    pending, seen = [expression], set()
    while pending:
        node = pending.pop()
        if node.element_hash() in seen or node.is_symbolic():
            continue
        seen.add(node.element_hash())
        parts = [node.dep(i) for i in range(node.n_dep())]
        free = [names.isdisjoint(names_in(part)) for part in parts]
        if not (
            all(free)
            or node.op() in (ca.OP_ADD, ca.OP_SUB, ca.OP_NEG, ca.OP_TWICE)
            or (node.op() == ca.OP_MUL and any(free))
            or (node.op() == ca.OP_DIV and free[1])
            or (node.op() == ca.OP_IF_ELSE_ZERO and free[0])
        ):
            return False
        pending += [part for part, is_free in zip(parts, free, strict=True) if not is_free]
    return True


def _is_singular(residuals: list[ca.SX], symbols: list[ca.SX]) -> bool:
    """Whether a linear loop is singular whatever its coefficients' values, as far as a few trials can tell."""
    matrix = ca.jacobian(column(residuals), column(symbols))
    coefficients = column(ca.symvar(matrix))
    evaluate, random = ca.Function("matrix", [coefficients], [matrix]), np.random.default_rng(0)
    for _ in range(8):
        size = coefficients.numel()
        trial = np.array(evaluate(random.choice([-1, 1, 1], size) * 10 ** random.uniform(-3, 3, size)))
        if not np.isfinite(trial).all():
            return False
        for axis in (0, 1) * 5:  # balanced, so that units do not count
            trial /= np.sqrt(np.maximum(np.abs(trial).max(axis=axis, keepdims=True), 1e-300))
        if np.linalg.matrix_rank(trial) == len(symbols):
            return False
    return True


def _solve_linear(residuals: list[ca.SX], symbols: list[ca.SX]) -> Solution | None:
    """Eliminate on constant pivots, which are never zero, and leave the rest to a general solve. None if singular."""
    unknowns, system = column(symbols), column(residuals)
    matrix = ca.densify(ca.jacobian(system, unknowns))
    size = len(symbols)
    pivots = [
        (abs(float(matrix[i, j])), i, j)
        for i in range(size)
        for j in range(size)
        if matrix[i, j].is_constant() and not matrix[i, j].is_zero()
    ]
    if size == 1 or not pivots:
        if ca.sprank(ca.sparsify(matrix)) < size:
            return None
        offset = ca.substitute(system, unknowns, ca.SX.zeros(size))
        values = -offset / matrix if size == 1 else ca.solve(matrix, -offset)
        return {symbol.name(): values[i] for i, symbol in enumerate(symbols)}

    _, i, j = max(pivots)
    value = -ca.substitute(residuals[i], symbols[j], ca.SX(0)) / matrix[i, j]
    rest = [ca.substitute(residual, symbols[j], value) for k, residual in enumerate(residuals) if k != i]
    solution = _solve_linear(rest, symbols[:j] + symbols[j + 1 :])
    return None if solution is None else solution | {symbols[j].name(): substituted(value, solution)}
