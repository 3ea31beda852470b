"""Tables from decoded pictures: the work behind `nrtrace compare` and `nrtrace artifacts`."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from itertools import islice
from typing import Any

import numpy as np
import polars as pl

from nrtrace.errors import NrtraceError, UsageError, check_stream
from nrtrace.features.pooling import Pooling, pool_frames, with_pooling_stated
from nrtrace.files import PathLike, is_stream, seen_from
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Paths, describe, find_inputs
from nrtrace.inputs.names import PIXEL_SUFFIXES, VIDEO_SUFFIXES, video_name
from nrtrace.jobs.run import Result, Where, collect
from nrtrace.pixels.artifacts import MEASURES, measure_frames
from nrtrace.pixels.compare import METRICS, Resolve, score_frames
from nrtrace.pixels.decode import Clip, RawFormat
from nrtrace.tables.labels import metric_name
from nrtrace.workflows.features import choose_level

INPUT_SUFFIXES = VIDEO_SUFFIXES + PIXEL_SUFFIXES


def _table(keys: dict[str, str], columns: dict[str, Any], rate: float | None, pooling: Pooling | None) -> pl.DataFrame:
    table = pl.DataFrame(columns, dict.fromkeys(columns, pl.Float64)).fill_nan(None)
    table = table.select(
        *(pl.lit(v).alias(k) for k, v in keys.items()), pl.int_range(pl.len()).alias("frame"), pl.all()
    )
    return (
        pool_frames(table.with_columns(frame_rate=pl.lit(rate, pl.Float64)), pooling).drop("frame_rate")
        if pooling
        else table
    )


def _level_settings(pooling: Pooling | None) -> dict[str, Any]:
    return {"level": "video" if pooling else "frame", "pool": pooling and str(pooling)}


def _chosen(asked: str | Sequence[str] | None, known: tuple[str, ...], kind: str) -> tuple[str, ...]:
    names = [metric_name(name) for name in ([asked] if isinstance(asked, str) else asked or known)]
    if unknown := [name for name in names if name not in known]:
        raise UsageError(f"unknown {kind} {unknown[0]!r}; choose from {', '.join(known)}")
    return tuple(name for name in known if name in names)


def raw_format(size: str | None, pixel_format: str) -> RawFormat:
    raw = RawFormat(size, pixel_format)
    if size is not None:
        raw.frame_bytes()
    return raw


@dataclass(frozen=True)
class CompareWork:
    reference: str
    source: str
    metrics: tuple[str, ...] = METRICS
    pooling: Pooling | None = None
    raw: RawFormat = field(default_factory=RawFormat)
    resolve: Resolve = field(default_factory=Resolve)
    stream: int | None = None  # of the distorted videos
    folder: str = field(default_factory=os.getcwd)  # that a relative reference is in

    def settings(self) -> dict[str, Any]:
        stamp = describe(self.reference)
        reference = {
            "source": self.source,
            "reference": [stamp.name, stamp.size, stamp.modified],
            "metrics": self.metrics,
        }
        return {
            "table": "labels",
            **_level_settings(self.pooling),
            **reference,
            **asdict(self.raw),
            **asdict(self.resolve),
            "stream": self.stream,
        }

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        reference = Clip(seen_from(self.folder, self.reference), self.raw, as_shown=True, codecs=())
        distorted = Clip(item.path, self.raw, self.stream, as_shown=True)
        scores = score_frames(reference, distorted, self.metrics, self.resolve)
        if progress:
            progress(item.size or 0)
        table = _table({"video": item.name, "source": self.source}, scores, reference.rate, self.pooling)
        yield Result(table, reference.notes() + distorted.notes())


def compare_work(
    reference: PathLike,
    n_distorted: int,
    where: Where,
    *,
    metric: str | Sequence[str] | None,
    level: str | None,
    pool: str | None,
    exponent: float | None,
    source: str | None,
    size: str | None,
    pixel_format: str,
    stream: int | None,
    **resolve: bool,
) -> CompareWork:
    check_stream(stream)
    path = os.fspath(reference)
    if is_stream(path) and n_distorted > 1:
        raise UsageError("a reference on a pipe can be compared with one video only")
    if is_stream(path) and where.scheduler:
        raise UsageError("a cluster cannot read a reference on a pipe; give a file")
    if not is_stream(path) and not os.path.exists(path):
        raise NrtraceError(f"{path}: cannot be read: No such file or directory")
    _, pooling = choose_level(level, pool, exponent, ("frame", "video"), "video")
    metrics, raw = _chosen(metric, METRICS, "metric"), raw_format(size, pixel_format)
    return CompareWork(path, source or video_name(path), metrics, pooling, raw, Resolve(**resolve), stream)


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
    stream: int | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> pl.DataFrame:
    """Luma PSNR, SSIM, VIFP, VMAF and Edge-PSNR of each distorted video, as a labels table.

    `size` ("WxH") and `pixel_format` describe raw YUV files. Videos that differ in size, depth or length are an
    error, unless `scale`, `convert_depth` or `shortest` says how to resolve that.
    """
    inputs = find_inputs(distorted, INPUT_SUFFIXES)
    work = compare_work(
        reference,
        len(inputs),
        Where(jobs, scheduler),
        metric=metric,
        level=level,
        pool=pool,
        exponent=exponent,
        source=source,
        size=size,
        pixel_format=pixel_format,
        scale=scale,
        convert_depth=convert_depth,
        shortest=shortest,
        stream=stream,
    )
    return collect(work, inputs, Where(jobs, scheduler))


@dataclass(frozen=True)
class ArtifactWork:
    measures: tuple[str, ...] = MEASURES
    pooling: Pooling | None = None
    frames: int | None = None
    block: int = 8
    raw: RawFormat = field(default_factory=RawFormat)
    stream: int | None = None

    def settings(self) -> dict[str, Any]:
        return {
            "table": "artifacts",
            **_level_settings(self.pooling),
            "measures": self.measures,
            "frames": self.frames,
            "block": self.block,
            "stream": self.stream,
            **asdict(self.raw),
        }

    def table(self, clip: Clip, name: str) -> pl.DataFrame:
        values = np.array(list(measure_frames(islice(clip, self.frames), self.measures, self.block)))
        return _table({"video": name}, dict(zip(self.measures, values.T, strict=True)), clip.rate, self.pooling)

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        clip = Clip(item.path, self.raw, self.stream)
        table = self.table(clip, item.name)
        if self.pooling:
            table = with_pooling_stated(table, self.pooling)
        if progress:
            progress(item.size or 0)
        yield Result(table, clip.notes())


def artifact_work(
    measure: str | Sequence[str] | None,
    level: str | None,
    pool: str | None,
    exponent: float | None,
    frames: int | None,
    block_size: int,
    size: str | None,
    pixel_format: str,
    stream: int | None,
) -> ArtifactWork:
    check_stream(stream)
    if (frames is not None and frames < 1) or not 2 <= block_size <= 64:
        raise UsageError("--frames must be 1 or more, and --block-size 2 to 64")
    _, pooling = choose_level(level, pool, exponent, ("frame", "video"), "video")
    return ArtifactWork(
        _chosen(measure, MEASURES, "measure"), pooling, frames, block_size, raw_format(size, pixel_format), stream
    )


def measure_artifacts(
    videos: Paths,
    *,
    measure: str | Sequence[str] | None = None,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | None = None,
    frames: int | None = None,
    block_size: int = 8,
    size: str | None = None,
    pixel_format: str = "yuv420p",
    stream: int | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> pl.DataFrame:
    """GBIM, blur and Oelbaum and Diepold's measures of videos in any codec, over their first `frames` or all."""
    work = artifact_work(measure, level, pool, exponent, frames, block_size, size, pixel_format, stream)
    return collect(work, find_inputs(videos, INPUT_SUFFIXES), Where(jobs, scheduler))
