"""The quantisers of an AV1 frame and of its segments."""

from typing import NamedTuple

from nrtrace.codecs.av1.sequence import Sequence
from nrtrace.codecs.headers.bits import Bits, signed
from nrtrace.codecs.headers.steps import clipped

NO_SEGMENTS = (0,)
_N_SEGMENTS = 8
# A segment's features after its quantiser: four loop filter levels, a reference frame, skip and global motion.
_OTHER_FEATURE_BITS = (7, 7, 7, 7, 3, 0, 0)


class Quantisers(NamedTuple):
    base_q_idx: int
    has_plane_deltas: bool
    using_qmatrix: bool
    segmentation_enabled: bool
    segment_deltas: tuple[int, ...]
    delta_q_present: bool

    @property
    def q_indices(self) -> list[int]:
        return [clipped(self.base_q_idx + delta) for delta in self.segment_deltas]

    @property
    def is_lossless(self) -> bool:
        return not self.has_plane_deltas and not any(self.q_indices)


def _delta_q(bits: Bits) -> int:
    return signed(bits, 7) if bits.flag() else 0


def _plane_deltas(bits: Bits, sequence: Sequence) -> list[int]:
    """For luma DC, and then for DC and AC of chroma, or of each chroma plane."""
    deltas = [_delta_q(bits)]
    if sequence.has_chroma:
        diff_uv_delta = sequence.separate_uv_delta_q and bits.flag()
        deltas += [_delta_q(bits) for _ in range(4 if diff_uv_delta else 2)]
    return deltas


def _segment_delta(bits: Bits) -> int:
    """Reads all the features of a segment."""
    delta = signed(bits, 9) if bits.flag() else 0
    for count in _OTHER_FEATURE_BITS:
        bits.skip_if_flagged(count)
    return delta


def _segment_deltas(bits: Bits, inherited: tuple[int, ...] | None) -> tuple[int, ...]:
    """segmentation_params (5.9.14), after segmentation_enabled."""
    if inherited is not None:
        bits.skip_if_flagged(1)  # segmentation_update_map, segmentation_temporal_update
        segmentation_update_data = bits.flag()
        if not segmentation_update_data:
            return inherited
    return tuple(_segment_delta(bits) for _ in range(_N_SEGMENTS))


def _read_delta_params(bits: Bits, base_q_idx: int, allow_intrabc: bool) -> bool:
    """5.9.17 and 5.9.18. Returns delta_q_present."""
    delta_q_present = base_q_idx > 0 and bits.flag()
    if delta_q_present:
        bits.skip(2)  # delta_q_res
        if not allow_intrabc:
            bits.skip_if_flagged(3)  # delta_lf_present; delta_lf_res and delta_lf_multi
    return delta_q_present


def read_quantisers(
    bits: Bits, sequence: Sequence, inherited: tuple[int, ...] | None, allow_intrabc: bool
) -> Quantisers:
    """`inherited` are the segment deltas of the primary reference frame, if there is one."""
    base_q_idx = bits.read(8)
    has_plane_deltas = any(_plane_deltas(bits, sequence))
    using_qmatrix = bits.flag()
    if using_qmatrix:
        bits.skip(12 if sequence.separate_uv_delta_q else 8)  # qm_y, qm_u and qm_v
    segmentation_enabled = bits.flag()
    deltas = _segment_deltas(bits, inherited) if segmentation_enabled else NO_SEGMENTS
    delta_q_present = _read_delta_params(bits, base_q_idx, allow_intrabc)
    return Quantisers(base_q_idx, has_plane_deltas, using_qmatrix, segmentation_enabled, deltas, delta_q_present)
