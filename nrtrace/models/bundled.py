"""The models that ship in the package, and which of them suits a video."""

import functools
from pathlib import Path

import polars as pl

from nrtrace.errors import NrtraceError
from nrtrace.models.design import codec_name, codec_of
from nrtrace.models.methods import METHODS
from nrtrace.models.model import Model, load_model
from nrtrace.pictures.codec import Codec

FOLDER = Path(__file__).parent.parent / "data" / "models"
METRICS = ("psnr", "ssim", "vifp", "vmaf")
_load = functools.cache(load_model)


def model_path(family: str, metric: str, level: str) -> Path:
    return FOLDER / f"{family}.{metric}.{level}.json"


def _has(features: pl.DataFrame, name: str) -> bool:
    return name in features.columns and not features[name].is_null().all()


def _default_family(codec: Codec, features: pl.DataFrame) -> str:
    """The default model comes in one form for each set of columns that an input may have."""
    for family in codec.model_inputs.families:
        if all(_has(features, name) for name in family.needs):
            return family.name
    raise NrtraceError(codec.model_inputs.why_no_family({name for name in features.columns if _has(features, name)}))


def family_for(method: str, features: pl.DataFrame) -> str:
    """The name of the bundled models that suit these features, such as `hevc-plain` or `avc-ann`."""
    codec = codec_of(features)
    if codec is None:
        if method in ("default", "plsr") and _has(features, "blur"):
            return "pixels-plsr"
        lack = f"codec {codec_name(features)} is unknown" if codec_name(features) else "table has no `codec` column"
        raise NrtraceError(f"the {lack}, so no bundled model suits it; give --model FILE")
    if method == "default":
        return _default_family(codec, features)
    return f"{METHODS[method].codec or codec.name}-{method}"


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
