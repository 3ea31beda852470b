"""The card that opens the page of a single video: its facts, and its scores on gauges."""

from typing import NamedTuple

from nrtrace.report.page import Legend
from nrtrace.report.series import VideoReport
from nrtrace.times import clock_text

_SCALES = {"psnr": (20, 55), "ssim": (0.5, 1), "vifp": (0, 1), "vmaf": (0, 100)}  # what real encodes span
_LEAST_SCALE = 1e-9  # so that an empty range does not divide by zero


class Gauge(NamedTuple):
    """A scale from `start` to `end`. An estimate's range and the estimate itself are placed on it in per cent."""

    start: float
    end: float
    left: float
    middle: float
    right: float


class Score(NamedTuple):
    metric: str
    value: float | None
    low: float | None
    high: float | None

    @property
    def gauge(self) -> Gauge | None:
        if self.value is None or self.low is None or self.high is None:
            return None
        thrice_the_range = (2 * self.low - self.high, 2 * self.high - self.low + _LEAST_SCALE)
        start, end = _SCALES.get(self.metric, thrice_the_range)

        def place(value: float) -> float:
            per_cent = 100 * (value - start) / (end - start)
            return min(max(per_cent, 0), 100)

        return Gauge(start, end, place(self.low), place(self.value), place(self.high))


class Card(NamedTuple):
    legend: Legend
    facts: list[str]
    scores: list[Score]
    notes: list[str]


def _facts(video: VideoReport) -> list[str]:
    """Those that the input gives."""
    facts = []
    if video.codecs:
        facts.append(video.codec_label)
    if video.size:
        facts.append(video.size)
    if depth := video.described("bit_depth"):
        facts.append(f"{depth:.0f} bits")
    n_frames = video.described("n_frames") or video.features.height
    facts.append(f"{n_frames:,} frames")
    if rate := video.described("frame_rate"):
        facts.append(f"{rate:.4g} a second")
    if seconds := video.estimated("duration"):
        facts.append(clock_text(seconds))
    if bitrate := video.estimated("bitrate"):
        facts.append(f"{bitrate / 1000:,.0f} kbit/s")
    if model := video.estimate.get("model"):
        facts.append(f"model {model}")
    return facts


def card(legend: Legend, video: VideoReport) -> Card:
    scores = [
        Score(metric, video.estimated(metric), video.estimated(f"{metric}_low"), video.estimated(f"{metric}_high"))
        for metric in video.metrics
    ]
    return Card(legend, _facts(video), scores, video.notes)
