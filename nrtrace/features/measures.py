"""Frame columns on scales that suit a small network, and the sets of them that every codec's scenes share.

A scale's `floor` is about the smallest value that means anything: below it, the scale is linear.
"""

from __future__ import annotations

from nrtrace.features.columns import CONTENT_NAMES
from nrtrace.features.residual import ENERGY_EDGES, N_BANDS, N_CLASSES
from nrtrace.lazy import pl

GAP_OFFSET = 100  # keeps a difference of QPs positive
_MOST_MOTION = 20  # levels; VMAF has seen no more
ANCHOR_RESIDUAL = ("laplace_psnr", "bits_per_pixel", "density_0_pct", "band_2_pct", "dc_energy")


def plain(*names: str) -> dict[str, pl.Expr]:
    return {name: pl.col(name) for name in names}


def log(floor: float, *names: str) -> dict[str, pl.Expr]:
    return {name: (pl.col(name) / floor).log1p() for name in names}


def logit(floor: float, *names: str, whole: float = 100) -> dict[str, pl.Expr]:
    """For a share of `whole`, which matters as much near the top as near zero."""
    return {name: (pl.col(name) / floor).log1p() - (1 - pl.col(name) / (whole + floor)).log() for name in names}


def gap(name: str, base: str) -> dict[str, pl.Expr]:
    return {f"{name}_gap": pl.col(name) - pl.col(base) + GAP_OFFSET}


def intra_residual() -> dict[str, pl.Expr]:
    return {
        **plain("laplace_psnr", "log_energy_mean", "log_energy_std", "log_low_energy_mean"),
        **log(0.002, "bits_per_pixel"),
        **log(0.01, "nonzero_pct", *(f"band_{index}_pct" for index in range(N_BANDS))),
        **log(0.1, "dc_energy", "low_amplitude_mean", *(f"band_{index}_energy" for index in range(N_BANDS))),
        **log(1, "energy_mean"),
        **logit(0.002, "laplace_ssim", "laplace_vif", whole=1),
        **logit(2, "level_1_pct", "level_4_up_pct", *(f"density_{index}_pct" for index in range(N_CLASSES))),
        **logit(2, *(f"energy_over_{edge}_pct" for edge in ENERGY_EDGES)),
        **gap("qp_coded_mean", "qp_power"),
    }


def inter_residual() -> dict[str, pl.Expr]:
    return {
        **plain("laplace_psnr"),
        **log(0.002, "bits_per_pixel"),
        **log(0.01, "nonzero_pct", "band_0_pct", "band_2_pct", "band_4_pct"),
        **log(0.05, "dc_energy", "band_0_energy", "band_2_energy", "log_low_energy_mean"),
        **log(0.5, "energy_mean"),
        **logit(2, "density_0_pct", "level_1_pct"),
    }


def carried() -> dict[str, pl.Expr]:
    return {
        **plain("carried_intra_qp", "carried_qp", "carried_fine_qp", "carried_fine_qp_power"),
        **plain("carried_intra_age", "carried_age", "carried_fine_age"),
        **log(0.02, "carried_fineness", "carried_inter_fineness", "carried_activity", "carried_fine_activity"),
        **log(0.005, "carried_fineness_power"),
        **logit(2, "carried_fine_pct"),
        **plain("carried_coded_qp", "carried_detail_qp", "carried_coded_age", "carried_detail_age"),
        **log(0.02, "carried_recoded", "carried_detail_recoded"),
        **log(0.05, "carried_error", "carried_slow_error", "carried_intra_error", "carried_least_error"),
        **log(0.05, "carried_log_error", "carried_error_amplitude"),
        **logit(2, "carried_coded_pct", "carried_detail_pct"),
        **log(1, "carried_idle_power"),
        **log(0.3, "carried_energy", "carried_added_energy"),
        **log(0.05, "carried_log_energy", "carried_log_intra_energy", "carried_log_added_energy"),
        **log(0.1, "carried_amplitude", "carried_low_amplitude", "carried_added_low_amplitude"),
        **log(0.0002, "carried_density", "carried_added_density"),
        **log(0.001, "carried_ssim_loss"),
        **logit(0.02, "carried_vif", whole=1),
    }


def content() -> dict[str, pl.Expr]:
    def named(*kinds: str) -> list[str]:
        return [name for name in CONTENT_NAMES if name.split("_")[1] in kinds]

    return {
        **plain(*named("luma", "flat", "still", "renewed")),
        **log(0.02, *named("energy", "texture", "fade")),
        **log(0.01, *named("scale")),
        **log(0.03, *named("shifted", "aligned")),
        **log(0.05, *named("motion", "change")),
        "content_fast_motion": pl.col("content_motion").clip(upper_bound=_MOST_MOTION),
    }


def motion() -> dict[str, pl.Expr]:
    return log(1, "mv_size_mean", "ref_distance") | plain("mv_log_size_mean") | logit(5, "mv_zero_pct")
