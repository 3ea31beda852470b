"""What the page draws of one video, reduced to a size that does not grow with its length."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, cast

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.codecs import BY_NAME
from nrtrace.estimate.gate import estimated_metrics
from nrtrace.features.windows import assumed_times, column_or_nulls, shown_seconds
from nrtrace.features.worst import worst_stretches
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE
from nrtrace.pictures.codec import Codec

FRAME_TYPES = "IPB"
_DIGITS = 4
_SHORTEST_GAP = 0.01  # seconds
_CAPTION_COLUMNS = ("frame", "frame_type", "width", "height", "qp_mean", "base_qp", "n_bytes")


class Worst(NamedTuple):
    """A stretch in which a video is at its worst."""

    start: float  # seconds
    end: float
    value: float  # the mean of its estimates
    row: int  # of its lowest frame
    time: float  # of that


@dataclass
class VideoReport:
    name: str
    features: pl.DataFrame  # frame rows, or one video row
    level: str = "frame"
    estimate: dict[str, object] = field(default_factory=dict)  # predict's video row
    estimates: pl.DataFrame | None = None  # predict's frame rows
    artifacts: pl.DataFrame | None = None  # of a sample of the frames, each with its `row`
    maps: dict[int, dict[str, object]] = field(default_factory=dict)  # by row
    notes: list[str] = field(default_factory=list)
    manifest: str | None = None  # that it is a rendition of
    beaten_by: str | None = None  # a rung that scores higher on fewer bits

    @property
    def metrics(self) -> list[str]:
        """Those estimated for the whole video."""
        return estimated_metrics(self.estimate)

    @property
    def frame_metrics(self) -> list[str]:
        """Those estimated for each frame."""
        columns = [] if self.estimates is None else self.estimates.columns
        return estimated_metrics(columns)

    @property
    def codecs(self) -> list[Codec]:
        """Several if a splice changes it, and none for a table that names no known codec."""
        names = self.features["codec"].unique(maintain_order=True) if "codec" in self.features.columns else ()
        return [BY_NAME[name] for name in names if name in BY_NAME]

    @property
    def codec_label(self) -> str:
        return " and ".join(codec.label for codec in self.codecs)

    @property
    def rate(self) -> float:
        return self.described("frame_rate") or DEFAULT_FRAME_RATE

    @property
    def size(self) -> str | None:
        width, height = (self.estimated(name) or self.described(name) for name in ("width", "height"))
        return f"{width:.0f}\u00d7{height:.0f}" if width and height else None

    @property
    def reference_size(self) -> str | None:
        width, height = self.estimated("reference_width"), self.estimated("reference_height")
        return f"{width}\u00d7{height}" if width and height else None

    @property
    def compared_at(self) -> str | None:
        """The size that its estimates hold for."""
        return self.reference_size or self.size

    @cached_property
    def times(self) -> Floats:
        return assumed_times(self.features)

    @cached_property
    def _ends(self) -> Floats:
        return self.times + shown_seconds(self.features)

    @property
    def end(self) -> float:
        return float(self._ends[-1])

    @property
    def gaps(self) -> list[tuple[float, float]]:
        """From and until when nothing is shown, between its runs."""
        is_splice = np.diff(column_or_nulls(self.features, "run_index")) > 0
        between = zip(self._ends[:-1][is_splice].tolist(), self.times[1:][is_splice].tolist(), strict=True)
        return [(start, end) for start, end in between if end - start > _SHORTEST_GAP]

    @property
    def worst(self) -> list[Worst]:
        """By the last of the metrics."""
        if self.estimates is None:
            return []
        quality = self.estimates[self.frame_metrics[-1]].to_numpy()
        found = []
        for first, last in worst_stretches(quality, self.rate):
            stretch = quality[first : last + 1]
            row = first + int(np.nanargmin(stretch))
            start, end, time = self.times[[first, last, row]].tolist()
            found.append(Worst(start, end + 1 / self.rate, float(np.nanmean(stretch)), row, time))
        return found

    def described(self, name: str) -> float | None:
        """The greatest value of a numeric feature, if the video has it."""
        if name not in self.features.columns:
            return None
        return cast(float | None, self.features[name].max())

    def estimated(self, name: str) -> float | None:
        """A number in predict's video row, if it is there."""
        return cast(float | None, self.estimate.get(name))


def differ_in_size(videos: Iterable[VideoReport]) -> bool:
    """Whether their estimates hold for different sizes, and so cannot rank them."""
    return len({video.compared_at for video in videos} - {None}) > 1


def thinned(rows: pl.DataFrame, times: Floats, step: int) -> dict[str, object]:
    """A point for each `step` rows, with the least and the greatest of each column. A mean would hide a short drop."""
    known = [column.cast(pl.Float64) for column in rows if not column.is_null().all()]
    groups = pl.DataFrame([pl.Series("group", np.arange(len(times)) // step), *known]).group_by(
        "group", maintain_order=True
    )
    least, most = (ends.drop("group").select(pl.all().round_sig_figs(_DIGITS)) for ends in (groups.min(), groups.max()))
    return {
        "times": times[::step].round(3).tolist(),
        "least": least.drop("^.*_high$" if step > 1 else []).to_dict(as_series=False),
        "most": most.drop("^.*_low$").to_dict(as_series=False) if step > 1 else {},
    }


def _frame_types(rows: pl.DataFrame, step: int) -> str:
    """A letter for each point. One that stands for many frames is I if any of them is, and otherwise P if any is."""
    types = rows["frame_type"].fill_null("P").to_list()
    groups = (types[start : start + step] for start in range(0, len(types), step))
    return "".join(min(group, key=FRAME_TYPES.find) for group in groups)


def _captioned_maps(video: VideoReport, rows: pl.DataFrame) -> list[dict[str, object]]:
    facts = rows.select(name for name in (*_CAPTION_COLUMNS, *video.frame_metrics) if name in rows.columns)
    return [facts.row(row, named=True) | {"time": video.times[row]} | video.maps[row] for row in sorted(video.maps)]


def _over_time(video: VideoReport, most_points: int) -> dict[str, object]:
    estimated = [f"{metric}{end}" for metric in video.frame_metrics for end in ("", "_low", "_high")]
    rows = video.features
    if video.estimates is not None:
        rows = rows.with_columns(video.estimates.select(estimated))
    step = math.ceil(rows.height / most_points)
    charted = rows.select(name for name in (*estimated, "qp_mean", "base_qp", "n_bytes") if name in rows.columns)
    data: dict[str, object] = {
        "series": thinned(charted, video.times, step),
        "end": video.end,
        "gaps": video.gaps,
        "worst": [worst._asdict() for worst in video.worst],
        "maps": _captioned_maps(video, rows),
    }
    if video.artifacts is not None:
        data["artifacts"] = thinned(video.artifacts.drop("row"), video.times[video.artifacts["row"].to_numpy()], step=1)
    if "frame_type" in rows.columns:
        data["types"] = _frame_types(rows, step)
    return data


def page_data(video: VideoReport, colour: str, most_points: int) -> dict[str, object]:
    """What report.js knows of a video."""
    ends = ("", "_low", "_high")
    data: dict[str, object] = {
        "name": video.name,
        "colour": colour,
        "size": video.size,
        "ladder": video.manifest or "",
        "codec": video.codec_label,
        "isBeaten": video.beaten_by is not None,
        "bitrate": video.estimated("bitrate"),
        "estimate": {metric: [video.estimated(metric + end) for end in ends] for metric in video.metrics},
        "maps": [],
    }
    return data | _over_time(video, most_points) if video.level == "frame" else data
