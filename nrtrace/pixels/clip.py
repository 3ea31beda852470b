"""Pictures from any container, Y4M or raw YUV, one at a time."""

import math
import os
import re
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby
from typing import cast

import av
import numpy as np

from nrtrace.arrays import Image
from nrtrace.bitstream.demux import codec_of_raw_stream
from nrtrace.codecs import BLOCK_CODECS
from nrtrace.errors import NrtraceError, UsageError, counted
from nrtrace.files import is_stream
from nrtrace.inputs.byte_stream import ByteStream, open_bytes
from nrtrace.inputs.clock import Stamped
from nrtrace.inputs.containers import Track, open_track
from nrtrace.inputs.names import VIDEO_SUFFIXES, format_suffix
from nrtrace.inputs.recognise import SNIFF, Kind, is_container, recognise
from nrtrace.inputs.runs import run_files
from nrtrace.inputs.stream_choice import codec_name
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE
from nrtrace.pictures.video import Packet
from nrtrace.pixels.decoder import decoded, waits_for_key_frame
from nrtrace.pixels.orientation import as_shown
from nrtrace.sizes import size_in

_PARSED_CODECS = tuple(codec.ffmpeg_name for codec in BLOCK_CODECS)  # preferred, as they are for features
_MOST_WAITING_PICTURES = 1500  # as in the parser
_MICROSECOND = Fraction(1, 10**6)
_HIDDEN = -(1 << 62)  # as a packet's timestamp, which its frame inherits
_HAS_LUMA_PLANE = re.compile(r"(yuv[aj]?4\d\dp|gray|nv\d\d)(\d+le)?")  # of FFmpeg's pixel formats
_HAS_THREE_PLANES = re.compile(r"yuv[aj]?4\d\dp(\d+le)?")


@dataclass(frozen=True)
class RawFormat:
    """What a raw YUV file cannot say for itself."""

    size: str | None = None
    pixel_format: str = "yuv420p"

    def frame_bytes(self) -> int:
        size = size_in(self.size or "")
        if not size or str(size) != self.size:
            raise UsageError(f"--size must be WIDTHxHEIGHT, such as 1920x1080, not {self.size!r}")
        width, height = size
        try:
            layout = av.VideoFormat(self.pixel_format, width, height)
        except ValueError:
            raise UsageError(f"unknown pixel format {self.pixel_format!r}; try yuv420p or yuv420p10le") from None
        if not layout.is_planar:
            return width * height * layout.padded_bits_per_pixel // 8
        return sum(part.width * part.height * math.ceil(part.bits / 8) for part in layout.components)


def depth_of(frame: av.VideoFrame) -> int:
    """Bits per sample, of which there are 8 to 16 once it is decoded to luma."""
    return min(max(frame.format.components[0].bits, 8), 16)


def planar_format(chroma: str, depth: int) -> str:
    """FFmpeg's name for planar YUV: `yuv420p10le` for `420` and 10."""
    return f"yuv{chroma}p" if depth == 8 else f"yuv{chroma}p{depth}le"


def plane_view(frame: av.VideoFrame, index: int = 0) -> Image:
    """A plane's own samples as (height, width), without the padding after each row."""
    plane = frame.planes[index]
    sample_type = "u1" if depth_of(frame) == 8 else "<u2"
    samples = np.frombuffer(cast(bytes, plane), sample_type).reshape(plane.height, -1)
    return samples[:, : plane.width]


def with_planes(frame: av.VideoFrame) -> av.VideoFrame:
    """The frame with a plane each for Y, Cb and Cr, converted only if it has not."""
    if _HAS_THREE_PLANES.fullmatch(frame.format.name):
        return frame
    depth = depth_of(frame)
    return frame.reformat(format=planar_format("444", depth if depth in (8, 10, 12) else 16))


def luma(frame: av.VideoFrame) -> Image:
    """The luma samples as they were coded, with no range conversion. RGB and packed formats are converted first."""
    return plane_view(frame if _HAS_LUMA_PLANE.fullmatch(frame.format.name) else with_planes(frame))


def _is_raw_yuv(start: bytes, path: str, raw: RawFormat) -> bool:
    """Its suffix says so, or a size was given and nothing says otherwise."""
    if is_container(start):
        return False
    suffix = format_suffix(path)
    if suffix == ".yuv":
        return True
    return bool(raw.size) and suffix not in (*VIDEO_SUFFIXES, ".y4m") and not is_stream(path)


def _raw_options(start: bytes, path: str, raw: RawFormat) -> dict[str, str] | None:
    """What FFmpeg has to be told if the input is raw YUV; None if it is not."""
    if not _is_raw_yuv(start, path, raw):
        return None
    if not raw.size:
        raise UsageError(f"{path}: raw YUV needs --size WIDTHxHEIGHT, and --pixel-format unless it is yuv420p")
    size = os.path.getsize(path)
    if size % raw.frame_bytes():
        raise NrtraceError(
            f"{path}: {size:,} bytes is not a whole number of {raw.size} {raw.pixel_format} frames; "
            "check --size and --pixel-format"
        )
    return {"video_size": raw.size, "pixel_format": raw.pixel_format}


def _annex_b_form(content: ByteStream, path: str) -> str | None:
    """FFmpeg's name for a raw stream's format. By itself it recognises none that lacks a key frame."""
    if recognise(content, path) is not Kind.ANNEX_B:
        return None
    return codec_of_raw_stream(content, BLOCK_CODECS).ffmpeg_name


def _restamped(packets: Iterator[Stamped]) -> Iterator[av.Packet]:
    for packet, time, is_hidden in packets:
        packet.duration = round((packet.duration or 0) * (packet.time_base or 0) / _MICROSECOND)
        packet.pts = None if time is None else round(time / _MICROSECOND)
        if is_hidden:
            packet.pts = _HIDDEN
        yield packet


def _from_first_key_frame(packets: Iterator[av.Packet]) -> Iterator[av.Packet]:
    """Where the HEVC parser starts: at the first key frame or, in a feed that has none, at once."""
    waiting: list[av.Packet] = []
    for packet in packets:
        if packet.is_keyframe:
            waiting.clear()
        waiting.append(packet)
        if packet.is_keyframe or len(waiting) > _MOST_WAITING_PICTURES:
            break
    yield from waiting
    yield from packets


def _edits(packets: Iterator[av.Packet]) -> Iterator[Iterator[Packet]]:
    """Parted where an edit list jumps back. Within an open GOP, the decoder would drop pictures as duplicates."""
    n_jumps = 0
    position = -1

    def edit_of(packet: av.Packet) -> int:
        nonlocal n_jumps, position
        n_jumps += packet.is_keyframe and packet.pos is not None and packet.pos < position
        position = packet.pos or position
        return n_jumps

    for _, edit in groupby(packets, edit_of):
        yield (Packet(b"", for_decoder=packet) for packet in edit)


class Clip:
    """A video's frames in display order, numbered as its features are. `rate` is known once the first has been read.

    `stream` and `codecs` choose among a file's video streams. With `as_shown` the frames are cropped and turned
    upright; without it they keep the grid of their blocks. With `start`, in seconds, it may seek to just before it.
    A frame's `time` runs on across splices.
    """

    def __init__(
        self,
        path: str,
        raw: RawFormat | None = None,
        stream: int | None = None,
        *,
        as_shown: bool = False,
        codecs: tuple[str, ...] = _PARSED_CODECS,
        start: float = 0,
    ) -> None:
        self.path = path
        self.raw = raw or RawFormat()
        self.stream = stream
        self.as_shown = as_shown
        self.codecs = codecs
        self.start = start
        self.n_skipped = 0  # frames before the first that is read
        self.rate: float | None = None
        self.count = 0  # of the frames read so far
        self._concealed = 0
        self._notes: list[str] = []
        self._end = 0.0  # of the runs so far, in seconds

    def __iter__(self) -> Iterator[av.VideoFrame]:
        self.count = 0
        self._concealed = 0
        self._notes = []
        self._end = 0.0
        with open_bytes(self.path, decompress=format_suffix(self.path) != ".yuv") as content:
            options = _raw_options(content.peek(SNIFF), self.path, self.raw)
            form = "rawvideo" if options else _annex_b_form(content, self.path)
            runs = run_files(content, self.path, self.stream, self._notes, self.start, is_raw=form is not None)
            with closing(runs):
                for run in runs:
                    self._end += run.listed.pause if run.listed and self.count else 0.0
                    with open_track(run, self.codecs, form, options) as track:
                        yield from self._of_run(track, is_raw_yuv=options is not None)
        if not self.count:
            raise NrtraceError(f"{self.path}: no frame could be decoded")

    def _of_run(self, track: Track, is_raw_yuv: bool) -> Iterator[av.VideoFrame]:
        if not self.count:
            self.n_skipped = track.seek.n_skipped if track.seek else 0
            self.rate = float(track.rate) if track.rate and not is_raw_yuv else None
        self._notes += track.notes
        for frame in self._timed(track):
            if is_raw_yuv:
                self._check_depth(frame)
            self.count += 1
            self._concealed += frame.is_corrupt
            yield as_shown(frame, track.crop) if self.as_shown else frame

    def _timed(self, track: Track) -> Iterator[av.VideoFrame]:
        """The frames that are shown, from the end of the run before."""
        shift = latest = None
        for frame in self._decode(track):
            if frame.pts == _HIDDEN:
                continue
            if frame.pts is not None:
                shift = round(self._end / _MICROSECOND) - frame.pts if shift is None else shift
                frame.pts += shift
                frame.time_base = _MICROSECOND
                latest = frame.time
            yield frame
        if latest is not None:
            self._end = latest + (track.last_frame.seconds or 1 / float(track.rate or DEFAULT_FRAME_RATE))

    def _decode(self, track: Track) -> Iterator[av.VideoFrame]:
        """A packet that fails is an error, unless it comes before every frame or after every packet."""
        decoder = track.stream.codec_context
        # With frame threads too, what is shown for a damaged picture would vary from run to run, and silently.
        decoder.thread_type = "SLICE"
        if self.as_shown:
            decoder.flags |= av.codec.context.Flags.unaligned  # or it may leave a crop at the left undone
        packets = _restamped(track.packets)
        name = codec_name(track.stream)
        if waits_for_key_frame(name):
            packets = _from_first_key_frame(packets)
        has_decoded = False
        cause = None  # of a failure that is an error if another packet follows
        for edit in _edits(packets):
            for packet, frames, failure in decoded(edit, decoder, name):
                if fatal := cause if packet else failure:
                    raise NrtraceError(f"{self.path}: frame {self.count}: it cannot be decoded ({fatal})")
                if failure:
                    self._notes.append(f"the stream {'ends' if has_decoded else 'starts'} with a damaged picture")
                    cause = failure if has_decoded else None
                else:
                    has_decoded = True
                yield from frames
            decoder.flush_buffers()

    def _check_depth(self, frame: av.VideoFrame) -> None:
        """Raw samples that overflow their depth show that the pixel format is wrong."""
        depth = depth_of(frame)
        if depth > 8 and int(luma(frame).max()) >= 2**depth:
            raise NrtraceError(f"{self.path}: frame {self.count}: the samples do not fit {self.raw.pixel_format}")

    def notes(self) -> list[str]:
        """What was odd about the frames read so far."""
        notes = list(dict.fromkeys(self._notes))
        if self._concealed:
            notes.append(f"the decoder concealed damage in {counted(self._concealed, 'frame')}")
        return [f"{self.path}: {note}" for note in notes]
