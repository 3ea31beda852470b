"""From a video to its XML trace: the work behind `nrtrace trace`."""

import bz2
import gzip
import lzma
import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Any, BinaryIO

import zstandard

from nrtrace.batch.inputs import files_behind
from nrtrace.bitstream.demux import open_stream
from nrtrace.bitstream.parse import parse_video
from nrtrace.errors import DamageError, NrtraceError, UsageError, check_stream, log
from nrtrace.files import TRACE_SUFFIXES, PathLike, check_output, format_suffix, is_stream, whole_file
from nrtrace.inputs.recognise import VIDEO_KINDS, recognise
from nrtrace.source import Progress, open_source
from nrtrace.traces.batch import Batch, Video
from nrtrace.traces.write_avc import COEFFICIENTS, avc_trace
from nrtrace.traces.write_hevc import hevc_trace


def _compressing(file: BinaryIO, path: PathLike) -> AbstractContextManager[Any]:
    match Path(path).suffix.lower():
        case ".zst" | ".zstd":
            return zstandard.ZstdCompressor().stream_writer(file, closefd=False)
        case ".gz":
            return gzip.GzipFile("", "wb", 6, file, mtime=0)
        case ".xz":
            return lzma.open(file, "wb", preset=1)
        case ".bz2":
            return bz2.open(file, "wb")
    return nullcontext(file)


def _whole_pictures(video: Video, salvage: bool) -> Iterator[Batch]:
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


def write_trace(
    video: PathLike,
    output: PathLike,
    *,
    log_level: int = COEFFICIENTS,
    salvage: bool = False,
    stream: int | None = None,
    progress: Progress | None = None,
) -> None:
    """Write the trace of an H.264 or HEVC video to a file, compressed if its suffix says so, or to "-".

    `log_level` is JM's, from 0 (slices only) to 4 (coefficients too), and applies to H.264.
    """
    if log_level not in range(COEFFICIENTS + 1):
        raise UsageError(f"--log-level must be 0 to {COEFFICIENTS}, not {log_level}")
    check_output(output, files_behind([os.fspath(video)]))
    if format_suffix(output) not in TRACE_SUFFIXES and not is_stream(output):
        raise UsageError(f"{output}: a trace's name must end in .xml, or in that and .zst, .gz, .xz or .bz2")
    check_stream(stream)
    with open_source(video, progress) as source:
        kind = recognise(source, video)
        if kind not in VIDEO_KINDS:
            raise NrtraceError(f"{source.name}: not a video: expected H.264 or HEVC, raw or in a container")
        with open_stream(source, video, kind, stream, progress) as opened:
            if opened.codec == "hevc" and log_level != COEFFICIENTS:
                raise UsageError(f"--log-level applies to H.264, and {source.name} is HEVC")
            parsed = parse_video(opened, "", source.name, salvage, chroma=log_level == COEFFICIENTS)
            batches = _whole_pictures(parsed, salvage)
            pieces = hevc_trace(batches) if opened.codec == "hevc" else avc_trace(batches, log_level)
            with whole_file(output) as file, _compressing(file, output) as sink:
                for piece in pieces:
                    sink.write(piece.encode())
    for note in parsed.notes:
        log.warning(f"{source.name}: {note}")
