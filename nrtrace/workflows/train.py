"""A trained and calibrated model: the work behind `nrtrace train`."""

from collections.abc import Sequence

import numpy as np

from nrtrace.errors import UsageError
from nrtrace.evaluation.calibration import build_model
from nrtrace.evaluation.crossval import hold_out, outcome_of
from nrtrace.evaluation.fitting import FoldProgress, Task, run_tasks
from nrtrace.evaluation.folds import Fold, calibration_folds
from nrtrace.evaluation.problem import Fit, Problem
from nrtrace.evaluation.study import Study, problems_of, study_of
from nrtrace.jobs.run import JobOptions
from nrtrace.models import DEFAULT_METHOD, MODULE_OF_METHOD
from nrtrace.models.model import Model
from nrtrace.models.own import is_own, name_of
from nrtrace.options import one_or_many
from nrtrace.tables.join import files_among
from nrtrace.tables.read import TableLike


def _check_storable(study: Study) -> None:
    asked: list[object] = [study.metric, study.model, study.pool, study.hidden]
    if any(len(one_or_many(values)) > 1 for values in asked):
        raise UsageError("train makes one model, of one metric; `crossval` compares several")
    for model in filter(is_own, one_or_many(study.model)):
        raise UsageError(
            f"{name_of(model)} cannot be stored: a model file is JSON, and holds only {', '.join(MODULE_OF_METHOD)}. "
            "`crossval` and `explain` take your own model; to keep it, fit and save it with its own library"
        )


def _fit(problem: Problem, fold: Fold) -> Fit:
    return problem.fit(fold.training)


def _fits(problem: Problem, folds: list[Fold], jobs: int | None, progress: FoldProgress | None) -> list[Fit]:
    fits = {}
    for place, fit in run_tasks(_fit, [Task(problem, fold) for fold in folds], JobOptions(jobs=jobs)):
        fits[place] = fit
        if progress:
            progress(1, len(folds))
    return [fits[place] for place in range(len(folds))]


def train(
    features: TableLike | Sequence[TableLike] | None = None,
    labels: TableLike | Sequence[TableLike] | None = None,
    *,
    metric: str,
    model: str = DEFAULT_METHOD,
    codec: str | None = None,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | str | None = None,
    hidden: int | None = None,
    repeats: int | None = None,
    seed: int = 0,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    feature: str | Sequence[str] = (),
    only: str | Sequence[str] = (),
    without: str | Sequence[str] = (),
    scale: str | tuple[float, float] | None = None,
    progress: FoldProgress | None = None,
    jobs: int | None = 1,
) -> Model:
    """Fit a model to every source. Its figures and its interval come from holding sources out, in up to ten folds.

    Args:
        features: Feature tables or their files. Those of different videos are stacked, and those of different columns
            joined. By default, the bundled table of `codec`.
        labels: Tables with `video`, `source` and the metric, or their files, or score logs or their folders. By
            default, the features' own columns.
        metric: The label column to learn, such as "vmaf" or "mos".
        model: The name of a method.
        codec: Which videos to use, such as "avc".
        level: What a row stands for: "video" or "frame". By default, the method's own.
        pool: How frames are pooled over time, such as "percentile:k=5". By default, the method's own way.
        exponent: The pooling's exponent, or "auto" to search for it on the training sources.
        hidden: The units of the network's hidden layer. By default, the method's own number.
        repeats: How many networks to train and average. By default, the method's own number.
        seed: The same seed gives the same result.
        source_pattern: A regular expression that finds the source in a video's name: its first group, or the whole
            match.
        encoding: Of a text table that is neither Unicode nor Windows-1252, such as "cp1250".
        sheet: Which sheet of a workbook, if several fit.
        feature: Columns of your own to take as inputs.
        only: Shell patterns or groups, such as "qp_*" or "motion": take only those columns as inputs.
        without: The same, for inputs to leave out.
        scale: The range of the metric, as "1-5" or (1, 5). Estimates are held to it.
        progress: Is called with 1 and the number of fits after each.
        jobs: How many processes share the folds; None for as many as are useful. The result is the same.
    """
    study = study_of(locals())
    _check_storable(study)
    ((data, problem),) = problems_of(study)

    folds = calibration_folds(problem.sources)
    every_row = np.ones(problem.labels.height, bool)
    *fits, fit = _fits(problem, [*folds, Fold(every_row, ~every_row)], jobs, progress)
    outcomes = [outcome_of(problem, fold, its_fit) for fold, its_fit in zip(folds, fits, strict=True)]
    held = hold_out(problem, folds, outcomes)

    name = f"{data.codec}-{problem.method.name}" if data.codec else problem.method.name
    trained = build_model(data, problem, fit, held, name)
    trained.made_from = tuple(files_among(features, labels))
    return trained
