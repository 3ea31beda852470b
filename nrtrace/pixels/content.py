"""What a decoded picture looks like: its contrast at each scale, how sparse its transform is, and how much it moves.

Only a few hundred blocks are looked at, at the picture's own scale, so the cost does not grow with its size. They lie
half a coding block off the grid: there they show the picture as a viewer sees it, block edges included.
Samples are on the 8-bit scale, in the range that they were coded in, as the quantiser and the labels see them.
Model files name these measures, so a definition never changes.
"""

from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Image, Ints, Singles

SIDE = 16  # of a block; about the reach of VIF's windows at every scale
SHIFT = 4
MOST_BLOCKS = 512
BAND_EDGES = (0.5, 1.5, 3, 5, 8, 12, 23)  # as the distance of a coefficient from DC
SCALE_BANDS = {8: 1, 4: 2, 2: 4, 1: 6}  # how many bands survive in a picture that is shrunk by each factor
CONTRASTS = (2, 30, 500)  # variances at which local contrast starts to count; the first is VIF's
MAGNITUDES = (0.7, 2, 5, 12, 30, 80)  # of 8x8 coefficients
CHANGE_BANDS = (1, 3, 5)
_FAINT = 0.05  # a variance: about that of rounding to 8 bits
_NOTHING = 0.02
_MOTION_BOX = 4  # differences are averaged over this side first, so that noise is not taken for motion
# Irrational steps, so that the chosen blocks fall into no rows or columns, and differ from one sample to the next.
_BLOCK_STEP = (5**0.5 - 1) / 2
_TURN_STEP = 2**0.5 - 1


class Neighbours(NamedTuple):
    """Three luma pictures in a row."""

    before: Image
    now: Image
    after: Image


def _dct_matrix(side: int) -> Singles:
    index = np.arange(side)
    basis = np.cos(np.pi * (2 * index + 1) * index[:, None] / (2 * side))
    return (basis / np.linalg.norm(basis, axis=1, keepdims=True)).astype(np.float32)


def _band_matrix() -> Singles:
    """(coefficients, bands): turns squared coefficients into each band's share of a block's variance."""
    radius = np.hypot(*np.mgrid[:SIDE, :SIDE]).ravel()
    band = np.searchsorted(BAND_EDGES, radius) - 1
    return (band[:, None] == np.arange(len(BAND_EDGES) - 1)).astype(np.float32) / SIDE**2


_WHOLE_DCT = _dct_matrix(SIDE)
_QUARTER_DCTS = np.kron(np.eye(2, dtype=np.float32), _dct_matrix(SIDE // 2))
_BOX_MEANS = np.kron(np.eye(SIDE // _MOTION_BOX), np.full(_MOTION_BOX, 1 / _MOTION_BOX)).astype(np.float32)
_BANDS = _band_matrix()


def _chosen(n_blocks: int, turn: int) -> Ints:
    """One block from each of MOST_BLOCKS equal shares."""
    if n_blocks <= MOST_BLOCKS:
        return np.arange(n_blocks)
    share = np.arange(MOST_BLOCKS)
    within = (share * _BLOCK_STEP + turn * _TURN_STEP) % 1
    return ((share + within) * n_blocks / MOST_BLOCKS).astype(np.int64)


def _blocks(picture: Image, depth: int, turn: int, shift: int) -> Singles:
    """(blocks, SIDE, SIDE)"""
    lacking = [max(SIDE + SHIFT - length, 0) for length in picture.shape]
    if any(lacking):
        picture = np.pad(picture, [(0, count) for count in lacking], "symmetric")
    rows, columns = ((length - SHIFT) // SIDE for length in picture.shape)
    grid = picture[shift : shift + rows * SIDE, shift : shift + columns * SIDE].reshape(rows, SIDE, columns, SIDE)
    row, column = np.divmod(_chosen(rows * columns, turn), columns)
    return grid[row, :, column, :].astype(np.float32) / np.float32(1 << (depth - 8))


def _transformed(blocks: Singles, matrix: Singles) -> Singles:
    """The matrix applied to the rows and the columns of each block."""
    along_rows = blocks.reshape(-1, SIDE) @ matrix.T
    return matrix @ along_rows.reshape(len(blocks), SIDE, -1)


def _band_variances(blocks: Singles) -> Singles:
    """(blocks, bands)"""
    return np.square(_transformed(blocks, _WHOLE_DCT)).reshape(len(blocks), -1) @ _BANDS


def _information(variances: Singles, noise: float) -> float:
    """What blocks of these variances convey through that much noise."""
    return float(np.log1p(variances / noise).mean())


def _contrast(bands: Singles) -> dict[str, float]:
    values = {}
    for index, band in enumerate(bands.T):
        values[f"energy_{index}"] = float(band.mean())
        values[f"texture_{index}"] = _information(band, _FAINT)
    for scale, n_bands in SCALE_BANDS.items():
        variances = bands[:, :n_bands].sum(axis=1)
        values |= {f"scale_{scale}_over_{noise}": _information(variances, noise) for noise in CONTRASTS}
    values["flat_pct"] = 100 * float(np.mean(bands.sum(axis=1) < _NOTHING))
    return values


def _sparsity(blocks: Singles, name: str) -> dict[str, float]:
    """The share of 8x8 AC coefficients above each magnitude. Quantising empties the transform on its own grid only."""
    magnitudes = np.abs(_transformed(blocks, _QUARTER_DCTS))
    magnitudes[:, :: SIDE // 2, :: SIDE // 2] = 0
    counts = [np.count_nonzero(magnitudes > least) for least in MAGNITUDES]
    return {f"{name}_{index}_pct": 100 * count / magnitudes.size for index, count in enumerate(counts)}


def _change(changes: list[Singles], bands: Singles) -> dict[str, float]:
    """`changes` are from the picture before and to the one after. The lesser counts, as in VMAF: a cut is no motion."""
    changed_bands = np.minimum(*map(_band_variances, changes))
    changed = changed_bands.sum(axis=1)
    variances = bands.sum(axis=1)
    renewal = changed / (changed + variances + 10 * _FAINT)
    detail = np.log1p(variances / CONTRASTS[0]) + _NOTHING
    return {
        "motion": min(float(np.abs(_transformed(change, _BOX_MEANS)).mean()) for change in changes),
        "fade": min(abs(float(change.mean())) for change in changes),
        **{f"change_{index}": _information(changed_bands[:, index], _FAINT) for index in CHANGE_BANDS},
        "still_pct": 100 * float(np.mean(changed < _NOTHING)),
        "renewed_pct": 100 * float(np.average(renewal, weights=detail)),
    }


def measure(pictures: Neighbours, depth: int, turn: int) -> dict[str, float]:
    """By column. `turn` counts the samples of a video, and varies which blocks are looked at."""
    before, now, after = (_blocks(picture, depth, turn, SHIFT) for picture in pictures)
    bands = _band_variances(now)
    values = {
        "luma": float(now.mean()),
        **_contrast(bands),
        **_sparsity(now, "shifted"),
        **_sparsity(_blocks(pictures.now, depth, turn, shift=0), "aligned"),
        **_change([now - before, after - now], bands),
    }
    return {f"content_{name}": value for name, value in values.items()}
