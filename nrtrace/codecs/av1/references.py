"""What an AV1 frame header derives from the order of its references, and says of their motion.

A *distance* is how many frames after the current one a kept frame is shown: negative for one that comes before it.
"""

from nrtrace.codecs.headers.bits import Bits, skip_subexponential

REFS_PER_FRAME = 7
_LAST, _LAST2, _LAST3, _GOLDEN, _BWDREF, _ALTREF2, _ALTREF = range(REFS_PER_FRAME)
_GM_ABS_BITS = 12
_GM_ABS_TRANS_ONLY_BITS = 9


def distance(hint: int, current_hint: int, order_hint_bits: int) -> int:
    """get_relative_dist (5.9.3). Order hints wrap around."""
    if not order_hint_bits:
        return 0
    half = 1 << (order_hint_bits - 1)
    return (hint - current_hint + half) % (2 * half) - half


def derived_references(last_frame_idx: int, gold_frame_idx: int, distances: list[int]) -> list[int]:
    """The slot of each reference, where a header names only two (7.8). `distances` has one for each slot."""
    by_order = sorted(range(len(distances)), key=distances.__getitem__)
    unused = [slot for slot in by_order if slot not in (last_frame_idx, gold_frame_idx)]
    earlier = [slot for slot in unused if distances[slot] < 0]
    later = [slot for slot in unused if distances[slot] >= 0]
    chosen = {_LAST: last_frame_idx, _GOLDEN: gold_frame_idx}
    if later:
        chosen[_ALTREF] = later.pop()
    chosen |= zip((_BWDREF, _ALTREF2), later, strict=False)
    remaining = [name for name in (_LAST2, _LAST3, _BWDREF, _ALTREF2, _ALTREF) if name not in chosen]
    chosen |= zip(remaining, reversed(earlier), strict=False)
    return [chosen.get(name, by_order[0]) for name in range(REFS_PER_FRAME)]


def allows_skip_mode(distances: list[int]) -> bool:
    """5.9.22: it needs a reference that comes before the frame, and one at another time on either side."""
    times = set(distances) - {0}
    return len(times) >= 2 and min(times) < 0


def _skip_parameters(bits: Bits, count: int, magnitude_bits: int) -> None:
    for _ in range(count):
        skip_subexponential(bits, (2 << magnitude_bits) + 1)


def skip_global_motion(bits: Bits, allow_high_precision_mv: bool) -> None:
    """global_motion_params (5.9.24)"""
    for _ in range(REFS_PER_FRAME):
        is_global = bits.flag()
        if not is_global:
            continue
        is_rot_zoom = bits.flag()
        is_translation = not is_rot_zoom and bits.flag()
        if is_translation:
            _skip_parameters(bits, 2, _GM_ABS_TRANS_ONLY_BITS - (not allow_high_precision_mv))
        else:
            _skip_parameters(bits, 4 if is_rot_zoom else 6, _GM_ABS_BITS)
