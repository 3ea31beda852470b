"""What the page draws of one video, reduced to a size that does not grow with its length."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.features.pooling import DEFAULT_FRAME_RATE

MOST_POINTS = 900


@dataclass
class VideoReport:
    name: str
    features: pl.DataFrame  # frame rows, or one video row
    estimate: dict[str, Any] = field(default_factory=dict)  # predict's video row
    estimates: pl.DataFrame | None = None  # predict's frame rows
    artifacts: pl.DataFrame | None = None  # of a sample of the frames
    maps: dict[int, dict[str, Any]] = field(default_factory=dict)  # by frame
    notes: list[str] = field(default_factory=list)

    @property
    def metrics(self) -> list[str]:
        return [name for name in self.estimate if f"{name}_low" in self.estimate]

    @property
    def frame_metrics(self) -> list[str]:
        columns = [] if self.estimates is None else self.estimates.columns
        return [name for name in columns if f"{name}_low" in columns]

    def described(self, name: str) -> Any:
        return self.features[name].max() if name in self.features.columns else None

    @property
    def rate(self) -> float:
        return self.described("frame_rate") or DEFAULT_FRAME_RATE


def worst_stretches(quality: Floats, rate: float, most: int = 3) -> list[tuple[int, int]]:
    """The first and last frame of the lowest stretches that are below the mean: a second each, less in a short clip."""
    length = int(np.clip(round(rate), 1, max(len(quality) // 8, 1)))
    known = ~np.isnan(quality)
    if not known.any():
        return []
    mean = quality[known].mean()
    means = np.convolve(np.where(known, quality, mean), np.ones(length) / length, "valid")
    found: list[tuple[int, int]] = []
    while len(found) < most and means[start := int(means.argmin())] < mean - 1e-9:
        found.append((start, start + length - 1))
        means[max(start - 2 * length + 1, 0) : start + 2 * length] = np.inf
    return found


def _points(rows: pl.DataFrame, names: list[str]) -> dict[str, list[Any]]:
    """Each column's mean over runs of frames, so that there are at most MOST_POINTS."""
    step = -(-rows.height // MOST_POINTS)
    names = [name for name in names if name in rows.columns and not rows[name].is_null().all()]
    means = rows.group_by(pl.int_range(pl.len()).alias("run") // step, maintain_order=True).agg(
        pl.col("frame", *names).mean()
    )
    return (
        means.drop("run")
        .select(pl.col("frame").round(), pl.exclude("frame").round_sig_figs(4))
        .to_dict(as_series=False)
    )


def page_data(video: VideoReport) -> dict[str, Any]:
    data: dict[str, Any] = {
        "name": video.name,
        "rate": video.described("frame_rate"),
        "maps": [],
        "worst": {},
        "series": {},
    }
    if "frame" not in video.features.columns:
        return data
    metrics = [f"{name}{end}" for name in video.frame_metrics for end in ("", "_low", "_high")]
    rows = video.features if video.estimates is None else video.features.hstack(video.estimates.select(metrics))
    data["series"] = _points(rows, [*metrics, "qp_mean", "n_bytes"])
    data["artifacts"] = {} if video.artifacts is None else _points(video.artifacts, video.artifacts.columns[1:])
    data["worst"] = {name: worst_stretches(rows[name].to_numpy(), video.rate) for name in video.frame_metrics}
    if "frame_type" in rows.columns:
        # Where a point stands for many frames, it shows as I if any of them is.
        step, types = -(-rows.height // MOST_POINTS), rows["frame_type"].fill_null("P").to_list()
        data["types"] = "".join(min(types[at : at + step], key="IPB".find) for at in range(0, len(types), step))
    facts = [
        name
        for name in ("frame", "frame_type", "width", "height", "qp_mean", "n_bytes", *video.frame_metrics)
        if name in rows.columns
    ]
    data["maps"] = [rows.select(facts).row(frame, named=True) | drawn for frame, drawn in sorted(video.maps.items())]
    return data
