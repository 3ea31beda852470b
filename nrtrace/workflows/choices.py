"""The names that options take, for help and shell completion.

The tables that define them need numpy, polars or PyAV, which help should not wait for. A test keeps the two in step.
"""

DEFAULT_SEGMENT = 4.0  # seconds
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
MODELS = [
    "default",
    "hybrid",
    "ann",
    "linear",
    "plsr",
    "frame-ann",
    "intra-linear",
    "intra-mlp",
    "zeros",
    "zeros-refit",
]
ESTIMATED_METRICS = ["psnr", "ssim", "vifp", "vmaf"]  # by default
DISPLAYS = ["tv", "pc", "tablet", "mobile"]
COMPARED_METRICS = [*ESTIMATED_METRICS, "edge_psnr", "vqm"]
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
