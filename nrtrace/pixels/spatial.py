"""Artifact measures of a single 8-bit luma picture. NaN where there is nothing to measure."""

import math

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy.fft import rfft

from nrtrace.arrays import Image

Area = tuple[slice, slice]  # rows and columns

_BLACK = 24  # video black is 16, and coding adds a little
_RINGING = 2  # pixels beside a border that still hold its edge
_FEWEST_ACTIVE_BLOCKS = 3  # a narrower lit part is a dark scene, not a picture inside borders
_STRIP_PIXELS = 40_000

# Wu and Yuen's weights: a step shows most at a luma of zeta, and lambda makes the two halves of the curve meet there.
_ZETA = 81
_LAMBDA = 1.152
_LEAST_INNER_STEP = 0.01  # blocks that are perfectly flat inside would divide by zero

_EDGE_OVER_RMS = 2  # how far an edge's gradient stands above the picture's root mean square
_EDGE_OF_STRONGEST = 0.9  # lowers that threshold where even the strongest edges would miss it
_FENCE = -1  # no sample has this value

_NEIGHBOUR_BINS = np.array([-3, -2, -1, 1, 2, 3])  # around a block frequency; their median is its floor
_FEWEST_SPECTRUM_BLOCKS = 6  # so that one peak's neighbours stay on its side of the next one's
_LEAST_FLOOR = 1e-4  # of the peaks' power, which caps the measure at 40 dB


def _inside_borders(peaks: Image, block: int) -> slice:
    """`peaks` has the brightest sample of each row, or of each column."""
    whole = slice(0, len(peaks))
    lit = np.flatnonzero(peaks > _BLACK)
    if not len(lit):
        return whole
    start = int(lit[0])
    stop = int(lit[-1]) + 1
    if start > 0:
        start = math.ceil((start + _RINGING) / block) * block
    if stop < len(peaks):
        stop -= _RINGING
    return slice(start, stop) if stop - start >= _FEWEST_ACTIVE_BLOCKS * block else whole


def active_area(picture: Image, block: int = 8) -> Area:
    """The rows and columns inside any black borders. It starts on the block grid, so the grid stays where it was."""
    return _inside_borders(picture.max(axis=1), block), _inside_borders(picture.max(axis=0), block)


def _mean_of_known(values: list[float]) -> float:
    known = [value for value in values if not math.isnan(value)]
    return sum(known) / len(known) if known else math.nan


def _strips(picture: Image, axis: int) -> list[Image]:
    """Pieces that fit the cache, which more than doubles the speed."""
    count = min(max(picture.size // _STRIP_PIXELS, 1), picture.shape[axis])
    return np.array_split(picture, count, axis)


def _visibility(strip: Image, block: int, count: int) -> Image:
    """The weight of a step at each place between two rows, from the runs of `block` pixels above and below it."""

    def of_both_runs(of_run: Image) -> Image:
        return cv2.addWeighted(of_run[:count], 0.5, of_run[block : block + count], 0.5, 0)

    mean = cv2.boxFilter(strip, cv2.CV_32F, (1, block), anchor=(0, 0))
    mean_square = cv2.sqrBoxFilter(strip, cv2.CV_32F, (1, block), anchor=(0, 0))
    mu = of_both_runs(mean)
    sigma = of_both_runs(np.sqrt(np.abs(mean_square - mean * mean)))
    # 0 or 1, as arithmetic is faster than a choice. It picks mu and lambda for dark places, 255 - mu and 1 for bright.
    bright = (mu > _ZETA).astype(np.float32)
    return np.log(1 + np.sqrt(np.abs(255 * bright - mu)) / (1 + sigma)) * (_LAMBDA - (_LAMBDA - 1) * bright)


def _weighted_steps(strip: Image, block: int, count: int) -> NDArray[np.float32]:
    """For each place between two rows, the sum of the squared, weighted steps across it."""
    above = strip[block - 1 : block - 1 + count]
    below = strip[block : block + count]
    steps = _visibility(strip, block, count)
    steps *= cv2.absdiff(above, below)
    return np.einsum("ij,ij->i", steps, steps)


def _gbim_down(picture: Image, block: int) -> float:
    """The steps across the horizontal block edges, over those across the rows inside the blocks."""
    height, width = picture.shape
    count = height - 2 * block + 1  # places with a whole run above and below
    if count < block:
        return math.nan
    by_strip = [_weighted_steps(strip.copy(), block, count) for strip in _strips(picture, 1)]
    by_row = np.sum(by_strip, axis=0, dtype=float)
    by_offset = np.sqrt([by_row[offset::block].mean() / width for offset in range(block)])  # from the block grid
    if not by_offset.any():
        return math.nan
    return float(by_offset[0] / max(by_offset[1:].mean(), _LEAST_INNER_STEP))


def gbim(picture: Image, block: int = 8) -> float:
    """Wu and Yuen's block-edge impairment: about 1 with no blocking, and more with it."""
    return _mean_of_known([_gbim_down(picture, block), _gbim_down(cv2.transpose(picture), block)])


def _run_lengths(
    samples: NDArray[np.int16], places: NDArray[np.intp], signs: NDArray[np.int16], step: int
) -> NDArray[np.intp]:
    """How many pixels from each place the samples keep changing by its sign. Most runs end within a few."""
    lengths = np.zeros(len(places), np.intp)
    running = np.arange(len(places))
    while len(running):
        ahead = samples[places + step]
        going = np.flatnonzero(((ahead - samples[places]) * signs > 0) & (ahead != _FENCE))
        running = running[going]
        places = places[going] + step
        signs = signs[going]
        lengths[running] += 1
    return lengths


def _edge_places(gradient: Image) -> NDArray[np.intp]:
    """The flat indices of the gradient's strong peaks along each row."""
    strength = np.abs(gradient)
    above_rms = _EDGE_OVER_RMS * cv2.norm(gradient) / math.sqrt(gradient.size)
    is_edge = strength > int(min(above_rms, _EDGE_OF_STRONGEST * strength.max()))
    is_edge[:, 1:] &= strength[:, 1:] > strength[:, :-1]
    is_edge[:, :-1] &= strength[:, :-1] >= strength[:, 1:]
    return np.flatnonzero(is_edge)


def _fenced(picture: Image) -> NDArray[np.int16]:
    """The samples in one line, with a fence after each row at which a run stops."""
    height, width = picture.shape
    fenced = np.full((height, width + 1), _FENCE, np.int16)
    fenced[:, :-1] = picture
    return fenced.ravel()


def blur(picture: Image) -> float:
    """Marziliano's mean width, in pixels, of the vertical edges: from the luma extremum on one side to the other."""
    gradient = cv2.Sobel(picture, cv2.CV_16S, 1, 0)
    places = _edge_places(gradient)
    signs = np.sign(gradient.ravel()[places])
    samples = _fenced(picture)
    places += places // picture.shape[1]  # one fence for each row above
    widths = _run_lengths(samples, places, signs, 1) + _run_lengths(samples, places, -signs, -1)
    return float(widths[widths > 0].mean()) if widths.any() else math.nan


def _power_spectrum(rows: Image) -> Image:
    """Summed over the rows."""
    by_strip = [np.square(np.abs(rfft(strip.astype(np.float32)))).sum(axis=0) for strip in _strips(rows, 0)]
    return np.sum(by_strip, axis=0)


def _blocking_across(picture: Image, block: int) -> float:
    """Across the vertical block edges."""
    n_blocks = (picture.shape[1] - 1) // block
    if n_blocks < _FEWEST_SPECTRUM_BLOCKS:
        return math.nan
    width = n_blocks * block  # whole blocks, so that each of their harmonics falls on a bin
    power = _power_spectrum(cv2.absdiff(picture[:, 1 : width + 1], picture[:, :width]))
    harmonics = np.arange(1, block // 2 + 1) * n_blocks
    peaks = power[harmonics].sum()
    if not peaks:
        return math.nan
    beside = harmonics[:, None] + _NEIGHBOUR_BINS
    beside = np.minimum(beside, width - beside)  # the spectrum is mirrored past its last bin
    floor = np.median(power[beside], axis=1).sum()
    return 10 * math.log10(peaks / max(floor, _LEAST_FLOOR * peaks))


def blocking(picture: Image, block: int = 8) -> float:
    """In dB, how far the block frequencies stand out of the spectrum of neighbouring pixels' differences."""
    return _mean_of_known([_blocking_across(picture, block), _blocking_across(cv2.transpose(picture), block)])


def detail(picture: Image) -> float:
    """The percentage of pixels that are turning points, along rows and along columns."""

    def turning(rows: Image) -> float:
        rise = rows[1:] > rows[:-1]
        fall = rows[1:] < rows[:-1]
        turns = (rise[1:] & fall[:-1]) | (fall[1:] & rise[:-1])
        return 100 * np.count_nonzero(turns) / turns.size if turns.size else math.nan

    return _mean_of_known([turning(picture), turning(picture.T)])
