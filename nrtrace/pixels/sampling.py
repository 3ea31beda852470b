"""Decodes a stream on its way to the parser, and measures the content of every few frames.

The input is read once, so a pipe works. A sample is known by the number of its packet, which the parsers pass on too,
so it finds its row even where the decoder and the parser disagree on what can be shown.
"""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager

import av

from nrtrace.bitstream.demux import Piece, Stream
from nrtrace.errors import DamageError
from nrtrace.pictures.codec import Codec, HeaderCodec
from nrtrace.pictures.prefetch import prefetch
from nrtrace.pictures.video import Samples
from nrtrace.pixels.content import Neighbours, measure
from nrtrace.pixels.decode import depth_of, luma, waits_for_key_frame, without_lower_layers

STRIDE = 5  # frames; it shares no factor with the usual patterns of 2, 3, 4, 8 or 16 frame types
_PACKETS_AHEAD = 8

_Decoded = tuple[Piece | None, list[av.VideoFrame]]  # the last frames come with no piece


def _last_frames(decoder: av.VideoCodecContext) -> list[av.VideoFrame]:
    try:
        return decoder.decode(None)
    except av.FFmpegError:
        return []


def _decode(piece: Piece, decoder: av.VideoCodecContext) -> tuple[Piece, list[av.VideoFrame]]:
    if piece.packet is None or piece.skimmed:
        return piece, []
    piece.packet.pts = piece.number  # its frame will carry this
    try:
        return piece, decoder.decode(piece.packet)
    except av.FFmpegError as error:
        return piece._replace(fault=f"it cannot be decoded ({error.strerror})"), []


def _prepared(decoder: av.VideoCodecContext, codec: Codec) -> av.VideoCodecContext:
    decoder.thread_count = 1  # so that a fault shows at its own packet; the decoder has this one thread to itself
    if waits_for_key_frame(codec.ffmpeg_name):
        decoder.flags |= av.codec.context.Flags.output_corrupt  # a picture that lacks a reference has a row
    return decoder


def _afresh(decoder: av.VideoCodecContext, codec: Codec) -> av.VideoCodecContext:
    fresh = av.CodecContext.create(decoder.codec)
    assert isinstance(fresh, av.VideoCodecContext)
    fresh.extradata = decoder.extradata
    return _prepared(fresh, codec)


def _decoded(pieces: Iterator[Piece], decoder: av.VideoCodecContext, codec: Codec) -> Iterator[_Decoded]:
    """dav1d holds on to a packet that it has refused, and fails sound ones for it. So a key frame gets a new decoder.

    The block codecs keep theirs, which holds their parameter sets.
    """
    has_failed = False
    try:
        for piece in pieces:
            if has_failed and piece.packet is not None and piece.packet.is_keyframe:
                decoder = _afresh(decoder, codec)
                has_failed = False
            judged, frames = _decode(piece, decoder)
            has_failed |= judged.fault is not None and isinstance(codec, HeaderCodec)
            yield judged, without_lower_layers(frames, codec.ffmpeg_name)
    except DamageError:
        yield None, _last_frames(decoder)
        raise
    yield None, _last_frames(decoder)


class _Sampler:
    """Measures the second frame, and every STRIDE-th after it. Each needs the frames on either side."""

    def __init__(self, first_frame: int) -> None:
        self.samples: Samples = {}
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
            self.samples[now.pts] = measure(pictures, depth_of(now), turn=self._count // STRIDE)

    def passing(self, decoded: Iterator[_Decoded]) -> Iterator[Piece]:
        for piece, frames in decoded:
            for frame in frames:
                self.add(frame)
            if piece is None:
                self.finish()
            else:
                yield piece


def _form(frame: av.VideoFrame) -> tuple[int, int, str]:
    return frame.width, frame.height, frame.format.name


@contextmanager
def measuring(stream: Stream) -> Iterator[None]:
    """The samples in the stream's log fill as its pieces are drawn. One that the decoder refuses gets a `fault`."""
    assert stream.decoder is not None
    decoder = _prepared(stream.decoder, stream.codec)
    sampler = _Sampler(stream.log.landing.frame if stream.log.landing else 0)
    stream.log.samples = sampler.samples
    with prefetch(_decoded(stream.pieces, decoder, stream.codec), _PACKETS_AHEAD) as decoded:
        stream.pieces = sampler.passing(decoded)
        yield
