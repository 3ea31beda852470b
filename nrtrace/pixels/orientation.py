"""Crops decoded frames as their container asks, and turns them as their display matrix does, like a player."""

import av
import av.filter
import numpy as np

from nrtrace.inputs.crops import Crop

# FFmpeg's filters, by the signs of the matrix's a, b, c and d (ISO/IEC 14496-12): (x, y) shows at (ax + cy, bx + dy).
_FILTERS: dict[tuple[int, ...], tuple[tuple[str, str | None], ...]] = {
    (-1, 0, 0, 1): (("hflip", None),),
    (1, 0, 0, -1): (("vflip", None),),
    (-1, 0, 0, -1): (("hflip", None), ("vflip", None)),
    (0, 1, -1, 0): (("transpose", "clock"),),
    (0, -1, 1, 0): (("transpose", "cclock"),),
    (0, 1, 1, 0): (("transpose", "cclock_flip"),),
    (0, -1, -1, 0): (("transpose", "clock_flip"),),
}
_NEGLIGIBLE = 1 << 10  # a 64th, in the matrix's 16.16 fixed point: about a degree


def _signs(frame: av.VideoFrame) -> tuple[int, ...]:
    """A key of _FILTERS, or nothing if the frame has no display matrix."""
    side_data = frame.side_data.get("DISPLAYMATRIX")
    if side_data is None:
        return ()
    corner = np.frombuffer(bytes(side_data), np.int32).reshape(3, 3)[:2, :2].ravel()
    return tuple(np.where(np.abs(corner) > _NEGLIGIBLE, np.sign(corner), 0).tolist())


def _cropping(frame: av.VideoFrame, crop: Crop) -> tuple[tuple[str, str], ...]:
    width = frame.width - crop.left - crop.right
    height = frame.height - crop.top - crop.bottom
    if not any(crop) or min(width, height) <= 0:
        return ()
    return (("crop", f"{width}:{height}:{crop.left}:{crop.top}:exact=1"),)


def as_shown(frame: av.VideoFrame, crop: Crop) -> av.VideoFrame:
    """After the crop, and any quarter turns and flips. Another angle would need resampling, and is not turned by."""
    steps = _cropping(frame, crop) + _FILTERS.get(_signs(frame), ())
    if not steps:
        return frame
    graph = av.filter.Graph()
    start = graph.add_buffer(width=frame.width, height=frame.height, format=frame.format, time_base=frame.time_base)
    turns = [graph.add(name, argument) for name, argument in steps]
    copy = graph.add("copy")  # vflip only negates the stride, which numpy views cannot follow
    graph.link_nodes(start, *turns, copy, graph.add("buffersink")).configure()
    graph.vpush(frame)
    return graph.vpull()
