"""Small seeded encodes through PyAV, and what FFmpeg's decoder says about them."""

import functools
import os
from fractions import Fraction

import av
import cv2
import numpy as np
from helpers import FIXTURES

from nrtrace.pixels.encode import usual_priority

os.environ["SVT_LOG"] = "1"
NTSC_RATE = Fraction(30000, 1001)


@functools.cache
def _source():
    with av.open(FIXTURES / "source.mkv") as container:
        return [frame.to_ndarray(format="rgb24") for frame in container.decode(video=0)]


def pictures(rng, size, count):
    """The fixture's film with a pan, a fade, grain and a combed band, so that every coding tool gets used."""
    pan, grain = rng.integers(-3, 4, 2), rng.choice([0, 3, 25])
    for index in range(count):
        picture = np.roll(cv2.resize(_source()[index % 17], size), index * pan, (0, 1)).astype(float)
        picture[1::2, : size[0] // 2] = np.roll(picture, 4 + index % 5, 1)[1::2, : size[0] // 2]
        picture[size[1] // 2 :] += rng.normal(0, grain, picture[size[1] // 2 :].shape)
        yield av.VideoFrame.from_ndarray(np.clip(picture * (1 - index / (3 * count)), 0, 255).astype(np.uint8), "rgb24")


def encode(
    path, codec, parameters="", pixel_format="yuv420p", size=(160, 96), count=12, seed=0, rate=NTSC_RATE, **options
):
    encoder = {"avc": "libx264", "hevc": "libx265"}.get(codec, codec)
    if codec in ("avc", "hevc"):
        repeatable = "log-level=none:frame-threads=1" if codec == "hevc" else "cpu-independent=1"
        options[f"{encoder[3:]}-params"] = f"{repeatable}:{parameters or 'crf=26'}"
    with usual_priority(), av.open(path, "w", {".264": "h264", ".265": "hevc"}.get(path.suffix)) as container:
        stream = container.add_stream(encoder, rate, options)
        stream.width, stream.height, stream.pix_fmt, stream.thread_count = *size, pixel_format, 1
        for frame in [*pictures(np.random.default_rng(seed), size, count), None]:
            container.mux(stream.encode(frame))
    return path


def write_clip(path, frames, encoder="rawvideo", parameters=""):
    """Any frames: as they are, or by libx264 or libx265."""
    repeatable = {"libx264": "cpu-independent=1", "libx265": "log-level=none:frame-threads=1"}
    options = {f"{encoder[3:]}-params": f"{repeatable[encoder]}:{parameters}"} if encoder in repeatable else {}
    with av.open(path, "w", {".264": "h264", ".265": "hevc"}.get(path.suffix)) as container:
        stream = container.add_stream(encoder, 25, options)
        stream.width, stream.height, stream.pix_fmt = frames[0].width, frames[0].height, "yuv420p"
        stream.thread_count = 1
        for index, frame in enumerate(frames):
            converted = frame.reformat(format="yuv420p")
            converted.pts = index
            container.mux(stream.encode(converted))
        container.mux(stream.encode(None))
    return path


def write_frames(path, frames, encoder, pixel_format, options=None, rate=25, times=None, **tags):
    """The frames' own samples, under any colour `tags`. `times` are in frames."""
    with av.open(path, "w", {".264": "h264"}.get(path.suffix)) as container:
        stream = container.add_stream(encoder, rate, options or {})
        stream.width, stream.height, stream.pix_fmt = frames[0].width, frames[0].height, pixel_format
        stream.thread_count = 1
        for name, tag in tags.items():
            for tagged in (stream.codec_context, *frames):
                setattr(tagged, name, tag)
        for time, frame in zip(times or range(len(frames)), frames, strict=True):
            frame.pts, frame.time_base = time, 1 / Fraction(rate)
            container.mux(stream.encode(frame))
        container.mux(stream.encode(None))
    return path


def decode(path):
    """FFmpeg's frames, in display order, with its QPs and vectors attached."""
    with av.open(path) as container:
        stream = container.streams.video[0]
        stream.codec_context.options = {"export_side_data": "mvs+venc_params"}
        return list(container.decode(stream))


def frame_types(frames):
    return [av.video.frame.PictureType(frame.pict_type).name for frame in frames]
