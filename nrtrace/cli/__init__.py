"""The `nrtrace` command: one module per subcommand, and the only place that prints."""

import gc
import os
import sys


def main() -> None:
    # Start-up is half the time of a gigabyte trace, and these three cut it by a third.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its threads spin while they start; no matrix here is large
    sys.setswitchinterval(0.0002)  # the reader's thread should not wait 5 ms for the GIL after each chunk
    gc.set_threshold(100_000)
    from nrtrace.cli.app import app

    try:
        app(prog_name="nrtrace")
    finally:
        gc.freeze()  # spares the last collection
