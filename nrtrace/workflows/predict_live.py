"""The segment rows of `predict`, as a feed arrives."""

from collections.abc import Iterator, Sequence

import polars as pl

from nrtrace.errors import NrtraceError
from nrtrace.estimate.gate import Gate
from nrtrace.estimate.predictor import ModelLike, choose_predictor
from nrtrace.files import PathLike
from nrtrace.jobs.run import JobOptions
from nrtrace.models.viewing import parse_viewing
from nrtrace.options import DEFAULT_SEGMENT
from nrtrace.read.plan import Plan
from nrtrace.times import Time
from nrtrace.workflows.predict import predict_job


def predict_live(
    feed: PathLike,
    *,
    model: ModelLike | Sequence[ModelLike] | None = None,
    metric: str | Sequence[str] | None = None,
    segment: Time = DEFAULT_SEGMENT,
    pool: str | None = None,
    display: str | None = None,
    distance: float | None = None,
    reference_size: str | tuple[int, int] | None = None,
    name: str | None = None,
    salvage: bool = False,
    stream: int | None = None,
) -> Iterator[pl.DataFrame]:
    """The segment rows of `predict`, one at a time as a feed arrives.

    Args:
        feed: "-" for standard input, a FIFO or a file.
        model: The name of a bundled model, or a `Model` or its file, or one of those for each metric.
        metric: Which to estimate, such as "vmaf". By default, all that the model has but "vqm".
        segment: The length of a segment: seconds, or text such as "1:30".
        pool: How frames are pooled over time, such as "minkowski" or "percentile:k=5". The default is the mean.
        display: Adds `mos`, as seen on "tv", "pc", "tablet", "mobile" or a screen of "WxH".
        distance: How far away the viewer is, in that screen's heights.
        reference_size: Estimate as if scaled up to, and compared with, an original of this size, as "WxH".
        name: In place of the feed's name.
        salvage: Carry on through damage. The segments that it touches get a warning.
        stream: Which of a file's video streams, from 0. By default, the one that a player picks.

    Yields:
        A table of one row for each segment.
    """
    predictor = choose_predictor(
        model,
        metric=metric,
        level="segment",
        pool=pool,
        segment=segment,
        viewing=parse_viewing(display, distance),
        reference_size=reference_size,
    )
    job = predict_job(JobOptions(paths=feed, names=name), Plan(salvage=salvage, stream=stream), predictor, Gate(None))
    failures: list[str] = []
    for table in job.as_they_come(failures):
        yield from table.iter_slices(1)
    if failures:
        raise NrtraceError(failures[0])
