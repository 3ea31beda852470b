"""Features of the luma residual, defined once for both codecs.

A coefficient is first put on one scale: an orthonormal transform of 8-bit samples, on which the quantiser's step
is 2^((QP - 4) / 6) and, by Parseval, squared errors are those of the pixels.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from nrtrace.arrays import Floats, Ints
from nrtrace.features.sums import histogram, ratio
from nrtrace.traces.batch import MB_MODES, MISSING, Batch

BAND_SHARES = np.array([1, 2, 3, 4, 3, 3]) / 16  # of a block's positions, from low to high frequency
BANDS = len(BAND_SHARES)
DENSITY_EDGES = np.array([1e-9, 1.5, 4.5, 12.5, 32.5]) / 256  # classes of block by share of non-zero coefficients
ENERGY_EDGES = (2, 8, 32, 128, 512)  # and by AC energy per sample
_CLASSES = len(DENSITY_EDGES) + 1
_DEAD_ZONE = 2 / 3  # of a step: what an intra coefficient must reach not to be rounded to zero
_SSIM_C2 = (0.03 * 255) ** 2
_VIF_NOISE = 2.0
_STEPS = (2.0 ** ((np.arange(-48, 52) - 4) / 6)).astype(np.float32)


@dataclass
class Blocks:
    picture: Ints
    n_pictures: int
    area: Ints
    qp: Ints


@dataclass
class Coefficients:
    block: Ints
    amplitude: NDArray[np.float32]
    band: Ints  # BANDS for a DC coefficient, which counts in the lowest band but is no AC energy


def _bands(size: int) -> Ints:
    v, u = np.divmod(np.arange(size * size), size)
    # A diagonal that lies on the border of two bands is shared between them.
    frequency = (u + v + 1) * 4 / size + 0.01 * np.sign(u - v - 0.5)
    bands = np.digitize(frequency, np.arange(1.5, BANDS)).astype(np.int32)
    bands[0] = BANDS
    return bands


_HEVC_BANDS = np.zeros((33, 1024), np.int32)
for _size in (4, 8, 16, 32):
    _HEVC_BANDS[_size, : _size**2] = _bands(_size)


def hevc_coefficients(batch: Batch) -> Coefficients:
    transforms, coefficients = batch["transforms"], batch["coefficients"]
    size = transforms["size"].take(coefficients["transform"])
    amplitude = (np.abs(coefficients["value"]) * size).astype(np.float32) * np.float32(1 / 128)
    band = _HEVC_BANDS.take(size * 1024 + coefficients["position"])
    return Coefficients(transforms["block"].take(coefficients["transform"]), amplitude, band)


def _over_macroblock(block: NDArray[np.generic], size: int) -> NDArray[np.generic]:
    return np.tile(block.reshape(size, size), (16 // size, 16 // size)).ravel()


_NORMS = {4: np.sqrt([4, 2.5, 4, 2.5]), 8: np.sqrt([8, 578 / 64, 5, 578 / 64] * 2)}  # of H.264's inverse bases
_AVC_SCALE = np.concatenate([_over_macroblock(np.outer(n, n) / 64, size) for size, n in _NORMS.items()]).astype(
    np.float32
)
_AVC_BANDS = np.concatenate([_over_macroblock(_bands(size), size) for size in _NORMS]).astype(np.int32)
_V4 = np.array([[10, 13, 16], [11, 14, 18], [13, 16, 20], [14, 18, 23], [16, 20, 25], [18, 23, 29]])  # H.264, 8.5.9
_ODD_AXES = _over_macroblock(np.add.outer([0, 1, 0, 1], [0, 1, 0, 1]), 4).astype(np.int32)
_UNIT_4X4 = np.array([_V4[qp % 6][_ODD_AXES] * 2.0 ** (qp // 6) for qp in range(-48, 52)], np.float32)
_INTRA_4X4, _INTRA_8X8, _PCM = (MB_MODES.index(name) for name in ("I_4x4", "I_8x8", "I_PCM"))


@dataclass
class DepthGuess:
    """A JM trace does not state its bit depth, but each extra bit doubles the smallest coefficient."""

    depth: float = np.nan

    def per_picture(self, batch: Batch, picture: Ints) -> Floats:
        """Null until a picture has enough intra coefficients to tell, and the same from then on."""
        blocks, table, stated = batch["blocks"], batch["coefficients"], batch["pictures"]["bit_depth"]
        depths = np.where(stated > 0, stated, self.depth)
        if not np.isnan(depths).any():
            return depths
        mode = blocks["mode"].take(table["block"])
        rows = np.flatnonzero((mode == _INTRA_4X4) | (mode == _INTRA_8X8))
        block, cell = table["block"][rows], table["position"][rows] + 256 * (mode[rows] == _INTRA_8X8)
        levels = np.abs(table["value"][rows]) * _AVC_SCALE[cell] / _STEPS[blocks["qp"][block] + 48]
        for first in np.flatnonzero(np.bincount(picture[block]) >= 32)[:1]:
            smallest = levels[picture[block] == first].min()
            self.depth = 8 if smallest < 1.4 else 10 if smallest < 12 else 12
            depths[first:] = np.where(stated > 0, stated, self.depth)[first:]
        return depths


def avc_coefficients(batch: Batch, picture: Ints, depths: Floats) -> Coefficients:
    blocks, table = batch["blocks"], batch["coefficients"]
    if (blocks["mode"] == _PCM).any():  # its rows hold samples
        table = {name: values[blocks["mode"].take(table["block"]) != _PCM] for name, values in table.items()}
    block, position, value = table["block"], table["position"], np.abs(table["value"]).astype(np.float32)
    if (depths > 8).any():
        value *= np.exp2(8 - np.nan_to_num(depths, nan=8)).astype(np.float32).take(picture.take(block))
    # A JM trace gives no transform size for inter blocks, but 8x8 coefficients are not multiples of the 4x4 steps.
    multiple = value / _UNIT_4X4.take((blocks["qp"].take(block) + 48) * 256 + position)
    wide = np.zeros(len(picture), bool)
    wide[block[multiple != np.rint(multiple)]] = True
    wide = (wide & (blocks["mode"] > _PCM)) | (blocks["mode"] == _INTRA_8X8)
    wide = np.where(blocks["transform_8x8"] == MISSING, wide, blocks["transform_8x8"] == 1)
    cell = position + 256 * wide.take(block).astype(np.int32)
    return Coefficients(block, value * _AVC_SCALE.take(cell), _AVC_BANDS.take(cell))


def laplace_error(nonzero_share: Floats) -> Floats:
    """The mean squared quantisation error, in squared steps, of a Laplace source with this share of non-zero levels."""
    rate = -np.log(np.clip(nonzero_share, 1e-5, 0.99)) / _DEAD_ZONE

    def beyond(x: float) -> Floats:  # the integral of t^2 rate exp(-rate t) from x on
        return np.exp(-rate * x) * (x * x + 2 * x / rate + 2 / rate**2)

    first_bin = np.exp(-rate) * (beyond(_DEAD_ZONE - 1) - beyond(_DEAD_ZONE))
    return beyond(0) - beyond(_DEAD_ZONE) + first_bin / (1 - np.exp(-rate))


def summarise(blocks: Blocks, coefficients: Coefficients) -> dict[str, Floats]:
    count, n_blocks = blocks.n_pictures, len(blocks.picture)
    steps = _STEPS.take(blocks.qp + 48)
    block, amplitude, band = coefficients.block, coefficients.amplitude, coefficients.band
    level = amplitude / steps.take(block)
    power = np.square(amplitude)
    energy = np.bincount(block, power * (band < BANDS), n_blocks)
    low_energy = np.bincount(block, power * (band % BANDS == 0), n_blocks)
    band_energy = histogram(blocks.picture.take(block), count, band, BANDS + 1, power)
    # The DC of an intra 16x16 block is spread thinly over sixteen positions; only whole levels count.
    if not (counted := level > 0.55).all():
        block, level, band = block[counted], level[counted], band[counted]
    nonzero = np.bincount(block, minlength=n_blocks)
    coded = np.flatnonzero(nonzero)
    picture, area = blocks.picture.take(coded), blocks.area.take(coded).astype(np.float64)
    kind = np.zeros(n_blocks, np.int32)
    kind[coded] = np.searchsorted(DENSITY_EDGES, nonzero.take(coded) / area)
    cell = blocks.picture * _CLASSES + kind

    def by_class(weights: NDArray[np.generic]) -> Floats:
        return np.bincount(cell, weights, count * _CLASSES).reshape(count, _CLASSES).astype(np.float64)

    class_area, class_power = by_class(blocks.area), by_class(np.square(steps) * blocks.area)
    covered = class_area.sum(axis=1)
    sizes = (level > 1.5).astype(np.int32) + (level > 3.5)
    counts = histogram(cell.take(block), count * _CLASSES, band * 3 + sizes, 3 * (BANDS + 1))
    counts = counts.reshape(count, _CLASSES, BANDS + 1, 3)
    counts[:, :, 0] += counts[:, :, BANDS]
    by_band, by_size = counts[:, :, :BANDS].sum(axis=3), counts[:, :, :BANDS].sum(axis=(1, 2))
    shares = np.nan_to_num(ratio(by_band, class_area[:, :, None] * BAND_SHARES))
    class_error = (laplace_error(shares) * BAND_SHARES).sum(axis=2)

    variance = energy.take(coded) / area
    error = class_error.ravel().take(cell.take(coded)) * np.square(steps.take(coded))
    idle_error = np.nan_to_num(ratio(class_error[:, 0] * class_power[:, 0], class_area[:, 0]))

    def area_mean(of_coded: Floats, of_idle: Floats | float = 0.0) -> Floats:
        return ratio(np.bincount(picture, of_coded * area, count) + of_idle * class_area[:, 0], covered)

    log_energy = np.log2(1 + variance)
    columns = {
        "laplace_psnr": 10 * np.log10(255**2 / ratio((class_error * class_power).sum(axis=1), covered)),
        "laplace_ssim": 1 - area_mean(error / (2 * variance + error + _SSIM_C2), idle_error / (idle_error + _SSIM_C2)),
        "laplace_vif": ratio(
            area_mean(np.log2(1 + variance / (error + _VIF_NOISE))),
            area_mean(np.log2(1 + (variance + error) / _VIF_NOISE), np.log2(1 + idle_error / _VIF_NOISE)),
        ),
        "nonzero_pct": 100 * ratio(by_size.sum(axis=1), covered),
        "level_1_pct": 100 * ratio(by_size[:, 0], by_size.sum(axis=1)),
        "level_4_up_pct": 100 * ratio(by_size[:, 2], by_size.sum(axis=1)),
        "energy_mean": area_mean(variance),
        "log_energy_mean": area_mean(log_energy),
        "log_energy_std": np.sqrt(np.maximum(area_mean(log_energy**2) - area_mean(log_energy) ** 2, 0)),
        "log_low_energy_mean": area_mean(np.log2(1 + low_energy.take(coded) / area)),
        "low_amplitude_mean": area_mean(np.sqrt(low_energy.take(coded) / area)),
        "dc_energy": ratio(band_energy[:, BANDS], covered),
        **{f"band_{index}_energy": ratio(band_energy[:, index], covered) for index in range(BANDS)},
        "qp_coded_mean": ratio(area_mean(blocks.qp.take(coded).astype(np.float64)), area_mean(np.ones(len(coded)))),
    }
    band_share = 100 * ratio(by_band.sum(axis=1), covered[:, None] * BAND_SHARES)
    columns |= {f"band_{index}_pct": band_share[:, index] for index in range(BANDS)}
    columns |= {f"density_{index}_pct": 100 * ratio(class_area[:, index], covered) for index in range(_CLASSES)}
    by_energy = histogram(picture, count, np.searchsorted(ENERGY_EDGES, variance), len(ENERGY_EDGES) + 1, area)
    for index, edge in enumerate(ENERGY_EDGES):
        columns[f"energy_over_{edge}_pct"] = 100 * ratio(by_energy[:, index + 1 :].sum(axis=1), covered)
    return columns
