"""The coded bytes of a video: raw Annex B as it is, or a container's packets through PyAV."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from nrtrace.bitstream.annex_b import codec_of_raw_stream
from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.inputs.opening import Opened
from nrtrace.inputs.recognise import Kind, is_annex_b
from nrtrace.pictures.batch import HDR_TRANSFERS, PQ_TRANSFER
from nrtrace.pictures.codec import BlockCodec, Codec
from nrtrace.pictures.video import Landing, PacketLog, Size

if TYPE_CHECKING:
    import av

    from nrtrace.inputs.containers import Track

_PIECE_BYTES = 1 << 18
_DOLBY_VISION_TAGS = ("dvh1", "dvhe", "dva1", "dvav")  # such a stream is HDR, though it names no transfer
_START_CODES = 0  # as a length size
_LATEST_CONFIGURATION_VERSION = 1


class Piece(NamedTuple):
    data: bytes
    length_size: int = _START_CODES  # the bytes of the length before each NAL unit
    offset: int = 0  # in the file
    hidden: bool = False  # its pictures are to be decoded but not shown
    number: int = 0  # among the packets
    packet: "av.Packet | None" = None  # for the decoder; None for a codec configuration, or bytes cut at random
    fault: str | None = None  # why the decoder refused it
    skimmed: bool = False  # its pictures are not wanted, so only what later ones need of it is read


@dataclass
class Stream:
    codec: Codec
    pieces: Iterator[Piece]
    decoder: "av.VideoCodecContext | None" = None  # for its packets, if it has any
    rate: Fraction | None = None  # the container's
    hdr_transfer: int | None = None  # likewise
    notes: list[str] = field(default_factory=list)
    log: PacketLog = field(default_factory=PacketLog)
    size: Size | None = None  # the container's


def _raw_pieces(content: ByteStream) -> Iterator[Piece]:
    offset = 0
    while data := content.take(_PIECE_BYTES):
        yield Piece(data, offset=offset)
        offset += len(data)


def _raw_packets(content: ByteStream, decoder: "av.VideoCodecContext") -> Iterator[Piece]:
    """The same bytes, cut where each picture starts."""

    def packets() -> Iterator["av.Packet"]:
        while data := content.take(_PIECE_BYTES):
            yield from decoder.parse(data)
        yield from decoder.parse(None)

    offset = 0
    for number, packet in enumerate(packets()):
        yield Piece(bytes(packet), offset=offset, number=number, packet=packet)
        offset += packet.size


def _raw_stream(content: ByteStream, codecs: Sequence[BlockCodec], to_decode: bool) -> Stream:
    codec = codec_of_raw_stream(content, codecs)
    if not to_decode:
        return Stream(codec, _raw_pieces(content))
    import av  # a raw stream needs it for nothing else

    decoder = av.CodecContext.create(codec.ffmpeg_name, "r")
    assert isinstance(decoder, av.VideoCodecContext)
    return Stream(codec, _raw_packets(content, decoder), decoder)


def _unpack_configuration(record: bytes, codec: Codec, first_packet: bytes, origin: str) -> tuple[Piece, int]:
    """A codec configuration's parameter sets, and the length size of the packets that follow.

    Packets that have start codes need no configuration, and some muxers then write junk for one.
    """
    if not record or not isinstance(codec, BlockCodec) or is_annex_b(record):
        return Piece(record), _START_CODES
    may_be_junk = is_annex_b(first_packet)
    if may_be_junk and record[0] > _LATEST_CONFIGURATION_VERSION:
        return Piece(b""), _START_CODES
    try:
        configuration = codec.bitstream.read_configuration(record)
    except IndexError:
        if may_be_junk:
            return Piece(b""), _START_CODES
        raise NrtraceError(f"{origin}: the container's codec configuration is damaged") from None
    return Piece(configuration.parameter_sets, length_size=2), configuration.length_size


def _container_pieces(track: "Track", codec: Codec, opened: Opened, log: PacketLog) -> Iterator[Piece]:
    from nrtrace.inputs.timestamps import Clock  # needs FFmpeg

    clock = Clock(track.stream, track.rate)
    progress = None if opened.content.consumed else opened.progress  # what FFmpeg reads through `content` counts itself
    records = [track.stream.codec_context.extradata or b""]
    length_size = _START_CODES
    offset = 0
    for number, packet in enumerate(track.packets):
        data = bytes(packet)
        if packet.has_sidedata("new_extradata"):  # another sample description takes over
            records.append(bytes(packet.get_sidedata("new_extradata")))
        while records:
            parameter_sets, length_size = _unpack_configuration(records.pop(0), codec, data, opened.content.name)
            if parameter_sets.data:
                yield parameter_sets
        if (stamp := clock.stamp(packet)) is not None:
            log.stamps[number] = stamp
        if packet.is_corrupt:
            log.damaged.add(number)
        offset = offset if packet.pos is None else packet.pos
        yield Piece(data, length_size, offset, packet.is_discard, number, packet)
        if progress:
            progress(packet.size)


def _hdr_transfer(track: "Track") -> int | None:
    context = track.stream.codec_context
    if context.color_trc in HDR_TRANSFERS:
        return context.color_trc
    return PQ_TRANSFER if context.codec_tag in _DOLBY_VISION_TAGS else None


def labels_of(codecs: Sequence[Codec]) -> str:
    *others, last = sorted(codec.label for codec in codecs)
    return f"{', '.join(others)} or {last}" if others else last


@contextmanager
def open_stream(
    opened: Opened, codecs: Sequence[Codec], wanted: int | None, to_decode: bool = False, time: float = 0
) -> Iterator[Stream]:
    """Video stream number `wanted`, or else the one that a player picks, preferring those whose blocks can be read.

    A raw stream gets packets and a decoder only with `to_decode`. A container is read from shortly before `time`.
    """
    content = opened.content
    block_codecs = [codec for codec in codecs if isinstance(codec, BlockCodec)]
    if opened.kind is Kind.ANNEX_B:
        if wanted:
            raise no_such_stream(content.name, wanted, 1)
        yield _raw_stream(content, block_codecs, to_decode)
        return
    from nrtrace.inputs.containers import codec_name, open_track  # loads FFmpeg

    by_name = {codec.ffmpeg_name: codec for codec in codecs}
    preferred = tuple(codec.ffmpeg_name for codec in block_codecs)
    with open_track(content, opened.item.path, wanted, codecs=preferred, time=time) as track:
        name = codec_name(track.stream)
        if name not in by_name:
            raise NrtraceError(
                f"{content.name}: the video is {name}, but bitstream features need {labels_of(codecs)}; "
                "`nrtrace artifacts` takes any codec"
            )
        codec = by_name[name]
        log = PacketLog(landing=track.seek and Landing(track.seek.origin, track.seek.n_skipped))
        pieces = _container_pieces(track, codec, opened, log)
        decoder = track.stream.codec_context
        size = Size(decoder.width, decoder.height)
        yield Stream(codec, pieces, decoder, track.rate, _hdr_transfer(track), track.notes, log, size)
