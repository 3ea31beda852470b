"""A trained and calibrated model: the work behind `nrtrace train`."""

from collections.abc import Sequence

import numpy as np

from nrtrace.evaluation.calibration import build_model
from nrtrace.evaluation.crossval import FoldProgress, fit_each, hold_out, source_numbers
from nrtrace.evaluation.folds import calibration_folds
from nrtrace.evaluation.problem import check_options, problem_of
from nrtrace.models import DEFAULT_METHOD
from nrtrace.models.model import Model
from nrtrace.models.scales import parse_scale
from nrtrace.options import one_or_many
from nrtrace.tables.join import files_among, labelled
from nrtrace.tables.read import TableLike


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
    repeats: int | None = None,
    seed: int = 0,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    feature: str | Sequence[str] = (),
    scale: str | tuple[float, float] | None = None,
    progress: FoldProgress | None = None,
    jobs: int | None = 1,
) -> Model:
    """Fit a model to every source. Its figures and its interval come from holding sources out, in up to ten folds.

    Args:
        features: Feature tables or their files. Those of different videos are stacked, and those of different columns
            joined. By default, the bundled table of `codec`.
        labels: Tables with `video`, `source` and the metric, or their files. By default, the features' own columns.
        metric: The label column to learn, such as "vmaf" or "mos".
        model: The name of a method.
        codec: Which videos to use, such as "avc".
        level: What a row stands for: "video" or "frame". By default, the method's own.
        pool: How frames are pooled over time, such as "percentile:k=5". By default, the method's own way.
        exponent: The pooling's exponent, or "auto" to search for it on the training sources.
        repeats: How many networks to train and average. By default, the method's own number.
        seed: The same seed gives the same result.
        source_pattern: A regular expression that finds the source in a video's name: its first group, or the whole
            match.
        encoding: Of a text table that is neither Unicode nor Windows-1252, such as "cp1250".
        sheet: Which sheet of a workbook, if several fit.
        feature: Columns of your own to take as inputs.
        scale: The range of the metric, as "1-5" or (1, 5). Estimates are held to it.
        progress: Is called with 1 and the number of fits after each.
        jobs: How many processes share the folds; None for as many as are useful. The result is the same.
    """
    own_inputs = one_or_many(feature)
    stated_scale = parse_scale(scale)
    check_options([model], level, pool is not None or exponent is not None, own_inputs, repeats, seed)
    data = labelled(features, labels, metric, codec, source_pattern, encoding, sheet, own_inputs)
    problem = problem_of(data, model, level, pool, exponent, stated_scale)

    folds = calibration_folds(source_numbers(problem))
    every_row = np.ones(problem.labels.height, bool)
    trainings = [*(fold.training for fold in folds), every_row]
    *fits, fit = fit_each(problem, trainings, seed, repeats, jobs, progress, len(trainings))
    held = hold_out(problem, folds, fits, seed)

    name = f"{data.codec}-{model}" if data.codec else model
    trained = build_model(data, problem, fit, held, name)
    trained.made_from = tuple(files_among(features, labels))
    return trained
