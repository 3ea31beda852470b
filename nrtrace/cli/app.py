"""Registers the subcommands, and turns every expected failure into one line and an exit status."""

import functools
import os
import signal
import sys
from collections.abc import Callable
from importlib import import_module
from typing import Annotated, Any

import typer

from nrtrace import __version__
from nrtrace.cli.console import say, show_notes
from nrtrace.errors import NrtraceError, UsageError

COMMANDS = ("features",)

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _show_version(wanted: bool) -> None:
    if wanted:
        from nrtrace import _native

        readers = "native scanner and parsers, lxml" if _native.available() else "lxml only: built without a compiler"
        print(f"nrtrace {__version__} ({readers})")
        raise typer.Exit


@app.callback(context_settings={"help_option_names": ["-h", "--help"]})
def _main(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and the readers.")
    ] = False,
) -> None:
    """Tell how good an H.264 or HEVC video looks, without its original.

    \b
    Example:
      nrtrace predict video.mp4
    """


def _reporting(command: Callable[..., None]) -> Callable[..., None]:
    @functools.wraps(command)
    def run(**options: Any) -> None:
        show_notes()
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))  # unwinds, so that no half-written file stays
        try:
            command(**options)
            sys.stdout.flush()
            return
        except BrokenPipeError:
            status, message = 0, ""
        except KeyboardInterrupt:
            status, message = 130, "interrupted"
        except NrtraceError as error:
            status, message = 2 if isinstance(error, UsageError) else 1, f"error: {error}"
        except MemoryError:
            status, message = 1, "error: out of memory"
        except OSError as error:
            status, message = 1, f"error: {error.filename or 'standard output'}: {error.strerror or error}"
        if message:
            say(message)
        try:
            sys.stdout.flush()
        except OSError:  # Python would flush again on its way out, and complain
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        raise typer.Exit(status)

    return run


for _name in COMMANDS:
    app.command(_name)(_reporting(getattr(import_module(f"nrtrace.cli.{_name}"), _name)))
