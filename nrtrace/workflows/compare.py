"""Full-reference scores of decoded videos: the work behind `nrtrace compare`."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field

import polars as pl

from nrtrace.errors import NrtraceError, UsageError, check_stream
from nrtrace.features.pooling import Pooling
from nrtrace.files import PathLike, is_stream, seen_from
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Paths, describe
from nrtrace.inputs.names import video_name
from nrtrace.jobs.run import cores_for_each
from nrtrace.jobs.work import Result
from nrtrace.pixels.compare import ALL_METRICS, METRICS, PER_VIDEO, Resolve, score_frames
from nrtrace.pixels.decode import Clip, RawFormat
from nrtrace.workflows.decoded import INPUT_SUFFIXES, choose_columns, frame_table, level_settings, pooled, raw_format
from nrtrace.workflows.job import TableJob, select_inputs, where_to_run
from nrtrace.workflows.levels import choose_rows
from nrtrace.workflows.options import JobOptions, RawOptions, RowOptions, Selection


@dataclass(frozen=True)
class CompareOptions:
    """What to compare with, and how. The fields are arguments of `compare`."""

    reference: PathLike
    metric: str | Sequence[str] | None = None
    source: str | None = None
    scale: bool = False
    convert_depth: bool = False
    shortest: bool = False
    stream: int | None = None
    offset: int = 0


@dataclass(frozen=True)
class CompareWork:
    """Scores an input against the reference."""

    reference: str
    source: str
    metrics: tuple[str, ...] = METRICS
    pooling: Pooling | None = None
    raw: RawFormat = field(default_factory=RawFormat)
    resolve: Resolve = field(default_factory=Resolve)
    stream: int | None = None  # of the distorted videos
    folder: str = field(default_factory=os.getcwd)  # that a relative reference is in
    threads: int = 1

    def settings(self) -> dict[str, object]:
        reference = describe(self.reference)
        return {
            "table": "labels",
            **level_settings(self.pooling),
            "source": self.source,
            "reference": [reference.name, reference.size, reference.modified],
            "metrics": self.metrics,
            **asdict(self.raw),
            **asdict(self.resolve),
            "stream": self.stream,
        }

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        reference = Clip(seen_from(self.folder, self.reference), self.raw, as_shown=True, codecs=())
        distorted = Clip(item.path, self.raw, self.stream, as_shown=True)
        scored = score_frames(reference, distorted, self.metrics, self.resolve, self.threads)
        frames = frame_table({"video": item.name, "source": self.source}, scored.scores)
        yield Result(pooled(frames, scored.rate, self.pooling), reference.notes() + distorted.notes() + scored.notes)


def _check_reference(path: str, n_distorted: int, options: JobOptions) -> None:
    if is_stream(path):
        if n_distorted > 1:
            raise UsageError("a reference on a pipe can be compared with one video only")
        if options.scheduler:
            raise UsageError("a cluster cannot read a reference on a pipe; give a file")
    elif not os.path.exists(path):
        raise NrtraceError(f"{path}: cannot be read: No such file or directory")


def compare_job(
    distorted: Selection, asked: CompareOptions, rows: RowOptions, raw: RawOptions, options: JobOptions
) -> TableJob:
    """Find the inputs, and check the options."""
    inputs = select_inputs(distorted, INPUT_SUFFIXES)
    check_stream(asked.stream)
    reference = os.fspath(asked.reference)
    _check_reference(reference, len(inputs), options)
    pooling = choose_rows(rows).pooling
    metrics = choose_columns(asked.metric or METRICS, ALL_METRICS, "metric")
    if PER_VIDEO in metrics and pooling is None:
        raise UsageError(f"{PER_VIDEO} scores whole videos, so it cannot go with --level frame")
    work = CompareWork(
        reference=reference,
        source=asked.source or video_name(reference),
        pooling=pooling,
        metrics=metrics,
        raw=raw_format(raw),
        resolve=Resolve(asked.scale, asked.convert_depth, asked.shortest, asked.offset),
        stream=asked.stream,
        threads=cores_for_each(inputs, where_to_run(options)),
    )
    return TableJob(work, inputs, options, [reference, distorted.files_from])


def compare(
    reference: PathLike,
    distorted: Paths,
    *,
    metric: str | Sequence[str] | None = None,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | None = None,
    source: str | None = None,
    size: str | None = None,
    pixel_format: str = "yuv420p",
    scale: bool = False,
    convert_depth: bool = False,
    shortest: bool = False,
    offset: int = 0,
    stream: int | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> pl.DataFrame:
    """Luma PSNR, SSIM, VIFP, VMAF and Edge-PSNR of each distorted video, as a labels table. `metric="vqm"` gives VQM.

    `size` ("WxH") and `pixel_format` describe raw YUV files. Videos that differ in size, depth or length are an
    error, unless `scale`, `convert_depth` or `shortest` says how to resolve that. `offset` is the frame of the
    reference that the distorted videos start at; it is negative if they start before the reference.
    """
    job = compare_job(
        Selection(distorted),
        CompareOptions(reference, metric, source, scale, convert_depth, shortest, stream, offset),
        RowOptions(level, pool, exponent),
        RawOptions(size, pixel_format),
        JobOptions(jobs, scheduler),
    )
    return job.collect()
