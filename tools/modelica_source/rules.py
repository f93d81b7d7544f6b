"""Rules of Modelica 3.6 that rumoca does not enforce in full and OpenModelica does, and the library's own on events."""

import re
from collections import Counter
from collections.abc import Iterator

from modelica_source.expressions import RELATIONS, Node, expression
from modelica_source.scopes import PARAMETER, VARYING, Scope, Setting, variability
from modelica_source.syntax import Component

_ATTRIBUTES = {"quantity", "unit", "displayUnit", "min", "max", "start", "fixed", "nominal", "unbounded", "stateSelect"}
_JUMPING = {"floor", "ceil", "integer", "div", "mod", "rem", "sample", "delay", "pre", "edge", "change", "reinit"}
TRANSCENDENTAL = {"sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "log", "log10"}
_BUILT_IN = {"abs", "sign", "sqrt", "atan2", "min", "max", "sum", "product", "der", "noEvent", "smooth", "homotopy"}
_BUILT_IN |= {
    "size",
    "fill",
    "zeros",
    "ones",
    "cross",
    "assert",
    "String",
    "getInstanceName",
    *TRANSCENDENTAL,
    *_JUMPING,
}


def violations(scope: Scope) -> list[str]:
    checks = (_declarations, _names, _modifications, _starts, _connections, _events)
    return list(dict.fromkeys(problem for check in checks for problem in check(scope)))


def _declarations(scope: Scope) -> Iterator[str]:
    library, definition = scope.library, scope.definition
    names = Counter(part.name for base in library.lineage(definition) for part in base.components)
    yield from (f"'{name}' is declared twice." for name, count in names.items() if count > 1)
    for name, modifier in definition.extends:
        if (base := library.resolve(name, definition)) and (members := library.components(base)):
            yield from (f"{name} has no '{key}' to modify." for key in modifier.children.keys() - members.keys())
    for part in definition.components:
        inner = library.type_of(part)
        if part.type_name.partition(".")[0] in names:
            yield f"The type of '{part.name}' is hidden by a component of the same name."
        if inner and "partial" in inner.prefixes and not ("replaceable" in part.prefixes and _is_partial(scope)):
            yield f"'{part.name}' is an instance of a partial class."
        if definition.kind == "package" and "constant" not in part.prefixes:
            yield f"'{part.name}' stands in a package and is not a constant."
        if part.prefixes & {"parameter", "constant"} and not (part.modifier.tokens or _is_partial(scope)):
            yield f"'{part.name}' has no value."
        if definition.kind == "function" and part.protected == bool(part.prefixes & {"input", "output"}):
            yield f"'{part.name}' must be an input, an output or protected, and only one of them."
    if definition.kind == "block":
        for part, inner in library.typed(definition, "connector"):
            if not library.causality(inner):
                yield f"'{part.name}' is neither an input nor an output, so this is a model and not a block."


def _is_partial(scope: Scope) -> bool:
    return "partial" in scope.definition.prefixes


def _names(scope: Scope) -> Iterator[str]:
    for node in (node for tree in scope.trees for node in tree.walk()):
        if node.kind == "name" and not scope.is_built_in(node.text):
            path = scope.path(node.text)
            if not path:
                yield f"'{node.text}' is not declared."
            elif any(part.protected for part in path[1:]) or (path[0].protected and path[0].owner.kind == "package"):
                yield f"'{node.text}' is protected."
            elif any(part.condition for part in path):
                yield f"'{node.text}' is conditional, so it may only be connected."
        elif node.kind == "call":
            if node.text in scope.library.components(scope.definition):
                yield f"The function '{node.text}' is hidden by a component of the same name."
            elif node.text not in _BUILT_IN and not scope.library.lookup(node.text, scope.definition):
                yield f"The function '{node.text}' was not found."


def _modifications(scope: Scope) -> Iterator[str]:
    for setting in scope.settings:
        path, tokens = setting.path, setting.modifier.tokens
        name = ".".join([*(part.name for part in path), setting.attribute]).rstrip(".")
        if setting.attribute and not (scope.base_type(path[-1]) and setting.attribute in _ATTRIBUTES):
            yield f"There is no '{name}' to modify."
        if any(part.protected for part in path[1:]):
            yield f"'{name}' is protected."
        if not tokens:
            continue
        if _is_final(scope, setting):
            yield f"'{name}' is final."
        value = expression(tokens)
        if scope.variability(value) > (PARAMETER if setting.attribute else variability(path)):
            yield f"The value of '{name}' varies more than it may."
        in_array = any(part.dimensions for part in (path if setting.attribute else path[:-1]))
        if "each" in setting.modifier.prefixes and not in_array:
            yield f"'{name}' has 'each' and is not in an array."
        if in_array and value.kind in ("number", "text") and "each" not in setting.modifier.prefixes:
            yield f"'{name}' gives one value to an array, and needs 'each'."
        if len(path) > 1 and not setting.attribute and variability(path) == VARYING and not _may_bind(scope, path[-1]):
            yield f"'{name}' is a variable with no value of its own, so giving it one unbalances the model."


def _may_bind(scope: Scope, component: Component) -> bool:
    inner = scope.library.type_of(component)
    is_input = "input" in component.prefixes or (inner is not None and scope.library.causality(inner) == "input")
    return is_input or bool(component.modifier.tokens)


def _is_final(scope: Scope, setting: Setting) -> bool:
    """Whether the declaration, its type or a class in between has made final what this setting changes."""
    last = setting.path[-1]
    if setting.attribute:
        for modifier in scope.type_modifiers(last):
            if setting.attribute in modifier.children and "final" in modifier.children[setting.attribute].prefixes:
                return True
    is_declaration = len(setting.path) == 1 and last.owner is scope.definition
    if "final" in last.prefixes and not is_declaration:
        return True
    holders = [scope.definition, *filter(None, map(scope.library.type_of, setting.path[:-1]))]
    for depth, holder in enumerate(holders):
        for base in scope.library.lineage(holder):
            for earlier in Scope(scope.library, base).settings if base is not scope.definition else ():
                same = earlier.path == setting.path[depth:] and earlier.attribute in ("", setting.attribute)
                if same and "final" in earlier.modifier.prefixes:
                    return True
    return False


def _starts(scope: Scope) -> Iterator[str]:
    """OpenModelica merges variables that an equation makes equal, and warns if their start values differ."""
    parts = scope.library.components(scope.definition).values()
    pairs: list[tuple[Node, ...]] = [
        (Node("name", text=part.name), expression(part.modifier.tokens)) for part in parts if part.modifier.tokens
    ]
    pairs += [node.arguments for section, node in scope.statements if section == "equation" and node.kind == "="]
    for pair in pairs:
        paths = [scope.path(side.text) if side.kind == "name" else () for side in pair]
        if all(variability(path) == VARYING and not scope.attribute(path[-1], "fixed") for path in paths):
            starts = {_start(scope, path) for path in paths} - {None}
            if len(starts) > 1:
                yield f"'{pair[0].text}' and '{pair[1].text}' are equal, and their start values may differ. Drop one."


def _start(scope: Scope, path: tuple[Component, ...]) -> Node | None:
    """A variable's start value, with a constant's value in its place."""
    given = next((s.modifier for s in scope.settings if s.path == path and s.attribute == "start"), None)
    given = given or scope.attribute(path[-1], "start")
    start = expression(given.tokens) if given else None
    named = Scope(scope.library, path[-1].owner).path(start.text) if start and start.kind == "name" else ()
    return expression(named[-1].modifier.tokens) if named and "constant" in named[-1].prefixes else start


def _connections(scope: Scope) -> Iterator[str]:
    library, sets = scope.library, list[set[str]]()
    sources = {}
    for connection in library.connections(scope.definition):
        ends, layouts = set(connection.ends), []
        for end in connection.ends:
            path = scope.path(re.sub(r"\[[^\]]*\]", "", end))
            ports = [inner for inner in map(library.type_of, path[:2]) if inner and inner.kind == "connector"]
            if not ports or any(part.protected for part in path[1:]):
                yield f"'{end}' is not a connector of this class, or a public one of its components."
                return
            layouts.append({(name, "flow" in part.prefixes) for name, part in scope.members(path[-1]).items()})
            outside = library.type_of(path[0]) is ports[0]
            if causality := library.causality(ports[0]):
                sources[end] = causality == ("input" if outside else "output") and not path[0].protected
        if layouts[0] != layouts[1] or len(ends & sources.keys()) == 1:
            yield f"{connection} joins connectors of different kinds."
        sets = [other for other in sets if not other & ends] + [ends.union(*(other for other in sets if other & ends))]
    for signals in sets:
        if sum(sources.get(end, False) for end in signals) > 1:
            yield f"More than one source feeds {', '.join(sorted(signals))}."


def _events(scope: Scope) -> Iterator[str]:
    if scope.definition.kind == "function":
        return
    for tree in scope.trees:
        if tree.kind == "branch" and "when" in tree.text:
            yield "A 'when' raises events."
        elif tree.kind == "branch" and scope.variability(tree) == PARAMETER:
            yield "OpenModelica fixes the parameters of an if-equation when it compiles. Write an if-expression."
        yield from _event_sources(scope, tree)


def _event_sources(scope: Scope, node: Node) -> Iterator[str]:
    if node.kind == "call" and node.text in ("noEvent", "assert"):  # OpenModelica makes no event of an assert
        return
    if (node.kind in RELATIONS or (node.kind == "call" and node.text in _JUMPING)) and scope.variability(
        node
    ) == VARYING:
        names = ", ".join(part.text for part in node.walk() if part.kind == "name")
        yield f"'{node.text or node.kind}' on {names} raises events. Put it in noEvent()."
    for argument in node.arguments:
        yield from _event_sources(scope, argument)
