"""Artifact measures of a single 8-bit luma picture. NaN where there is nothing to measure."""

import math

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy.fft import rfft

from nrtrace.arrays import Image

_BLACK = 24  # video black is 16, and coding adds a little
_RINGING = 2  # pixels beside a border that still hold its edge


def active_area(picture: Image, block: int = 8) -> tuple[slice, slice]:
    """The rows and columns inside any black borders. It starts on the block grid, so the grid stays where it was."""

    def inside(peaks: Image) -> slice:
        lit = np.flatnonzero(peaks > _BLACK)
        if len(lit):
            start = -(-(int(lit[0]) + _RINGING) // block) * block if lit[0] else 0
            stop = int(lit[-1]) + 1 - (_RINGING if lit[-1] < len(peaks) - 1 else 0)
            if stop - start >= 3 * block:
                return slice(start, stop)
        return slice(0, len(peaks))

    return inside(picture.max(axis=1)), inside(picture.max(axis=0))


def _mean_of_known(values: list[float]) -> float:
    known = [value for value in values if not math.isnan(value)]
    return sum(known) / len(known) if known else math.nan


def _strips(picture: Image, axis: int) -> list[Image]:
    """Pieces that fit the cache, which more than doubles the speed."""
    return np.array_split(picture, min(max(picture.size // 40_000, 1), picture.shape[axis]), axis)


def _weighted_steps(strip: Image, block: int, count: int) -> NDArray[np.float32]:
    """For each place between two rows, the sum of the squared, weighted steps across it."""
    mean = cv2.boxFilter(strip, cv2.CV_32F, (1, block), anchor=(0, 0))
    deviation = np.sqrt(np.abs(cv2.sqrBoxFilter(strip, cv2.CV_32F, (1, block), anchor=(0, 0)) - mean * mean))
    mu, sigma = (cv2.addWeighted(part[:count], 0.5, part[block : block + count], 0.5, 0) for part in (mean, deviation))
    bright = (mu > 81).astype(np.float32)
    weight = np.log(1 + np.sqrt(np.abs(255 * bright - mu)) / (1 + sigma)) * (1.152 - 0.152 * bright)
    weight *= cv2.absdiff(strip[block - 1 : block - 1 + count], strip[block : block + count])
    return np.einsum("ij,ij->i", weight, weight)


def _gbim_down(picture: Image, block: int) -> float:
    """Across the horizontal block edges."""
    count = len(picture) - 2 * block + 1  # places with a whole run above and below
    if count < block:
        return math.nan
    by_row = np.sum([_weighted_steps(strip.copy(), block, count) for strip in _strips(picture, 1)], axis=0, dtype=float)
    norms = np.sqrt([by_row[offset::block].mean() / picture.shape[1] for offset in range(block)])
    # Blocks that are perfectly flat inside would divide by zero.
    return float(norms[0] / max(norms[1:].mean(), 0.01)) if norms.any() else math.nan


def gbim(picture: Image, block: int = 8) -> float:
    """Wu and Yuen's block-edge impairment: about 1 with no blocking, and more with it."""
    return _mean_of_known([_gbim_down(picture, block), _gbim_down(cv2.transpose(picture), block)])


def _run_lengths(
    samples: NDArray[np.int16], places: NDArray[np.intp], signs: NDArray[np.int16], step: int
) -> NDArray[np.intp]:
    """How many pixels from each place the samples keep changing by its sign. Most runs end within a few."""
    lengths, running = np.zeros(len(places), np.intp), np.arange(len(places))
    while len(running):
        ahead = samples[places + step]
        going = np.flatnonzero(((ahead - samples[places]) * signs > 0) & (ahead >= 0))
        running, places, signs = running[going], places[going] + step, signs[going]
        lengths[running] += 1
    return lengths


def blur(picture: Image) -> float:
    """Marziliano's mean width, in pixels, of the vertical edges: from the luma extremum on one side to the other."""
    gradient = cv2.Sobel(picture, cv2.CV_16S, 1, 0)
    strength = np.abs(gradient)
    # An edge is a horizontal peak of the gradient that is at least twice its root mean square.
    edge = strength > int(min(2 * cv2.norm(gradient) / math.sqrt(gradient.size), 0.9 * strength.max()))
    edge[:, 1:] &= strength[:, 1:] > strength[:, :-1]
    edge[:, :-1] &= strength[:, :-1] >= strength[:, 1:]
    places = np.flatnonzero(edge)
    signs = np.sign(gradient.ravel()[places])
    fenced = np.full((len(picture), picture.shape[1] + 1), -1, np.int16)  # -1 stops a run at the end of its row
    fenced[:, :-1] = picture
    places += places // picture.shape[1]
    widths = _run_lengths(fenced.ravel(), places, signs, 1) + _run_lengths(fenced.ravel(), places, -signs, -1)
    return float(widths[widths > 0].mean()) if widths.any() else math.nan


def _blocking_across(picture: Image, block: int) -> float:
    width = (picture.shape[1] - 1) // block * block
    if width < 6 * block:
        return math.nan
    steps = cv2.absdiff(picture[:, 1 : width + 1], picture[:, :width])
    power = np.sum(
        [np.square(np.abs(rfft(strip.astype(np.float32)))).sum(axis=0) for strip in _strips(steps, 0)], axis=0
    )
    peaks = np.arange(1, block // 2 + 1) * (width // block)
    beside = peaks[:, None] + np.array([-3, -2, -1, 1, 2, 3])
    floor = np.median(power[np.minimum(beside, width - beside)], axis=1).sum()
    return (
        10 * math.log10(power[peaks].sum() / max(floor, 1e-4 * power[peaks].sum())) if power[peaks].any() else math.nan
    )


def blocking(picture: Image, block: int = 8) -> float:
    """In dB, how far the block frequencies stand out of the spectrum of neighbouring pixels' differences."""
    return _mean_of_known([_blocking_across(picture, block), _blocking_across(cv2.transpose(picture), block)])


def detail(picture: Image) -> float:
    """The percentage of pixels that are turning points, along rows and along columns."""

    def turning(rows: Image) -> float:
        rise, fall = rows[1:] > rows[:-1], rows[1:] < rows[:-1]
        turns = (rise[1:] & fall[:-1]) | (fall[1:] & rise[:-1])
        return 100 * np.count_nonzero(turns) / turns.size if turns.size else math.nan

    return _mean_of_known([turning(picture), turning(picture.T)])
