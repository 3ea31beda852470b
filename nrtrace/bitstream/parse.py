"""Feeds a stream to its native parser, and yields the same batches as a trace of it would give."""

from collections.abc import Iterator
from itertools import chain

from nrtrace import _native
from nrtrace.bitstream.demux import Stream
from nrtrace.errors import DamageError, NrtraceError, counted
from nrtrace.traces.assemble import avc_batches, hevc_batches
from nrtrace.traces.batch import BATCH_CELLS, Tables, Video
from nrtrace.traces.native_reader import take_tables

_HUNGRY, _BATCH, _FINISHED, _DAMAGED, _UNSUPPORTED = range(5)


def _chunks(stream: Stream, video: Video, salvage: bool, chroma: bool) -> Iterator[Tables]:
    try:
        core = _native.core()
    except NrtraceError as error:
        raise NrtraceError(f"{video.origin}: {error}") from None
    handle = core.nr_hevc_new(BATCH_CELLS) if stream.codec == "hevc" else core.nr_avc_new(BATCH_CELLS, chroma)
    faults: list[str] = []
    count = 0

    def pieces() -> Iterator[tuple[bytes | None, int, int]]:
        try:
            yield from stream.pieces
        except DamageError as error:
            cut.append(error)

    def taken() -> Tables:
        tables = take_tables(parser, stream.codec)
        if stream.rate:
            tables["sequences"]["rate_num"][:], tables["sequences"]["rate_den"][:] = stream.rate.as_integer_ratio()
        return tables

    cut: list[DamageError] = []
    with _native.Reader(handle) as parser:
        for data, length_size, offset in chain(pieces(), [(None, 0, 0)]):
            if not core.nr_parser_push(handle, data, len(data or b""), length_size, offset):
                raise MemoryError
            while (status := core.nr_parser_run(handle)) != _HUNGRY:
                if status == _UNSUPPORTED:
                    raise NrtraceError(f"{video.origin}: {core.nr_parser_message(handle).decode()} is not supported")
                if status == _DAMAGED:
                    faults, count = faults or [core.nr_parser_message(handle).decode()], count + 1
                    if salvage:
                        continue
                    yield taken()
                    raise DamageError(f"{video.origin}: {faults[0]}")
                yield taken()
                if status == _FINISHED:
                    break
        if passed_over := core.nr_parser_passed_over(handle):
            video.notes.append(
                f"passed over {counted(passed_over, 'picture')} whose references come before the stream starts"
            )
    if faults:
        video.notes.append(
            f"salvaged the pictures that parse, around {counted(count, 'damaged NAL unit')}; the first is {faults[0]}"
        )
    if cut:
        raise cut[0]


def parse_video(stream: Stream, name: str, origin: str, salvage: bool = False, chroma: bool = False) -> Video:
    """With `salvage`, a damaged picture is dropped and parsing goes on. `chroma` adds H.264's chroma coefficients."""
    video = Video(name, origin, iter(()))
    chunks = _chunks(stream, video, salvage, chroma)
    video.batches = (
        avc_batches(chunks) if stream.codec == "avc" else hevc_batches(chunks, origin, video.notes, whole=True)
    )
    return video
