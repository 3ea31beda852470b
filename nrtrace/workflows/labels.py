"""From other tools' logs to a labels table: the work behind `nrtrace labels`."""

import polars as pl

from nrtrace.features.pooling import choose_level
from nrtrace.inputs.find import Paths, as_list
from nrtrace.tables.labels import read_all_labels


def labels(logs: Paths, *, level: str | None = None, source_pattern: str | None = None) -> pl.DataFrame:
    """A labels table, as `compare` makes, from the logs of libvmaf, FFmpeg, x265, ffmpeg-quality-metrics or VQMT.

    The logs of one video are joined. A video's score is the mean over its frames.

    Args:
        logs: Files, or folders of them. A table among the files may give the videos' sources, or more scores.
        level: What a row stands for: "frame" or "video", the default.
        source_pattern: A regular expression that finds the source in a video's name: its first group, or the whole
            match.
    """
    level, _ = choose_level(level, None, None, ("frame", "video"), default="video")
    return read_all_labels(as_list(logs), metric=None, source_pattern=source_pattern, level=level)
