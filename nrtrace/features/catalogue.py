"""Every feature column's name, unit and meaning, in table order. docs/columns.md is made from this."""

from typing import NamedTuple

from nrtrace.traces.batch import SHAPES


class Column(NamedTuple):
    name: str
    unit: str
    meaning: str


def _spread(name: str, unit: str, of: str, magnitudes: bool = False) -> list[Column]:
    spread_of = f"the magnitude of {of}" if magnitudes else of
    return [
        Column(f"{name}_mean", unit, f"mean of {of}"),
        Column(f"{name}_std", unit, f"standard deviation of {spread_of}"),
        Column(f"{name}_var", f"{unit}²", f"variance of {spread_of}"),
    ]


def _vectors(name: str, of: str, magnitudes: bool) -> list[Column]:
    return [
        c for axis in "xy" for c in _spread(f"{name}_{axis}", "¼ pixel", f"the {axis} component of {of}", magnitudes)
    ]


KEYS = [
    Column("video", "text", "the file name less its folder and its compression and format suffixes"),
    Column("codec", "text", "`avc` or `hevc`"),
    Column("frame", "count", "position in display order, from 0 (slice and frame rows)"),
    Column(
        "decode_index",
        "count",
        "position in decoding order, from 0, counting hidden pictures too (slice and frame rows)",
    ),
    Column("poc", "count", "picture order count as the trace has it; JM halves it (slice and frame rows)"),
    Column("frame_type", "text", "B if any slice is B, else P if any is P or SP, else I (slice and frame rows)"),
    Column("slice", "count", "position among the picture's slices, from 0 (slice rows)"),
    Column("slice_type", "text", "I, P, B, SP or SI (slice rows)"),
    Column("n_frames", "count", "frames in the video (video rows)"),
    Column("pool", "text", "how the frames were pooled, as `--pool` takes it (video rows)"),
]
HEVC_SLICE = [
    Column("n_cu", "count", "coding units (CUs)"),
    Column("cu_size_min", "pixel", "side of the smallest CU"),
    Column("cu_size_max", "pixel", "side of the largest CU"),
    Column("intra_pct", "%", "CUs that are intra, by count"),
    Column("skip_pct", "%", "CUs that are skipped"),
    Column("inter_or_skip_pct", "%", "CUs that are inter or skipped"),
    Column("intra_2nx2n_pct", "%", "CUs that are intra 2Nx2N"),
    Column("intra_nxn_pct", "%", "CUs that are intra NxN"),
    Column("inter_p_pct", "%", "CUs that are inter with a `_P` PredictionMode"),
    Column("inter_b_pct", "%", "CUs that are inter with a `_B` PredictionMode"),
    *(Column(f"{k}_{s}_pct".lower(), "%", f"CUs with PredictionMode `{s}_{k}`") for k in "PB" for s in SHAPES),
    *_vectors("mv", "every vector", True),
    *_vectors("small_mv", "the vectors of CUs up to 16x16", False),
    *_spread("qp", "QP", "the QPs that CUs state, or else the slice's"),
    *_spread("qp_intra", "QP", "the QP of intra CUs"),
    *_spread("qp_inter", "QP", "the QP of inter CUs"),
    Column("is_bipredictive", "flag", "1 if any prediction unit or skipped CU has two vectors"),
]
HEVC_FRAME = [
    Column("n_slices", "count", "slices"),
    Column("n_ref_frames", "count", "distinct reference POCs"),
    Column("frame_qp", "QP", "mean of the slices' `qp_mean`"),
    Column("ref_qp_mean", "QP", "mean `frame_qp` of the reference frames"),
    Column("ref_qp_max", "QP", "largest `frame_qp` of the reference frames"),
]
HEVC_AREAS = [
    Column("area_intra_pct", "%", "luma area in intra CUs"),
    Column("area_intra_nxn_pct", "%", "luma area in intra NxN CUs"),
    Column("area_skip_pct", "%", "luma area in skipped CUs"),
    *(Column(f"area_{size}_pct", "%", f"luma area in {size}x{size} CUs") for size in (8, 16, 32, 64)),
    Column("slice_qp", "QP", "the slice headers' QP, weighted by area"),
    Column("qp_area_mean", "QP", "mean of the QPs that CUs state, weighted by area"),
    Column("qp_area_std", "QP", "their standard deviation, weighted by area"),
    Column("qp_fine_mean", "QP", "mean QP of the 8x8 CUs that state one"),
]
HEVC_BITSTREAM = [
    Column("n_bytes", "byte", "sum of the slices' NAL unit lengths"),
    Column("qp_all_mean", "QP", "mean QP of all CUs, skipped ones too, weighted by area"),
    *(Column(f"tu_{size}_pct", "%", f"luma area in {size}x{size} transform units") for size in (4, 8, 16, 32)),
]
AVC_SLICE = [
    Column("n_slices", "count", "slices"),
    Column("n_mb", "count", "macroblocks"),
    Column("n_bytes", "byte", "sum of the slices' NAL unit lengths, less emulation prevention bytes (as JM counts)"),
    *(Column(f"intra_{size}_pct", "%", f"luma area predicted as intra {size}") for size in ("16x16", "8x8", "4x4")),
    Column("pcm_pct", "%", "luma area sent as raw samples"),
    Column("inter_16x16_pct", "%", "luma area in 16x16 inter partitions"),
    Column("inter_16x8_pct", "%", "luma area in 16x8 and 8x16 inter partitions"),
    Column("inter_8x8_pct", "%", "luma area in 8x8 inter partitions"),
    Column("inter_8x4_pct", "%", "luma area in 8x4 and 4x8 inter partitions"),
    Column("inter_4x4_pct", "%", "luma area in 4x4 inter partitions"),
    Column("direct_pct", "%", "luma area that is skipped or direct; the ten shares sum to 100"),
    *_spread("qp", "QP", "the macroblocks' QP_Y"),
    *_vectors("mv", "the coded vectors", True),
    Column("zeros_mean", "count", "mean zero luma coefficients per macroblock, of 256"),
    Column("zeros_min", "count", "fewest zero luma coefficients in a macroblock"),
]
AVC_FRAME = [
    Column("interlaced", "flag", "1 if the sequence allows field pictures or MBAFF"),
    Column("i_slice_pct", "%", "luma area in I slices; 50 for a pair of an I and a P field"),
    Column(
        "direct_mv_size_mean", "¼ pixel", "mean abs(x) + abs(y) of the vectors of skipped and direct blocks (not JM)"
    ),
    Column("default_references", "text", "as `references`, from the standard's initial lists (frame rows)"),
]
PICTURE = [
    Column("width", "pixel", "coded luma width, before cropping"),
    Column("height", "pixel", "coded luma height, before cropping"),
    Column("frame_rate", "1/s", "frames a second, if the input says"),
    Column("bit_depth", "bit", "luma bit depth; for a JM trace, judged from its coefficients"),
    Column("hdr", "flag", "1 if the transfer function is PQ or HLG (not JM or HM)"),
    Column("missing_pct", "%", "luma area that no slice covers"),
    Column("bits_per_pixel", "bit", "8 `n_bytes` over the coded area"),
    Column("qp_power", "QP", "the QP whose squared step is the area's mean squared step"),
    Column("mv_size_mean", "¼ pixel", "mean abs(x) + abs(y) of the vectors"),
    Column("mv_log_size_mean", "bit", "mean log2(1 + abs(x) + abs(y)) of the vectors"),
    Column("ref_distance", "frame", "mean distance to the references, by area; for H.264, by the initial lists"),
    Column("mv_zero_pct", "%", "vectors that are zero"),
    Column("references", "text", "`class:distance:share` for each frame predicted from (frame rows; not JM)"),
]
RESIDUAL = [
    Column("nonzero_pct", "%", "luma coefficients with a level of 1 or more"),
    Column("level_1_pct", "%", "of those, the ones with level 1"),
    Column("level_4_up_pct", "%", "of those, the ones with level 4 or more"),
    *(
        Column(f"band_{i}_pct", "%", f"non-zero coefficients in frequency band {i} (0 lowest, 5 highest)")
        for i in range(6)
    ),
    *(
        Column(f"density_{index}_pct", "%", f"luma area in blocks with {how_many} non-zero coefficients per 256")
        for index, how_many in enumerate(("no", "up to 1", "2 to 4", "5 to 12", "13 to 32", "over 32"))
    ),
    Column("energy_mean", "level²", "AC energy of the residual per sample, on the 8-bit scale"),
    Column("log_energy_mean", "bit", "mean over the area of log2(1 + a block's AC energy per sample)"),
    Column("log_energy_std", "bit", "its standard deviation over the area"),
    *(
        Column(f"energy_over_{e}_pct", "%", f"luma area in blocks with an energy over {e}")
        for e in (2, 8, 32, 128, 512)
    ),
    Column("log_low_energy_mean", "bit", "as `log_energy_mean`, for DC and the lowest band"),
    Column("low_amplitude_mean", "level", "mean over the area of the root of that energy"),
    Column("dc_energy", "level²", "energy of the DC coefficients per sample"),
    *(Column(f"band_{i}_energy", "level²", f"AC energy in band {i} per sample") for i in range(6)),
    Column("qp_coded_mean", "QP", "mean QP of the blocks that have coefficients, weighted by area"),
    Column("laplace_psnr", "dB", "PSNR from the quantisation error of Laplace laws fitted per band and density"),
    Column("laplace_ssim", "1", "SSIM from that error and each block's energy"),
    Column("laplace_vif", "1", "information fidelity from that error and each block's energy"),
]

ARTIFACTS = [
    Column("gbim", "1", "Wu and Yuen's block-edge impairment; about 1 with no blocking"),
    Column("blur", "pixel", "Marziliano's mean width of the vertical edges"),
    Column("blocking", "dB", "how far the block frequencies stand out of the spectrum"),
    Column("detail", "%", "pixels that are turning points, along rows and columns"),
    Column("noise", "%", "pixels whose prediction error is over 25 from its low-pass version"),
    Column("predictability", "%", "8x8 blocks that the previous frame predicts with a SAD of at most 384"),
    Column("edge_continuity", "dB", "Edge-PSNR of that prediction"),
    Column("motion_continuity", "%", "vectors within 5 pixels of the previous frame's"),
    Column("colour_continuity", "1", "correlation of the RGB histograms of the frame and its prediction"),
]

SECTIONS = {
    "Keys": KEYS,
    "HEVC slices and frames: the thesis's 48": HEVC_SLICE,
    "HEVC frames: the thesis's other five": HEVC_FRAME,
    "HEVC frames: shares by area": HEVC_AREAS,
    "HEVC frames, from a video or from `nrtrace trace` only": HEVC_BITSTREAM,
    "H.264 slices and frames": AVC_SLICE,
    "H.264 frames": AVC_FRAME,
    "Frames of both codecs": PICTURE,
    "Frames of both codecs, where there are coefficients": RESIDUAL,
    "Decoded pictures, from `nrtrace artifacts`": ARTIFACTS,
}


def _names(*sections: list[Column]) -> list[str]:
    return [column.name for section in sections for column in section]


ALL_NAMES = set(_names(*SECTIONS.values()))
KEY_NAMES = _names(KEYS)
ARTIFACT_NAMES = _names(ARTIFACTS)
SLICE_NAMES = {"hevc": _names(HEVC_SLICE), "avc": _names(AVC_SLICE)}
FRAME_NAMES = {
    "hevc": _names(HEVC_SLICE, HEVC_FRAME, HEVC_AREAS, HEVC_BITSTREAM, PICTURE, RESIDUAL),
    "avc": _names(AVC_SLICE, AVC_FRAME, PICTURE, RESIDUAL),
}
THESIS_NAMES = {"hevc": _names(HEVC_SLICE, HEVC_FRAME), "avc": _names(AVC_SLICE)}
TEXT_NAMES = {column.name for section in SECTIONS.values() for column in section if column.unit == "text"}
# Whole numbers in slice and frame rows. Pooling turns them into reals.
INTEGER_NAMES = {
    *("frame", "decode_index", "poc", "slice", "n_frames", "n_cu", "cu_size_min", "cu_size_max", "is_bipredictive"),
    *("n_slices", "n_ref_frames", "n_mb", "n_bytes", "zeros_min", "width", "height", "bit_depth", "interlaced", "hdr"),
}
# These describe the video rather than measure a frame, so a video row has their maximum whatever the pooling.
FORMAT_NAMES = ("width", "height", "frame_rate", "bit_depth", "interlaced", "hdr")
# For poolings that look for the worst frames. For every other column, high is taken as worse.
LOW_IS_WORSE = {
    *("psnr", "ssim", "vifp", "vmaf", "edge_psnr", "mos", "laplace_psnr", "laplace_ssim", "laplace_vif"),
    *("n_bytes", "bits_per_pixel", "nonzero_pct", "n_cu"),
    *("detail", "predictability", "edge_continuity", "motion_continuity", "colour_continuity"),
}
