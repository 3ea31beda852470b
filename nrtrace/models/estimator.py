"""The estimators as a scikit-learn regressor."""

from typing import Self, cast

import numpy as np
import polars as pl
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.utils import Tags
from sklearn.utils.validation import check_consistent_length, check_is_fitted, validate_data

from nrtrace.arrays import Floats
from nrtrace.models import published
from nrtrace.models.methods import estimate, fit_members, method_named, model_rows

_FIXED_INPUTS = {
    "intra-linear": published.INTRA_INPUTS,
    "intra-mlp": published.INTRA_INPUTS,
    "zeros": published.ZEROS_INPUTS,
}
# Rows whose sources are unknown are dealt out to this many, so that one held out is about 15 % of them.
_MADE_UP_SOURCES = 7


class QualityRegressor(RegressorMixin, BaseEstimator):
    """Any of nrtrace's estimators, for pipelines, searches and cross-validation in scikit-learn.

    X is (rows, inputs) and may hold NaN. The published models take their inputs in the papers' order and scaling;
    `frame-ann` takes a polars table of frame rows. `groups` names each row's source: pass it, so that the
    models which hold rows out for validation hold out whole sources. `metric` lets a bounded one be learnt as such.
    """

    def __init__(
        self, model: str = "default", *, metric: str | None = None, repeats: int | None = None, seed: int = 0
    ) -> None:
        self.model = model
        self.metric = metric
        self.repeats = repeats
        self.seed = seed

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = True
        # Its signal correction compares each row with the mean row, so it needs inputs that are not centred.
        tags.regressor_tags.poor_score = self.model == "plsr"
        return tags

    def _rows(self, x: ArrayLike | pl.DataFrame, fitting: bool) -> pl.DataFrame:
        """`x` as a table, with the names that the method knows its inputs by."""
        if self.model == "frame-ann":
            return model_rows(self.model, cast(pl.DataFrame, x), "frame", None)
        values = validate_data(self, x, reset=fitting, dtype=np.float64, ensure_all_finite="allow-nan")
        names = _FIXED_INPUTS.get(self.model) or [f"x{index}" for index in range(values.shape[1])]
        if len(names) != values.shape[1]:
            raise ValueError(f"{self.model} takes {len(names)} inputs ({', '.join(names)}), not {values.shape[1]}")
        return pl.DataFrame(values, names, orient="row")

    def fit(self, X: ArrayLike | pl.DataFrame, y: ArrayLike, groups: ArrayLike | None = None) -> Self:
        method_named(self.model)  # refuses an unknown one
        target = validate_data(self, y=y, y_numeric=True).astype(np.float64)
        rows = self._rows(X, fitting=True)
        check_consistent_length(rows, target)
        if groups is None:
            groups = rows["video"] if "video" in rows.columns else np.arange(rows.height) % _MADE_UP_SOURCES
        self.members_ = fit_members(self.model, rows, target, np.asarray(groups), self.metric, self.seed, self.repeats)
        return self

    def predict(self, X: ArrayLike | pl.DataFrame) -> Floats:
        check_is_fitted(self)
        return estimate(self.model, self.members_, self._rows(X, fitting=False))
