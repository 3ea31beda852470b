"""The default model's inputs. None depends on picture size or clip length.

The picture that opens a scene is coded from nothing, so it shows the content: how much detail there is, and how much
of it the quantiser removed. The pictures after it show how that quality is kept up. So each frame is described by:

    scene_intra_    the last such picture
    scene_inter_    the predicted pictures around it
    scene_anchor_   the more finely quantised of those, which the others lean on
    own_            how it differs from them; for per-frame models only

The scene_ inputs are never negative, so any pooling applies. Model files name them, so a definition never changes.
"""

from collections.abc import Callable

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Mask
from nrtrace.features.catalogue import FRAME_NAMES, TEXT_NAMES
from nrtrace.features.pooling import Pooling, pool_frames, shown, video_slices

_WINDOW = 16  # frames on each side
_GAP_OFFSET = 100  # keeps a difference of QPs positive
_Measures = dict[str, pl.Expr]


def _each(names: str, scale: Callable[[pl.Expr], pl.Expr]) -> _Measures:
    return {name: scale(pl.col(name)) for name in names.split()}


def _plain(names: str) -> _Measures:
    return _each(names, lambda value: value)


def _log(floor: float, names: str) -> _Measures:
    return _each(names, lambda value: (value / floor).log1p())


def _logit(floor: float, names: str, whole: float = 100) -> _Measures:
    return _each(names, lambda value: (value / floor).log1p() - (1 - value / (whole + floor)).log())


def _gap(name: str, base: str) -> _Measures:
    return {f"{name}_gap": pl.col(name) - pl.col(base) + _GAP_OFFSET}


_RESIDUAL_INTRA = (
    _plain("laplace_psnr log_energy_mean log_energy_std log_low_energy_mean")
    | _log(0.002, "bits_per_pixel")
    | _log(0.01, "nonzero_pct " + " ".join(f"band_{index}_pct" for index in range(6)))
    | _log(0.1, "dc_energy low_amplitude_mean " + " ".join(f"band_{index}_energy" for index in range(6)))
    | _log(1, "energy_mean")
    | _logit(0.002, "laplace_ssim laplace_vif", whole=1)
    | _logit(2, "level_1_pct level_4_up_pct " + " ".join(f"density_{index}_pct" for index in range(6)))
    | _logit(2, " ".join(f"energy_over_{edge}_pct" for edge in (2, 8, 32, 128, 512)))
    | _gap("qp_coded_mean", "qp_power")
)
_RESIDUAL_INTER = (
    _plain("laplace_psnr")
    | _log(0.002, "bits_per_pixel")
    | _log(0.01, "nonzero_pct band_0_pct band_2_pct band_4_pct")
    | _log(0.05, "dc_energy band_0_energy band_2_energy log_low_energy_mean")
    | _log(0.5, "energy_mean")
    | _logit(2, "density_0_pct level_1_pct")
)
_MOTION = _log(1, "mv_size_mean ref_distance") | _plain("mv_log_size_mean") | _logit(5, "mv_zero_pct")
_AVC_QP = _plain("qp_mean") | _log(1, "qp_std")
_HEVC_QP = {"qp_mean": pl.coalesce("qp_area_mean", "slice_qp"), "qp_std": pl.col("qp_area_std").fill_null(0).log1p()}
_HEVC_SIZES = _logit(1, "area_8_pct area_16_pct area_32_pct")

_INTRA_SHARE = {
    "avc": pl.sum_horizontal("intra_16x16_pct", "intra_8x8_pct", "intra_4x4_pct", "pcm_pct", ignore_nulls=False),
    "hevc": pl.col("area_intra_pct"),
}
# The first of each is the QP.
_OF_INTRA = {
    "avc": _AVC_QP | _logit(3, "intra_16x16_pct intra_4x4_pct") | _RESIDUAL_INTRA,
    "hevc": _HEVC_QP
    | _HEVC_SIZES
    | _logit(1, "area_intra_nxn_pct intra_nxn_pct")
    | _gap("slice_qp", "qp_area_mean")
    | _logit(2, "tu_4_pct tu_8_pct tu_32_pct")
    | _RESIDUAL_INTRA,
}
_OF_INTER = {
    "avc": _AVC_QP
    | _logit(2, "direct_pct inter_16x16_pct inter_16x8_pct inter_8x8_pct")
    | _logit(1, "intra_share")
    | _MOTION
    | _RESIDUAL_INTER,
    "hevc": _HEVC_QP
    | _HEVC_SIZES
    | _plain("slice_qp n_ref_frames")
    | _logit(1, "area_skip_pct area_intra_pct area_64_pct skip_pct")
    | _MOTION
    | _RESIDUAL_INTER,
}
_OF_ANCHORS = (
    *("qp_mean", "area_skip_pct", "area_8_pct", "area_intra_pct", "direct_pct", "inter_8x8_pct"),
    *("laplace_psnr", "bits_per_pixel", "density_0_pct", "band_2_pct", "dc_energy"),
)


def _input_names(codec: str) -> list[str]:
    inter_names = list(_OF_INTER[codec])
    return [
        *(f"scene_intra_{name}" for name in _OF_INTRA[codec]),
        *(f"scene_anchor_{name}" for name in inter_names if name in _OF_ANCHORS),
        *(f"scene_inter_{name}" for name in (*inter_names, "qp_gap", "b_share", "intra_rate", "qp_swing")),
        *(f"own_{name}" for name in (*inter_names, "is_intra", "is_b", "age", "is_first")),
    ]


SCENE_NAMES = {name for codec in _OF_INTRA for name in _input_names(codec) if name.startswith("scene_")}


def _window_means(values: Floats, used: Mask) -> Floats:
    """Around each frame, the mean over the frames that are used and have a value."""
    weights = used[:, None] & ~np.isnan(values)
    start = np.clip(np.arange(len(values)) - _WINDOW, 0, max(len(values) - 2 * _WINDOW - 1, 0))
    stop = np.minimum(start + 2 * _WINDOW + 1, len(values))
    sums, counts = (np.pad(part.cumsum(axis=0), ((1, 0), (0, 0))) for part in (np.where(weights, values, 0), weights))
    count = counts[stop] - counts[start]
    return (sums[stop] - sums[start]) / np.where(count > 0, count, np.nan)


def _one_video(
    intra: Floats, inter: Floats, intra_share: Floats, is_b: Mask, is_first: Mask, of_anchors: list[int]
) -> Floats:
    opens, index = intra_share >= 90, np.arange(len(inter))
    # Frames before the first intra picture take that one. A clip with none takes its most nearly intra picture.
    opener = np.maximum.accumulate(np.where(opens, index, opens.argmax() if opens.any() else intra_share.argmax()))
    around = _window_means(inter, ~opens)
    around = np.where(np.isnan(around), inter, around)
    anchors = _window_means(inter[:, of_anchors], ~opens & (inter[:, 0] <= around[:, 0] + 1e-9))
    anchors = np.where(np.isnan(anchors), around[:, of_anchors], anchors)
    deviation = np.nan_to_num(inter - around)
    b_share, intra_rate, qp_swing = _window_means(np.column_stack([is_b, opens, deviation[:, 0] ** 2]), index >= 0).T
    structure = [around[:, 0] - intra[opener, 0] + _GAP_OFFSET, b_share, np.sqrt(intra_rate), np.sqrt(qp_swing)]
    # VMAF's motion term is zero for the first frame.
    own = [opens, is_b, np.log1p(np.minimum(np.abs(index - opener), 32)), is_first]
    return np.column_stack([intra[opener], anchors, around, *structure, deviation, *own])


def is_intra(frames: pl.DataFrame) -> Mask:
    """The I frames that have any blocks left, and the field pairs that open with an I field."""
    intra = pl.col("frame_type") == "I"
    if {"interlaced", "i_slice_pct"} <= set(frames.columns):
        intra |= (pl.col("interlaced") == 1) & (pl.col("i_slice_pct") >= 50)
    if "missing_pct" in frames.columns:
        intra &= pl.col("missing_pct").fill_null(0) < 100
    return frames.select(intra.fill_null(False)).to_series().to_numpy()


def frame_inputs(frames: pl.DataFrame) -> pl.DataFrame:
    """One row per frame, for frame rows of one codec in display order."""
    codec = frames["codec"][0]
    absent = [name for name in (*FRAME_NAMES[codec], "frame_type") if name not in frames.columns]
    frames = frames.with_columns(pl.lit(None, pl.String if n in TEXT_NAMES else pl.Float64).alias(n) for n in absent)
    frames = frames.with_columns(intra_share=_INTRA_SHARE[codec])
    intra, inter = (frames.select(**of[codec]).cast(pl.Float64).to_numpy() for of in (_OF_INTRA, _OF_INTER))
    types = frames["frame_type"].fill_null("").to_numpy()
    share = np.where(is_intra(frames), 100, frames["intra_share"].fill_null(0).to_numpy())
    is_first = (
        frames.select(pl.col("frame") == pl.col("frame").min().over("video")).to_series().fill_null(False).to_numpy()
    )
    inter_names = list(_OF_INTER[codec])
    of_anchors = [index for index, name in enumerate(inter_names) if name in _OF_ANCHORS]
    videos = [
        _one_video(intra[s], inter[s], share[s], types[s] == "B", is_first[s], of_anchors) for s in video_slices(frames)
    ]
    return pl.DataFrame(np.vstack(videos), _input_names(codec), orient="row").fill_nan(None)


def with_scenes(videos: pl.DataFrame, frames: pl.DataFrame) -> pl.DataFrame:
    """Video rows with the means of their frames' `scene_` inputs, so that the default model can use them too."""
    inputs = frame_inputs(frames).select("^scene_.*$").with_columns(frames["video"], frames["frame"])
    return videos.hstack(pool_frames(shown(inputs), Pooling()).drop("video", "n_frames"))
