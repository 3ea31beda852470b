"""HEVC's tables, as `_native/rows.h` mirrors them, and the words that their numbers stand for."""

from nrtrace.pictures.batch import Layout

LAYOUT: Layout = {
    "sequences": (
        *("after", "width", "height", "bit_depth", "rate_num", "rate_den", "transfer"),
        *("shown_width", "shown_height", "interlaced"),
    ),
    "slices": ("poc", "qp", "type", "bytes", "idr_period", "hidden", "luma_weight", "packet"),
    "blocks": ("slice", "x", "y", "size", "mode", "partition", "qp", "skip_qp"),  # coding units
    "parts": ("block", "index"),  # prediction units
    "vectors": ("block", "part", "list", "ref_poc", "x", "y"),
    "transforms": ("block", "x", "y", "size"),
    "coefficients": ("transform", "position", "value"),
}

CU_SIZES = (8, 16, 32, 64)
TU_SIZES = (4, 8, 16, 32)
CU_MODES = ("INTRA", "INTER", "SKIP")
INTRA, INTER, SKIP = range(3)

# By shape: x, y, width and height of each prediction unit, in quarters of its coding unit's side.
SHAPES = {
    "2Nx2N": [(0, 0, 4, 4)],
    "2NxN": [(0, 0, 4, 2), (0, 2, 4, 2)],
    "Nx2N": [(0, 0, 2, 4), (2, 0, 2, 4)],
    "NxN": [(0, 0, 2, 2), (2, 0, 2, 2), (0, 2, 2, 2), (2, 2, 2, 2)],
    "2NxnU": [(0, 0, 4, 1), (0, 1, 4, 3)],
    "2NxnD": [(0, 0, 4, 3), (0, 3, 4, 1)],
    "nLx2N": [(0, 0, 1, 4), (1, 0, 3, 4)],
    "nRx2N": [(0, 0, 3, 4), (3, 0, 1, 4)],
}
PARTITIONS = (*(f"{shape}_P" for shape in SHAPES), *(f"{shape}_B" for shape in SHAPES), "2Nx2N_I", "NxN_I")
INTRA_2NX2N = PARTITIONS.index("2Nx2N_I")
INTRA_NXN = PARTITIONS.index("NxN_I")


def units_of(partition: int) -> list[tuple[int, int, int, int]]:
    """The prediction units of one of PARTITIONS. A coding unit that states none is whole."""
    shape = PARTITIONS[partition].partition("_")[0] if 0 <= partition < len(PARTITIONS) else "2Nx2N"
    return SHAPES[shape]
