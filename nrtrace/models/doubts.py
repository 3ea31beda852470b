"""What a model has not seen, or cannot see, of a video. Its estimate then gets a warning and a wider interval."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.features.scenes import is_intra
from nrtrace.features.upscale import UPSCALE
from nrtrace.features.windows import Window
from nrtrace.models.methods import method_named
from nrtrace.models.model import Model
from nrtrace.sizes import Size

# In standard deviations outside the training range. Files from phones and cameras stay under it; white noise does not.
_TOLERATED_EXCESS = 0.75
# No error can be measured on what was never seen, so these two are a judgement: the least and the most widening.
_LEAST_WIDENING = 1.5
_MOST_WIDENING = 3.0

# A wall whose noise was wholly removed is coded just as a clean one is. Below these energies lie under a tenth
# of the H.264 training videos, but half of those whose PSNR reads over 4 dB too high.
_FLAT_ENERGIES = {"carried_energy": 1.0, "content_energy_3": 0.1}
_LEAST_HIDING_QP = 20  # a finer quantiser removes too little to matter
_FLAT_WIDENING = 5.0  # enough for an estimate of 60 dB to allow for a true 40
_FLAT = "the picture is nearly flat, so any noise that the encoder removed has left no trace"

PASSING_KINDS = ("qp", "content", "flat")  # what any long video has somewhere, as in its credits


class Doubt(NamedTuple):
    segment: int  # of a window
    kind: str
    reason: str


class Doubts(NamedTuple):
    found: list[Doubt]
    widening: Floats  # of each segment's interval


class _Property(NamedTuple):
    """Something about a video whose range in the training data a model records."""

    label: str
    value: pl.Expr  # per row
    number_format: str
    unit: str = ""
    margin: float = 1  # a factor by which a value may lie outside the range


_SIZE_MARGIN = 1.5  # no input depends on the size, so DCI 4K is as familiar as UHD
_UPSCALE_MARGIN = 1.05
_SHAPE_TOLERANCE = 1.03  # as a factor; sides are rounded, some to multiples of 16
_PROPERTIES = {
    "pixels": _Property("resolution", pl.col("width") * pl.col("height"), ",.0f", " pixels", _SIZE_MARGIN),
    "bit_depth": _Property("bit depth", pl.col("bit_depth"), ".0f"),
    "interlaced": _Property("interlacing", pl.col("interlaced"), ".0f"),
    "hdr": _Property("HDR", pl.col("hdr"), ".0f"),
    "scaled": _Property("scaling", pl.col("scaled"), ".0f"),
    "superres": _Property("super-resolution", pl.col("superres_pct"), ".0f", " %"),
    "upscale": _Property("enlargement", 2 ** pl.col(UPSCALE), ".2f", " times", _UPSCALE_MARGIN),
    "qp": _Property("mean QP", pl.col("qp_mean"), ".1f"),
}
# Flags, and what to say of a video that has one. A model has not seen them unless its ranges say so.
_UNSEEN = {
    "interlaced": "interlacing: the model has seen only progressive video",
    "hdr": "the video is HDR, and the model and its metrics are for SDR",
    "scaled": "the codec scales its pictures up, which loses detail that the model cannot see",
    "superres": "the codec scales its pictures up by super-resolution, of which the model has seen little or none",
}
_ROUNDING = 1e-9  # a training video must not fall outside the range for the order in which its mean was summed


def _properties_in(features: pl.DataFrame) -> dict[str, pl.Expr]:
    columns = set(features.columns)
    return {name: each.value for name, each in _PROPERTIES.items() if set(each.value.meta.root_names()) <= columns}


def describe_videos(features: pl.DataFrame) -> pl.DataFrame:
    """Per video, the properties whose training ranges a model records, as far as the features have them."""
    means = {name: value.mean() for name, value in _properties_in(features).items()}
    return features.group_by("video").agg(**means).drop("video")


def _outside_range(name: str, value: float, low: float, high: float) -> str:
    label, _, form, unit, _ = _PROPERTIES[name]
    if name == "interlaced":
        return "interlacing: the model has seen only interlaced video"
    seen = f"{low:{form}}" if low == high else f"{low:{form}} to {high:{form}}"
    return f"{label} {value:{form}}{unit} is outside the training range ({seen}{unit})"


def _unlike(own: Size, reference: Size) -> str | None:
    """A video may be stored on its side, so shapes are compared whichever way up."""
    if own.area > reference.area:
        return f"{own} is larger than the reference, {reference}, so this is at its own size, and likely too low"
    narrower, wider = sorted(max(size) / min(size) for size in (own, reference))
    if wider > _SHAPE_TOLERANCE * narrower:
        return f"{own} has another shape than the reference, {reference}, and is taken as stretched to it, not padded"
    return None


class DoubtFinder:
    """Looks at a window once, for all the models that are applied to it."""

    def __init__(self, window: Window) -> None:
        self._window = window
        values = window.rows.select(**_properties_in(window.rows)).cast(pl.Float64)
        self._means = {column.name: window.mean(column.to_numpy()) for column in values}

    @cached_property
    def _has_no_intra_frame(self) -> bool:
        pictures = self._window.rows
        return "frame_type" in pictures.columns and not is_intra(pictures).any()

    @cached_property
    def _changes_of_size(self) -> list[Doubt]:
        window = self._window
        sizes = np.column_stack([window.column("width"), window.column("height")])
        rows = (
            np.flatnonzero(window.is_shown & ~np.isnan(sizes).any(axis=1)) if window.table.has_frames else np.arange(0)
        )
        is_change = (sizes[rows[1:]] != sizes[rows[:-1]]).any(axis=1) & ~window.is_spliced(rows)
        first_of_each: dict[int, Doubt] = {}
        for before, row in zip(rows[:-1][is_change], rows[1:][is_change], strict=True):
            segment = int(np.searchsorted(window.bounds, row, "right")) - 1
            if 0 <= segment < len(window.numbers) and segment not in first_of_each:
                old, new = (f"{width:.0f}x{height:.0f}" for width, height in sizes[[before, row]])
                reason = f"the picture size changes from {old} to {new} at frame {window.rows['frame'][int(row)]}"
                first_of_each[segment] = Doubt(segment, "size", reason)
        return list(first_of_each.values())

    @cached_property
    def _unlike_the_reference(self) -> list[Doubt]:
        window = self._window
        if UPSCALE not in window.rows.columns:
            return []
        references = [window.column("reference_width"), window.column("reference_height")]
        of_rows = np.column_stack([window.shown_sizes(), *references])
        of_segments = pl.DataFrame(window.maximum(of_rows), orient="row").fill_nan(None).cast(pl.Int64)
        known = of_segments.with_row_index().drop_nulls().rows()
        reasons = {segment: _unlike(Size(*sides[:2]), Size(*sides[2:])) for segment, *sides in known}
        return [Doubt(segment, "reference", reason) for segment, reason in reasons.items() if reason]

    @cached_property
    def _flat_segments(self) -> list[int]:
        window = self._window
        is_flat = np.any([window.mean(window.column(name)) < most for name, most in _FLAT_ENERGIES.items()], axis=0)
        is_finely_coded = np.less(self._means.get("qp", np.nan), _LEAST_HIDING_QP)  # VP9 and AV1 never say so
        return np.flatnonzero(is_flat & ~is_finely_coded).tolist()

    def _unseen_flags(self, model: Model) -> Iterator[Doubt]:
        for name, reason in _UNSEEN.items():
            _, most_seen = model.ranges.get(name, (0, 0))
            if name in self._means and most_seen == 0:
                for segment in np.flatnonzero(self._means[name] > 0).tolist():
                    yield Doubt(segment, name, reason)

    def _out_of_range(self, model: Model) -> Iterator[Doubt]:
        for name, means in self._means.items():
            low, high = model.ranges.get(name, (-np.inf, np.inf))
            margin = _PROPERTIES[name].margin
            is_below = means < low / margin - _ROUNDING
            is_above = (means > high * margin + _ROUNDING) & (name not in _UNSEEN)
            for segment in np.flatnonzero(is_below | is_above).tolist():
                yield Doubt(segment, name, _outside_range(name, means[segment], low, high))

    def _unfamiliar_format(self, model: Model) -> Iterator[Doubt]:
        if method_named(model.method).by_scene and self._has_no_intra_frame:
            for segment in range(len(self._window.numbers)):
                yield Doubt(segment, "intra", "there is no I frame to show the content")
        yield from self._unseen_flags(model)
        yield from self._changes_of_size
        yield from self._unlike_the_reference
        yield from self._out_of_range(model)

    def doubts(self, model: Model, mean_inputs: Floats | None) -> Doubts:
        """Why its estimates may be off. For a model with a spread, `mean_inputs` is (segments, inputs of that)."""
        found = list(self._unfamiliar_format(model))
        widening = np.ones(len(self._window.numbers))
        if model.spread is None or mean_inputs is None:
            return Doubts(found, widening)  # its interval scales with the input's novelty already
        outliers = model.spread.outliers(mean_inputs)
        for segment in np.flatnonzero(outliers.excess > _TOLERATED_EXCESS).tolist():
            name = model.spread.network.inputs[outliers.farthest[segment]]
            reason = f"its content or coding is unlike the training videos', most of all in {name}"
            found.append(Doubt(segment, "content", reason))
        doubtful = [doubt.segment for doubt in found]
        widening[doubtful] = np.clip(outliers.excess[doubtful] / _TOLERATED_EXCESS, _LEAST_WIDENING, _MOST_WIDENING)
        found += [Doubt(segment, "flat", _FLAT) for segment in self._flat_segments]
        widening[self._flat_segments] = _FLAT_WIDENING
        return Doubts(found, widening)
