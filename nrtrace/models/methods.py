"""The record that says all that is true of one method alone. Other code is handed one, and never asks which."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from importlib import import_module

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.codecs import BY_NAME
from nrtrace.errors import NrtraceError, UsageError, listing
from nrtrace.features.pooling import Pooling, parse_pooling
from nrtrace.features.table import FeatureTable, Joined, measured_columns
from nrtrace.features.upscale import UPSCALE
from nrtrace.models import MODULE_OF_METHOD
from nrtrace.models.inputs import with_further_inputs
from nrtrace.models.network import Member, Network, matrix
from nrtrace.models.scales import Scale, scale_of_labels
from nrtrace.pictures.codec import Codec

_LONGEST_CAUSE = 80  # characters of a message from polars, which goes on to list every column


@dataclass
class Training:
    """What one member is fitted to."""

    rows: pl.DataFrame
    target: Floats
    sources: Ints  # of each row, numbered from 0
    metric: str | None
    rng: np.random.Generator
    hidden: int  # units; 0 for a method that has no such layer

    @property
    def inputs(self) -> list[str]:
        return measured_columns(self.rows)

    @property
    def values(self) -> Floats:
        return matrix(self.rows, self.inputs)

    @property
    def videos(self) -> Ints:
        """Of each row, numbered from 0. Rows that name none are each a video."""
        if "video" not in self.rows.columns:
            return np.arange(self.rows.height)
        return self.rows["video"].rank("dense").to_numpy().astype(np.int64) - 1

    def validating(self, share: float = 0.0) -> Mask:
        """The rows of this share of the sources, drawn at random: at least one source, and never all."""
        # Not GroupShuffleSplit: it takes no Generator, and refuses a lone source, which here goes unvalidated.
        n_sources = int(self.sources.max()) + 1
        wanted = max(round(share * n_sources), 1)
        drawn = self.rng.permutation(n_sources)[: min(wanted, n_sources - 1)]
        return np.isin(self.sources, drawn)


def _predict_main(member: Member, rows: pl.DataFrame) -> Floats:
    return member["main"].predict(rows)


def _no_notes(features: FeatureTable) -> list[str]:
    return []


@dataclass(frozen=True, kw_only=True)
class Method:
    """One choice of `--model`. Its `fit` imports what it needs of `training`, so that predicting loads none of that."""

    name: str
    rows: Callable[[FeatureTable, str, Pooling | None], pl.DataFrame]  # keys and inputs, at a level
    fit: Callable[[Training], Member]
    predict: Callable[[Member, pl.DataFrame], Floats] = _predict_main
    roles: tuple[str, ...] = ("main",)  # the networks of a member
    repeats: int = 1  # how many members are averaged, unless the user says
    hidden: int | None = None  # the units of its hidden layer, if the user may choose others
    is_slow: bool = False  # to fit, so it is worth several processes
    # What it applies to
    levels: tuple[str, ...] = ("video", "frame")  # the first is the default
    pooling: str | None = None  # its default, if it takes whatever pooled features there are
    codec: str | None = None  # if it is for only one
    metric: str | None = None  # if it estimates only one
    # What it needs
    needs: tuple[str, ...] = ()  # columns of frame rows that it cannot do without
    costly_columns: tuple[str, ...] = ()  # that a reader makes only when it is asked to
    sees_hidden: bool = False  # whether pictures that are not shown inform its estimates of the others
    by_scene: bool = False  # it takes the inputs of `features.scenes`, which reach only a few frames around
    fed_back: tuple[str, ...] = ()  # inputs that are its own estimates of earlier frames, so it needs a whole video
    # Which bundled models are its own
    family: Callable[[Codec, FeatureTable], str] | None = None  # if not CODEC-NAME
    pixel_family: str | None = None  # for a table of artifact measures
    # What to tell the user
    leaves_out: str = "does not apply to every frame"
    notes: Callable[[FeatureTable], list[str]] = _no_notes
    training_notes: Callable[[FeatureTable], list[str]] = _no_notes
    # As a scikit-learn regressor
    fixed_inputs: tuple[str, ...] = ()  # the columns of X, if they cannot be any
    takes_centred_inputs: bool = True


def method_named(name: str) -> Method:
    if name not in MODULE_OF_METHOD:
        raise UsageError(f"unknown model {name!r}; choose from {', '.join(MODULE_OF_METHOD)}")
    module = import_module(f"nrtrace.models.{MODULE_OF_METHOD[name]}")
    return next(method for method in module.METHODS if method.name == name)


def _check_features(method: Method, features: FeatureTable, level: str) -> None:
    if method.codec and features.codec_name != method.codec:
        raise NrtraceError(
            f"the {method.name} model is for {method.codec} ({BY_NAME[method.codec].label}), "
            f"but these features are of {features.codec_name or 'no codec'}"
        )
    if not features.has_frames and (level == "frame" or method.needs):
        raise NrtraceError(f"the {method.name} model needs frame rows here; make the table with --level frame")
    if absent := [column for column in method.needs if not features.has(column)]:
        raise NrtraceError(
            f"the {method.name} model needs {listing(absent)}, which the input lacks "
            "(a JM trace needs a higher log level)"
        )


def model_rows(
    method: Method, features: FeatureTable, level: str, pooling: Pooling | None, also: Sequence[str] = ()
) -> pl.DataFrame:
    """The rows that the method takes, or an error that says why these features do not suit it.

    `also` names further columns to take, where the features have them and the method's inputs are not fixed.
    How far the video is scaled up is always one of those.
    """
    _check_features(method, features, level)
    try:
        rows = method.rows(features if method.sees_hidden else features.shown(), level, pooling)
    except pl.exceptions.ColumnNotFoundError as error:
        cause = str(error).splitlines()[0][:_LONGEST_CAUSE]
        raise NrtraceError(f"the {method.name} model needs a column that the table lacks: {cause}") from None
    if not method.pooling:
        return rows
    if features.has(UPSCALE):  # then a video that states none is at its own size
        features = features.with_rows(features.rows.with_columns(pl.col(UPSCALE).fill_null(0)))
        also = [*also, UPSCALE]
    return with_further_inputs(rows, features, also, level, pooling)


def with_joined_pooled(rows: pl.DataFrame, method: Method, features: FeatureTable, joined: Joined) -> pl.DataFrame:
    """The method's rows, with each joined input pooled as its own table was, whatever the others' pooling."""
    if not features.has_frames:
        return rows
    inputs = [column for column in joined if column in rows.columns]
    for pooling in {joined[column] for column in inputs}:
        alike = [column for column in inputs if joined[column] == pooling]
        videos = model_rows(method, features, "video", parse_pooling(pooling), alike)
        pooled = rows.select("video").join(videos.select("video", *alike), "video", "left", maintain_order="left")
        rows = rows.with_columns(pooled.select(alike))
    return rows


def fit_members(
    method: Method,
    rows: pl.DataFrame,
    target: Floats,
    sources: Ints,
    metric: str | None,
    seed: int,
    repeats: int | None = None,
    scale: Scale | None = None,
) -> list[Member]:
    """One member per repeat, each from its own seed. Their estimates keep to `scale`, or else to the metric's own."""
    _, source_numbers = np.unique(sources, return_inverse=True)
    bounds = scale or scale_of_labels(metric, target)
    members = []
    for repeat in range(repeats or method.repeats):
        rng = np.random.default_rng([seed, repeat])
        member = method.fit(Training(rows, target, source_numbers, metric, rng, method.hidden or 0))
        members.append({role: replace(network, bounds=bounds) for role, network in member.items()})
    return members


def mean_estimate(method: Method, members: list[Member], rows: pl.DataFrame) -> Floats:
    return np.mean([method.predict(member, rows) for member in members], axis=0)


def pooling_in_words(level: str, pooling: str | None, joined: Joined) -> str:
    """How a model's inputs are pooled over time, as results print it."""
    parts = [pooling or ("none (a row for each frame)" if level == "frame" else "the method's own")]
    for its_pooling in dict.fromkeys(joined.values()):
        columns = listing([column for column in joined if joined[column] == its_pooling], 3)
        parts.append(f"{columns} by {its_pooling}" if its_pooling else f"{columns} as given")
    return "; ".join(parts)


def first_network(members: list[Member]) -> Network:
    """Members share their scale, bounds and standardisation, so this one speaks for them."""
    return next(iter(members[0].values()))
