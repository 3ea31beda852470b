"""The artifact measures of each frame of a video."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, pairwise
from typing import NamedTuple

import av
import numpy as np

from nrtrace.arrays import Image
from nrtrace.pixels import spatial, temporal
from nrtrace.pixels.clip import depth_of
from nrtrace.pixels.colour import limited_luma
from nrtrace.pixels.fidelity import edge_psnr, to_8_bits
from nrtrace.threads import in_threads

# Each takes a picture and the size of its coding blocks.
_SPATIAL: dict[str, Callable[[Image, int], float]] = {
    "gbim": spatial.gbim,
    "blur": lambda picture, _: spatial.blur(picture),
    "blocking": spatial.blocking,
    "detail": lambda picture, _: spatial.detail(picture),
}
SPATIAL = tuple(_SPATIAL)
TEMPORAL = ("noise", "predictability", "edge_continuity", "motion_continuity", "colour_continuity")
MEASURES = SPATIAL + TEMPORAL


class _Picture(NamedTuple):
    luma: Image  # 8 bits, in limited range
    rgb: Image | None  # only for the temporal measures


class _Measured(NamedTuple):
    values: dict[str, float]  # all but motion continuity, which needs the vectors of the picture before
    area: spatial.Area
    vectors: temporal.Vectors | None = None  # to the picture before


def _picture(frame: av.VideoFrame, with_colour: bool) -> _Picture:
    # Combing would pass for detail and hide the block edges, so an interlaced frame is judged by its top field.
    rows = slice(None, None, 2 if frame.interlaced_frame else 1)
    rgb = np.ascontiguousarray(frame.to_ndarray(format="rgb24")[rows]) if with_colour else None
    return _Picture(to_8_bits(limited_luma(frame)[rows], depth_of(frame)), rgb)


def _blocks_over(span: slice) -> slice:
    """The motion blocks that cover a span of pixels."""
    return slice(span.start // temporal.BLOCK, math.ceil(span.stop / temporal.BLOCK))


def _temporal(now: _Picture, before: _Picture, vectors: temporal.Vectors, area: spatial.Area) -> dict[str, float]:
    assert now.rgb is not None and before.rgb is not None
    predicted_luma = temporal.compensate(before.luma, vectors)[area]
    predicted_rgb = temporal.compensate(before.rgb, vectors)[area]
    return {
        "noise": temporal.noise(now.rgb[area], predicted_rgb),
        "predictability": temporal.predictability(now.luma[area], predicted_luma),
        "edge_continuity": edge_psnr(now.luma[area], predicted_luma, 8),
        "colour_continuity": temporal.colour_continuity(now.rgb[area], predicted_rgb),
    }


def _measure(now: _Picture, before: _Picture | None, measures: tuple[str, ...], block: int) -> _Measured:
    area = spatial.active_area(now.luma, block)
    picture = now.luma[area]
    if picture.min() == picture.max():
        return _Measured({}, area)
    values = {name: measure(picture, block) for name, measure in _SPATIAL.items() if name in measures}
    if before is None or before.rgb is None or before.luma.shape != now.luma.shape:
        return _Measured(values, area)
    vectors = temporal.match_blocks(now.luma, before.luma)
    return _Measured(values | _temporal(now, before, vectors, area), area, vectors)


def measure_frames(
    frames: Iterable[av.VideoFrame], measures: tuple[str, ...] = MEASURES, block: int = 8, threads: int = 1
) -> Iterator[list[float]]:
    """Per frame, the measures in the order asked for. A flat frame has none."""

    def measure(neighbours: tuple[_Picture | None, _Picture | None]) -> _Measured:
        before, now = neighbours
        assert now is not None
        return _measure(now, before, measures, block)

    needs_motion = any(name in TEMPORAL for name in measures)
    pictures = (_picture(frame, with_colour=needs_motion) for frame in frames)
    earlier_vectors = None
    for values, area, vectors in in_threads(measure, pairwise(chain([None], pictures)), threads):
        if vectors is not None and earlier_vectors is not None:
            blocks = tuple(map(_blocks_over, area))
            values["motion_continuity"] = temporal.motion_continuity(vectors[blocks], earlier_vectors[blocks])
        earlier_vectors = vectors
        yield [values.get(name, math.nan) for name in measures]
