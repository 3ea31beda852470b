"""Estimates one video from its frame rows, and says what the user should know about the estimates."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain

import polars as pl

from nrtrace.errors import Unsuitable
from nrtrace.estimate.applying import ScoredWindow, apply_models, notes_on
from nrtrace.estimate.predictor import Predictor
from nrtrace.estimate.rows import rows_of_frames, rows_of_segments
from nrtrace.estimate.video_row import row_of_video
from nrtrace.features.table import FeatureTable, parted, shown
from nrtrace.features.upscale import scaled_up, with_reference
from nrtrace.features.windows import Segmenting, in_one_window, in_windows
from nrtrace.jobs.work import Result
from nrtrace.models.inputs import codec_of
from nrtrace.models.methods import method_named
from nrtrace.models.model import Model
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE
from nrtrace.pictures.video import Sample
from nrtrace.times import WHOLE_VIDEO, clock_text

MAY_BE_OFF = "the estimate may be off"
_UNCALIBRATED = "there is no interval after {} pooling: the models are calibrated for frames and for their mean only"
_RATE_ASSUMED = f"it has neither timestamps nor a frame rate, so times assume {DEFAULT_FRAME_RATE:g} frames a second"


def _enough_to_choose_by(tables: Iterator[pl.DataFrame], segmenting: Segmenting) -> FeatureTable:
    """The first rows. A feed may start with a picture or two that have lost their blocks."""
    rows = next(tables)
    while segmenting.live and shown(rows).height < segmenting.frames_to_wait_for(rows):
        if (more := next(tables, None)) is None:
            break
        rows = pl.concat([rows, more])
    return FeatureTable(rows)


def _can_go_by_segment(models: Sequence[Model], predictor: Predictor) -> bool:
    """Whether they need only the frames around a segment, rather than the whole video at once."""
    methods = [method_named(model.method) for model in models]
    if any(method.fed_back for method in methods):
        return False
    are_per_frame = all(model.level == "frame" and not model.joined for model in models)
    return predictor.level == "segment" or (are_per_frame and all(method.by_scene for method in methods))


def _by_one_family(tables: Iterator[pl.DataFrame], predictor: Predictor) -> Iterator[ScoredWindow]:
    first = _enough_to_choose_by(tables, predictor.segmenting)
    models = predictor.models_for(first.shown(), per_frame=predictor.level == "frame" or predictor.pooling is not None)
    tables = chain([first.rows], tables)
    codec = codec_of(first)
    if codec and "frame_type" in first.columns and _can_go_by_segment(models, predictor):
        windows = in_windows(tables, predictor.segmenting, codec)
    else:
        windows = in_one_window(tables, predictor.segmenting)
    for number, window in enumerate(windows):
        yield apply_models(models, window, check=number == 0)


def _scored_windows(tables: Iterable[pl.DataFrame], predictor: Predictor, notes: list[str]) -> Iterator[ScoredWindow]:
    segmenting = predictor.segmenting
    needs_times = segmenting.seconds or segmenting.time_range != WHOLE_VIDEO
    metrics: tuple[str, ...] = ()  # that have been estimated; a later codec must give the same
    tables = (with_reference(rows, predictor.reference_size) for rows in tables)
    for alike in parted(tables, scaled_up()):
        for scored in _by_one_family(alike, replace(predictor, metrics=metrics or predictor.metrics)):
            metrics = tuple(model.metric for model in scored.models)
            notes += notes_on(scored)
            if needs_times and not scored.facts["is_timed"].all():
                notes.append(_RATE_ASSUMED)
            yield scored
    if not metrics:
        raise Unsuitable(f"there is no frame to read from {clock_text(segmenting.time_range.start)} on")


def _with_notes(tables: Iterable[pl.DataFrame], notes: list[str]) -> Iterator[Result]:
    """Each with the notes that have come up in making it, and have not been given yet."""
    said: set[str] = set()
    for rows in tables:
        warnings = rows["warning"].drop_nulls()
        if len(warnings) and MAY_BE_OFF not in said:
            notes.append(f"{MAY_BE_OFF}: {warnings[0]}")
            said.add(MAY_BE_OFF)
        yield Result(rows, [note for note in dict.fromkeys(notes) if note not in said])
        said.update(notes)
        notes.clear()


def estimate(tables: Iterable[pl.DataFrame], predictor: Predictor, sample: Sample | None = None) -> Iterator[Result]:
    """All estimating: from what `frame_rows` gives of one video to its rows of frames, of segments or of the whole."""
    notes = [_UNCALIBRATED.format(predictor.pooling)] if predictor.other_pooling else []
    windows = _scored_windows(tables, predictor, notes)
    if predictor.level == "video":
        yield from _with_notes([row_of_video(windows, predictor, sample)], notes)
    else:
        rows_of = rows_of_frames if predictor.level == "frame" else rows_of_segments
        yield from _with_notes((rows_of(scored, predictor) for scored in windows), notes)
