"""Oelbaum and Diepold's measures that compare a picture with its motion-compensated prediction (their section 3.2)."""

import math

import cv2
import numpy as np
from numpy.typing import NDArray

from nrtrace.arrays import Image

BLOCK = 8
Vectors = NDArray[np.int16]  # (block rows, block columns, 2): x and y from a block to its match in the earlier picture
_COARSE_RANGE = 5  # at a quarter of the size; with the two refinements, 23 pixels


def _offsets(reach: int) -> list[tuple[int, int]]:
    """Shortest first, so that a tie goes to the least motion."""
    return sorted(
        ((x, y) for x in range(-reach, reach + 1) for y in range(-reach, reach + 1)),
        key=lambda v: v[0] ** 2 + v[1] ** 2,
    )


def _block_errors(first: Image, second: Image) -> Image:
    sums = cv2.integral(cv2.absdiff(first, second))[::BLOCK, ::BLOCK]
    return sums[1:, 1:] - sums[1:, :-1] - sums[:-1, 1:] + sums[:-1, :-1]


def _sources(vectors: Vectors, shape: tuple[int, ...]) -> Vectors:
    """For each pixel, the position that it is predicted from."""
    positions = np.repeat(np.repeat(vectors, BLOCK, axis=1), BLOCK, axis=0)[: shape[0], : shape[1]].copy()
    positions[..., 0] += np.arange(shape[1], dtype=np.int16)
    positions[..., 1] += np.arange(shape[0], dtype=np.int16)[:, None]
    return positions


def _fetch(image: Image, positions: Vectors) -> Image:
    return cv2.remap(image, positions, None, cv2.INTER_NEAREST, borderMode=cv2.BORDER_REPLICATE)


def compensate(previous: Image, vectors: Vectors) -> Image:
    return _fetch(previous, _sources(vectors, previous.shape))


def match_blocks(picture: Image, previous: Image) -> Vectors:
    """Whole-pixel block matching by the sum of absolute differences, from coarse to fine."""
    rows, columns = (-(-size // BLOCK) for size in picture.shape)
    padding = (0, -picture.shape[0] % (4 * BLOCK), 0, -picture.shape[1] % (4 * BLOCK))
    levels = [[cv2.copyMakeBorder(image, *padding, cv2.BORDER_REPLICATE) for image in (picture, previous)]]
    for _ in range(2):
        levels.append([cv2.pyrDown(image) for image in levels[-1]])
    vectors = None
    for now, before in reversed(levels):
        reach = _COARSE_RANGE if vectors is None else 1
        wide = cv2.copyMakeBorder(before, reach, reach, reach, reach, cv2.BORDER_REPLICATE)
        shifted = [wide[reach + y :, reach + x :][: now.shape[0], : now.shape[1]] for x, y in _offsets(reach)]
        if vectors is None:
            vectors = np.zeros((now.shape[0] // BLOCK, now.shape[1] // BLOCK, 2), np.int16)
        else:
            vectors = 2 * np.repeat(np.repeat(vectors, 2, axis=0), 2, axis=1)
            positions = _sources(vectors, now.shape)
            shifted = [_fetch(image, positions) for image in shifted]
        best = np.argmin([_block_errors(now, image) for image in shifted], axis=0)
        vectors += np.array(_offsets(reach), np.int16)[best]
    assert vectors is not None
    return vectors[:rows, :columns]


def noise(rgb: Image, predicted: Image) -> float:
    """The percentage of pixels whose prediction error is more than 25 from its own low-pass version, in any colour."""
    error = cv2.subtract(rgb, predicted, dtype=cv2.CV_16S)
    noisy = cv2.absdiff(error, cv2.GaussianBlur(cv2.medianBlur(error, 3), (3, 3), 0)) > 25
    return 100 * float(np.mean(noisy[..., 0] | noisy[..., 1] | noisy[..., 2]))


def predictability(picture: Image, predicted: Image) -> float:
    """The percentage of 8x8 blocks that do not differ noticeably (by over 384 in all) from their prediction."""
    errors = _block_errors(*(cv2.medianBlur(cv2.GaussianBlur(image, (3, 3), 0), 3) for image in (picture, predicted)))
    return 100 * float(np.mean(errors <= 384)) if errors.size else math.nan


def motion_continuity(vectors: Vectors, earlier: Vectors) -> float:
    """The percentage of vectors within 5 pixels, in x and in y, of the same block's previous one."""
    return 100 * float(np.mean(np.abs(vectors - earlier).max(axis=2) <= 5))


def colour_continuity(rgb: Image, predicted: Image) -> float:
    """The correlation of the two pictures' histograms, with 51 bins for each colour."""
    first, second = (
        np.concatenate([cv2.calcHist([image], [c], None, [51], [0, 256]).ravel() for c in range(3)])
        for image in (rgb, predicted)
    )
    return float(np.corrcoef(first, second)[0, 1]) if np.ptp(first) and np.ptp(second) else math.nan
