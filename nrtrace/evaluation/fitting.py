"""Does some work on every fold of every problem: here, in workers or on Dask. A journal lets it resume."""

import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

import cloudpickle
import polars as pl

from nrtrace import __version__
from nrtrace.errors import counted, log
from nrtrace.evaluation.folds import Fold, each_source
from nrtrace.evaluation.problem import Problem
from nrtrace.jobs.journal import Journal
from nrtrace.jobs.process import process_count
from nrtrace.jobs.run import JobOptions, elsewhere
from nrtrace.jobs.workers import WorkerDied

Outcome = TypeVar("Outcome")
FoldProgress = Callable[[int, int], None]  # called with the folds just done, and the total
# Each process takes seconds to load Keras, and most of a gigabyte.
_ROWS_WORTH_A_PROCESS = 4000  # summed over the folds
_MOST_UNASKED = 8
_KEY_BYTES = 12


class Task(NamedTuple):
    problem: Problem
    fold: Fold


def _do(work: Callable[[Problem, Fold], Outcome], tasks: Sequence[Task], index: int) -> list[Outcome]:
    return [work(*tasks[index])]


def run_tasks(
    work: Callable[[Problem, Fold], Outcome], tasks: Sequence[Task], options: JobOptions
) -> Iterator[tuple[int, Outcome]]:
    """Each task's place and outcome, as they finish. An outcome must depend on its task alone."""
    n_slow_rows = sum(problem.labels.height for problem, _ in tasks if problem.method.is_slow)
    n_processes = process_count(options.jobs, len(tasks), min(n_slow_rows // _ROWS_WORTH_A_PROCESS, _MOST_UNASKED))
    do = partial(_do, work, tasks)
    places = range(len(tasks))
    is_here = n_processes == 1 and not (options.scheduler and tasks)
    finished = (
        zip(places, map(do, places), strict=True) if is_here else elsewhere(do, places, n_processes, options.scheduler)
    )
    for place, outcomes in finished:
        if outcomes is None:
            raise WorkerDied(tasks[place].problem.method.name)
        yield place, outcomes[0]


def _digest(work: Callable[[Problem, Fold], object], problem: Problem) -> str:
    """Of all that the outcomes of a problem's folds depend on."""
    digest = hashlib.blake2b(digest_size=_KEY_BYTES)
    digest.update(repr([__version__, work.__qualname__, problem.metric, problem.setup, list(problem.rows)]).encode())
    digest.update(cloudpickle.dumps(problem.method))
    for table in (problem.labels.drop("qp"), *problem.rows.values()):
        digest.update(repr(table.columns).encode())
        digest.update(table.hash_rows().to_numpy().tobytes())
    return digest.hexdigest()


def for_each_source(
    work: Callable[[Problem, Fold], Outcome],
    problems: Sequence[Problem],
    options: JobOptions,
    journal: Journal,
    progress: FoldProgress | None,
) -> list[list[Outcome]]:
    """For each problem, the outcome of holding out each source in turn. Outcomes are JSON, which the journal keeps."""
    tasks: dict[str, Task] = {}
    keys_by_problem = []
    for problem in problems:
        digest = _digest(work, problem)
        own = {f"{digest} {number}": Task(problem, fold) for number, fold in enumerate(each_source(problem.sources))}
        keys_by_problem.append(list(own))
        tasks |= own

    unfinished = [key for key in tasks if not journal.is_finished(key)]
    n_done = len(tasks) - len(unfinished)
    if options.resume:
        log.warning(f"resuming: {n_done:,} of {counted(len(tasks), 'fold')} already done")
    if progress and n_done:
        progress(n_done, len(tasks))
    for place, outcome in run_tasks(work, [tasks[key] for key in unfinished], options):
        key = unfinished[place]
        journal.forget(key)
        journal.add(key, pl.DataFrame({"outcome": json.dumps(outcome)}))
        journal.finish(key)
        if progress:
            progress(1, len(tasks))
    return [[json.loads(table.item()) for table in journal.tables(keys)] for keys in keys_by_problem]
