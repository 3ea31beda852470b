"""A row for each frame that is shown, from the headers of all that are decoded."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats
from nrtrace.codecs.headers import columns
from nrtrace.codecs.headers.slots import Slots, in_mask
from nrtrace.codecs.headers.steps import equivalent_qp
from nrtrace.features.columns import SHARED
from nrtrace.pictures.batch import MISSING, Batch, records
from nrtrace.pictures.codec import Column, Features, Measures
from nrtrace.pictures.headers import FrameHeader

_COPIED = (
    *("base_q_idx", "segmentation", "loop_filter_level"),
    *("delta_q", "q_matrix", "screen_content", "cdef_strength", "film_grain", "superres_pct"),
)
_BLOCK_QP = Column("qp_mean", "QP", "null: the blocks are not read")
# Bits a pixel that take a frame 63 % of the way from its references' quantiser to its own.
_QUICK_BITS = 0.03
_SLOW_BITS = 0.3
_BITS_KEPT = 0.9  # from one frame to the next, so that the sum does not grow with the length of a GOP


class Inherited(NamedTuple):
    """What a frame inherits along its references, named as the columns are."""

    frame_bytes: int
    is_reference: bool
    base_qp: float
    last_ref_qp: float
    finest_ref_qp: float
    inherited_qp: float
    slow_inherited_qp: float
    finest_inherited_qp: float
    inherited_bits: float


def inherit(header: FrameHeader, slots: Slots[Inherited]) -> Inherited:
    """For a frame that is coded, rather than shown again.

    A predicted frame is mostly a copy of its references, so its own quantiser counts only as far as it spends bits.
    """
    qp = equivalent_qp(header.base_q_idx, header.bit_depth)
    is_reference = header.refreshes != 0
    if header.is_intra:
        return Inherited(header.n_bytes, is_reference, qp, math.nan, math.nan, qp, qp, qp, 0.0)
    bits = 8 * header.n_bytes / (header.width * header.height)

    def moved(start: float, telling_bits: float) -> float:
        return qp + (start - qp) * math.exp(-bits / telling_bits)

    references = [slots[slot] for slot in in_mask(header.references)]
    last = slots[header.last_reference]
    return Inherited(
        frame_bytes=header.n_bytes,
        is_reference=is_reference,
        base_qp=qp,
        last_ref_qp=last.base_qp,
        finest_ref_qp=min(reference.base_qp for reference in references),
        inherited_qp=moved(fmean(reference.inherited_qp for reference in references), _QUICK_BITS),
        slow_inherited_qp=moved(fmean(reference.slow_inherited_qp for reference in references), _SLOW_BITS),
        finest_inherited_qp=moved(min(reference.finest_inherited_qp for reference in references), _QUICK_BITS),
        inherited_bits=_BITS_KEPT * last.inherited_bits + bits,
    )


@dataclass(frozen=True)
class _BatchFeatures:
    batch: Batch
    rows: list[dict[str, float]]

    def area(self) -> Floats:
        pictures = self.batch["pictures"]
        return pictures["width"].astype(np.float64) * pictures["height"]

    def slices(self) -> Measures:
        return {}

    def frames(self) -> Measures:
        values = np.array([list(row.values()) for row in self.rows], np.float64)
        values[values == MISSING] = np.nan
        return dict(zip(self.rows[0], values.T, strict=True)) | {"n_bytes": self._packet_bytes()}

    def _packet_bytes(self) -> Floats:
        return self.batch["slices"]["bytes"].astype(np.float64)

    def uses(self, to_list: bool) -> dict[str, Floats]:
        return {}


def _stated(header: FrameHeader) -> dict[str, float]:
    return {name: getattr(header, name) for name in _COPIED} | {
        "shows_existing": header.repeats != MISSING,
        "segment_qp_min": equivalent_qp(header.lowest_q_idx, header.bit_depth),
        "segment_qp_max": equivalent_qp(header.highest_q_idx, header.bit_depth),
    }


def _stands_for_key_frame(shown: FrameHeader, hidden: list[FrameHeader]) -> bool:
    """Whether all that it is predicted from comes of a hidden intra frame, or of a lower layer's."""
    fresh_slots = 0
    for header in hidden:
        is_fresh = not header.references & ~fresh_slots
        fresh_slots = fresh_slots | header.refreshes if is_fresh else fresh_slots & ~header.refreshes
    return not shown.is_intra and not shown.references & ~fresh_slots


def _with_hidden(shown: FrameHeader, hidden: list[FrameHeader]) -> dict[str, float]:
    """What a frame's row says of the hidden ones that were sent just before it. Smaller ones are lower layers."""
    alike = [header for header in (*hidden, shown) if (header.width, header.height) == (shown.width, shown.height)]
    first_qp = equivalent_qp(alike[0].base_q_idx, alike[0].bit_depth)
    return {
        "n_hidden": len(hidden),
        "scaled": any(header.is_scaled for header in alike),
        "hidden_key_qp": first_qp if _stands_for_key_frame(shown, hidden) else math.nan,
    }


def _start_video() -> Callable[[Batch], _BatchFeatures]:
    slots: Slots[Inherited] = Slots()

    def features_of(batch: Batch) -> _BatchFeatures:
        """A batch ends with a frame that is shown."""
        rows = []
        hidden: list[FrameHeader] = []
        for header in map(FrameHeader._make, records(batch["headers"], *FrameHeader._fields)):
            inherited = inherit(header, slots) if header.repeats == MISSING else slots[header.repeats]
            slots.refresh(header.refreshes, inherited)
            if header.is_shown:
                rows.append(_stated(header) | inherited._asdict() | _with_hidden(header, hidden))
            hidden = [] if header.is_shown else [*hidden, header]
        return _BatchFeatures(batch, rows)

    return features_of


FEATURES = Features(
    sections={
        "VP9 and AV1 frames": [*columns.STATED, *columns.CODING],
        "VP9 and AV1 frames: along references": columns.INHERITED,
    },
    slice_columns=[],
    frame_columns=[*columns.STATED, *columns.INHERITED, _BLOCK_QP, *SHARED, *columns.CODING],
    thesis_columns=[*columns.STATED, *columns.INHERITED],
    start_video=_start_video,
    across_frames=lambda _: ({}, {}),
)
