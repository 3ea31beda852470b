"""The `nrtrace` command: one module per subcommand, and the only place that prints."""

import gc

from nrtrace.jobs.process import tune


def main() -> None:
    tune()
    from nrtrace.cli.app import app

    try:
        app(prog_name="nrtrace")
    finally:
        gc.freeze()  # spares the last collection
