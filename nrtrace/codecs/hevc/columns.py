"""HEVC's own columns, in table order."""

from nrtrace.codecs.hevc.layout import SHAPES
from nrtrace.features.columns import spread_columns, vector_columns
from nrtrace.pictures.codec import Column

SLICE = [
    Column("n_cu", "count", "coding units (CUs)", is_whole=True),
    Column("cu_size_min", "pixel", "side of the smallest CU", is_whole=True),
    Column("cu_size_max", "pixel", "side of the largest CU", is_whole=True),
    Column("intra_pct", "%", "CUs that are intra, by count"),
    Column("skip_pct", "%", "CUs that are skipped"),
    Column("inter_or_skip_pct", "%", "CUs that are inter or skipped"),
    Column("intra_2nx2n_pct", "%", "CUs that are intra 2Nx2N"),
    Column("intra_nxn_pct", "%", "CUs that are intra NxN"),
    Column("inter_p_pct", "%", "CUs that are inter with a `_P` PredictionMode"),
    Column("inter_b_pct", "%", "CUs that are inter with a `_B` PredictionMode"),
    *(
        Column(f"{kind}_{shape}_pct".lower(), "%", f"CUs with PredictionMode `{shape}_{kind}`")
        for kind in "PB"
        for shape in SHAPES
    ),
    *vector_columns("mv", "every vector", of_magnitudes=True),
    *vector_columns("small_mv", "the vectors of CUs up to 16x16"),
    *spread_columns("qp", "QP", "the QPs that CUs state, or else the slice's"),
    *spread_columns("qp_intra", "QP", "the QP of intra CUs"),
    *spread_columns("qp_inter", "QP", "the QP of inter CUs"),
    Column("is_bipredictive", "flag", "1 if any prediction unit or skipped CU has two vectors", is_whole=True),
]
FRAME = [
    Column("n_slices", "count", "slices", is_whole=True),
    Column("n_ref_frames", "count", "distinct reference POCs", is_whole=True),
    Column("frame_qp", "QP", "mean of the slices' `qp_mean`"),
    Column("ref_qp_mean", "QP", "mean `frame_qp` of the reference frames"),
    Column("ref_qp_max", "QP", "largest `frame_qp` of the reference frames"),
]
AREAS = [
    Column("area_intra_pct", "%", "luma area in intra CUs"),
    Column("area_intra_nxn_pct", "%", "luma area in intra NxN CUs"),
    Column("area_skip_pct", "%", "luma area in skipped CUs"),
    *(Column(f"area_{size}_pct", "%", f"luma area in {size}x{size} CUs") for size in (8, 16, 32, 64)),
    Column("slice_qp", "QP", "the slice headers' QP, weighted by area"),
    Column("qp_area_mean", "QP", "mean of the QPs that CUs state, weighted by area"),
    Column("qp_area_std", "QP", "their standard deviation, weighted by area"),
    Column("qp_fine_mean", "QP", "mean QP of the 8x8 CUs that state one"),
]
BITSTREAM = [
    Column("interlaced", "flag", "1 if each picture is a field, or the source is said to be interlaced", is_whole=True),
    Column("n_bytes", "byte", "sum of the slices' NAL unit lengths", is_whole=True),
    Column("qp_all_mean", "QP", "mean QP of all CUs, skipped ones too, weighted by area"),
    *(Column(f"tu_{size}_pct", "%", f"luma area in {size}x{size} transform units") for size in (4, 8, 16, 32)),
]
