"""The models that ship in the package, and which of them suits a video."""

import functools
from pathlib import Path

import polars as pl

from nrtrace.errors import NrtraceError
from nrtrace.models.design import SCENE_METHODS, codec_name, codec_of
from nrtrace.models.methods import METHODS
from nrtrace.models.model import Model, load_model
from nrtrace.pictures.codec import Codec, HeaderCodec

FOLDER = Path(__file__).parent.parent / "data" / "models"
METRICS = ("psnr", "ssim", "vifp", "vmaf")
_PIXEL_FAMILY = "pixels-plsr"
ON_REQUEST = ("vqm",)  # per video only
PIXEL_METRIC = "quality"  # all that this family estimates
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
    present = {name for name in features.columns if _has(features, name)}
    raise NrtraceError(codec.model_inputs.why_no_family(present))


def family_for(method: str, features: pl.DataFrame) -> str:
    """The name of the bundled models that suit these features, such as `hevc-plain` or `avc-ann`."""
    codec = codec_of(features)
    if codec is None:
        if method in ("default", "plsr") and _has(features, "blur"):
            return _PIXEL_FAMILY
        lack = f"codec {codec_name(features)} is unknown" if codec_name(features) else "table has no `codec` column"
        raise NrtraceError(f"the {lack}, so no bundled model suits it; give --model FILE")
    is_always_hybrid = isinstance(codec, HeaderCodec)
    if method == "default" or (method == "hybrid" and is_always_hybrid):
        return _default_family(codec, features)
    return f"{METHODS[method].codec or codec.name}-{method}"


def _levels(method: str, features: pl.DataFrame, per_frame: bool) -> list[str]:
    """Of the models that could serve, the best first."""
    if per_frame:
        return ["frame"]
    if method in SCENE_METHODS and "frame" in features.columns:
        return ["frame", "video"]  # the mean of the frames' estimates follows cuts and fades
    return ["video", "frame"]


def _find(family: str, metric: str, levels: list[str]) -> Model | None:
    for level in levels:
        path = model_path(family, metric, level)
        if path.exists():
            return _load(path)
    return None


def _none_estimates(family: str, wanted: str, per_frame: bool) -> NrtraceError:
    level = "frame" if per_frame else "video"
    return NrtraceError(f"no bundled {family} model estimates {wanted} per {level}; make one with `nrtrace train`")


def bundled_models(method: str, features: pl.DataFrame, metrics: tuple[str, ...], per_frame: bool) -> list[Model]:
    """A model for each of `metrics`; if there are none, for each metric that the method has one for."""
    family = family_for(method, features)
    models = []
    for metric in metrics or (*METRICS, PIXEL_METRIC):
        model = _find(family, metric, _levels(method, features, per_frame))
        if model:
            models.append(model)
        elif per_frame and metric in ON_REQUEST:
            raise NrtraceError(f"{metric} scores whole videos or segments, so it has no frames to give or to pool")
        elif metrics:
            raise _none_estimates(family, metric, per_frame)
    if not models:
        raise _none_estimates(family, "anything", per_frame)
    return models
