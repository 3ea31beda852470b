"""Turns decoded frames the way that their display matrix asks, as a player does."""

import av
import av.filter
import numpy as np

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


def upright(frame: av.VideoFrame) -> av.VideoFrame:
    """The frame after any quarter turns and flips. A turn by another angle would need resampling, and is not made."""
    steps = _FILTERS.get(_signs(frame))
    if not steps:
        return frame
    graph = av.filter.Graph()
    start = graph.add_buffer(width=frame.width, height=frame.height, format=frame.format, time_base=frame.time_base)
    turns = [graph.add(name, argument) for name, argument in steps]
    copy = graph.add("copy")  # vflip only negates the stride, which numpy views cannot follow
    graph.link_nodes(start, *turns, copy, graph.add("buffersink")).configure()
    graph.vpush(frame)
    return graph.vpull()
