"""The page of the commands. It reads typer's own records, since `--help` is laid out for the terminal at hand."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from typer.core import TyperArgument
from typer.main import get_command

from nrtrace.cli.app import COMMANDS, build_app

from . import blocks
from .docstrings import parse

_INTRODUCTION = """# Command reference

Made from the commands' help by `tools/write_reference.py`. Each also takes `-h` or `--help`.
[Jobs](batches.md#jobs) lists the exit statuses."""


def _argument_name(argument: Any) -> str:
    return argument.metavar or argument.name.upper()


def _argument_usage(argument: Any) -> str:
    name = _argument_name(argument)
    usage = name if argument.required else f"[{name}]"
    return usage if argument.nargs == 1 else f"{usage}..."


def _flag_usage(flag: Any) -> str:
    """Its spellings, and what it takes. Choices are parted by slashes, since a bar would end the table's cell."""
    spellings = sorted([*flag.opts, *flag.secondary_opts], key=len)
    if not flag.is_flag:
        value = flag.metavar or flag.display_type_rich(None).strip("<>")
        spellings[-1] += f" {value.replace('|', '/')}"
    return ", ".join(f"`{spelling}`" for spelling in spellings)


def _meaning(parameter: Any) -> str:
    """Empty without help, whatever else is known, so that the tests notice."""
    if not parameter.help:
        return ""
    sentences = [" ".join(parameter.help.split())]
    default = parameter.default
    if parameter.required:
        sentences.append("Required.")
    elif default is not None and default is not False and parameter.show_default:
        sentences.append(f"Default: `{default}`.")
    return " ".join(sentences)


def _tables(parameters: list[Any]) -> Iterator[str]:
    """One for each panel of the help."""
    panels: dict[str, dict[str, str]] = defaultdict(dict)
    for parameter in parameters:
        if isinstance(parameter, TyperArgument):
            panels["Arguments"][f"`{_argument_name(parameter)}`"] = _meaning(parameter)
        elif not parameter.hidden:
            panels[parameter.rich_help_panel or "Options"][_flag_usage(parameter)] = _meaning(parameter)
    for panel, meanings in panels.items():
        yield blocks.table(panel[0].lower() + panel[1:], meanings)


def _section(name: str, command: Any, operands: list[str]) -> Iterator[str]:
    docstring = parse(command.help)
    yield f"## `{name}`"
    yield blocks.code([" ".join([name, "[OPTIONS]", *operands])])
    yield from map(blocks.prose, docstring.paragraphs)
    yield from _tables(command.params)
    if docstring.examples:
        yield "For example:"
        yield blocks.code(docstring.examples)


def commands_page() -> Iterator[str]:
    root: Any = get_command(build_app(COMMANDS))
    yield _INTRODUCTION
    yield from _section("nrtrace", root, ["COMMAND"])
    for name, command in root.commands.items():
        arguments = [parameter for parameter in command.params if isinstance(parameter, TyperArgument)]
        yield from _section(f"nrtrace {name}", command, list(map(_argument_usage, arguments)))
