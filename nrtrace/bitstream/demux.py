"""The coded bytes of a video: raw Annex B as it is, or a container's packets through PyAV."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.files import PathLike
from nrtrace.inputs.recognise import Kind, annex_b_format, is_annex_b
from nrtrace.source import Progress, Source
from nrtrace.traces.batch import HDR_TRANSFERS, PQ_TRANSFER

if TYPE_CHECKING:
    from nrtrace.inputs.containers import Track

_CODECS = {"h264": "avc", "hevc": "hevc"}
_PIECE_BYTES = 1 << 18
_DOLBY_VISION_TAGS = ("dvh1", "dvhe", "dva1", "dvav")  # such a stream is HDR, though it names no transfer


class Piece(NamedTuple):
    data: bytes
    length_size: int = 0  # the bytes of the length before each NAL unit; 0 if they have start codes
    offset: int = 0  # in the file
    hidden: bool = False  # its pictures are to be decoded but not shown


@dataclass
class Stream:
    codec: str
    pieces: Iterator[Piece]
    rate: Fraction | None = None  # the container's
    hdr_transfer: int | None = None  # likewise
    notes: list[str] = field(default_factory=list)


class Configuration(NamedTuple):
    parameter_sets: Piece
    length_size: int  # of the packets that follow


def _raw_pieces(source: Source) -> Iterator[Piece]:
    offset = 0
    while data := source.take(_PIECE_BYTES):
        yield Piece(data, offset=offset)
        offset += len(data)


def _counted_units(record: bytes, at: int, count: int) -> bytes:
    """`count` NAL units from `at` on, each still after its length of two bytes."""
    end = at
    for _ in range(count):
        end += 2 + (record[end] << 8 | record[end + 1])
    return record[at:end]


def _avcc(record: bytes) -> Configuration:
    """ISO/IEC 14496-15, 5.3.2.1"""
    sequence_sets = _counted_units(record, 6, record[5] & 31)
    at = 6 + len(sequence_sets)
    picture_sets = _counted_units(record, at + 1, record[at])
    return Configuration(Piece(sequence_sets + picture_sets, 2), (record[4] & 3) + 1)


def _hvcc(record: bytes) -> Configuration:
    """ISO/IEC 14496-15, 8.3.2.1: an array for each type of NAL unit."""
    sets = b""
    at = 23
    for _ in range(record[22]):
        units = _counted_units(record, at + 3, record[at + 1] << 8 | record[at + 2])
        sets += units
        at += 3 + len(units)
    return Configuration(Piece(sets, 2), (record[21] & 3) + 1)


def _configuration(record: bytes, codec: str, first_packet: bytes, origin: str) -> Configuration:
    """What a container's codec configuration holds. Beside packets with start codes, it may be junk."""
    if not record or is_annex_b(record):
        return Configuration(Piece(record), 0)
    has_start_codes = is_annex_b(first_packet)
    if has_start_codes and record[0] > 1:  # configurationVersion
        return Configuration(Piece(b""), 0)
    try:
        return _avcc(record) if codec == "avc" else _hvcc(record)
    except IndexError:
        if has_start_codes:
            return Configuration(Piece(b""), 0)
        raise NrtraceError(f"{origin}: the container's codec configuration is damaged") from None


def _container_pieces(track: "Track", codec: str, origin: str, progress: Progress | None) -> Iterator[Piece]:
    records = [track.stream.codec_context.extradata or b""]
    length_size = offset = 0
    for packet in track.packets:
        data = bytes(packet)
        if packet.has_sidedata("new_extradata"):  # another sample description takes over
            records.append(bytes(packet.get_sidedata("new_extradata")))
        while records:
            parameter_sets, length_size = _configuration(records.pop(0), codec, data, origin)
            yield parameter_sets
        offset = offset if packet.pos is None else packet.pos
        yield Piece(data, length_size, offset, packet.is_discard)
        if progress:
            progress(packet.size)


def _hdr_transfer(track: "Track") -> int | None:
    context = track.stream.codec_context
    if context.color_trc in HDR_TRANSFERS:
        return context.color_trc
    return PQ_TRANSFER if context.codec_tag in _DOLBY_VISION_TAGS else None


@contextmanager
def open_stream(
    source: Source, path: PathLike, kind: Kind, wanted: int | None, progress: Progress | None
) -> Iterator[Stream]:
    """Video stream number `wanted`, or else the H.264 or HEVC stream that a player picks."""
    if kind is Kind.ANNEX_B:
        if wanted:
            raise no_such_stream(source.name, wanted, 1)
        yield Stream(_CODECS[annex_b_format(source.peek(_PIECE_BYTES))], _raw_pieces(source))
        return
    from nrtrace.inputs.containers import codec_name, open_track  # loads FFmpeg

    with open_track(source, path, wanted, codecs=tuple(_CODECS)) as track:
        name = codec_name(track.stream)
        if name not in _CODECS:
            raise NrtraceError(
                f"{source.name}: the video is {name}, but bitstream features need H.264 or HEVC; "
                "`nrtrace artifacts` takes any codec"
            )
        pieces = _container_pieces(track, _CODECS[name], source.name, None if source.consumed else progress)
        yield Stream(_CODECS[name], pieces, track.rate, _hdr_transfer(track), track.notes)
