"""The artifact measures of each frame of a video."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import av
import numpy as np

from nrtrace.arrays import Image
from nrtrace.pixels import spatial, temporal
from nrtrace.pixels.decode import depth_of, luma
from nrtrace.pixels.fidelity import edge_psnr, to_8_bits

SPATIAL = ("gbim", "blur", "blocking", "detail")
TEMPORAL = ("noise", "predictability", "edge_continuity", "motion_continuity", "colour_continuity")
MEASURES = SPATIAL + TEMPORAL


@dataclass
class _Picture:
    luma: Image
    rgb: Image | None
    vectors: temporal.Vectors | None = None


def _picture(frame: av.VideoFrame, with_colour: bool) -> _Picture:
    # Combing would pass for detail and hide the block edges, so an interlaced frame is judged by its top field.
    rows = slice(None, None, 2 if frame.interlaced_frame else 1)
    rgb = np.ascontiguousarray(frame.to_ndarray(format="rgb24")[rows]) if with_colour else None
    return _Picture(to_8_bits(luma(frame)[rows], depth_of(frame)), rgb)


def _temporal(now: _Picture, before: _Picture, area: tuple[slice, slice]) -> dict[str, float]:
    assert now.rgb is not None and before.rgb is not None
    now.vectors = temporal.match_blocks(now.luma, before.luma)
    picture, predicted = now.luma[area], temporal.compensate(before.luma, now.vectors)[area]
    colours = now.rgb[area], temporal.compensate(before.rgb, now.vectors)[area]
    values = {
        "noise": temporal.noise(*colours),
        "predictability": temporal.predictability(picture, predicted),
        "edge_continuity": edge_psnr(picture, predicted, 8),
        "colour_continuity": temporal.colour_continuity(*colours),
    }
    if before.vectors is not None:
        blocks = tuple(slice(span.start // temporal.BLOCK, -(-span.stop // temporal.BLOCK)) for span in area)
        values["motion_continuity"] = temporal.motion_continuity(now.vectors[blocks], before.vectors[blocks])
    return values


def measure_frames(
    frames: Iterable[av.VideoFrame], measures: tuple[str, ...] = MEASURES, block: int = 8
) -> Iterator[list[float]]:
    """Per frame, the measures in the order asked for. A flat frame has none."""
    moving = bool(set(measures) & set(TEMPORAL))
    before = None
    for frame in frames:
        now = _picture(frame, moving)
        area = spatial.active_area(now.luma, block)
        picture, values = now.luma[area], {}
        if picture.min() < picture.max():
            for name in set(measures) & set(SPATIAL):
                values[name] = getattr(spatial, name)(picture, *([block] if name in ("gbim", "blocking") else []))
            if moving and before is not None and before.luma.shape == now.luma.shape:
                values |= _temporal(now, before, area)
        yield [values.get(name, math.nan) for name in measures]
        before = now
