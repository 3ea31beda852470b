"""H.264's dequantised coefficients, on the scale that `features.residual` takes."""

from dataclasses import dataclass

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask, Numbers, Singles
from nrtrace.codecs.avc.layout import MB_AREA, MB_MODES, MB_SIDE
from nrtrace.features.residual import LOWEST_QP, QPS, Coefficients, bands_of, step_at
from nrtrace.pictures.batch import MISSING, Batch, Table

_INTRA_4X4, _INTRA_8X8, _PCM = (MB_MODES.index(name) for name in ("I_4x4", "I_8x8", "I_PCM"))


def _over_macroblock(block: Numbers, size: int) -> Numbers:
    """A value for each position of a block, repeated for each position of a macroblock."""
    return np.tile(block.reshape(size, size), (MB_SIDE // size, MB_SIDE // size)).ravel()


# These two are by a macroblock's position under 4x4 transforms, then by its position under 8x8 ones.
_BASIS_NORMS = {4: np.sqrt([4, 2.5, 4, 2.5]), 8: np.sqrt([8, 578 / 64, 5, 578 / 64] * 2)}
_SCALE = np.concatenate(
    [_over_macroblock(np.outer(norms, norms) / 64, size) for size, norms in _BASIS_NORMS.items()]
).astype(np.float32)
_BANDS = np.concatenate([_over_macroblock(bands_of(size), size) for size in _BASIS_NORMS]).astype(np.int32)

# 8.5.9: the 4x4 step by QP modulo 6, and by how many of a position's two coordinates are odd.
_NORM_ADJUST = np.array([[10, 13, 16], [11, 14, 18], [13, 16, 20], [14, 18, 23], [16, 20, 25], [18, 23, 29]])
_ODD_AXES = _over_macroblock(np.add.outer([0, 1, 0, 1], [0, 1, 0, 1]), 4).astype(np.int32)
_STEP_4X4 = np.array([_NORM_ADJUST[qp % 6][_ODD_AXES] * 2.0 ** (qp // 6) for qp in QPS.tolist()], np.float32)

_ENOUGH_TO_JUDGE = 32  # intra coefficients, among which one is sure to have level 1


def _depth_by_smallest(level: float) -> int:
    """A level of 1 looks like 4 at 10 bits, and like 16 at 12. The margins allow for scaling matrices."""
    if level < 1.4:
        return 8
    return 10 if level < 12 else 12


@dataclass
class DepthGuess:
    """A JM trace does not state its bit depth, but each extra bit doubles the smallest coefficient."""

    depth: float = np.nan

    def per_picture(self, batch: Batch, picture: Ints) -> Floats:
        """Null until a picture has enough intra coefficients to tell, and the same from then on."""
        stated = batch["pictures"]["bit_depth"]
        depths = np.where(stated > 0, stated, self.depth)
        if not np.isnan(depths).any():
            return depths
        block, levels = _intra_levels(batch)
        telling = np.flatnonzero(np.bincount(picture[block]) >= _ENOUGH_TO_JUDGE)
        if len(telling):
            first = telling[0]
            self.depth = _depth_by_smallest(levels[picture[block] == first].min())
            depths[first:] = np.where(stated > 0, stated, self.depth)[first:]
        return depths


def _intra_levels(batch: Batch) -> tuple[Ints, Floats]:
    """The macroblock and the level, supposing 8 bits, of each coefficient whose transform size is certain."""
    blocks, table = batch["blocks"], batch["coefficients"]
    mode = blocks["mode"].take(table["block"])
    rows = np.flatnonzero((mode == _INTRA_4X4) | (mode == _INTRA_8X8))
    block = table["block"][rows]
    cell = table["position"][rows] + MB_AREA * (mode[rows] == _INTRA_8X8)
    return block, np.abs(table["value"][rows]) * _SCALE[cell] / step_at(blocks["qp"][block])


def _uses_8x8(blocks: Table, block: Ints, position: Ints, value: Singles) -> Mask:
    """For each macroblock. A JM trace does not say it of inter blocks, but 8x8 values are no multiples of 4x4 steps."""
    stated = blocks["transform_8x8"]
    if stated.min() != MISSING:
        return stated == 1
    multiple = value / _STEP_4X4.take((blocks["qp"].take(block) - LOWEST_QP) * MB_AREA + position)
    is_off_step = np.zeros(len(stated), bool)
    is_off_step[block[multiple != np.rint(multiple)]] = True
    guessed = (is_off_step & (blocks["mode"] > _PCM)) | (blocks["mode"] == _INTRA_8X8)
    return np.where(stated == MISSING, guessed, stated == 1)


def scaled_coefficients(batch: Batch, picture: Ints, depths: Floats) -> Coefficients:
    """`picture` is each macroblock's, and `depths` each picture's."""
    blocks, table = batch["blocks"], batch["coefficients"]
    if (blocks["mode"] == _PCM).any():  # its rows hold samples
        is_transformed = blocks["mode"].take(table["block"]) != _PCM
        table = {name: values[is_transformed] for name, values in table.items()}
    block, position = table["block"].astype(np.intp), table["position"]  # each lookup would convert it
    value = np.abs(table["value"]).astype(np.float32)
    if (depths > 8).any():
        to_8_bits = np.exp2(8 - np.nan_to_num(depths, nan=8)).astype(np.float32)
        value *= to_8_bits.take(picture.take(block))
    is_8x8 = _uses_8x8(blocks, block, position, value).take(block)
    cell = position + MB_AREA * is_8x8.astype(np.intp)
    return Coefficients(block, value * _SCALE.take(cell), _BANDS.take(cell))
