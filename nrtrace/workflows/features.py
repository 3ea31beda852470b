"""Features of traces and videos: the work behind `nrtrace features`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain

from nrtrace.codecs import BY_NAME
from nrtrace.errors import NrtraceError, UsageError
from nrtrace.features.digest import Digesting
from nrtrace.features.pooling import Pooling, RunningMeans, by_codec, pool_frames, shown, with_pooling_stated
from nrtrace.features.rows import row_chunks
from nrtrace.features.scenes import scene_inputs
from nrtrace.features.stretches import Cutting, in_windows, is_within
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths
from nrtrace.inputs.names import TRACE_SUFFIXES, VIDEO_SUFFIXES
from nrtrace.inputs.opening import open_input
from nrtrace.jobs.work import Result
from nrtrace.lazy import pl
from nrtrace.pictures.video import Run, Video
from nrtrace.times import WHOLE_VIDEO, Span, Time, parse_span
from nrtrace.traces.read import NotATrace
from nrtrace.workflows.job import TableJob, select_inputs, where_to_run, with_renditions
from nrtrace.workflows.levels import choose_rows, pooling_text
from nrtrace.workflows.options import JobOptions, RowOptions, Selection
from nrtrace.workflows.split import SplitRun
from nrtrace.workflows.videos import Reading, videos_in

INPUT_SUFFIXES = TRACE_SUFFIXES + VIDEO_SUFFIXES
LEVELS = ("slice", "frame", "video")


def results_of(video: Video, parts: Iterator[Result]) -> Iterator[Result]:
    """The parts that are made as a video is read, and then its notes or why it failed."""
    try:
        for part in parts:
            yield replace(part, has_more=True)
    except NotATrace as note:
        yield Result(notes=[str(note)])
    except NrtraceError as error:
        yield Result(error=str(error))
    else:
        prefix = f"{video.origin}: "
        yield Result(notes=[prefix + note.replace(prefix, "") for note in video.notes])  # some quote an error


def chunks_of(video: Video, reading: Reading, level: str = "frame") -> Iterator[pl.DataFrame]:
    def digesting_of(run: Run) -> Digesting | None:
        return run.digesting(level, video.lists_references) if isinstance(run, SplitRun) else None

    return row_chunks(video, level, reading.salvage, reading.span, reading.live, digesting_of)


def _wanted(rows: pl.DataFrame, span: Span) -> pl.DataFrame:
    return shown(rows) if span == WHOLE_VIDEO else rows.filter(is_within(rows, span))


@dataclass(frozen=True)
class FeatureWork:
    """Makes the feature rows of each video in an input."""

    level: str = "frame"
    pooling: Pooling | None = None
    reading: Reading = field(default_factory=Reading)

    def settings(self) -> dict[str, object]:
        return {"table": "features", "level": self.level, "pool": pooling_text(self.pooling), **self.reading.settings()}

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        """One video that fails does not stop those after it."""
        with open_input(item, progress) as opened:
            for video in videos_in(opened, self.reading):
                yield from results_of(video, map(Result, self._tables(video)))

    def _tables(self, video: Video) -> Iterator[pl.DataFrame]:
        chunks = chunks_of(video, self.reading, "slice" if self.level == "slice" else "frame")
        if self.pooling:
            yield video_rows(chunks, self.pooling, self.reading.span)
            return
        for chunk in chunks:
            rows = _wanted(chunk, self.reading.span)
            if rows.height:
                yield rows


def video_rows(chunks: Iterator[pl.DataFrame], pooling: Pooling, span: Span) -> pl.DataFrame:
    """One for each codec that the video is in, since their columns differ.

    Means are summed up as the frames come. Any other pooling needs them all at once.
    """
    means: dict[str, RunningMeans] = defaultdict(RunningMeans)
    frames: dict[str, list[pl.DataFrame]] = defaultdict(list)
    for of_one_codec in by_codec(chunks):
        first = next(of_one_codec)
        codec = BY_NAME[first["codec"][0]]
        for window in in_windows(chain([first], of_one_codec), Cutting(span), codec):
            rows = window.pictures[window.shown_rows]
            scenes = scene_inputs(window.pictures, codec)[window.shown_rows]
            means[codec.name].add(rows.hstack(scenes))
            if pooling != Pooling():
                frames[codec.name].append(rows.drop("overtime", strict=False))  # only its mean gives a duration
    pooled = {name: running.row() for name, running in means.items()}
    for name, parts in frames.items():
        pooled[name] = pooled[name].with_columns(pool_frames(pl.concat(parts), pooling))
    return with_pooling_stated(pl.concat(pooled.values(), how="diagonal"), pooling)


def features_job(selection: Selection, rows: RowOptions, reading: Reading, options: JobOptions) -> TableJob:
    """Check the options, and find the inputs."""
    level, pooling = choose_rows(rows, LEVELS, default="frame")
    if reading.content and level == "slice":
        raise UsageError("--content measures whole pictures, so it cannot go with --level slice")
    inputs = with_renditions(select_inputs(selection, INPUT_SUFFIXES), reading.stream)
    work = FeatureWork(level, pooling, reading.shared_out(inputs, where_to_run(options)))
    return TableJob(work, inputs, options, [selection.files_from])


def extract_features(
    inputs: Paths,
    *,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | None = None,
    name: Names = None,
    reader: str = "auto",
    salvage: bool = False,
    stream: int | None = None,
    content: bool = False,
    start: Time | None = None,
    duration: Time | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> pl.DataFrame:
    """Feature rows of traces, videos or folders of them, in the order of the inputs and then of display.

    `level` is "slice", "frame" (the default) or "video"; `pool` or `exponent` implies "video".
    `stream` counts a file's video streams from 0; by default it is the one that a player picks.
    `content` decodes H.264 or HEVC too, and adds the measures that the hybrid model takes. VP9 and AV1 always get them.
    `start` and `duration` are seconds, or text such as "1:30".
    """
    job = features_job(
        Selection(inputs, names=name),
        RowOptions(level, pool, exponent),
        Reading(reader, salvage, stream, content, parse_span(start, duration)),
        JobOptions(jobs, scheduler),
    )
    return job.collect()
