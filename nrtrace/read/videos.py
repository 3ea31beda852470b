"""Opens an input, and puts together the stages that give its videos' batches."""

from collections.abc import Generator, Iterator
from contextlib import AbstractContextManager, closing, nullcontext, suppress
from dataclasses import replace

from nrtrace.bitstream.demux import open_runs
from nrtrace.bitstream.gops import can_be_sampled, sampled
from nrtrace.bitstream.parse import parsed
from nrtrace.codecs import BLOCK_CODECS, CODECS
from nrtrace.errors import DamageError, NrtraceError, check_names_used, no_such_stream
from nrtrace.features.table import FeatureTable
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input
from nrtrace.inputs.names import TABLE_SUFFIXES, format_suffix
from nrtrace.inputs.opening import Opened, open_input
from nrtrace.inputs.recognise import Kind
from nrtrace.pictures.codec import HeaderCodec
from nrtrace.pictures.video import Packet, Run, Sample, Video
from nrtrace.read.plan import Plan
from nrtrace.traces.read import read_traces


def _measuring_content(run: Run, plan: Plan) -> AbstractContextManager[Iterator[Packet]]:
    if not plan.measures_content and not isinstance(run.codec, HeaderCodec):
        return nullcontext(run.packets)
    from nrtrace.pixels.sampling import measuring  # loads FFmpeg, which a raw stream otherwise does without

    return measuring(run)


def _runs(opened: Opened, video: Video, plan: Plan) -> Generator[Run, None, None]:
    """Each run's packets are sampled, decoded and parsed, as far as the plan says."""
    stream = plan.stream_of(video.item)
    to_decode = plan.measures_content or video.sample is not None or plan.processes_for(video.item) > 1
    start = plan.time_range.start
    with closing(
        open_runs(opened, video, CODECS, stream, to_decode=to_decode, time=start, salvage=plan.salvage)
    ) as runs:
        for run in runs:
            if video.sample and plan.sample:
                run = replace(run, packets=sampled(run, plan.sample / 100, video.sample))
            with _measuring_content(run, plan) as packets:
                run = replace(run, packets=packets)
                yield replace(run, batches=parsed(run, plan.salvage, plan.chroma, plan.live))


def _why_not_sampled(item: Input, plan: Plan, share: float) -> str | None:
    if item.is_pipe:
        return "a pipe cannot be sampled"
    with open_input(item) as opened, suppress(DamageError):
        video = Video(item, item.name, opened.content.name)
        runs = open_runs(opened, video, CODECS, plan.stream_of(item), to_decode=True, salvage=plan.salvage)
        with closing(runs):
            if can_be_sampled(runs, share):
                return None
    return "it has too few key frames to be sampled"


def _of_video_file(opened: Opened, plan: Plan, origin: str) -> Iterator[Video]:
    item = opened.item
    check_names_used(origin, item.names, 1)
    video = Video(item, item.name, origin)
    if plan.sample and plan.sample < 100:
        if cause := _why_not_sampled(item, plan, plan.sample / 100):
            video.notes.append(f"{cause}, so all of it was read")
        else:
            video = replace(video, sample=Sample())
    with closing(_runs(opened, video, plan)) as runs:
        yield replace(video, runs=runs)


def _of_traces(opened: Opened, plan: Plan, origin: str) -> Iterator[Video]:
    if plan.stream:
        raise no_such_stream(origin, plan.stream, 1)
    if plan.measures_content:
        raise NrtraceError(
            f"{origin}: a trace has no pictures, and the hybrid model, --reference-size and --content measure those; "
            "give the video file, or use the default model at the video's own size"
        )
    for video in read_traces(opened.content, opened.item, BLOCK_CODECS, plan.reader):
        if plan.sample:
            video.notes.append("a trace cannot be sampled, so all of it was read")
        yield video


def videos_in(opened: Opened, plan: Plan) -> Iterator[Video]:
    """The one video of a video file, or one for each document of a trace."""
    item = opened.item
    origin = opened.content.name if item.rendition is None else f"{opened.content.name} ({item.name})"
    if opened.kind is Kind.TABLE:
        raise NrtraceError(f"{origin}: this is a table, not a trace or a video")
    return _of_traces(opened, plan, origin) if opened.kind is Kind.TRACE else _of_video_file(opened, plan, origin)


def read_input(item: Input, plan: Plan, progress: Progress | None) -> Iterator[Video | FeatureTable]:
    """Its videos, each ready for `frame_rows`, or the feature table that it is."""
    if plan.has_only_artifacts and format_suffix(item.path) not in TABLE_SUFFIXES:
        check_names_used(item.path, item.names, 1)
        yield Video(item, item.name, item.path)  # the decoder opens it
        return
    with open_input(item, progress) as opened:
        if opened.kind is Kind.TABLE:
            from nrtrace.tables.combine import feature_table  # loads polars, which a video's reader does not wait for

            check_names_used(opened.content.name, item.names, 1)
            yield feature_table(opened.content.name, data=opened.content.rest())
        else:
            yield from videos_in(opened, plan)
