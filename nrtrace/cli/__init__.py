"""The `nrtrace` command: one module per subcommand, and the only place that prints."""

import os
import sys


def main() -> None:
    # numpy's BLAS threads spin while they start, on the cores that the reader needs; no matrix here is large.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    sys.setswitchinterval(0.0005)  # the reader's thread should not wait 5 ms for the GIL after each chunk
    from nrtrace.cli.app import app

    app(prog_name="nrtrace")
