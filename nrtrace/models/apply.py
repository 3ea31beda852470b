"""Applies a model to features: the estimates and their 90 % intervals."""

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.codecs.catalogue import all_scene_names
from nrtrace.errors import NrtraceError, listing
from nrtrace.features.columns import CONTENT_NAMES
from nrtrace.features.pooling import parse_pooling
from nrtrace.features.scenes import content_names
from nrtrace.features.table import FeatureTable
from nrtrace.features.upscale import UPSCALE
from nrtrace.models.inputs import lacking
from nrtrace.models.methods import first_network, mean_estimate, method_named, model_rows, with_joined_pooled
from nrtrace.models.model import Model
from nrtrace.models.network import from_scale, to_scale
from nrtrace.models.scales import at_depth


def columns_needed(model: Model) -> set[str]:
    """What to ask a reader for."""
    columns = {*model.features, *method_named(model.method).costly_columns}
    return columns if columns.isdisjoint(content_names()) else columns.union(CONTENT_NAMES)


def takes_pooled_columns(model: Model, features: FeatureTable) -> bool:
    """Whether it matters how the table was pooled. The `scene_` columns of video rows are always means."""
    return not features.has_frames and not set(model.features) <= all_scene_names().union(model.joined, [UPSCALE])


def _check_pooling(model: Model, features: FeatureTable) -> None:
    """Video rows cannot be pooled again, so they must be pooled as the model's were."""
    if features.has_frames or model.pooling is None:
        return
    if takes_pooled_columns(model, features) and features.pooling and features.pooling != model.pooling:
        raise NrtraceError(
            f"the model {model.name} takes {model.pooling} pooling, but the table has {features.pooling}; "
            "give it frame rows"
        )
    for name, pooling in model.joined.items():
        if pooling and features.pooling not in (None, pooling) and name not in all_scene_names():
            raise NrtraceError(
                f"the model {model.name} takes {name} by {pooling} pooling, but the table has {features.pooling}; "
                "give it frame rows"
            )
    takes_scenes = not all_scene_names().isdisjoint(set(model.features).difference(model.joined))
    if takes_scenes and model.pooling != "mean":
        raise NrtraceError(f"the model {model.name} pools frames in its own way ({model.pooling}); give it frame rows")


def rows_for(model: Model, features: FeatureTable) -> pl.DataFrame:
    """The rows that the model takes of the features."""
    method = method_named(model.method)
    rows = model_rows(method, features, model.level, parse_pooling(model.pooling), model.features)
    return with_joined_pooled(rows, method, features, model.joined)


def checked_rows(model: Model, features: FeatureTable) -> pl.DataFrame:
    """As `rows_for`, or an error that says why these features do not suit it."""
    codec = features.codec_name
    if model.codec and codec and codec != model.codec:
        raise NrtraceError(f"the model {model.name} is for {model.codec}, but this video is {codec}")
    _check_pooling(model, features)
    rows = rows_for(model, features)
    fed_back = method_named(model.method).fed_back
    needed = [name for name in model.features if name not in fed_back]
    absent = lacking(rows, needed)
    if rows.height and absent:
        raise NrtraceError(f"the model {model.name} needs columns that this input lacks: {listing(absent)}")
    return rows


def _limits(model: Model, depths: Floats) -> Floats:
    """(2, depths): the least and the greatest estimate for a video of each bit depth."""
    distinct, index = np.unique(np.nan_to_num(depths).astype(np.int64), return_inverse=True)
    scales = [at_depth(model.scale, model.metric, depth) or (-np.inf, np.inf) for depth in distinct.tolist()]
    return np.array(scales).reshape(-1, 2)[index].T


def estimates_and_errors(model: Model, rows: pl.DataFrame, depths: Floats) -> Floats:
    """(rows, 2): each one's estimate, and the usual error that its interval scales with."""
    if not rows.height:
        return np.empty((0, 2))
    values = np.clip(mean_estimate(method_named(model.method), model.members, rows), *_limits(model, depths))
    usual = model.spread.usual_errors(rows) if model.spread else first_network(model.members).novelty(rows)
    return np.column_stack([values, usual])


def with_interval(
    model: Model, values: Floats, usual_errors: Floats, depths: Floats, level: str, margin: float | None = None
) -> dict[str, Floats]:
    """METRIC, METRIC_low and METRIC_high. The ends are NaN if the level was not calibrated.

    `margin` is half the interval of a further, independent error.
    """
    logit = first_network(model.members).logit
    reach = np.outer(model.intervals.get(level, [np.nan, np.nan]), usual_errors)
    ends = from_scale(to_scale(values, logit) + reach, logit)
    if margin is not None:
        ends = values + np.array([[-1], [1]]) * np.hypot(ends - values, margin)
    low, high = np.clip(ends, *_limits(model, depths))
    name = model.metric
    return {name: values, f"{name}_low": np.minimum(low, values), f"{name}_high": np.maximum(high, values)}
