"""Opens one run of a video through FFmpeg. Parsers and decoders both start here."""

import functools
import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice

import av
from av.container import InputContainer

from nrtrace.errors import DamageError, NrtraceError
from nrtrace.files import os_error
from nrtrace.inputs.clock import Clock, LastFrame, Stamped, shown_times, trimmed
from nrtrace.inputs.crops import Crop, crop_of, ebml_number
from nrtrace.inputs.frame_rate import PACKETS_TO_MEASURE, frame_rate
from nrtrace.inputs.runs import RunFile
from nrtrace.inputs.seeking import Seek, seek
from nrtrace.inputs.segments import JoinedSegments
from nrtrace.inputs.stream_choice import choose_stream
from nrtrace.times import TOLERANCE

# These formats hold addresses rather than pictures. With them barred, and every protocol but `file`, no input can make
# FFmpeg reach the network.
_INDIRECT_FORMATS = {"hls", "dash", "imf", "webm_dash_manifest", "sdp", "rtp", "rtsp", "sap", "lavfi"}
_MATROSKA_SEGMENT = b"\x18\x53\x80\x67"
_IVF_FRAME_HEADER = 12  # bytes
_LISTED_ROUNDING = 0.1  # seconds
_ENCRYPTED = "the video is encrypted, so it cannot be read"


@dataclass
class Track:
    """The video stream of one run. `packets` raises DamageError where the container breaks off."""

    stream: av.VideoStream
    packets: Iterator[Stamped]
    rate: Fraction | None
    crop: Crop
    last_frame: LastFrame
    notes: list[str]
    seek: Seek | None  # if its packets do not start at the beginning


@functools.cache
def _restrictions() -> dict[str, str]:
    formats = ",".join(sorted(av.formats_available - _INDIRECT_FORMATS))
    return {"protocol_whitelist": "file", "format_whitelist": formats}


def _open_container(run: RunFile, form: str | None, options: Mapping[str, str]) -> InputContainer:
    settings = {**_restrictions(), **options}
    form = "mpegts" if run.transport else form  # a run may be too short to be recognised
    try:
        return av.open(run.open(), "r", form, container_options=settings, metadata_errors="ignore")
    except OSError as error:
        raise os_error(run.origin, error) from None
    except av.FFmpegError as error:
        cause = f"not a video that FFmpeg can open, or a truncated one ({error.strerror})"
        raise NrtraceError(f"{run.origin}: {cause}") from None


def _matroska_size(start: bytes) -> int:
    """The file's size according to its segment header, or 0 if that was written before the size was known."""
    at = start.find(_MATROSKA_SEGMENT) + len(_MATROSKA_SEGMENT)
    if not len(_MATROSKA_SEGMENT) < at < len(start) or start[at] == 0:
        return 0
    size, width = ebml_number(start, at)
    unknown = (1 << 7 * width) - 1
    return 0 if size == unknown else at + width + size


def _promised_size(stream: av.VideoStream, start: bytes) -> int:
    """How long the file must be, by its own header or index. FFmpeg just stops at a cut."""
    form = stream.container.format.name
    if "matroska" in form:
        return _matroska_size(start)
    if "mp4" in form or form == "avi":
        return max((entry.pos + entry.size for entry in stream.index_entries), default=0)
    return 0


def _demuxed(container: InputContainer, stream: av.VideoStream) -> Iterator[av.Packet]:
    with suppress(IndexError):  # after the last packet, PyAV trips over streams that began after the file was opened
        yield from container.demux(stream)


def _is_of_next_run(packet: av.Packet, run: RunFile) -> bool:
    """Among several programmes, FFmpeg may have read beyond the end before one was chosen."""
    move = run.transport and run.transport.move
    return bool(move and packet.pos is not None and packet.pos > move.offset)


def _packets(container: InputContainer, stream: av.VideoStream, run: RunFile) -> Iterator[av.Packet]:
    origin = run.origin
    size = container.size or 0
    is_piped = size <= 0
    is_ivf = container.format.name == "ivf"
    last_offset = None
    last_size = 0
    try:
        for packet in _demuxed(container, stream):
            if packet.has_sidedata("encryption_info"):
                raise NrtraceError(f"{origin}: {_ENCRYPTED}")
            if is_ivf and packet.is_corrupt:
                break  # it is cut short
            if _is_of_next_run(packet, run):
                break
            if packet.size:
                last_size = packet.size
                last_offset = packet.pos or last_offset or 0
                yield packet
    except av.FFmpegError as error:
        if last_offset is None and is_piped and "mp4" in container.format.name:
            cause = "an MP4 with its index at the end cannot be read from a pipe; give the file"
            raise NrtraceError(f"{origin}: {cause}") from None
        cause = f"the container is damaged after byte {run.offset + (last_offset or 0)} ({error.strerror})"
        raise DamageError(f"{origin}: {cause}") from None
    if is_piped and not run.transport:
        size = run.content.drain()
    if is_ivf and last_offset and (end := last_offset + _IVF_FRAME_HEADER + last_size) < size:
        raise DamageError(f"{origin}: the file is truncated, inside the frame at byte {end}")
    promised = _promised_size(stream, run.start)
    if size < promised:
        raise DamageError(f"{origin}: the file is truncated: it has {size:,} bytes of at least {promised:,}")


def _look_ahead(packets: Iterator[av.Packet]) -> tuple[list[av.Packet], Iterator[av.Packet]]:
    """The first few packets, and then all of them. Damage among the first waits for its turn."""
    first: list[av.Packet] = []
    damage = None
    try:
        for packet in islice(packets, PACKETS_TO_MEASURE):
            first.append(packet)
    except DamageError as error:
        damage = error

    def again(held: list[av.Packet]) -> Iterator[av.Packet]:
        while held:
            yield held.pop(0)
        if damage:
            raise damage
        yield from packets

    return first, again(list(first))


class _Demuxer:
    """An open container, with its stream chosen and its first packets looked at."""

    def __init__(self, container: InputContainer, run: RunFile, codecs: tuple[str, ...]) -> None:
        self._run = run
        self._form = container.format.name
        self._notes: list[str] = []
        self._stream = stream = choose_stream(container, run, codecs, self._notes)
        if "enc_key_id" in stream.metadata:
            raise NrtraceError(f"{run.origin}: {_ENCRYPTED}")
        if run.transport:
            run.transport.follow(stream.id)
        self._read = functools.partial(_packets, container, stream, run)
        first, self._from_beginning = _look_ahead(self._read())
        self._rate = frame_rate(stream, first)
        self._segments = JoinedSegments(run.listed.segments) if run.listed else None
        self._trim = run.listed.trim if run.listed else None
        opening = map(Clock(stream, self._rate).stamped, first)
        self._first_time = min(
            (each.time for each in opening if each.time is not None and not each.is_hidden), default=0
        )
        self._start, self._end = shown_times(self._trim, self._first_time) if self._trim else (-math.inf, math.inf)

    def from_beginning(self) -> Track:
        return self._track(self._from_beginning, None)

    def sought(self, time: float) -> Track | None:
        """From a key frame a little before that time. None leaves the container anywhere."""
        if self._start > self._first_time + TOLERANCE:
            return None  # times count from a later frame
        try:
            found = seek(self._stream, self._from_beginning, self._read, time, self._rate)
        except (av.FFmpegError, DamageError):
            return None
        return self._track(found.packets, found) if found and self._is_as_listed(found) else None

    def _is_as_listed(self, found: Seek) -> bool:
        """Not if the clock has jumped on the way there."""
        if self._segments is None or found.position is None:
            return True
        start, end = self._segments.listed_times(found.position)
        return not (found.seconds < start - _LISTED_ROUNDING or found.seconds >= end)

    def _listed_start(self, position: int) -> float:
        return self._segments.listed_times(self._run.offset + position)[0] if self._segments else math.nan

    def _last_frame(self) -> LastFrame:
        end = self._end if self._trim and not self._trim.slack else math.inf
        is_whole_matroska = "matroska" in self._form and not self._run.listed and _matroska_size(self._run.start) > 0
        return LastFrame(self._stream, self._rate, end, is_whole_matroska)

    def _track(self, packets: Iterator[av.Packet], found: Seek | None) -> Track:
        stream = self._stream
        clock = Clock(stream, self._rate, self._listed_start if self._segments else None)
        stamped: Iterator[Stamped] = map(clock.stamped, packets)
        if self._trim:
            stamped = trimmed(stamped, self._start, self._end, self._trim.slack)
        last_frame = self._last_frame()
        crop = crop_of(stream) if "mp4" in self._form or "matroska" in self._form else Crop()
        return Track(stream, last_frame.watching(stamped), self._rate, crop, last_frame, self._notes, found)


@contextmanager
def open_track(
    run: RunFile, codecs: tuple[str, ...] = (), form: str | None = None, options: Mapping[str, str] | None = None
) -> Iterator[Track]:
    """Its stream is of one of `codecs` if it can be. `form` and `options` are for a file that FFmpeg cannot tell."""
    if run.seek_to:
        with _open_container(run, form, options or {}) as container:
            if sought := _Demuxer(container, run, codecs).sought(run.seek_to):
                yield sought
                return
    with _open_container(run, form, options or {}) as container:
        yield _Demuxer(container, run, codecs).from_beginning()
