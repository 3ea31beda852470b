"""Each picture's QPs, modes and motion vectors, for Python: `nrtrace.read_blocks`."""

import math
import os
from collections.abc import Iterator
from functools import cached_property

import numpy as np
import polars as pl

from nrtrace.arrays import Singles
from nrtrace.errors import NrtraceError, log
from nrtrace.files import PathLike
from nrtrace.inputs.find import describe
from nrtrace.inputs.opening import open_input
from nrtrace.pictures.batch import MISSING, SLICE_TYPES, Batch, length
from nrtrace.pictures.codec import BlockCodec, Box, Mode
from nrtrace.pictures.timeline import MOST_REORDERED, Place, Timeline
from nrtrace.pictures.video import Run, Video
from nrtrace.read.batches import picture_types
from nrtrace.read.plan import Plan
from nrtrace.read.videos import videos_in
from nrtrace.times import TOLERANCE, Time, TimeRange, parse_time_range

_AREA = dict.fromkeys(("x", "y", "width", "height"), pl.Int32)
_BLOCKS = {**_AREA, "mode": pl.String, "qp": pl.Int32}
_VECTORS = {**_AREA, **dict.fromkeys(("list", "mv_x", "mv_y", "ref_poc"), pl.Int32)}
_MODE_NAMES = {mode: mode.name.lower() for mode in Mode}


def _known(value: int) -> int | None:
    return None if value == MISSING else value


class Picture:
    """One frame that is shown. Its tables are made when they are first used.

    Attributes:
        frame: Its number in display order, from 0.
        time: Seconds from the first frame, or None.
        type: "I", "P" or "B".
        poc: Its picture order count, which a vector's `ref_poc` names.
        width: In pixels, before cropping.
        height: Likewise.
        qp: A float array of (rows, columns): the luma QP of each square. NaN is where the input does not say.
        qp_side: The side of those squares, in pixels.
        blocks: A table of the areas that are predicted as one.
        vectors: A table of the motion vectors.
    """

    def __init__(self, codec: BlockCodec, batch: Batch, index: int, place: Place) -> None:
        pictures = batch["pictures"]
        self._codec = codec
        self._batch = batch
        self._index = index
        self.frame = int(place.frame)
        self.time = None if math.isnan(place.time) else place.time
        kind = int(picture_types(batch)[index])
        self.type = None if kind == MISSING else SLICE_TYPES[kind]
        self.poc = _known(int(pictures.get("full_poc", pictures["poc"])[index]))
        self.width = max(int(pictures["width"][index]), 0)
        self.height = max(int(pictures["height"][index]), 0)
        self.qp_side = codec.blocks.qp_side

    def __repr__(self) -> str:
        return f"<Picture {self.frame}: {self.type}, {self.width}x{self.height}>"

    @cached_property
    def _boxes(self) -> list[Box]:
        return list(self._codec.blocks.boxes(self._batch, self._index))

    @cached_property
    def qp(self) -> Singles:
        """(rows, columns): the luma QP of each square of `qp_side` pixels; NaN where the input does not give it."""
        side = self.qp_side
        qps = np.full((math.ceil(self.height / side), math.ceil(self.width / side)), np.nan, np.float32)
        for x, y, width, height, _, qp, _ in self._boxes:
            if qp != MISSING:
                qps[y // side : math.ceil((y + height) / side), x // side : math.ceil((x + width) / side)] = qp
        return qps

    @cached_property
    def blocks(self) -> pl.DataFrame:
        """A row for each area that is predicted as one: `x`, `y`, `width` and `height` in pixels, `mode` and `qp`.

        `mode` is "intra", "inter" or "skip", which includes direct.
        """
        rows = [(*box[: len(_AREA)], _MODE_NAMES[box.mode], _known(box.qp)) for box in self._boxes]
        return pl.DataFrame(rows, _BLOCKS, orient="row")

    @cached_property
    def vectors(self) -> pl.DataFrame:
        """A row for each motion vector: its block's area, `list` (0 or 1), `mv_x`, `mv_y` and `ref_poc`.

        A vector is in quarter pixels, and points from the block to where it is predicted from: right and down.
        """
        rows = [
            (*box[: len(_AREA)], vector.list, vector.x, vector.y, _known(vector.ref_poc))
            for box in self._boxes
            for vector in box.vectors
        ]
        return pl.DataFrame(rows, _VECTORS, orient="row")


def _in_display_order(run: Run, timeline: Timeline, salvage: bool) -> Iterator[tuple[Batch, int, Place]]:
    waiting: dict[int, tuple[Batch, int]] = {}
    n_read = 0
    for batch in run.whole_batches(salvage):
        pictures = batch["pictures"]
        timeline.add(pictures)
        run.log.forget_before(int(pictures["packet"][-1]))
        waiting |= {n_read + index: (batch, index) for index in range(length(pictures))}
        n_read += length(pictures)
        yield from ((*waiting.pop(place.picture), place) for place in timeline.place(MOST_REORDERED))
    yield from ((*waiting.pop(place.picture), place) for place in timeline.place(held_back=0))


def _pictures(video: Video, time_range: TimeRange, salvage: bool) -> Iterator[Picture]:
    timeline = None
    for run in video.runs:
        timeline = Timeline(run.log, timeline)
        for batch, index, place in _in_display_order(run, timeline, salvage):
            if not isinstance(run.codec, BlockCodec):
                raise NrtraceError(f"{run.origin}: the video is {run.codec.label}, whose blocks are not read")
            if place.assumed_time >= time_range.end - TOLERANCE:
                return
            if not math.isnan(place.frame) and place.assumed_time >= time_range.start - TOLERANCE:
                yield Picture(run.codec, batch, index, place)
    if timeline is None or not timeline.end:
        raise NrtraceError(video.why_empty())


def read_blocks(
    video: PathLike,
    *,
    start: Time | None = None,
    duration: Time | None = None,
    salvage: bool = False,
    stream: int | None = None,
) -> Iterator[Picture]:
    """Each frame's QPs, modes and motion vectors. It reads only as far as they are asked for.

    Args:
        video: An H.264 or HEVC video or trace.
        start: Where to begin: seconds, or text such as "1:30".
        duration: How much to read, in the same form.
        salvage: Keep the whole pictures of a damaged input, with a note.
        stream: Which of a file's video streams, from 0. By default, the one that a player picks.

    Yields:
        A `Picture` for each frame, in display order.
    """
    plan = Plan(salvage=salvage, stream=stream, time_range=parse_time_range(start, duration))
    with open_input(describe(os.fspath(video))) as opened:
        for each in videos_in(opened, plan):
            yield from _pictures(each, plan.time_range, salvage)
            for note in each.notes:
                log.warning(f"{each.origin}: {note}")
