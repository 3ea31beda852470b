"""NTIA's General Model of video quality: NTIA Report 02-392, whose sections the comments give, and ITU-T J.144 Annex D.

It compares features of small *regions* of space and time, a fifth of a second at a time. There is no calibration: the
two videos must be aligned already.
"""

import math
from typing import NamedTuple

import cv2
import numpy as np

from nrtrace.arrays import Floats, Image, Singles

_SLICE_SECONDS = 0.2
_SIDE = 8  # of a region
_CONTRAST_SIDE = 4
_BANDPASS = (0.0696751, 0.0957739, 0.0768961, 0.0427401, 0.0173446, 0.0052625)  # 4.2.1, from the centre outwards
_REACH = len(_BANDPASS)
_ACROSS_EDGES = np.array([*(-weight for weight in reversed(_BANDPASS)), 0, *_BANDPASS], np.float32)
_ALONG_EDGES = np.ones(len(_ACROSS_EDGES), np.float32)
_LEAST_GRADIENT = 20  # 4.2.2: r min
_AXIS_ANGLE = 0.225  # radians within which an edge counts as horizontal or vertical
_RED_WEIGHT = 1.5  # 4.3
_CRUSH = 0.5  # 6.3: how far beyond 1 the score can go
# By width and height: the rows and columns at each side that NTIA's software takes to be hidden or invalid.
_OVERSCAN = {
    (720, 480): (18, 22),
    (720, 486): (18, 22),
    (720, 576): (14, 22),
    (1280, 720): (6, 16),
    (1920, 1080): (6, 16),
}


class Planes(NamedTuple):
    """A picture on the 8-bit scale, with its chroma at full size."""

    luma: Singles
    cb: Image
    cr: Image


class Parameters(NamedTuple):
    """The seven terms of the score, each with its weight (6.3)."""

    si_loss: float
    hv_loss: float
    hv_gain: float
    chroma_spread: float
    si_gain: float
    ct_ati_gain: float
    chroma_extreme: float

    @property
    def score(self) -> float:
        total = max(sum(self), 0)
        return total if total <= 1 else (1 + _CRUSH) * total / (_CRUSH + total)


def _measured_part(length: int, overscan: int) -> slice:
    """4.1.2: whole regions, clear of the edges by the filter's reach. The rest is shared as NTIA's software does."""
    margin = overscan + _REACH
    spare = max(length - 2 * margin, 0) % _SIDE
    start = margin + max(spare - 1, 0) // 2
    return slice(start, max(start + length - 2 * margin - spare, start))


def _region_means(values: Image, side: int) -> Floats:
    height, width = values.shape
    return cv2.resize(values, (width // side, height // side), interpolation=cv2.INTER_AREA).astype(np.float64)


class _Moments:
    """Sums each pixel's values over time, for their mean or deviation in each region."""

    def __init__(self, side: int) -> None:
        self._side = side
        self._count = 0
        self._sums: Image | float = 0.0
        self._squares: Image | float = 0.0

    def add(self, values: Image) -> None:
        self._count += 1
        self._sums += values
        self._squares += np.square(values)

    def _mean_of(self, sums: Image | float) -> Floats:
        return _region_means(np.asarray(sums), self._side) / self._count

    def deviation(self) -> Floats:
        if not self._count:
            return np.zeros(())
        return np.sqrt(np.maximum(self._mean_of(self._squares) - self._mean_of(self._sums) ** 2, 0))


class _Features(NamedTuple):
    """Of one video's regions in one time slice."""

    spatial: Floats  # 4.2.2, before its threshold
    orientation: Floats  # horizontal and vertical edges over diagonal ones
    contrast_motion: Floats  # 4.6


class _Slicer:
    """Takes one video's luma, and gives its features a time slice at a time."""

    def __init__(self, area: tuple[slice, slice]) -> None:
        self._area = area
        self._before: Singles | None = None
        self._start()

    def _start(self) -> None:
        self._gradient = _Moments(_SIDE)
        self._contrast = _Moments(_CONTRAST_SIDE)
        self._motion = _Moments(_CONTRAST_SIDE)
        self._along_axes: list[Floats] = []
        self._diagonal: list[Floats] = []

    def add(self, luma: Singles) -> None:
        across = np.abs(cv2.sepFilter2D(luma, -1, _ACROSS_EDGES, _ALONG_EDGES)[self._area])
        down = np.abs(cv2.sepFilter2D(luma, -1, _ALONG_EDGES, _ACROSS_EDGES)[self._area])
        gradient = np.sqrt(np.square(across) + np.square(down))  # cv2.magnitude's last bit varies from run to run
        self._gradient.add(gradient)
        edges = gradient * (gradient > _LEAST_GRADIENT)
        along_axes = edges * (np.minimum(across, down) < np.float32(math.tan(_AXIS_ANGLE)) * np.maximum(across, down))
        self._along_axes.append(_region_means(along_axes, _SIDE))
        self._diagonal.append(_region_means(edges - along_axes, _SIDE))
        picture = luma[self._area] - np.float32(128)  # centred, so that single precision holds its squares
        self._contrast.add(picture)
        if self._before is not None:
            self._motion.add(np.abs(picture - self._before))
        self._before = picture

    def take(self) -> _Features:
        along_axes, diagonal = (np.maximum(np.mean(means, axis=0), 3) for means in (self._along_axes, self._diagonal))
        contrast, motion = (np.maximum(moments.deviation(), 3) for moments in (self._contrast, self._motion))
        features = _Features(self._gradient.deviation(), along_axes / diagonal, contrast * motion)
        self._start()
        return features


def _rank(count: int, share: float) -> int:
    """Of the value at a threshold level, among sorted ones. Halves round up."""
    return math.floor((count - 1) * share + 0.5)


def _level(values: Floats, share: float) -> float:
    return float(np.sort(values, axis=None)[_rank(values.size, share)])


def _mean_below(values: Floats, share: float) -> float:
    return float(np.sort(values, axis=None)[: _rank(values.size, share) + 1].mean())


def _mean_above(values: Floats, share: float) -> float:
    return float(np.sort(values, axis=None)[_rank(values.size, share) :].mean())


def _deviation(values: Floats) -> float:
    return float(values.std(ddof=1)) if values.size > 1 else 0.0


def _beyond(value: float, threshold: float) -> float:
    """5.5: the clipping function."""
    return max(value - threshold, 0)


def _ratio(original: Floats, processed: Floats, threshold: float = 0) -> Floats:
    return np.maximum(processed, threshold) / np.maximum(original, threshold)


def _compare_slice(original: _Features, processed: _Features) -> list[float]:
    """5.2 and 5.3: si_loss, hv_loss, hv_gain, si_gain and ct_ati_gain, each collapsed over space."""
    orientation = _ratio(original.orientation, processed.orientation)
    return [
        _mean_below(np.minimum(_ratio(original.spatial, processed.spatial, 12) - 1, 0), 0.05),
        _mean_below(np.minimum(orientation - 1, 0), 0.05),
        _mean_above(np.maximum(np.log10(orientation), 0), 0.95),
        float(np.maximum(np.log10(_ratio(original.spatial, processed.spatial, 8)), 0).mean()),
        float(np.maximum(_ratio(original.contrast_motion, processed.contrast_motion) - 1, 0).mean()),
    ]


def _compare_colour(original: Planes, processed: Planes, area: tuple[slice, slice]) -> list[float]:
    """4.3 and 5.2.2, for one frame: how much the error of the regions' colours varies, and its far tail."""
    blue = _region_means(processed.cb[area] - original.cb[area], _SIDE)
    red = _region_means(processed.cr[area] - original.cr[area], _SIDE)
    distance = np.hypot(blue, _RED_WEIGHT * red)
    return [_deviation(distance), _mean_above(distance, 0.99) - _level(distance, 0.99)]


class Vqm:
    """Takes pairs of pictures. It keeps two numbers for each, and no picture but the last."""

    def __init__(self, height: int, width: int, rate: float) -> None:
        rows, columns = _OVERSCAN.get((width, height), (0, 0))
        self._area = (_measured_part(height, rows), _measured_part(width, columns))
        self._has_regions = all(part.stop > part.start for part in self._area)
        self._slice_frames = math.ceil(_SLICE_SECONDS * rate - 1e-6)
        self._slicers = (_Slicer(self._area), _Slicer(self._area))
        self._of_slices: list[list[float]] = []
        self._of_frames: list[list[float]] = []

    def add(self, original: Planes, processed: Planes) -> None:
        if not self._has_regions:
            return
        for slicer, planes in zip(self._slicers, (original, processed), strict=True):
            slicer.add(planes.luma)
        self._of_frames.append(_compare_colour(original, processed, self._area))
        if len(self._of_frames) % self._slice_frames == 0:
            self._of_slices.append(_compare_slice(*(slicer.take() for slicer in self._slicers)))

    def parameters(self) -> Parameters | None:
        """5.4 and 6.3. None if the video is smaller than a region, or shorter than a slice."""
        if not self._of_slices:
            return None
        si_loss, hv_loss, hv_gain, si_gain, ct_ati_gain = np.array(self._of_slices).T
        chroma_spread, chroma_extreme = np.array(self._of_frames[: len(si_loss) * self._slice_frames]).T
        return Parameters(
            si_loss=-0.2097 * _level(si_loss, 0.1),
            hv_loss=0.5969 * _beyond(hv_loss.mean() ** 2, 0.06),
            hv_gain=0.2483 * hv_gain.mean(),
            chroma_spread=0.0192 * _beyond(_level(chroma_spread, 0.1), 0.6),
            si_gain=-2.3416 * min(_beyond(si_gain.mean(), 0.004), 0.14),
            ct_ati_gain=0.0431 * _level(ct_ati_gain, 0.1),
            chroma_extreme=0.0076 * _deviation(chroma_extreme),
        )
