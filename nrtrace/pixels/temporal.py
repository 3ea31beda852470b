"""Oelbaum and Diepold's measures that compare a picture with its motion-compensated prediction (their section 3.2)."""

import math
from itertools import product

import cv2
import numpy as np
from numpy.typing import NDArray

from nrtrace.arrays import Image

BLOCK = 8
Vectors = NDArray[np.int16]  # (block rows, block columns, 2): x and y from a block to its match in the earlier picture
_HALVINGS = 2  # the search starts at a quarter of the size
_COARSE_RANGE = 5  # at that size; with the two refinements, 23 pixels

_NOISE_THRESHOLD = 25  # levels of 255
_NOTICEABLE_ERROR = 384  # in all, over a block: 6 levels a pixel
_STEADY_MOTION = 5  # pixels
_COLOUR_BINS = 51  # of five levels each


def _offsets(reach: int) -> list[tuple[int, int]]:
    """Shortest first, so that a tie goes to the least motion."""
    steps = range(-reach, reach + 1)
    return sorted(product(steps, steps), key=lambda offset: offset[0] ** 2 + offset[1] ** 2)


def _block_errors(first: Image, second: Image) -> Image:
    """The sum of absolute differences in each whole block."""
    sums = cv2.integral(cv2.absdiff(first, second))[::BLOCK, ::BLOCK]
    return sums[1:, 1:] - sums[1:, :-1] - sums[:-1, 1:] + sums[:-1, :-1]


def _enlarged(vectors: Vectors, times: int) -> Vectors:
    return np.repeat(np.repeat(vectors, times, axis=1), times, axis=0)


def _origins(vectors: Vectors, shape: tuple[int, ...]) -> Vectors:
    """For each pixel, the position that it is predicted from."""
    height, width = shape[:2]
    positions = _enlarged(vectors, BLOCK)[:height, :width].copy()
    positions[..., 0] += np.arange(width, dtype=np.int16)
    positions[..., 1] += np.arange(height, dtype=np.int16)[:, None]
    return positions


def _fetch(image: Image, positions: Vectors) -> Image:
    return cv2.remap(image, positions, None, cv2.INTER_NEAREST, borderMode=cv2.BORDER_REPLICATE)


def compensate(previous: Image, vectors: Vectors) -> Image:
    """The prediction of a picture from the one before it."""
    return _fetch(previous, _origins(vectors, previous.shape))


def _pyramid(image: Image) -> list[Image]:
    """The image and its halvings, padded so that even the smallest is of whole blocks."""
    height, width = image.shape
    multiple = BLOCK << _HALVINGS
    levels = [cv2.copyMakeBorder(image, 0, -height % multiple, 0, -width % multiple, cv2.BORDER_REPLICATE)]
    for _ in range(_HALVINGS):
        levels.append(cv2.pyrDown(levels[-1]))
    return levels


def _best_offsets(picture: Image, previous: Image, reach: int, around: Vectors | None = None) -> Vectors:
    """For each block, the offset within `reach` that matches best: from its vector in `around`, or from no motion."""
    height, width = picture.shape
    offsets = _offsets(reach)
    wide = cv2.copyMakeBorder(previous, reach, reach, reach, reach, cv2.BORDER_REPLICATE)
    candidates = [wide[reach + y :, reach + x :][:height, :width] for x, y in offsets]
    if around is not None:
        positions = _origins(around, picture.shape)
        candidates = [_fetch(candidate, positions) for candidate in candidates]
    best = np.argmin([_block_errors(picture, candidate) for candidate in candidates], axis=0)
    return np.array(offsets, np.int16)[best]


def match_blocks(picture: Image, previous: Image) -> Vectors:
    """Whole-pixel block matching by the sum of absolute differences, from coarse to fine."""
    now = _pyramid(picture)
    before = _pyramid(previous)
    vectors = _best_offsets(now[_HALVINGS], before[_HALVINGS], _COARSE_RANGE)
    for level in reversed(range(_HALVINGS)):
        vectors = 2 * _enlarged(vectors, 2)
        vectors += _best_offsets(now[level], before[level], 1, around=vectors)
    rows, columns = (math.ceil(side / BLOCK) for side in picture.shape)
    return vectors[:rows, :columns]


def noise(rgb: Image, predicted: Image) -> float:
    """The percentage of pixels whose prediction error is far from its own low-pass version, in any colour."""
    error = cv2.subtract(rgb, predicted, dtype=cv2.CV_16S)
    low_pass = cv2.GaussianBlur(cv2.medianBlur(error, 3), (3, 3), 0)
    noisy = cv2.absdiff(error, low_pass) > _NOISE_THRESHOLD
    return 100 * float(np.mean(noisy[..., 0] | noisy[..., 1] | noisy[..., 2]))


def _denoised(image: Image) -> Image:
    return cv2.medianBlur(cv2.GaussianBlur(image, (3, 3), 0), 3)


def predictability(picture: Image, predicted: Image) -> float:
    """The percentage of 8x8 blocks that do not differ noticeably from their prediction."""
    errors = _block_errors(_denoised(picture), _denoised(predicted))
    return 100 * float(np.mean(errors <= _NOTICEABLE_ERROR)) if errors.size else math.nan


def motion_continuity(vectors: Vectors, earlier: Vectors) -> float:
    """The percentage of vectors that are near the same block's previous one, in x and in y."""
    change = np.abs(vectors - earlier).max(axis=2)
    return 100 * float(np.mean(change <= _STEADY_MOTION))


def _histograms(rgb: Image) -> Image:
    """Those of the three colours, end to end."""
    return np.concatenate(
        [cv2.calcHist([rgb], [colour], None, [_COLOUR_BINS], [0, 256]).ravel() for colour in range(3)]
    )


def colour_continuity(rgb: Image, predicted: Image) -> float:
    """The correlation of the two pictures' histograms."""
    first = _histograms(rgb)
    second = _histograms(predicted)
    if not np.ptp(first) or not np.ptp(second):
        return math.nan
    return float(np.corrcoef(first, second)[0, 1])
