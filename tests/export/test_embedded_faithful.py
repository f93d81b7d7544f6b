"""Each construct is translated right, or refused by name and line.

rumoca's simulator shares its front end's faults, so the values here are worked out from the source.
"""

import casadi as ca
import pytest

from export.lowered import lowered, model, values
from trackersim import InputError

PART = "model S parameter Real a=1; Real y=a; end S; "
NESTED = PART + "model T S s; end T; "
RECORD = "record R Real a=1; Real c=2*a; end R; model S parameter R r; Real y=r.a+r.c; end S; "
PINS = (
    "connector C Real e; flow Real f; end C; model S parameter Real v=1; C c; equation c.e=v; end S; "
    "model L C c; equation c.f=c.e; end L; S one(v=1); S two(v=2); L load; "
)
K = "parameter Real k=2; "
ON = "parameter Boolean k=false; "
N = "parameter Integer k=2; "


def function(body, name="f", more=""):
    return f"function {name} input Real x; output Real y; {more}algorithm {body} end {name}; "


# The source, the value that k is set to, a variable, and its value at the time 0.25.
FOLLOWS_K = {
    "bound parameter": (K + "parameter Real b=2*k; Real y=b;", 3, "y", 6),
    "through a function": (function("y:=x*x;") + K + "parameter Real b=f(k); Real y=b;", 3, "y", 9),
    "whole number": (N + "parameter Integer b=k+1; Real y=1/b;", 3, "y", 0.25),
    "start value": (K + "Real x(start=2*k, fixed=true); equation der(x)=1;", 3, "x", 6),
    "start of a parameter": (K + "parameter Real b(start=k); Real y=b;", 3, "y", 3),
    "steady start": (K + "Real x; initial equation der(x)=0; equation der(x)=k-x;", 3, "x", 3),
    "if-expression": (ON + "parameter Real b=if k then 2 else 1; Real y=b;", 1, "y", 2),
    "if-equation": (ON + "Real y; equation if k then y=2; else y=1; end if;", 1, "y", 2),
    "if-equation on a final parameter": (
        "model S parameter Real a=1; Real y; equation if a>2 then y=1; else y=0; end if; end S; "
        + K
        + "final parameter Real b=k-1; S s(final a=b); S t;",
        5,
        "s.y",
        1,
    ),
    "if in for": (K + "Real y[5]; equation for i in 1:5 loop y[i]=if i<k then i else 0; end for;", 4, "y[3]", 3),
    "switched unknown": (ON + "Real x; Real y; equation 0=if k then x-1 else y-2; x+y=10;", 1, "y", 9),
    "zero coefficient": (K + "Real x; Real y; equation k*x+y=1; x+k*y=5;", 0, "x", 5),
    "nested modifier": (NESTED + K + "T t(s(a=k));", 3, "t.s.y", 3),
    "component array": (PART + K + "parameter Real v[2]={1, 2*k}; S s[2](a=v);", 3, "s[2].y", 6),
    "record": (RECORD + K + "parameter R z=R(a=k); S s(r=z);", 7, "s.y", 21),
    "inner": ("model S outer parameter Real k; Real y=k; end S; inner " + K + "S s;", 3, "s.y", 3),
    "linspace": (K + "Real y[3]=linspace(0, k, 3);", 3, "y[2]", 1.5),
    "transpose": (K + "Real A[2,2]={{1,k},{3,4}}; Real y[2]=transpose(A)*{1,time};", 3, "y[2]", 4),
    "cross": (K + "Real y[3]=cross({1.0,k,3.0}, {4.0,5.0,time});", 4, "y[1]", -14),
}

VALUES = {
    "attributes and a value, as OMEdit writes them": (
        "model R parameter Real a=1, b=1; Real y=a*time+b; end R; "
        'model U extends R(a(displayUnit="°")=8, final b(max=9)=3); end U; U u;',
        "u.y",
        5,
    ),
    "placeholder rows": (
        "Real x[6](each start=1); equation for i in 1:6 loop der(x[i])=-i*x[7-i]; end for;",
        "der(x[3])",
        -3,
    ),
    "falling range": ("Real x[6]; equation for i in 6:-1:1 loop der(x[i])=i/2; end for;", "der(x[3])", 1.5),
    "comprehension": (N + "Real y=sum(i*j for i in 1:k, j in 1:3);", "y", 18),
    "alias's start": ("Real x; Real y(start=3); equation der(x)=1; x+y=0;", "x", -3),
    "start over its type's": ("type T=Real(start=7); T x; T y(start=3); equation der(x)=1; y=x;", "x", 3),
    "tied derivative": ("Real x(start=3); Real y=x*x; Real z=der(y); equation der(x)=2;", "z", 12),
    "two stores": ("Real a; Real b; Real f; equation der(a)=3-f; 2*der(b)=f; a=b;", "f", 2),
    "enumeration": ("type E=enumeration(a,b); parameter E e=E.b; Real y=if e==E.b then 2 else 1;", "y", 2),
    "branch not taken": ("Real y=noEvent(if time>1 then sqrt(time-1) else 2);", "y", 2),
    "mod, rem and div": ("Real y=noEvent(mod(-time,1) + 10*rem(-time,1) + 100*div(-7*time,1));", "y", -101.75),
    "default argument": (function("y:=k;", more="input Real k=2*x; ") + "Real x=9; Real y=f(time);", "y", 0.5),
    "homotopy": ("Real y=homotopy(actual=time, simplified=1);", "y", 0.25),
    "class that is not used": ('model U Real x=1; equation terminate("no"); end U; Real y=1;', "y", 1),
    "words in text": ('Real y=1 "if a then assert(b)";// terminate(c);s(a.b=1)', "y", 1),
    "stream": (
        "connector P Real p; flow Real m; stream Real h; end P; "
        "model A P c; Real y=inStream(c.h); equation c.p=1; c.h=1; end A; "
        "model B parameter Real m=-1; P c; equation c.m=m; c.h=5-2*m; end B; "
        "A a; B b; B e(m=-3); equation connect(a.c,b.c); connect(a.c,e.c);",
        "a.y",
        10,
    ),
}

USES_UP_K = {
    "conditional component": ON + "Real z=1 if k; Real y=1;",
    "tightly written condition": PART + ON + "S s()if k; Real y=1;",
    "condition with an if": K + "Real z=1 if (if k>0 then true else false); Real y=1;",
    "condition handed down": "model S parameter Boolean on=true; Real z=1 if on; end S; " + ON + "S s(on=k); Real y=1;",
    "connection": PINS + ON + "equation if k then connect(two.c,load.c); else connect(one.c,load.c); end if;",
    "unequal branches": ON + "Real x; initial equation if k then x=4; end if; equation der(x)=1;",
    "state or not": ON + "Real x; equation if k then der(x)=1; else x=2; end if;",
    "size": N + "Real y[k]=fill(1,k);",
    "subscript": K + "Real v[3]={4,5,6}; Real y=v[integer(k)];",
    "fill over components": PART + K + "S s[2](a=fill(k,2));",
    "ones": N + "Real y=sum(ones(k));",
    "fixed": ON + "Real x(start=1, fixed=k); equation der(x)=1;",
    "final": "final " + K + "Real y=k;",
    "protected": "Real y=k; protected " + K,
    "Evaluate": "parameter Real k=2 annotation(Evaluate=true); Real y=k;",
}

# The source, words of the message, and text on the line that it must name.
REFUSED = {
    "when": ("Real x; equation der(x)=-1; when x<0 then reinit(x,1); end when;", "'when'", "when"),
    "event": ("Real x=time; Real y=if x>1 then 1 else 0;", "raises an event", "x>1"),
    "floor": ("Real x=time; Real y=floor(x);", "'floor' that raises an event", "floor"),
    "discrete": ("Real x=time; Boolean b=x>1;", "discrete variable 'b'", "Boolean"),
    "delay": ("Real y=delay(time,0.1);", "'delay'", "delay"),
    "sample": ("Real y=if sample(0,1) then 1 else 0;", "'sample'", "sample"),
    "initial": ("Real y=if initial() then 1 else 0;", "'initial'", "initial"),
    "algorithm": ("Real y; algorithm y:=time;", "'algorithm'", "y:="),
    "external": (
        'function f input Real x; output Real y; external "C" y=sin(x); end f; Real y=f(time);',
        "external",
        "f(time)",
    ),
    "recursion": (function("y:=if x>1 then f(x/2) else x;") + "Real y=f(time);", "recursive", "f(x/2)"),
    "nonlinear": ("Real x; equation x*x=time;", "nonlinear equation in 'x'", "x*x"),
    "condition on the unknown": ("Real x; equation x=noEvent(if x>0 then 1 else 2);", "nonlinear", "x>0"),
    "nonlinear loop": ("Real x; Real y; equation x=sin(y);y=x*time;", "nonlinear algebraic loop", "sin"),
    "singular": ("Real x; Real y; equation 0.1*x+0.3*y=1;0.7*x+2.1*y=time;", "singular", "0.1"),
    "high index": ("Real x; Real v; Real f; equation der(x)=v;der(v)=f;x=sin(time);", "higher index", "sin"),
    "free parameter": ("parameter Real a(fixed=false); Real y=a; initial equation a=2;", "fixed=false", "a(fixed"),
    "start that varies": ("Real y=time; Real x(start=y); equation der(x)=1;", "'start' of 'x'", "start"),
    "two starts": ("Real x(start=1);Real y(start=3); equation der(x)=1; y=x;", "different start values", "start"),
    "assert in if": ('Real y=1; equation if noEvent(time>1) then assert(y<0,"a"); end if;', "'assert'", "assert"),
    "assert in else": (
        "Real y; equation if noEvent(time>1) then y=1; else if noEvent(time>0) then y=2; else y=3; end if; "
        'assert(y<0,"a"); end if;',
        "'assert' inside",
        "assert",
    ),
    "assert in for": ('Real y[2]={1,2}; equation for i in 1:2 loop assert(y[i]<0,"a"); end for;', "'assert'", "assert"),
    "assert in function": (function('assert(x>1,"a"); y:=x;') + "Real y=f(time);", "'assert' in a function", "assert"),
    "bare call": ('function p input Real x; algorithm assert(x>1,"a"); end p; Real y=1; equation p(y);', "'p'", "p(y)"),
    "terminate": ('Real y=1; equation if noEvent(time>1) then terminate("x"); end if;', "'terminate'", "terminate"),
    "dotted modifier": (NESTED + "T t(s.a=3);", "Write it as s(a...)", "s.a"),
    "dotted attribute": (PART + "S s(a=2, y.start=3);", "'y.start'", "y.start"),
    "redeclared class": (
        PART + "model V replaceable model X=S; X s; end V; V v(redeclare model X=S(a=3));",
        "redeclared",
        "V v",
    ),
    "constrainedby": (PART + "model V replaceable S s constrainedby S(a=5); end V; V v;", "'constrainedby'", "a=5"),
    "record passed whole": (RECORD + "parameter R z(a=5); S s(r=z);", "the record 'z'", "z(a"),
    "own sin": (function("y:=2*x;", "sin") + "Real y=sin(time);", "named 'sin'", "sin(time)"),
    "named arguments": ("Real y=homotopy(simplified=1, actual=time);", "named arguments", "homotopy"),
    "functions of one name": (
        f"model A {function('y:=x;')}Real y=f(1); end A; model B {function('y:=2*x;')}Real y=f(2); end B; A a; B b;",
        "more than one function",
        "f(1)",
    ),
    "modified package": (
        f"package P constant Real c=1; {function('y:=c*x;')}end P; "
        "package Q extends P(c=3); end Q; Real y=P.f(1)+Q.f(1);",
        "a package that modifies",
        "c=3",
    ),
    "modified constant": (
        f"model V constant Real c=1; {function('y:=c*x;')}Real y=f(1); end V; V v(c=3);",
        "constant 'c'",
        "c*x",
    ),
    "syntax": ("Real y; equation y=1 +;", "syntax error: unexpected `;`", "+;"),
    "unknown name": ("Real y; equation y=1+zeta;", "'zeta' is not known", "zeta"),
    "unknown type": ("Real x=1; Thing y;", "'Thing' is not known", "Thing"),
    "standard library": ("Real x=1; Modelica.Blocks.Sources.Sine s;", "Modelica Standard Library", "Sine"),
    "unknown modifier": (PART + "S s(q=1);", "unknown modifier `q`", "q=1"),
    "inner attributes and value": (PART + "model U S s; end U; U u(s(a(max=9)=3));", "attributes and a", "max=9"),
    "inner element twice": (
        PART + "model U S s; end U; model V extends U(s(a(max=9), a=3)); end V; V v;",
        "two mod",
        "max=9",
    ),
    "redeclared value": (
        "model R replaceable parameter Real a=1; Real y=a*time; end R; R r(redeclare parameter Real a=3);",
        "a value in a redeclaration",
        "a=3",
    ),
    "replaced modifier": (
        PART + "model U S s(a=2); end U; model V extends U(s(a(min=0))); end V; V v;",
        "where a base class gives 's.a'",
        "min=0",
    ),
    "misspelt in extends": (PART + "model U extends S(b=3); end U; U u;", "Unknown element 'b'", "b=3"),
    "too shallow in extends": (NESTED + "model U extends T(a=3); end U; U u;", "element 'a'", "a=3"),
    "too deep in extends": (NESTED + "model U extends T(s(s=3)); end U; U u;", "element 's'", "s=3"),
    "misspelt in a short class": (PART + "model U=S(b=3); U u;", "element 'b'", "b=3"),
    "misspelt further in": (NESTED + "T t(s(b=3));", "b", "b=3"),
    "unbalanced": ("Real x; Real y; Real z; equation x=1; y=2;", "2 equations for 3 unknowns", "model M"),
    "sizes": ("Real y[2]; equation y={1,2,3};", "dimension mismatch", "y={"),
    "a panic in rumoca": (K + "Real y=der(k);", "front end failed", "model M"),
}


def cases(names, table):
    return pytest.mark.parametrize(names, table.values(), ids=table)


@cases(("source", "k", "name", "expected"), FOLLOWS_K)
def test_a_result_follows_the_parameter(source, k, name, expected):
    assert values(lowered(model(source)), {"k": k}, start=0.25)[name] == pytest.approx(expected)


@cases(("source", "name", "expected"), VALUES)
def test_value(source, name, expected):
    assert values(lowered(model(source)), start=0.25)[name] == pytest.approx(expected)


@cases("source", USES_UP_K)
def test_a_parameter_that_shaped_the_equations_cannot_be_set(source):
    assert "k" not in [parameter.name for parameter in lowered(model(source)).parameters]


def test_an_assert_on_a_final_parameter_follows_what_that_is_bound_to():
    part = 'model S parameter Real a=1; equation assert(a>0, "no"); end S; '
    ode = lowered(model(part + K + "final parameter Real b=k-1; S s(final a=b); Real y=time;"))
    (k,), (check,) = ode.parameters, ode.checks
    holds = ca.Function("holds", [k.symbol], [check.condition])
    assert (holds(2), holds(0.5)) == (1, 0)


def test_an_outer_parameter_is_not_offered_beside_its_inner():
    assert [parameter.name for parameter in lowered(model(FOLLOWS_K["inner"][0])).parameters] == ["k"]


@cases(("source", "words", "on_line"), REFUSED)
def test_refusal_names_the_construct_and_its_line(source, words, on_line):
    text = model(source)
    line = text[: text.index(on_line)].count("\n") + 1
    with pytest.raises(InputError) as refusal:
        lowered(text)
    assert words in str(refusal.value)
    assert f"M.mo:{line}: " in str(refusal.value)


def test_lines_are_counted_right_after_text_that_is_not_ascii():
    with pytest.raises(InputError, match=r"M\.mo:4: .*'assert' inside"):
        lowered(model(f'Real y=1 "{"°" * 60}"; equation\nif noEvent(time>1) then assert(y<0,"a"); end if;'))


def test_a_cycle_of_parameters_through_components_is_named():
    cycle = "'(one|two).a' needs '(two|one).a' needs '\\1.a'"
    with pytest.raises(InputError, match=rf"M.mo:\d: parameters depend on each other in a cycle: {cycle}\."):
        lowered(model(PART + "S one(a=two.a + 1); S two(a=2*one.a);"))
