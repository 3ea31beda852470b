"""Estimates for a feature table, which may hold many videos."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import polars as pl

from nrtrace.errors import Unsuitable
from nrtrace.estimate.applying import apply_models, notes_on
from nrtrace.estimate.predictor import Predictor
from nrtrace.estimate.rows import rows_with_facts, segment_estimates
from nrtrace.estimate.video import MAY_BE_OFF, estimate
from nrtrace.features.table import FeatureTable, video_slices
from nrtrace.features.upscale import scaled_up, with_reference
from nrtrace.features.windows import Window
from nrtrace.jobs.work import Result, stacked
from nrtrace.times import WHOLE_VIDEO

_ROW = "row number"  # no table has a column of this name


def _place(table: FeatureTable, video: str) -> str:
    """How messages refer to one of its videos."""
    is_alone = table.rows["video"][0] == table.rows["video"][-1]
    return table.origin if is_alone else f"{table.origin} ({video})"


def _of_frame_rows(table: FeatureTable, predictor: Predictor) -> Iterator[Result]:
    said: set[str] = set()  # a note that holds for every video is given once
    for video in video_slices(table.rows):
        place = _place(table, table.rows["video"][video.start])
        try:
            results = list(estimate([table.rows[video]], predictor))
        except Unsuitable as error:
            yield Result(error=f"{place}: {error}")
            continue
        fresh = [note for result in results for note in result.notes if note not in said]
        said.update(note for note in fresh if not note.startswith(MAY_BE_OFF))
        yield Result(stacked(results), [f"{place}: {note}" for note in fresh])


def _alike(rows: pl.DataFrame, predictor: Predictor) -> list[list[int]]:
    """The numbers of the rows that have one codec and values in the same columns, and so get the same models."""
    with suppress(Unsuitable):  # which each video is told by itself
        rows = with_reference(rows, predictor.reference_size)
    has_values = [pl.col(name).is_null().alias(str(index)) for index, name in enumerate(rows.columns)]
    kinds = rows.select(pl.col("^codec$"), scaled_up(), *has_values)
    return kinds.with_row_index(_ROW).group_by(kinds.columns, maintain_order=True).agg(_ROW)[_ROW].to_list()


def estimate_video_rows(videos: FeatureTable, predictor: Predictor) -> tuple[pl.DataFrame, list[str]]:
    """Estimates and notes, for rows of one codec that have values in the same columns. Warnings are no notes."""
    if predictor.level == "segment" or predictor.segmenting.time_range != WHOLE_VIDEO:
        raise Unsuitable("its rows are whole videos, which have no times; make the table with --level frame")
    videos = videos.with_rows(with_reference(videos.rows, predictor.reference_size))
    if predictor.pooling:  # here the option says how they were pooled
        if videos.pooling not in (None, str(predictor.pooling)):
            raise Unsuitable(f"it is already pooled ({videos.pooling}); give frame rows to pool another way")
        videos = replace(videos, pooling=str(predictor.pooling))
    models = predictor.models_for(videos, per_frame=predictor.level == "frame")
    scored = apply_models(models, Window.of_video_rows(videos), check=True)
    rows = rows_with_facts(segment_estimates(scored, None), models, scored.reasons(), scored.facts, predictor)
    return rows, list(dict.fromkeys(notes_on(scored)))


def _of_video_rows(table: FeatureTable, predictor: Predictor) -> Iterator[Result]:
    """All that are alike at once, since a row at a time would take a hundred times as long."""
    estimated = []
    notes: dict[str, str] = {}  # with the first video that each is about
    for numbers in _alike(table.rows, predictor):
        videos = table.rows[numbers]
        try:
            rows, its_notes = estimate_video_rows(table.with_rows(videos), predictor)
        except Unsuitable as error:
            yield from (Result(error=f"{_place(table, video)}: {error}") for video in videos["video"])
            continue
        estimated.append(rows.with_columns(pl.Series(_ROW, numbers)))
        notes = dict.fromkeys(its_notes, videos["video"][0]) | notes
    if estimated:
        rows = pl.concat(estimated, how="diagonal").sort(_ROW).drop(_ROW)
        said = [(video, note) for note, video in notes.items()]
        said += [(video, f"{MAY_BE_OFF}: {why}") for video, why in rows.select("video", "warning").drop_nulls().rows()]
        yield Result(rows, [f"{_place(table, video)}: {note}" for video, note in said])


def estimate_table(table: FeatureTable, predictor: Predictor) -> Iterator[Result]:
    """A video that fails does not stop the others."""
    of_rows = _of_frame_rows if table.has_frames else _of_video_rows
    return of_rows(table, predictor)
