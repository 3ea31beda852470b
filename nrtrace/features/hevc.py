"""HEVC features: the thesis's 48 per slice (its section 3.2.1), and what a frame adds."""

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.features import references, residual
from nrtrace.features.sums import (
    bounds_of,
    histogram,
    histogram_moments,
    moments,
    motion_summary,
    qp_summary,
    ratio,
    reduce,
    spread,
    total,
)
from nrtrace.traces.batch import INTER, INTRA, INTRA_2NX2N, INTRA_NXN, MISSING, SHAPES, SKIP, Batch, length

_SKIPPED = INTRA_NXN + 1  # a CU's kind is its partition, or this
_KINDS = _SKIPPED + 1
_SIZES = np.array([8, 16, 32, 64])
_SIZE_INDEX = np.zeros(65, np.int32)
_SIZE_INDEX[_SIZES] = range(4)
# The share of its CU that each PU covers, by shape and PU index.
_PU_SHARE = np.array([[4, 0, 0, 0], [2, 2, 0, 0], [2, 2, 0, 0], [1, 1, 1, 1], *[[1, 3, 0, 0], [3, 1, 0, 0]] * 2]) / 4
_REDUCERS = {"n_cu": np.add, "cu_size_min": np.fmin, "cu_size_max": np.fmax, "is_bipredictive": np.fmax}


class HevcFeatures:
    """Features of one batch."""

    def __init__(self, batch: Batch) -> None:
        self.batch = batch
        blocks, self.vectors = batch["blocks"], batch["vectors"]
        self.n_slices, self.n_pictures = length(batch["slices"]), length(batch["pictures"])
        self.by_picture = bounds_of(batch["slices"]["picture"], self.n_pictures)
        mode, partition = blocks["mode"], blocks["partition"]
        self.kind = np.where(mode == SKIP, _SKIPPED, np.where(partition < 0, INTRA_2NX2N, partition)).astype(np.int32)
        self.size_index = _SIZE_INDEX[blocks["size"]]
        self.counts = self._by_slice(self.kind * 4 + self.size_index, _KINDS * 4).reshape(-1, _KINDS, 4)
        # The last QP bin holds the CUs that state none.
        stated, top = blocks["qp"] != MISSING, int(blocks["qp"].max(initial=0))
        self.qps = np.arange(int(blocks["qp"].min(initial=top, where=stated)), top + 1)
        cell = (
            (mode * 4 + self.size_index) * (len(self.qps) + 1)
            + np.where(stated, blocks["qp"], top + 1)
            - int(self.qps[0])
        )
        self.qp_counts = self._by_slice(cell, 12 * (len(self.qps) + 1)).reshape(self.n_slices, 3, 4, -1)[..., :-1]
        self.by_slice_vectors = np.searchsorted(self.vectors["block"], bounds_of(blocks["slice"], self.n_slices))
        same_unit = (np.diff(self.vectors["block"]) == 0) & (self.vectors["part"][1:] == self.vectors["part"][:-1])
        self.paired = np.zeros(length(self.vectors), bool)
        self.paired[1:] |= same_unit
        self.paired[:-1] |= same_unit

    def _by_slice(self, kind: Ints, kinds: int) -> Floats:
        return histogram(self.batch["blocks"]["slice"], self.n_slices, kind, kinds)

    def area(self) -> Floats:
        """The luma samples that each picture's CUs cover."""
        return total((self.counts * _SIZES**2).sum(axis=(1, 2)), self.by_picture)

    def slices(self) -> dict[str, Floats]:
        by_kind, by_size = self.counts.sum(axis=2), self.counts.sum(axis=1)
        n_cu = by_kind.sum(axis=1)
        share = 100 * ratio(by_kind, n_cu[:, None])
        present = np.where(by_size > 0, _SIZES, np.nan)
        columns = {
            "n_cu": n_cu,
            "cu_size_min": np.fmin.reduce(present, axis=1),
            "cu_size_max": np.fmax.reduce(present, axis=1),
            "intra_pct": 100 * ratio(by_kind[:, INTRA_2NX2N:_SKIPPED].sum(axis=1), n_cu),
            "skip_pct": share[:, _SKIPPED],
            "inter_or_skip_pct": 100 * ratio(by_kind[:, :INTRA_2NX2N].sum(axis=1) + by_kind[:, _SKIPPED], n_cu),
            "intra_2nx2n_pct": share[:, INTRA_2NX2N],
            "intra_nxn_pct": share[:, INTRA_NXN],
            "is_bipredictive": np.where(n_cu > 0, total(self.paired, self.by_slice_vectors) > 0, np.nan),
        }
        for prefix, first in (("p", 0), ("b", len(SHAPES))):
            columns[f"inter_{prefix}_pct"] = 100 * ratio(by_kind[:, first : first + len(SHAPES)].sum(axis=1), n_cu)
            columns |= {f"{prefix}_{shape.lower()}_pct": share[:, first + i] for i, shape in enumerate(SHAPES)}
        return columns | self._slice_motion() | self._slice_qp()

    def _slice_motion(self) -> dict[str, Floats]:
        small = np.flatnonzero(self.size_index.take(self.vectors["block"]) < 2)
        small_bounds = np.searchsorted(small, self.by_slice_vectors)
        columns: dict[str, Floats] = {}
        for axis in "xy":
            values = self.vectors[axis]
            columns |= spread(f"mv_{axis}", moments(values, self.by_slice_vectors), of_magnitudes=True)
            columns |= spread(f"small_mv_{axis}", moments(values.take(small), small_bounds))
        return columns

    def _slice_qp(self) -> dict[str, Floats]:
        sums = histogram_moments(self.qp_counts.sum(axis=2), self.qps)
        stated = sums.sum(axis=1)
        qp = self.batch["slices"]["qp"].astype(np.float64)
        fallback = np.column_stack([np.ones_like(qp), qp, np.abs(qp), qp**2])
        columns = spread("qp", np.where(stated[:, :1] > 0, stated, fallback))
        return columns | spread("qp_intra", sums[:, INTRA]) | spread("qp_inter", sums[:, INTER])

    def frames(self) -> dict[str, Floats]:
        per_slice = self.slices()
        averaged = [name for name in per_slice if name not in _REDUCERS]
        values = np.column_stack([per_slice[name] for name in averaged])
        means = ratio(total(np.nan_to_num(values), self.by_picture), total(~np.isnan(values), self.by_picture))
        columns = dict(zip(averaged, means.T, strict=True))
        columns |= {name: reduce(how, per_slice[name], self.by_picture) for name, how in _REDUCERS.items()}
        columns |= {"n_slices": np.diff(self.by_picture).astype(np.float64), "frame_qp": columns["qp_mean"]}
        columns |= motion_summary(self.vectors["x"], self.vectors["y"], self.by_slice_vectors[self.by_picture])
        return columns | self._areas() | self._from_bitstream()

    def _areas(self) -> dict[str, Floats]:
        area = total(self.counts * _SIZES**2, self.by_picture)
        covered = area.sum(axis=(1, 2))
        parts = {
            "intra": area[:, INTRA_2NX2N:_SKIPPED],
            "skip": area[:, _SKIPPED:],
            "intra_nxn": area[:, INTRA_NXN:_SKIPPED],
            **{str(size): area[:, :, i : i + 1] for i, size in enumerate(_SIZES)},
        }
        columns = {f"area_{name}_pct": 100 * ratio(part.sum(axis=(1, 2)), covered) for name, part in parts.items()}
        slices = self.batch["slices"]
        slice_area = (self.counts * _SIZES**2).sum(axis=(1, 2))
        columns["slice_qp"] = ratio(total(slices["qp"] * slice_area, self.by_picture), covered)
        qp_area = total(self.qp_counts.sum(axis=1) * (_SIZES**2)[:, None], self.by_picture)
        fine = histogram_moments(qp_area[:, 0], self.qps)
        return columns | qp_summary(qp_area.sum(axis=1), self.qps) | {"qp_fine_mean": ratio(fine[:, 1], fine[:, 0])}

    def _from_bitstream(self) -> dict[str, Floats]:
        """What only nrtrace's own traces have. They are known by their byte counts."""
        slices, blocks, transforms = self.batch["slices"], self.batch["blocks"], self.batch["transforms"]
        complete = total(slices["bytes"] == MISSING, self.by_picture) == 0
        if not complete.any():
            return {}
        picture = slices["picture"][blocks["slice"]]
        area = blocks["size"] ** 2
        qp = np.maximum(blocks["qp"], blocks["skip_qp"])
        qp = np.where(qp == MISSING, slices["qp"][blocks["slice"]], qp)
        by_picture = bounds_of(picture, self.n_pictures)
        covered = total(area, by_picture)
        columns = {"n_bytes": total(slices["bytes"], self.by_picture)}
        columns["qp_all_mean"] = ratio(total(qp * area, by_picture), covered)
        sizes = histogram(
            picture[transforms["block"]], self.n_pictures, np.log2(transforms["size"]).astype(np.int32) - 2, 4
        )
        for index, size in enumerate((4, 8, 16, 32)):
            columns[f"tu_{size}_pct"] = 100 * ratio(sizes[:, index] * size**2, covered)
        coded = residual.Blocks(picture, self.n_pictures, area, qp)
        columns |= residual.summarise(coded, residual.hevc_coefficients(self.batch))
        return {name: np.where(complete, values, np.nan) for name, values in columns.items()}

    def uses(self) -> dict[str, references.Uses]:
        """How much area of each inter class each picture predicts from each POC."""
        blocks, vectors, parts = self.batch["blocks"], self.vectors, self.batch["parts"]
        block = vectors["block"]
        kind, size_index = self.kind.take(block), self.size_index.take(block)
        index = np.append(parts["index"], np.int32(0)).take(np.maximum(vectors["part"], -1))
        cell = (kind * 4 + size_index) * 4 + index
        area = _PU_AREA.take(cell) * np.where(self.paired, 0.5, 1)
        picture = self.batch["slices"]["picture"].take(blocks["slice"]).take(block)
        return {"references": references.tally(picture, _PU_CLASS.take(cell), vectors["ref_poc"], area)}


def _pu_tables() -> tuple[Floats, Ints]:
    """By kind, size and PU index: the PU's area, and which of H.264's inter classes stands for it."""
    share = np.concatenate([_PU_SHARE, _PU_SHARE, _PU_SHARE[[0, 0, 0]]])
    area = share[:, None, :] * (_SIZES**2)[:, None]
    classes = np.digitize(-area, [-1024.5 * 2, -512.5, -128.5, -32.5]).astype(np.int32)
    classes[_SKIPPED] = references.DIRECT
    return area.ravel(), classes.ravel()


_PU_AREA, _PU_CLASS = _pu_tables()
