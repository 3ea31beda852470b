"""A trained and calibrated model: the work behind `nrtrace train`."""

from collections.abc import Sequence

import numpy as np

from nrtrace.evaluation.crossval import FoldProgress, hold_out, source_numbers
from nrtrace.evaluation.fitting import fit_each
from nrtrace.evaluation.folds import calibration_folds
from nrtrace.evaluation.problem import check_options, name_list, pose
from nrtrace.evaluation.training import build_model
from nrtrace.models.model import Model
from nrtrace.models.scales import parse_scale
from nrtrace.tables.join import files_among, labelled
from nrtrace.tables.read import TableLike


def train(
    features: TableLike | Sequence[TableLike] | None = None,
    labels: TableLike | Sequence[TableLike] | None = None,
    *,
    metric: str,
    model: str = "default",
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

    The arguments are those of `cross_validate`.
    """
    own_inputs = name_list(feature)
    stated_scale = parse_scale(scale)
    check_options([model], level, pool is not None or exponent is not None, own_inputs, repeats, seed)
    data = labelled(features, labels, metric, codec, source_pattern, encoding, sheet, own_inputs)
    problem = pose(data, model, level, pool, exponent, stated_scale)

    folds = calibration_folds(source_numbers(problem))
    every_row = np.ones(problem.labels.height, bool)
    trainings = [*(fold.training for fold in folds), every_row]
    *fits, fit = fit_each(problem, trainings, seed, repeats, jobs, progress, len(trainings))
    held = hold_out(problem, folds, fits, seed)

    name = f"{data.codec}-{model}" if data.codec else model
    trained = build_model(data, problem, fit, held, name)
    trained.made_from = tuple(files_among(features, labels))
    return trained
