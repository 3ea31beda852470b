"""Any method as a scikit-learn regressor."""

from typing import Self, cast

import numpy as np
import polars as pl
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.utils import Tags
from sklearn.utils.validation import check_consistent_length, check_is_fitted, validate_data

from nrtrace.arrays import Floats
from nrtrace.features.table import FeatureTable, level_of
from nrtrace.models import MODULE_OF_METHOD
from nrtrace.models.methods import fit_members, mean_estimate, method_named, model_rows

# Rows whose sources are unknown are dealt out to this many, so that one held out is about 15 % of them.
_MADE_UP_SOURCES = 7


class QualityRegressor(RegressorMixin, BaseEstimator):
    """Any of nrtrace's methods, for pipelines, searches and cross-validation in scikit-learn.

    The published models take their inputs in the papers' order and scaling. One that feeds its estimates back takes a
    polars table of frame rows.

    Args:
        model: The name of a method.
        metric: The labels' name, which lets a bounded metric be learnt as such.
        repeats: How many networks to train and average. By default, the method's own number.
        seed: The same seed gives the same fit.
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
        is_known = self.model in MODULE_OF_METHOD  # `fit` refuses one that is not
        tags.regressor_tags.poor_score = is_known and not method_named(self.model).takes_centred_inputs
        return tags

    def _rows(self, x: ArrayLike | pl.DataFrame, fitting: bool) -> pl.DataFrame:
        """`x` as a table, with the names that the method knows its inputs by."""
        method = method_named(self.model)
        if method.fed_back:
            frames = cast(pl.DataFrame, x)
            return model_rows(method, FeatureTable(frames, level_of(frames)), "frame", None)
        values = validate_data(self, x, reset=fitting, dtype=np.float64, ensure_all_finite="allow-nan")
        names = list(method.fixed_inputs) or [f"x{index}" for index in range(values.shape[1])]
        if len(names) != values.shape[1]:
            raise ValueError(f"{self.model} takes {len(names)} inputs ({', '.join(names)}), not {values.shape[1]}")
        return pl.DataFrame(values, names, orient="row")

    def fit(self, X: ArrayLike | pl.DataFrame, y: ArrayLike, groups: ArrayLike | None = None) -> Self:
        """Train it.

        Args:
            X: (rows, inputs), with NaN for what is missing.
            y: Each row's label.
            groups: Each row's source. Pass it, so that the models which validate hold out whole sources.
        """
        method = method_named(self.model)
        target = validate_data(self, y=y, y_numeric=True).astype(np.float64)
        rows = self._rows(X, fitting=True)
        check_consistent_length(rows, target)
        if groups is None:
            groups = rows["video"] if "video" in rows.columns else np.arange(rows.height) % _MADE_UP_SOURCES
        self.members_ = fit_members(method, rows, target, np.asarray(groups), self.metric, self.seed, self.repeats)
        return self

    def predict(self, X: ArrayLike | pl.DataFrame) -> Floats:
        """An estimate for each row.

        Args:
            X: As for `fit`.
        """
        check_is_fitted(self)
        return mean_estimate(method_named(self.model), self.members_, self._rows(X, fitting=False))
