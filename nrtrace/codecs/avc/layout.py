"""H.264's tables, as `_native/rows.h` mirrors them, and the words that their numbers stand for."""

import numpy as np

from nrtrace.features.references import CLASS_NAMES
from nrtrace.pictures.batch import Layout

LAYOUT: Layout = {
    "sequences": (
        *("after", "unit", "width_mbs_minus1", "height_units_minus1", "frames_only"),
        *("crop_left", "crop_right", "crop_top", "crop_bottom"),
        *("tick", "time_scale", "fixed_rate", "bit_depth", "rate_num", "rate_den", "transfer", "chroma_format"),
    ),
    "units": ("after", "number", "type", "bytes"),  # the NAL units that are not slices
    "pictures": ("gop_nr", "poc", "full_poc", "structure", "hidden", "packet"),
    "slices": ("picture", "type", "bytes", "structure", "unit", "unit_type", "luma_weight"),
    # `plane` and `rows` are the XML readers' place in a macroblock's coefficients. `zeros` is the compact dialect's.
    "blocks": ("slice", "number", "x", "y", "qp", "mode", "plane", "rows", "zeros", "transform_8x8"),
    "parts": ("block", "mode"),  # sub-macroblocks
    "vectors": ("block", "part", "list", "ref_idx", "ref_poc", "x", "y", "dx", "dy"),
    "inferred": ("block", "quarter", "list", "ref_poc", "x", "y"),  # the vectors of skipped and direct blocks
    "coefficients": ("block", "position", "value"),
    "chroma": ("block", "position", "value"),
}

CROP_SIDES = ("left", "right", "top", "bottom")
CHROMA_420, CHROMA_422 = 1, 2  # chroma_format_idc

MB_SIDE = 16
MB_AREA = MB_SIDE**2
QUARTER_AREA = MB_AREA // 4

# Tables 7-11, 7-13 and 7-14, one after another, then the types that have no number there.
_B_PAIRS = ("L0_L0", "L1_L1", "L0_L1", "L1_L0", "L0_Bi", "L1_Bi", "Bi_L0", "Bi_L1", "Bi_Bi")
MB_MODES = (
    "I_4x4",
    *(f"I_16x16_{mode}_{chroma}_{luma}" for luma in range(2) for chroma in range(3) for mode in range(4)),
    "I_PCM",
    *("P_L0_16x16", "P_L0_L0_16x8", "P_L0_L0_8x16", "P_8x8", "P_8x8ref0"),
    *("B_Direct_16x16", "B_L0_16x16", "B_L1_16x16", "B_Bi_16x16"),
    *(f"B_{pair}_{shape}" for pair in _B_PAIRS for shape in ("16x8", "8x16")),
    *("B_8x8", "I_8x8", "P_SKIP", "B_SKIP", "SI"),
)
# Tables 7-17 and 7-18.
SUB_MODES = (
    *("P_L0_8x8", "P_L0_8x4", "P_L0_4x8", "P_L0_4x4", "B_Direct_8x8", "B_L0_8x8", "B_L1_8x8", "B_Bi_8x8"),
    *("B_L0_8x4", "B_L0_4x8", "B_L1_8x4", "B_L1_4x8", "B_Bi_8x4", "B_Bi_4x8", "B_L0_4x4", "B_L1_4x4", "B_Bi_4x4"),
)
# The ten kinds of prediction whose shares of the area the features give
SHARES = (*CLASS_NAMES, "intra_16x16", "intra_8x8", "intra_4x4", "pcm")
SPLIT = len(SHARES)  # the sub-macroblocks decide
UNKNOWN = SPLIT + 1  # the compact dialect does not say
UNKNOWN_MODE = len(MB_MODES)


def is_inferred(mode: str) -> bool:
    """Whether a macroblock or sub-macroblock of this type sends no vectors of its own."""
    return "SKIP" in mode or "Direct" in mode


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
