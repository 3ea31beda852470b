"""The models that ship in the package, and which of them suits a video."""

import functools
from pathlib import Path

import polars as pl

from nrtrace.errors import NrtraceError
from nrtrace.models.design import codec_of
from nrtrace.models.methods import METHODS
from nrtrace.models.model import Model, load_model

FOLDER = Path(__file__).parent.parent / "data" / "models"
METRICS = ("psnr", "ssim", "vifp", "vmaf")
_load = functools.cache(load_model)


def model_path(family: str, metric: str, level: str) -> Path:
    return FOLDER / f"{family}.{metric}.{level}.json"


def _has(features: pl.DataFrame, name: str) -> bool:
    return name in features.columns and not features[name].is_null().all()


def family_for(method: str, features: pl.DataFrame) -> str:
    """`avc-residual`, `hevc-plain`, `avc-ann` and so on: the default model comes in one form for
    each set of columns."""
    codec = codec_of(features)
    if codec is None:
        if method in ("default", "plsr") and _has(features, "blur"):
            return "pixels-plsr"
        raise NrtraceError("the table has no `codec` column, so no bundled model suits it; give --model FILE")
    if method != "default":
        return f"{METHODS[method].codec or codec}-{method}"
    if _has(features, "laplace_psnr"):
        return f"{codec}-residual"
    if codec == "avc" and not _has(features, "intra_4x4_pct"):
        advice = "use --model zeros" if _has(features, "zeros_mean") else "trace it at log level 1 or more, best 4"
        raise NrtraceError(f"the default model needs macroblock types, which this trace lacks; {advice}")
    return "avc-vectors" if codec == "avc" and _has(features, "mv_size_mean") else f"{codec}-plain"


def bundled_models(method: str, features: pl.DataFrame, metrics: tuple[str, ...], per_frame: bool) -> list[Model]:
    """A model for each of `metrics`; if there are none, for each metric that the method has one for."""
    family = family_for(method, features)
    models = []
    for metric in metrics or (*METRICS, "quality"):
        paths = [model_path(family, metric, level) for level in (("frame",) if per_frame else ("video", "frame"))]
        if path := next(filter(Path.exists, paths), None):
            models.append(_load(path))
        elif metrics or (metric == "quality" and not models):
            wanted = f"{metric if metrics else 'anything'} per {'frame' if per_frame else 'video'}"
            raise NrtraceError(f"no bundled {family} model estimates {wanted}; make one with `nrtrace train`")
    return models
