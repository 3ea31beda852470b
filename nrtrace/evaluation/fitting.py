"""Fits a problem's folds, here or in workers. A fit depends only on its rows and the seed."""

from collections.abc import Sequence
from functools import partial

from nrtrace.arrays import Mask
from nrtrace.evaluation.crossval import FoldProgress
from nrtrace.evaluation.problem import Fit, Problem
from nrtrace.jobs.process import process_count
from nrtrace.jobs.workers import WorkerDied, in_workers

# Each process takes seconds to load Keras, and most of a gigabyte.
_ROWS_WORTH_A_PROCESS = 4000  # summed over the folds
_MOST_UNASKED = 8


def _fit_one(problem: Problem, trainings: Sequence[Mask], seed: int, repeats: int | None, fold: int) -> list[Fit]:
    return [problem.fit(trainings[fold], seed, repeats)]


def fit_each(
    problem: Problem,
    trainings: Sequence[Mask],
    seed: int,
    repeats: int | None,
    jobs: int | None,
    progress: FoldProgress | None,
    n_fits: int,
) -> list[Fit]:
    """A fit for each choice of training rows. `n_fits` is the total that `progress` is told."""
    n_rows = problem.labels.height * len(trainings)
    n_worthwhile = min(n_rows // _ROWS_WORTH_A_PROCESS, _MOST_UNASKED) if problem.method.uses_keras else 1
    n_processes = process_count(jobs, len(trainings), n_worthwhile)
    work = partial(_fit_one, problem, trainings, seed, repeats)
    folds = range(len(trainings))
    finished = in_workers(work, folds, n_processes) if n_processes > 1 else ((fold, work(fold)) for fold in folds)
    fits = {}
    for fold, outputs in finished:
        if outputs is None:
            raise WorkerDied(problem.method.name)
        (fits[fold],) = outputs
        if progress:
            progress(1, n_fits)
    return [fits[fold] for fold in folds]
