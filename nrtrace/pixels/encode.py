"""Encodes a clip with the x264 or x265 inside PyAV, to a raw Annex B stream."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from typing import BinaryIO

import av
import numpy as np

from nrtrace.errors import NrtraceError
from nrtrace.pixels.decode import Clip, depth_of, luma, planar_format, plane_view

Parameters = dict[str, str | int | float]

ENCODERS = {"x264": ".264", "x265": ".265"}  # and the suffixes of their streams
# For the same bytes on every run: one thread (a job is parallel already), and x264's portable rate control.
_OWN_PARAMETERS: dict[str, Parameters] = {
    "x264": {"cpu-independent": 1},
    "x265": {"log-level": "none", "pools": "none", "frame-threads": 1},
}
_REFUSALS = ("Error parsing", "Unknown option", "Invalid value")  # how FFmpeg's warnings of a bad parameter start
_DEFAULT_RATE = 25
_NTSC_DENOMINATOR = 1001  # the greatest in any usual frame rate


@dataclass(frozen=True)
class Settings:
    encoder: str
    preset: str = "medium"
    tune: str | None = None
    bit_depth: int = 8
    bpp: float | None = None  # a target in bits per pixel, which suits any size and frame rate
    cbr: bool = False
    parameters: Parameters = field(default_factory=dict)  # the encoder's own: crf, qp, keyint, aq-mode...


def _parameter_text(settings: Settings, frame: av.VideoFrame, rate: Fraction) -> str:
    """As `x264-params` and `x265-params` take them: `key=value:key=value`."""
    parameters = dict(_OWN_PARAMETERS[settings.encoder])
    if settings.bpp:
        kilobits = max(round(settings.bpp * frame.width * frame.height * rate / 1000), 1)
        parameters["bitrate"] = kilobits
        if settings.cbr:
            parameters["vbv-maxrate"] = kilobits
            parameters["vbv-bufsize"] = kilobits
    parameters |= settings.parameters
    return ":".join(f"{key}={int(value) if isinstance(value, bool) else value}" for key, value in parameters.items())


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


def _open(settings: Settings, frame: av.VideoFrame, rate: Fraction) -> av.VideoCodecContext:
    """An encoder for frames like this one."""
    if _has_odd_size(frame):
        raise NrtraceError(f"4:2:0 needs an even size, not {frame.width}x{frame.height}; crop the source first")
    options = {"preset": settings.preset, f"{settings.encoder}-params": _parameter_text(settings, frame, rate)}
    if settings.tune:
        options["tune"] = settings.tune
    context = av.CodecContext.create(f"lib{settings.encoder}", "w")
    assert isinstance(context, av.VideoCodecContext)
    context.width = frame.width
    context.height = frame.height
    context.pix_fmt = frame.format.name
    context.framerate = rate
    context.time_base = 1 / rate
    context.thread_count = 1
    context.options = options
    # FFmpeg only warns of a parameter that the encoder rejects, and would then encode without it.
    with _every_warning(), av.logging.Capture() as messages:
        context.open()
    for _, _, text in messages:
        if text.startswith(_REFUSALS):
            raise NrtraceError(f"{settings.encoder} refuses its settings: {text.strip()}")
    return context


def _as_420(frame: av.VideoFrame, depth: int) -> av.VideoFrame:
    """The luma is shifted to the depth and otherwise left as it is, exactly as `compare` will read the source."""
    form = planar_format("420", depth)
    if frame.format.name == form:
        return frame
    converted = frame.reformat(format=form)
    samples = luma(frame).astype(np.int32)
    if depth >= depth_of(frame):
        plane_view(converted)[:] = samples << (depth - depth_of(frame))
    else:
        lost_bits = depth_of(frame) - depth
        half = 1 << (lost_bits - 1)
        plane_view(converted)[:] = np.minimum((samples + half) >> lost_bits, 2**depth - 1)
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


def encode(clip: Clip, settings: Settings, file: BinaryIO, crop_to_even: bool = False) -> None:
    """Writes the stream to `file`. An odd width or height is an error, unless `crop_to_even`."""
    context = None
    try:
        for index, frame in enumerate(clip):
            frame = _as_420(frame, settings.bit_depth)
            if crop_to_even and _has_odd_size(frame):
                frame = _cropped_to_even(frame)
            if context is None:
                rate = Fraction(clip.rate or _DEFAULT_RATE).limit_denominator(_NTSC_DENOMINATOR)
                context = _open(settings, frame, rate)
            frame.pts = index
            frame.time_base = context.time_base
            frame.pict_type = av.video.frame.PictureType.NONE  # or the source's own types would be forced on it
            file.writelines(map(bytes, context.encode(frame)))
        assert context  # a clip without frames has raised
        file.writelines(map(bytes, context.encode(None)))
    except av.FFmpegError as error:
        raise NrtraceError(f"{clip.path}: {settings.encoder} failed with these settings ({error.strerror})") from None
