"""H.264 features. A frame's values are taken over all its macroblocks, so slices are summed, not averaged."""

import functools
from collections.abc import Callable

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.codecs.avc.coefficients import DepthGuess, scaled_coefficients
from nrtrace.codecs.avc.layout import (
    MB_AREA,
    MB_MODES,
    MB_SHARE,
    MB_SIDE,
    SHARES,
    SPLIT,
    SUB_SHARE,
    UNKNOWN,
    UNKNOWN_MODE,
)
from nrtrace.codecs.avc.references import reference_uses
from nrtrace.features import residual, sums
from nrtrace.features.carried import Carrier
from nrtrace.features.cells import Sent
from nrtrace.features.references import Uses
from nrtrace.features.sums import bounds_of, histogram, ratio, total
from nrtrace.pictures.batch import I_SLICE, MISSING, Batch, length
from nrtrace.pictures.codec import Measures

_QPS = np.arange(-36, 52)
# Log level 1 leaves the sub-macroblocks out. By the flag that says so, the shares that then cannot be known:
_UNTOLD = {
    "untold_splits": ("inter_8x8_pct", "inter_8x4_pct", "inter_4x4_pct"),
    "untold_direct": ("direct_pct",),
}


def _fineness(mode: str) -> float:
    """0 for a whole macroblock, and 1 for the finest division that its type tells of."""
    if mode in ("I_4x4", "I_PCM", "P_8x8", "P_8x8ref0", "B_8x8"):
        return 1
    return 0.5 if mode.endswith(("8x8", "16x8", "8x16")) else 0


_IS_SENT = np.array(["SKIP" not in mode for mode in (*MB_MODES, "unknown")])
_IS_INTRA = np.array([mode[0] not in "PB" for mode in MB_MODES])
_FINENESS = np.array([_fineness(mode) for mode in MB_MODES])


class AvcFeatures:
    """Features of one batch. Some are taken over *groups*: runs of slices, which are single slices or pictures."""

    def __init__(self, depth: DepthGuess, carrier: Carrier, batch: Batch) -> None:
        self.depth = depth
        self.carrier = carrier
        self.batch = batch
        self.blocks = batch["blocks"]
        self.n_pictures = length(batch["pictures"])
        self.slices_by_picture = bounds_of(batch["slices"]["picture"], self.n_pictures)
        self.blocks_by_slice = bounds_of(self.blocks["slice"], length(batch["slices"]))
        self.blocks_by_picture = self.blocks_by_slice[self.slices_by_picture]
        # For each macroblock:
        self.picture = np.repeat(np.arange(self.n_pictures, dtype=np.int32), np.diff(self.blocks_by_picture))
        self.mode = np.where(self.blocks["mode"] < 0, UNKNOWN_MODE, self.blocks["mode"])

    def area(self) -> Floats:
        """The luma samples that each picture's macroblocks cover; null where the trace has no macroblocks at all."""
        n_mb = np.diff(self.blocks_by_picture)
        is_parsed = (self.batch["slices"]["unit"] != MISSING).any()  # so a picture with none has lost them
        has_no_slices = np.diff(self.slices_by_picture) == 0
        return np.where(is_parsed | n_mb.any() | has_no_slices, float(MB_AREA) * n_mb, np.nan)

    def slices(self) -> Measures:
        group, each_slice = self.blocks["slice"], np.arange(length(self.batch["slices"]) + 1)
        return self._of_groups(group, each_slice, self._qp_counts(group, len(each_slice) - 1))

    def frames(self) -> Measures:
        vectors = self.batch["vectors"]
        qp_counts = self._qp_counts(self.picture, self.n_pictures)
        sent = np.flatnonzero(_IS_SENT.take(self.mode))
        residual_columns, sent_residual = self._residual(sent)
        return {
            **self._of_groups(self.picture, self.slices_by_picture, qp_counts),
            **sums.motion_summary(vectors["x"], vectors["y"], self._bounds("vectors", self.blocks_by_picture)),
            **residual_columns,
            **self._carried(sent, sent_residual),
            "qp_power": sums.qp_summary(qp_counts, _QPS)["qp_power"],
            "i_slice_pct": self._i_slice_share(),
            "direct_mv_size_mean": self._inferred_motion(),
        }

    def uses(self, to_list: bool) -> dict[str, Uses]:
        return reference_uses(self.batch, self.picture, self.mode, by_poc=to_list)

    def _bounds(self, table: str, block_bounds: Ints) -> Ints:
        """Where the rows of a table begin for each group of macroblocks."""
        block = self.batch[table]["block"]
        return np.searchsorted(block, block_bounds.astype(block.dtype))

    def _qp_counts(self, group: Ints, count: int) -> Floats:
        return histogram(group, count, self.blocks["qp"] - int(_QPS[0]), len(_QPS))

    def _of_groups(self, group: Ints, slice_bounds: Ints, qp_counts: Floats) -> Measures:
        """The columns that slices and frames both have. `group` is each macroblock's."""
        block_bounds = self.blocks_by_slice[slice_bounds]
        n_mb = np.diff(block_bounds).astype(np.float64)
        n_bytes = self.batch["slices"]["bytes"]
        columns = {
            "n_slices": np.diff(slice_bounds).astype(np.float64),
            "n_mb": np.where(n_mb > 0, n_mb, np.nan),
            "n_bytes": sums.reduce(np.add, np.where(n_bytes == MISSING, np.nan, n_bytes), slice_bounds),
            **self._shares(group, len(n_mb)),
            **sums.spread("qp", sums.histogram_moments(qp_counts, _QPS)),
            **self._zeros(block_bounds),
        }
        vector_bounds = self._bounds("vectors", block_bounds)
        for axis in "xy":
            moments = sums.moments(self.batch["vectors"][axis], vector_bounds)
            columns |= sums.spread(f"mv_{axis}", moments, of_magnitudes=True)
        return columns

    def _shares(self, group: Ints, count: int) -> Measures:
        parts = self.batch["parts"]
        by_mode = histogram(group, count, self.mode, len(MB_SHARE))
        macroblocks = by_mode @ np.eye(UNKNOWN + 1)[MB_SHARE]  # (groups, shares), then split and unknown
        quarters = histogram(group.take(parts["block"]), count, SUB_SHARE.take(parts["mode"]), len(SHARES))
        n_known = by_mode.sum(axis=1) - macroblocks[:, UNKNOWN]
        shares = 100 * ratio(macroblocks[:, : len(SHARES)] + quarters / 4, n_known[:, None])
        lacks_quarters = 4 * macroblocks[:, SPLIT] != quarters.sum(axis=1)
        return {
            **{f"{name}_pct": shares[:, index] for index, name in enumerate(SHARES)},
            "untold_splits": lacks_quarters.astype(np.float64),
            "untold_direct": lacks_quarters * by_mode[:, MB_MODES.index("B_8x8")],
        }

    def _zeros(self, bounds: Ints) -> Measures:
        nonzero = np.bincount(self.batch["coefficients"]["block"], minlength=length(self.blocks)).astype(np.int32)
        zeros = np.where(self.blocks["rows"] > 0, MB_AREA - nonzero, self.blocks["zeros"])
        is_known = zeros >= 0
        if not is_known.all():
            zeros = zeros[is_known]
            bounds = np.searchsorted(np.flatnonzero(is_known), bounds)
        return {"zeros_mean": sums.mean(zeros, bounds), "zeros_min": sums.reduce(np.minimum, zeros, bounds)}

    def _residual(self, sent: Ints) -> tuple[Measures, residual.OfBlocks | None]:
        is_traced = total(self.blocks["rows"] > 0, self.blocks_by_picture) > 0
        if not is_traced.any():
            return {}, None
        depth = self.depth.per_picture(self.batch, self.picture)
        area = np.full(length(self.blocks), MB_AREA, np.int32)
        blocks = residual.Blocks(self.picture, self.n_pictures, area, self.blocks["qp"])
        columns, of_sent = residual.summarise(blocks, scaled_coefficients(self.batch, self.picture, depth), sent)
        columns["bit_depth"] = depth
        return {name: np.where(is_traced, values, np.nan) for name, values in columns.items()}, of_sent

    def _carried(self, sent: Ints, of_sent: residual.OfBlocks | None) -> Measures:
        has_types = len(self.mode) and (self.mode != UNKNOWN_MODE).all()
        if not has_types or (self.blocks["x"] < 0).any():
            return {}
        picture, mode = self.picture.take(sent), self.mode.take(sent)
        n_fields = np.where(self.batch["pictures"]["structure"] > 0, 2, 1).take(picture)
        blocks = Sent(
            picture=picture,
            x=self.blocks["x"].take(sent),
            y=self.blocks["y"].take(sent) * n_fields,
            side=np.full(len(sent), MB_SIDE),
            qp=self.blocks["qp"].take(sent),
            is_intra=_IS_INTRA.take(mode),
            fineness=_FINENESS.take(mode),
            residual=of_sent,
        )
        return self.carrier.advance(self.batch, blocks)

    def _i_slice_share(self) -> Floats:
        n_mb = np.diff(self.blocks_by_slice)
        in_i_slices = total(n_mb * (self.batch["slices"]["type"] == I_SLICE), self.slices_by_picture)
        return 100 * ratio(in_i_slices, total(n_mb, self.slices_by_picture))

    def _inferred_motion(self) -> Floats:
        inferred = self.batch["inferred"]
        size = np.abs(inferred["x"]) + np.abs(inferred["y"])
        return sums.mean(size, self._bounds("inferred", self.blocks_by_picture))


def start_video() -> Callable[[Batch], AvcFeatures]:
    """What the coefficients have shown of the bit depth, and what pictures carry, is remembered from batch to batch."""
    return functools.partial(AvcFeatures, DepthGuess(), Carrier())


def without_untold_shares(rows: Measures) -> Measures:
    """A share that any row of a video cannot give is null in all of them."""
    untold = [name for flag, names in _UNTOLD.items() if rows[flag].any() for name in names]
    return rows | {name: np.full_like(rows[name], np.nan) for name in untold}
