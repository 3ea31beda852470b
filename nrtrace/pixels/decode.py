"""Pictures from any container, Y4M or raw YUV, one at a time."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import cast

import av
import numpy as np

from nrtrace.arrays import Image
from nrtrace.containers import SNIFF, is_container, open_video
from nrtrace.errors import NrtraceError, UsageError, counted
from nrtrace.files import VIDEO_SUFFIXES, format_suffix, is_stream, os_error


@dataclass(frozen=True)
class RawFormat:
    """What a raw YUV file cannot say for itself."""

    size: str | None = None
    pixel_format: str = "yuv420p"

    def frame_bytes(self) -> int:
        match = re.fullmatch(r"([1-9]\d{0,3})x([1-9]\d{0,3})", self.size or "")
        if not match:
            raise UsageError(f"--size must be WIDTHxHEIGHT, such as 1920x1080, not {self.size!r}")
        try:
            layout = av.VideoFormat(self.pixel_format, int(match[1]), int(match[2]))
        except ValueError:
            raise UsageError(f"unknown pixel format {self.pixel_format!r}; try yuv420p or yuv420p10le") from None
        if not layout.is_planar:
            return int(match[1]) * int(match[2]) * layout.padded_bits_per_pixel // 8
        return sum(part.width * part.height * -(-part.bits // 8) for part in layout.components)


def depth_of(frame: av.VideoFrame) -> int:
    return max(frame.format.components[0].bits, 8)


def plane_view(frame: av.VideoFrame, index: int = 0) -> Image:
    plane = frame.planes[index]
    samples = np.frombuffer(cast(bytes, plane), np.uint8 if depth_of(frame) == 8 else "<u2").reshape(plane.height, -1)
    return samples[:, : plane.width]


def luma(frame: av.VideoFrame) -> Image:
    """The luma samples as they were coded, with no range conversion. RGB and packed formats are converted first."""
    if not re.fullmatch(r"(yuv[aj]?4\d\dp|gray|nv\d\d)(\d+le)?", frame.format.name):
        depth = depth_of(frame)
        frame = frame.reformat(format="yuv444p" if depth == 8 else f"yuv444p{depth if depth in (10, 12) else 16}le")
    return plane_view(frame)


def _raw_options(path: str, raw: RawFormat) -> dict[str, str] | None:
    suffix = format_suffix(path)
    if not is_stream(path):
        try:
            with open(path, "rb") as file:
                if is_container(file.read(SNIFF)):
                    return None
        except OSError as error:
            raise os_error(path, error) from None
    if suffix != ".yuv" and (not raw.size or suffix in (*VIDEO_SUFFIXES, ".y4m") or is_stream(path)):
        return None
    if not raw.size:
        raise UsageError(f"{path}: raw YUV needs --size WIDTHxHEIGHT, and --pixel-format unless it is yuv420p")
    if (size := os.path.getsize(path)) % raw.frame_bytes():
        raise NrtraceError(
            f"{path}: {size:,} bytes is not a whole number of {raw.size} {raw.pixel_format} frames; "
            "check --size and --pixel-format"
        )
    return {"video_size": raw.size, "pixel_format": raw.pixel_format}


class Clip:
    """A video's frames in display order. `rate` is known once the first has been read."""

    def __init__(self, path: str, raw: RawFormat | None = None) -> None:
        self.path, self.raw = path, raw or RawFormat()
        self.rate: float | None = None
        self.count = self.concealed = 0

    def __iter__(self) -> Iterator[av.VideoFrame]:
        options = _raw_options(self.path, self.raw)
        self.count = self.concealed = 0
        with open_video(
            "/dev/stdin" if self.path == "-" else self.path, self.path, "rawvideo" if options else None, **options or {}
        ) as stream:
            self.rate = float(stream.guessed_rate) if stream.guessed_rate and not options else None
            try:
                for frame in stream.container.decode(stream):
                    if options and depth_of(frame) > 8 and int(luma(frame).max()) >> depth_of(frame):
                        raise NrtraceError(
                            f"{self.path}: frame {self.count}: the samples do not fit {self.raw.pixel_format}"
                        )
                    self.count += 1
                    self.concealed += frame.is_corrupt
                    yield frame
            except av.FFmpegError as error:
                raise NrtraceError(
                    f"{self.path}: frame {self.count}: it cannot be decoded ({error.strerror})"
                ) from None
        if not self.count:
            raise NrtraceError(f"{self.path}: no frame could be decoded")

    def notes(self) -> list[str]:
        return (
            [f"{self.path}: the decoder concealed damage in {counted(self.concealed, 'frame')}"]
            if self.concealed
            else []
        )
