"""A job whose rows are handed on as they come. It has no journal, so it can run for ever."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain

from nrtrace.inputs.find import Input
from nrtrace.jobs.run import Where, distinct, run
from nrtrace.jobs.store import Deliver
from nrtrace.jobs.work import NO_VIDEO, Work
from nrtrace.lazy import pl


def live_tables(work: Work, inputs: Sequence[Input], failures: list[str]) -> Iterator[pl.DataFrame]:
    """The inputs in turn. What goes wrong is added to `failures`; the rows before it stand."""
    names: set[str] = set()
    for item, results in run(work, inputs, Where()):
        for result in distinct(item, results, names):
            if result.error:
                failures.append(result.error)
            if result.table is not None:
                yield result.table


def run_live(work: Work, inputs: Sequence[Input], deliver: Deliver) -> list[str]:
    """Returns the failures."""
    failures: list[str] = []
    tables = live_tables(work, inputs, failures)
    first = next(tables, None)
    if first is None:
        return failures or [NO_VIDEO]
    deliver(chain([first], tables))
    return failures
