"""The artifact measures of each frame of a video."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import av
import numpy as np

from nrtrace.arrays import Image
from nrtrace.pixels import spatial, temporal
from nrtrace.pixels.decode import depth_of, luma
from nrtrace.pixels.fidelity import edge_psnr, to_8_bits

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


@dataclass
class _Picture:
    luma: Image  # 8 bits
    rgb: Image | None  # only for the temporal measures
    vectors: temporal.Vectors | None = None  # to the picture before, once they have been searched for


def _picture(frame: av.VideoFrame, with_colour: bool) -> _Picture:
    # Combing would pass for detail and hide the block edges, so an interlaced frame is judged by its top field.
    rows = slice(None, None, 2 if frame.interlaced_frame else 1)
    rgb = np.ascontiguousarray(frame.to_ndarray(format="rgb24")[rows]) if with_colour else None
    return _Picture(to_8_bits(luma(frame)[rows], depth_of(frame)), rgb)


def _blocks_over(span: slice) -> slice:
    """The motion blocks that cover a span of pixels."""
    return slice(span.start // temporal.BLOCK, math.ceil(span.stop / temporal.BLOCK))


def _temporal(now: _Picture, before: _Picture, area: spatial.Area) -> dict[str, float]:
    """Also leaves the vectors in `now`, for the next picture's motion continuity."""
    assert now.rgb is not None and before.rgb is not None
    now.vectors = temporal.match_blocks(now.luma, before.luma)
    predicted_luma = temporal.compensate(before.luma, now.vectors)[area]
    predicted_rgb = temporal.compensate(before.rgb, now.vectors)[area]
    values = {
        "noise": temporal.noise(now.rgb[area], predicted_rgb),
        "predictability": temporal.predictability(now.luma[area], predicted_luma),
        "edge_continuity": edge_psnr(now.luma[area], predicted_luma, 8),
        "colour_continuity": temporal.colour_continuity(now.rgb[area], predicted_rgb),
    }
    if before.vectors is not None:
        blocks = tuple(map(_blocks_over, area))
        values["motion_continuity"] = temporal.motion_continuity(now.vectors[blocks], before.vectors[blocks])
    return values


def _measure(now: _Picture, before: _Picture | None, measures: tuple[str, ...], block: int) -> dict[str, float]:
    area = spatial.active_area(now.luma, block)
    picture = now.luma[area]
    if picture.min() == picture.max():
        return {}
    values = {name: measure(picture, block) for name, measure in _SPATIAL.items() if name in measures}
    if before is not None and before.luma.shape == now.luma.shape:
        values |= _temporal(now, before, area)
    return values


def measure_frames(
    frames: Iterable[av.VideoFrame], measures: tuple[str, ...] = MEASURES, block: int = 8
) -> Iterator[list[float]]:
    """Per frame, the measures in the order asked for. A flat frame has none."""
    needs_motion = any(name in TEMPORAL for name in measures)
    before = None
    for frame in frames:
        now = _picture(frame, with_colour=needs_motion)
        values = _measure(now, before, measures, block)
        yield [values.get(name, math.nan) for name in measures]
        if needs_motion:
            before = now
