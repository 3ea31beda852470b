"""Full-reference scores of decoded videos: the work behind `nrtrace compare`."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace

import polars as pl

from nrtrace.errors import NrtraceError, UsageError
from nrtrace.features.pooling import Pooling, choose_level, level_settings
from nrtrace.files import PathLike, is_stream, seen_from
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Paths, describe
from nrtrace.inputs.names import DECODED_SUFFIXES, video_name
from nrtrace.jobs.job import Job
from nrtrace.jobs.run import JobOptions, cores_for_each
from nrtrace.jobs.work import Result
from nrtrace.pixels.compare import ALL_METRICS, METRICS, PER_VIDEO, Resolve, score_frames
from nrtrace.read.decoded import clip_of, frame_table, original_clip, pooled, raw_format
from nrtrace.read.plan import Plan
from nrtrace.tables.roles import chosen_columns


def _check_reference(path: str, n_distorted: int, options: JobOptions) -> None:
    if is_stream(path):
        if n_distorted > 1:
            raise UsageError("a reference on a pipe can be compared with one video only")
        if options.scheduler:
            raise UsageError("a cluster cannot read a reference on a pipe; give a file")
    elif not os.path.exists(path):
        raise NrtraceError(f"{path}: cannot be read: No such file or directory")


@dataclass(frozen=True, kw_only=True)
class _CompareWork:
    """Scores an input against the reference."""

    reference: str
    source: str
    metrics: tuple[str, ...]
    pooling: Pooling | None
    plan: Plan
    resolve: Resolve
    folder: str = field(default_factory=os.getcwd)  # that a relative reference is in

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        reference = original_clip(seen_from(self.folder, self.reference), self.plan)
        distorted = clip_of(item, self.plan, as_shown=True)
        scored = score_frames(reference, distorted, self.metrics, self.resolve, self.plan.cores)
        rows = frame_table({"video": item.name, "source": self.source}, scored.scores)
        if self.pooling:
            rows = pooled(rows, scored.rate, self.pooling)
        yield Result(rows, reference.notes() + distorted.notes() + scored.notes)


def compare_job(
    reference: PathLike,
    options: JobOptions,
    plan: Plan,
    resolve: Resolve,
    *,
    metric: str | Sequence[str] | None,
    level: str | None,
    pool: str | None,
    exponent: float | None,
    source: str | None,
) -> Job:
    """Find the inputs, and check the options."""
    inputs = options.find(DECODED_SUFFIXES)
    original = describe(os.fspath(reference))
    _check_reference(original.path, len(inputs), options)
    level, pooling = choose_level(level, pool, exponent, ("frame", "video"), default="video")
    metrics = chosen_columns(metric or METRICS, ALL_METRICS, "metric")
    if PER_VIDEO in metrics and pooling is None:
        raise UsageError(f"{PER_VIDEO} scores whole videos, so it cannot go with --level frame")
    raw_format(plan)  # refuses a bad one
    plan = replace(plan, cores=cores_for_each(inputs, options))
    source = source or video_name(reference)
    work = _CompareWork(
        reference=original.path, source=source, metrics=metrics, pooling=pooling, plan=plan, resolve=resolve
    )
    settings = {
        "table": "labels",
        **level_settings(level, pooling),
        "source": source,
        "reference": [original.name, original.size, original.modified],
        "metrics": metrics,
        **plan.decoding_settings(),
        **asdict(resolve),
    }
    return Job(work=work, settings=settings, inputs=inputs, options=options, also_read=[reference])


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
    """Full-reference scores of each distorted video, as a labels table.

    Videos that differ in size, depth or length are an error, unless an option says how to resolve that.

    Args:
        reference: The original.
        distorted: Videos that were made from it, or folders of them.
        metric: Of "psnr", "ssim", "vifp", "vmaf", "edge_psnr" and "vqm". By default, all but the last.
        level: What a row stands for: "frame" or "video", the default.
        pool: How frames are pooled over time, such as "minkowski" or "percentile:k=5". The default is the mean.
        exponent: The pooling's exponent. Alone, it means Minkowski pooling.
        source: For the `source` column. By default, the reference's name.
        size: The picture size of raw YUV files, as "WxH".
        pixel_format: Their pixel format, by FFmpeg's name.
        scale: Resize a video of another size to that of the reference.
        convert_depth: Compare videos of different bit depths at the greater.
        shortest: Stop where the shorter video ends.
        offset: The frame of the reference that the distorted videos start at; negative if they start before it.
        stream: Which of each distorted file's video streams, from 0.
        jobs: How many processes may work at once.
        scheduler: The address of a Dask scheduler, to work on its cluster instead.
    """
    options = JobOptions(paths=distorted, jobs=jobs, scheduler=scheduler)
    plan = Plan(stream=stream, size=size, pixel_format=pixel_format)
    resolve = Resolve(scale=scale, convert_depth=convert_depth, shortest=shortest, offset=offset)
    job = compare_job(
        reference, options, plan, resolve, metric=metric, level=level, pool=pool, exponent=exponent, source=source
    )
    return job.collect()
