"""The HEVC features that only a bitstream, or nrtrace's own trace of one, can give."""

import numpy as np

from nrtrace.arrays import Ints
from nrtrace.codecs.hevc.layout import TU_SIZES
from nrtrace.features import residual
from nrtrace.features.sums import bounds_of, histogram, ratio, total
from nrtrace.pictures.batch import MISSING, Batch, length
from nrtrace.pictures.codec import Measures

_MOST_POSITIONS = TU_SIZES[-1] ** 2
UNIT_GAIN_SIZE = 128  # a coefficient is this over its transform's size times the orthonormal one (8.6.4.2)


def _band_table() -> Ints:
    """By transform size and position."""
    table = np.zeros((TU_SIZES[-1] + 1, _MOST_POSITIONS), np.int32)
    for size in TU_SIZES:
        table[size, : size**2] = residual.bands_of(size)
    return table


_BANDS = _band_table()


def scaled_coefficients(batch: Batch) -> residual.Coefficients:
    transforms, coefficients = batch["transforms"], batch["coefficients"]
    transform = coefficients["transform"].astype(np.intp)  # each lookup would convert it
    size = transforms["size"].take(transform)
    amplitude = (np.abs(coefficients["value"]) * size).astype(np.float32) * np.float32(1 / UNIT_GAIN_SIZE)
    band = _BANDS.take(size * _MOST_POSITIONS + coefficients["position"])
    return residual.Coefficients(transforms["block"].astype(np.intp).take(transform), amplitude, band)


def qp_of_every_block(batch: Batch) -> Ints:
    """A skipped CU's own QP if the input has it, and else its slice's."""
    blocks = batch["blocks"]
    qp = np.maximum(blocks["qp"], blocks["skip_qp"])
    return np.where(qp == MISSING, batch["slices"]["qp"][blocks["slice"]], qp)


def residual_features(batch: Batch, slices_by_picture: Ints, sent: Ints) -> tuple[Measures, residual.OfBlocks | None]:
    """The columns, and the residual of the `sent` CUs. Such an input is known by its byte counts."""
    slices, blocks, transforms = batch["slices"], batch["blocks"], batch["transforms"]
    has_bytes = total(slices["bytes"] == MISSING, slices_by_picture) == 0
    if not has_bytes.any():
        return {}, None
    count = length(batch["pictures"])
    picture = slices["picture"][blocks["slice"]]
    blocks_by_picture = bounds_of(picture, count)
    area, qp = blocks["size"] ** 2, qp_of_every_block(batch)
    covered = total(area, blocks_by_picture)
    size_index = np.log2(transforms["size"] // TU_SIZES[0]).astype(np.int32)
    by_size = histogram(picture[transforms["block"]], count, size_index, len(TU_SIZES))
    summary, of_sent = residual.summarise(residual.Blocks(picture, count, area, qp), scaled_coefficients(batch), sent)
    columns = {
        "n_bytes": total(slices["bytes"], slices_by_picture),
        "qp_all_mean": ratio(total(qp * area, blocks_by_picture), covered),
        **{f"tu_{size}_pct": 100 * ratio(by_size[:, index] * size**2, covered) for index, size in enumerate(TU_SIZES)},
        **summary,
    }
    return {name: np.where(has_bytes, values, np.nan) for name, values in columns.items()}, of_sent
