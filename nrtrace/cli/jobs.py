"""What the subcommands with many inputs share: a progress bar, the table on its way out, and a list of failures."""

from __future__ import annotations

import sys
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING

from nrtrace.cli.console import Bar, progress_bar, say
from nrtrace.errors import NrtraceError, UsageError, counted
from nrtrace.inputs.find import total_size
from nrtrace.lazy import pl

if TYPE_CHECKING:
    from nrtrace.jobs.job import Job, Outcome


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


def _progress(job: Job) -> AbstractContextManager[Bar | None]:
    """A live job's rows are its progress."""
    return nullcontext() if job.is_live else progress_bar("reading", total_size(job.inputs), of_bytes=True)


def print_json(job: Job, output: str | None) -> None:
    """Run the job into standard output as JSON, and into `output` too if there is one."""
    if output == "-":
        raise UsageError("--json and -o - would both write to standard output")
    job = job.echoing_json()
    if output is not None:
        make_table(job, output)
        return
    with _progress(job) as bar:

        def use_up(tables: Iterator[pl.DataFrame]) -> None:
            if bar:
                bar.close()
            deque(tables, maxlen=0)

        outcome = job.run(use_up, bar)
    raise_failures(outcome)


def make_table(job: Job, output: str | None, shown: Sequence[str] = (), for_people: bool = False) -> None:
    """Run the job into `output`. Without one, a pipe gets CSV, and a terminal a summary of the columns in `shown`.

    With `for_people`, a pipe gets that summary too.
    """
    with _progress(job) as bar:

        def clear_bar() -> None:
            if bar:
                bar.close()

        def summarise(tables: Iterator[pl.DataFrame]) -> None:
            from nrtrace.cli.summary import print_live, print_summary  # loads rich

            clear_bar()
            if job.is_live:
                print_live(tables)
            else:
                print_summary(tables, shown)

        if output is None and (for_people or sys.stdout.isatty()):
            outcome = job.run(summarise, bar)
        else:
            outcome = job.write("-" if output is None else output, bar, before_writing=clear_bar)
    raise_failures(outcome)


def give_table(table: pl.DataFrame, output: str | None, settings: Mapping[str, object]) -> None:
    """As `make_table`, for a table that is made already."""
    from nrtrace.tables.write import write_table

    if output is None and sys.stdout.isatty():
        from nrtrace.cli.summary import print_summary  # loads rich

        print_summary(iter([table]), ())
    else:
        write_table([table], output or "-", settings)
