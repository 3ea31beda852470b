"""Opens a video through FFmpeg, and picks the stream that a player would. Parsers and decoders both start here."""

import functools
import io
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice
from typing import BinaryIO, cast

import av
from av.container import InputContainer
from av.stream import Disposition

from nrtrace.errors import DamageError, NrtraceError, no_such_stream
from nrtrace.files import PathLike, is_standard_input, is_stream, os_error
from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.inputs.frame_rate import PACKETS_TO_MEASURE, frame_rate
from nrtrace.inputs.manifests import renditions_of, segments_of
from nrtrace.inputs.recognise import SNIFF, is_playlist
from nrtrace.inputs.segments import JoinedSegments
from nrtrace.inputs.splices import Reader
from nrtrace.inputs.timestamps import Seek, seek

# These formats hold addresses rather than pictures. With them barred, and every protocol but `file`, no input can make
# FFmpeg reach the network.
_INDIRECT_FORMATS = {"hls", "dash", "imf", "webm_dash_manifest", "sdp", "rtp", "rtsp", "sap", "lavfi"}
_HEIF_BRANDS = (b"heic", b"heix", b"heim", b"heis", b"mif1", b"msf1", b"avif")
_MATROSKA_SEGMENT = b"\x18\x53\x80\x67"
_IVF_FRAME_HEADER = 12  # bytes
_ENCRYPTED = "the video is encrypted, so it cannot be read"


@dataclass
class Track:
    """One video stream of a container. `packets` raises DamageError where the container breaks off."""

    stream: av.VideoStream
    packets: Iterator[av.Packet]
    rate: Fraction | None
    notes: list[str]
    seek: Seek | None = None  # if its packets do not start at the beginning


def codec_name(stream: av.VideoStream) -> str:
    return stream.codec_context.codec.canonical_name if stream.codec_context else "an unknown codec"


@functools.cache
def _restrictions() -> dict[str, str]:
    formats = ",".join(sorted(av.formats_available - _INDIRECT_FORMATS))
    return {"protocol_whitelist": "file", "format_whitelist": formats}


def _open_container(file: str | BinaryIO, origin: str, form: str | None, options: Mapping[str, str]) -> InputContainer:
    settings = {**_restrictions(), **options}
    try:
        return av.open(file, "r", form, container_options=settings, metadata_errors="ignore")
    except OSError as error:
        raise os_error(origin, error) from None
    except av.FFmpegError as error:
        cause = f"not a video that FFmpeg can open, or a truncated one ({error.strerror})"
        raise NrtraceError(f"{origin}: {cause}") from None


def _file_for_ffmpeg(content: ByteStream, path: PathLike) -> str | BinaryIO:
    """Something that FFmpeg can seek in, if the input allows that."""
    if not content.compression and not is_stream(path):
        return f"file:{os.path.abspath(path)}"  # so that a name is never taken for a URL
    if not content.compression and is_standard_input(path):
        redirected = io.FileIO(0, closefd=False)
        if redirected.seekable():
            redirected.seek(0)
            return redirected
    return cast(BinaryIO, content)  # with no buffer, which would wait to be full while a live feed trickles in


def _playlist_file(content: ByteStream, path: PathLike, wanted: int | None, notes: list[str]) -> BinaryIO:
    """The segments of a rendition as one file."""
    if is_stream(path) or content.compression:
        raise NrtraceError(f"{content.name}: a playlist must be a plain file, so that its segments can be found")
    return io.BufferedReader(JoinedSegments(segments_of(os.fspath(path), wanted, notes)))


def _has_pictures(stream: av.VideoStream) -> bool:
    """Going by what FFmpeg met while it probed the file."""
    if not stream.codec_context or not stream.codec_context.width:
        return False
    return bool(stream.frames or len(stream.index_entries) or stream.codec_context.pix_fmt)


def _appeal(stream: av.VideoStream) -> tuple[bool, bool, bool, int]:
    """A player takes the stream for which this is greatest."""
    is_tile = bool(stream.disposition & Disposition.dependent)
    is_default = bool(stream.disposition & Disposition.default)
    area = stream.codec_context.width * stream.codec_context.height if stream.codec_context else 0
    return _has_pictures(stream), not is_tile, is_default, area


def _choose_stream(
    container: InputContainer, origin: str, wanted: int | None, codecs: tuple[str, ...], notes: list[str]
) -> av.VideoStream:
    streams = list(container.streams.video)
    if wanted is not None:
        if wanted >= len(streams):
            raise no_such_stream(origin, wanted, len(streams))
        return streams[wanted]
    moving = [stream for stream in streams if not stream.disposition & Disposition.attached_pic]
    if not moving:
        raise NrtraceError(f"{origin}: it has no video stream")
    suitable = [stream for stream in moving if codec_name(stream) in codecs and _has_pictures(stream)]
    chosen = max(suitable or moving, key=_appeal)
    if len(moving) > 1:
        size = f"{chosen.codec_context.width}x{chosen.codec_context.height}" if chosen.codec_context else "no size"
        notes.append(
            f"reading video stream {streams.index(chosen)} of {len(streams)} ({codec_name(chosen)}, {size}); "
            "--stream N picks another, counting from 0"
        )
    return chosen


def _refuse_tiled_photo(container: InputContainer, chosen: av.VideoStream, start: bytes, origin: str) -> None:
    """The other streams of such a photo, its thumbnail or depth map, would be no better than a tile."""
    is_photo = start[4:8] == b"ftyp" and start[8:12] in _HEIF_BRANDS and chosen.frames <= 1
    if is_photo and any(stream.disposition & Disposition.dependent for stream in container.streams.video):
        raise NrtraceError(f"{origin}: this is a tiled HEIC (HEIF) photo, not a video; each tile is coded on its own")


def _matroska_size(start: bytes) -> int:
    """The file's size according to its segment header, or 0 if that was written before the size was known."""
    at = start.find(_MATROSKA_SEGMENT) + len(_MATROSKA_SEGMENT)
    if not len(_MATROSKA_SEGMENT) < at < len(start) or start[at] == 0:
        return 0
    width = 9 - start[at].bit_length()  # an EBML number's leading zeros count its further bytes
    unknown = (1 << 7 * width) - 1
    size = int.from_bytes(start[at : at + width]) & unknown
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


def _packets(
    container: InputContainer, stream: av.VideoStream, content: ByteStream, start: bytes
) -> Iterator[av.Packet]:
    origin = content.name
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
            if packet.size:
                last_size = packet.size
                last_offset = packet.pos or last_offset or 0
                yield packet
    except av.FFmpegError as error:
        if last_offset is None and is_piped and "mp4" in container.format.name:
            cause = "an MP4 with its index at the end cannot be read from a pipe; give the file"
            raise NrtraceError(f"{origin}: {cause}") from None
        cause = f"the container is damaged after byte {last_offset or 0} ({error.strerror})"
        raise DamageError(f"{origin}: {cause}") from None
    if is_piped:
        size = content.drain()
    if is_ivf and last_offset and (end := last_offset + _IVF_FRAME_HEADER + last_size) < size:
        raise DamageError(f"{origin}: the file is truncated, inside the frame at byte {end}")
    promised = _promised_size(stream, start)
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


def _checked_stream(
    container: InputContainer,
    content: ByteStream,
    start: bytes,
    wanted: int | None,
    codecs: tuple[str, ...],
    notes: list[str],
) -> av.VideoStream:
    stream = _choose_stream(container, content.name, wanted, codecs, notes)
    _refuse_tiled_photo(container, stream, start, content.name)
    if "enc_key_id" in stream.metadata:
        raise NrtraceError(f"{content.name}: {_ENCRYPTED}")
    if not stream.codec_context:
        raise NrtraceError(f"{content.name}: FFmpeg does not know the video's codec")
    return stream


def _can_be_sought(content: ByteStream, path: PathLike, start: bytes, wanted: int | None) -> bool:
    if is_stream(path) or content.compression:
        return False
    segments = segments_of(os.fspath(path), wanted, []) if is_playlist(start) else []
    return not any(segment.follows_splice for segment in segments)


def _sought(track: Track, read: Reader, time: float) -> Track | None:
    try:
        found = seek(track.stream, track.packets, read, time, track.rate)
    except (av.FFmpegError, DamageError):
        return None
    return found and replace(track, packets=found.packets, seek=found)


@contextmanager
def open_track(
    content: ByteStream,
    path: PathLike,
    wanted: int | None = None,
    *,
    codecs: tuple[str, ...] = (),
    form: str | None = None,
    options: Mapping[str, str] | None = None,
    time: float = 0,
) -> Iterator[Track]:
    """Video stream number `wanted`, or else the one that a player picks, among those of `codecs` if there are any.

    `form` and `options` are FFmpeg's, for a file that it cannot recognise by itself. Where the input allows it, the
    packets start shortly before `time`, in seconds.
    """
    start = content.peek(SNIFF)

    @contextmanager
    def opened() -> Iterator[tuple[Track, Reader]]:
        notes: list[str] = []
        is_joined = is_playlist(start)
        file = _playlist_file(content, path, wanted, notes) if is_joined else _file_for_ffmpeg(content, path)
        is_rendition = is_joined and bool(renditions_of(os.fspath(path)))  # then that is what `wanted` counts
        with _open_container(file, content.name, form, options or {}) as container:
            stream = _checked_stream(container, content, start, None if is_rendition else wanted, codecs, notes)
            read = functools.partial(_packets, container, stream, content, start)
            first, packets = _look_ahead(read())
            rate = frame_rate(stream, first)
            first.clear()
            yield Track(stream, packets, rate, notes), read

    if time and _can_be_sought(content, path, start, wanted):
        with opened() as (track, read):
            if sought := _sought(track, read, time):
                yield sought
                return
    with opened() as (track, _):
        yield track
