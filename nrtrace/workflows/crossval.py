"""Leave-one-source-out cross-validation: the work behind `nrtrace crossval`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from nrtrace.errors import UsageError
from nrtrace.evaluation.crossval import FoldProgress, HeldOut, hold_out, source_numbers
from nrtrace.evaluation.fitting import fit_each
from nrtrace.evaluation.folds import each_source
from nrtrace.evaluation.problem import check_options, name_list, pose
from nrtrace.evaluation.summary import Summary
from nrtrace.files import PathLike, check_output, whole_file
from nrtrace.models.scales import parse_scale
from nrtrace.tables.join import files_among, labelled
from nrtrace.tables.read import TableLike


@dataclass
class CrossValidation:
    """`summary` is what `crossval --json` prints. `predictions` has a row per model and held-out video or frame."""

    summary: Summary
    predictions: pl.DataFrame
    made_from: tuple[str, ...] = field(default=(), repr=False, compare=False)  # files that writing must spare

    def write_report(self, path: PathLike) -> None:
        """Write the figures and plots as one HTML page."""
        from nrtrace.report.crossval import crossval_page  # loads matplotlib

        check_output(path, self.made_from)
        with whole_file(path) as file:
            file.write(crossval_page(dict(self.summary), self.predictions).encode())

    def save_plots(self, folder: PathLike, format: str = "svg") -> None:
        """Save each plot in `folder`, as "svg" or "png"."""
        from nrtrace.report.crossval import plots  # loads matplotlib

        if format not in ("svg", "png"):
            raise UsageError(f"plots are saved as svg or png, not {format!r}")
        Path(folder).mkdir(parents=True, exist_ok=True)
        for name, content in plots(dict(self.summary), self.predictions, format).items():
            path = Path(folder, f"{name}.{format}")
            check_output(path, self.made_from)
            with whole_file(path) as file:
                file.write(content)


def _summary_of_all(results: list[HeldOut]) -> Summary:
    summary = results[0].summary.copy()
    if len(results) > 1:
        summary["models"] = [result.summary for result in results]
    return summary


def _predictions_of_all(results: list[HeldOut], metric: str) -> pl.DataFrame:
    tables = [result.predictions.with_columns(model=pl.lit(result.summary["model"])) for result in results]
    stacked = pl.concat(tables, how="diagonal")
    frame_if_any = pl.col("^frame$")
    label = pl.col("target").alias(metric)
    return stacked.select("video", "source", frame_if_any, "model", label, "predicted", "baseline")


def cross_validate(
    features: TableLike | Sequence[TableLike] | None = None,
    labels: TableLike | Sequence[TableLike] | None = None,
    *,
    metric: str,
    model: str | Sequence[str] = "default",
    codec: str | None = None,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | str | None = None,
    repeats: int | None = None,
    seed: int = 0,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    feature: str | Sequence[str] = (),
    scale: str | tuple[float, float] | None = None,
    progress: FoldProgress | None = None,
    jobs: int | None = 1,
) -> CrossValidation:
    """Hold out each source in turn, train on the others, and score the pooled held-out predictions.

    Without `features`, the bundled table of `codec` is used. Tables of different videos are stacked, and those of
    different columns joined. `feature` names columns of your own as inputs.
    `scale`, as "1-5" or (1, 5), bounds the estimates. `jobs` processes share the folds; None is as many as are useful.
    With several models the summary is the first one's, and its `models` lists them all.
    """
    models = name_list(model) or ["default"]
    own_inputs = name_list(feature)
    stated_scale = parse_scale(scale)
    check_options(models, level, pool is not None or exponent is not None, own_inputs, repeats, seed)
    data = labelled(features, labels, metric, codec, source_pattern, encoding, sheet, own_inputs)

    # All are posed first, so that one that does not suit the data fails before any training.
    problems = [pose(data, name, level, pool, exponent, stated_scale) for name in models]
    n_fits = sum(problem.labels["source"].n_unique() for problem in problems)
    results = []
    for problem in problems:
        folds = each_source(source_numbers(problem))
        fits = fit_each(problem, [fold.training for fold in folds], seed, repeats, jobs, progress, n_fits)
        results.append(hold_out(problem, folds, fits, seed))
    made_from = tuple(files_among(features, labels))
    return CrossValidation(_summary_of_all(results), _predictions_of_all(results, data.metric), made_from)
