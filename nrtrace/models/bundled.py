"""The models that ship in the package, and which of them suits a video."""

import functools
from pathlib import Path

from nrtrace.errors import NrtraceError
from nrtrace.features.scenes import has_content
from nrtrace.features.table import FeatureTable
from nrtrace.features.upscale import is_scaled_up
from nrtrace.models.inputs import codec_of
from nrtrace.models.methods import Method
from nrtrace.models.model import Model, load_model
from nrtrace.pictures.codec import Codec

FOLDER = Path(__file__).parent.parent / "data" / "models"
METRICS = ("psnr", "ssim", "vifp", "vmaf")
ON_REQUEST = ("vqm",)  # per video only
PIXEL_METRIC = "quality"  # all that the model of artifact measures estimates
_load = functools.cache(load_model)


def model_path(family: str, metric: str, level: str) -> Path:
    return FOLDER / f"{family}.{metric}.{level}.json"


def _scaled_family(method: Method, codec: Codec, features: FeatureTable) -> str:
    if not method.by_scene:
        raise NrtraceError(f"the bundled {method.name} model estimates at a video's own size, not against a larger one")
    if not features.has_frames or not has_content(features.rows):
        raise NrtraceError(
            "an estimate against a larger original needs measures of each decoded frame; "
            "give the video file, or frame rows from `nrtrace features --content`"
        )
    return f"{codec.name}-scaled"


def _family(method: Method, features: FeatureTable) -> str:
    """The name of the bundled models that suit these features, such as `hevc-plain`."""
    codec = codec_of(features)
    if codec and is_scaled_up(features):
        return _scaled_family(method, codec, features)
    if codec:
        return method.family(codec, features) if method.family else f"{method.codec or codec.name}-{method.name}"
    if method.pixel_family and features.has("blur"):
        return method.pixel_family
    lack = f"codec {features.codec_name} is unknown" if features.codec_name else "table has no `codec` column"
    raise NrtraceError(f"the {lack}, so no bundled model suits it; give --model FILE")


def _levels(method: Method, features: FeatureTable, per_frame: bool) -> list[str]:
    """Of the models that could serve, the best first."""
    if per_frame:
        return ["frame"]
    if method.by_scene and features.has_frames:
        return ["frame", "video"]  # the mean of the frames' estimates follows cuts and fades
    return ["video", "frame"]


def _find(family: str, metric: str, levels: list[str]) -> Model | None:
    for level in levels:
        path = model_path(family, metric, level)
        if path.exists():
            return _load(path)
    return None


def bundled_named(family: str, metric: str) -> Model | None:
    """By what the `model` column of its estimates says. Its two levels were trained on the same videos."""
    return _find(family, metric, ["video", "frame"])


def _none_estimates(family: str, wanted: str, per_frame: bool) -> NrtraceError:
    level = "frame" if per_frame else "video"
    return NrtraceError(f"no bundled {family} model estimates {wanted} per {level}; make one with `nrtrace train`")


def bundled_models(method: Method, features: FeatureTable, metrics: tuple[str, ...], per_frame: bool) -> list[Model]:
    """A model for each of `metrics`; if there are none, for each metric that the method has one for."""
    family = _family(method, features)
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
