"""The ten kinds of prediction whose shares of the area H.264's features give, and which types belong to each."""

import numpy as np

from nrtrace.codecs.avc.layout import MB_MODES, SUB_MODES, is_inferred
from nrtrace.features.references import CLASS_NAMES

SHARES = (*CLASS_NAMES, "intra_16x16", "intra_8x8", "intra_4x4", "pcm")
SPLIT = len(SHARES)  # the sub-macroblocks decide
UNKNOWN = SPLIT + 1  # the compact dialect does not say
UNKNOWN_MODE = len(MB_MODES)


def _share_of(mode: str, is_sub_macroblock: bool) -> int:
    if is_inferred(mode):
        return SHARES.index("direct")
    if mode == "I_PCM":
        return SHARES.index("pcm")
    if mode == "SI":
        return SHARES.index("intra_4x4")
    if mode.startswith("I_"):
        return SHARES.index(f"intra_{mode.split('_')[1]}")
    if "8x8" in mode and not is_sub_macroblock:
        return SPLIT
    sides = [int(side) for side in mode.rpartition("_")[2].split("x")]
    return SHARES.index(f"inter_{max(sides)}x{min(sides)}")


MB_SHARE = np.array([*(_share_of(mode, False) for mode in MB_MODES), UNKNOWN], np.int32)
SUB_SHARE = np.array([_share_of(mode, True) for mode in SUB_MODES], np.int32)
