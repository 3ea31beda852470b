"""Leave-one-source-out cross-validation: the work behind `nrtrace crossval`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from nrtrace.errors import UsageError
from nrtrace.evaluation.crossval import FoldProgress, HeldOut, fit_each, hold_out, source_numbers
from nrtrace.evaluation.folds import each_source
from nrtrace.evaluation.problem import check_options, problem_of
from nrtrace.evaluation.summary import Summary
from nrtrace.files import PathLike, check_output, whole_file
from nrtrace.models import DEFAULT_METHOD
from nrtrace.models.scales import parse_scale
from nrtrace.options import one_or_many
from nrtrace.tables.join import files_among, labelled
from nrtrace.tables.read import TableLike


@dataclass
class CrossValidation:
    """What `cross_validate` has found.

    Attributes:
        summary: What `crossval --json` prints. Of several models it is the first one's, and its `models` lists all.
        predictions: A row for each model and each held-out video or frame.
    """

    summary: Summary
    predictions: pl.DataFrame
    made_from: tuple[str, ...] = field(default=(), repr=False, compare=False)  # files that writing must spare

    def write_report(self, path: PathLike) -> None:
        """Write the figures and plots as one HTML page.

        Args:
            path: The page.
        """
        from nrtrace.report.crossval import crossval_page  # loads matplotlib

        check_output(path, self.made_from)
        with whole_file(path) as file:
            file.write(crossval_page(self.summary, self.predictions).encode())

    def save_plots(self, folder: PathLike, format: str = "svg") -> None:
        """Save each plot as a file.

        Args:
            folder: Where they go. It is made if need be.
            format: "svg" or "png".
        """
        from nrtrace.report.crossval import plots  # loads matplotlib

        if format not in ("svg", "png"):
            raise UsageError(f"plots are saved as svg or png, not {format!r}")
        Path(folder).mkdir(parents=True, exist_ok=True)
        for name, content in plots(self.summary, self.predictions, format).items():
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
    model: str | Sequence[str] = DEFAULT_METHOD,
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

    Args:
        features: Feature tables or their files. Those of different videos are stacked, and those of different columns
            joined. By default, the bundled table of `codec`.
        labels: Tables with `video`, `source` and the metric, or their files. By default, the features' own columns.
        metric: The label column to learn, such as "vmaf" or "mos".
        model: The name of a method, or several to compare on the same folds.
        codec: Which videos to use, such as "avc".
        level: What a row stands for: "video" or "frame". By default, the method's own.
        pool: How frames are pooled over time, such as "percentile:k=5". By default, the method's own way.
        exponent: The pooling's exponent, or "auto" to search for it on the training sources.
        repeats: How many networks to train and average. By default, the method's own number.
        seed: The same seed gives the same result.
        source_pattern: A regular expression that finds the source in a video's name: its first group, or the whole
            match.
        encoding: Of a text table that is neither Unicode nor Windows-1252, such as "cp1250".
        sheet: Which sheet of a workbook, if several fit.
        feature: Columns of your own to take as inputs.
        scale: The range of the metric, as "1-5" or (1, 5). Estimates are held to it.
        progress: Is called with 1 and the number of fits after each.
        jobs: How many processes share the folds; None for as many as are useful. The result is the same.
    """
    models = list(dict.fromkeys(one_or_many(model))) or [DEFAULT_METHOD]
    own_inputs = one_or_many(feature)
    stated_scale = parse_scale(scale)
    check_options(models, level, pool is not None or exponent is not None, own_inputs, repeats, seed)
    data = labelled(features, labels, metric, codec, source_pattern, encoding, sheet, own_inputs)

    # All are made first, so that one that does not suit the data fails before any training.
    problems = [problem_of(data, name, level, pool, exponent, stated_scale) for name in models]
    n_fits = sum(problem.labels["source"].n_unique() for problem in problems)
    results = []
    for problem in problems:
        folds = each_source(source_numbers(problem))
        fits = fit_each(problem, [fold.training for fold in folds], seed, repeats, jobs, progress, n_fits)
        results.append(hold_out(problem, folds, fits, seed))
    made_from = tuple(files_among(features, labels))
    return CrossValidation(_summary_of_all(results), _predictions_of_all(results, data.metric), made_from)
