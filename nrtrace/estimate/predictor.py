"""Which models to apply, and what rows to make of their estimates."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from nrtrace.errors import NrtraceError, Unsuitable, UsageError
from nrtrace.features.columns import CONTENT_NAMES
from nrtrace.features.pooling import Pooling, choose_level, level_settings
from nrtrace.features.table import FeatureTable
from nrtrace.features.upscale import NEEDS_OWN_SIZE, UPSCALE, is_scaled_up
from nrtrace.features.windows import Segmenting
from nrtrace.files import PathLike
from nrtrace.models import DEFAULT_METHOD, MODULE_OF_METHOD
from nrtrace.models.apply import columns_needed
from nrtrace.models.bundled import METRICS, PIXEL_METRIC, bundled_models
from nrtrace.models.methods import method_named
from nrtrace.models.model import Model, fingerprint, load_model
from nrtrace.models.viewing import Viewing
from nrtrace.options import DEFAULT_SEGMENT, one_or_many
from nrtrace.read.plan import Plan
from nrtrace.sizes import LARGEST, ReferenceSize, Size, parse_reference_size
from nrtrace.tables.roles import metric_name
from nrtrace.times import Time, parse_length

ModelLike = Model | PathLike  # a string may also be the name of a method
_LEVELS = ("frame", "segment", "video")
_VIDEOS_ONLY = "the model estimates whole videos; train one with --level frame to get frames, or to pool them"


def _check_scaling(model: Model, features: FeatureTable) -> None:
    if UPSCALE in model.features and not features.has(UPSCALE):
        raise Unsuitable(f"the model {model.name} estimates against a larger original; give its --reference-size")
    if UPSCALE not in model.features and is_scaled_up(features):
        raise Unsuitable(
            f"the model {model.name} estimates at a video's own size, not against a larger original; "
            "train one on a `nrtrace dataset` whose ladder has sizes"
        )


@dataclass(frozen=True, kw_only=True)
class Predictor:
    models: tuple[Model, ...] = ()  # the user's own; if there are none, the bundled ones of `method`
    method: str = DEFAULT_METHOD
    metrics: tuple[str, ...] = ()
    level: str = "video"
    pooling: Pooling | None = None  # of per-frame estimates; None leaves it to each model
    segmenting: Segmenting = field(default_factory=Segmenting)
    viewing: Viewing | None = None  # for a MOS
    reference: ReferenceSize = None  # of the original, if that is not each video's own
    names_worst: bool = False  # whether video rows say where they are worst, for a terminal
    files: tuple[str, ...] = ()  # of the models, which an output must spare

    @property
    def name(self) -> str:
        """Of its first model, or of its method."""
        return self.models[0].name if self.models else self.method

    @property
    def columns(self) -> frozenset[str]:
        """What to ask a reader for."""
        if not self.models:
            return frozenset(CONTENT_NAMES if self.reference else method_named(self.method).costly_columns)
        return frozenset(chain.from_iterable(map(columns_needed, self.models)))

    @property
    def reference_size(self) -> Size | None:
        if self.reference == LARGEST:
            raise Unsuitable(NEEDS_OWN_SIZE)
        return self.reference

    @property
    def other_pooling(self) -> Pooling | None:
        """None for the mean, which alone is calibrated, and needs no frames kept."""
        return None if self.pooling == Pooling() else self.pooling

    def following(self, plan: Plan) -> "Predictor":
        """One for the rows that the plan gives."""
        return replace(self, segmenting=replace(self.segmenting, time_range=plan.time_range, live=plan.live))

    def models_for(self, features: FeatureTable, per_frame: bool) -> Sequence[Model]:
        if per_frame and any(model.level == "video" for model in self.models):
            raise Unsuitable(_VIDEOS_ONLY)
        for model in self.models:
            _check_scaling(model, features)
        try:
            return self.models or bundled_models(method_named(self.method), features, self.metrics, per_frame)
        except NrtraceError as error:
            raise Unsuitable(str(error)) from None

    def possible_metrics(self) -> list[str]:
        """As far as they are known before an input is seen."""
        metrics = self.metrics or [model.metric for model in self.models] or (*METRICS, PIXEL_METRIC)
        return [*metrics, "mos"] if self.viewing else list(metrics)

    def settings(self) -> dict[str, object]:
        own_models = [f"{model.name} {model.metric} {fingerprint(model)}" for model in self.models]
        return {
            "table": "estimates",
            **level_settings(self.level, self.pooling),
            "segment": self.segmenting.seconds,
            "model": own_models or self.method,
            "metrics": self.metrics,
            "viewing": self.viewing,
            "reference_size": self.reference,
        }


def _is_bare_word(model: ModelLike) -> bool:
    """Whether it looks like the name of a method rather than of a file."""
    if not isinstance(model, str) or os.path.exists(model):
        return False
    suffix = os.path.splitext(model)[1]
    return not suffix and os.sep not in model


def _own_models(given: tuple[ModelLike, ...], metrics: tuple[str, ...], per_frame: bool) -> tuple[Model, ...]:
    """Load the user's models, and keep those of `metrics`, or all if that is empty."""
    for model in given:
        if _is_bare_word(model):
            raise UsageError(f"--model {model}: give model files, or one of {', '.join(MODULE_OF_METHOD)}")
    models = [model if isinstance(model, Model) else load_model(model) for model in given]
    estimated = [model.metric for model in models]
    if len(set(estimated)) < len(estimated):
        raise UsageError("two of the models estimate the same metric")
    for metric in metrics:
        if metric not in estimated:
            raise NrtraceError(f"the model estimates {', '.join(estimated)}, not {metric}")
    if per_frame and any(model.level == "video" for model in models):
        raise NrtraceError(_VIDEOS_ONLY)
    return tuple(model for model in models if model.metric in metrics or not metrics)


def _with_vmaf(metrics: tuple[str, ...], models: tuple[Model, ...]) -> tuple[str, ...]:
    """The metrics to estimate for a MOS, which is made from VMAF."""
    own_metrics = [model.metric for model in models]
    if own_metrics and ("vmaf" not in own_metrics or "mos" in own_metrics):
        raise UsageError("--display makes mos from vmaf, so it needs a model of vmaf, and none of mos")
    others = [metric for metric in metrics if metric not in ("mos", "vmaf")]
    return (*others, "vmaf") if metrics else ()


def choose_predictor(
    model: ModelLike | Sequence[ModelLike] | None,
    *,
    metric: str | Sequence[str] | None = None,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | None = None,
    segment: Time | None = None,
    viewing: Viewing | None = None,
    reference_size: str | tuple[int, int] | None = None,
) -> Predictor:
    """Check these options of `predict`, and load the user's models."""
    if segment is not None and level not in (None, "segment"):
        raise UsageError(f"--segment makes segment rows, so it cannot go with --level {level}")
    level, pooling = choose_level(level if segment is None else "segment", pool, exponent, _LEVELS, default="video")
    seconds = DEFAULT_SEGMENT if segment is None else parse_length(segment, "--segment")
    metrics = tuple(dict.fromkeys(map(metric_name, one_or_many(metric))))
    given: tuple[ModelLike, ...] = one_or_many(model) or (DEFAULT_METHOD,)
    is_bundled = len(given) == 1 and isinstance(given[0], str) and given[0] in MODULE_OF_METHOD
    models = () if is_bundled else _own_models(given, metrics, per_frame=level == "frame")
    reference = parse_reference_size(reference_size)
    if reference and is_bundled and not method_named(str(given[0])).by_scene:
        raise UsageError(f"--reference-size goes with the default or the hybrid model, not with {given[0]}")
    return Predictor(
        models=models,
        method=str(given[0]) if is_bundled else "",
        metrics=_with_vmaf(metrics, models) if viewing else metrics,
        level=level,
        pooling=None if pool is None and exponent is None else pooling,
        segmenting=Segmenting(seconds=seconds if level == "segment" else None),
        viewing=viewing,
        reference=reference,
        files=() if is_bundled else tuple(os.fspath(each) for each in given if not isinstance(each, Model)),
    )
