"""The coded bytes of a video: raw Annex B as it is, or a container's packets through PyAV."""

import math
from collections.abc import Generator, Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from nrtrace.bitstream.annex_b import codec_of_raw_stream
from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.errors import log as logger
from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.inputs.opening import Opened
from nrtrace.inputs.recognise import Kind, is_annex_b
from nrtrace.pictures.batch import HDR_TRANSFERS, PQ_TRANSFER
from nrtrace.pictures.codec import BlockCodec, Codec
from nrtrace.pictures.video import NO_CROP, Landing, PacketLog, Size

if TYPE_CHECKING:
    import av

    from nrtrace.inputs.containers import Track
    from nrtrace.inputs.runs import RunFile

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
    """The coded bytes of one run."""

    codec: Codec
    pieces: Iterator[Piece]
    decoder: "av.VideoCodecContext | None" = None  # for its packets, if it has any
    rate: Fraction | None = None  # the container's
    hdr_transfer: int | None = None  # likewise
    notes: list[str] = field(default_factory=list)
    log: PacketLog = field(default_factory=PacketLog)
    size: Size | None = None  # the container's
    crop: Size = NO_CROP  # likewise
    label: str = ""  # tells it from its video's other runs
    may_be_empty: bool = False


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


def _container_pieces(track: "Track", run: "RunFile", codec: Codec, opened: Opened, log: PacketLog) -> Iterator[Piece]:
    progress = None if opened.content.consumed else opened.progress  # what FFmpeg reads through `content` counts itself
    records = [track.stream.codec_context.extradata or b""]
    length_size = _START_CODES
    offset = run.offset
    for number, (packet, time, is_hidden) in enumerate(track.packets):
        data = bytes(packet)
        if packet.has_sidedata("new_extradata"):  # another sample description takes over
            records.append(bytes(packet.get_sidedata("new_extradata")))
        while records:
            parameter_sets, length_size = _unpack_configuration(records.pop(0), codec, data, run.origin)
            if parameter_sets.data:
                yield parameter_sets
        if time is not None:
            log.stamps[number] = time
        if packet.is_corrupt:
            log.damaged.add(number)
        offset = offset if packet.pos is None else run.offset + packet.pos
        yield Piece(data, length_size, offset, is_hidden, number, packet)
        if progress:
            progress(packet.size)
    log.last_duration = track.last_frame.seconds


def _hdr_transfer(track: "Track") -> int | None:
    context = track.stream.codec_context
    if context.color_trc in HDR_TRANSFERS:
        return context.color_trc
    return PQ_TRANSFER if context.codec_tag in _DOLBY_VISION_TAGS else None


def labels_of(codecs: Sequence[Codec]) -> str:
    *others, last = sorted(codec.label for codec in codecs)
    return f"{', '.join(others)} or {last}" if others else last


def _open_stream(stack: ExitStack, run: "RunFile", opened: Opened, codecs: Sequence[Codec]) -> Stream:
    from nrtrace.inputs.containers import open_track  # these load FFmpeg
    from nrtrace.inputs.stream_choice import codec_name

    preferred = tuple(codec.ffmpeg_name for codec in codecs if isinstance(codec, BlockCodec))
    track = stack.enter_context(open_track(run, preferred))
    name = codec_name(track.stream)
    codec = next((codec for codec in codecs if codec.ffmpeg_name == name), None)
    if codec is None:
        raise NrtraceError(
            f"{run.origin}: the video is {name}, but bitstream features need {labels_of(codecs)}; "
            "`nrtrace artifacts` takes any codec"
        )
    log = PacketLog(landing=track.seek and Landing(track.seek.origin, track.seek.n_skipped))
    decoder = track.stream.codec_context
    return Stream(
        codec,
        _container_pieces(track, run, codec, opened, log),
        decoder,
        track.rate,
        _hdr_transfer(track),
        track.notes,
        log,
        size=Size(decoder.width, decoder.height),
        crop=Size(track.crop.left + track.crop.right, track.crop.top + track.crop.bottom),
        label=run.label,
        may_be_empty=run.listed is None,
    )


def _listed_seconds(run: "RunFile") -> float:
    seconds = sum(segment.seconds for segment in run.listed.segments) if run.listed else math.nan
    return 0.0 if math.isnan(seconds) else seconds


def _note_skipped(error: NrtraceError, opened: Opened, notes: list[str]) -> None:
    note = f"salvaged what lies around a part that cannot be read: {error}"
    if opened.item.is_pipe:
        logger.warning(note)  # now, or a feed would fall silent with no word of why
    else:
        notes.append(note)


def _container_streams(
    runs: Iterator["RunFile"], opened: Opened, codecs: Sequence[Codec], salvage: bool, notes: list[str]
) -> Iterator[Stream]:
    pause, follows_loss = 0.0, False
    for run in runs:
        if run.listed:
            pause += run.listed.pause
            follows_loss |= run.listed.follows_loss
        with ExitStack() as stack:
            try:
                stream = _open_stream(stack, run, opened, codecs)
            except NrtraceError as error:
                if not (salvage and run.label):
                    raise
                _note_skipped(error, opened, notes)
                pause, follows_loss = pause + _listed_seconds(run), True
                continue
            stream.log.pause = pause
            if follows_loss:
                stream.log.damaged.add(0)
            pause, follows_loss = 0.0, False
            yield stream


def open_streams(
    opened: Opened,
    codecs: Sequence[Codec],
    wanted: int | None,
    notes: list[str],
    *,
    to_decode: bool = False,
    time: float = 0,
    salvage: bool = False,
) -> Generator[Stream, None, None]:
    """For each run, video stream number `wanted`, or else the one that a player picks. Each closes the one before.

    A raw stream gets packets and a decoder only with `to_decode`. A container may be read from shortly before `time`.
    """
    content = opened.content
    if opened.kind is Kind.ANNEX_B:
        if wanted:
            raise no_such_stream(content.name, wanted, 1)
        yield _raw_stream(content, [codec for codec in codecs if isinstance(codec, BlockCodec)], to_decode)
        return
    from nrtrace.inputs.runs import run_files  # a trace or a raw stream does without

    with closing(run_files(content, opened.item.path, wanted, notes, time, salvage)) as runs:
        yield from _container_streams(runs, opened, codecs, salvage, notes)
