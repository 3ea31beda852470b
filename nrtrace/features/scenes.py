"""The default model's inputs. None is negative, so any pooling applies, and none depends on picture size or clip length.

The picture that opens a scene is coded from nothing, so it shows the content: how much detail there is, and how
much of it the quantiser removed. The pictures after it show how that quality is kept up. So each frame is described
by the last such picture (`scene_intra_`), by the predicted pictures around it (`scene_inter_`), by the better
quantised of those, which the others lean on (`scene_anchor_`), and by how it differs
from them (`own_`, signed, and for per-frame models only). Model files name these, so a definition never changes.
"""

from collections.abc import Callable

import numpy as np
import polars as pl

from nrtrace.features.catalogue import FRAME_NAMES, TEXT_NAMES
from nrtrace.features.pooling import Pooling, pool_frames, video_slices
from nrtrace.traces.batch import Floats

_WINDOW = 16  # frames on each side
_GAP_OFFSET = 100
_Scale = Callable[[pl.Expr], pl.Expr]


def _plain(value: pl.Expr) -> pl.Expr:
    return value


def _log(floor: float) -> _Scale:
    return lambda value: (value / floor).log1p()


def _logit(floor: float, whole: float = 100) -> _Scale:
    return lambda value: (value / floor).log1p() - (1 - value / (whole + floor)).log()


def _scaled(scale: _Scale, names: str) -> dict[str, pl.Expr]:
    return {name: scale(pl.col(name)) for name in names.split()}


def _gap(name: str, base: str) -> dict[str, pl.Expr]:
    return {f"{name}_gap": pl.col(name) - pl.col(base) + _GAP_OFFSET}


_BANDS = " ".join(f"band_{index}_pct" for index in range(6))
_RESIDUAL_INTRA = (
    _scaled(_plain, "laplace_psnr log_energy_mean log_energy_std")
    | _scaled(_log(0.002), "bits_per_pixel")
    | _scaled(_log(0.01), f"nonzero_pct {_BANDS}")
    | _scaled(_log(1), "energy_mean")
    | _scaled(_logit(0.002, 1), "laplace_ssim laplace_vif")
    | _scaled(
        _logit(2),
        "level_1_pct level_4_up_pct density_0_pct density_1_pct density_2_pct density_3_pct density_4_pct density_5_pct",
    )
    | _scaled(
        _logit(2), "energy_over_2_pct energy_over_8_pct energy_over_32_pct energy_over_128_pct energy_over_512_pct"
    )
    | _gap("qp_coded_mean", "qp_power")
)
_RESIDUAL_INTER = (
    _scaled(_plain, "laplace_psnr")
    | _scaled(_log(0.002), "bits_per_pixel")
    | _scaled(_log(0.01), "nonzero_pct band_0_pct band_2_pct band_4_pct")
    | _scaled(_logit(2), "density_0_pct level_1_pct")
    | _scaled(_log(0.5), "energy_mean")
)
_MOTION = _scaled(_log(1), "mv_size_mean") | _scaled(_logit(5), "mv_zero_pct")
_AVC_QP = _scaled(_plain, "qp_mean") | _scaled(_log(1), "qp_std")
_AVC_INTRA_SHARE = pl.sum_horizontal("intra_16x16_pct", "intra_8x8_pct", "intra_4x4_pct", "pcm_pct", ignore_nulls=False)
_HEVC_QP = {"qp_mean": pl.coalesce("qp_area_mean", "slice_qp"), "qp_std": pl.col("qp_area_std").fill_null(0).log1p()}
_HEVC_SIZES = _scaled(_logit(1), "area_8_pct area_16_pct area_32_pct")

_OF_ANCHORS = (
    *("qp_mean", "area_skip_pct", "area_8_pct", "area_intra_pct", "direct_pct", "inter_8x8_pct"),
    *("laplace_psnr", "bits_per_pixel", "density_0_pct", "band_2_pct"),
)

# Per codec: what is taken from an intra picture, from a predicted one, and which share of a picture is intra.
_MEASURES = {
    "avc": (
        _AVC_QP | _scaled(_logit(3), "intra_16x16_pct intra_4x4_pct") | _RESIDUAL_INTRA,
        _AVC_QP
        | _scaled(_logit(2), "direct_pct inter_16x16_pct inter_16x8_pct inter_8x8_pct")
        | {"intra_share": _logit(1)(_AVC_INTRA_SHARE)}
        | _MOTION
        | _RESIDUAL_INTER,
        _AVC_INTRA_SHARE,
    ),
    "hevc": (
        _HEVC_QP
        | _HEVC_SIZES
        | _scaled(_logit(1), "area_intra_nxn_pct intra_nxn_pct")
        | _gap("slice_qp", "qp_area_mean")
        | _scaled(_logit(2), "tu_4_pct tu_8_pct tu_32_pct")
        | _RESIDUAL_INTRA,
        _HEVC_QP
        | _HEVC_SIZES
        | _scaled(_plain, "slice_qp n_ref_frames")
        | _scaled(_logit(1), "area_skip_pct area_intra_pct area_64_pct skip_pct")
        | _MOTION
        | _RESIDUAL_INTER,
        pl.col("area_intra_pct"),
    ),
}


def _evaluate(frames: pl.DataFrame, measures: dict[str, pl.Expr]) -> tuple[list[str], Floats]:
    return list(measures), frames.select(**measures).cast(pl.Float64).to_numpy()


def _window_means(values: Floats, used: Floats) -> Floats:
    """Around each frame, the mean over the frames that are used and have a value."""
    weights = used[:, None] * ~np.isnan(values)
    index = np.arange(len(values))
    start = np.clip(index - _WINDOW, 0, max(len(values) - 2 * _WINDOW - 1, 0))
    stop = np.minimum(start + 2 * _WINDOW + 1, len(values))
    top, bottom = (
        np.vstack([np.zeros(values.shape[1]), part.cumsum(axis=0)])
        for part in (np.nan_to_num(values) * weights, weights)
    )
    count = bottom[stop] - bottom[start]
    return (top[stop] - top[start]) / np.where(count > 0, count, np.nan)


def _last_of(marked: Floats) -> Floats:
    """For each frame the last marked one; before the first, that one."""
    return np.maximum.accumulate(np.where(marked, np.arange(len(marked)), marked.argmax()))


def frame_inputs(frames: pl.DataFrame) -> pl.DataFrame:
    """One row per frame, for frame rows of one codec in display order."""
    codec = frames["codec"][0]
    of_intra, of_inter, intra_share = _MEASURES[codec]
    absent = [name for name in (*FRAME_NAMES[codec], "frame_type") if name not in frames.columns]
    frames = frames.with_columns(
        pl.lit(None, pl.String if name in TEXT_NAMES else pl.Float64).alias(name) for name in absent
    )
    (intra_names, intra), (inter_names, inter) = _evaluate(frames, of_intra), _evaluate(frames, of_inter)
    opens = (
        frames.select((intra_share.fill_null(0) >= 90) | (pl.col("frame_type") == "I"))
        .to_series()
        .fill_null(False)
        .to_numpy()
    )
    is_b = (frames["frame_type"] == "B").fill_null(False).to_numpy()
    anchored = [index for index, name in enumerate(inter_names) if name in _OF_ANCHORS]
    blocks = []
    for span in video_slices(frames):
        marked, own = opens[span], inter[span]
        anchor = _last_of(marked)
        scene = intra[span][anchor] if marked.any() else np.full_like(intra[span], np.nan)
        around = _window_means(own, ~marked)
        around = np.where(np.isnan(around), own, around)
        low_qp = ~marked & (own[:, 0] <= around[:, 0] + 1e-9)
        anchors = _window_means(own[:, anchored], low_qp)
        anchors = np.where(np.isnan(anchors), around[:, anchored], anchors)
        qp_gap = around[:, 0] - scene[:, 0] + _GAP_OFFSET
        age = np.log1p(np.minimum(np.abs(np.arange(len(anchor)) - anchor), 32))
        share_b = _window_means(is_b[span, None] * 1.0, np.ones(len(anchor)))[:, 0]
        blocks.append(
            np.column_stack(
                [scene, anchors, around, qp_gap, share_b, np.nan_to_num(own - around), marked, is_b[span], age]
            )
        )
    names = [
        *(f"scene_intra_{name}" for name in intra_names),
        *(f"scene_anchor_{inter_names[index]}" for index in anchored),
        *(f"scene_inter_{name}" for name in (*inter_names, "qp_gap", "b_share")),
        *(f"own_{name}" for name in (*inter_names, "is_intra", "is_b", "age")),
    ]
    return pl.DataFrame(np.vstack(blocks), names, orient="row").fill_nan(None)


def with_scenes(videos: pl.DataFrame, frames: pl.DataFrame) -> pl.DataFrame:
    """Video rows with the means of their frames' `scene_` inputs, so that the default model can use them too."""
    inputs = frame_inputs(frames).select("^scene_.*$").with_columns(frames["video"])
    return videos.hstack(pool_frames(inputs, Pooling()).drop("video", "n_frames"))
