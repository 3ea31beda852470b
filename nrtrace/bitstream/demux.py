"""The coded bytes of a video: raw Annex B as it is, or a container's packets through PyAV."""

import math
from collections.abc import Generator, Iterator, Sequence
from contextlib import ExitStack, closing
from typing import TYPE_CHECKING

from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.errors import log as logger
from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.inputs.opening import Opened
from nrtrace.inputs.recognise import START_CODE, Kind, is_annex_b
from nrtrace.pictures.batch import HDR_TRANSFERS, PQ_TRANSFER
from nrtrace.pictures.codec import BlockCodec, Codec
from nrtrace.pictures.video import START_CODES, Packet, PacketLog, Run, Size, Video

if TYPE_CHECKING:
    import av

    from nrtrace.inputs.containers import Track
    from nrtrace.inputs.runs import RunFile

_READ_BYTES = 1 << 18
_DOLBY_VISION_TAGS = ("dvh1", "dvhe", "dva1", "dvav")  # such a stream is HDR, though it names no transfer
_LATEST_CONFIGURATION_VERSION = 1
_EVIDENCE_BYTES = 1 << 18


def codec_of_raw_stream(content: ByteStream, codecs: Sequence[BlockCodec]) -> BlockCodec:
    """The first whose sequence header it holds, or else the one in which most of its headers make sense.

    FFmpeg is not asked: it refuses streams that HM decodes, and those that have no key frame.
    """
    units = content.peek(_EVIDENCE_BYTES).split(START_CODE)[1:]
    headers = [unit[:2] for unit in units if len(unit) >= 2]
    for header in headers:
        for codec in codecs:
            if codec.bitstream.is_sequence_header(header):
                return codec
    return max(codecs, key=lambda codec: sum(map(codec.bitstream.is_plausible_header, headers)))


def _raw_bytes(content: ByteStream) -> Iterator[Packet]:
    offset = 0
    while data := content.take(_READ_BYTES):
        yield Packet(data, offset=offset)
        offset += len(data)


def _raw_packets(content: ByteStream, decoder: "av.VideoCodecContext") -> Iterator[Packet]:
    """The same bytes, cut where each picture starts."""

    def packets() -> Iterator["av.Packet"]:
        while data := content.take(_READ_BYTES):
            yield from decoder.parse(data)
        yield from decoder.parse(None)

    offset = 0
    for number, packet in enumerate(packets()):
        yield Packet(bytes(packet), offset=offset, number=number, for_decoder=packet)
        offset += packet.size


def _raw_run(content: ByteStream, video: Video, codecs: Sequence[BlockCodec], to_decode: bool) -> Run:
    codec = codec_of_raw_stream(content, codecs)
    if not to_decode:
        return Run(origin=video.origin, notes=video.notes, codec=codec, packets=_raw_bytes(content))
    import av  # a raw stream needs it for nothing else

    decoder = av.CodecContext.create(codec.ffmpeg_name, "r")
    assert isinstance(decoder, av.VideoCodecContext)
    packets = _raw_packets(content, decoder)
    return Run(origin=video.origin, notes=video.notes, codec=codec, packets=packets, decoder=decoder)


def _unpack_configuration(record: bytes, codec: Codec, first_packet: bytes, origin: str) -> tuple[Packet, int]:
    """A codec configuration's parameter sets, and the length size of the packets that follow.

    Packets that have start codes need no configuration, and some muxers then write junk for one.
    """
    if not record or not isinstance(codec, BlockCodec) or is_annex_b(record):
        return Packet(record), START_CODES
    may_be_junk = is_annex_b(first_packet)
    if may_be_junk and record[0] > _LATEST_CONFIGURATION_VERSION:
        return Packet(b""), START_CODES
    try:
        configuration = codec.bitstream.read_configuration(record)
    except IndexError:
        if may_be_junk:
            return Packet(b""), START_CODES
        raise NrtraceError(f"{origin}: the container's codec configuration is damaged") from None
    return Packet(configuration.parameter_sets, length_size=2), configuration.length_size


def _container_packets(
    track: "Track", file: "RunFile", codec: Codec, opened: Opened, log: PacketLog
) -> Iterator[Packet]:
    progress = None if opened.content.consumed else opened.progress  # what FFmpeg reads through `content` counts itself
    records = [track.stream.codec_context.extradata or b""]
    length_size = START_CODES
    offset = file.offset
    for number, (packet, time, is_hidden) in enumerate(track.packets):
        data = bytes(packet)
        if packet.has_sidedata("new_extradata"):  # another sample description takes over
            records.append(bytes(packet.get_sidedata("new_extradata")))
        while records:
            parameter_sets, length_size = _unpack_configuration(records.pop(0), codec, data, file.origin)
            if parameter_sets.data:
                yield parameter_sets
        if time is not None:
            log.stamps[number] = time
        if packet.is_corrupt:
            log.damaged.add(number)
        offset = offset if packet.pos is None else file.offset + packet.pos
        yield Packet(data, length_size, offset, is_hidden, number, packet)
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


def _open_run(stack: ExitStack, file: "RunFile", opened: Opened, video: Video, codecs: Sequence[Codec]) -> Run:
    from nrtrace.inputs.containers import open_track  # these load FFmpeg
    from nrtrace.inputs.stream_choice import codec_name

    preferred = tuple(codec.ffmpeg_name for codec in codecs if isinstance(codec, BlockCodec))
    track = stack.enter_context(open_track(file, preferred))
    name = codec_name(track.stream)
    codec = next((codec for codec in codecs if codec.ffmpeg_name == name), None)
    if codec is None:
        raise NrtraceError(
            f"{file.origin}: the video is {name}, but bitstream features need {labels_of(codecs)}; "
            "`nrtrace artifacts` takes any codec"
        )
    log = PacketLog(first_stamp=track.seek.origin, n_skipped=track.seek.n_skipped) if track.seek else PacketLog()
    decoder = track.stream.codec_context
    run = Run(
        origin=f"{video.origin}: {file.label}" if file.label else video.origin,
        notes=video.notes,
        codec=codec,
        packets=_container_packets(track, file, codec, opened, log),
        log=log,
        decoder=decoder,
        label=file.label,
        may_be_empty=file.listed is None,
        rate=track.rate,
        hdr_transfer=_hdr_transfer(track),
        size=Size(decoder.width, decoder.height),
        crop=Size(track.crop.left + track.crop.right, track.crop.top + track.crop.bottom),
    )
    run.add_notes(track.notes)
    return run


def _listed_seconds(file: "RunFile") -> float:
    seconds = sum(segment.seconds for segment in file.listed.segments) if file.listed else math.nan
    return 0.0 if math.isnan(seconds) else seconds


def _note_skipped(error: NrtraceError, opened: Opened, notes: list[str]) -> None:
    note = f"salvaged what lies around a part that cannot be read: {error}"
    if opened.item.is_pipe:
        logger.warning(note)  # now, or a feed would fall silent with no word of why
    else:
        notes.append(note)


def _container_runs(
    files: Iterator["RunFile"], opened: Opened, video: Video, codecs: Sequence[Codec], salvage: bool
) -> Iterator[Run]:
    pause, follows_loss = 0.0, False
    for file in files:
        if file.listed:
            pause += file.listed.pause
            follows_loss |= file.listed.follows_loss
        with ExitStack() as stack:
            try:
                run = _open_run(stack, file, opened, video, codecs)
            except NrtraceError as error:
                if not (salvage and file.label):
                    raise
                _note_skipped(error, opened, video.notes)
                pause, follows_loss = pause + _listed_seconds(file), True
                continue
            run.log.pause = pause
            if follows_loss:
                run.log.damaged.add(0)
            pause, follows_loss = 0.0, False
            yield run


def open_runs(
    opened: Opened,
    video: Video,
    codecs: Sequence[Codec],
    stream: int | None,
    *,
    to_decode: bool = False,
    time: float = 0,
    salvage: bool = False,
) -> Generator[Run, None, None]:
    """Of that video stream, or else of the one that a player picks. Each run closes the one before.

    A raw stream is cut into pictures, and gets a decoder, only with `to_decode`. A container may be read from shortly
    before `time`.
    """
    content = opened.content
    if opened.kind is Kind.ANNEX_B:
        if stream:
            raise no_such_stream(content.name, stream, 1)
        yield _raw_run(content, video, [codec for codec in codecs if isinstance(codec, BlockCodec)], to_decode)
        return
    from nrtrace.inputs.runs import run_files  # a trace or a raw stream does without

    with closing(run_files(content, opened.item.path, stream, video.notes, time, salvage)) as files:
        yield from _container_runs(files, opened, video, codecs, salvage)
