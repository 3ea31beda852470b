"""The seam between readers and features: whole pictures as tables of int32 columns.

A column named after another table's row (`picture`, `slice`, `block`, `part`, `transform`) holds that row's index
within the same batch. Rows are in decoding order, so those columns are sorted. `_native/rows.h` mirrors LAYOUTS.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from nrtrace.arrays import Ints

MISSING = -(2**31)
BATCH_CELLS = 1 << 19  # a reader yields once it holds this many values: enough to amortise numpy, little for the cache

MAX_STATED_RATE = 300  # frames a second that the levels allow; a header that says more is giving its time base
PQ_TRANSFER, HLG_TRANSFER = 16, 18  # H.273, table 3
HDR_TRANSFERS = (PQ_TRANSFER, HLG_TRANSFER)

Table = dict[str, Ints]
Tables = dict[str, Table]


def _layout(**tables: str) -> dict[str, tuple[str, ...]]:
    return {name: tuple(columns.split()) for name, columns in tables.items()}


LAYOUTS = {
    "avc": _layout(
        sequences="after unit width_mbs_minus1 height_units_minus1 frames_only crop_left crop_right crop_top "
        "crop_bottom"
        " tick time_scale fixed_rate bit_depth rate_num rate_den transfer",
        units="after number type bytes",
        pictures="period poc full_poc structure hidden",
        slices="picture type bytes structure unit unit_type",
        blocks="slice number x y qp mode plane rows zeros transform_8x8",
        parts="block mode",
        vectors="block part list ref_idx ref_poc x y dx dy",
        inferred="block quarter list ref_poc x y",
        coefficients="block position value",
        chroma="block position value",
    ),
    "hevc": _layout(
        sequences="after width height bit_depth rate_num rate_den transfer",
        slices="poc qp type bytes period hidden",
        blocks="slice x y size mode partition qp skip_qp",
        parts="block index",
        vectors="block part list ref_poc x y",
        transforms="block x y size",
        coefficients="transform position value",
    ),
}
LINKS = {"picture": "pictures", "slice": "slices", "block": "blocks", "part": "parts", "transform": "transforms"}

SLICE_TYPES = ("P", "B", "I", "SP", "SI")  # H.264 numbering, for both codecs
P_SLICE, B_SLICE, I_SLICE, SP_SLICE, SI_SLICE = range(5)

CU_MODES = ("INTRA", "INTER", "SKIP")
INTRA, INTER, SKIP = range(3)
SHAPES = ("2Nx2N", "2NxN", "Nx2N", "NxN", "2NxnU", "2NxnD", "nLx2N", "nRx2N")
PARTITIONS = (*(f"{shape}_P" for shape in SHAPES), *(f"{shape}_B" for shape in SHAPES), "2Nx2N_I", "NxN_I")
INTRA_2NX2N, INTRA_NXN = 16, 17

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
SUB_MODES = (
    *("P_L0_8x8", "P_L0_8x4", "P_L0_4x8", "P_L0_4x4", "B_Direct_8x8", "B_L0_8x8", "B_L1_8x8", "B_Bi_8x8"),
    *("B_L0_8x4", "B_L0_4x8", "B_L1_8x4", "B_L1_4x8", "B_Bi_8x4", "B_Bi_4x8", "B_L0_4x4", "B_L1_4x4", "B_Bi_4x4"),
)


@dataclass
class Batch:
    """Whole pictures in decoding order.

    Beyond LAYOUTS, every batch has `slices.picture` and a `pictures` table with `period`, `poc`, `width`, `height`,
    `bit_depth`, `rate_num`, `rate_den`, `transfer` and `hidden`, which is 1 for a picture that a player decodes but
    does not show. A value that the input does not give is MISSING.
    """

    codec: str
    tables: Tables

    def __getitem__(self, name: str) -> Table:
        return self.tables[name]


@dataclass
class Video:
    """One video of an input. Its batches must be used up before the next video is asked for."""

    name: str
    origin: str  # how messages refer to it
    batches: Iterator[Batch]
    notes: list[str] = field(default_factory=list)

    def why_empty(self) -> str:
        return "; ".join([f"{self.origin}: it holds no pictures", *self.notes])


def length(table: Table) -> int:
    return len(next(iter(table.values())))


def to_columns(cells: Ints, names: tuple[str, ...]) -> Table:
    """Copy row-major cells into one contiguous array per column."""
    return dict(zip(names, cells.reshape(-1, len(names)).T.copy(), strict=True))
