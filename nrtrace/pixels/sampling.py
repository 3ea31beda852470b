"""Decodes a run on its way to the parser, and measures the content of every few frames.

The input is read once, so a pipe works. A frame is known by the number of its packet, which the parsers pass on too,
so it finds its row even where the decoder and the parser disagree on what can be shown.
"""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager

import av

from nrtrace.pictures.video import Packet, Run
from nrtrace.pixels.clip import depth_of, luma
from nrtrace.pixels.content import Neighbours, measure
from nrtrace.pixels.decoder import Decoded, decoded
from nrtrace.threads import prefetch

STRIDE = 5  # frames; it shares no factor with the usual patterns of 2, 3, 4, 8 or 16 frame types
_PACKETS_AHEAD = 8


class _Sampler:
    """Measures the second frame, and every STRIDE-th after it. Each needs the frames on either side."""

    def __init__(self, first_frame: int) -> None:
        self.content: dict[int, dict[str, float]] = {}
        self._recent: deque[av.VideoFrame] = deque(maxlen=3)
        self._count = first_frame  # so that a seek does not change which frames are measured

    def add(self, frame: av.VideoFrame) -> None:
        self._recent.append(frame)
        self._count += 1
        if self._count % STRIDE == 3 and len(self._recent) == 3:
            self._measure(*self._recent)

    def finish(self) -> None:
        """A video of one or two frames is measured too."""
        if 0 < len(self._recent) < 3:
            self._measure(self._recent[-1], self._recent[0], self._recent[-1])

    def _measure(self, before: av.VideoFrame, now: av.VideoFrame, after: av.VideoFrame) -> None:
        alike = [frame for frame in (before, after) if _form(frame) == _form(now)] or [now]
        pictures = Neighbours(luma(alike[0]), luma(now), luma(alike[-1]))
        if now.pts is not None:
            self.content[now.pts] = measure(pictures, depth_of(now), turn=self._count // STRIDE)

    def passing(self, results: Iterator[Decoded]) -> Iterator[Packet]:
        for packet, frames, failure in results:
            for frame in frames:
                self.add(frame)
            if packet is None:
                self.finish()
            else:
                yield packet._replace(fault=f"it cannot be decoded ({failure})") if failure else packet


def _form(frame: av.VideoFrame) -> tuple[int, int, str]:
    return frame.width, frame.height, frame.format.name


def _numbered(packets: Iterator[Packet]) -> Iterator[Packet]:
    for packet in packets:
        if packet.for_decoder is not None:
            packet.for_decoder.pts = packet.number  # its frame will carry this
        yield packet


@contextmanager
def measuring(run: Run) -> Iterator[Iterator[Packet]]:
    """Its packets. The content in its log fills as they are drawn, and one that the decoder refuses gets a `fault`."""
    assert run.decoder is not None
    run.decoder.thread_count = 1  # so that a fault shows at its own packet; the decoder has this one thread to itself
    sampler = _Sampler(run.log.n_skipped)
    run.log.content = sampler.content
    with prefetch(decoded(_numbered(run.packets), run.decoder, run.codec.ffmpeg_name), _PACKETS_AHEAD) as results:
        yield sampler.passing(results)
