"""Parses a video's first run in several processes, and gives the very measures that one would.

Each process goes through the whole stream. It parses its own GOPs, and skims the headers of the others, so that its
parameter sets, picture order and references are always those of a parser that reads it all.
"""

from bisect import bisect_right
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from functools import partial
from itertools import count, groupby, islice
from typing import NamedTuple

from nrtrace.bitstream.demux import open_runs
from nrtrace.bitstream.gops import in_gops
from nrtrace.bitstream.parse import parsed
from nrtrace.codecs import CODECS
from nrtrace.errors import NrtraceError, allow_ctrl_c
from nrtrace.inputs.find import Input
from nrtrace.inputs.opening import open_input
from nrtrace.jobs.workers import Worker
from nrtrace.pictures.video import Packet, Run, Video
from nrtrace.read.batches import MeasuredBatch, measured_batches
from nrtrace.read.plan import LEAST_SHARED_BYTES, Plan
from nrtrace.threads import prefetch

_BATCHES_AHEAD = 512  # enough for a long GOP of large pictures, so that no process waits for its turn


class _OfGop(NamedTuple):
    """Some pictures of one GOP. Their IDR periods count from the last of the GOP before."""

    gop: int
    measured: MeasuredBatch
    n_packets: int  # that its process had read by then


class _End(NamedTuple):
    """A process's last word. A fault belongs to the GOP in which it has its place."""

    gop: int
    notes: list[str]
    fault: Exception | None


class _Share:
    """The GOPs of one process: every n-th."""

    def __init__(self, index: int, n_processes: int, least_bytes: int) -> None:
        self.index = index
        self.n_processes = n_processes
        self.least_bytes = least_bytes  # shorter GOPs count as one
        self.n_packets = 0
        self.next_packet = 0  # after the latest picture
        self._starts = [0]  # of all GOPs so far, as packet numbers
        self._gop = 0  # of the latest picture
        self._period_before = 0  # as this parser counts, of the last picture before that GOP

    def owns(self, gop: int) -> bool:
        return gop % self.n_processes == self.index

    def gop_of(self, packet: int) -> int:
        return bisect_right(self._starts, packet) - 1

    def marked(self, run: Run) -> Iterator[Packet]:
        for packet, gop, opens_next, _ in in_gops(run, self.least_bytes, is_exact=True):
            self._starts += [packet.number] * (gop + 1 - len(self._starts))
            self.n_packets += 1
            run.log.forget_before(packet.number)
            is_needed = self.owns(gop) or (opens_next and self.owns(gop + 1))
            yield packet if is_needed else packet._replace(skimmed=True)

    def by_gop(self, batch: MeasuredBatch) -> Iterator[_OfGop]:
        packets = batch.pictures["packet"].tolist()
        self.next_packet = packets[-1] + 1
        end = 0
        for gop, its_packets in groupby(packets, self.gop_of):
            first, end = end, end + len(list(its_packets))
            measured = batch.of_pictures(first, end)
            periods = measured.pictures["idr_period"]
            if not self.owns(gop):  # the key frame that an open GOP starts from
                self._gop = gop + 1
                self._period_before = int(periods[-1])
                continue
            if gop != self._gop:
                self._gop = gop
                self._period_before = int(periods[0]) - 1
            measured.pictures["idr_period"] = periods - self._period_before
            yield _OfGop(gop, measured, self.n_packets)


def _read_share(video: Video, plan: Plan, share: _Share) -> Iterator[_OfGop | _End]:
    item, start = video.item, plan.time_range.start
    fault = None
    try:
        with (
            open_input(item) as opened,
            closing(open_runs(opened, video, CODECS, plan.stream_of(item), to_decode=True, time=start)) as runs,
        ):
            run = next(runs)
            batches = parsed(replace(run, packets=share.marked(run)))
            for measured in filter(None, measured_batches(run, batches, plan)):
                yield from share.by_gop(measured)
    except (NrtraceError, MemoryError) as error:
        fault = error
    yield _End(share.gop_of(share.next_packet), video.notes, fault)


def _read_ahead(item: Input, origin: str, plan: Plan, share: _Share) -> Iterator[_OfGop | _End]:
    with prefetch(_read_share(Video(item, item.name, origin), plan, share), _BATCHES_AHEAD) as messages:
        yield from messages


def _in_order(shares: list[Iterator[_OfGop | _End]], notes: list[str]) -> Iterator[_OfGop]:
    """The first fault in the stream is raised, in its place."""
    heads = [next(share) for share in shares]
    for gop in count():
        owner = gop % len(shares)
        while isinstance(head := heads[owner], _OfGop) and head.gop == gop:
            yield head
            allow_ctrl_c()
            heads[owner] = next(shares[owner])
        if isinstance(head, _End) and head.fault and head.gop <= gop:
            raise head.fault
        ends = [head for head in heads if isinstance(head, _End) and not head.fault]
        if len(ends) == len(shares):
            notes += [note for note in dict.fromkeys(note for end in ends for note in end.notes) if note not in notes]
            return


def _joined(of_gops: Iterator[_OfGop], packets: Iterator[Packet]) -> Iterator[MeasuredBatch]:
    """This process draws the packets too, which fills in the log of their times and content, and shows progress."""
    latest_gop = n_drawn = period_before = latest_period = 0
    for gop, measured, n_packets in of_gops:
        deque(islice(packets, max(n_packets - n_drawn, 0)), maxlen=0)
        n_drawn = max(n_packets, n_drawn)
        if gop != latest_gop:
            latest_gop = gop
            period_before = latest_period
        pictures = measured.pictures
        pictures["idr_period"] = pictures["idr_period"] + period_before
        latest_period = int(pictures["idr_period"][-1])
        yield measured
    deque(packets, maxlen=0)


@contextmanager
def measuring_in_workers(video: Video, run: Run, plan: Plan) -> Iterator[Iterator[MeasuredBatch]]:
    """The run's own batches stay unread."""
    work = partial(_read_ahead, video.item, video.origin, plan)
    n_processes = plan.processes_for(video.item)
    shares = [_Share(index, n_processes, LEAST_SHARED_BYTES) for index in range(n_processes)]
    with ExitStack() as stack:
        messages = [stack.enter_context(Worker(work)).start(share, run.origin) for share in shares]
        yield _joined(_in_order(messages, run.notes), run.packets)
