"""Trained models against a labelled test set: the work behind `nrtrace evaluate`."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, product

import polars as pl

from nrtrace.errors import UsageError, each_note_once
from nrtrace.estimate.ladder import against_largest
from nrtrace.estimate.predictor import ModelLike, Predictor, choose_predictor
from nrtrace.estimate.several import estimates_by_each, for_metrics, of_table, plan_for
from nrtrace.evaluation.anchored import ends_of_scale
from nrtrace.evaluation.results import results_table
from nrtrace.evaluation.study import distinct_metrics
from nrtrace.evaluation.trained import Findings, findings_of
from nrtrace.features.pooling import with_exponent
from nrtrace.features.table import level_of
from nrtrace.files import PathLike
from nrtrace.inputs.find import Input, Names, Paths, total_size, with_renditions
from nrtrace.inputs.names import PARSED_SUFFIXES
from nrtrace.jobs.run import JobOptions, collect, collect_here
from nrtrace.jobs.work import Meter
from nrtrace.models import DEFAULT_METHOD
from nrtrace.models.model import Model
from nrtrace.options import one_or_many
from nrtrace.read.plan import Plan
from nrtrace.report.page import write_text
from nrtrace.report.results import check_study_outputs, write_results
from nrtrace.tables.combine import feature_table
from nrtrace.tables.join import files_among, read_scores
from nrtrace.tables.read import TableLike, as_tables
from nrtrace.tables.roles import metric_name
from nrtrace.tables.write import write_table
from nrtrace.workflows.anchor import Anchor, anchor_files, check_anchor, load_anchor, pixel_model

_BASELINE_REMARK = "The models were trained beforehand. The baseline alone is fitted to this test set."


def _predictors(
    models: Sequence[ModelLike],
    pools: Sequence[str],
    exponent: float | None,
    level: str,
    reference_size: str | tuple[int, int] | None,
) -> list[Predictor]:
    if level not in ("video", "frame"):
        raise UsageError(f"unknown level {level!r}; choose from video, frame")
    if not all(isinstance(model, str | os.PathLike | Model) for model in models):
        raise UsageError("evaluate takes bundled models and those from `train`; `cross_validate` takes your own")
    asked = product(models or [DEFAULT_METHOD], with_exponent(pools, exponent))
    return [
        choose_predictor(model, level=level, pool=pool, exponent=p, reference_size=reference_size)
        for model, (pool, p) in asked
    ]


def _anchoring(predictors: list[Predictor], anchors: list[Anchor], metrics: list[str]) -> Predictor:
    """The one model of artifact measures that the anchors were made with."""
    predictor, *others = predictors
    if others or predictor.pooling or predictor.reference or predictor.level != "video":
        raise UsageError("--anchor goes with one model, per video, and no --pool or --reference-size")
    model = pixel_model(predictor)
    for metric in metrics:
        ends_of_scale(model, metric)  # refuses one that it has none for
    for anchor in anchors:
        check_anchor(anchor, model)
    return replace(predictor, models=(model,), metrics=(model.metric,))


def _of_inputs(
    items: list[Input],
    options: JobOptions,
    plan: Plan,
    predictors: list[Predictor],
    curves: bool,
    progress: Meter | None,
) -> pl.DataFrame:
    plan = plan_for(plan, predictors).shared_out(items, options)
    if progress:
        progress(0, total_size(items))
    return collect(partial(estimates_by_each, plan, predictors, curves), items, options, progress)


def _draw(
    found: Findings,
    table: pl.DataFrame,
    report: PathLike | None,
    folder: PathLike | None,
    form: str,
    inputs: list[PathLike],
) -> None:
    from nrtrace.report.accuracy import accuracy_page  # loads matplotlib
    from nrtrace.report.accuracy_plots import accuracy_plots
    from nrtrace.report.over_time import over_time_plots
    from nrtrace.report.plots import Plots, save_plots

    def plots() -> Plots:
        return chain(accuracy_plots(found.scored, table), over_time_plots(found.curves))

    if report is not None:
        write_text(report, accuracy_page("Evaluation", table, plots(), [_BASELINE_REMARK], found.doubts))
    if folder is not None:
        save_plots(plots(), folder, form, inputs)


def evaluate(
    inputs: Paths | pl.DataFrame,
    labels: TableLike | Sequence[TableLike],
    *,
    metric: str | Sequence[str],
    model: ModelLike | Sequence[ModelLike] | None = None,
    pool: str | Sequence[str] | None = None,
    exponent: float | None = None,
    level: str = "video",
    anchor: Anchor | PathLike | Sequence[Anchor | PathLike] | None = None,
    reference_size: str | tuple[int, int] | None = None,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    seed: int = 0,
    results: PathLike | Sequence[PathLike] | None = None,
    output: PathLike | None = None,
    report: PathLike | None = None,
    plots: PathLike | None = None,
    plot_format: str = "svg",
    name: Names = None,
    files_from: str | None = None,
    stream: int | None = None,
    size: str | None = None,
    pixel_format: str = "yuv420p",
    progress: Meter | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> pl.DataFrame:
    """Score bundled or trained models on a labelled test set. A note says if one was trained on any of its sources.

    `metric`, `model` and `pool` each take a list too. Every input is read once, whatever their number.

    Args:
        inputs: Videos, traces, feature tables or folders, "-" for standard input, or a table in memory.
        labels: Tables with `video`, `source` and the metric, or their files, or score logs or their folders.
        metric: The label column to hold the estimates against, such as "vmaf".
        model: The name of a bundled model, or a `Model` or its file.
        pool: Pools per-frame estimates into each video's, such as "percentile:k=5".
        exponent: The pooling's exponent. Alone, it means Minkowski pooling.
        level: What is scored: each "video" or each "frame".
        anchor: An `Anchor` for each source, or their files or folder, to score the reduced-reference model.
        reference_size: Estimate as if scaled up to, and compared with, an original of this size: "WxH", or "largest"
            for that of the largest input.
        source_pattern: A regular expression that finds the source in a video's name: its first group, or the whole
            match.
        encoding: Of a text table that is neither Unicode nor Windows-1252, such as "cp1250".
        sheet: Which sheet of a workbook, if several fit.
        seed: Of the resampling that gives the intervals.
        results: Files for the results table: .csv, .parquet, .jsonl, .md or .tex.
        output: A .csv, .parquet or .jsonl file for every estimate beside its label.
        report: An HTML page with the figures and their plots. Labels per frame add curves over time.
        plots: A folder in which to save those plots as files.
        plot_format: "svg" or "png".
        name: In place of the file's name: one for each input, or for each trace of a single input.
        files_from: A file that lists more inputs, one to a line.
        stream: Which of a file's video streams, from 0. By default, the one that a player picks.
        size: The picture size of raw YUV files, as "WxH".
        pixel_format: Their pixel format, by FFmpeg's name.
        progress: Is called with the number of bytes just read, and at first with their total too.
        jobs: How many processes may work at once; None for as many as are useful.
        scheduler: The address of a Dask scheduler, to work on its cluster instead.

    Returns:
        A row for each codec and combination, and for the baseline of each metric.
    """
    if seed < 0:
        raise UsageError("--seed must be 0 or more")
    written = distinct_metrics(metric)
    metrics = list(map(metric_name, written))
    given = anchor_files(one_or_many(anchor))
    anchors = [one if isinstance(one, Anchor) else load_anchor(one) for one in given]
    predictors = _predictors(one_or_many(model), one_or_many(pool), exponent, level, reference_size)
    predictors = [_anchoring(predictors, anchors, metrics)] if anchors else for_metrics(predictors, metrics)

    options = JobOptions(files_from=files_from, names=name, jobs=jobs, scheduler=scheduler)
    items = []
    if not isinstance(inputs, pl.DataFrame):
        items = with_renditions(replace(options, paths=inputs).find(PARSED_SUFFIXES), stream)
    made_from: list[PathLike] = [*filter(None, options.files_read(items)), *files_among(labels)]
    made_from += [one for one in given if not isinstance(one, Anchor)]
    made_from += [file for predictor in predictors for file in predictor.files]
    tables: tuple[PathLike, ...] = one_or_many(results)
    check_study_outputs(made_from, results=tables, output=output, report=report, plots=plots, plot_format=plot_format)

    with each_note_once():
        needed = level if level == "frame" else None  # a video's label may come from its frames'
        scores = read_scores(as_tables(labels), written, source_pattern, encoding, sheet, needed)
        is_drawn = report is not None or plots is not None
        curves = is_drawn and any(level_of(one.rows) == "frame" for one in scores)
        plan = Plan(stream=stream, size=size, pixel_format=pixel_format)
        reference = against_largest(
            predictors[0], inputs if isinstance(inputs, pl.DataFrame) else items, plan
        ).reference
        predictors = [replace(predictor, reference=reference) for predictor in predictors]
        if isinstance(inputs, pl.DataFrame):
            result = of_table(feature_table(inputs), predictors, curves)
            estimates = collect_here(lambda: [result])
        else:
            estimates = _of_inputs(items, options, plan, predictors, curves, progress)
        found = findings_of(estimates, predictors, dict(zip(metrics, scores, strict=True)), anchors)

    table = results_table(found.scored, seed)
    for path in tables:
        write_results(table, path)
    if output is not None:
        write_table([found.beside_labels()], output, {"table": "predictions"})
    if is_drawn:
        _draw(found, table, report, plots, plot_format, made_from)
    return table
