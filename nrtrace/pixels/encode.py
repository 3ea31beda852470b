"""Encodes a clip with one of the encoders inside PyAV, to a raw Annex B stream or an IVF file."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import BinaryIO

import av
import cv2
from av.container import OutputContainer
from av.video.reformatter import ColorRange

from nrtrace.errors import NrtraceError
from nrtrace.pixels.clip import Clip, planar_format, plane_view
from nrtrace.pixels.colour import BT601, LIMITED, Colours, chroma_in, colours_of, is_rgb, luma_in
from nrtrace.pixels.encoders import ENCODERS, Settings
from nrtrace.pixels.scaling import resized_frame
from nrtrace.sizes import size_in

_REFUSALS = ("Error parsing", "Unknown option", "Invalid value")  # how FFmpeg's warnings of a bad parameter start
_DEFAULT_RATE = 25
_NTSC_DENOMINATOR = 1001  # the greatest in any usual frame rate


@contextmanager
def usual_priority() -> Iterator[None]:
    """Run as root, SVT-AV1 gives its caller's thread real-time priority, and later work would starve the machine."""
    if not hasattr(os, "sched_getscheduler"):
        yield
        return
    policy = os.sched_getscheduler(0)
    parameters = os.sched_getparam(0)
    try:
        yield
    finally:
        if os.sched_getscheduler(0) != policy:
            os.sched_setscheduler(0, policy, parameters)


@contextmanager
def _every_warning() -> Iterator[None]:
    """Has FFmpeg log its warnings, even one that repeats the last."""
    level = av.logging.get_level()
    skips_repeated = av.logging.get_skip_repeated()
    av.logging.set_level(av.logging.WARNING)
    av.logging.set_skip_repeated(False)
    try:
        yield
    finally:
        av.logging.set_level(level)
        av.logging.set_skip_repeated(skips_repeated)


def _open(
    container: OutputContainer, settings: Settings, frame: av.VideoFrame, rate: Fraction, colours: Colours | None
) -> av.VideoStream:
    """A stream for frames like this one, tagged with the `colours` if there are any."""
    if _has_odd_size(frame):
        raise NrtraceError(f"4:2:0 needs an even size, not {frame.width}x{frame.height}; crop the source first")
    encoder = ENCODERS[settings.encoder]
    stream = container.add_stream(encoder.library, rate)
    assert isinstance(stream, av.VideoStream)
    context = stream.codec_context
    if frame.format.name not in (form.name for form in context.codec.video_formats or ()):
        raise NrtraceError(f"the {settings.encoder} in this build of PyAV cannot encode {frame.format.name}")
    context.width = frame.width
    context.height = frame.height
    context.pix_fmt = frame.format.name
    if colours:
        context.color_range = ColorRange.MPEG
        if colours.matrix:
            context.colorspace = colours.matrix.tag
    context.time_base = 1 / rate
    context.thread_count = 1
    context.options = encoder.options(settings, float(frame.width * frame.height * rate))
    # FFmpeg only warns of a parameter that the encoder rejects, and would then encode without it.
    with usual_priority(), _every_warning(), av.logging.Capture() as messages:
        context.open()
    for _, _, text in messages:
        if text.startswith(_REFUSALS):
            raise NrtraceError(f"{settings.encoder} refuses its settings: {text.strip()}")
    if context.options:
        raise NrtraceError(f"{settings.encoder} has no setting {', '.join(context.options)}")
    return stream


def _new_colours(frame: av.VideoFrame) -> Colours | None:
    """What a frame in full range or RGB is converted to, as for delivery. None for any other."""
    own = colours_of(frame)
    if not own.is_full:
        return None
    return Colours(is_full=False, matrix=BT601 if is_rgb(frame) else own.matrix)


def _as_420(frame: av.VideoFrame, depth: int) -> av.VideoFrame:
    """In limited range, with exactly the luma that `compare` will make of the source."""
    form = planar_format("420", depth)
    colours = _new_colours(frame)
    if colours is None and frame.format.name == form:
        return frame
    if colours is None:
        converted = frame.reformat(format=form)
    else:
        converted = av.VideoFrame(frame.width, frame.height, form)
        for index, chroma in enumerate(chroma_in(frame, colours, depth), start=1):
            plane = plane_view(converted, index)
            plane[:] = cv2.resize(chroma, plane.shape[::-1], interpolation=cv2.INTER_AREA)
    plane_view(converted)[:] = luma_in(frame, colours or LIMITED, depth)
    return converted


def _has_odd_size(frame: av.VideoFrame) -> bool:
    return frame.width % 2 == 1 or frame.height % 2 == 1


def _cropped_to_even(frame: av.VideoFrame) -> av.VideoFrame:
    cropped = av.VideoFrame(frame.width // 2 * 2, frame.height // 2 * 2, frame.format.name)
    for index in range(len(cropped.planes)):
        target = plane_view(cropped, index)
        height, width = target.shape
        target[:] = plane_view(frame, index)[:height, :width]
    return cropped


def _encode_into(container: OutputContainer, clip: Clip, settings: Settings, crop_to_even: bool) -> None:
    stream = None
    for index, original in enumerate(clip):
        frame = _as_420(original, settings.bit_depth)
        if size := size_in(settings.size or ""):
            frame = resized_frame(frame, *size, settings.scaler)
        if crop_to_even and _has_odd_size(frame):
            frame = _cropped_to_even(frame)
        if stream is None:
            rate = Fraction(clip.rate or _DEFAULT_RATE).limit_denominator(_NTSC_DENOMINATOR)
            stream = _open(container, settings, frame, rate, _new_colours(original))
        frame.pts = index
        frame.time_base = stream.codec_context.time_base
        frame.pict_type = av.video.frame.PictureType.NONE  # or the source's own types would be forced on it
        container.mux(stream.encode(frame))
    assert stream  # a clip without frames has raised
    container.mux(stream.encode(None))


def encode(clip: Clip, settings: Settings, file: BinaryIO, crop_to_even: bool = False) -> None:
    """Writes the stream to `file`. An odd width or height is an error, unless `crop_to_even`.

    Any size in the settings is `WxH`.
    """
    try:
        with av.open(file, "w", ENCODERS[settings.encoder].form) as container:
            _encode_into(container, clip, settings, crop_to_even)
    except av.FFmpegError as error:
        raise NrtraceError(f"{clip.path}: {settings.encoder} failed with these settings ({error.strerror})") from None
