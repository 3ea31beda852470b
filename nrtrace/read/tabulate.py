"""Makes slice or frame rows of the pictures whose place in display order is settled."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.features import columns, references
from nrtrace.features.sums import ratio
from nrtrace.lazy import pl
from nrtrace.pictures.batch import HDR_TRANSFERS, MISSING, SLICE_TYPES, Table
from nrtrace.pictures.codec import Codec, Column, Measures, RecentPictures
from nrtrace.pictures.timeline import Place, Timeline
from nrtrace.pictures.video import Run
from nrtrace.read.batches import MeasuredBatch, Recent
from nrtrace.read.losses import Losses, picture_sizes
from nrtrace.read.plan import Plan
from nrtrace.times import TOLERANCE

_MOST_PADDING = 16  # pixels
_Values = Floats | list[str | None]  # of one column


def _known(values: Ints) -> Floats:
    return np.where(values == MISSING, np.nan, values)


def _type_names(types: Ints) -> list[str | None]:
    return [None if kind == MISSING else SLICE_TYPES[kind] for kind in types.tolist()]


def _shown_size(pictures: Table, run: Run) -> Floats:
    """(pictures, 2). Some cameras leave the cropping of the last macroblocks to the container's size."""
    size = np.column_stack([_known(pictures["shown_width"]), _known(pictures["shown_height"])])
    if run.size:
        padding = size - run.size
        size[((padding >= 0) & (padding < _MOST_PADDING)).all(axis=1)] = run.size
    cropped = size - run.crop
    return np.where((cropped > 0).all(axis=1, keepdims=True), cropped, size)


def _format(held: RecentPictures, shown_size: Floats) -> Measures:
    """The frame columns that every codec takes from its pictures' headers."""
    pictures, nulls = held.pictures, np.full(len(held.area), np.nan)
    width, height = picture_sizes(pictures)
    shown_width, shown_height = shown_size.T
    return {
        "width": width,
        "height": height,
        "crop_x": width - shown_width,
        "crop_y": height - shown_height,
        "missing_pct": np.maximum(100 - 100 * ratio(held.area, width * height), 0),
        "frame_rate": ratio(_known(pictures["rate_num"]), _known(pictures["rate_den"])),
        "bit_depth": _known(pictures["bit_depth"]),
        "hdr": np.where(pictures["transfer"] == MISSING, nulls, np.isin(pictures["transfer"], HDR_TRANSFERS)),
    }


def _frame_columns(
    held: RecentPictures, picture_format: Measures, codec: Codec, lists_references: bool
) -> dict[str, _Values]:
    across, links = codec.features.across_frames(held)
    nulls = np.full(len(held.area), np.nan)
    coded_area = np.fmin(picture_format["width"] * picture_format["height"], held.area)
    return {
        **held.rows,
        **across,
        **{name: references.encode(each, held.area) for name, each in links.items() if lists_references},
        **picture_format,
        "bit_depth": np.fmax(picture_format["bit_depth"], held.rows.get("bit_depth", nulls)),  # stated, or judged
        "bits_per_pixel": 8 * ratio(held.rows.get("n_bytes", nulls), coded_area),
    }


def _content_columns(content: Mapping[int, Mapping[str, float]], packets: Ints) -> Measures:
    """Null for the frames that were not measured."""
    values = np.full((len(packets), len(columns.CONTENT_NAMES)), np.nan)
    for row, packet in zip(values, packets.tolist(), strict=True):
        if measured := content.get(packet):
            row[:] = [measured[name] for name in columns.CONTENT_NAMES]
    return dict(zip(columns.CONTENT_NAMES, values.T, strict=True))


def _taken(by_name: Mapping[str, _Values], rows: Ints) -> dict[str, _Values]:
    numbers = rows.tolist()
    return {
        name: [values[row] for row in numbers] if isinstance(values, list) else values[rows]
        for name, values in by_name.items()
    }


def _table(name: str, codec: Codec, by_name: Mapping[str, _Values], wanted: Iterable[Column]) -> pl.DataFrame:
    """The wanted columns, null where there are no values for one."""
    count = len(by_name["frame"])
    series = [pl.Series("video", [name] * count, pl.String)]
    series.append(pl.Series("codec", [codec.name] * count, pl.String))
    whole_numbers = []
    for column in wanted:
        if column.unit == columns.TEXT:
            series.append(pl.Series(column.name, by_name.get(column.name, [None] * count), pl.String))
        else:
            values = np.asarray(by_name.get(column.name, np.full(count, np.nan)), np.float64)
            series.append(pl.Series(column.name, values, nan_to_null=True))
        if column.is_whole:
            whole_numbers.append(column.name)
    return pl.DataFrame(series).with_columns(pl.col(whole_numbers).cast(pl.Int64))


class Tabulator:
    """Takes one run's measures, and gives their rows when it is asked to."""

    def __init__(self, name: str, run: Run, timeline: Timeline, plan: Plan) -> None:
        self.name = name
        self.run = run
        self.plan = plan
        self.recent = Recent(run.codec)
        self.losses = Losses()
        self._timeline = timeline
        self._placed: list[Place] = []  # those that have no row yet
        self._positions: dict[int, int] = {}  # of the held pictures that have one
        self.n_wanted = 0  # frames in the time range that have a row
        self.time = 0.0  # of the latest picture to be placed
        self.format = ""  # its codec and its size in words, once it has rows

    @property
    def n_ready(self) -> int:
        return len(self._placed)

    def add(self, measured: MeasuredBatch) -> None:
        self.recent.add(measured)
        self._timeline.add(measured.pictures)

    def place(self, held_back: int) -> None:
        """Settle the places of all but the last few pictures."""
        if places := self._timeline.place(held_back):
            self._placed += places
            self.time = places[-1].assumed_time

    def take_rows(self) -> pl.DataFrame:
        """Of the pictures that are placed, in display order. A hidden one has a null `frame`."""
        places, self._placed = self._placed, []
        waiting = self._timeline.waiting_in_order()
        self._positions |= {place.picture: place.position for place in places}
        positions = self._positions | {picture: place for place, picture in enumerate(waiting, places[-1].position + 1)}
        first = self.recent.first
        held_positions = np.array([positions[picture] for picture in range(first, self.recent.count)])
        held = self.recent.held(held_positions)
        rows = self._rows(held, places)

        n_done = min(waiting, default=self.recent.count)
        if n_done > first:
            self.run.log.forget_before(int(held.pictures["packet"][n_done - 1 - first]))
        self.recent.let_go(n_done)
        for picture in range(first, self.recent.first):
            del self._positions[picture]
        return rows

    def _rows(self, held: RecentPictures, places: list[Place]) -> pl.DataFrame:
        picture, _, frame, time, assumed_time, overtime = np.array(places).T
        chosen = picture.astype(np.int64) - self.recent.first
        decode_index = picture + self._timeline.first_decode_index
        shown_size = _shown_size(held.pictures, self.run)
        picture_format = _format(held, shown_size)
        width, height = shown_size[chosen[0]]
        self.format = self.format or f"{self.run.codec.label} {width:.0f}x{height:.0f}"
        start, end = self.plan.time_range
        is_wanted = (assumed_time >= start - TOLERANCE) & (assumed_time < end - TOLERANCE)
        self.n_wanted += int(np.sum(is_wanted & ~np.isnan(frame)))
        pictures = {name: values[chosen] for name, values in held.pictures.items()}
        missing_pct = picture_format["missing_pct"][chosen]
        in_bad_packet = self._has_damaged_packet(held.pictures["packet"])[chosen]
        is_damaged = self.losses.add(pictures, decode_index.astype(np.int64), missing_pct, in_bad_packet, is_wanted)
        keys: dict[str, _Values] = {
            "frame": frame,
            "decode_index": decode_index,
            "poc": _known(pictures["poc"]),
            "frame_type": _type_names(pictures["type"]),
            "time": time,
            "damaged": is_damaged.astype(np.float64),
            "run_index": np.full(len(places), float(self._timeline.run_index)),
            "overtime": overtime,
        }
        if self.plan.level == "slice":
            return self._slice_rows(held, chosen, keys)
        by_name = _taken(_frame_columns(held, picture_format, self.run.codec, self.plan.lists_references), chosen)
        wanted = [*columns.FRAME_KEYS, *self.run.codec.features.frame_columns, *columns.TIMING]
        if self.run.log.content is not None:
            by_name |= _content_columns(self.run.log.content, pictures["packet"])
            wanted += columns.CONTENT
        return _table(self.name, self.run.codec, by_name | keys, wanted)

    def _has_damaged_packet(self, packets: Ints) -> Mask:
        """For each held picture: its own packet, or one since the picture before it."""
        damaged = np.searchsorted(packets, list(self.run.log.damaged.copy()))
        return np.isin(np.arange(len(packets)), damaged)

    def _slice_rows(self, held: RecentPictures, chosen: Ints, keys: dict[str, _Values]) -> pl.DataFrame:
        rank = np.full(len(held.area), -1)
        rank[chosen] = np.arange(len(chosen))
        owner = rank[held.rows["picture"].astype(np.int64)]
        rows = np.argsort(owner, kind="stable")[np.sum(owner < 0) :]
        by_name = _taken(held.rows, rows) | _taken(keys, owner[rows])
        by_name["slice_type"] = _type_names(held.rows["type"][rows].astype(np.int64))
        wanted = [*columns.FRAME_KEYS, *columns.SLICE_KEYS, *self.run.codec.features.slice_columns, *columns.TIMING]
        return _table(self.name, self.run.codec, by_name, wanted)
