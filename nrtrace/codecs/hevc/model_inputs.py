"""What the models take of an HEVC video."""

import functools

from nrtrace.features import measures
from nrtrace.features.measures import gap, logit, plain
from nrtrace.lazy import pl
from nrtrace.pictures.codec import Family, ModelInputs, SceneInputs

_INTRA_SHARES = ("area_8", "area_16", "area_32", "area_intra_nxn")


@functools.cache
def _scenes() -> SceneInputs:
    # A picture that is skipped throughout states no QP but its slices'.
    qp = {"qp_mean": pl.coalesce("qp_area_mean", "slice_qp"), "qp_std": pl.col("qp_area_std").fill_null(0).log1p()}
    sizes = logit(1, "area_8_pct", "area_16_pct", "area_32_pct")
    return SceneInputs(
        of_intra={
            **qp,
            **sizes,
            **logit(1, "area_intra_nxn_pct", "intra_nxn_pct"),
            **gap("slice_qp", "qp_area_mean"),
            **logit(2, "tu_4_pct", "tu_8_pct", "tu_32_pct"),
            **measures.intra_residual(),
        },
        of_inter={
            **qp,
            **sizes,
            **plain("slice_qp", "n_ref_frames"),
            **logit(1, "area_skip_pct", "area_intra_pct", "area_64_pct", "skip_pct"),
            **measures.motion(),
            **measures.inter_residual(),
        },
        anchor_names=("qp_mean", "area_skip_pct", "area_8_pct", "area_intra_pct", *measures.ANCHOR_RESIDUAL),
        intra_share=pl.col("area_intra_pct"),
        carried=measures.carried(),
    )


MODEL_INPUTS = ModelInputs(
    scenes=_scenes,
    families=(
        Family("hevc-residual", ("laplace_psnr", "carried_error")),
        Family("hevc-residual-basic", ("laplace_psnr",)),
        Family("hevc-plain", ("carried_qp",)),
        Family("hevc-plain-basic"),
    ),
    why_no_family=lambda columns: "the default model needs the sizes and modes of coding units",
    area_shares=(*_INTRA_SHARES, "area_intra"),
    intra_shares=_INTRA_SHARES,
)
