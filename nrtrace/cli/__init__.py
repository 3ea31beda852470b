"""The `nrtrace` command: one module per subcommand, and the only place that prints.

A subcommand gathers its options into records, hands them to a workflow, and prints what comes back. It imports that
workflow when it runs, so that help and shell completion load no numerical library. To add one, write a module with a
function of the same name, and list it in `app.COMMANDS`.
"""

import gc
import os
import sys

from nrtrace.jobs.process import tune


def _leave_an_ascii_locale() -> None:
    """Start again in Python's UTF-8 mode, without which no accented name from a playlist or a table can be opened."""
    if sys.getfilesystemencoding() != "ascii" or os.environ.get("PYTHONUTF8") == "1":
        return
    os.environ["PYTHONUTF8"] = "1"
    os.environ.setdefault("PYTHONIOENCODING", "ascii")  # the terminal has not changed
    os.execv(sys.executable, [sys.executable, *sys.orig_argv[1:]])


def main() -> None:
    _leave_an_ascii_locale()
    tune()
    from nrtrace.cli.app import run  # only now, so that loading typer gains from the tuning

    try:
        run()
    finally:
        gc.freeze()  # spares the last collection
