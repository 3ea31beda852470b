"""What the subcommands with many inputs share: a progress bar, the table on its way out, and a list of failures."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from nrtrace.cli.console import progress_bar, say
from nrtrace.errors import NrtraceError, counted
from nrtrace.lazy import pl

if TYPE_CHECKING:
    from nrtrace.workflows.job import Outcome, TableJob


def raise_failures(outcome: Outcome) -> None:
    """One failure that left nothing is the error itself; otherwise each is listed, and then what became of the rest."""
    failures = outcome.failures
    if not failures:
        return
    if len(failures) == 1 and outcome.written_to is None:
        raise NrtraceError(failures[0])
    for failure in failures:
        say(f"error: {failure}")
    rest = "nothing was written" if outcome.written_to is None else f"the others are in {outcome.written_to}"
    raise NrtraceError(f"{counted(len(failures), 'input')} failed; {rest}")


def make_table(job: TableJob, output: str | None, shown: Sequence[str] = ()) -> None:
    """Run the job into `output`. Without one, a pipe gets CSV, and a terminal a summary of the columns in `shown`."""
    with progress_bar("reading", job.size, of_bytes=True) as bar:

        def clear_bar() -> None:
            if bar:
                bar.close()

        def summarise(pieces: Iterator[pl.DataFrame]) -> None:
            from nrtrace.cli.summary import print_summary  # loads rich

            clear_bar()
            print_summary(pieces, shown)

        if output is None and sys.stdout.isatty():
            outcome = job.show(summarise, bar)
        else:
            outcome = job.write("-" if output is None else output, bar, before_writing=clear_bar)
    raise_failures(outcome)
