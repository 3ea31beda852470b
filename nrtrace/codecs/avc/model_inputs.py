"""What the models take of an H.264 video."""

import functools

from nrtrace.codecs.avc.layout import SHARES
from nrtrace.features import measures
from nrtrace.features.measures import log, logit, plain
from nrtrace.lazy import pl
from nrtrace.pictures.codec import Family, ModelInputs, SceneInputs


@functools.cache
def _scenes() -> SceneInputs:
    qp = plain("qp_mean") | log(1, "qp_std")
    intra_share = pl.sum_horizontal("intra_16x16_pct", "intra_8x8_pct", "intra_4x4_pct", "pcm_pct", ignore_nulls=False)
    return SceneInputs(
        of_intra=qp | logit(3, "intra_16x16_pct", "intra_4x4_pct") | measures.intra_residual(),
        of_inter={
            **qp,
            **logit(2, "direct_pct", "inter_16x16_pct", "inter_16x8_pct", "inter_8x8_pct"),
            **logit(1, "intra_share"),
            **measures.motion(),
            **measures.inter_residual(),
        },
        anchor_names=("qp_mean", "direct_pct", "inter_8x8_pct", *measures.ANCHOR_RESIDUAL),
        intra_share=intra_share,
        carried=measures.carried(),
    )


def _why_no_family(columns: set[str]) -> str:
    advice = "use --model zeros" if "zeros_mean" in columns else "trace it at log level 1 or more, best 4"
    return f"the default model needs macroblock types, which this trace lacks; {advice}"


MODEL_INPUTS = ModelInputs(
    scenes=_scenes,
    families=(
        Family("avc-residual", ("laplace_psnr", "carried_error")),
        Family("avc-residual-basic", ("laplace_psnr",)),
        Family("avc-vectors", ("intra_4x4_pct", "mv_size_mean", "carried_qp")),
        Family("avc-plain", ("intra_4x4_pct", "carried_qp")),
        Family("avc-plain-basic", ("intra_4x4_pct",)),
    ),
    why_no_family=_why_no_family,
    area_shares=SHARES,
    intra_shares=("intra_4x4", "intra_8x8", "intra_16x16", "pcm"),  # Slanina, table 3.5
)
