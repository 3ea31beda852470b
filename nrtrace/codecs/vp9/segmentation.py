"""The quantisers of a VP9 frame's segments."""

from typing import NamedTuple

from nrtrace.codecs.headers.bits import Bits
from nrtrace.codecs.headers.steps import clipped

_N_SEGMENTS = 8
_TREE_PROBABILITIES = 7
_PREDICTION_PROBABILITIES = 3


class Segments(NamedTuple):
    """They hold until a header updates them, or starts afresh."""

    quantisers: tuple[int | None, ...] = (None,)  # None for a segment that has the frame's
    are_absolute: bool = False

    def q_indices(self, base_q_idx: int) -> list[int]:
        origin = 0 if self.are_absolute else base_q_idx
        return [base_q_idx if value is None else clipped(origin + value) for value in self.quantisers]


def _skip_probabilities(bits: Bits, count: int) -> None:
    for _ in range(count):
        bits.skip_if_flagged(8)


def _segment_quantiser(bits: Bits) -> int | None:
    """Reads all four features of a segment."""
    quantiser = None
    if bits.flag():
        magnitude = bits.read(8)
        quantiser = -magnitude if bits.flag() else magnitude
    bits.skip_if_flagged(7)  # loop filter level, and its sign
    bits.skip_if_flagged(2)  # reference frame
    bits.skip(1)  # skip
    return quantiser


def updated_segments(bits: Bits, earlier: Segments) -> Segments:
    """segmentation_params (6.2.11), after segmentation_enabled."""
    segmentation_update_map = bits.flag()
    if segmentation_update_map:
        _skip_probabilities(bits, _TREE_PROBABILITIES)
        segmentation_temporal_update = bits.flag()
        if segmentation_temporal_update:
            _skip_probabilities(bits, _PREDICTION_PROBABILITIES)
    segmentation_update_data = bits.flag()
    if not segmentation_update_data:
        return earlier
    are_absolute = bits.flag()
    return Segments(tuple(_segment_quantiser(bits) for _ in range(_N_SEGMENTS)), are_absolute)
