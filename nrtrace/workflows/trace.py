"""From a video to its XML trace: the work behind `nrtrace trace`."""

import bz2
import gzip
import lzma
import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import BinaryIO, Protocol

import zstandard

from nrtrace.bitstream.demux import labels_of, open_stream
from nrtrace.bitstream.parse import parse_video
from nrtrace.codecs import BLOCK_CODECS, CODECS
from nrtrace.errors import DamageError, NrtraceError, UsageError, check_stream, log
from nrtrace.files import PathLike, check_output, is_stream, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import describe, files_behind
from nrtrace.inputs.names import TRACE_SUFFIXES, format_suffix
from nrtrace.inputs.opening import open_input
from nrtrace.inputs.recognise import VIDEO_KINDS
from nrtrace.jobs.work import up_to_size
from nrtrace.pictures.batch import Batch
from nrtrace.pictures.codec import BlockCodec
from nrtrace.pictures.video import Video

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


def _whole_pictures(video: Video, salvage: bool) -> Iterator[Batch]:
    """The video's batches. With `salvage`, damage after the first ends them with a note."""
    seen = False
    try:
        for batch in video.batches:
            seen = True
            yield batch
    except DamageError as error:
        if not (salvage and seen):
            raise
        video.notes.append(f"salvaged the pictures before the damage: {error}")
    if not seen:
        raise NrtraceError(video.why_empty())


def _check_trace_output(output: PathLike, video: PathLike) -> None:
    check_output(output, files_behind([os.fspath(video)]))
    if format_suffix(output) not in TRACE_SUFFIXES and not is_stream(output):
        raise UsageError(f"{output}: a trace's name must end in .xml, or in that and .zst, .gz, .xz or .bz2")


def _check_level_applies(log_level: int, codec: BlockCodec, origin: str) -> None:
    if log_level != FULL_LOG_LEVEL and not codec.traces.has_log_levels:
        with_levels = [other for other in BLOCK_CODECS if other.traces.has_log_levels]
        raise UsageError(f"--log-level applies to {labels_of(with_levels)}, and {origin} is {codec.label}")


def bytes_to_trace(video: PathLike) -> int | None:
    """What the progress of `write_trace` adds up to at most; None for a pipe."""
    return describe(os.fspath(video)).size


def write_trace(
    video: PathLike,
    output: PathLike,
    *,
    log_level: int = FULL_LOG_LEVEL,
    salvage: bool = False,
    stream: int | None = None,
    progress: Progress | None = None,
) -> None:
    """Write the trace of an H.264 or HEVC video to a file, compressed if its suffix says so, or to "-".

    `log_level` is JM's, from 0 (slices only) to 4 (coefficients too), and applies to H.264.
    """
    if log_level not in range(FULL_LOG_LEVEL + 1):
        raise UsageError(f"--log-level must be 0 to {FULL_LOG_LEVEL}, not {log_level}")
    _check_trace_output(output, video)
    check_stream(stream)
    item = describe(os.fspath(video))
    with open_input(item, up_to_size(item, progress)) as opened:
        origin = opened.content.name
        if opened.kind not in VIDEO_KINDS:
            raise NrtraceError(f"{origin}: not a video: expected {labels_of(BLOCK_CODECS)}, raw or in a container")
        with open_stream(opened, CODECS, stream) as coded:
            codec = coded.codec
            if not isinstance(codec, BlockCodec):
                raise NrtraceError(
                    f"{origin}: the video is {codec.label}, and only {labels_of(BLOCK_CODECS)} has a trace; "
                    "`nrtrace features` gives its frame headers"
                )
            _check_level_applies(log_level, codec, origin)
            parsed = parse_video(coded, "", origin, salvage, chroma=log_level == FULL_LOG_LEVEL)
            with whole_file(output) as file, _compressing(file, output) as sink:
                for text in codec.traces.write(_whole_pictures(parsed, salvage), log_level):
                    sink.write(text.encode())
    for note in parsed.notes:
        log.warning(f"{origin}: {note}")
