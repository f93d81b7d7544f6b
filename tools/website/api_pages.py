"""The API reference: a page for each public module, and one for the command line."""

import inspect
import re
from collections.abc import Iterator
from importlib import import_module
from typing import Any

import click

from trackersim._cli import main

MODULES = ("trackersim", "trackersim.applications", "trackersim.plots", "trackersim.cosim", "trackersim.sizing")


def public_objects(module: str) -> dict[str, Any]:
    """Return a module's public functions and classes, by name in alphabetical order."""
    home = import_module(module)
    return {name: getattr(home, name) for name in sorted(home.__all__, key=str.lower)}


def pages() -> dict[str, str]:
    """Return the text of each page, by its path in docs/."""
    return {f"api/{module}.rst": _module_page(module) for module in MODULES} | {"api/commands.md": _commands_page()}


def link_to_pages(index: str) -> str:
    """Turn the names in the tables of docs/api.md into links."""
    index = re.sub(r"^\| `(trackersim\.[\w.]+)` \|", r"| {py:obj}`~\1` |", index, flags=re.MULTILINE)
    return re.sub(r"^\| (`trackersim (\w+)`) \|", r"| [\1](api/commands.md#trackersim-\2) |", index, flags=re.MULTILINE)


def commands(group: click.Group = main, parent: click.Context | None = None) -> Iterator[click.Context]:
    """Yield the context of each command and subcommand."""
    parent = parent or click.Context(group, info_name="trackersim", terminal_width=100, max_content_width=100)
    for name in group.list_commands(parent):
        command = group.get_command(parent, name)
        assert command
        yield (context := click.Context(command, parent, name))
        if isinstance(command, click.Group):
            yield from commands(command, context)


def _module_page(module: str) -> str:
    parts = [f"{module}\n{'=' * len(module)}", f".. automodule:: {module}"]
    for name, value in public_objects(module).items():
        if not inspect.isclass(value):
            parts.append(f".. autofunction:: {name}")
        elif issubclass(value, Exception):
            parts.append(f".. autoexception:: {name}\n   :show-inheritance:")
        else:
            is_returned = any(argument.startswith("_") for argument in inspect.signature(value).parameters)
            parts.append(f".. autoclass:: {name}{'()' if is_returned else ''}\n   :members:")
    return "\n\n".join(parts) + "\n"


def _commands_page() -> str:
    parts = ["# Command line"]
    for context in commands():
        level = "#" * len(context.command_path.split())
        parts.append(f"{level} {context.command_path}\n\n```text\n{context.get_help()}\n```")
    return "\n\n".join(parts) + "\n"
