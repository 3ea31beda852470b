"""HEVC features: the thesis's 48 per slice (its section 3.2.1), and what a frame adds."""

import functools
from collections.abc import Callable

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.codecs.hevc.layout import (
    CU_MODES,
    CU_SIZES,
    INTER,
    INTRA,
    INTRA_2NX2N,
    INTRA_NXN,
    PARTITIONS,
    SHAPES,
    SKIP,
    units_of,
)
from nrtrace.codecs.hevc.residual import qp_of_every_block, residual_features
from nrtrace.features import references, sums
from nrtrace.features.carried import Carrier
from nrtrace.features.cells import Sent
from nrtrace.features.residual import OfBlocks
from nrtrace.features.sums import bounds_of, histogram, histogram_moments, ratio, spread, total
from nrtrace.pictures.batch import MISSING, Batch, Table, length
from nrtrace.pictures.codec import Measures

# A CU's *kind* is its partition, or this if it is skipped.
_SKIPPED = len(PARTITIONS)
_N_KINDS = _SKIPPED + 1
_INTER_KINDS = slice(0, INTRA_2NX2N)
_INTRA_KINDS = slice(INTRA_2NX2N, _SKIPPED)

_SIZES = np.array(CU_SIZES)
_AREAS = _SIZES**2
_N_SIZES = len(CU_SIZES)
_SIZE_INDEX = np.searchsorted(_SIZES, np.arange(CU_SIZES[-1] + 1), side="right").astype(np.int32) - 1
_SMALL_SIZES = 2  # 8 and 16
_MOST_UNITS = 4
# By kind, how often a CU is halved along both sides to give its prediction units.
_EXTRA_HALVINGS = np.array([np.log2(len(units_of(kind))) / 2 for kind in range(_N_KINDS)])

# How a frame takes these from its slices. For every other column it takes their mean.
_REDUCERS = {"n_cu": np.add, "cu_size_min": np.fmin, "cu_size_max": np.fmax, "is_bipredictive": np.fmax}
_CLASS_AREAS = (2048, 512, 128, 32)  # a prediction unit is of the first inter class whose area it exceeds


def _unit_tables() -> tuple[Floats, Ints]:
    """By kind, size and index, flattened: a prediction unit's area, and the inter class that stands for it."""
    share = np.zeros((_N_KINDS, _MOST_UNITS))
    for kind in range(_N_KINDS):
        for index, (_, _, width, height) in enumerate(units_of(kind if kind < INTRA_2NX2N else MISSING)):
            share[kind, index] = width * height / 16
    area = share[:, None, :] * _AREAS[:, None]
    classes = (area[..., None] <= _CLASS_AREAS).sum(axis=-1)
    classes[_SKIPPED] = references.DIRECT
    return area.ravel(), classes.astype(np.int32).ravel()


_UNIT_AREA, _UNIT_CLASS = _unit_tables()


def _is_paired(vectors: Table) -> Mask:
    """For each vector, whether its prediction unit has another."""
    same_unit = (np.diff(vectors["block"]) == 0) & (vectors["part"][1:] == vectors["part"][:-1])
    paired = np.zeros(length(vectors), bool)
    paired[1:] |= same_unit
    paired[:-1] |= same_unit
    return paired


class HevcFeatures:
    """Features of one batch. Nearly all follow from two tables that count its CUs."""

    def __init__(self, carrier: Carrier, batch: Batch) -> None:
        blocks = batch["blocks"]
        self.carrier = carrier
        self.batch = batch
        self.vectors = batch["vectors"]
        self.n_slices = length(batch["slices"])
        self.slices_by_picture = bounds_of(batch["slices"]["picture"], length(batch["pictures"]))
        self.vectors_by_slice = np.searchsorted(self.vectors["block"], bounds_of(blocks["slice"], self.n_slices))
        self.is_paired = _is_paired(self.vectors)
        partition = np.where(blocks["partition"] < 0, INTRA_2NX2N, blocks["partition"])
        self.kind = np.where(blocks["mode"] == SKIP, _SKIPPED, partition).astype(np.int32)
        self.size_index = _SIZE_INDEX[blocks["size"]]
        self.counts = self._count_by_kind()
        self.qps, self.qp_counts = self._count_by_qp()

    def _by_slice(self, cell: Ints, n_cells: int) -> Floats:
        return histogram(self.batch["blocks"]["slice"], self.n_slices, cell, n_cells)

    def _count_by_kind(self) -> Floats:
        """CUs, as (slices, kinds, sizes)."""
        counts = self._by_slice(self.kind * _N_SIZES + self.size_index, _N_KINDS * _N_SIZES)
        return counts.reshape(-1, _N_KINDS, _N_SIZES)

    def _count_by_qp(self) -> tuple[Ints, Floats]:
        """The range of QPs, and the CUs that state one, as (slices, modes, sizes, QPs)."""
        blocks = self.batch["blocks"]
        is_stated = blocks["qp"] != MISSING
        highest = int(blocks["qp"].max(initial=0))
        lowest = int(blocks["qp"].min(initial=highest, where=is_stated))
        n_bins = highest - lowest + 2  # the last holds the CUs that state none
        qp_bin = np.where(is_stated, blocks["qp"], highest + 1) - lowest
        cell = (blocks["mode"] * _N_SIZES + self.size_index) * n_bins + qp_bin
        counts = self._by_slice(cell, len(CU_MODES) * _N_SIZES * n_bins)
        return np.arange(lowest, highest + 1), counts.reshape(self.n_slices, len(CU_MODES), _N_SIZES, n_bins)[..., :-1]

    def _slice_area(self) -> Floats:
        return (self.counts * _AREAS).sum(axis=(1, 2))

    def area(self) -> Floats:
        return total(self._slice_area(), self.slices_by_picture)

    def slices(self) -> Measures:
        return self._slice_modes() | self._slice_motion() | self._slice_qp()

    def _slice_modes(self) -> Measures:
        by_kind, by_size = self.counts.sum(axis=2), self.counts.sum(axis=1)
        n_cu = by_kind.sum(axis=1)
        share = 100 * ratio(by_kind, n_cu[:, None])
        sizes_present = np.where(by_size > 0, _SIZES, np.nan)
        columns = {
            "n_cu": n_cu,
            "cu_size_min": np.fmin.reduce(sizes_present, axis=1),
            "cu_size_max": np.fmax.reduce(sizes_present, axis=1),
            "intra_pct": 100 * ratio(by_kind[:, _INTRA_KINDS].sum(axis=1), n_cu),
            "skip_pct": share[:, _SKIPPED],
            "inter_or_skip_pct": 100 * ratio(by_kind[:, _INTER_KINDS].sum(axis=1) + by_kind[:, _SKIPPED], n_cu),
            "intra_2nx2n_pct": share[:, INTRA_2NX2N],
            "intra_nxn_pct": share[:, INTRA_NXN],
            "is_bipredictive": np.where(n_cu > 0, total(self.is_paired, self.vectors_by_slice) > 0, np.nan),
        }
        for prefix, first in (("p", 0), ("b", len(SHAPES))):
            columns[f"inter_{prefix}_pct"] = 100 * ratio(by_kind[:, first : first + len(SHAPES)].sum(axis=1), n_cu)
            columns |= {f"{prefix}_{shape.lower()}_pct": share[:, kind] for kind, shape in enumerate(SHAPES, first)}
        return columns

    def _slice_motion(self) -> Measures:
        small = np.flatnonzero(self.size_index.take(self.vectors["block"]) < _SMALL_SIZES)
        small_by_slice = np.searchsorted(small, self.vectors_by_slice)
        columns: Measures = {}
        for axis in "xy":
            values = self.vectors[axis]
            columns |= spread(f"mv_{axis}", sums.moments(values, self.vectors_by_slice), of_magnitudes=True)
            columns |= spread(f"small_mv_{axis}", sums.moments(values.take(small), small_by_slice))
        return columns

    def _slice_qp(self) -> Measures:
        by_mode = histogram_moments(self.qp_counts.sum(axis=2), self.qps)  # (slices, modes, moments)
        of_cus = by_mode.sum(axis=1)
        qp = self.batch["slices"]["qp"].astype(np.float64)
        of_header = np.column_stack([np.ones_like(qp), qp, np.abs(qp), qp**2])
        any_is_stated = of_cus[:, :1] > 0
        return {
            **spread("qp", np.where(any_is_stated, of_cus, of_header)),
            **spread("qp_intra", by_mode[:, INTRA]),
            **spread("qp_inter", by_mode[:, INTER]),
        }

    def frames(self) -> Measures:
        vectors_by_picture = self.vectors_by_slice[self.slices_by_picture]
        sent = np.flatnonzero(self.kind != _SKIPPED)
        residual_columns, sent_residual = residual_features(self.batch, self.slices_by_picture, sent)
        return {
            **self._over_slices(),
            **sums.motion_summary(self.vectors["x"], self.vectors["y"], vectors_by_picture),
            **self._area_shares(),
            **self._area_qps(),
            **residual_columns,
            **self.carrier.advance(self.batch, self._sent(sent, sent_residual)),
        }

    def _sent(self, rows: Ints, residual: OfBlocks | None) -> Sent:
        blocks = self.batch["blocks"]
        halvings = _N_SIZES - 1 - self.size_index.take(rows) + _EXTRA_HALVINGS.take(self.kind.take(rows))
        return Sent(
            picture=self.batch["slices"]["picture"].take(blocks["slice"].take(rows)),
            x=blocks["x"].take(rows),
            y=blocks["y"].take(rows),
            side=blocks["size"].take(rows),
            qp=qp_of_every_block(self.batch).take(rows),
            is_intra=blocks["mode"].take(rows) == INTRA,
            fineness=halvings / _N_SIZES,
            residual=residual,
        )

    def _over_slices(self) -> Measures:
        """The slices' columns for each picture. A mean is over the slices where the column is not null."""
        per_slice, bounds = self.slices(), self.slices_by_picture
        averaged = [name for name in per_slice if name not in _REDUCERS]
        values = np.column_stack([per_slice[name] for name in averaged])
        means = ratio(total(np.nan_to_num(values), bounds), total(~np.isnan(values), bounds))
        columns = dict(zip(averaged, means.T, strict=True))
        columns |= {name: sums.reduce(how, per_slice[name], bounds) for name, how in _REDUCERS.items()}
        return columns | {"n_slices": np.diff(bounds).astype(np.float64), "frame_qp": columns["qp_mean"]}

    def _area_shares(self) -> Measures:
        area = total(self.counts * _AREAS, self.slices_by_picture)  # (pictures, kinds, sizes)
        parts = {
            "intra": area[:, _INTRA_KINDS].sum(axis=(1, 2)),
            "skip": area[:, _SKIPPED].sum(axis=1),
            "intra_nxn": area[:, INTRA_NXN].sum(axis=1),
            **{str(size): area[:, :, index].sum(axis=1) for index, size in enumerate(CU_SIZES)},
        }
        covered = area.sum(axis=(1, 2))
        return {f"area_{name}_pct": 100 * ratio(part, covered) for name, part in parts.items()}

    def _area_qps(self) -> Measures:
        by_header = total(self.batch["slices"]["qp"] * self._slice_area(), self.slices_by_picture)
        area = total(self.qp_counts.sum(axis=1) * _AREAS[:, None], self.slices_by_picture)  # (pictures, sizes, QPs)
        return {
            "slice_qp": ratio(by_header, self.area()),
            "qp_fine_mean": spread("qp", histogram_moments(area[:, 0], self.qps))["qp_mean"],
            **sums.qp_summary(area.sum(axis=1), self.qps),
        }

    def uses(self, to_list: bool) -> dict[str, references.Uses]:
        """How much area of each inter class each picture predicts from each POC."""
        block = self.vectors["block"]
        # A skipped CU's vectors belong to no unit; they count as its first.
        index = np.append(self.batch["parts"]["index"], np.int32(0)).take(np.maximum(self.vectors["part"], -1))
        cell = (self.kind.take(block) * _N_SIZES + self.size_index.take(block)) * _MOST_UNITS + index
        area = _UNIT_AREA.take(cell) * np.where(self.is_paired, 0.5, 1)
        picture = self.batch["slices"]["picture"].take(self.batch["blocks"]["slice"]).take(block)
        return {"references": references.tally(picture, _UNIT_CLASS.take(cell), self.vectors["ref_poc"], area)}


def start_video() -> Callable[[Batch], HevcFeatures]:
    """What pictures carry is remembered from batch to batch."""
    return functools.partial(HevcFeatures, Carrier())
