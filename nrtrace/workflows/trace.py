"""From a video to its XML trace: the work behind `nrtrace trace`."""

import bz2
import gzip
import lzma
import os
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from itertools import chain
from pathlib import Path
from typing import BinaryIO, Protocol

import zstandard

from nrtrace.bitstream.demux import labels_of
from nrtrace.codecs import BLOCK_CODECS
from nrtrace.errors import NrtraceError, UsageError, log
from nrtrace.files import PathLike, check_output, is_stream, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import describe, files_behind
from nrtrace.inputs.names import TRACE_SUFFIXES, format_suffix
from nrtrace.inputs.opening import open_input
from nrtrace.inputs.recognise import VIDEO_KINDS
from nrtrace.jobs.work import up_to_size
from nrtrace.pictures.batch import Batch, length
from nrtrace.pictures.codec import BlockCodec
from nrtrace.pictures.video import Run, Video
from nrtrace.read.plan import Plan
from nrtrace.read.videos import videos_in

FULL_LOG_LEVEL = 4
# Traces are huge and repetitive, so the libraries' default levels would take far longer for little gain.
_GZIP_LEVEL = 6
_XZ_PRESET = 1


class _Sink(Protocol):
    def write(self, data: bytes, /) -> int: ...


def _compressing(file: BinaryIO, path: PathLike) -> AbstractContextManager[_Sink]:
    """The file, behind the compressor that the path's suffix names, if any."""
    match Path(path).suffix.lower():
        case ".zst" | ".zstd":
            return zstandard.ZstdCompressor().stream_writer(file, closefd=False)
        case ".gz":
            return gzip.GzipFile("", "wb", _GZIP_LEVEL, file, mtime=0)  # no name or time: the bytes repeat
        case ".xz":
            return lzma.open(file, "wb", preset=_XZ_PRESET)
        case ".bz2":
            return bz2.open(file, "wb")
    return nullcontext(file)


def _block_codec(run: Run) -> BlockCodec:
    if not isinstance(run.codec, BlockCodec):
        raise NrtraceError(
            f"{run.origin}: the video is {run.codec.label}, and only {labels_of(BLOCK_CODECS)} has a trace; "
            "`nrtrace features` gives its frame headers"
        )
    return run.codec


def _joined_batches(runs: Iterable[Run], codec: BlockCodec, video: Video, salvage: bool) -> Iterator[Batch]:
    """Of all the runs, with their IDR periods numbered on, so that a reader keeps them apart."""
    table, column = codec.traces.period_column
    next_period = n_blocks = 0
    for run in runs:
        if run.codec is not codec:
            raise NrtraceError(f"{run.origin}: the video changes to {run.codec.label}, and a trace has one codec")
        first_period = next_period
        for batch in run.whole_batches(salvage):
            batch[table][column] += first_period
            next_period = int(batch[table][column][-1]) + 2  # pictures before a run's first IDR picture are in -1
            n_blocks += length(batch["blocks"])
            yield batch
    if not n_blocks:
        raise NrtraceError(video.why_empty())


def _check_trace_output(output: PathLike, video: PathLike) -> None:
    check_output(output, files_behind([os.fspath(video)]))
    if format_suffix(output) not in TRACE_SUFFIXES and not is_stream(output):
        raise UsageError(f"{output}: a trace's name must end in .xml, or in that and .zst, .gz, .xz or .bz2")


def _check_level_applies(log_level: int, codec: BlockCodec, origin: str) -> None:
    if log_level != FULL_LOG_LEVEL and not codec.traces.has_log_levels:
        with_levels = [other for other in BLOCK_CODECS if other.traces.has_log_levels]
        raise UsageError(f"--log-level applies to {labels_of(with_levels)}, and {origin} is {codec.label}")


def _write(video: Video, output: PathLike, log_level: int, salvage: bool) -> None:
    first = next(video.runs, None)
    if first is None:
        raise NrtraceError(video.why_empty())
    codec = _block_codec(first)
    _check_level_applies(log_level, codec, video.origin)
    batches = _joined_batches(chain([first], video.runs), codec, video, salvage)
    with whole_file(output) as file, _compressing(file, output) as sink:
        for text in codec.traces.write(batches, log_level):
            sink.write(text.encode())
    for note in video.notes:
        log.warning(f"{video.origin}: {note}")


def write_trace(
    video: PathLike,
    output: PathLike,
    *,
    log_level: int = FULL_LOG_LEVEL,
    salvage: bool = False,
    stream: int | None = None,
    progress: Progress | None = None,
) -> None:
    """Write the XML trace of a video, with no patched decoder.

    Args:
        video: An H.264 or HEVC video.
        output: An .xml file, compressed if a further suffix says so, or "-" for standard output.
        log_level: JM's, from 0 (slices only) to 4 (coefficients too). It applies to H.264.
        salvage: Keep the whole pictures of a damaged input, with a note.
        stream: Which of a file's video streams, from 0. By default, the one that a player picks.
        progress: Is called with the number of bytes that have just been read.
    """
    if log_level not in range(FULL_LOG_LEVEL + 1):
        raise UsageError(f"--log-level must be 0 to {FULL_LOG_LEVEL}, not {log_level}")
    _check_trace_output(output, video)
    plan = Plan(salvage=salvage, stream=stream, chroma=log_level == FULL_LOG_LEVEL)
    item = describe(os.fspath(video))
    with open_input(item, up_to_size(item, progress)) as opened:
        if opened.kind not in VIDEO_KINDS:
            expected = f"expected {labels_of(BLOCK_CODECS)}, raw or in a container"
            raise NrtraceError(f"{opened.content.name}: not a video: {expected}")
        for each in videos_in(opened, plan):
            _write(each, output, log_level, salvage)
