"""Applies the chosen models to feature rows, and says what the user should know about the estimates."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import polars as pl

from nrtrace.errors import NrtraceError
from nrtrace.features.pooling import Pooling, shown, video_slices
from nrtrace.jobs.work import Result
from nrtrace.models import frame_ann
from nrtrace.models.apply import apply_model, rows_for, takes_pooled_columns
from nrtrace.models.bundled import bundled_models
from nrtrace.models.doubts import doubts_about
from nrtrace.models.model import Model, fingerprint
from nrtrace.tables.combine import FeatureTable
from nrtrace.workflows.levels import pooling_text

VIDEOS_ONLY = "the model estimates whole videos; train one with --level frame to get frames, or to pool them"
_MAY_BE_OFF = "the estimate may be off"
_UNCALIBRATED = "there is no interval after {} pooling: the models are calibrated for frames and for their mean only"
_POOLING_ASSUMED = (
    "the table does not say how it was pooled, so it is taken to be pooled as the model needs ({}); say how with --pool"
)


class Estimates(NamedTuple):
    table: pl.DataFrame  # a row for the video, or one for each frame
    notes: list[str]


class _Poolings(NamedTuple):
    of_features: str | None  # how video rows were made, if that is known
    of_estimates: Pooling | None  # what is to be done with per-frame estimates


@dataclass(frozen=True)
class Predictor:
    """Which models to apply, and what rows to make of their estimates."""

    models: tuple[Model, ...] = ()  # the user's own; if there are none, the bundled ones of `method`
    method: str = "default"
    metrics: tuple[str, ...] = ()
    level: str = "video"
    pooling: Pooling | None = None  # of per-frame estimates

    def settings(self) -> dict[str, object]:
        own_models = [f"{model.name} {model.metric} {fingerprint(model)}" for model in self.models]
        return {
            "table": "estimates",
            "level": self.level,
            "model": own_models or self.method,
            "metrics": self.metrics,
            "pool": pooling_text(self.pooling),
        }

    def estimate(self, pictures: pl.DataFrame, recorded_pooling: str | None = None) -> Estimates:
        """The estimates for one video's rows, which include those of its hidden pictures."""
        features = shown(pictures)
        poolings = self._poolings(features, recorded_pooling)
        models = self._models_for(features, per_frame=self.level == "frame" or poolings.of_estimates is not None)
        table = self._key_columns(features)
        notes = []
        if poolings.of_estimates not in (None, Pooling("mean")):
            notes.append(_UNCALIBRATED.format(poolings.of_estimates))
        reasons = []
        for model, rows in _with_their_rows(models, pictures, poolings.of_features):
            doubts = doubts_about(model, pictures, rows)
            table = table.hstack(apply_model(model, features, rows, self.level, poolings.of_estimates, doubts.widening))
            reasons += doubts.reasons
            notes += _notes_on(model, features, rows, poolings.of_features)
        warning = "; ".join(_unique(reasons)) or None
        if warning:
            notes.append(f"{_MAY_BE_OFF}: {warning}")
        model_names = ", ".join(_unique(model.name for model in models))
        table = table.with_columns(model=pl.lit(model_names), warning=pl.lit(warning, pl.String))
        return Estimates(table, _unique(notes))

    def of_table(self, features: FeatureTable) -> Iterator[Result]:
        """A result for each video of the table."""
        rows = features.rows
        said: set[str] = set()  # a note that holds for every video of a table is given once
        for span in video_slices(rows):
            is_alone = span == slice(0, rows.height)
            place = features.origin if is_alone else f"{features.origin} ({rows['video'][span.start]})"
            try:
                table, notes = self.estimate(rows[span], features.pooling)
            except NrtraceError as error:
                yield Result(error=f"{place}: {error}")
                continue
            fresh = [note for note in notes if note not in said]
            said.update(note for note in notes if not note.startswith(_MAY_BE_OFF))
            yield Result(table, [f"{place}: {note}" for note in fresh])

    def _poolings(self, features: pl.DataFrame, recorded: str | None) -> _Poolings:
        """Video rows are pooled already, so for them the option says how that was done."""
        if self.pooling is None or "frame" in features.columns:
            return _Poolings(recorded, self.pooling)
        if recorded not in (None, str(self.pooling)):
            raise NrtraceError(f"it is already pooled ({recorded}); give frame rows to pool another way")
        return _Poolings(str(self.pooling), None)

    def _models_for(self, features: pl.DataFrame, per_frame: bool) -> Sequence[Model]:
        if per_frame and any(model.level == "video" for model in self.models):
            raise NrtraceError(VIDEOS_ONLY)
        return self.models or bundled_models(self.method, features, self.metrics, per_frame)

    def _key_columns(self, features: pl.DataFrame) -> pl.DataFrame:
        """The columns that say what each row of estimates is about."""
        names = ["video", "codec"]
        if self.level == "frame":
            names += ["frame", "frame_type"]
        keys = features.select(name for name in names if name in features.columns)
        return keys if self.level == "frame" else keys.head(1)


def _unique(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(texts))


def _with_their_rows(
    models: Sequence[Model], pictures: pl.DataFrame, recorded_pooling: str | None
) -> Iterator[tuple[Model, pl.DataFrame]]:
    """Each model with the rows that it takes. Models that differ only in their metric share them."""
    prepared: dict[tuple[object, ...], pl.DataFrame] = {}
    for model in models:
        key = (model.method, model.codec, model.level, model.pooling, *model.features)
        if key not in prepared:
            prepared[key] = rows_for(model, pictures, recorded_pooling)
        yield model, prepared[key]


def _notes_on(model: Model, features: pl.DataFrame, rows: pl.DataFrame, recorded_pooling: str | None) -> list[str]:
    """What the model left out or assumed, when it made `rows` of `features`."""
    notes = []
    full_height = features.height if model.level == "frame" else 1
    if rows.height < full_height:
        reach = "is undefined at QP 1 or less" if "zeros" in model.method else "estimates I frames only"
        notes.append(f"{model.method} {reach}")
    if takes_pooled_columns(model, features) and model.pooling and not recorded_pooling:
        notes.append(_POOLING_ASSUMED.format(model.pooling))
    if model.method == "frame-ann" and frame_ann.uses_default_lists(features):
        notes.append(frame_ann.DEFAULT_LISTS_NOTE)
    return notes
