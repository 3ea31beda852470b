"""Hands an opened input to the reader for its kind."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext, suppress
from dataclasses import dataclass, replace

from nrtrace.bitstream.demux import Stream, open_streams
from nrtrace.bitstream.gops import can_be_sampled, take_sample
from nrtrace.bitstream.parse import parse_run
from nrtrace.codecs import BLOCK_CODECS, CODECS
from nrtrace.errors import DamageError, NrtraceError, UsageError, check_names_used, check_stream, no_such_stream
from nrtrace.inputs.find import Input
from nrtrace.inputs.opening import Opened, open_input
from nrtrace.inputs.recognise import Kind
from nrtrace.jobs.run import Where, cores_for_each
from nrtrace.pictures.codec import BlockCodec, HeaderCodec
from nrtrace.pictures.video import Run, Sample, Video
from nrtrace.times import WHOLE_VIDEO, Span
from nrtrace.traces.read import check_reader, read_traces
from nrtrace.workflows.split import Split, SplitRun

SECTION_BYTES = 1 << 20  # at least; then a key frame that is parsed twice costs little
_SECTIONS_WORTH_A_PROCESS = 2
_CORES_WORTH_SPLITTING = 3  # one process keeps two busy


@dataclass(frozen=True)
class Reading:
    """The options that say how an input is read."""

    reader: str = "auto"
    salvage: bool = False
    stream: int | None = None
    content: bool = False  # whether to decode and measure the pictures, where that is a choice
    span: Span = WHOLE_VIDEO
    live: bool = False  # whether rows are wanted as soon as can be
    sample: float | None = None  # per cent of the GOPs
    processes: int = 1  # that may share a file

    def __post_init__(self) -> None:
        check_reader(self.reader)
        check_stream(self.stream)
        if self.sample is not None and not 0 < self.sample <= 100:
            raise UsageError(f"--sample must be a percentage above 0, and at most 100, not {self.sample:g}")
        if self.sample is not None and self.span != WHOLE_VIDEO:
            raise UsageError("--sample is spread over a whole video, so it cannot go with --start or --duration")

    def shared_out(self, inputs: Sequence[Input], where: Where) -> "Reading":
        """With the cores that each input can have."""
        cores = cores_for_each(inputs, where)
        is_worthwhile = where.jobs is not None or cores >= _CORES_WORTH_SPLITTING
        return replace(self, processes=cores if is_worthwhile else 1)

    def settings(self) -> dict[str, object]:
        """Those that the rows depend on."""
        span = None if self.span == WHOLE_VIDEO else [str(time) for time in self.span]
        settings = {"salvage": self.salvage, "stream": self.stream, "content": self.content, "span": span}
        return settings | {"sample": self.sample}


def stream_of(item: Input, reading: Reading) -> int | None:
    return reading.stream if item.rendition is None else item.rendition


def _measuring_content(stream: Stream, reading: Reading) -> AbstractContextManager[None]:
    if not reading.content and not isinstance(stream.codec, HeaderCodec):
        return nullcontext()
    from nrtrace.pixels.sampling import measuring  # loads FFmpeg, which a raw stream otherwise does without

    return measuring(stream)


def _why_not_sampled(item: Input, reading: Reading, share: float) -> str | None:
    if item.is_pipe:
        return "a pipe cannot be sampled"
    with open_input(item) as opened, suppress(DamageError):
        streams = open_streams(opened, CODECS, stream_of(item, reading), [], to_decode=True, salvage=reading.salvage)
        with closing(streams):
            if can_be_sampled(streams, share):
                return None
    return "it has too few key frames to be sampled"


def _process_count(item: Input, reading: Reading) -> int:
    """Salvage needs one parser that sees all the damage."""
    if reading.salvage or reading.sample or reading.processes == 1:
        return 1
    return min(reading.processes, item.size // (_SECTIONS_WORTH_A_PROCESS * SECTION_BYTES))


def _runs(opened: Opened, reading: Reading, video: Video) -> Generator[Run, None, None]:
    """Processes share the first only: each would have to start anew for a later one, and most of those are short."""
    item, wanted, start = opened.item, stream_of(opened.item, reading), reading.span.start
    n_processes = _process_count(item, reading)
    needs_packets = reading.content or video.sample is not None or n_processes > 1
    streams = open_streams(
        opened, CODECS, wanted, video.notes, to_decode=needs_packets, time=start, salvage=reading.salvage
    )
    with closing(streams):
        for number, stream in enumerate(streams):
            if video.sample and reading.sample:
                take_sample(stream, reading.sample / 100, video.sample)
            with _measuring_content(stream, reading):
                if number == 0 and n_processes > 1 and isinstance(stream.codec, BlockCodec):
                    yield SplitRun.of(stream, Split(item, wanted, start, n_processes, SECTION_BYTES), video)
                else:
                    yield parse_run(stream, video, reading.salvage, live=reading.live)


@contextmanager
def _open_video(opened: Opened, reading: Reading, origin: str) -> Iterator[Video]:
    video = Video(opened.item.name, origin)
    share = (reading.sample or 100) / 100
    if share < 1:
        if cause := _why_not_sampled(opened.item, reading, share):
            video.notes.append(f"{cause}, so all of it was read")
        else:
            video.sample = Sample()
    with closing(_runs(opened, reading, video)) as video.runs:
        yield video


def videos_in(opened: Opened, reading: Reading) -> Iterator[Video]:
    """The one video of a video file, or one for each document of a trace."""
    item = opened.item
    origin = opened.content.name if item.rendition is None else f"{opened.content.name} ({item.name})"
    if opened.kind is Kind.TABLE:
        raise NrtraceError(f"{origin}: this is a table, not a trace or a video")
    if opened.kind is Kind.TRACE:
        if reading.stream:
            raise no_such_stream(origin, reading.stream, 1)
        if reading.content:
            raise NrtraceError(
                f"{origin}: a trace has no pictures, and the hybrid model and --content measure those; "
                "give the video file, or use the default model"
            )
        for video in read_traces(opened.content, item.names, BLOCK_CODECS, reading.reader):
            if reading.sample:
                video.notes.append("a trace cannot be sampled, so all of it was read")
            yield video
    else:
        check_names_used(origin, item.names, 1)
        with _open_video(opened, reading, origin) as video:
            yield video
