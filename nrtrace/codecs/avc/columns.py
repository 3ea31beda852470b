"""H.264's own columns, in table order."""

from nrtrace.features.columns import TEXT, spread_columns, vector_columns
from nrtrace.pictures.codec import Column

SLICE = [
    Column("n_slices", "count", "slices", is_whole=True),
    Column("n_mb", "count", "macroblocks", is_whole=True),
    Column(
        "n_bytes",
        "byte",
        "sum of the slices' NAL unit lengths, less emulation prevention bytes (as JM counts)",
        is_whole=True,
    ),
    *(Column(f"intra_{size}_pct", "%", f"luma area predicted as intra {size}") for size in ("16x16", "8x8", "4x4")),
    Column("pcm_pct", "%", "luma area sent as raw samples"),
    Column("inter_16x16_pct", "%", "luma area in 16x16 inter partitions"),
    Column("inter_16x8_pct", "%", "luma area in 16x8 and 8x16 inter partitions"),
    Column("inter_8x8_pct", "%", "luma area in 8x8 inter partitions"),
    Column("inter_8x4_pct", "%", "luma area in 8x4 and 4x8 inter partitions"),
    Column("inter_4x4_pct", "%", "luma area in 4x4 inter partitions"),
    Column("direct_pct", "%", "luma area that is skipped or direct; the ten shares sum to 100"),
    *spread_columns("qp", "QP", "the macroblocks' QP_Y"),
    *vector_columns("mv", "the coded vectors", of_magnitudes=True),
    Column("zeros_mean", "count", "mean zero luma coefficients per macroblock, of 256"),
    Column("zeros_min", "count", "fewest zero luma coefficients in a macroblock", is_whole=True),
]
FRAME = [
    Column("interlaced", "flag", "1 if the sequence allows field pictures or MBAFF", is_whole=True),
    Column("i_slice_pct", "%", "luma area in I slices; 50 for a pair of an I and a P field"),
    Column(
        "direct_mv_size_mean", "¼ pixel", "mean abs(x) + abs(y) of the vectors of skipped and direct blocks (not JM)"
    ),
    Column("default_references", TEXT, "as `references`, from the standard's initial lists (frame rows)"),
]
