"""H.264 features. A frame's values are taken over all its macroblocks, so slices are summed, not averaged."""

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
from nrtrace.traces.batch import I_SLICE, MB_MODES, MISSING, SUB_MODES, Batch, length

QP_VALUES = np.arange(-36, 52)
SHARES = (
    *("inter_16x16", "inter_16x8", "inter_8x8", "inter_8x4", "inter_4x4", "direct"),  # numbered as in `references`
    *("intra_16x16", "intra_8x8", "intra_4x4", "pcm"),
)
_SPLIT, _UNKNOWN = len(SHARES), len(SHARES) + 1  # the sub-macroblocks decide; the compact dialect does not say
_B_8X8, _P_SKIP, _B_SKIP = (MB_MODES.index(name) for name in ("B_8x8", "P_SKIP", "B_SKIP"))


def _share_of(mode: str, sub: bool) -> int:
    if "SKIP" in mode or "Direct" in mode:
        return SHARES.index("direct")
    if mode in ("I_PCM", "SI"):
        return SHARES.index("pcm" if mode == "I_PCM" else "intra_4x4")
    if mode.startswith("I_"):
        return SHARES.index(f"intra_{mode.split('_')[1]}")
    if "8x8" in mode and not sub:
        return _SPLIT
    sides = sorted(map(int, mode.rpartition("_")[2].split("x")), reverse=True)
    return SHARES.index(f"inter_{sides[0]}x{sides[1]}")


def _vector_shares(mode: str) -> list[float]:
    """The share of the macroblock that each of its vectors predicts, in the trace's order: list 0, then list 1."""
    parts = [word for word in mode.split("_") if word in ("L0", "L1", "Bi")]
    shares = [
        (0.5 if part == "Bi" else 1) / len(parts) for name in ("L0", "L1") for part in parts if part in (name, "Bi")
    ]
    return shares + [0] * (4 - len(shares))


MB_SHARE = np.array([*(_share_of(mode, False) for mode in MB_MODES), _UNKNOWN], np.int32)
SUB_SHARE = np.array([_share_of(mode, True) for mode in SUB_MODES], np.int32)
_VECTOR_AREA = 256 * np.array([*map(_vector_shares, MB_MODES), [0] * 4])
_SUB_LISTS = np.array([[mode[2:4] != "L1", mode[2:4] != "L0"] for mode in SUB_MODES])
_SUB_VECTOR_AREA = np.array([64, 64, 64, 32, 16, 64])[SUB_SHARE] / _SUB_LISTS.sum(axis=1)


class AvcFeatures:
    """Features of one batch. `depth` remembers, from batch to batch, what the coefficients showed of the bit depth."""

    def __init__(self, batch: Batch, depth: residual.DepthGuess) -> None:
        self.batch, self.depth = batch, depth
        self.blocks, self.parts, self.vectors = batch["blocks"], batch["parts"], batch["vectors"]
        self.n_slices, self.n_pictures = length(batch["slices"]), length(batch["pictures"])
        self.by_picture = bounds_of(batch["slices"]["picture"], self.n_pictures)
        self.by_slice = bounds_of(self.blocks["slice"], self.n_slices)
        self.picture = np.repeat(np.arange(self.n_pictures, dtype=np.int32), np.diff(self.by_slice[self.by_picture]))
        self.mode = np.where(self.blocks["mode"] < 0, len(MB_MODES), self.blocks["mode"])

    def area(self) -> Floats:
        """The luma samples that each picture's macroblocks cover; null where the trace has no macroblocks at all."""
        n_mb = np.diff(self.by_slice[self.by_picture])
        is_parsed = (self.batch["slices"]["unit"] != MISSING).any()  # so a picture with none has lost them
        return np.where(is_parsed | n_mb.any() | (np.diff(self.by_picture) == 0), 256.0 * n_mb, np.nan)

    def slices(self) -> dict[str, Floats]:
        return self._columns(self.blocks["slice"], np.arange(self.n_slices + 1))[0]

    def frames(self) -> dict[str, Floats]:
        columns, qp_counts = self._columns(self.picture, self.by_picture)
        vector_bounds = self._bounds(self.vectors["block"], self.by_picture)
        columns |= motion_summary(self.vectors["x"], self.vectors["y"], vector_bounds)
        columns |= {"qp_power": qp_summary(qp_counts, QP_VALUES)["qp_power"]}
        n_mb = np.diff(self.by_slice)
        in_i_slices = total(n_mb * (self.batch["slices"]["type"] == I_SLICE), self.by_picture)
        columns["i_slice_pct"] = 100 * ratio(in_i_slices, total(n_mb, self.by_picture))
        return columns | self._coefficients() | self._inferred_motion()

    def _bounds(self, block: Ints, slice_bounds: Ints) -> Ints:
        return np.searchsorted(block, self.by_slice[slice_bounds].astype(block.dtype))

    def _columns(self, group: Ints, slice_bounds: Ints) -> tuple[dict[str, Floats], Floats]:
        count, bounds = len(slice_bounds) - 1, self.by_slice[slice_bounds]
        n_mb = np.diff(bounds).astype(np.float64)
        n_bytes = self.batch["slices"]["bytes"]
        qp_counts = histogram(group, count, self.blocks["qp"] - int(QP_VALUES[0]), len(QP_VALUES))
        columns = {
            "n_slices": np.diff(slice_bounds).astype(np.float64),
            "n_mb": np.where(n_mb > 0, n_mb, np.nan),
            "n_bytes": reduce(np.add, np.where(n_bytes == MISSING, np.nan, n_bytes), slice_bounds),
            **self._shares(group, count),
            **spread("qp", histogram_moments(qp_counts, QP_VALUES)),
            **self._zeros(bounds),
        }
        vector_bounds = self._bounds(self.vectors["block"], slice_bounds)
        for axis in "xy":
            columns |= spread(f"mv_{axis}", moments(self.vectors[axis], vector_bounds), of_magnitudes=True)
        return columns, qp_counts

    def _shares(self, group: Ints, count: int) -> dict[str, Floats]:
        by_mode = histogram(group, count, self.mode, len(MB_SHARE))
        whole = by_mode @ np.eye(_UNKNOWN + 1)[MB_SHARE]
        quarters = histogram(group.take(self.parts["block"]), count, SUB_SHARE.take(self.parts["mode"]), len(SHARES))
        known = by_mode.sum(axis=1) - whole[:, _UNKNOWN]
        shares = 100 * ratio(whole[:, : len(SHARES)] + quarters / 4, known[:, None])
        columns = {f"{name}_pct": shares[:, index] for index, name in enumerate(SHARES)}
        # Log level 1 leaves the sub-macroblocks out; the caller nulls the shares that depend on them.
        untold = 4 * whole[:, _SPLIT] != quarters.sum(axis=1)
        return columns | {"untold_splits": untold * 1.0, "untold_direct": untold * by_mode[:, _B_8X8]}

    def _zeros(self, bounds: Ints) -> dict[str, Floats]:
        nonzero = np.bincount(self.batch["coefficients"]["block"], minlength=length(self.blocks)).astype(np.int32)
        zeros = np.where(self.blocks["rows"] > 0, 256 - nonzero, self.blocks["zeros"])
        known = zeros >= 0
        if not known.all():
            zeros, bounds = zeros[known], np.searchsorted(np.flatnonzero(known), bounds)
        mean = ratio(total(zeros, bounds), np.diff(bounds).astype(np.float64))
        return {"zeros_mean": mean, "zeros_min": reduce(np.minimum, zeros, bounds)}

    def _coefficients(self) -> dict[str, Floats]:
        traced = total(self.blocks["rows"] > 0, self.by_slice[self.by_picture]) > 0
        if not traced.any():
            return {}
        depth = self.depth.per_picture(self.batch, self.picture)
        coefficients = residual.avc_coefficients(self.batch, self.picture, depth)
        area = np.full(length(self.blocks), 256, np.int32)
        columns = residual.summarise(
            residual.Blocks(self.picture, self.n_pictures, area, self.blocks["qp"]), coefficients
        )
        return {name: np.where(traced, values, np.nan) for name, values in (columns | {"bit_depth": depth}).items()}

    def _inferred_area(self) -> Floats:
        inferred = self.batch["inferred"]
        return np.where(inferred["quarter"] >= 0, 64.0, 256.0) / _run_lengths(inferred["block"], inferred["quarter"])

    def _inferred_motion(self) -> dict[str, Floats]:
        inferred = self.batch["inferred"]
        bounds = self._bounds(inferred["block"], self.by_picture)
        size = total(np.abs(inferred["x"]) + np.abs(inferred["y"]), bounds)
        return {"direct_mv_size_mean": ratio(size, np.diff(bounds).astype(np.float64))}

    def uses(self) -> dict[str, references.Uses]:
        """How much area of each inter class each picture takes from each list entry and, if known, from each POC."""
        vectors, inferred = self.vectors, self.batch["inferred"]
        block = vectors["block"]
        mode, picture, in_part = self.mode.take(block), self.picture.take(block), vectors["part"] >= 0
        sub_mode = np.append(self.parts["mode"], np.int32(0)).take(np.maximum(vectors["part"], -1))
        kind = np.where(in_part, SUB_SHARE.take(sub_mode), MB_SHARE.take(mode))
        order = np.minimum(np.arange(len(block)) - _run_starts(block), 3)
        area = np.where(in_part, _SUB_VECTOR_AREA.take(sub_mode), _VECTOR_AREA.take(4 * mode + order))
        # Under a sub-macroblock JM does not print the list index. A field's index counts fields.
        index = np.where(
            in_part, 0, np.clip(vectors["ref_idx"], 0, 31) >> (self.batch["pictures"]["structure"] > 0)[picture]
        )
        listed = [references.tally(picture, kind, 2 * index + vectors["list"], area), self._direct_uses()]
        uses = {"default_references": np.concatenate(listed)}
        if self.batch["pictures"]["full_poc"].min() != MISSING:
            direct = np.full(length(inferred), references.DIRECT, np.int32)
            exact = [
                references.tally(picture, kind, vectors["ref_poc"], area),
                references.tally(
                    self.picture.take(inferred["block"]), direct, inferred["ref_poc"], self._inferred_area()
                ),
            ]
            uses["references"] = np.concatenate(exact)
        return uses

    def _direct_uses(self) -> references.Uses:
        """Skipped and direct blocks name no reference, so they are taken to use the head of each list."""
        by_mode = histogram(self.picture, self.n_pictures, self.mode, len(MB_SHARE))
        quarters = self.picture.take(self.parts["block"][SUB_SHARE.take(self.parts["mode"]) == references.DIRECT])
        both = 256 * (by_mode[:, _B_SKIP] + by_mode[:, MB_MODES.index("B_Direct_16x16")])
        both += 64 * np.bincount(quarters, minlength=self.n_pictures)
        area = np.concatenate([256 * by_mode[:, _P_SKIP] + both / 2, both / 2])
        picture, entry = np.tile(np.arange(self.n_pictures), 2), np.repeat([0, 1], self.n_pictures)
        return references.tally(picture, np.full(len(area), references.DIRECT), entry, area)


def _run_starts(keys: Ints) -> Ints:
    """For each row, the index of the first row of its run of equal keys."""
    first = np.ones(len(keys), bool)
    first[1:] = keys[1:] != keys[:-1]
    return np.maximum.accumulate(np.where(first, np.arange(len(keys)), 0))


def _run_lengths(block: Ints, part: Ints) -> Ints:
    edges = np.flatnonzero((block[1:] != block[:-1]) | (part[1:] != part[:-1])) + 1
    lengths = np.diff(edges, prepend=0, append=len(block))
    return np.repeat(lengths, lengths)
