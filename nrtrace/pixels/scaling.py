"""Resizes pictures with FFmpeg's scaler, since that is what ladders are made and measured with.

OpenCV's cubic is sharper, and reads up to 3 points of VMAF higher after enlarging three times.
"""

import av

from nrtrace.arrays import Image
from nrtrace.pixels.clip import plane_view

SCALERS = ("bicubic", "lanczos", "bilinear", "area", "spline")


def resized_frame(frame: av.VideoFrame, width: int, height: int, scaler: str = "bicubic") -> av.VideoFrame:
    return frame.reformat(width, height, interpolation=scaler.upper(), threads=1)


def resized_plane(plane: Image, depth: int, width: int, height: int) -> Image:
    """By bicubic scaling."""
    grey = av.VideoFrame(plane.shape[1], plane.shape[0], "gray" if depth == 8 else f"gray{depth}le")
    plane_view(grey)[:] = plane
    return plane_view(resized_frame(grey, width, height))
