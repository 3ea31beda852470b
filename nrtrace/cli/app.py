"""Finds the subcommands, and turns every expected failure into one line and an exit status."""

import os
import signal
import sys
from importlib import import_module

import click

from nrtrace import __version__
from nrtrace.cli.console import say, show_notes
from nrtrace.errors import NrtraceError, UsageError

COMMANDS = ["predict", "report", "features", "trace", "crossval", "train", "dataset", "compare", "artifacts", "anchor"]


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return COMMANDS

    def get_command(self, ctx: click.Context, name: str) -> click.Command | None:
        return getattr(import_module(f"nrtrace.cli.{name}"), name) if name in COMMANDS else None

    def invoke(self, ctx: click.Context) -> None:
        show_notes()
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))  # unwinds, so that no half-written file stays
        try:
            super().invoke(ctx)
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
        ctx.exit(status)


def _show_version(ctx: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted:
        from nrtrace import _native

        readers = "native scanner and parsers, lxml" if _native.available() else "lxml only: built without a compiler"
        print(f"nrtrace {__version__} ({readers})")
        ctx.exit()


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the version and the readers.",
)
def app() -> None:
    """Tell how good an H.264 or HEVC video looks, without its original.

    \b
    Example:
      nrtrace predict video.mp4
    """
