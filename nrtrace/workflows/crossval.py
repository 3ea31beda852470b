"""Leave-one-source-out cross-validation: the work behind `nrtrace crossval`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import polars as pl

from nrtrace.evaluation.crossval import HeldOut, fit_and_test, hold_out
from nrtrace.evaluation.curves import Curve
from nrtrace.evaluation.fitting import FoldProgress, for_each_source
from nrtrace.evaluation.folds import each_source
from nrtrace.evaluation.results import Scored, note_unequal_rows, results_table
from nrtrace.evaluation.study import ModelChoice, problems_of, study_of
from nrtrace.evaluation.summary import Summary, model_summaries, poolings_in_words
from nrtrace.files import PathLike, check_output
from nrtrace.jobs.job import journal_for
from nrtrace.jobs.journal import open_journal
from nrtrace.jobs.run import JobOptions
from nrtrace.models import DEFAULT_METHOD
from nrtrace.options import one_or_many
from nrtrace.report.page import write_text
from nrtrace.report.results import check_study_outputs, write_results
from nrtrace.tables.join import files_among
from nrtrace.tables.read import TableLike

_COMBINATION = {"metric": pl.String, "model": pl.String, "pool": pl.String, "hidden": pl.Int64}
_LABEL = "label"  # as a column, where the model's name does not tell the combination


def _trials(summary: Summary) -> dict[str, float | None]:
    """The columns of the HEVC thesis's table 3."""
    trials = {f"plcc_trial_{number}": plcc for number, plcc in enumerate(summary.get("trials", ()), 1)}
    single_run, all_rows = summary["single_run"], summary["all_rows"]
    mean = {"plcc_trial_mean": single_run["plcc"]} if single_run else {}
    return {"plcc_all_rows": all_rows["plcc"] if all_rows else None, **mean, **trials}


def _scored(summary: Summary, predictions: pl.DataFrame, curves: Sequence[Curve]) -> Scored:
    is_own = [pl.col(name).eq_missing(summary.get(name)) for name in _COMBINATION if name in predictions.columns]
    label = _LABEL if "metric" in predictions.columns else summary["metric"]
    return Scored(
        codec=summary["codec"],
        metric=summary["metric"],
        model=summary["model"],
        pool=summary["pool"],
        hidden=summary.get("hidden"),
        level=summary["level"],
        rows=predictions.filter(is_own).rename({label: "target"}),
        inside=summary["held_out"]["coverage_90"],
        further=_trials(summary),
        curves=curves,
        search=summary.get("exponent_search"),
    )


@dataclass
class CrossValidation:
    """What `cross_validate` has found.

    Attributes:
        summary: What `crossval --json` prints. Of several combinations it is the first one's, and its `models` lists
            all.
        predictions: A row for each combination and each held-out video or frame.
        results: A row for each combination, and for the baseline of each metric.
    """

    summary: Summary
    predictions: pl.DataFrame
    made_from: tuple[str, ...] = field(default=(), repr=False, compare=False)  # files that writing must spare
    curves: Sequence[Sequence[Curve]] = field(default=(), repr=False, compare=False)  # of each combination's networks
    margins: pl.Series | None = field(default=None, repr=False, compare=False)  # the `ci95` of each prediction's label

    def _each(self) -> list[Scored]:
        summaries = model_summaries(self.summary)
        curves = self.curves or [()] * len(summaries)
        rows = self.predictions if self.margins is None else self.predictions.with_columns(self.margins)
        return [_scored(one, rows, its) for one, its in zip(summaries, curves, strict=True)]

    @cached_property
    def results(self) -> pl.DataFrame:
        """A row for each combination, and for the baseline of each metric."""
        return results_table(self._each(), self.summary["seed"])

    def write_report(self, path: PathLike) -> None:
        """Write the figures and plots as one HTML page.

        Args:
            path: The page.
        """
        from nrtrace.report.accuracy import accuracy_page  # loads matplotlib
        from nrtrace.report.accuracy_plots import accuracy_plots

        check_output(path, self.made_from)
        remarks = [
            "Every source is estimated by a model that was trained on the others.",
            *poolings_in_words(self.summary),
        ]
        plots = accuracy_plots(self._each(), self.results)
        write_text(path, accuracy_page("Cross-validation", self.results, plots, remarks))

    def save_plots(self, folder: PathLike, format: str = "svg") -> None:
        """Save each plot as a file.

        Args:
            folder: Where they go. It is made if need be.
            format: "svg" or "png".
        """
        from nrtrace.report.accuracy_plots import accuracy_plots  # loads matplotlib
        from nrtrace.report.plots import save_plots

        save_plots(accuracy_plots(self._each(), self.results), folder, format, self.made_from)


def _predictions_of_all(held: list[HeldOut]) -> pl.DataFrame:
    """If only the models differ, their name is all that a row needs, and the labels keep the metric's name."""
    tables = []
    for one in held:
        combination = {name: pl.lit(one.summary.get(name), kind) for name, kind in _COMBINATION.items()}
        tables.append(one.predictions.with_columns(**combination))
    stacked = pl.concat(tables, how="diagonal")
    only_models_differ = stacked["metric"].n_unique() == 1 and stacked["model"].n_unique() == len(held)
    is_short = only_models_differ and stacked["metric"][0] not in (*_COMBINATION, "predicted", "baseline")
    told_by = ["model"] if is_short else list(_COMBINATION)
    label = pl.col("target").alias(stacked["metric"][0] if is_short else _LABEL)
    return stacked.select("video", "source", "^frame$", *told_by, label, "predicted", "baseline")


def _put_together(held: list[HeldOut], made_from: tuple[str, ...]) -> CrossValidation:
    summary = held[0].summary.copy()
    if len(held) > 1:
        summary["models"] = [one.summary for one in held]
    margins = pl.concat((one.predictions for one in held), how="diagonal").get_column("ci95", default=None)
    found = CrossValidation(summary, _predictions_of_all(held), made_from, [one.curves for one in held], margins)
    note_unequal_rows(found._each())
    return found


def cross_validate(
    features: TableLike | Sequence[TableLike] | None = None,
    labels: TableLike | Sequence[TableLike] | None = None,
    *,
    metric: str | Sequence[str],
    model: ModelChoice | Sequence[ModelChoice] = DEFAULT_METHOD,
    codec: str | None = None,
    level: str | None = None,
    pool: str | Sequence[str] | None = None,
    exponent: float | str | None = None,
    hidden: int | Sequence[int] | None = None,
    repeats: int | None = None,
    seed: int = 0,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    feature: str | Sequence[str] = (),
    only: str | Sequence[str] = (),
    without: str | Sequence[str] = (),
    scale: str | tuple[float, float] | None = None,
    results: PathLike | Sequence[PathLike] | None = None,
    progress: FoldProgress | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
    resume: bool = False,
) -> CrossValidation:
    """Hold out each source in turn, train on the others, and score the pooled held-out predictions.

    `metric`, `model`, `pool` and `hidden` each take a list too. Every combination then runs on the same folds.

    Args:
        features: Feature tables or their files. Those of different videos are stacked, and those of different columns
            joined. By default, the bundled table of `codec`.
        labels: Tables with `video`, `source` and the metric, or their files, or score logs or their folders. By
            default, the features' own columns.
        metric: The label column to learn, such as "vmaf" or "mos".
        model: The name of a method; or a scikit-learn regressor, or a function that returns one or a compiled Keras
            model, as itself or as "MODULE:NAME". The function may take the number of inputs.
        codec: Which videos to use, such as "avc".
        level: What a row stands for: "video" or "frame". By default, the method's own.
        pool: How frames are pooled over time, such as "percentile:k=5". By default, the method's own way.
        exponent: The pooling's exponent, or "auto" to search for it on the training sources.
        hidden: The units of the network's hidden layer. By default, the method's own number.
        repeats: How many networks to train and average. By default, the method's own number.
        seed: The same seed gives the same result.
        source_pattern: A regular expression that finds the source in a video's name: its first group, or the whole
            match.
        encoding: Of a text table that is neither Unicode nor Windows-1252, such as "cp1250".
        sheet: Which sheet of a workbook, if several fit.
        feature: Columns of your own to take as inputs.
        only: Shell patterns or groups, such as "qp_*" or "motion": take only those columns as inputs.
        without: The same, for inputs to leave out.
        scale: The range of the metric, as "1-5" or (1, 5). Estimates are held to it.
        results: Files for the results table: .csv, .parquet, .jsonl, .md or .tex.
        progress: Is called with the number of fits just done, and their total.
        jobs: How many processes share the folds; None for as many as are useful. The result is the same.
        scheduler: The address of a Dask scheduler, to work on its cluster instead.
        resume: Keep the folds that an interrupted run with the same `results` file finished.
    """
    study = study_of(locals())
    made_from = tuple(files_among(features, labels))
    outputs: tuple[PathLike, ...] = one_or_many(results)
    check_study_outputs(made_from, results=outputs)
    journal_path = journal_for(outputs, resume, "--results FILE", made_from)
    problems = [problem for _, problem in problems_of(study)]

    options = JobOptions(jobs=jobs, scheduler=scheduler, resume=resume)
    with open_journal(journal_path, resume) as journal:
        outcomes = for_each_source(fit_and_test, problems, options, journal, progress)
        held = [hold_out(one, each_source(one.sources), its) for one, its in zip(problems, outcomes, strict=True)]
        found = _put_together(held, made_from)
        for output in outputs:
            write_results(found.results, output)
        journal.discard()
    return found
