"""Full-reference metrics of one luma picture. NaN where a metric is undefined."""

import math
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

import cv2
import numpy as np

from nrtrace.arrays import Image
from nrtrace.pictures.batch import psnr_cap

_TILE = 190  # pixels a side whose moments fit the cache, which doubles the speed
_CANNY_THRESHOLDS = (50, 100)  # of the gradient: to continue an edge, and to start one

# As in Wang, Bovik, Sheikh and Simoncelli's paper.
_SSIM_WINDOW = 11
_SSIM_SIGMA = 1.5
_SSIM_C1 = (0.01 * 255) ** 2
_SSIM_C2 = (0.03 * 255) ** 2

# As in Sheikh and Bovik's code.
_VIF_WINDOWS = (17, 9, 5, 3)  # for each scale, from the finest
_VIF_SIGMAS_PER_WINDOW = 5
_VIF_NOISE = 2.0  # the variance of the visual system's own noise
_VIF_LEAST_VARIANCE = np.float32(1e-10)
_VIF_SMALLEST = 41  # pixels a side that four scales need


class _Moments(NamedTuple):
    """Local statistics of the reference, x, and of the error, e, for each place of a window."""

    mean_x: Image
    mean_e: Image
    var_x: Image
    var_e: Image
    covariance: Image


def to_8_bits(plane: Image, depth: int) -> Image:
    if depth == 8:
        return np.ascontiguousarray(plane, np.uint8)
    return cv2.convertScaleAbs(plane, alpha=2.0 ** (8 - depth))


def _decibels(mean_square: float, depth: int) -> float:
    cap = psnr_cap(depth)
    if not mean_square:
        return cap
    peak = 2**depth - 1
    return min(10 * math.log10(peak**2 / mean_square), cap)


def psnr(reference: Image, distorted: Image, depth: int) -> float:
    return _decibels(cv2.norm(reference, distorted, cv2.NORM_L2SQR) / reference.size, depth)


def edge_psnr(reference: Image, distorted: Image, depth: int) -> float:
    """PSNR over the reference's Canny edges."""
    smoothed = cv2.GaussianBlur(to_8_bits(reference, depth), (3, 3), 0)
    edges = cv2.Canny(smoothed, *_CANNY_THRESHOLDS)
    count = cv2.countNonZero(edges)
    if not count:
        return math.nan
    return _decibels(cv2.norm(reference, distorted, cv2.NORM_L2SQR, edges) / count, depth)


def _smooth(image: Image, size: int, sigma: float) -> Image:
    """A Gaussian window, where it lies wholly inside the picture."""
    kernel = cv2.getGaussianKernel(size, sigma, cv2.CV_32F)
    edge = size // 2
    return cv2.sepFilter2D(image, -1, kernel, kernel)[edge:-edge, edge:-edge]


def _on_8_bit_scale(reference: Image, distorted: Image, depth: int) -> tuple[Image, Image]:
    """The reference and the error. In these terms no large numbers cancel, so single precision is enough."""
    x = reference.astype(np.float32)
    error = np.subtract(distorted, x, dtype=np.float32)
    if depth == 8:
        return x, error
    scale = np.float32(255 / (2**depth - 1))
    return x * scale, error * scale


def _tile_spans(length: int, window: int) -> list[slice]:
    """Spans of one side that overlap just so that each place of the window is in one of them."""
    n_places = length - window + 1
    cuts = np.linspace(0, n_places, math.ceil(length / _TILE) + 1, dtype=int)
    return [slice(start, stop + window - 1) for start, stop in pairwise(cuts)]


def _moments(reference: Image, error: Image, size: int, sigma: float) -> Iterator[_Moments]:
    """Under a Gaussian window, a tile at a time."""
    height, width = reference.shape
    for tile in product(_tile_spans(height, size), _tile_spans(width, size)):
        offset = np.float32(cv2.mean(reference[tile])[0])  # taken off, so that the squares stay small
        x = reference[tile] - offset
        e = error[tile].copy()
        mean_x = _smooth(x, size, sigma)
        mean_e = _smooth(e, size, sigma)
        yield _Moments(
            mean_x=mean_x + offset,
            mean_e=mean_e,
            var_x=_smooth(x * x, size, sigma) - mean_x * mean_x,
            var_e=_smooth(e * e, size, sigma) - mean_e * mean_e,
            covariance=_smooth(x * e, size, sigma) - mean_x * mean_e,
        )


def ssim(reference: Image, distorted: Image, depth: int) -> float:
    """The mean structural similarity, at full size."""
    if min(reference.shape) < _SSIM_WINDOW:
        return math.nan
    x, error = _on_8_bit_scale(reference, distorted, depth)
    total = 0.0
    for mean_x, mean_e, var_x, var_e, covariance in _moments(x, error, _SSIM_WINDOW, _SSIM_SIGMA):
        # With y = x + e, each of the paper's two denominators is its numerator and one more term.
        luminance = 2 * mean_x * (mean_x + mean_e) + _SSIM_C1
        structure = 2 * (var_x + covariance) + _SSIM_C2
        total += cv2.sumElems(luminance * structure / ((luminance + mean_e * mean_e) * (structure + var_e)))[0]
    return total / math.prod(side - _SSIM_WINDOW + 1 for side in reference.shape)


def _halved(image: Image, size: int, sigma: float) -> Image:
    return np.ascontiguousarray(_smooth(image, size, sigma)[::2, ::2])


def _information(moments: _Moments) -> tuple[float, float]:
    """How much of it a viewer gets from a tile of the distorted picture, y, and how much from the reference's."""
    var_x = np.maximum(moments.var_x, _VIF_LEAST_VARIANCE)
    var_y = np.maximum(var_x + 2 * moments.covariance + moments.var_e, 0)
    covariance_xy = np.maximum(var_x + moments.covariance, 0)
    explained = np.minimum(np.square(covariance_xy) / var_x, var_y)  # the part of var_y that a gain on x explains
    kept = cv2.sumElems(np.log(1 + explained / (var_y - explained + _VIF_NOISE)))[0]
    offered = cv2.sumElems(np.log(1 + var_x / _VIF_NOISE))[0]
    return kept, offered


def vifp(reference: Image, distorted: Image, depth: int) -> float:
    """Sheikh and Bovik's visual information fidelity in the pixel domain."""
    if min(reference.shape) < _VIF_SMALLEST or reference.min() == reference.max():
        return math.nan
    x, error = _on_8_bit_scale(reference, distorted, depth)
    all_kept = 0.0
    all_offered = 0.0
    for scale, size in enumerate(_VIF_WINDOWS):
        sigma = size / _VIF_SIGMAS_PER_WINDOW
        if scale > 0:
            x = _halved(x, size, sigma)
            error = _halved(error, size, sigma)
        for kept, offered in map(_information, _moments(x, error, size, sigma)):
            all_kept += kept
            all_offered += offered
    return all_kept / all_offered if all_offered else math.nan
