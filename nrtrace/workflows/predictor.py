"""Applies the chosen models to feature rows, and says what the user should know about the estimates."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple

import polars as pl

from nrtrace.errors import NrtraceError, UsageError
from nrtrace.features.columns import CONTENT_NAMES
from nrtrace.features.pooling import Pooling, by_codec, shown
from nrtrace.features.scenes import content_names
from nrtrace.features.stretches import Cutting, Window, in_one_window, in_windows
from nrtrace.models import frame_ann
from nrtrace.models.apply import takes_pooled_columns
from nrtrace.models.bundled import bundled_models
from nrtrace.models.design import SCENE_METHODS, codec_of
from nrtrace.models.model import Model, fingerprint
from nrtrace.models.viewing import Viewing
from nrtrace.models.windows import Applied, apply_models
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE
from nrtrace.pictures.video import Sample
from nrtrace.times import WHOLE_VIDEO, clock_text
from nrtrace.workflows.estimate_rows import (
    Rows,
    Scored,
    VideoSum,
    frame_rows,
    rows_of_video_rows,
    segment_rows,
    with_opinions,
)
from nrtrace.workflows.levels import pooling_text
from nrtrace.workflows.stretch_facts import facts_of

VIDEOS_ONLY = "the model estimates whole videos; train one with --level frame to get frames, or to pool them"
MAY_BE_OFF = "the estimate may be off"
WORST_COLUMN = "worst"
_UNCALIBRATED = "there is no interval after {} pooling: the models are calibrated for frames and for their mean only"
_POOLING_ASSUMED = (
    "the table does not say how it was pooled, so it is taken to be pooled as the model needs ({}); say how with --pool"
)
_RATE_ASSUMED = f"it has neither timestamps nor a frame rate, so times assume {DEFAULT_FRAME_RATE:g} frames a second"


class Unsuitable(NrtraceError):
    """The models cannot be applied to a video. The message does not name it."""


class Estimates(NamedTuple):
    table: pl.DataFrame  # rows of videos, segments or frames
    notes: list[str]


@dataclass(frozen=True)
class Predictor:
    """Which models to apply, and what rows to make of their estimates."""

    models: tuple[Model, ...] = ()  # the user's own; if there are none, the bundled ones of `method`
    method: str = "default"
    metrics: tuple[str, ...] = ()
    level: str = "video"
    pooling: Pooling | None = None  # of per-frame estimates
    cutting: Cutting = field(default_factory=Cutting)
    viewing: Viewing | None = None  # for a MOS
    names_worst: bool = False  # whether video rows get WORST_COLUMN, for a terminal

    @property
    def needs_content(self) -> bool:
        """Whether a video must be decoded and measured for it."""
        inputs = {name for model in self.models for name in model.features}
        return self.method == "hybrid" or not inputs.isdisjoint([*content_names(), *CONTENT_NAMES])

    @property
    def needs_references(self) -> bool:
        return self.method == "frame-ann" or _any_feeds_back(self.models)

    def settings(self) -> dict[str, object]:
        own_models = [f"{model.name} {model.metric} {fingerprint(model)}" for model in self.models]
        return {
            "table": "estimates",
            "level": self.level,
            "segment": self.cutting.segment,
            "model": own_models or self.method,
            "metrics": self.metrics,
            "viewing": self.viewing,
            "pool": pooling_text(self.pooling),
        }

    def of_frames(self, chunks: Iterable[pl.DataFrame], sample: Sample | None = None) -> Iterator[Estimates]:
        """For one video's frame rows, which include those of its hidden pictures. Each note is given once."""
        notes: list[str] = []
        said: set[str] = set()
        for rows in map(self._viewed, self._rows(self._scored(chunks, notes), sample)):
            warnings = rows.table["warning"].drop_nulls()
            if len(warnings) and MAY_BE_OFF not in said:
                notes.append(f"{MAY_BE_OFF}: {warnings[0]}")
                said.add(MAY_BE_OFF)
            yield Estimates(rows.table, [note for note in dict.fromkeys(notes) if note not in said])
            said.update(notes)
            notes.clear()

    def of_video_rows(self, videos: pl.DataFrame, recorded_pooling: str | None) -> Estimates:
        """For rows of one codec that have values in the same columns. Warnings are not among the notes."""
        if self.level == "segment" or self.cutting.span != WHOLE_VIDEO:
            raise Unsuitable("its rows are whole videos, which have no times; make the table with --level frame")
        if self.pooling and recorded_pooling not in (None, str(self.pooling)):
            raise Unsuitable(f"it is already pooled ({recorded_pooling}); give frame rows to pool another way")
        pooling = pooling_text(self.pooling) or recorded_pooling  # here the option says how they were pooled
        models = self._models_for(videos, per_frame=self.level == "frame")
        window = Window.of_video_rows(videos)
        scored = Scored(window, facts_of(window, pooling), _applied(models, window, pooling, check=True))
        notes = [note for each in scored.applied for note in _notes_on(each, window, pooling)]
        return Estimates(self._viewed(rows_of_video_rows(scored)).table, list(dict.fromkeys(notes)))

    def viewed_on(self, viewing: Viewing | None) -> "Predictor":
        """One that also gives a MOS, and so VMAF, which that is made from."""
        if viewing is None:
            return self
        own_metrics = [model.metric for model in self.models]
        if own_metrics and ("vmaf" not in own_metrics or "mos" in own_metrics):
            raise UsageError("--display makes mos from vmaf, so it needs a model of vmaf, and none of mos")
        metrics = [metric for metric in self.metrics if metric not in ("mos", "vmaf")]
        return replace(self, metrics=(*metrics, "vmaf") if self.metrics else (), viewing=viewing)

    def _viewed(self, rows: Rows) -> Rows:
        if self.viewing and "vmaf" not in rows.table.columns:
            raise Unsuitable("--display needs vmaf, which this model does not estimate")
        return with_opinions(rows, self.viewing) if self.viewing else rows

    def _models_for(self, features: pl.DataFrame, per_frame: bool) -> Sequence[Model]:
        if per_frame and any(model.level == "video" for model in self.models):
            raise Unsuitable(VIDEOS_ONLY)
        try:
            return self.models or bundled_models(self.method, features, self.metrics, per_frame)
        except NrtraceError as error:
            raise Unsuitable(str(error)) from None

    def _windows(self, first: pl.DataFrame, rest: Iterator[pl.DataFrame], models: Sequence[Model]) -> Iterator[Window]:
        codec = codec_of(first)
        are_local = all(model.method in SCENE_METHODS and model.level == "frame" for model in models)
        pools_whole_videos = any(model.joined for model in models)
        takes_parts = self.level == "segment" or (are_local and not pools_whole_videos)
        if codec and "frame_type" in first.columns and takes_parts and not _any_feeds_back(models):
            return in_windows(chain([first], rest), self.cutting, codec)
        return in_one_window(chain([first], rest), self.cutting)

    def _scored(self, chunks: Iterable[pl.DataFrame], notes: list[str]) -> Iterator[Scored]:
        if self.pooling not in (None, Pooling()):
            notes.append(_UNCALIBRATED.format(self.pooling))
        metrics: tuple[str, ...] = ()  # that have been estimated; a later codec must give the same
        for of_one_codec in by_codec(chunks):
            for scored in replace(self, metrics=metrics or self.metrics)._of_one_codec(of_one_codec, notes):
                metrics = tuple(each.model.metric for each in scored.applied)
                yield scored
        if not metrics:
            raise Unsuitable(f"there is no frame to read from {clock_text(self.cutting.span.start)} on")

    def _of_one_codec(self, chunks: Iterator[pl.DataFrame], notes: list[str]) -> Iterator[Scored]:
        first = self._enough_to_choose_by(chunks)
        models = self._models_for(shown(first), per_frame=self.level == "frame" or self.pooling is not None)
        for number, window in enumerate(self._windows(first, chunks, models)):
            scored = Scored(window, facts_of(window, None), _applied(models, window, None, check=number == 0))
            notes += [note for each in scored.applied for note in _notes_on(each, window, None)]
            if not scored.facts["is_timed"].all() and (self.cutting.segment or self.cutting.span != WHOLE_VIDEO):
                notes.append(_RATE_ASSUMED)
            yield scored

    def _enough_to_choose_by(self, chunks: Iterator[pl.DataFrame]) -> pl.DataFrame:
        """The first rows. A feed may start with a picture or two that have lost their blocks."""
        rows = next(chunks)
        while self.cutting.live and shown(rows).height < self.cutting.frames_to_wait_for(rows):
            if (more := next(chunks, None)) is None:
                break
            rows = pl.concat([rows, more])
        return rows

    def _rows(self, windows: Iterator[Scored], sample: Sample | None) -> Iterator[Rows]:
        pooling = None if self.pooling == Pooling() else self.pooling
        if self.level == "frame":
            yield from map(frame_rows, windows)
        elif self.level == "segment":
            yield from (segment_rows(scored, self.cutting, pooling) for scored in windows)
        else:
            video = VideoSum(pooling, sample)
            for scored in windows:
                if sample and not all(each.of_frames for each in scored.applied):
                    raise Unsuitable("--sample needs models that estimate frames, to tell how much the GOPs differ")
                video.add(scored)
            table, facts = video.row()
            if self.names_worst:
                table = table.with_columns(pl.lit(video.worst(), pl.String).alias(WORST_COLUMN))
            yield Rows(table, facts)


def _any_feeds_back(models: Sequence[Model]) -> bool:
    """Such a model's estimate of a frame rests on those of all the frames before it."""
    return any(model.method == "frame-ann" for model in models)


def _applied(models: Sequence[Model], window: Window, pooling: str | None, check: bool) -> list[Applied]:
    try:
        return list(apply_models(models, window, pooling, check))
    except NrtraceError as error:
        raise Unsuitable(str(error)) from None


def _notes_on(applied: Applied, window: Window, recorded_pooling: str | None) -> list[str]:
    """What the model left out or assumed."""
    model = applied.model
    notes = []
    n_wanted = len(window.shown_rows if model.level == "frame" else window.numbers)
    if applied.weights.sum() < n_wanted:
        reach = "is undefined at QP 1 or less" if "zeros" in model.method else "estimates I frames only"
        notes.append(f"{model.method} {reach}")
    if takes_pooled_columns(model, window.pictures) and model.pooling and not recorded_pooling:
        notes.append(_POOLING_ASSUMED.format(model.pooling))
    if model.method == "frame-ann" and frame_ann.uses_default_lists(shown(window.pictures)):
        notes.append(frame_ann.DEFAULT_LISTS_NOTE)
    return notes
