"""What the workflows on decoded pictures share."""

from collections.abc import Mapping, Sequence

import polars as pl

from nrtrace.arrays import Floats
from nrtrace.errors import UsageError
from nrtrace.features.pooling import Pooling, pool_frames
from nrtrace.inputs.names import PIXEL_SUFFIXES, VIDEO_SUFFIXES
from nrtrace.pixels.decode import RawFormat
from nrtrace.tables.roles import metric_name
from nrtrace.workflows.levels import pooling_text
from nrtrace.workflows.options import RawOptions

INPUT_SUFFIXES = VIDEO_SUFFIXES + PIXEL_SUFFIXES


def raw_format(options: RawOptions) -> RawFormat:
    """The format of raw files, checked before any is read."""
    raw = RawFormat(options.size, options.pixel_format)
    if options.size is not None:
        raw.frame_bytes()  # refuses a bad size or pixel format
    return raw


def choose_columns(asked: str | Sequence[str] | None, known: tuple[str, ...], kind: str) -> tuple[str, ...]:
    """The metrics or measures that were asked for, or else all, in the order of `known`. `kind` is for the message."""
    if isinstance(asked, str):
        asked = [asked]
    names = [metric_name(name) for name in asked or known]
    for name in names:
        if name not in known:
            raise UsageError(f"unknown {kind} {name!r}; choose from {', '.join(known)}")
    return tuple(name for name in known if name in names)


def frame_table(keys: Mapping[str, str], values: Mapping[str, Sequence[float] | Floats]) -> pl.DataFrame:
    """A row per frame: the `keys`, the frame's number, and its `values`, with null for NaN."""
    table = pl.DataFrame(values, dict.fromkeys(values, pl.Float64)).fill_nan(None)
    key_columns = [pl.lit(text).alias(name) for name, text in keys.items()]
    frame = pl.int_range(pl.len()).alias("frame")
    return table.select(*key_columns, frame, pl.all())


def pooled(frames: pl.DataFrame, frame_rate: float | None, pooling: Pooling | None) -> pl.DataFrame:
    """The video's row, or without a pooling the frames as they are. Some poolings count in seconds, hence the rate."""
    if pooling is None:
        return frames
    timed = frames.with_columns(frame_rate=pl.lit(frame_rate, pl.Float64))
    return pool_frames(timed, pooling).drop("frame_rate")


def level_settings(pooling: Pooling | None) -> dict[str, object]:
    return {"level": "video" if pooling else "frame", "pool": pooling_text(pooling)}
