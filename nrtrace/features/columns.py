"""The name, unit and meaning of the columns that belong to no one codec, in table order."""

from nrtrace.pictures.codec import Column

TEXT = "text"  # as a unit


def spread_columns(name: str, unit: str, of: str, of_magnitudes: bool = False) -> list[Column]:
    """The three that `sums.spread` makes."""
    spread_of = f"the magnitude of {of}" if of_magnitudes else of
    return [
        Column(f"{name}_mean", unit, f"mean of {of}"),
        Column(f"{name}_std", unit, f"standard deviation of {spread_of}"),
        Column(f"{name}_var", f"{unit}²", f"variance of {spread_of}"),
    ]


def vector_columns(name: str, of: str, of_magnitudes: bool = False) -> list[Column]:
    return [
        *spread_columns(f"{name}_x", "¼ pixel", f"the x component of {of}", of_magnitudes),
        *spread_columns(f"{name}_y", "¼ pixel", f"the y component of {of}", of_magnitudes),
    ]


_EVERY_ROW = [
    Column("video", TEXT, "the file name less its folder and its compression and format suffixes"),
    Column("codec", TEXT, "`avc`, `hevc`, `vp9` or `av1`"),
]
FRAME_KEYS = [
    Column("frame", "count", "position in display order, from 0 (slice and frame rows)", is_whole=True),
    Column(
        "decode_index",
        "count",
        "position in decoding order, from 0, counting hidden pictures too (slice and frame rows)",
        is_whole=True,
    ),
    Column(
        "poc", "count", "picture order count as the trace has it; JM halves it (slice and frame rows)", is_whole=True
    ),
    Column("frame_type", TEXT, "B if any slice is B, else P if any is P or SP, else I (slice and frame rows)"),
]
SLICE_KEYS = [
    Column("slice", "count", "position among the picture's slices, from 0 (slice rows)", is_whole=True),
    Column("slice_type", TEXT, "I, P, B, SP or SI (slice rows)"),
]
TIMING = [
    Column("time", "s", "when it is shown, from the first frame: by its timestamp, or else by the frame rate"),
    Column("damaged", "flag", "1 if data was lost in this picture or just before it", is_whole=True),
    Column("run_index", "count", "which run of a spliced video it is in, from 0", is_whole=True),
]
_VIDEO_KEYS = [
    Column("n_frames", "count", "frames in the video (video rows)", is_whole=True),
    Column("pool", TEXT, "how the frames were pooled, as `--pool` takes it (video rows)"),
]
KEYS = [*_EVERY_ROW, *FRAME_KEYS, *SLICE_KEYS, *TIMING, *_VIDEO_KEYS]

PICTURE = [
    Column("width", "pixel", "coded luma width, before cropping", is_whole=True),
    Column("height", "pixel", "coded luma height, before cropping", is_whole=True),
    Column("crop_x", "pixel", "`width` less the width that is shown, if the input says", is_whole=True),
    Column("crop_y", "pixel", "the same of `height`; negative for a field, whose frame is higher", is_whole=True),
    Column("frame_rate", "1/s", "frames a second, if the input says"),
    Column("overtime", "s", "how much longer it is shown than `frame_rate` says; 0 within the timestamps' rounding"),
    Column("bit_depth", "bit", "luma bit depth; for a JM trace, judged from its coefficients", is_whole=True),
    Column("hdr", "flag", "1 if the transfer function is PQ or HLG (not JM or HM)", is_whole=True),
    Column("missing_pct", "%", "luma area that no slice covers"),
    Column("bits_per_pixel", "bit", "8 `n_bytes` over the coded area"),
    Column("qp_power", "QP", "the QP whose squared step is the area's mean squared step"),
    Column("mv_size_mean", "¼ pixel", "mean abs(x) + abs(y) of the vectors"),
    Column("mv_log_size_mean", "bit", "mean log2(1 + abs(x) + abs(y)) of the vectors"),
    Column("ref_distance", "frame", "mean distance to the references, by area; for H.264, by the initial lists"),
    Column("mv_zero_pct", "%", "vectors that are zero"),
    Column("references", TEXT, "`class:distance:share` for each frame predicted from (frame rows; not JM)"),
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

CARRIED = [
    Column("carried_intra_qp", "QP", "mean QP at which the area was last coded as intra"),
    Column("carried_intra_age", "1", "mean ln(1 + pictures since then); long ages level off at 33"),
    Column("carried_qp", "QP", "mean QP at which the area was last sent, and not skipped"),
    Column("carried_fine_qp", "QP", "the same, weighted by fineness"),
    Column("carried_fine_qp_power", "QP", "the QP of the mean squared step, weighted by fineness"),
    Column("carried_age", "1", "mean ln(1 + pictures since the area was last sent)"),
    Column("carried_fine_age", "1", "the same, weighted by fineness"),
    Column("carried_fineness", "1", "how finely the area was partitioned when last intra, from 0 to 1"),
    Column("carried_fineness_power", "1", "the mean of its square"),
    Column("carried_fine_pct", "%", "area that has been finely partitioned"),
    Column("carried_inter_fineness", "1", "fineness of inter blocks, summed over the last few pictures"),
    Column("carried_activity", "1", "share of inter blocks that are sent, summed over the last few pictures"),
    Column("carried_fine_activity", "1", "the same, weighted by fineness"),
]
CARRIED_RESIDUAL = [
    Column("carried_coded_qp", "QP", "mean QP at which the area was last intra or given coefficients"),
    Column("carried_detail_qp", "QP", "the same, weighted by ln(1 + energy)"),
    Column("carried_coded_age", "1", "mean ln(1 + pictures since then)"),
    Column("carried_detail_age", "1", "the same, weighted by ln(1 + energy)"),
    Column("carried_recoded", "1", "share of inter blocks with coefficients, summed over the last few pictures"),
    Column("carried_detail_recoded", "1", "the same, weighted by ln(1 + energy)"),
    Column("carried_error", "level²", "Laplace error of the coefficients that each area was last given"),
    Column("carried_slow_error", "level²", "the same, if sparse coefficients replace the error only in part"),
    Column("carried_intra_error", "level²", "the same, when the area was last intra"),
    Column("carried_least_error", "level²", "the last coefficients' density times their squared step"),
    Column("carried_log_error", "1", "mean ln(1 + 3 error)"),
    Column("carried_error_amplitude", "level", "mean root of the error"),
    Column("carried_coded_pct", "%", "area that has had coefficients since it was last intra"),
    Column("carried_idle_power", "level²", "the squared step of the rest, over the whole area"),
    Column("carried_energy", "level²", "AC energy: the last intra residual's, and what was added to it"),
    Column("carried_added_energy", "level²", "AC energy of inter residuals, summed over about twenty pictures"),
    Column("carried_log_energy", "1", "mean ln(1 + energy)"),
    Column("carried_log_intra_energy", "1", "the same, of its intra part"),
    Column("carried_log_added_energy", "1", "the same, of its added part"),
    Column("carried_detail_pct", "%", "area with any energy to speak of"),
    Column("carried_amplitude", "level", "mean root of the energy, with DC"),
    Column("carried_low_amplitude", "level", "mean root of the last intra energy in DC and the lowest band"),
    Column("carried_added_low_amplitude", "level", "the same, of what was added"),
    Column("carried_density", "1", "non-zero levels per sample when the area was last intra"),
    Column("carried_added_density", "1", "the same of inter blocks, summed over the last few pictures"),
    Column("carried_ssim_loss", "1", "what SSIM loses, by each cell's error and energy"),
    Column("carried_vif", "1", "information fidelity, by the same"),
]
# In this order, they follow a codec's own frame columns.
SHARED = [*PICTURE, *RESIDUAL, *CARRIED, *CARRIED_RESIDUAL]

_MAGNITUDES = (0.7, 2, 5, 12, 30, 80)
CONTENT = [
    Column("content_luma", "level", "mean luma, on the 8-bit scale as all of these are"),
    *(Column(f"content_energy_{i}", "level²", f"variance of 16x16 blocks in band {i} (0 lowest)") for i in range(6)),
    *(Column(f"content_texture_{i}", "1", f"mean ln(1 + 20 times a block's variance in band {i})") for i in range(6)),
    *(
        Column(f"content_scale_{scale}_over_{noise}", "1", f"mean ln(1 + variance / {noise}), at 1/{scale} of the size")
        for scale in (1, 2, 4, 8)
        for noise in (2, 30, 500)
    ),
    Column("content_flat_pct", "%", "blocks with no variance to speak of"),
    *(
        Column(f"content_{name}_{index}_pct", "%", f"8x8 AC coefficients over {magnitude}, {where} the coding grid")
        for name, where in (("shifted", "4 pixels off"), ("aligned", "on"))
        for index, magnitude in enumerate(_MAGNITUDES)
    ),
    Column("content_motion", "level", "mean change of 4x4 means, from the frame before or to the next if that is less"),
    Column("content_fade", "level", "change of the mean luma, likewise"),
    *(Column(f"content_change_{i}", "1", f"as `content_texture_{i}`, of the change") for i in (1, 3, 5)),
    Column("content_still_pct", "%", "blocks that do not change"),
    Column("content_renewed_pct", "%", "a block's change over its change and its variance, weighted by detail"),
]

REFERENCE = [
    Column("reference_width", "pixel", "of the original, which the video is scaled up to", is_whole=True),
    Column("reference_height", "pixel", "likewise", is_whole=True),
    Column("log_upscale", "bit", "log2 of how many times larger that is, along a side; 0 if it is no larger"),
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

KEY_NAMES = [column.name for column in KEYS]
CONTENT_NAMES = [column.name for column in CONTENT]
ARTIFACT_NAMES = [column.name for column in ARTIFACTS]
# These describe the video rather than measure a frame, so a video row has their maximum whatever the pooling.
FORMAT_NAMES = (
    *("width", "height", "crop_x", "crop_y", "reference_width", "reference_height"),
    *("frame_rate", "bit_depth", "interlaced", "hdr", "scaled"),
)
# For poolings that look for the worst frames. For every other column, high is taken as worse.
LOW_IS_WORSE = {
    *("psnr", "ssim", "ms_ssim", "vifp", "vmaf", "edge_psnr", "mos", "laplace_psnr", "laplace_ssim", "laplace_vif"),
    *("n_bytes", "bits_per_pixel", "nonzero_pct", "n_cu"),
    *("detail", "predictability", "edge_continuity", "motion_continuity", "colour_continuity"),
}
HIGH_IS_WORSE_METRICS = ("vqm", "pvqm", "dmos")
