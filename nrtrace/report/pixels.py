"""Adds what only decoding can give to a video's report: pictures under the block maps, and artifact measures."""

import base64
import math

import av
import cv2
import numpy as np
import polars as pl

from nrtrace.errors import NrtraceError
from nrtrace.pixels.artifacts import SPATIAL, measure_frames
from nrtrace.pixels.clip import Clip
from nrtrace.report.series import VideoReport
from nrtrace.times import TimeRange

_MEASURED_FRAMES = 100  # at most, spread evenly
_JPEG_QUALITY_AT_FULL_SIZE = 90  # high, so that the artifacts on show are the video's own
_JPEG_QUALITY_SHRUNK = 72


def _picture(frame: av.VideoFrame, longest_side: int) -> dict[str, object]:
    """The frame as a JPEG in base64, shrunk if need be, and its true size."""
    scale = min(longest_side / max(frame.width, frame.height), 1)
    pixels = frame.to_ndarray(width=round(frame.width * scale), height=round(frame.height * scale), format="bgr24")
    quality = _JPEG_QUALITY_AT_FULL_SIZE if scale == 1 else _JPEG_QUALITY_SHRUNK
    _, jpeg = cv2.imencode(".jpg", pixels, [cv2.IMWRITE_JPEG_QUALITY, quality])
    return {"picture": base64.b64encode(jpeg.tobytes()).decode(), "picture_size": [frame.width, frame.height]}


def add_pixels(
    report: VideoReport, pictured: list[int], path: str, stream: int | None, time_range: TimeRange, longest_side: int
) -> None:
    """Decode the video once, to measure a sample of its frames and to get the pictures of some rows."""
    n_frames = report.features.height
    first_frame = report.features["frame"][0]
    step = math.ceil(n_frames / _MEASURED_FRAMES)
    clip = Clip(path, stream=stream, start=time_range.start)
    pictures = {}
    measured = []
    row = -1
    for frame in clip:
        row = clip.n_skipped + clip.count - 1 - first_frame
        if 0 <= row < n_frames and row % step == 0:
            measured.append([row, *next(measure_frames([frame], SPATIAL))])
        if row in pictured:
            pictures[row] = _picture(frame, longest_side)
        if row == n_frames - 1 and time_range.end < math.inf:
            break
    if row != n_frames - 1 or not measured:
        raise NrtraceError(f"FFmpeg decodes {row + 1} frames of {n_frames}, so they cannot be paired")
    artifacts = pl.DataFrame(np.array(measured), ["row", *SPATIAL], orient="row").fill_nan(None)
    report.artifacts = artifacts.cast({"row": pl.Int64})
    report.maps = {row: report.maps.get(row, {}) | picture for row, picture in pictures.items()}
