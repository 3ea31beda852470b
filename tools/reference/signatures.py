"""Signatures with the types as the source spells them.

At run time an alias is gone, and what is left prints with its modules' paths, and differently in each Python.
"""

import ast
import functools
import inspect
import json
import textwrap
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any

_WIDTH = 88
_INDENT = "    "


def parameters_of(function: Callable[..., Any]) -> list[inspect.Parameter]:
    return [parameter for parameter in inspect.signature(function).parameters.values() if parameter.name != "self"]


def _unquoted(annotation: ast.expr) -> ast.expr:
    if isinstance(annotation, ast.Constant) and isinstance(annotation.value, str):
        return ast.parse(annotation.value, mode="eval").body
    return annotation


def _annotations(function: Callable[..., Any]) -> dict[str, ast.expr]:
    """By parameter, and for "return"."""
    (definition,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    assert isinstance(definition, ast.FunctionDef)
    written = {node.arg: node.annotation for node in ast.walk(definition.args) if isinstance(node, ast.arg)}
    written["return"] = definition.returns
    return {name: _unquoted(annotation) for name, annotation in written.items() if annotation}


def _parameter_text(parameter: inspect.Parameter, annotation: ast.expr) -> str:
    stars = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**"}.get(parameter.kind.name, "")
    text = f"{stars}{parameter.name}: {ast.unparse(annotation)}"
    default = parameter.default  # its value, since the source may name a constant that is not public
    if default is parameter.empty:
        return text
    return f"{text} = {json.dumps(default) if isinstance(default, str) else repr(default)}"


def signature(name: str, function: Callable[..., Any]) -> list[str]:
    """One line if it fits, and else a line for each parameter."""
    annotations = _annotations(function)
    parts: list[str] = []
    for parameter in parameters_of(function):
        if parameter.kind is parameter.KEYWORD_ONLY and not any(part.startswith("*") for part in parts):
            parts.append("*")
        parts.append(_parameter_text(parameter, annotations[parameter.name]))

    result = ast.unparse(annotations["return"])
    ending = ")" if result == "None" else f") -> {result}"
    line = f"{name}({', '.join(parts)}{ending}"
    if len(line) <= _WIDTH:
        return [line]
    return [f"{name}(", *(f"{_INDENT}{part}," for part in parts), ending]


@functools.cache
def _source_of(module: str) -> ast.Module:
    spec = find_spec(module)
    assert spec and spec.origin
    return ast.parse(Path(spec.origin).read_text(encoding="utf-8"))


def _alias(name: str, module: str) -> tuple[ast.expr, str] | None:
    """What an alias of the package's stands for, and the module that defines it. None for any other name."""
    source = _source_of(module)
    for statement in source.body:
        match statement:
            case ast.Assign([ast.Name(target)], value) | ast.AnnAssign(ast.Name(target), _, ast.expr() as value):
                if target == name:
                    return _unquoted(value), module

    package = module.partition(".")[0]
    for node in ast.walk(source):  # imports may stand under TYPE_CHECKING
        if isinstance(node, ast.ImportFrom) and node.module and node.module.partition(".")[0] == package:
            for imported in node.names:
                if name == (imported.asname or imported.name):
                    return _alias(imported.name, node.module)
    return None


def aliases_in(function: Callable[..., Any]) -> dict[str, str]:
    """The aliases that its signature uses, and those that they use, each with what it stands for."""
    found = {}
    pending = [(annotation, function.__module__) for annotation in _annotations(function).values()]
    while pending:
        annotation, module = pending.pop()
        for node in ast.walk(annotation):
            if isinstance(node, ast.Name) and node.id not in found and (alias := _alias(node.id, module)):
                found[node.id] = ast.unparse(alias[0])
                pending.append(alias)
    return found
