"""Every estimator behind one interface: what it applies to, the rows it takes, how it is fitted and how it predicts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.codecs import BY_NAME
from nrtrace.errors import NrtraceError, UsageError, listing
from nrtrace.features.pooling import Pooling, measured_columns, shown
from nrtrace.models import design, frame_ann, published, regression
from nrtrace.models.network import LOGIT_RANGES, Network, matrix
from nrtrace.models.scales import Scale, scale_of_labels

Member = dict[str, Network]  # one run of training; most methods have the one network, "main"


@dataclass
class Training:
    rows: pl.DataFrame
    target: Floats
    groups: Ints  # each row's source, numbered from 0
    metric: str | None
    rng: np.random.Generator

    @property
    def inputs(self) -> list[str]:
        return measured_columns(self.rows)

    def arrays(self) -> tuple[Floats, Floats, list[str]]:
        return matrix(self.rows, self.inputs), self.target, self.inputs

    def validating(self, share: float = 0.0) -> Mask:
        """The rows of one source, or of this share of the sources, drawn at random."""
        count = int(self.groups.max()) + 1
        return np.isin(self.groups, self.rng.permutation(count)[: min(max(round(share * count), 1), count - 1)])


def _fit_default(data: Training) -> Member:
    from nrtrace.models.ensemble import fit_ensemble

    n_videos = data.rows["video"].n_unique() if "video" in data.rows.columns else data.rows.height
    # A label on another scale than the metric's usual one is learnt as it is.
    logit = LOGIT_RANGES.get(data.metric or "")
    if logit and not logit[0] < data.target.min() <= data.target.max() < logit[1]:
        logit = None
    return {"main": fit_ensemble(*data.arrays(), n_videos, logit, data.rng)}


def _fit_ann(data: Training) -> Member:
    from nrtrace.models.levenberg import fit_perceptron

    return {"main": fit_perceptron(*data.arrays(), ((35, "tanh"),), data.validating(), data.rng)}


def _predict_main(member: Member, rows: pl.DataFrame) -> Floats:
    return member["main"].predict(rows)


@dataclass(frozen=True)
class Method:
    rows: Callable[[pl.DataFrame, str, Pooling | None], pl.DataFrame]
    fit: Callable[[Training], Member]
    predict: Callable[[Member, pl.DataFrame], Floats] = _predict_main
    levels: tuple[str, ...] = ("video", "frame")  # the first is the default
    pooling: str | None = None  # its default, if it takes pooled features
    needs: tuple[str, ...] = ()  # columns of frame rows, for the methods that cannot do with less
    codec: str | None = None
    metric: str | None = None
    repeats: int = 1
    trains: bool = True
    sees_hidden: bool = False  # whether pictures that are not shown inform its estimates of the others


def _published(
    rows: Callable[..., pl.DataFrame], network: Callable[[], Network], levels: tuple[str, ...], needs: tuple[str, ...]
) -> Method:
    return Method(
        rows, lambda _: {"main": network()}, levels=levels, needs=needs, codec="avc", metric="psnr", trains=False
    )


_INTRA_NEEDS = ("frame", "frame_type", "qp_mean", "intra_4x4_pct", "intra_8x8_pct", "intra_16x16_pct", "pcm_pct")
_ZEROS_NEEDS = ("frame", "qp_mean", "zeros_mean", "zeros_min")

METHODS = {
    "default": Method(design.scene_rows, _fit_default, pooling="mean", sees_hidden=True),
    "ann": Method(design.thesis_rows, _fit_ann, pooling="minkowski", repeats=5),
    "linear": Method(
        design.thesis_rows, lambda data: {"main": regression.fit_linear(*data.arrays())}, pooling="minkowski"
    ),
    "plsr": Method(
        design.other_rows, lambda data: {"main": regression.fit_plsr(*data.arrays(), data.groups)}, pooling="mean"
    ),
    "frame-ann": Method(
        frame_ann.frame_rows,
        lambda data: frame_ann.fit(data.rows, data.target, data.validating(0.15), data.rng),
        frame_ann.predict,
        levels=("frame",),
        needs=("frame", "codec", "decode_index", "frame_type", "qp_mean"),
        metric="psnr",
        sees_hidden=True,
    ),
    "intra-linear": _published(published.intra_rows, published.intra_linear, ("frame",), _INTRA_NEEDS),
    "intra-mlp": _published(published.intra_rows, published.intra_mlp, ("frame",), _INTRA_NEEDS),
    "zeros": _published(published.zeros_rows, published.zeros, ("video", "frame"), _ZEROS_NEEDS),
    "zeros-refit": Method(
        published.zeros_rows,
        lambda data: {"main": regression.fit_through_origin(*data.arrays())},
        needs=_ZEROS_NEEDS,
        codec="avc",
        metric="psnr",
    ),
}


def method_named(name: str) -> Method:
    if name not in METHODS:
        raise UsageError(f"unknown model {name!r}; choose from {', '.join(METHODS)}")
    return METHODS[name]


def model_rows(
    name: str, features: pl.DataFrame, level: str, pooling: Pooling | None, also: Sequence[str] = ()
) -> pl.DataFrame:
    """The rows that the method takes, or an error that says why these features do not suit it.

    `also` names further columns to take, where the features have them and the method's inputs are not fixed.
    """
    method, codec = METHODS[name], design.codec_name(features)
    if method.codec and codec != method.codec:
        raise NrtraceError(
            f"the {name} model is for {method.codec} ({BY_NAME[method.codec].label}), "
            f"but these features are of {codec or 'no codec'}"
        )
    if "frame" not in features.columns and (level == "frame" or "frame" in method.needs):
        raise NrtraceError(f"the {name} model needs frame rows here; make the table with --level frame")
    if absent := [
        column for column in method.needs if column not in features.columns or features[column].is_null().all()
    ]:
        raise NrtraceError(
            f"the {name} model needs {listing(absent)}, which the input lacks (a JM trace needs a higher log level)"
        )
    try:
        rows = method.rows(features if method.sees_hidden else shown(features), level, pooling)
    except pl.exceptions.ColumnNotFoundError as error:
        raise NrtraceError(
            f"the {name} model needs a column that the table lacks: {str(error).splitlines()[0][:80]}"
        ) from None
    return design.with_columns(rows, features, also, level, pooling) if method.pooling else rows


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
    groups = np.unique(sources, return_inverse=True)[1]
    bounds = scale or scale_of_labels(metric, target)
    members = []
    for repeat in range(repeats or method.repeats):
        member = method.fit(Training(rows, target, groups, metric, np.random.default_rng([seed, repeat])))
        members.append({role: replace(network, bounds=bounds) for role, network in member.items()})
    return members


def estimate(name: str, members: list[Member], rows: pl.DataFrame) -> Floats:
    return np.mean([METHODS[name].predict(member, rows) for member in members], axis=0)


def first_network(members: list[Member]) -> Network:
    """Members share their scale, bounds and standardisation, so this one speaks for them."""
    return next(iter(members[0].values()))
