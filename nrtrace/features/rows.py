"""One video's slice or frame rows, in display order."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from importlib import import_module

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.errors import DamageError, NrtraceError, counted
from nrtrace.features import columns, losses, references
from nrtrace.features.sums import bounds_of, ratio, total
from nrtrace.lazy import pl
from nrtrace.pictures.batch import (
    B_SLICE,
    HDR_TRANSFERS,
    I_SLICE,
    MISSING,
    P_SLICE,
    SLICE_TYPES,
    SP_SLICE,
    Batch,
    Table,
    display_order,
    length,
)
from nrtrace.pictures.codec import Cells, Codec, Column, Measures, WholeVideo
from nrtrace.pictures.prefetch import prefetch
from nrtrace.pictures.video import Video


def _known(values: Ints) -> Floats:
    return np.where(values == MISSING, np.nan, values)


def _type_names(types: Ints) -> list[str | None]:
    return [None if kind == MISSING else SLICE_TYPES[kind] for kind in types.tolist()]


def _picture_types(slices: Table, bounds: Ints) -> Ints:
    """B if any slice is B, else P if any is P or SP, else I."""
    has_b = total(slices["type"] == B_SLICE, bounds) > 0
    has_p = total(np.isin(slices["type"], [P_SLICE, SP_SLICE]), bounds) > 0
    return np.select([has_b, has_p, np.diff(bounds) > 0], [B_SLICE, P_SLICE, I_SLICE], MISSING)


def _concatenate(parts: list[Measures]) -> Measures:
    """A column that some batches lack is null in those."""
    names = dict.fromkeys(name for part in parts for name in part)
    nulls = [np.full(len(next(iter(part.values()))), np.nan) for part in parts]
    return {
        name: np.concatenate([part.get(name, null) for part, null in zip(parts, nulls, strict=True)]) for name in names
    }


class _Collected:
    """The small per-picture and per-slice results of each batch; the batch itself is let go."""

    def __init__(self, codec: Codec, level: str) -> None:
        self.level = level
        self.count = 0
        self.usable = 0  # pictures that are shown, and have not lost all their blocks
        self._features_of = codec.features.start_video()
        self._settle = codec.features.settle
        self._pictures: list[Table] = []
        self._areas: list[Floats] = []
        self._rows: list[Measures] = []
        self._uses: dict[str, list[references.Uses]] = defaultdict(list)

    def add(self, batch: Batch) -> None:
        pictures, slices = batch["pictures"], batch["slices"]
        features = self._features_of(batch)
        bounds = bounds_of(slices["picture"], length(pictures))
        area = features.area()
        self._pictures.append(pictures | {"type": _picture_types(slices, bounds)})
        self._areas.append(area)
        if self.level == "slice":
            places = {
                "decode_index": slices["picture"] + self.count,
                "slice": np.arange(length(slices)) - bounds[slices["picture"]],
                "type": slices["type"],
            }
            self._rows.append(features.slices() | {name: _known(values) for name, values in places.items()})
        else:
            self._rows.append(features.frames())
            for name, uses in features.uses().items():
                self._uses[name].append(references.from_picture(uses, self.count))
        self.count += length(pictures)
        self.usable += int(np.sum((pictures["hidden"] != 1) & (area != 0)))

    def whole(self) -> WholeVideo:
        pictures = {name: np.concatenate([part[name] for part in self._pictures]) for name in self._pictures[0]}
        return WholeVideo(
            pictures=pictures,
            position=display_order(pictures),
            area=np.concatenate(self._areas),
            is_bipredicted=pictures["type"] == B_SLICE,
            rows=self._settle(_concatenate(self._rows)),
            uses={name: np.concatenate(parts) for name, parts in self._uses.items()},
        )


def _collect(video: Video, level: str, salvage: bool) -> _Collected:
    collected = None
    try:
        with prefetch(video.batches) as batches:
            for batch in batches:
                if collected is None:
                    import_module("polars")  # not needed until the end, but the reader is at work meanwhile
                    collected = _Collected(video.codec, level)
                collected.add(batch)
    except DamageError as error:
        if not collected or not collected.usable:
            raise
        whole = counted(collected.usable, "whole picture")
        if not salvage:
            raise DamageError(f"{error} (--salvage would keep the {whole} before it)") from None
        video.notes.append(f"salvaged {whole} before the damage: {error}")
    if collected and not collected.usable:
        video.notes.append(f"none of its {collected.count:,} coded pictures is both whole and to be shown")
    if not collected or not collected.usable:
        raise NrtraceError(video.why_empty())
    return collected


def _frame_numbers(position: Ints, is_hidden: Mask) -> Floats:
    """Each picture's number among those that are shown, from its position among all; null if it is hidden."""
    shown_so_far = np.cumsum(~is_hidden[np.argsort(position)])
    return np.where(is_hidden, np.nan, shown_so_far[position] - 1)


def _keys(whole: WholeVideo, picture: Ints) -> dict[str, Cells]:
    """For rows that each belong to this picture."""
    return {
        "frame": _frame_numbers(whole.position, whole.pictures["hidden"] == 1)[picture],
        "decode_index": picture.astype(np.float64),
        "poc": _known(whole.pictures["poc"])[picture],
        "frame_type": _type_names(whole.pictures["type"][picture]),
    }


def _format(whole: WholeVideo) -> Measures:
    """The frame columns that every codec takes from its pictures' headers."""
    pictures, nulls = whole.pictures, np.full(len(whole.area), np.nan)
    width, height = losses.picture_sizes(pictures)
    return {
        "width": width,
        "height": height,
        "missing_pct": np.maximum(100 - 100 * ratio(whole.area, width * height), 0),
        "frame_rate": ratio(_known(pictures["rate_num"]), _known(pictures["rate_den"])),
        "bit_depth": _known(pictures["bit_depth"]),
        "hdr": np.where(pictures["transfer"] == MISSING, nulls, np.isin(pictures["transfer"], HDR_TRANSFERS)),
    }


def _frame_cells(whole: WholeVideo, picture_format: Measures, codec: Codec) -> dict[str, Cells]:
    nulls = np.full(len(whole.area), np.nan)
    coded_area = np.fmin(picture_format["width"] * picture_format["height"], whole.area)
    return {
        **whole.rows,
        **codec.features.across_frames(whole),
        **picture_format,
        "bit_depth": np.fmax(picture_format["bit_depth"], whole.rows.get("bit_depth", nulls)),  # stated, or judged
        "bits_per_pixel": 8 * ratio(whole.rows.get("n_bytes", nulls), coded_area),
    }


def _table(video: Video, cells: Mapping[str, Cells], wanted: Iterable[Column], position: Ints) -> pl.DataFrame:
    """The wanted columns, null where there are no cells for one, sorted by position."""
    count = len(position)
    series = [pl.Series("video", [video.name] * count, pl.String), pl.Series("codec", [video.codec.name] * count)]
    whole_numbers = []
    for column in wanted:
        if column.unit == columns.TEXT:
            series.append(pl.Series(column.name, cells.get(column.name, [None] * count), pl.String))
        else:
            values = np.asarray(cells.get(column.name, np.full(count, np.nan)), np.float64)
            series.append(pl.Series(column.name, values, nan_to_null=True))
        if column.is_whole:
            whole_numbers.append(column.name)
    table = pl.DataFrame(series).with_columns(pl.col(whole_numbers).cast(pl.Int64))
    return table[np.argsort(position, kind="stable")]


def read_rows(video: Video, level: str = "frame", salvage: bool = False) -> pl.DataFrame:
    """Slice or frame rows. What is missing from the video, or was salvaged, is added to its notes.

    A picture that is decoded but not shown has its place among them, and a null `frame`.
    """
    whole = _collect(video, level, salvage).whole()
    picture_format = _format(whole)
    video.notes.extend(losses.describe(whole.pictures, picture_format["missing_pct"]))
    cells: dict[str, Cells]
    if level == "slice":
        picture = whole.rows["decode_index"].astype(np.int64)
        cells = {**whole.rows, "slice_type": _type_names(whole.rows["type"].astype(np.int64))}
        wanted = [*columns.FRAME_KEYS, *columns.SLICE_KEYS, *video.codec.features.slice_columns]
    else:
        picture = np.arange(len(whole.area))
        cells = _frame_cells(whole, picture_format, video.codec)
        wanted = [*columns.FRAME_KEYS, *video.codec.features.frame_columns]
    return _table(video, {**cells, **_keys(whole, picture)}, wanted, whole.position[picture])
