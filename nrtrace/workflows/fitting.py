"""Fits a problem's folds, here or in several processes. A fit depends only on its rows and the seed."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial

from nrtrace.arrays import Mask
from nrtrace.evaluation.crossval import FoldProgress
from nrtrace.evaluation.problem import Fit, Problem
from nrtrace.jobs.helpers import in_helpers
from nrtrace.jobs.run import check_jobs, usable_cores
from nrtrace.models.methods import KERAS_METHODS
from nrtrace.pictures.prefetch import prefetch

# Each process takes seconds to load Keras, and most of a gigabyte.
_ROWS_WORTH_A_PROCESS = 4000  # summed over the folds
_MOST_UNASKED = 8


@dataclass(frozen=True)
class Fitting:
    seed: int
    repeats: int | None
    jobs: int | None  # None for as many processes as are useful
    progress: FoldProgress | None
    n_fits: int  # the total that `progress` is told

    def fits(self, problem: Problem, trainings: Sequence[Mask]) -> list[Fit]:
        """One for each choice of training rows."""
        fits = []
        for fit in self._in_turn(problem, trainings):
            fits.append(fit)
            if self.progress:
                self.progress(1, self.n_fits)
        return fits

    def _process_count(self, problem: Problem, trainings: Sequence[Mask]) -> int:
        check_jobs(self.jobs)
        if self.jobs is not None:
            return min(self.jobs, len(trainings))
        if problem.model not in KERAS_METHODS:
            return 1
        worthwhile = problem.labels.height * len(trainings) // _ROWS_WORTH_A_PROCESS
        return max(min(worthwhile, usable_cores(), _MOST_UNASKED, len(trainings)), 1)

    def _in_turn(self, problem: Problem, trainings: Sequence[Mask]) -> Iterator[Fit]:
        """The folds are dealt out in turn. This process takes the first share."""
        count = self._process_count(problem, trainings)
        dealt = [trainings[first::count] for first in range(count)]
        own, *others = (partial(_fit_each, problem, share, self.seed, self.repeats) for share in dealt)
        with ExitStack() as receiving, in_helpers(others, problem.model) as outputs:
            shares = [own(), *(receiving.enter_context(prefetch(output, len(trainings))) for output in outputs)]
            for fold in range(len(trainings)):
                yield next(shares[fold % count])


def _fit_each(problem: Problem, trainings: Sequence[Mask], seed: int, repeats: int | None) -> Iterator[Fit]:
    return (problem.fit(training, seed, repeats) for training in trainings)
