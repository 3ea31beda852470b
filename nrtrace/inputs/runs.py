"""Cuts an input into *runs*, each with one clock, one stream and one set of decoder state.

A plain file is one run. A playlist's discontinuity, a DASH period or a video's move to a new PID starts another.
"""

import io
import os
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass, replace
from typing import BinaryIO, cast

from nrtrace.errors import NrtraceError
from nrtrace.files import PathLike, is_standard_input, is_stream
from nrtrace.inputs.boxes import video_in_photo
from nrtrace.inputs.byte_stream import ByteStream, open_bytes
from nrtrace.inputs.listed_runs import ListedRun
from nrtrace.inputs.manifests import runs_of
from nrtrace.inputs.programmes import UntilMove, any_video_moves
from nrtrace.inputs.recognise import SNIFF, is_photo, is_playlist, transport_packet_size
from nrtrace.inputs.segments import JoinedSegments

_LARGEST_PHOTO = 64 << 20  # bytes


@dataclass(frozen=True)
class RunFile:
    """A run as FFmpeg is to be given it. It must be used before the next is asked for."""

    content: ByteStream  # that it is a part of
    start: bytes  # the first of those
    open: Callable[[], str | BinaryIO]
    stream: int | None  # as `--stream` counts them
    seek_to: float = 0  # seconds
    label: str = ""  # for messages, if it is not all of the input
    listed: ListedRun | None = None
    transport: UntilMove | None = None
    offset: int = 0  # of its first byte, in `content`

    @property
    def origin(self) -> str:
        return f"{self.content.name}: {self.label}" if self.label else self.content.name


def _file_for_ffmpeg(content: ByteStream, path: PathLike) -> str | BinaryIO:
    """Something that FFmpeg can seek in, if the input allows that."""
    if not content.compression and not is_stream(path):
        return f"file:{os.path.abspath(path)}"  # so that a name is never taken for a URL
    if not content.compression and is_standard_input(path):
        redirected = io.FileIO(0, closefd=False)
        if redirected.seekable():
            redirected.seek(0)
            return redirected
    return cast(BinaryIO, content)  # with no buffer, which would wait to be full while a live feed trickles in


def _until_move(whole: RunFile, packet_size: int, pid: int | None) -> RunFile:
    transport = UntilMove(whole.content, packet_size, pid)
    return replace(whole, open=lambda: cast(BinaryIO, transport), transport=transport, seek_to=0)


def _split_at_moves(whole: RunFile, afresh: ByteStream) -> Iterator[RunFile]:
    """`afresh` has the same bytes. A seek would pass over a move unawares, so they are searched for one first."""
    packet_size = transport_packet_size(whole.start)
    if not packet_size or (whole.seek_to and not any_video_moves(afresh)):
        yield whole
        return
    run = _until_move(whole, packet_size, pid=None)
    while True:
        yield run
        assert run.transport
        step = run.transport.go_to_next_run()
        if not (move := run.transport.move):
            return
        place = f"from byte {run.offset + move.offset:,}"
        label = f"{whole.label}, {place}" if whole.label else place
        listed = whole.listed and replace(whole.listed, pause=0.0, follows_loss=False)
        rest = replace(whole, label=label, stream=None, listed=listed, offset=run.offset + step)
        run = _until_move(rest, packet_size, move.pid)


def _of_listed_run(name: str, listed: ListedRun, stream: int | None, seek_to: float, label: str) -> Iterator[RunFile]:
    content = ByteStream(name, JoinedSegments(listed.segments).readinto)
    afresh = ByteStream(name, JoinedSegments(listed.segments).readinto)

    def joined() -> BinaryIO:
        return io.BufferedReader(JoinedSegments(listed.segments))

    return _split_at_moves(RunFile(content, content.peek(SNIFF), joined, stream, seek_to, label, listed), afresh)


def _of_playlist(
    content: ByteStream, path: str, wanted: int | None, time: float, salvage: bool, notes: list[str]
) -> Iterator[RunFile]:
    if is_stream(path) or content.compression:
        raise NrtraceError(f"{content.name}: a playlist must be a plain file, so that its segments can be found")
    runs, stream = runs_of(path, wanted, salvage, notes)
    if len(runs) == 1:
        yield from _of_listed_run(content.name, runs[0], stream, time, label="")
        return
    for listed in runs:
        yield from _of_listed_run(content.name, listed, stream, seek_to=0, label=f"from {listed.name}")


def _of_photo(whole: RunFile, notes: list[str]) -> RunFile:
    photo = whole.content.peek(_LARGEST_PHOTO)
    if len(photo) == _LARGEST_PHOTO:
        return whole  # a long sequence of pictures
    video = video_in_photo(photo)
    if video:
        notes.append("this is a motion photo; its video is read, and not its still")
    data = video or photo
    return replace(whole, start=data[:SNIFF], open=lambda: io.BytesIO(data))


def run_files(
    content: ByteStream,
    path: PathLike,
    wanted: int | None,
    notes: list[str],
    time: float = 0,
    salvage: bool = False,
    is_raw: bool = False,
) -> Generator[RunFile, None, None]:
    """`wanted` is a rendition, or else a video stream. An input of one run may be read from shortly before `time`."""
    start = content.peek(SNIFF)
    whole = RunFile(content, start, lambda: _file_for_ffmpeg(content, path), wanted)
    if is_raw:  # its bytes may look like anything, and it has no timestamps to seek by
        yield whole
    elif is_playlist(start):
        yield from _of_playlist(content, os.fspath(path), wanted, time, salvage, notes)
    elif is_photo(start):
        yield _of_photo(whole, notes)
    elif is_stream(path) or content.compression or not time:
        yield from _split_at_moves(whole, content)
    else:
        with open_bytes(path) as afresh:
            yield from _split_at_moves(replace(whole, seek_to=time), afresh)
