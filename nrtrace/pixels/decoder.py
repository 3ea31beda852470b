"""Runs one of FFmpeg's decoders over packets."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import av

from nrtrace.codecs import BY_FFMPEG_NAME
from nrtrace.errors import DamageError
from nrtrace.pictures.codec import BlockCodec, HeaderCodec
from nrtrace.pictures.video import Packet


class Decoded(NamedTuple):
    packet: Packet | None  # None for the frames that come out after the last
    frames: list[av.VideoFrame]
    failure: str | None = None  # in FFmpeg's words


def waits_for_key_frame(ffmpeg_name: str) -> bool:
    codec = BY_FFMPEG_NAME.get(ffmpeg_name)
    return isinstance(codec, BlockCodec) and codec.bitstream.waits_for_key_frame


def _renewed(decoder: av.VideoCodecContext) -> av.VideoCodecContext:
    fresh = av.CodecContext.create(decoder.codec)
    assert isinstance(fresh, av.VideoCodecContext)
    fresh.extradata = decoder.extradata
    fresh.thread_count = decoder.thread_count
    fresh.thread_type = decoder.thread_type
    fresh.flags = decoder.flags
    return fresh


def _decode(packet: Packet | None, decoder: av.VideoCodecContext) -> Decoded:
    try:
        return Decoded(packet, decoder.decode(packet.for_decoder if packet else None))
    except av.FFmpegError as error:
        return Decoded(packet, [], error.strerror)


def decoded(packets: Iterable[Packet], decoder: av.VideoCodecContext, ffmpeg_name: str) -> Iterator[Decoded]:
    """Each packet, with the frames that it brings out. A failure does not stop it."""
    codec = BY_FFMPEG_NAME.get(ffmpeg_name)
    gives_every_layer = isinstance(codec, HeaderCodec) and codec.shows_last_of_packet
    if waits_for_key_frame(ffmpeg_name):
        decoder.flags |= av.codec.context.Flags.output_corrupt  # a picture that lacks a reference keeps its row
    # dav1d holds on to a packet that it has refused, and fails sound ones for it. So the next key frame gets a new
    # decoder. The block codecs keep theirs, which holds their parameter sets.
    is_stuck = False
    try:
        for packet in packets:
            if packet.for_decoder is None or packet.skimmed:
                yield Decoded(packet, [])
                continue
            if is_stuck and packet.for_decoder.is_keyframe:
                decoder = _renewed(decoder)
                is_stuck = False
            result = _decode(packet, decoder)
            is_stuck |= bool(result.failure) and isinstance(codec, HeaderCodec)
            yield result._replace(frames=result.frames[-1:]) if gives_every_layer else result
    except DamageError:
        yield _decode(None, decoder)
        raise
    yield _decode(None, decoder)
