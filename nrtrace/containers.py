"""Recognising and opening video files. PyAV is imported only when one is opened."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO

from nrtrace.errors import NrtraceError
from nrtrace.files import PathLike, os_error

_SIGNATURES = re.compile(
    rb"....(?:ftyp|moov|mdat|styp|moof|free|wide)|\x1a\x45\xdf\xa3|RIFF....AVI |FLV\x01|DKIF|OggS\0"
    rb"|YUV4MPEG2|\0\0\x01\xba"
    rb"|\x47[\x40-\x5f](?:.{186}\x47.){3}|....\x47[\x40-\x5f](?:.{190}\x47.){3}|\x06\x0e\x2b\x34|\x30\x26\xb2\x75|nut/multimedia",
    re.S,
)
SNIFF = 1024


def is_container(start: bytes) -> bool:
    """Whether the first SNIFF bytes are those of MP4, Matroska, a transport stream, Y4M or the like."""
    return bool(_SIGNATURES.match(start))


def is_annex_b(start: bytes) -> bool:
    return bool(re.match(rb"\0{2,256}\x01[\x01-\x7f]", start))


@contextmanager
def open_video(file: PathLike | BinaryIO, origin: str, form: str | None = None, **options: str) -> Iterator[Any]:
    """The first video stream of a file. FFmpeg's errors, also those while it is in use, name `origin`."""
    import av

    # A name is never taken for a URL, and a playlist cannot reach the network.
    target = f"file:{os.path.abspath(file)}" if isinstance(file, str | os.PathLike) else file
    try:
        container = av.open(
            target, "r", form, container_options={"protocol_whitelist": "file", **options}, metadata_errors="ignore"
        )
    except OSError as error:
        raise os_error(origin, error) from None
    except av.FFmpegError as error:
        raise NrtraceError(
            f"{origin}: not a video that FFmpeg can open, or a truncated one ({error.strerror})"
        ) from None
    with container:
        moving = [s for s in container.streams.video if not s.disposition & av.stream.Disposition.attached_pic]
        if not moving:
            raise NrtraceError(f"{origin}: it has no video stream")
        yield moving[0]
