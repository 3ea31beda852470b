"""Estimates for a feature table, which may hold many videos."""

from collections.abc import Iterator

import polars as pl

from nrtrace.features.pooling import video_slices
from nrtrace.jobs.work import Result
from nrtrace.tables.combine import FeatureTable
from nrtrace.workflows.predictor import MAY_BE_OFF, Predictor, Unsuitable

_ROW = "row number"  # no table has a column of this name


def _place(table: FeatureTable, video: str) -> str:
    """How messages refer to one of its videos."""
    is_alone = table.rows["video"][0] == table.rows["video"][-1]
    return table.origin if is_alone else f"{table.origin} ({video})"


def _of_frame_rows(predictor: Predictor, table: FeatureTable) -> Iterator[Result]:
    said: set[str] = set()  # a note that holds for every video is given once
    for span in video_slices(table.rows):
        place = _place(table, table.rows["video"][span.start])
        try:
            parts = list(predictor.of_frames([table.rows[span]]))
        except Unsuitable as error:
            yield Result(error=f"{place}: {error}")
            continue
        fresh = [note for part in parts for note in part.notes if note not in said]
        said.update(note for note in fresh if not note.startswith(MAY_BE_OFF))
        yield Result(pl.concat(part.table for part in parts), [f"{place}: {note}" for note in fresh])


def _alike(rows: pl.DataFrame) -> list[list[int]]:
    """The numbers of the rows that have one codec and values in the same columns, and so get the same models."""
    has_values = [pl.col(name).is_null().alias(str(index)) for index, name in enumerate(rows.columns)]
    kinds = rows.select(pl.col("^codec$"), *has_values)
    return kinds.with_row_index(_ROW).group_by(kinds.columns, maintain_order=True).agg(_ROW)[_ROW].to_list()


def _of_video_rows(predictor: Predictor, table: FeatureTable) -> Iterator[Result]:
    """All that are alike at once, since a row at a time would take a hundred times as long."""
    parts = []
    notes: dict[str, str] = {}  # with the first video that each is about
    for numbers in _alike(table.rows):
        videos = table.rows[numbers]
        try:
            estimates = predictor.of_video_rows(videos, table.pooling)
        except Unsuitable as error:
            yield from (Result(error=f"{_place(table, video)}: {error}") for video in videos["video"])
            continue
        parts.append(estimates.table.with_columns(pl.Series(_ROW, numbers)))
        notes = dict.fromkeys(estimates.notes, videos["video"][0]) | notes
    if parts:
        rows = pl.concat(parts, how="diagonal").sort(_ROW).drop(_ROW)
        said = [(video, note) for note, video in notes.items()]
        said += [(video, f"{MAY_BE_OFF}: {why}") for video, why in rows.select("video", "warning").drop_nulls().rows()]
        yield Result(rows, [f"{_place(table, video)}: {note}" for video, note in said])


def predict_table(predictor: Predictor, table: FeatureTable) -> Iterator[Result]:
    """A video that fails does not stop the others."""
    of_rows = _of_frame_rows if "frame" in table.rows.columns else _of_video_rows
    return of_rows(predictor, table)
