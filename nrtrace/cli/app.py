"""Puts the subcommands together."""

import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from importlib import import_module
from typing import Annotated

import typer

from nrtrace.cli.command import Command, Group, flattened
from nrtrace.cli.console import show_notes
from nrtrace.cli.exits import WRONG_USAGE, exit_statuses, unwind_on_sigterm

COMMANDS = [
    "predict",
    "report",
    "features",
    "trace",
    "crossval",
    "explain",
    "evaluate",
    "train",
    "dataset",
    "labels",
    "mos",
    "compare",
    "artifacts",
    "anchor",
]


def _show_version(ctx: typer.Context, wanted: bool) -> None:
    if wanted and not ctx.resilient_parsing:
        from nrtrace import __version__, _native  # loads the native core

        readers = "native scanner and parsers, lxml" if _native.available() else "lxml only: built without a compiler"
        print(f"nrtrace {__version__} ({readers})", flush=True)  # now, while a closed pipe can still be caught
        raise typer.Exit


_Version = Annotated[
    bool, typer.Option("--version", is_eager=True, callback=_show_version, help="Show the version and the readers.")
]


def _root(ctx: typer.Context, version: _Version = False) -> None:
    """Tell how good an H.264, HEVC, VP9 or AV1 video looks, without its original.

    Example:
      nrtrace predict video.mp4
    """
    if ctx.invoked_subcommand is None:
        # typer's `no_args_is_help` would print this on standard output, where a pipe would take it for a table.
        with redirect_stdout(sys.stderr):
            print(ctx.get_help())
        raise typer.Exit(WRONG_USAGE)


def build_app(commands: Sequence[str]) -> typer.Typer:
    """The application with these subcommands, whose modules it loads."""
    settings = {"help_option_names": ["-h", "--help"]}
    app = typer.Typer(cls=Group, context_settings=settings, pretty_exceptions_enable=False)
    app.callback(invoke_without_command=True)(_root)
    for name in commands:
        command = getattr(import_module(f"nrtrace.cli.{name}"), name)
        # Inside typer too, which has its own idea of what Ctrl-C and a closed pipe should do.
        app.command(name, cls=Command)(exit_statuses()(flattened(command)))
    return app


@exit_statuses()
def run() -> None:
    """Run the command line, and exit. Only the subcommand that it names is loaded; if it names none, all are."""
    unwind_on_sigterm()
    show_notes()
    named = [word for word in sys.argv[1:2] if word in COMMANDS]
    app = build_app(named or COMMANDS)
    app(prog_name="nrtrace")
