"""The `nrtrace` command: one module per subcommand, and the only place that prints.

A subcommand gathers its options into records, hands them to a workflow, and prints what comes back. It imports that
workflow when it runs, so that help and shell completion load no numerical library. To add one, write a module with a
function of the same name, and list it in `app.COMMANDS`.
"""

import gc

from nrtrace.workflows.startup import prepare_process


def main() -> None:
    prepare_process()
    from nrtrace.cli.app import run  # only now, so that loading typer gains from the tuning

    try:
        run()
    finally:
        gc.freeze()  # spares the last collection
