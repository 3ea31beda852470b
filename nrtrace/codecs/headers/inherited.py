"""What a frame inherits along its references.

A predicted frame is mostly a copy of them, so its own quantiser counts only as far as it spends bits.
"""

import math
from statistics import fmean
from typing import NamedTuple

from nrtrace.codecs.headers.slots import Slots, in_mask
from nrtrace.codecs.headers.steps import equivalent_qp
from nrtrace.pictures.headers import FrameHeader

# Bits a pixel that take a frame 63 % of the way from its references' quantiser to its own.
_QUICK_BITS = 0.03
_SLOW_BITS = 0.3
_BITS_KEPT = 0.9  # from one frame to the next, so that the sum does not grow with the length of a GOP


class Inherited(NamedTuple):
    """Named as the columns are."""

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
    """For a frame that is coded, rather than shown again."""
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
