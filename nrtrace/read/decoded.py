"""Frame rows that are measured on decoded pictures, of any codec."""

from collections.abc import Mapping, Sequence
from itertools import islice

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.errors import NrtraceError
from nrtrace.features.pooling import Pooling, pool_frames
from nrtrace.features.table import FeatureTable
from nrtrace.inputs.find import Input
from nrtrace.pictures.video import Video
from nrtrace.pixels.clip import Clip, RawFormat
from nrtrace.read.plan import Plan


def raw_format(plan: Plan) -> RawFormat:
    """That of raw files, checked before any is read."""
    raw = RawFormat(plan.size, plan.pixel_format)
    if plan.size is not None:
        raw.frame_bytes()  # refuses a bad size or pixel format
    return raw


def clip_of(item: Input, plan: Plan, as_shown: bool = False) -> Clip:
    return Clip(item.path, raw_format(plan), plan.stream_of(item), as_shown=as_shown)


def original_clip(path: str, plan: Plan) -> Clip:
    """Of the stream that a player picks, whatever its codec."""
    return Clip(path, raw_format(plan), as_shown=True, codecs=())


def frame_table(keys: Mapping[str, str], values: Mapping[str, Sequence[float] | Floats]) -> pl.DataFrame:
    """A row per frame: the `keys`, the frame's number, and its `values`, with null for NaN."""
    table = pl.DataFrame(values, dict.fromkeys(values, pl.Float64)).fill_nan(None)
    key_columns = [pl.lit(text).alias(name) for name, text in keys.items()]
    frame = pl.int_range(pl.len()).alias("frame")
    return table.select(*key_columns, frame, pl.all())


def artifact_rows(clip: Clip, name: str, plan: Plan, n_frames: int | None = None, block: int = 8) -> pl.DataFrame:
    """Of its first frames, or all."""
    from nrtrace.pixels.artifacts import measure_frames  # loads SciPy, which comparing does without

    measured = measure_frames(islice(clip, n_frames), plan.artifacts, block, plan.cores)
    by_measure = np.array(list(measured)).T
    return frame_table({"video": name}, dict(zip(plan.artifacts, by_measure, strict=True)))


def artifacts_of(video: Video, plan: Plan) -> FeatureTable:
    if video.item.is_pipe and not plan.has_only_artifacts:
        raise NrtraceError(f"{video.origin}: the model has it both parsed and decoded, so it must be a file")
    clip = clip_of(video.item, plan)
    rows = artifact_rows(clip, video.name, plan)
    video.notes.extend(clip.notes())
    return FeatureTable(rows)


def pooled(frames: pl.DataFrame, frame_rate: float | None, pooling: Pooling) -> pl.DataFrame:
    """The video's row. Some poolings count in seconds, hence the rate."""
    timed = frames.with_columns(frame_rate=pl.lit(frame_rate, pl.Float64))
    return pool_frames(timed, pooling).drop("frame_rate")
