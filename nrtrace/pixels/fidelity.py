"""Full-reference metrics of one luma picture. NaN where a metric is undefined."""

import math
from collections.abc import Iterator
from itertools import pairwise, product

import cv2
import numpy as np

from nrtrace.arrays import Image

_TILE = 190
_VIF_NOISE = 2.0
_VIF_SMALLEST = 41  # pixels a side that four scales need


def to_8_bits(plane: Image, depth: int) -> Image:
    return np.ascontiguousarray(plane, np.uint8) if depth == 8 else cv2.convertScaleAbs(plane, alpha=2.0 ** (8 - depth))


def _decibels(mean_square: float, depth: int) -> float:
    cap = 6.0 * depth + 12  # libvmaf's, so that identical pictures stay finite
    return min(10 * math.log10((2**depth - 1) ** 2 / mean_square), cap) if mean_square else cap


def psnr(reference: Image, distorted: Image, depth: int) -> float:
    return _decibels(cv2.norm(reference, distorted, cv2.NORM_L2SQR) / reference.size, depth)


def edge_psnr(reference: Image, distorted: Image, depth: int) -> float:
    """PSNR over the reference's Canny edges."""
    edges = cv2.Canny(cv2.GaussianBlur(to_8_bits(reference, depth), (3, 3), 0), 50, 100)
    count = cv2.countNonZero(edges)
    return _decibels(cv2.norm(reference, distorted, cv2.NORM_L2SQR, edges) / count, depth) if count else math.nan


def _smooth(image: Image, size: int, sigma: float) -> Image:
    """A Gaussian window, where it lies wholly inside the picture."""
    kernel, edge = cv2.getGaussianKernel(size, sigma, cv2.CV_32F), size // 2
    return cv2.sepFilter2D(image, -1, kernel, kernel)[edge:-edge, edge:-edge]


def _on_8_bit_scale(reference: Image, distorted: Image, depth: int) -> tuple[Image, Image]:
    """The reference and the error. In these terms no large numbers cancel, so single precision is enough."""
    x = reference.astype(np.float32)
    error = np.subtract(distorted, x, dtype=np.float32)
    scale = np.float32(255 / (2**depth - 1))
    return (x, error) if depth == 8 else (x * scale, error * scale)


def _moments(x: Image, error: Image, size: int, sigma: float) -> Iterator[tuple[Image, ...]]:
    """Local means of both, their variances, and their covariance; in tiles that fit the cache, at twice the speed."""
    spans = [np.linspace(0, n - size + 1, -(-n // _TILE) + 1, dtype=int) for n in x.shape]
    for (top, bottom), (left, right) in product(*map(pairwise, spans)):
        tile = np.s_[top : bottom + size - 1, left : right + size - 1]
        offset = np.float32(cv2.mean(x[tile])[0])
        a, e = x[tile] - offset, error[tile].copy()
        mean_a, mean_e = _smooth(a, size, sigma), _smooth(e, size, sigma)
        pairs = ((a, a, mean_a, mean_a), (e, e, mean_e, mean_e), (a, e, mean_a, mean_e))
        yield mean_a + offset, mean_e, *(_smooth(p * q, size, sigma) - r * s for p, q, r, s in pairs)


def ssim(reference: Image, distorted: Image, depth: int) -> float:
    if min(reference.shape) < 11:
        return math.nan
    total = 0.0
    for mean_x, mean_e, var_x, var_e, covariance in _moments(*_on_8_bit_scale(reference, distorted, depth), 11, 1.5):
        luminance = 2 * mean_x * (mean_x + mean_e) + (0.01 * 255) ** 2
        structure = 2 * (var_x + covariance) + (0.03 * 255) ** 2
        total += cv2.sumElems(luminance * structure / ((luminance + mean_e * mean_e) * (structure + var_e)))[0]
    return total / ((reference.shape[0] - 10) * (reference.shape[1] - 10))


def vifp(reference: Image, distorted: Image, depth: int) -> float:
    """Sheikh and Bovik's visual information fidelity in the pixel domain."""
    if min(reference.shape) < _VIF_SMALLEST or reference.min() == reference.max():
        return math.nan
    x, error = _on_8_bit_scale(reference, distorted, depth)
    kept = offered = 0.0
    for size in (17, 9, 5, 3):
        if size < 17:
            x, error = (np.ascontiguousarray(_smooth(image, size, size / 5)[::2, ::2]) for image in (x, error))
        for _, _, var_x, var_e, covariance in _moments(x, error, size, size / 5):
            var_x = np.maximum(var_x, np.float32(1e-10))
            var_y = np.maximum(var_x + 2 * covariance + var_e, 0)
            # The part of the distorted picture's variance that a gain on the reference explains.
            explained = np.minimum(np.square(np.maximum(var_x + covariance, 0)) / var_x, var_y)
            kept += cv2.sumElems(np.log(1 + explained / (var_y - explained + _VIF_NOISE)))[0]
            offered += cv2.sumElems(np.log(1 + var_x / _VIF_NOISE))[0]
    return kept / offered if offered else math.nan
