"""Seeded random Modelica models, each well-posed, stable and free of events."""

import random

PARAMETERS = ("a", "b", "c")

_PARTS = """
  connector Pin Real v; flow Real i; end Pin;
  partial model TwoPin Pin p; Pin n; Real v = p.v - n.v; equation p.i + n.i = 0; end TwoPin;
  model Resistor extends TwoPin; parameter Real r = 1; equation v = r*p.i; end Resistor;
  model Store Pin p; parameter Real size = 1; parameter Real v0 = 0; Real v(start=v0, fixed=true);
    equation v = p.v; size*der(v) = p.i; end Store;
  model Leak "Differentiates a voltage that another part holds as its state"
    Pin p; parameter Real size = 1; equation p.i = size*der(p.v); end Leak;
  model Supply Pin p; Real level; equation p.v = level; end Supply;
  record Data Real gain; Real offset = 2*gain; end Data;
"""


class _Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.functions = []

    def number(self):
        return f"{self.random.uniform(0.3, 2):.3f}"

    def positive(self):
        return self.random.choice(
            [self.number(), *PARAMETERS, f"{self.random.choice(PARAMETERS)}*{self.number()}", "d"]
        )

    def expression(self, names, depth=3, guard="noEvent"):
        """An expression that is finite and continuous for any values of `names`."""
        if depth == 0:
            return self.random.choice([*names, *names, self.number()])
        x, y, z = (self.expression(names, self.random.randrange(depth), guard) for _ in range(3))
        relation = self.random.choice(["<", "<=", ">", ">="])
        forms = [
            f"({x} + {y})",
            f"({x} - {y} - {z})",
            f"(-{x}*{y})",
            f"({x}/(1 + ({y})^2)/2)",
            f"(-({x})^2 + {y})",
            f"{self.random.choice(['sin', 'cos', 'tanh', 'atan', 'abs'])}({x})",
            f"{self.random.choice(['sqrt', 'log', 'log10'])}(1 + ({x})^2)",
            f"{self.random.choice(['exp', 'sinh', 'cosh', 'tan', 'asin', 'acos'])}(sin({x})/2)",
            f"atan2({x}, 2 + cos({y}))",
            f"{self.random.choice(['min', 'max'])}({x}, {y})",
            f"(2 + sin({x}))^cos({y})",
            f"{guard}(if {x} {relation} {y} then {x} else 2*{y} - {x})",
            f"{guard}(if {x} > 0 and not {y} < 0 then {x}*{y} elseif {x} > 9 or {y} > 1e9 then 0 else 0)",
            *(f"{name}({x}, {y})" for name in self.functions),
            *(f"{name}(y={x}, x={y}, k={z})" for name in self.functions),
        ]
        return self.random.choice(forms)

    def function(self):
        name = f"f{len(self.functions)}"

        def some(*more):
            return self.expression(["x", "y", "k", *more], 2, guard="")

        text = f"""
  function {name}
    input Real x; input Real y; input Real k = {self.number()}; output Real r;
  protected
    Real t;
  algorithm
    t := {some()};
    if x > y then r := t + (x - y)*{some("t")}; elseif x < y - 1 then r := t + y - 1 - x; else r := t; end if;
    for i in 1:{self.random.randint(1, 4)} loop r := r + {some("t", "i")}; end for;
    r := tanh(r/3);
  end {name};"""
        self.functions.append(name)
        return text

    def network(self):
        """A connected net of resistors, whose nodes without a store make a linear loop."""
        nodes = self.random.randint(4, 6)
        edges = [(node, self.random.randrange(node)) for node in range(1, nodes)]
        edges += [tuple(self.random.sample(range(nodes), 2)) for _ in range(2)]
        parts = [f"Supply supply(level=sin({self.positive()}*time));"]
        pins = {0: ["supply.p"]}
        for number, ends in enumerate(edges):
            parts.append(f"Resistor r{number}(r={self.positive()});")
            for end, pin in zip(ends, "pn", strict=True):
                pins.setdefault(end, []).append(f"r{number}.{pin}")
        for node in self.random.sample(range(1, nodes), self.random.randint(1, 2)):
            parts.append(f"Store s{node}(size={self.positive()}, v0={self.positive()});")
            pins[node].append(f"s{node}.p")
            if self.random.random() < 0.5:
                parts.append(f"Leak l{node}(size={self.positive()});")
                pins[node].append(f"l{node}.p")
        wires = [
            f"connect({self.random.choice(on[:at])}, {on[at]});" for on in pins.values() for at in range(1, len(on))
        ]
        return parts, wires

    def arrays(self):
        rows, columns, cells = (self.random.randint(2, 5) for _ in range(3))
        names = [*PARAMETERS, "time", "i", "j", "grid[i, j]", f"grid[{rows + 1} - i, j]", "cell[1].x[2]"]
        gains = ", ".join(self.positive() for _ in range(cells))
        parts = [
            f"Real grid[{rows}, {columns}](each start={self.positive()}, each fixed=true);",
            f"Cell cell[{cells}](gain={{{gains}}}, each n={self.random.randint(2, 5)});",
            f"Real mixed[{rows}] = grid*{{{', '.join(self.positive() for _ in range(columns))}}};",
            f"Real total = sum(i*mixed[i] for i in 1:{rows}) + max(mixed) + mixed*mixed;",
        ]
        loop = f"""for i in 1:{rows} loop for j in 1:{columns} loop
      der(grid[i, j]) = tanh({self.expression(names)}) - i/j*grid[i, j]; end for; end for;"""
        return parts, [loop]

    def scalars(self):
        known = [*PARAMETERS, "d", "time", "x", "w", "data.gain", "data.offset"]
        parts = [f"parameter Data data(gain={self.positive()});", "Real x;", "Real w;", "Real tied;", "Real rate;"]
        equations = [f"tied = {self.positive()}*x + sin(w);", "rate = der(w) + tied;"]
        for name in ("y1", "y2", "y3"):
            parts.append(f"Real {name};")
            equations.append(f"{self.positive()}*{name} + {self.expression(known, 1)} = {self.expression(known)};")
            known.append(name)
        equations += [f"{self.positive()}*der({name}) = tanh({self.expression(known)}) - {name};" for name in "xw"]
        return parts, equations


def random_model(seed, parameters):
    """The text of the package P, whose model M has `parameters` written in. All else depends on the seed alone."""
    writer = _Writer(seed)
    functions = "".join(writer.function() for _ in range(2))
    inside = writer.expression(["gain", "time", "i", "x[i]", "x[i - 1]"], 2)
    sections = [writer.scalars(), writer.network(), writer.arrays()]
    parts, equations = ([line for section in sections for line in section[side]] for side in (0, 1))
    writer.random.shuffle(equations)
    declared = [f"parameter Real {name} = {value};" for name, value in zip(PARAMETERS, parameters, strict=True)]
    indent = "\n    "
    return f"""package P{_PARTS}{functions}
  model Cell
    parameter Integer n = 2; parameter Real gain = 1; Real x[n](each start=gain, each fixed=true);
  equation
    der(x[1]) = -gain*x[1];
    for i in 2:n loop der(x[i]) = tanh({inside}) - i*x[i]; end for;
  end Cell;
  model M
    {indent.join(declared)}
    parameter Real d = a + b/c;
    {indent.join(parts)}
  initial equation
    x + w = {writer.positive()};
    x - 2*w = {writer.positive()};
  equation
    {indent.join(equations)}
  end M;
end P;
"""
