"""Reads a video's first run in several processes, and gives the very digests that one would.

Each process goes through the whole stream. It parses its own sections, and skims the headers of the others, so that
its parameter sets, picture order and references are always those of a parser that reads it all.
"""

from bisect import bisect_right
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, fields
from functools import partial
from itertools import count, groupby, islice
from typing import NamedTuple

from nrtrace.bitstream.demux import Piece, Stream, open_streams
from nrtrace.bitstream.gops import in_sections
from nrtrace.bitstream.parse import describe_run, parse_run
from nrtrace.codecs import CODECS
from nrtrace.errors import NrtraceError, allow_ctrl_c
from nrtrace.features.digest import Digest, digests_of
from nrtrace.inputs.find import Input
from nrtrace.inputs.opening import open_input
from nrtrace.jobs.workers import Worker
from nrtrace.pictures.prefetch import prefetch
from nrtrace.pictures.video import Run, Video

_PARTS_AHEAD = 512  # enough for a long GOP of large pictures, so that no process waits for its turn


@dataclass(frozen=True)
class Split:
    item: Input
    wanted: int | None  # the stream
    start: float
    n_processes: int
    section_bytes: int


class _Asked(NamedTuple):
    origin: str
    level: str
    lists_references: bool


class _Part(NamedTuple):
    """Some pictures of one section. Their periods count from the last of the section before."""

    section: int
    digest: Digest
    n_pieces: int  # that its process had read by then


class _End(NamedTuple):
    """A process's last word. A fault belongs to the section in which it has its place."""

    section: int
    notes: list[str]
    fault: Exception | None


class _Share:
    """The sections of one process: every n-th."""

    def __init__(self, split: Split, index: int) -> None:
        self.split = split
        self.index = index
        self.n_pieces = 0
        self.next_packet = 0  # after the latest picture
        self._starts = [0]  # of all sections so far, as packet numbers
        self._section = 0  # of the latest picture
        self._period_before = 0  # as this parser counts, of the last picture before that section

    def owns(self, section: int) -> bool:
        return section % self.split.n_processes == self.index

    def section_of(self, packet: int) -> int:
        return bisect_right(self._starts, packet) - 1

    def marked(self, stream: Stream, pieces: Iterator[Piece]) -> Iterator[Piece]:
        for piece, section, opens_next, _ in in_sections(pieces, stream.codec, self.split.section_bytes, is_exact=True):
            self._starts += [piece.number] * (section + 1 - len(self._starts))
            self.n_pieces += 1
            stream.log.forget_before(piece.number)
            is_needed = self.owns(section) or (opens_next and self.owns(section + 1))
            yield piece if is_needed else piece._replace(skimmed=True)

    def parts(self, digest: Digest) -> Iterator[_Part]:
        packets = digest.pictures["packet"].tolist()
        self.next_packet = packets[-1] + 1
        end = 0
        for section, its_packets in groupby(packets, self.section_of):
            first, end = end, end + len(list(its_packets))
            part = digest.part(first, end)
            periods = part.pictures["period"]
            if not self.owns(section):  # the key frame that an open GOP starts from
                self._section = section + 1
                self._period_before = int(periods[-1])
                continue
            if section != self._section:
                self._section = section
                self._period_before = int(periods[0]) - 1
            part.pictures["period"] = periods - self._period_before
            yield _Part(section, part, self.n_pieces)


def _read_share(split: Split, index: int, asked: _Asked) -> Iterator[_Part | _End]:
    share = _Share(split, index)
    notes: list[str] = []
    fault = None
    try:
        with (
            open_input(split.item) as opened,
            closing(open_streams(opened, CODECS, split.wanted, [], to_decode=True, time=split.start)) as streams,
        ):
            stream = next(streams)
            stream.pieces = share.marked(stream, stream.pieces)
            run = parse_run(stream, Video(split.item.name, asked.origin, notes=notes))
            for digest in filter(None, digests_of(run, run.batches, asked.level, asked.lists_references)):
                yield from share.parts(digest)
    except (NrtraceError, MemoryError) as error:
        fault = error
    yield _End(share.section_of(share.next_packet), notes, fault)


def _read_ahead(split: Split, asked: _Asked, index: int) -> Iterator[_Part | _End]:
    with prefetch(_read_share(split, index, asked), _PARTS_AHEAD) as messages:
        yield from messages


def _in_order(shares: list[Iterator[_Part | _End]], notes: list[str]) -> Iterator[_Part]:
    """The first fault in the stream is raised, in its place."""
    heads = [next(share) for share in shares]
    for section in count():
        owner = section % len(shares)
        while isinstance(head := heads[owner], _Part) and head.section == section:
            yield head
            allow_ctrl_c()
            heads[owner] = next(shares[owner])
        if isinstance(head, _End) and head.fault and head.section <= section:
            raise head.fault
        ends = [head for head in heads if isinstance(head, _End) and not head.fault]
        if len(ends) == len(shares):
            notes += [note for note in dict.fromkeys(note for end in ends for note in end.notes) if note not in notes]
            return


def _joined(parts: Iterator[_Part], pieces: Iterator[Piece]) -> Iterator[Digest]:
    """This process draws the pieces too, which fills in the log of their times and content, and shows progress."""
    section = n_drawn = period_before = latest_period = 0
    for part in parts:
        deque(islice(pieces, max(part.n_pieces - n_drawn, 0)), maxlen=0)
        n_drawn = max(part.n_pieces, n_drawn)
        if part.section != section:
            section = part.section
            period_before = latest_period
        pictures = part.digest.pictures
        pictures["period"] = pictures["period"] + period_before
        latest_period = int(pictures["period"][-1])
        yield part.digest
    deque(pieces, maxlen=0)


@dataclass(kw_only=True)
class SplitRun(Run):
    """It has digests rather than batches."""

    split: Split
    pieces: Iterator[Piece]

    @classmethod
    def of(cls, stream: Stream, split: Split, video: Video) -> "SplitRun":
        plain = describe_run(stream, video)
        given = {field.name: getattr(plain, field.name) for field in fields(plain) if field.init}
        run = cls(**given, split=split, pieces=stream.pieces)
        run.codec = stream.codec
        return run

    @contextmanager
    def digesting(self, level: str, lists_references: bool) -> Iterator[Iterator[Digest | None]]:
        asked = _Asked(self.origin, level, lists_references)
        with ExitStack() as stack:
            work = partial(_read_ahead, self.split, asked)
            workers = [stack.enter_context(Worker(work)) for _ in range(self.split.n_processes)]
            shares = [worker.start(index, self.origin) for index, worker in enumerate(workers)]
            yield _joined(_in_order(shares, self.notes), self.pieces)
