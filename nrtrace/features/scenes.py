"""The default model's inputs. None depends on picture size or clip length.

The picture that opens a scene is coded from nothing, so it shows the content: how much detail there is, and how much
of it the quantiser removed. The pictures after it show how that quality is kept up. So each frame is described by:

    scene_intra_    the last such picture
    scene_inter_    the predicted pictures around it
    scene_anchor_   the more finely quantised of those, which the others lean on
    scene_carried_  what it inherits along its references, which `carried` works out
    scene_content_  what its picture looks like, between the decoded samples; for the hybrid model only
    own_            how it differs from them; for per-frame models only

The scene_ inputs are never negative, so any pooling applies. Model files name them, so a definition never changes.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.features import measures
from nrtrace.features.columns import CONTENT_NAMES, TEXT
from nrtrace.features.table import run_keys, run_slices
from nrtrace.lazy import pl
from nrtrace.pictures.codec import Codec, SceneInputs

OWN_PREFIX = "own_"
_AROUND = 16  # frames on each side
REACH = 2 * _AROUND  # frames on each side that an input depends on: some are means of differences from means
_OPENING_SHARE = 90  # per cent of intra area, from which a predicted picture is as good as an intra one
_OLDEST = 32  # frames since the opener, beyond which age makes no difference
_QP = 0  # its place among a picture's measures
_ROUNDING = 1e-9
_TELLING_CONTENT = (
    *("texture_0", "texture_2", "texture_4", "texture_5", "energy_3", "scale_1_over_2", "shifted_1_pct"),
    *("motion", "change_1", "change_5", "still_pct", "renewed_pct"),
)


class _Frames(NamedTuple):
    """What the inputs are made from, a row for each frame in display order."""

    as_intra: Floats  # (frames, measures)
    as_inter: Floats  # (frames, other measures)
    carried: Floats  # (frames, carried columns)
    intra_share: Floats
    is_b: Mask
    is_first: Mask  # of those shown

    def of_run(self, rows: slice) -> _Frames:
        return _Frames._make(values[rows] for values in self)


def _anchor_places(inputs: SceneInputs) -> list[int]:
    return [place for place, name in enumerate(inputs.of_inter) if name in inputs.anchor_names]


def _input_names(inputs: SceneInputs) -> list[str]:
    """In the order of `_inputs_of_run`."""
    return [
        *(f"scene_intra_{name}" for name in inputs.of_intra),
        *(f"scene_anchor_{name}" for name in inputs.of_inter if name in inputs.anchor_names),
        *(f"scene_inter_{name}" for name in (*inputs.of_inter, "qp_gap", "b_share", "intra_rate", "qp_swing")),
        *(f"scene_{name}" for name in inputs.carried),
        *(OWN_PREFIX + name for name in (*inputs.of_inter, "is_intra", "is_b", "age", "is_first")),
    ]


def scene_names(codec: Codec) -> list[str]:
    return [name for name in _input_names(codec.model_inputs.scenes()) if name.startswith("scene_")]


def content_names() -> list[str]:
    return [f"scene_{name}" for name in measures.content()]


def _means_around(values: Floats, used: Mask) -> Floats:
    """Around each frame, each column's mean over the frames that are used and have a value.

    Near an end of the run those frames move inwards, so that they stay as many.
    """
    count, n_frames = len(values), 2 * _AROUND + 1
    start = np.clip(np.arange(count) - _AROUND, 0, max(count - n_frames, 0))
    stop = np.minimum(start + n_frames, count)

    def sums_around(addends: Floats | Mask) -> Floats:
        running = np.pad(addends.cumsum(axis=0), ((1, 0), (0, 0)))
        return running[stop] - running[start]

    counts = used[:, None] & ~np.isnan(values)
    n_counted = sums_around(counts)
    return sums_around(np.where(counts, values, 0)) / np.where(n_counted > 0, n_counted, np.nan)


def _or_else(values: Floats, fallback: Floats) -> Floats:
    return np.where(np.isnan(values), fallback, values)


def _openers(opens: Mask, intra_share: Floats) -> Ints:
    """The frame that opens each frame's scene.

    Frames before the first intra picture take that one. A clip with none takes its most nearly intra picture.
    """
    first = opens.argmax() if opens.any() else intra_share.argmax()
    return np.maximum.accumulate(np.where(opens, np.arange(len(opens)), first))


def _structure(is_b: Mask, opens: Mask, qp_deviation: Floats) -> list[Floats]:
    """The shape of the GOP around each frame: its share of B frames, how often scenes open, and how much QP swings."""
    means = _means_around(np.column_stack([is_b, opens, qp_deviation**2]), np.ones(len(opens), bool))
    b_share, intra_rate, qp_variance = means.T
    return [b_share, np.sqrt(intra_rate), np.sqrt(qp_variance)]


def _inputs_of_run(frames: _Frames, anchor_places: list[int]) -> Floats:
    """(frames, inputs)"""
    opens = frames.intra_share >= _OPENING_SHARE
    opener = _openers(opens, frames.intra_share)
    of_opener = frames.as_intra[opener]
    around = _or_else(_means_around(frames.as_inter, ~opens), frames.as_inter)
    is_anchor = ~opens & (frames.as_inter[:, _QP] <= around[:, _QP] + _ROUNDING)
    of_anchors = _or_else(_means_around(frames.as_inter[:, anchor_places], is_anchor), around[:, anchor_places])
    qp_gap = around[:, _QP] - of_opener[:, _QP] + measures.GAP_OFFSET
    deviation = np.nan_to_num(frames.as_inter - around)
    age = np.log1p(np.minimum(np.abs(np.arange(len(opens)) - opener), _OLDEST))
    scene = [of_opener, of_anchors, around, qp_gap, *_structure(frames.is_b, opens, deviation[:, _QP])]
    own = [deviation, opens, frames.is_b, age, frames.is_first]  # VMAF's motion term is zero for the first frame
    return np.column_stack([*scene, frames.carried, *own])


def is_intra(frames: pl.DataFrame) -> Mask:
    """The I frames that have any blocks left, the field pairs that open with one, and frames that show a hidden one."""
    intra = pl.col("frame_type") == "I"
    if {"interlaced", "i_slice_pct"} <= set(frames.columns):
        intra |= (pl.col("interlaced") == 1) & (pl.col("i_slice_pct") >= 50)
    if "hidden_key_qp" in frames.columns:
        intra |= pl.col("hidden_key_qp").is_not_null()
    if "missing_pct" in frames.columns:
        intra &= pl.col("missing_pct").fill_null(0) < 100
    return frames.select(intra.fill_null(False)).to_series().to_numpy()


def with_every_column(frames: pl.DataFrame, codec: Codec) -> pl.DataFrame:
    """An older or trimmed table lacks some of the codec's columns. They are null."""
    absent = [column for column in codec.features.frame_columns if column.name not in frames.columns]
    nulls = [pl.lit(None, pl.String if column.unit == TEXT else pl.Float64).alias(column.name) for column in absent]
    return frames.with_columns(nulls)


def _intra_share(frames: pl.DataFrame, inputs: SceneInputs) -> Floats:
    stated = frames.with_columns(intra_share=inputs.intra_share)["intra_share"].fill_null(0).to_numpy()
    return np.where(is_intra(frames), 100, stated)


def last_opener(frames: pl.DataFrame, codec: Codec) -> pl.DataFrame:
    """The last of the rows that opens a scene, or no row."""
    share = _intra_share(with_every_column(frames, codec), codec.model_inputs.scenes())
    return frames.filter(share >= _OPENING_SHARE).tail(1)


def _measure(frames: pl.DataFrame, inputs: SceneInputs) -> _Frames:
    frames = frames.with_columns(intra_share=inputs.intra_share)
    flags = frames.select(
        is_b=pl.col("frame_type") == "B",
        is_first=pl.col("frame") == pl.col("frame").min().over(run_keys(frames)),
    ).fill_null(False)
    return _Frames(
        as_intra=frames.select(**inputs.of_intra).cast(pl.Float64).to_numpy(),
        as_inter=frames.select(**inputs.of_inter).cast(pl.Float64).to_numpy(),
        carried=frames.select(**inputs.carried).cast(pl.Float64).to_numpy(),
        intra_share=_intra_share(frames, inputs),
        is_b=flags["is_b"].to_numpy(),
        is_first=flags["is_first"].to_numpy(),
    )


def frame_inputs(frames: pl.DataFrame, codec: Codec) -> pl.DataFrame:
    """One row per frame, for frame rows in display order."""
    inputs = codec.model_inputs.scenes()
    measured = _measure(with_every_column(frames, codec), inputs)
    runs = [_inputs_of_run(measured.of_run(rows), _anchor_places(inputs)) for rows in run_slices(frames)]
    return pl.DataFrame(np.vstack(runs), _input_names(inputs), orient="row").fill_nan(None)


def has_content(frames: pl.DataFrame) -> bool:
    return set(CONTENT_NAMES) <= set(frames.columns)


def content_inputs(frames: pl.DataFrame) -> pl.DataFrame:
    """One row per frame, for frame rows in display order. A frame that was not measured lies between two that were."""
    keys = run_keys(frames)
    inputs = frames.select(*keys, **measures.content())
    filled = pl.exclude(keys).interpolate().forward_fill().backward_fill()
    within_runs = inputs.with_columns(filled.over(keys))
    return within_runs.select(filled.over("video").name.prefix("scene_"))  # for a run that could not be decoded


def content_differences(content: pl.DataFrame, frames: pl.DataFrame) -> pl.DataFrame:
    """How each frame's `content_inputs` differ from those around it. Detail that only they show was lost in it."""
    keys = run_keys(frames)
    differences = {}
    for name in _TELLING_CONTENT:
        own = pl.col(f"scene_content_{name}")
        mean = own.rolling_mean(2 * _AROUND + 1, min_samples=1, center=True).over(keys)
        most = own.rolling_max(2 * _AROUND + 1, min_samples=1, center=True).over(keys)
        differences[f"{OWN_PREFIX}content_{name}"] = own - mean
        differences[f"{OWN_PREFIX}content_{name}_shortfall"] = most - own
    return content.hstack(frames.select(keys)).select(**differences)


def scene_inputs(frames: pl.DataFrame, codec: Codec) -> pl.DataFrame:
    """For each frame, the `scene_` inputs. Video rows have their means, so that the models can use those rows too."""
    inputs = frame_inputs(frames, codec).select(scene_names(codec))
    return inputs.hstack(content_inputs(frames)) if has_content(frames) else inputs
