"""Features of the luma residual, defined once for every codec.

A codec first puts its coefficients on one scale: an orthonormal transform of 8-bit samples. On that, the quantiser's
step is 2^((QP - 4) / 6) and, by Parseval, squared errors are those of the pixels. Each coefficient is then in a
frequency *band*, and each block in a *class* by the share of its coefficients that are not zero.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats, Ints, Numbers, Singles
from nrtrace.features.sums import bounds_of, histogram, ratio, total
from nrtrace.pictures.codec import Measures

BAND_SHARES = np.array([1, 2, 3, 4, 3, 3]) / 16  # of a block's positions, from low to high frequency
N_BANDS = len(BAND_SHARES)
DC = N_BANDS  # a band apart: it counts in the lowest, but is no AC energy
DENSITY_EDGES = np.array([1e-9, 1.5, 4.5, 12.5, 32.5]) / 256
N_CLASSES = len(DENSITY_EDGES) + 1
IDLE = 0  # the class of blocks that have no coefficients
ENERGY_EDGES = (2, 8, 32, 128, 512)  # AC energy per sample

LOWEST_QP = -48  # at 16 bits
QPS = np.arange(LOWEST_QP, 52)
_STEPS = (2.0 ** ((QPS - 4) / 6)).astype(np.float32)

# Below levels of 1, of 2 or 3, and of more. An intra 16x16 block's DC is spread thinly, and stays under the first.
_LEVEL_EDGES = (0.55, 1.5, 3.5)
_N_SIZES = len(_LEVEL_EDGES) + 1
_PARTS = _DC_PART, _LOWEST_PART, _HIGHER_PART = range(3)  # of a block's energy
_PART_OF_BAND = np.array([_LOWEST_PART, *[_HIGHER_PART] * (N_BANDS - 1), _DC_PART])
_DEAD_ZONE = 2 / 3  # of a step: what an intra coefficient must reach not to be rounded to zero
_PEAK = 255
SSIM_C2 = (0.03 * _PEAK) ** 2
VIF_NOISE = 2.0


@dataclass
class Blocks:
    picture: Ints
    n_pictures: int
    area: Ints
    qp: Ints


@dataclass
class Coefficients:
    block: Ints
    amplitude: Singles
    band: Ints


class OfBlocks(NamedTuple):
    """Each per sample."""

    density: Floats  # whole levels
    energy: Floats  # AC
    low: Floats  # energy of DC and the lowest band
    power: Singles  # the squared step
    error: Floats  # the squared quantisation error that a Laplace law gives


def step_at(qp: Ints) -> Singles:
    return _STEPS.take(qp - LOWEST_QP)


def bands_of(size: int) -> Ints:
    """The band of each position of a transform block, row by row."""
    v, u = np.divmod(np.arange(size * size), size)
    # A diagonal that lies on the border of two bands is shared between them.
    frequency = (u + v + 1) * 4 / size + 0.01 * np.sign(u - v - 0.5)
    bands = np.digitize(frequency, np.arange(1.5, N_BANDS)).astype(np.int32)
    bands[0] = DC
    return bands


def laplace_error(nonzero_share: Floats) -> Floats:
    """The mean squared quantisation error, in squared steps, of a Laplace source with this share of non-zero levels."""
    rate = -np.log(np.clip(nonzero_share, 1e-5, 0.99)) / _DEAD_ZONE

    def beyond(x: float) -> Floats:
        """The integral of t^2 rate exp(-rate t) from x on."""
        return np.exp(-rate * x) * (x * x + 2 * x / rate + 2 / rate**2)

    in_dead_zone = beyond(0) - beyond(_DEAD_ZONE)
    at_level_1 = np.exp(-rate) * (beyond(_DEAD_ZONE - 1) - beyond(_DEAD_ZONE))
    return in_dead_zone + at_level_1 / (1 - np.exp(-rate))  # the higher levels make a geometric series


class _Energy(NamedTuple):
    ac: Floats  # by block
    low: Floats  # by block: DC and the lowest band
    by_band: Floats  # (pictures, bands and DC)


def _energy(n_blocks: int, coefficients: Coefficients, power: Singles, by_band: Floats) -> _Energy:
    part = _PART_OF_BAND.take(coefficients.band)
    dc, lowest, higher = histogram(coefficients.block, n_blocks, part, len(_PARTS), power).T
    return _Energy(ac=lowest + higher, low=dc + lowest, by_band=by_band)


def _level_sizes(coefficients: Coefficients, steps: Singles) -> Ints:
    """For each coefficient, how many of _LEVEL_EDGES it passes. It is a whole level if that is any."""
    level = coefficients.amplitude / steps.take(coefficients.block)
    size = np.zeros(len(level), np.int8)
    for edge in _LEVEL_EDGES:
        size += level > edge
    return size


class _Classes:
    """The blocks sorted by picture and class. Most blocks are idle, so the *coded* ones are also listed apart."""

    def __init__(self, blocks: Blocks, nonzero: Ints) -> None:
        self.n_pictures = blocks.n_pictures
        self.nonzero = nonzero  # whole levels, for each block
        self.coded = np.flatnonzero(self.nonzero > 0)
        self.coded_picture = blocks.picture.take(self.coded)
        self.coded_bounds = bounds_of(self.coded_picture, self.n_pictures)
        self.coded_area = blocks.area.take(self.coded).astype(np.float64)
        density = np.full(len(blocks.picture), IDLE, np.int32)
        density[self.coded] = np.searchsorted(DENSITY_EDGES, self.nonzero.take(self.coded) / self.coded_area)
        self.cell = blocks.picture * N_CLASSES + density  # of each block, in a table of pictures and classes
        self.area = self.total(blocks.area)
        self.covered = self.area.sum(axis=1)

    def total(self, of_blocks: Numbers) -> Floats:
        """(pictures, classes)"""
        sums = np.bincount(self.cell, of_blocks, self.n_pictures * N_CLASSES)
        return sums.reshape(self.n_pictures, N_CLASSES).astype(np.float64)

    def mean(self, of_coded: Floats, of_idle: Floats | float = 0.0) -> Floats:
        """Over each picture's area, from a value for each coded block and one for each picture's idle blocks."""
        coded = total(of_coded * self.coded_area, self.coded_bounds)
        return ratio(coded + of_idle * self.area[:, IDLE], self.covered)

    def per_sample(self, of_blocks: Floats) -> Floats:
        """For each coded block."""
        return of_blocks.take(self.coded) / self.coded_area

    def tally(self, coefficients: Coefficients, sizes: Ints, power: Singles) -> tuple[Floats, Floats]:
        """The whole levels, as (pictures, classes, bands, sizes), and the energy, as (pictures, bands and DC)."""
        n_bands = DC + 1
        shape = (self.n_pictures, N_CLASSES, n_bands, _N_SIZES)
        cell_and_band = self.cell.take(coefficients.block) * n_bands + coefficients.band
        # One key serves both sums, where `histogram` would work it out and convert it for each.
        key = (cell_and_band * _N_SIZES + sizes).astype(np.intp)
        counts = np.bincount(key, minlength=math.prod(shape)).reshape(shape).astype(np.float64)
        energy = np.bincount(key, power, math.prod(shape)).reshape(shape).sum(axis=(1, 3), dtype=np.float64)
        counts[:, :, 0] += counts[:, :, DC]
        return counts[:, :, :N_BANDS, 1:], energy


def _count_columns(classes: _Classes, counts: Floats) -> Measures:
    """How many levels there are, how large, and where."""
    by_size = counts.sum(axis=(1, 2))
    n_levels = by_size.sum(axis=1)
    band_share = 100 * ratio(counts.sum(axis=(1, 3)), classes.covered[:, None] * BAND_SHARES)
    class_share = 100 * ratio(classes.area, classes.covered[:, None])
    return {
        "nonzero_pct": 100 * ratio(n_levels, classes.covered),
        "level_1_pct": 100 * ratio(by_size[:, 0], n_levels),
        "level_4_up_pct": 100 * ratio(by_size[:, -1], n_levels),
        **{f"band_{index}_pct": band_share[:, index] for index in range(N_BANDS)},
        **{f"density_{index}_pct": class_share[:, index] for index in range(N_CLASSES)},
    }


def _energy_columns(classes: _Classes, energy: _Energy) -> Measures:
    """How strong the residual is, and how that varies over the picture."""
    variance, low = classes.per_sample(energy.ac), classes.per_sample(energy.low)
    log_energy = np.log2(1 + variance)
    log_mean = classes.mean(log_energy)
    by_band = ratio(energy.by_band, classes.covered[:, None])
    columns = {
        "energy_mean": classes.mean(variance),
        "log_energy_mean": log_mean,
        "log_energy_std": np.sqrt(np.maximum(classes.mean(log_energy**2) - log_mean**2, 0)),
        "log_low_energy_mean": classes.mean(np.log2(1 + low)),
        "low_amplitude_mean": classes.mean(np.sqrt(low)),
        "dc_energy": by_band[:, DC],
        **{f"band_{index}_energy": by_band[:, index] for index in range(N_BANDS)},
    }
    edges_passed = np.searchsorted(ENERGY_EDGES, variance)
    area = histogram(classes.coded_picture, classes.n_pictures, edges_passed, len(ENERGY_EDGES) + 1, classes.coded_area)
    for passed, edge in enumerate(ENERGY_EDGES, 1):
        columns[f"energy_over_{edge}_pct"] = 100 * ratio(area[:, passed:].sum(axis=1), classes.covered)
    return columns


def _relative_error(classes: _Classes, counts: Floats) -> Floats:
    """(pictures, classes), in squared steps, if each band follows a Laplace law with its share of non-zero levels."""
    nonzero_share = np.nan_to_num(ratio(counts.sum(axis=3), classes.area[:, :, None] * BAND_SHARES))
    return (laplace_error(nonzero_share) * BAND_SHARES).sum(axis=2)


def _laplace_columns(
    classes: _Classes, relative_error: Floats, power: Singles, area: Ints, variance: Floats
) -> Measures:
    """Quality by that error (Zach, 2.3.3).

    `power` is each block's squared step, and `variance` each coded block's AC energy per sample.
    """
    summed_error = relative_error * classes.total(power * area)
    error = relative_error.ravel().take(classes.cell.take(classes.coded)) * power.take(classes.coded)
    idle_error = np.nan_to_num(ratio(summed_error[:, IDLE], classes.area[:, IDLE]))
    ssim_loss = classes.mean(error / (2 * variance + error + SSIM_C2), idle_error / (idle_error + SSIM_C2))
    kept_information = classes.mean(np.log2(1 + variance / (error + VIF_NOISE)))
    information = classes.mean(np.log2(1 + (variance + error) / VIF_NOISE), np.log2(1 + idle_error / VIF_NOISE))
    return {
        "laplace_psnr": 10 * np.log10(_PEAK**2 / ratio(summed_error.sum(axis=1), classes.covered)),
        "laplace_ssim": 1 - ssim_loss,
        "laplace_vif": ratio(kept_information, information),
    }


def summarise(blocks: Blocks, coefficients: Coefficients, chosen: Ints) -> tuple[Measures, OfBlocks]:
    """The residual columns of each picture, and the residual of the `chosen` blocks."""
    steps = step_at(blocks.qp)
    n_blocks = len(blocks.picture)
    coefficient_power = np.square(coefficients.amplitude)
    sizes = _level_sizes(coefficients, steps)
    classes = _Classes(blocks, np.bincount(coefficients.block[sizes > 0], minlength=n_blocks))
    counts, by_band = classes.tally(coefficients, sizes, coefficient_power)
    energy = _energy(n_blocks, coefficients, coefficient_power, by_band)
    coded_qp = blocks.qp.take(classes.coded).astype(np.float64)
    relative_error = _relative_error(classes, counts)
    columns = {
        **_count_columns(classes, counts),
        **_energy_columns(classes, energy),
        **_laplace_columns(classes, relative_error, np.square(steps), blocks.area, classes.per_sample(energy.ac)),
        "qp_coded_mean": ratio(classes.mean(coded_qp), classes.mean(np.ones_like(coded_qp))),
    }
    area, power = blocks.area.take(chosen), np.square(steps.take(chosen))
    return columns, OfBlocks(
        density=classes.nonzero.take(chosen) / area,
        energy=energy.ac.take(chosen) / area,
        low=energy.low.take(chosen) / area,
        power=power,
        error=relative_error.ravel().take(classes.cell.take(chosen)) * power,
    )
