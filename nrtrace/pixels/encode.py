"""Encodes a clip with the x264 or x265 inside PyAV, to a raw Annex B stream."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, BinaryIO

import av
import numpy as np

from nrtrace.errors import NrtraceError
from nrtrace.pixels.decode import Clip, depth_of, luma, plane_view

ENCODERS = {"x264": ".264", "x265": ".265"}
# For the same bytes on every run: one thread (a batch is parallel already), and x264's portable rate control.
_OWN_PARAMETERS: dict[str, dict[str, Any]] = {
    "x264": {"cpu-independent": 1},
    "x265": {"log-level": "none", "pools": "none", "frame-threads": 1},
}


@dataclass(frozen=True)
class Settings:
    encoder: str
    preset: str = "medium"
    tune: str | None = None
    bit_depth: int = 8
    bpp: float | None = None  # a target in bits per pixel, which suits any size and frame rate
    cbr: bool = False
    parameters: dict[str, Any] = field(default_factory=dict)  # the encoder's own: crf, qp, keyint, aq-mode...


def _open(settings: Settings, frame: av.VideoFrame, rate: Fraction) -> av.VideoCodecContext:
    if frame.width % 2 or frame.height % 2:
        raise NrtraceError(f"4:2:0 needs an even size, not {frame.width}x{frame.height}; crop the source first")
    own = dict(_OWN_PARAMETERS[settings.encoder])
    if settings.bpp:
        own["bitrate"] = max(round(settings.bpp * frame.width * frame.height * rate / 1000), 1)
        own |= dict.fromkeys(("vbv-maxrate", "vbv-bufsize"), own["bitrate"]) if settings.cbr else {}
    written = ":".join(
        f"{key}={int(value) if isinstance(value, bool) else value}"
        for key, value in (own | settings.parameters).items()
    )
    context = av.CodecContext.create(f"lib{settings.encoder}", "w")
    assert isinstance(context, av.VideoCodecContext)
    context.width, context.height, context.pix_fmt = frame.width, frame.height, frame.format.name
    context.framerate, context.time_base, context.thread_count = rate, 1 / rate, 1
    context.options = {"preset": settings.preset, f"{settings.encoder}-params": written} | (
        {"tune": settings.tune} if settings.tune else {}
    )
    # FFmpeg only warns of a parameter that the encoder rejects, and would then encode without it.
    level = av.logging.get_level()
    av.logging.set_level(av.logging.WARNING)
    skips_repeated = av.logging.get_skip_repeated()
    av.logging.set_skip_repeated(False)
    try:
        with av.logging.Capture() as messages:
            context.open()
    finally:
        av.logging.set_level(level)
        av.logging.set_skip_repeated(skips_repeated)
    if refused := [
        text.strip() for _, _, text in messages if text.startswith(("Error parsing", "Unknown option", "Invalid value"))
    ]:
        raise NrtraceError(f"{settings.encoder} refuses its settings: {refused[0]}")
    return context


def _as_420(frame: av.VideoFrame, depth: int) -> av.VideoFrame:
    """The luma is shifted to the depth and otherwise left as it is, exactly as `compare` will read the source."""
    form = "yuv420p" if depth == 8 else f"yuv420p{depth}le"
    if frame.format.name == form:
        return frame
    converted, shift = frame.reformat(format=form), depth - depth_of(frame)
    samples = luma(frame).astype(np.int32)
    plane_view(converted)[:] = (
        samples << shift if shift >= 0 else np.minimum((samples + (1 << -shift - 1)) >> -shift, 2**depth - 1)
    )
    return converted


def _even(frame: av.VideoFrame) -> av.VideoFrame:
    cropped = av.VideoFrame(frame.width & ~1, frame.height & ~1, frame.format.name)
    for index in range(3):
        target = plane_view(cropped, index)
        target[:] = plane_view(frame, index)[: target.shape[0], : target.shape[1]]
    return cropped


def encode(clip: Clip, settings: Settings, file: BinaryIO, crop_to_even: bool = False) -> None:
    context = None
    try:
        for index, frame in enumerate(clip):
            frame = _as_420(frame, settings.bit_depth)
            frame = _even(frame) if crop_to_even and (frame.width | frame.height) & 1 else frame
            context = context or _open(settings, frame, Fraction(clip.rate or 25).limit_denominator(1001))
            # The source's own frame types must not be forced on the encoder.
            frame.pts, frame.time_base, frame.pict_type = index, context.time_base, av.video.frame.PictureType.NONE
            file.writelines(map(bytes, context.encode(frame)))
        assert context
        file.writelines(map(bytes, context.encode(None)))
    except av.FFmpegError as error:
        raise NrtraceError(f"{clip.path}: {settings.encoder} failed with these settings ({error.strerror})") from None
