"""The coded bytes of a video: raw Annex B as it is, or a container's packets through PyAV."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from nrtrace.containers import SNIFF, is_annex_b, is_container, open_video
from nrtrace.errors import DamageError, NrtraceError
from nrtrace.files import ANNEX_B_SUFFIXES, PathLike, format_suffix, is_stream
from nrtrace.source import Progress, Source

_CODECS = {"h264": "avc", "hevc": "hevc"}
Piece = tuple[bytes, int, int]  # bytes, the size of the length before each NAL unit (0: start codes), their offset


@dataclass
class Stream:
    codec: str
    pieces: Iterator[Piece]
    rate: Fraction | None = None  # the container's


def _annex_b_codec(start: bytes) -> str:
    """Whichever standard the NAL unit headers make sense in.

    FFmpeg is not asked: it refuses streams that HM decodes.
    """
    hevc = avc = 0
    for unit in start.split(b"\0\0\1")[1:200]:
        if len(unit) >= 2:
            kind, base_layer = unit[0] >> 1, not unit[0] & 1 and 0 < unit[1] < 8
            hevc += base_layer and (kind <= 9 or 16 <= kind <= 21 or 32 <= kind <= 40)
            avc += unit[0] < 128 and unit[0] & 31 in (1, 2, 3, 4, 5, 6, 7, 8, 9, 14, 15, 20)
    return "hevc" if hevc > avc else "avc"


def _raw_pieces(source: Source) -> Iterator[Piece]:
    offset = 0
    while data := source.take(1 << 18):
        yield data, 0, offset
        offset += len(data)


def _configuration(record: bytes, codec: str, origin: str) -> tuple[bytes, int]:
    """The parameter sets in an avcC or hvcC record (ISO/IEC 14496-15), each after a 2-byte length,
    and the packets' length size."""
    sets, at = b"", 5 if codec == "avc" else 23
    try:
        for group in range(2 if codec == "avc" else record[22]):
            if codec == "avc":
                count, at = record[at] & (255 if group else 31), at + 1
            else:
                count, at = record[at + 1] << 8 | record[at + 2], at + 3
            for _ in range(count):
                size = 2 + (record[at] << 8 | record[at + 1])
                sets, at = sets + record[at : at + size], at + size
        return sets, (record[4 if codec == "avc" else 21] & 3) + 1
    except IndexError:
        raise NrtraceError(f"{origin}: the container's codec configuration is damaged") from None


def _packets(stream: Any, codec: str, origin: str, promised: int, progress: Progress | None) -> Iterator[Piece]:
    import av

    record, length_size = stream.codec_context.extradata or b"", 0
    if record and not is_annex_b(record):
        record, length_size = _configuration(record, codec, origin)
    yield record, length_size and 2, 0
    offset = 0
    try:
        for packet in stream.container.demux(stream):
            if packet.size:
                offset = offset if packet.pos is None else packet.pos
                yield bytes(packet), length_size, offset
                if progress:
                    progress(packet.size)
    except av.FFmpegError as error:
        if not offset and "mp4" in stream.container.format.name and (stream.container.size or 0) <= 0:
            raise NrtraceError(
                f"{origin}: an MP4 with its index at the end cannot be read from a pipe; give the file"
            ) from None
        raise DamageError(f"{origin}: the container is damaged after byte {offset} ({error.strerror})") from None
    if promised > (stream.container.size or 0) > 0:
        raise DamageError(
            f"{origin}: the file is truncated: it has {stream.container.size:,} bytes of at least {promised:,}"
        )


def _promised_size(stream: Any, start: bytes) -> int:
    """How long the file must be, by a Matroska segment's size or an MP4's index. FFmpeg just stops at a cut."""
    if "matroska" not in stream.container.format.name:
        return max((entry.pos + entry.size for entry in stream.index_entries), default=0)
    at = start.find(b"\x18\x53\x80\x67") + 4
    width = 9 - start[at].bit_length() if 4 < at < len(start) else 9
    unknown = (1 << 7 * width) - 1
    size = int.from_bytes(start[at : at + width]) & unknown
    return at + width + size if width < 9 and size != unknown else 0


@contextmanager
def open_stream(source: Source, path: PathLike, progress: Progress | None) -> Iterator[Stream]:
    start = source.peek(SNIFF)
    if not is_container(start) and (is_annex_b(start) or format_suffix(path) in ANNEX_B_SUFFIXES):
        yield Stream(_annex_b_codec(source.peek(1 << 18)), _raw_pieces(source))
        return
    seekable = not is_stream(path) and not source.compression
    with open_video(path if seekable else io.BufferedReader(source), source.name) as stream:
        name = stream.codec_context.codec.canonical_name if stream.codec_context else "an unknown codec"
        if name not in _CODECS:
            raise NrtraceError(
                f"{source.name}: the video is {name}, but bitstream features need H.264 or HEVC; "
                "`nrtrace artifacts` takes any codec"
            )
        rate = stream.average_rate or stream.guessed_rate
        pieces = _packets(
            stream, _CODECS[name], source.name, _promised_size(stream, start), progress if seekable else None
        )
        yield Stream(_CODECS[name], pieces, rate.limit_denominator(10_000) if rate and 0 < rate < 10_000 else None)
