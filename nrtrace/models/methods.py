"""Every estimator behind one interface: what it applies to, the rows it takes, how it is fitted and how it predicts."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints
from nrtrace.codecs import BY_NAME
from nrtrace.errors import NrtraceError, UsageError, listing
from nrtrace.features.pooling import Pooling, parse_pooling, shown
from nrtrace.models import design, frame_ann, published, trainers
from nrtrace.models.network import Member, Network
from nrtrace.models.scales import Scale, scale_of_labels
from nrtrace.models.trainers import Training

RowMaker = Callable[[pl.DataFrame, str, Pooling | None], pl.DataFrame]  # takes features, a level and a pooling
# The inputs that were joined from a table of video rows, with how that was pooled. None for what is taken as it is.
Joined = Mapping[str, str | None]
_LONGEST_CAUSE = 80  # characters of a message from polars, which goes on to list every column


def _predict_main(member: Member, rows: pl.DataFrame) -> Floats:
    return member["main"].predict(rows)


@dataclass(frozen=True)
class Method:
    """One choice of `--model`."""

    rows: RowMaker
    fit: Callable[[Training], Member]
    predict: Callable[[Member, pl.DataFrame], Floats] = _predict_main
    levels: tuple[str, ...] = ("video", "frame")  # the first is the default
    pooling: str | None = None  # its default, if it takes pooled features
    needs: tuple[str, ...] = ()  # columns of frame rows, for the methods that cannot do with less
    codec: str | None = None  # if it is for only one
    metric: str | None = None  # if it estimates only one
    roles: tuple[str, ...] = ("main",)  # the networks of a member
    repeats: int = 1  # how many members are averaged, unless the user says
    trains: bool = True
    sees_hidden: bool = False  # whether pictures that are not shown inform its estimates of the others


def _published(
    rows: RowMaker, network: Callable[[], Network], levels: tuple[str, ...], needs: tuple[str, ...]
) -> Method:
    """A method whose weights are a paper's, whatever it is fitted to."""

    def fit(_: Training) -> Member:
        return {"main": network()}

    return Method(rows, fit, levels=levels, needs=needs, codec="avc", metric="psnr", trains=False)


_INTRA_NEEDS = ("frame", "frame_type", "qp_mean", "intra_4x4_pct", "intra_8x8_pct", "intra_16x16_pct", "pcm_pct")
_ZEROS_NEEDS = ("frame", "qp_mean", "zeros_mean", "zeros_min")

KERAS_METHODS = ("default", "hybrid", "ann", "frame-ann")
METHODS = {
    "default": Method(design.scene_rows, trainers.default, pooling="mean", sees_hidden=True),
    "hybrid": Method(design.hybrid_rows, trainers.default, pooling="mean", sees_hidden=True),
    "ann": Method(design.thesis_rows, trainers.ann, pooling="minkowski", repeats=5),
    "linear": Method(design.thesis_rows, trainers.linear, pooling="minkowski"),
    "plsr": Method(design.artifact_rows, trainers.plsr, pooling="mean"),
    "frame-ann": Method(
        frame_ann.frame_rows,
        trainers.frame_ann,
        frame_ann.predict,
        levels=("frame",),
        needs=("frame", "codec", "decode_index", "frame_type", "qp_mean"),
        metric="psnr",
        roles=("intra", "inter"),
        sees_hidden=True,
    ),
    "intra-linear": _published(published.intra_rows, published.intra_linear, ("frame",), _INTRA_NEEDS),
    "intra-mlp": _published(published.intra_rows, published.intra_mlp, ("frame",), _INTRA_NEEDS),
    "zeros": _published(published.zeros_rows, published.zeros, ("video", "frame"), _ZEROS_NEEDS),
    "zeros-refit": Method(
        published.zeros_rows, trainers.through_origin, needs=_ZEROS_NEEDS, codec="avc", metric="psnr"
    ),
}


def method_named(name: str) -> Method:
    if name not in METHODS:
        raise UsageError(f"unknown model {name!r}; choose from {', '.join(METHODS)}")
    return METHODS[name]


def _check_features(name: str, features: pl.DataFrame, level: str) -> None:
    method = METHODS[name]
    codec = design.codec_name(features)
    if method.codec and codec != method.codec:
        raise NrtraceError(
            f"the {name} model is for {method.codec} ({BY_NAME[method.codec].label}), "
            f"but these features are of {codec or 'no codec'}"
        )
    if "frame" not in features.columns and (level == "frame" or "frame" in method.needs):
        raise NrtraceError(f"the {name} model needs frame rows here; make the table with --level frame")
    absent = [column for column in method.needs if column not in features.columns or features[column].is_null().all()]
    if absent:
        raise NrtraceError(
            f"the {name} model needs {listing(absent)}, which the input lacks (a JM trace needs a higher log level)"
        )


def model_rows(
    name: str, features: pl.DataFrame, level: str, pooling: Pooling | None, also: Sequence[str] = ()
) -> pl.DataFrame:
    """The rows that the method takes, or an error that says why these features do not suit it.

    `also` names further columns to take, where the features have them and the method's inputs are not fixed.
    """
    _check_features(name, features, level)
    method = METHODS[name]
    seen = features if method.sees_hidden else shown(features)
    try:
        rows = method.rows(seen, level, pooling)
    except pl.exceptions.ColumnNotFoundError as error:
        cause = str(error).splitlines()[0][:_LONGEST_CAUSE]
        raise NrtraceError(f"the {name} model needs a column that the table lacks: {cause}") from None
    return design.with_columns(rows, features, also, level, pooling) if method.pooling else rows


def with_joined_pooled(rows: pl.DataFrame, name: str, features: pl.DataFrame, joined: Joined) -> pl.DataFrame:
    """The method's rows, with each joined input pooled as its own table was, whatever the others' pooling."""
    if "frame" not in features.columns:
        return rows
    inputs = [column for column in joined if column in rows.columns]
    for pooling in {joined[column] for column in inputs}:
        alike = [column for column in inputs if joined[column] == pooling]
        videos = model_rows(name, features, "video", parse_pooling(pooling), alike)
        pooled = rows.select("video").join(videos.select("video", *alike), "video", "left", maintain_order="left")
        rows = rows.with_columns(pooled.select(alike))
    return rows


def pooling_in_words(level: str, pooling: str | None, joined: Joined) -> str:
    """How a model's inputs are pooled over time, as results print it."""
    parts = [pooling or ("none (a row for each frame)" if level == "frame" else "the method's own")]
    for its_pooling in dict.fromkeys(joined.values()):
        columns = listing([column for column in joined if joined[column] == its_pooling], 3)
        parts.append(f"{columns} by {its_pooling}" if its_pooling else f"{columns} as given")
    return "; ".join(parts)


def fit_members(
    name: str,
    rows: pl.DataFrame,
    target: Floats,
    sources: Ints,
    metric: str | None,
    seed: int,
    repeats: int | None = None,
    scale: Scale | None = None,
) -> list[Member]:
    """One member per repeat, each from its own seed. Their estimates keep to `scale`, or else to the metric's own."""
    method = METHODS[name]
    _, source_numbers = np.unique(sources, return_inverse=True)
    bounds = scale or scale_of_labels(metric, target)
    members = []
    for repeat in range(repeats or method.repeats):
        rng = np.random.default_rng([seed, repeat])
        member = method.fit(Training(rows, target, source_numbers, metric, rng))
        members.append({role: replace(network, bounds=bounds) for role, network in member.items()})
    return members


def estimate(name: str, members: list[Member], rows: pl.DataFrame) -> Floats:
    """The members' mean estimate for each row."""
    return np.mean([METHODS[name].predict(member, rows) for member in members], axis=0)


def first_network(members: list[Member]) -> Network:
    """Members share their scale, bounds and standardisation, so this one speaks for them."""
    return next(iter(members[0].values()))
