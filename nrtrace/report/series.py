"""What the page draws of one video, reduced to a size that does not grow with its length."""

import math
from dataclasses import dataclass, field
from typing import cast

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.codecs import BY_NAME
from nrtrace.features.pooling import DEFAULT_FRAME_RATE
from nrtrace.pictures.codec import Codec

MOST_POINTS = 900  # about one for each pixel of a chart's width
FRAME_TYPES = "IPB"
_FEWEST_STRETCHES = 8  # that must fit in a clip, or the worst would cover much of it
_ROUNDING = 1e-9  # by which a stretch of constant quality can seem to be below the mean
_CAPTION_COLUMNS = ("frame", "frame_type", "width", "height", "qp_mean", "n_bytes")


@dataclass
class VideoReport:
    name: str
    features: pl.DataFrame  # frame rows, or one video row
    estimate: dict[str, object] = field(default_factory=dict)  # predict's video row
    estimates: pl.DataFrame | None = None  # predict's frame rows
    artifacts: pl.DataFrame | None = None  # of a sample of the frames
    maps: dict[int, dict[str, object]] = field(default_factory=dict)  # by frame
    notes: list[str] = field(default_factory=list)

    @property
    def metrics(self) -> list[str]:
        """Those estimated for the whole video. Of predict's columns, only a metric has a range."""
        return [name for name in self.estimate if f"{name}_low" in self.estimate]

    @property
    def frame_metrics(self) -> list[str]:
        """Those estimated for each frame."""
        columns = [] if self.estimates is None else self.estimates.columns
        return [name for name in columns if f"{name}_low" in columns]

    @property
    def codec(self) -> Codec | None:
        """None for a table that names no known codec."""
        if "codec" not in self.features.columns:
            return None
        return BY_NAME.get(str(self.features["codec"].max()))

    @property
    def rate(self) -> float:
        return self.described("frame_rate") or DEFAULT_FRAME_RATE

    def described(self, name: str) -> float | None:
        """The greatest value of a numeric feature, if the video has it."""
        if name not in self.features.columns:
            return None
        return cast(float | None, self.features[name].max())

    def estimated(self, name: str) -> float | None:
        """A metric of the whole video, or an end of its range."""
        return cast(float | None, self.estimate[name])


def worst_stretches(quality: Floats, rate: float, most: int = 3) -> list[tuple[int, int]]:
    """The first and last frame of the lowest stretches that are below the mean: a second each, less in a short clip."""
    known = ~np.isnan(quality)
    if not known.any():
        return []
    longest = max(len(quality) // _FEWEST_STRETCHES, 1)
    length = int(np.clip(round(rate), 1, longest))
    mean = quality[known].mean()
    filled = np.where(known, quality, mean)
    mean_from = np.convolve(filled, np.ones(length) / length, "valid")  # of the stretch that starts at each frame
    found = []
    for _ in range(most):
        start = int(mean_from.argmin())
        if not mean_from[start] < mean - _ROUNDING:
            break
        found.append((start, start + length - 1))
        # The next must be a whole stretch clear of this one.
        mean_from[max(start - 2 * length + 1, 0) : start + 2 * length] = np.inf
    return found


def _frames_per_point(rows: pl.DataFrame) -> int:
    return math.ceil(rows.height / MOST_POINTS)


def _points(rows: pl.DataFrame, names: list[str]) -> dict[str, list[float | None]]:
    """Each column's mean over runs of frames, so that there are at most MOST_POINTS."""
    names = [name for name in names if name in rows.columns and not rows[name].is_null().all()]
    run = pl.int_range(pl.len()).alias("run") // _frames_per_point(rows)
    means = rows.group_by(run, maintain_order=True).agg(pl.col("frame", *names).mean()).drop("run")
    rounded = means.select(pl.col("frame").round(), pl.exclude("frame").round_sig_figs(4))
    return rounded.to_dict(as_series=False)


def _frame_types(rows: pl.DataFrame) -> str:
    """A letter for each point. One that stands for many frames is I if any of them is, and otherwise P if any is."""
    step = _frames_per_point(rows)
    types = rows["frame_type"].fill_null("P").to_list()
    runs = (types[start : start + step] for start in range(0, len(types), step))
    return "".join(min(run, key=FRAME_TYPES.find) for run in runs)


def _captioned_maps(video: VideoReport, rows: pl.DataFrame) -> list[dict[str, object]]:
    facts = rows.select(name for name in (*_CAPTION_COLUMNS, *video.frame_metrics) if name in rows.columns)
    return [facts.row(frame, named=True) | video.maps[frame] for frame in sorted(video.maps)]


def page_data(video: VideoReport) -> dict[str, object]:
    """What report.js knows of a video."""
    data: dict[str, object] = {
        "name": video.name,
        "rate": video.described("frame_rate"),
        "maps": [],
        "worst": {},
        "series": {},
    }
    if "frame" not in video.features.columns:
        return data
    estimated = [f"{metric}{end}" for metric in video.frame_metrics for end in ("", "_low", "_high")]
    rows = video.features
    if video.estimates is not None:
        rows = rows.hstack(video.estimates.select(estimated))
    data["series"] = _points(rows, [*estimated, "qp_mean", "n_bytes"])
    data["artifacts"] = {} if video.artifacts is None else _points(video.artifacts, video.artifacts.columns[1:])
    data["worst"] = {metric: worst_stretches(rows[metric].to_numpy(), video.rate) for metric in video.frame_metrics}
    if "frame_type" in rows.columns:
        data["types"] = _frame_types(rows)
    data["maps"] = _captioned_maps(video, rows)
    return data
