"""A frame's samples in another range, matrix or depth. The tags and the arithmetic are those of ITU-T H.273."""

from typing import NamedTuple

import av
import cv2
import numpy as np
from av.video.reformatter import ColorRange

from nrtrace.arrays import Image
from nrtrace.pixels.clip import depth_of, luma, plane_view, with_planes


class Matrix(NamedTuple):
    """How luma is made of red, green and blue."""

    name: str
    tag: int
    red: float
    blue: float

    def from_rgb(self) -> Image:
        """The rows give Y, Cb and Cr."""
        y = np.array([self.red, 1 - self.red - self.blue, self.blue])
        red, _, blue = np.eye(3)
        return np.array([y, (blue - y) / (2 - 2 * self.blue), (red - y) / (2 - 2 * self.red)])


BT601 = Matrix("BT.601", 6, 0.299, 0.114)
BT709 = Matrix("BT.709", 1, 0.2126, 0.0722)
_MATRICES = {
    1: BT709,
    4: Matrix("FCC", 4, 0.30, 0.11),
    5: BT601,
    6: BT601,
    7: Matrix("SMPTE 240M", 7, 0.212, 0.087),
    9: Matrix("BT.2020", 9, 0.2627, 0.0593),
}


class Colours(NamedTuple):
    """What the numbers in Y, Cb and Cr planes stand for."""

    is_full: bool  # in range: 0 to 255 rather than 16 to 235
    matrix: Matrix | None  # None if it is not known; nothing is then converted from it or to it

    def differs_from(self, other: "Colours") -> bool:
        return self.is_full != other.is_full or _changes_matrix(self, other)


LIMITED = Colours(is_full=False, matrix=None)


class _Scale(NamedTuple):
    """A sample is `zero + span * signal`. The signal is from 0 to 1 for luma, and from -0.5 to 0.5 for chroma."""

    zero: int
    span: int
    depth: int

    def signal(self, samples: Image) -> Image:
        return (samples.astype(np.float32) - self.zero) / self.span

    def samples(self, signal: Image) -> Image:
        rounded = np.rint(signal * self.span + self.zero)
        return np.clip(rounded, 0, 2**self.depth - 1).astype(_sample_type(self.depth))


def _sample_type(depth: int) -> type:
    return np.uint8 if depth == 8 else np.uint16


def _luma_scale(colours: Colours, depth: int) -> _Scale:
    if colours.is_full:
        return _Scale(0, 2**depth - 1, depth)
    return _Scale(16 << (depth - 8), 219 << (depth - 8), depth)


def _chroma_scale(colours: Colours, depth: int) -> _Scale:
    span = 2**depth - 1 if colours.is_full else 224 << (depth - 8)
    return _Scale(128 << (depth - 8), span, depth)


def is_rgb(frame: av.VideoFrame) -> bool:
    return frame.format.is_rgb or frame.format.has_palette


def colours_of(frame: av.VideoFrame) -> Colours:
    """By its tags. With none for the range it is limited, as players take it. RGB is full, and has no matrix."""
    if is_rgb(frame):
        return Colours(is_full=True, matrix=None)
    is_full = frame.color_range == ColorRange.JPEG or frame.format.name.startswith("yuvj")
    return Colours(is_full, _MATRICES.get(frame.colorspace))


def _changes_matrix(source: Colours, target: Colours) -> bool:
    return source.matrix is not None and target.matrix is not None and source.matrix != target.matrix


def _rescaled(samples: Image, old: _Scale, new: _Scale) -> Image:
    if old == new:
        return samples
    every_value = np.arange(np.iinfo(samples.dtype).max + 1)
    signal = (every_value - old.zero) / old.span
    half_up = 1e-6 / new.span  # as a shift to fewer bits rounds; `rint` would round a half to even
    table = new.samples(signal + half_up)
    return cv2.LUT(samples, table) if old.depth == 8 else table[samples]


def _from_rgb(frame: av.VideoFrame, matrix: Matrix | None, rows: slice) -> Image:
    """Those of the signals Y, Cb and Cr. BT.601 is what FFmpeg uses unless it is told otherwise."""
    form, white = ("rgb24", 2**8 - 1) if depth_of(frame) == 8 else ("rgb48le", 2**16 - 1)
    rgb = frame.to_ndarray(format=form).astype(np.float32)
    return cv2.transform(rgb, (matrix or BT601).from_rgb()[rows] / white)


def _from_chroma(frame: av.VideoFrame, target: Colours, rows: slice) -> Image:
    """What the frame's chroma gives to those of the signals Y, Cb and Cr under another matrix. Luma gives only to Y."""
    source = colours_of(frame)
    assert source.matrix and target.matrix
    planar = with_planes(frame)
    chroma = cv2.merge([plane_view(planar, 1), plane_view(planar, 2)])
    weights = target.matrix.from_rgb() @ np.linalg.inv(source.matrix.from_rgb())
    return cv2.transform(_chroma_scale(source, depth_of(planar)).signal(chroma), weights[rows, 1:])


def luma_in(frame: av.VideoFrame, target: Colours, depth: int) -> Image:
    """The luma that the frame would have in those colours: its own plane, if they are its own."""
    new = _luma_scale(target, depth)
    if is_rgb(frame):
        return new.samples(_from_rgb(frame, target.matrix, np.s_[:1]))
    source = colours_of(frame)
    old = _luma_scale(source, depth_of(frame))
    if not _changes_matrix(source, target):
        return _rescaled(luma(frame), old, new)
    correction = _from_chroma(frame, target, np.s_[:1])
    correction = cv2.resize(correction, (frame.width, frame.height), interpolation=cv2.INTER_NEAREST)
    return new.samples(old.signal(luma(frame)) + correction)


def chroma_in(frame: av.VideoFrame, target: Colours, depth: int) -> list[Image]:
    """As `luma_in`, for Cb and Cr, which keep their size."""
    new = _chroma_scale(target, depth)
    source = colours_of(frame)
    if is_rgb(frame):
        signals = _from_rgb(frame, target.matrix, np.s_[1:])
    elif _changes_matrix(source, target):
        signals = _from_chroma(frame, target, np.s_[1:])
    else:
        planar = with_planes(frame)
        old = _chroma_scale(source, depth_of(planar))
        return [_rescaled(plane_view(planar, index), old, new) for index in (1, 2)]
    return [new.samples(signal) for signal in cv2.split(signals)]


def limited_luma(frame: av.VideoFrame) -> Image:
    """The luma in limited range, which the measures of a single video are defined on."""
    return luma_in(frame, LIMITED, depth_of(frame))
