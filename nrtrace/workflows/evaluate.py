"""Trained models against a labelled test set: the work behind `nrtrace evaluate`."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, product

import polars as pl

from nrtrace.errors import NrtraceError, UsageError, each_note_once, log
from nrtrace.estimate.predictor import ModelLike, Predictor, choose_predictor
from nrtrace.estimate.several import estimates_by_each, for_metrics, of_table, plan_for
from nrtrace.evaluation.anchored import anchored, ends_of_scale, unanchored
from nrtrace.evaluation.results import Scored, note_unequal_rows, results_table
from nrtrace.evaluation.study import distinct_metrics
from nrtrace.evaluation.trained import doubt_of_overlap, labels_of, scored_on
from nrtrace.features.pooling import with_exponent
from nrtrace.features.table import level_of
from nrtrace.files import PathLike, check_outputs
from nrtrace.inputs.find import Input, Names, Paths, total_size, with_renditions
from nrtrace.inputs.names import PARSED_SUFFIXES
from nrtrace.jobs.run import JobOptions, collect
from nrtrace.jobs.work import Meter
from nrtrace.models import DEFAULT_METHOD
from nrtrace.models.bundled import bundled_named
from nrtrace.models.model import Model
from nrtrace.options import one_or_many
from nrtrace.read.plan import Plan
from nrtrace.report.page import check_plots, write_text
from nrtrace.report.results import check_results, write_results
from nrtrace.tables.combine import feature_table
from nrtrace.tables.join import Scores, as_tables, files_among, read_scores
from nrtrace.tables.read import TableLike
from nrtrace.tables.roles import metric_name
from nrtrace.tables.write import output_format, write_table
from nrtrace.workflows.anchor import Anchor, anchor_files, check_anchor, load_anchor, pixel_model

_BASELINE_REMARK = "The models were trained beforehand. The baseline alone is fitted to this test set."


@dataclass
class _Findings:
    scored: list[Scored] = field(default_factory=list)
    curves: list[pl.DataFrame] = field(default_factory=list)  # of true and estimated frames
    doubts: list[str] = field(default_factory=list)


def _anchoring(predictors: list[Predictor], anchors: list[Anchor], metrics: list[str]) -> Predictor:
    """The one model of artifact measures that the anchors were made with."""
    predictor, *others = predictors
    if others or predictor.pooling or predictor.level != "video":
        raise UsageError("--anchor goes with one model, per video, and no --pool")
    model = pixel_model(predictor)
    for metric in metrics:
        ends_of_scale(model, metric)  # refuses one that it has none for
    for anchor in anchors:
        check_anchor(anchor, model)
    return replace(predictor, models=(model,), metrics=(model.metric,))


def _models_behind(predictor: Predictor, estimates: pl.DataFrame) -> list[Model]:
    families = {family for names in estimates["model"].unique() for family in names.split(", ")}
    bundled = [bundled_named(family, estimates["metric"][0]) for family in families]
    return list(predictor.models or filter(None, bundled))


def _score(
    estimates: pl.DataFrame, predictors: list[Predictor], anchors: list[Anchor], metric: str, scores: Scores
) -> _Findings:
    """Of one metric."""
    found = _Findings()
    videos = estimates.group_by("video", maintain_order=True).agg(pl.first("codec"), pl.max("n_frames"))
    of_videos, of_frames = labels_of(videos, scores, metric)
    for place, predictor in enumerate(predictors):
        own = estimates.filter(predictor=place) if anchors else estimates.filter(predictor=place, metric=metric)
        if not own.height:
            continue
        name = predictor.name
        pool = str(predictor.pooling) if predictor.pooling else None
        frames = own.drop_nulls("frame")
        wholes = own.filter(pl.col("frame").is_null()).drop("frame")
        if anchors:
            (model,) = predictor.models
            found.scored += scored_on(
                anchored(wholes, of_videos, anchors, model, metric), of_videos, metric, f"{name} anchored", None
            )
            wholes = unanchored(wholes, model, metric)
        if predictor.level == "frame" and of_frames is not None:
            found.scored += scored_on(frames, of_frames, metric, name, None)
        else:
            found.scored += scored_on(wholes, of_videos, metric, name, pool)
        if of_frames is not None:
            if predictor.other_pooling:
                log.warning(
                    f"a video's true {metric} is the mean of its frames', whatever --pool makes of the estimates"
                )
            frames = frames.join(of_frames, "video", "semi").join(of_frames, ["video", "frame"], "left")
            found.curves.append(frames.with_columns(model=pl.lit(name)))
        if doubt := doubt_of_overlap(name, _models_behind(predictor, own), of_videos):
            log.warning(doubt)
            found.doubts.append(doubt)
    return found


def _estimates_table(scored: list[Scored]) -> pl.DataFrame:
    tables = []
    for one in scored:
        rows = one.rows.with_columns(
            metric=pl.lit(one.metric), model=pl.lit(one.model), pool=pl.lit(one.pool, pl.String)
        )
        keys = ["video", "source", "codec", "^frame$", "metric", "model", "pool"]
        tables.append(rows.select(*keys, pl.col("target").alias("label"), "predicted", "low", "high", "baseline"))
    return pl.concat(tables)


def _draw(
    found: _Findings,
    table: pl.DataFrame,
    report: PathLike | None,
    folder: PathLike | None,
    form: str,
    inputs: list[str],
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
    if level not in ("video", "frame") or seed < 0:
        raise UsageError("--level must be video or frame, and --seed 0 or more")
    written = distinct_metrics(metric)
    metrics = list(map(metric_name, written))
    models: tuple[ModelLike, ...] = one_or_many(model) or (DEFAULT_METHOD,)
    asked = product(models, with_exponent(one_or_many(pool), exponent))
    predictors = [choose_predictor(one, level=level, pool=how, exponent=p) for one, (how, p) in asked]
    given = anchor_files(one_or_many(anchor))
    anchors = [one if isinstance(one, Anchor) else load_anchor(one) for one in given]
    predictors = [_anchoring(predictors, anchors, metrics)] if anchors else for_metrics(predictors, metrics)

    is_in_memory = isinstance(inputs, pl.DataFrame)
    options = JobOptions(
        paths=() if isinstance(inputs, pl.DataFrame) else inputs,
        files_from=files_from,
        names=name,
        jobs=jobs,
        scheduler=scheduler,
    )
    items = [] if is_in_memory else with_renditions(options.find(PARSED_SUFFIXES), stream)
    others = [
        *(one for one in given if not isinstance(one, Anchor)),
        *chain.from_iterable(one.files for one in predictors),
    ]
    made_from = [*filter(None, options.files_read(items)), *files_among(labels, others)]
    tables: tuple[PathLike, ...] = one_or_many(results)
    check_results(tables, made_from)
    check_outputs([*tables, output, report], made_from)
    check_plots(plots, plot_format)
    if output is not None:
        output_format(output)

    with each_note_once():
        scores = read_scores(as_tables(labels), written, source_pattern, encoding, sheet)
        has_frames = all(level_of(one.rows) == "frame" for one in scores)
        if level == "frame" and not has_frames:
            raise NrtraceError(f"{scores[0].origin}: --level frame needs labels with a `frame` column")
        is_drawn = report is not None or plots is not None
        if isinstance(inputs, pl.DataFrame):
            result = of_table(feature_table(inputs), predictors, has_frames and is_drawn)
            estimates = collect(lambda _item, _progress: [result], [Input(path="", name="")], JobOptions())
        else:
            plan = plan_for(Plan(stream=stream, size=size, pixel_format=pixel_format), predictors)
            work = partial(estimates_by_each, plan.shared_out(items, options), predictors, has_frames and is_drawn)
            if progress:
                progress(0, total_size(items))
            estimates = collect(work, items, options, progress)
        each = [_score(estimates, predictors, anchors, *pair) for pair in zip(metrics, scores, strict=True)]
    found = _Findings(
        scored=[one for its in each for one in its.scored],
        curves=[one for its in each for one in its.curves],
        doubts=list(dict.fromkeys(one for its in each for one in its.doubts)),
    )
    note_unequal_rows(found.scored)

    table = results_table(found.scored, seed)
    for path in tables:
        write_results(table, path)
    if output is not None:
        write_table([_estimates_table(found.scored)], output, {"table": "predictions"})
    if is_drawn:
        _draw(found, table, report, plots, plot_format, made_from)
    return table
