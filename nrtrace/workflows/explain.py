"""Which inputs matter, and how: the work behind `nrtrace explain`."""

from collections.abc import Sequence

import polars as pl

from nrtrace.errors import UsageError
from nrtrace.evaluation.explanation import Explanation, explanation_of, fit_and_probe
from nrtrace.evaluation.fitting import FoldProgress, for_each_source
from nrtrace.evaluation.problem import SEARCHED, Problem
from nrtrace.evaluation.study import ModelChoice, Study, problems_of, study_of
from nrtrace.files import PathLike
from nrtrace.jobs.job import journal_for
from nrtrace.jobs.journal import open_journal
from nrtrace.jobs.run import JobOptions
from nrtrace.models import DEFAULT_METHOD
from nrtrace.options import one_or_many
from nrtrace.report.page import write_text
from nrtrace.report.results import check_study_outputs
from nrtrace.tables.join import files_among
from nrtrace.tables.read import TableLike
from nrtrace.tables.write import write_table


def _explicable(study: Study) -> list[Problem]:
    if study.exponent == SEARCHED:
        raise UsageError("explain needs the same inputs in every fold; give the exponent that `crossval` found")
    problems = [problem for _, problem in problems_of(study)]
    for problem in problems:
        if problem.method.fed_back:
            raise UsageError(
                f"{problem.method.name} cannot be explained: it feeds its estimates back, "
                "so one frame's input cannot be changed alone"
            )
    return problems


def _table(explanation: Explanation) -> pl.DataFrame:
    problem = explanation.problem
    return explanation.table.with_columns(
        metric=pl.lit(problem.metric),
        model=pl.lit(problem.method.name),
        pool=pl.lit(problem.pool, pl.String),
        hidden=pl.lit(problem.method.hidden, pl.Int64),
        rmse=explanation.rmse,
    )


def _draw(
    explanations: list[Explanation], report: PathLike | None, folder: PathLike | None, form: str, inputs: list[str]
) -> None:
    from nrtrace.report.explanation import explanation_page, explanation_plots  # loads matplotlib
    from nrtrace.report.plots import save_plots

    if report is not None:
        write_text(report, explanation_page(explanations))
    if folder is not None:
        save_plots(explanation_plots(explanations), folder, form, inputs)


def explain(
    features: TableLike | Sequence[TableLike] | None = None,
    labels: TableLike | Sequence[TableLike] | None = None,
    *,
    metric: str | Sequence[str],
    model: ModelChoice | Sequence[ModelChoice] = DEFAULT_METHOD,
    codec: str | None = None,
    level: str | None = None,
    pool: str | Sequence[str] | None = None,
    exponent: float | None = None,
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
    output: PathLike | None = None,
    report: PathLike | None = None,
    plots: PathLike | None = None,
    plot_format: str = "svg",
    progress: FoldProgress | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
    resume: bool = False,
) -> pl.DataFrame:
    """Find which inputs a model leans on for sources that it has not seen, and how they move its estimate.

    `metric`, `model`, `pool` and `hidden` each take a list too. Every combination is then explained.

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
        exponent: The pooling's exponent.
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
        output: A .csv, .parquet or .jsonl file for the table.
        report: An HTML page with the ranked inputs, and the effect curves of the leading ones.
        plots: A folder in which to save those plots as files.
        plot_format: "svg" or "png".
        progress: Is called with the number of fits just done, and their total.
        jobs: How many processes share the folds; None for as many as are useful. The result is the same.
        scheduler: The address of a Dask scheduler, to work on its cluster instead.
        resume: Keep the folds that an interrupted run with the same `output` finished.

    Returns:
        A row for each input, the most important first.
    """
    study = study_of(locals())
    made_from = files_among(features, labels)
    check_study_outputs(made_from, output=output, report=report, plots=plots, plot_format=plot_format)
    journal_path = journal_for(one_or_many(output), resume, "-o OUT", made_from)
    problems = _explicable(study)

    options = JobOptions(jobs=jobs, scheduler=scheduler, resume=resume)
    with open_journal(journal_path, resume) as journal:
        outcomes = for_each_source(fit_and_probe, problems, options, journal, progress)
        explanations = list(map(explanation_of, problems, outcomes))
        table = pl.concat(map(_table, explanations))
        if output is not None:
            write_table([table], output, {"table": "explanation"})
        if report is not None or plots is not None:
            _draw(explanations, report, plots, plot_format, made_from)
        journal.discard()
    return table
