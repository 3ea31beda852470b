"""One method's view of labelled features: its rows, their labels and sources, and how to fit it to any part of them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Mask
from nrtrace.codecs.catalogue import all_scene_names
from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.features.pooling import Pooling, measured_columns, parse_pooling
from nrtrace.models import design, frame_ann
from nrtrace.models.methods import METHODS, Member, fit_members, method_named, model_rows
from nrtrace.models.network import matrix
from nrtrace.models.regression import fit_linear
from nrtrace.models.scales import Scale, check_on_scale
from nrtrace.tables.join import MIN_SOURCES, Labelled

EXPONENTS = [round(0.1 + 0.2 * step, 1) for step in range(45)]  # the HEVC thesis, 4.5.3


@dataclass
class Fit:
    members: list[Member]
    pooling: str | None
    search: list[float]  # R² for each of EXPONENTS, if the exponent was searched


@dataclass
class Problem:
    model: str
    metric: str
    level: str
    rows: dict[str | None, pl.DataFrame]  # by pooling; more than one if the exponent is to be searched
    labels: pl.DataFrame  # video, source, perhaps frame, target, qp and perhaps ci95, row for row
    scale: Scale | None  # as the user states it

    def fit(self, training: Mask, seed: int, repeats: int | None) -> Fit:
        """Everything that is learnt, the exponent too, is learnt from the `training` rows alone."""
        target = self.labels["target"].to_numpy()[training]
        search = (
            [_r_squared(rows.filter(training), target) for rows in self.rows.values()] if len(self.rows) > 1 else []
        )
        pooling = list(self.rows)[int(np.argmax(search)) if search else 0]
        sources = self.labels["source"].to_numpy()[training]
        members = fit_members(
            self.model, self.rows[pooling].filter(training), target, sources, self.metric, seed, repeats, self.scale
        )
        return Fit(members, pooling, search)


def _r_squared(rows: pl.DataFrame, target: Floats) -> float:
    inputs = measured_columns(rows)
    values = matrix(rows, inputs)
    return float(1 - np.mean((fit_linear(values, target, inputs)(values) - target) ** 2) / (target.var() or 1))


def _asked_pooling(pool: str | None, exponent: float | str | None, default: str) -> Pooling:
    try:
        return parse_pooling(pool, None if exponent is None else float(exponent), default)
    except ValueError:
        raise UsageError(f"--exponent must be a number above 0 or `auto`, not {exponent!r}") from None


def _pooling_of_table(data: Labelled, model: str, asked: Pooling | None) -> Pooling:
    """The pooling of a model that is trained on video rows: theirs, which the table or else the user states."""
    if asked and data.pooling not in (None, str(asked)):
        raise NrtraceError(
            f"{data.origin}: it is already pooled ({data.pooling}); give frame rows to pool them another way"
        )
    pooling = asked or parse_pooling(data.pooling)
    inputs = set(measured_columns(model_rows(model, data.features, "video", pooling, data.own_inputs)))
    if "frame" not in data.features.columns and inputs & all_scene_names():  # these are means, whatever the others are
        if inputs <= all_scene_names():
            return Pooling()
        if pooling != Pooling():
            raise NrtraceError(
                f"{data.origin}: the {model} model takes means, but {listing(sorted(inputs - all_scene_names()))} "
                f"are pooled by {pooling}; give frame rows, or video rows pooled by their mean"
            )
    if not asked and not data.pooling:
        log.warning(
            f"{data.origin}: it does not say how it was pooled, so that is taken as mean; say otherwise with --pool"
        )
    return pooling


def _poolings(data: Labelled, model: str, pool: str | None, exponent: float | str | None) -> list[Pooling]:
    """One pooling, or all those that the exponent search tries."""
    if exponent == "auto":
        if data.is_pooled:
            raise NrtraceError(f"{data.origin}: --exponent auto needs frame rows, and these are already pooled")
        return [parse_pooling(pool, p) for p in EXPONENTS]
    asked = _asked_pooling(pool, exponent, METHODS[model].pooling or "mean")
    if not data.is_pooled:
        return [asked]
    return [_pooling_of_table(data, model, asked if pool is not None or exponent is not None else None)]


def _labels(data: Labelled, rows: pl.DataFrame, level: str, model: str) -> pl.DataFrame:
    keys = ["video", "frame"] if level == "frame" else ["video"]
    qp = pl.col("qp_mean").cast(pl.Float64) if "qp_mean" in data.features.columns else pl.lit(None, pl.Float64)
    labels = rows.select(keys).join(data.features.group_by(keys).agg(qp=qp.mean()), keys, "left", maintain_order="left")
    if level == "video":
        return labels.join(data.videos, "video", "left", maintain_order="left")
    if data.frames is None:
        raise NrtraceError(
            f"{model} per frame needs labels with a `frame` column; make them with `nrtrace compare --level frame`"
        )
    if stray := data.frames.join(data.features, keys, "anti").height:
        if data.frames["frame"].min() == 1:
            raise NrtraceError(
                "the labels count frames from 1, the features from 0; subtract 1 from the labels' `frame`"
            )
        log.warning(f"{counted(stray, 'labelled frame')} with no features left out")
    labels = labels.join(data.videos.select("video", "source"), "video", "left", maintain_order="left")
    return labels.join(data.frames, keys, "left", maintain_order="left")


def pose(
    data: Labelled,
    model: str,
    level: str | None,
    pool: str | None,
    exponent: float | str | None,
    scale: Scale | None = None,
) -> Problem:
    method = method_named(model)
    level = level or method.levels[0]
    if level not in method.levels:
        raise UsageError(f"the {model} model works at level {' or '.join(method.levels)}, not {level}")
    if method.metric not in (None, data.metric):
        raise NrtraceError(f"the {model} model estimates {method.metric} only, not {data.metric}")
    poolings = _poolings(data, model, pool, exponent) if method.pooling and level == "video" else [None]
    rows = {
        str(pooling) if pooling else None: model_rows(model, data.features, level, pooling, data.own_inputs)
        for pooling in poolings
    }
    first = next(iter(rows.values()))
    if model == "frame-ann" and frame_ann.uses_default_lists(data.features):
        log.warning(frame_ann.DEFAULT_LISTS_NOTE)
    columns = design.usable_inputs(first, model).columns if method.pooling else first.columns
    labels = _labels(data, first, level, model)
    known = labels["target"].is_not_null()
    if not method.pooling:
        known &= first.select(pl.all_horizontal(pl.col(measured_columns(first)).is_not_null())).to_series()
    if unusable := known.not_().sum():
        log.warning(f"{model}: {counted(int(unusable), 'row')} with no label or no inputs left out")
    if labels.filter(known)["source"].n_unique() < MIN_SOURCES:
        raise NrtraceError(f"the {model} model applies to videos of fewer than {MIN_SOURCES} sources here")
    rows = {pooling: table.select(columns).filter(known) for pooling, table in rows.items()}
    labels = labels.filter(known)
    if scale:
        check_on_scale(labels["target"].to_numpy(), scale, data.metric)
    return Problem(model, data.metric, level, rows, labels, scale)


def check_options(
    models: list[str], level: str | None, pooled: bool, feature: Sequence[str], repeats: int | None, seed: int
) -> None:
    for name in models:
        method_named(name)
    if pooled and (level == "frame" or not any(METHODS[name].pooling for name in models)):
        raise UsageError(
            f"--pool and --exponent do not apply to {'frame rows' if level == 'frame' else ', '.join(models)}"
        )
    if feature and not any(METHODS[name].pooling for name in models):
        raise UsageError(f"--feature does not apply to {', '.join(models)}, whose inputs are fixed")
    if seed < 0 or (repeats is not None and repeats < 1):
        raise UsageError("--repeats must be 1 or more, and --seed 0 or more")
