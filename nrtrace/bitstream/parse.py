"""Feeds a run to its native parser, and yields the same batches as a trace of it would give."""

from collections.abc import Iterator
from enum import IntEnum

from nrtrace import _native
from nrtrace.bitstream.frame_headers import header_batches
from nrtrace.errors import DamageError, NrtraceError, counted
from nrtrace.pictures.batch import BATCH_CELLS, Batch, Layout, Tables
from nrtrace.pictures.codec import BlockCodec, HeaderCodec
from nrtrace.pictures.video import Packet, Run


class _Status(IntEnum):
    """As in `_native/syntax/parser.h`."""

    HUNGRY = 0
    BATCH = 1
    FINISHED = 2
    DAMAGED = 3
    UNSUPPORTED = 4
    OUT_OF_MEMORY = 5


class _Parsing:
    """A native parser at work on a run."""

    def __init__(self, parser: _native.Reader, run: Run, layout: Layout, salvage: bool) -> None:
        self.core = _native.core()
        self.parser = parser
        self.run = run
        self.layout = layout
        self.salvage = salvage
        self.first_fault = ""
        self.n_faults = 0

    def feed(self, packet: Packet | None) -> Iterator[Tables]:
        """The pictures that one more packet completes. None ends the input."""
        self._push(packet)
        while (status := self.core.nr_parser_run(self.parser.handle)) != _Status.HUNGRY:
            if status == _Status.OUT_OF_MEMORY:
                raise MemoryError
            if status in (_Status.DAMAGED, _Status.UNSUPPORTED):
                self._count_fault(status, packet)
                if self.salvage:
                    continue
                yield self._take()
                raise DamageError(f"{self.run.origin}: {self.first_fault}")
            yield self._take()
            if status == _Status.FINISHED:
                return

    def _push(self, packet: Packet | None) -> None:
        data = packet.data if packet else None
        packet = packet or Packet(b"")
        framing = (len(packet.data), packet.length_size, packet.offset)
        tag = (packet.number, packet.hidden, packet.skimmed)
        if not self.core.nr_parser_push(self.parser.handle, data, *framing, *tag):
            raise MemoryError

    def _count_fault(self, status: int, packet: Packet | None) -> None:
        message = self.core.nr_parser_message(self.parser.handle).decode()
        # In a stream that is damaged anyway, what looks like another coding tool is more of the same.
        if status == _Status.UNSUPPORTED and not self.n_faults and not self.run.log.damaged:
            raise NrtraceError(f"{self.run.origin}: {message} is not supported")
        self.first_fault = self.first_fault or message
        self.n_faults += 1
        if packet and packet.for_decoder is not None:
            self.run.log.damaged.add(packet.number)

    def _take(self) -> Tables:
        """The whole pictures so far. What the container says of their format outranks the bitstream."""
        tables = self.parser.take_tables(self.layout)
        sequences = tables["sequences"]
        if self.run.rate:
            sequences["rate_num"][:] = self.run.rate.numerator
            sequences["rate_den"][:] = self.run.rate.denominator
        if self.run.hdr_transfer:
            sequences["transfer"][:] = self.run.hdr_transfer
        return tables

    def notes(self) -> list[str]:
        notes: list[str] = self.core.nr_parser_notes(self.parser.handle).decode().splitlines()
        passed_over = self.core.nr_parser_passed_over(self.parser.handle)
        if passed_over and self.run.log.first_stamp is None:
            pictures = counted(passed_over, "picture")
            notes.append(f"passed over {pictures} whose references come before the stream starts")
        if self.n_faults:
            units = counted(self.n_faults, "damaged NAL unit")
            notes.append(f"salvaged the pictures that parse, around {units}; the first is {self.first_fault}")
        return notes


def _tables(run: Run, codec: BlockCodec, salvage: bool, chroma: bool, live: bool) -> Iterator[Tables]:
    try:
        core = _native.core()
    except NrtraceError as error:
        raise NrtraceError(f"{run.origin}: {error}") from None
    handle = core.nr_parser_new(codec.name.encode(), 1 if live else BATCH_CELLS, chroma)
    with _native.Reader(handle) as parser:
        parsing = _Parsing(parser, run, codec.layout, salvage)
        broken_off = None
        while True:
            try:
                packet = next(run.packets, None)
            except DamageError as error:  # the pictures that the parser still holds are whole
                broken_off = error
                packet = None
            yield from parsing.feed(packet)
            if packet is None:
                break
        run.add_notes(parsing.notes())
    if broken_off:
        raise broken_off


def parsed(run: Run, salvage: bool = False, chroma: bool = False, live: bool = False) -> Iterator[Batch]:
    """With `salvage`, a damaged picture is dropped and parsing goes on. `chroma` adds what only a trace wants.

    With `live`, each picture is a batch, so that none waits for the next.
    """
    codec = run.codec
    if isinstance(codec, HeaderCodec):
        return header_batches(run, codec, salvage, live)
    assert isinstance(codec, BlockCodec)
    return codec.assemble(_tables(run, codec, salvage, chroma, live), run.origin, True)
