"""Hands an opened input to the reader for its kind."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import dataclass, replace

from nrtrace.bitstream.demux import Stream, open_stream
from nrtrace.bitstream.gops import can_be_sampled, take_sample
from nrtrace.bitstream.parse import parse_video
from nrtrace.codecs import BLOCK_CODECS, CODECS
from nrtrace.errors import DamageError, NrtraceError, UsageError, check_names_used, check_stream, no_such_stream
from nrtrace.inputs.find import Input
from nrtrace.inputs.opening import Opened, open_input
from nrtrace.inputs.recognise import Kind
from nrtrace.jobs.run import Where, cores_for_each
from nrtrace.pictures.codec import BlockCodec, HeaderCodec
from nrtrace.pictures.video import Video
from nrtrace.times import WHOLE_VIDEO, Span
from nrtrace.traces.read import check_reader, read_traces
from nrtrace.workflows.split import Split, SplitVideo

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


def _why_not_sampled(item: Input, wanted: int | None, share: float) -> str | None:
    if item.size is None:
        return "a pipe cannot be sampled"
    with open_input(item) as opened, open_stream(opened, CODECS, wanted, to_decode=True) as stream:
        with suppress(DamageError):
            if can_be_sampled(stream, share):
                return None
        return "it has too few key frames to be sampled"


def _process_count(item: Input, reading: Reading) -> int:
    """Salvage needs one parser that sees all the damage."""
    if reading.salvage or reading.sample or reading.processes == 1:
        return 1
    return min(reading.processes, (item.size or 0) // (_SECTIONS_WORTH_A_PROCESS * SECTION_BYTES))


@contextmanager
def _open_video(opened: Opened, reading: Reading, origin: str) -> Iterator[Video]:
    item, wanted = opened.item, stream_of(opened.item, reading)
    share = (reading.sample or 100) / 100
    n_processes = _process_count(item, reading)
    needs_packets = reading.content or share < 1 or n_processes > 1
    with open_stream(opened, CODECS, wanted, needs_packets, reading.span.start) as stream:
        if share < 1:
            if cause := _why_not_sampled(item, wanted, share):
                stream.notes.append(f"{cause}, so all of it was read")
            else:
                take_sample(stream, share)
        with _measuring_content(stream, reading):
            if n_processes > 1 and isinstance(stream.codec, BlockCodec):
                yield SplitVideo.of(stream, Split(item, wanted, reading.span.start, n_processes, SECTION_BYTES), origin)
            else:
                yield parse_video(stream, item.name, origin, reading.salvage, live=reading.live)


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
