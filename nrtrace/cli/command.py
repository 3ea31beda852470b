"""What every subcommand does otherwise than typer would: in reading its options, and in its help."""

import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import is_dataclass
from functools import wraps
from inspect import Parameter, Signature, signature
from typing import Any

from typer.core import TyperCommand, TyperGroup, TyperOption

from nrtrace.errors import log

# Of values that meet the text of tables, and are no paths
_TEXT_METAVARS = ("NAME", "COLUMN", "COLUMN=VALUE", "REGEX", "PATTERN")


def _takes_one_value(parameter: object) -> bool:
    return isinstance(parameter, TyperOption) and not (parameter.multiple or parameter.is_flag)


def _as_text(value: str) -> str:
    """With any bytes that the locale cannot decode written as escapes, as they are in the names of files."""
    return value.encode("utf-8", sys.getfilesystemencodeerrors()).decode("utf-8", "backslashreplace")


def _hide_python_types(parameters: list[Any]) -> None:
    """Newer typers show a flag as `<bool>` and an argument as `<list[str]>`, and have no setting against it."""
    for parameter in parameters:
        if not hasattr(parameter, "display_type_rich"):
            continue
        takes_values = isinstance(parameter, TyperOption) and not parameter.is_flag
        shown = parameter.display_type_rich(None).strip("<>") if takes_values else ""
        parameter.display_type_rich = lambda ctx, shown=shown: shown


def _options_in(parameter: Parameter) -> list[Parameter]:
    is_group = is_dataclass(parameter.annotation)
    members = signature(parameter.annotation).parameters.values() if is_group else [parameter]
    return [member.replace(kind=Parameter.KEYWORD_ONLY) for member in members]


def flattened(command: Callable[..., None]) -> Callable[..., None]:
    """For typer, with each parameter that is a dataclass of options standing for those options."""
    parameters = signature(command).parameters

    @wraps(command)
    def gathering(**values: Any) -> None:
        for name, parameter in parameters.items():
            group: Any = parameter.annotation
            if is_dataclass(parameter.annotation):
                values[name] = group(**{option.name: values.pop(option.name) for option in _options_in(parameter)})
        command(**values)

    options = [option for parameter in parameters.values() for option in _options_in(parameter)]
    gathering.__signature__ = Signature(options)  # type: ignore[attr-defined]
    gathering.__annotations__ = {option.name: option.annotation for option in options}
    return gathering


class Command(TyperCommand):
    """The contexts and formatters are click's, which some typers import and others contain."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if not ctx.resilient_parsing:  # as it is for shell completion
            self._note_repeats(ctx, args)
        return super().parse_args(ctx, args)

    def invoke(self, ctx: Any) -> Any:
        for parameter in self.params:
            name = str(parameter.name)
            value = ctx.params.get(name)
            if value and parameter.metavar in _TEXT_METAVARS:
                ctx.params[name] = _as_text(value) if isinstance(value, str) else list(map(_as_text, value))
        return super().invoke(ctx)

    def _note_repeats(self, ctx: Any, args: list[str]) -> None:
        """The parser knows every spelling of an option, and what is only another option's value."""
        values, _, given = self.make_parser(ctx).parse_args(list(args))
        for option, count in Counter(filter(_takes_one_value, given)).items():
            if count > 1:
                name = max(option.opts, key=len)
                last = values[str(option.name)]
                log.warning(f"{name} takes one value, but was given {count} times; using the last, {last}")

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _hide_python_types(self.get_params(ctx))
        super().format_help(ctx, formatter)


class Group(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _hide_python_types(self.get_params(ctx))
        super().format_help(ctx, formatter)
