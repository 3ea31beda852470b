"""What the models take of a VP9 or AV1 video's headers."""

from __future__ import annotations

import functools

from nrtrace.features.measures import gap, log, plain
from nrtrace.lazy import pl
from nrtrace.pictures.codec import ModelInputs, SceneInputs

_QP_OFFSET = 30  # the finest 12-bit step is QP -26, and no input may be negative
_LEAST_BITS = 0.0005  # a pixel


def _qps(*names: str) -> dict[str, pl.Expr]:
    return {name: pl.coalesce(name, "base_qp") + _QP_OFFSET for name in names}


def _of_av1(name: str) -> pl.Expr:
    """To the models, VP9 is AV1 with those tools off."""
    return pl.col(name).fill_null(0)


@functools.cache
def _scenes() -> SceneInputs:
    # A frame that is made from a hidden key frame alone is described as that, with the bytes of both.
    n_bytes = pl.when(pl.col("hidden_key_qp").is_null()).then("frame_bytes").otherwise("n_bytes")
    bits = 8 * n_bytes / (pl.col("width") * pl.col("height"))
    stated = {
        "base_qp": pl.coalesce("hidden_key_qp", "base_qp") + _QP_OFFSET,
        "frame_bits": (bits / _LEAST_BITS).log1p(),
        **gap("segment_qp_min", "base_qp"),
        **gap("segment_qp_max", "base_qp"),
        **log(4, "loop_filter_level"),
        "cdef_strength": (_of_av1("cdef_strength") / 4).log1p(),
        "delta_q": _of_av1("delta_q"),
        "superres_pct": _of_av1("superres_pct"),
    }
    return SceneInputs(
        of_intra={
            **stated,
            "is_av1": pl.col("delta_q").is_not_null(),
            "screen_content": _of_av1("screen_content"),
            "q_matrix": _of_av1("q_matrix"),
            "film_grain": (_of_av1("film_grain") / 10).log1p(),
        },
        of_inter={
            **stated,
            **plain("shows_existing", "is_reference"),
            "has_hidden": pl.col("n_hidden") > 0,
            **log(_LEAST_BITS, "bits_per_pixel"),
            "linear_bits": bits.sqrt(),
        },
        anchor_names=("base_qp", "frame_bits"),
        intra_share=pl.lit(0.0),  # only the frame type tells
        carried={
            **_qps("last_ref_qp", "finest_ref_qp", "inherited_qp", "slow_inherited_qp", "finest_inherited_qp"),
            **log(0.005, "inherited_bits"),
        },
    )


MODEL_INPUTS = ModelInputs(_scenes)
