"""The names that options take, for help and shell completion.

The tables that define them need numpy, polars or PyAV, which help should not wait for. A test keeps the two in step.
"""

POOLINGS = [
    "mean",
    "median",
    "mode",
    "minkowski",
    "exp-minkowski",
    "last-frames",
    "local-minimum",
    "percentile",
    "histogram",
    "softmax",
    "logexp",
    "hysteresis",
]
MODELS = ["default", "ann", "linear", "plsr", "frame-ann", "intra-linear", "intra-mlp", "zeros", "zeros-refit"]
ESTIMATED_METRICS = ["psnr", "ssim", "vifp", "vmaf"]
COMPARED_METRICS = [*ESTIMATED_METRICS, "edge_psnr"]
ARTIFACT_MEASURES = [
    "gbim",
    "blur",
    "blocking",
    "detail",
    "noise",
    "predictability",
    "edge_continuity",
    "motion_continuity",
    "colour_continuity",
]


def codec_names() -> list[str]:
    """Loads the codecs to ask them, so that a new one needs no line here."""
    from nrtrace.codecs import CODECS

    return [codec.name for codec in CODECS]
