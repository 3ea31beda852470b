"""Which of a container's video streams a player would show."""

import av
from av.container import InputContainer
from av.stream import Disposition

from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.inputs.recognise import is_photo
from nrtrace.inputs.runs import RunFile

_FRAMES_PER_STILL = 10  # at least, in the video that a track of stills goes with


def codec_name(stream: av.VideoStream) -> str:
    return stream.codec_context.codec.canonical_name if stream.codec_context else "an unknown codec"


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


def _n_frames(stream: av.VideoStream) -> int:
    """0 if the container does not count them."""
    return stream.frames and max(stream.frames, len(stream.index_entries))


def _without_stills(streams: list[av.VideoStream]) -> list[av.VideoStream]:
    """Such as an animation's cover, or the full-size frames that a phone keeps beside a motion photo's video."""
    most = max(map(_n_frames, streams))
    least = max(most / _FRAMES_PER_STILL, min(most, 2))
    return [stream for stream in streams if not 0 < _n_frames(stream) < least]


def _of_this_run(container: InputContainer, run: RunFile) -> list[av.VideoStream]:
    streams = container.streams.video
    return [stream for stream in streams if not run.transport or run.transport.may_hold(stream.id)]


def _best(streams: list[av.VideoStream], origin: str, codecs: tuple[str, ...], notes: list[str]) -> av.VideoStream:
    moving = [stream for stream in streams if not stream.disposition & Disposition.attached_pic]
    if not moving:
        raise NrtraceError(f"{origin}: it has no video stream")
    sequences = _without_stills(moving)
    suitable = [stream for stream in sequences if codec_name(stream) in codecs and _has_pictures(stream)]
    chosen = max(suitable or sequences, key=_appeal)
    if len(moving) > 1:
        size = f"{chosen.codec_context.width}x{chosen.codec_context.height}" if chosen.codec_context else "no size"
        notes.append(
            f"reading video stream {streams.index(chosen)} of {len(streams)} ({codec_name(chosen)}, {size}); "
            "--stream N picks another, counting from 0"
        )
    return chosen


def _refuse_tiled_photo(streams: list[av.VideoStream], chosen: av.VideoStream, run: RunFile) -> None:
    """The other streams of such a photo, its thumbnail or depth map, would be no better than a tile."""
    has_tiles = any(stream.disposition & Disposition.dependent for stream in streams)
    if is_photo(run.start) and chosen.frames <= 1 and has_tiles:
        cause = "this is a tiled HEIC (HEIF) photo, not a video; each tile is coded on its own"
        raise NrtraceError(f"{run.origin}: {cause}")


def choose_stream(container: InputContainer, run: RunFile, codecs: tuple[str, ...], notes: list[str]) -> av.VideoStream:
    """The one that was asked for, or else the best, among those of `codecs` if there are any."""
    streams = _of_this_run(container, run)
    if run.stream is not None and run.stream >= len(streams):
        raise no_such_stream(run.origin, run.stream, len(streams))
    stream = _best(streams, run.origin, codecs, notes) if run.stream is None else streams[run.stream]
    _refuse_tiled_photo(streams, stream, run)
    if not stream.codec_context:
        raise NrtraceError(f"{run.origin}: FFmpeg does not know the video's codec")
    return stream
