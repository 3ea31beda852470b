"""Feeds a stream to its native parser, and yields the same batches as a trace of it would give."""

from collections.abc import Iterator
from enum import IntEnum

from nrtrace import _native
from nrtrace.bitstream.demux import Piece, Stream
from nrtrace.bitstream.frame_headers import header_batches
from nrtrace.errors import DamageError, NrtraceError, counted
from nrtrace.pictures.batch import BATCH_CELLS, Layout, Tables
from nrtrace.pictures.codec import BlockCodec, HeaderCodec
from nrtrace.pictures.video import Run, Video


class _Status(IntEnum):
    """As in `_native/syntax/parser.h`."""

    HUNGRY = 0
    BATCH = 1
    FINISHED = 2
    DAMAGED = 3
    UNSUPPORTED = 4
    OUT_OF_MEMORY = 5


class _Parsing:
    """A native parser at work on a stream."""

    def __init__(self, parser: _native.Reader, stream: Stream, layout: Layout, origin: str, salvage: bool) -> None:
        self.core = _native.core()
        self.parser = parser
        self.stream = stream
        self.layout = layout
        self.origin = origin
        self.salvage = salvage
        self.first_fault = ""
        self.n_faults = 0

    def feed(self, piece: Piece | None) -> Iterator[Tables]:
        """The pictures that one more piece completes. None ends the input."""
        self._push(piece)
        while (status := self.core.nr_parser_run(self.parser.handle)) != _Status.HUNGRY:
            if status == _Status.OUT_OF_MEMORY:
                raise MemoryError
            if status in (_Status.DAMAGED, _Status.UNSUPPORTED):
                self._count_fault(status, piece)
                if self.salvage:
                    continue
                yield self._take()
                raise DamageError(f"{self.origin}: {self.first_fault}")
            yield self._take()
            if status == _Status.FINISHED:
                return

    def _push(self, piece: Piece | None) -> None:
        data = piece.data if piece else None
        piece = piece or Piece(b"")
        framing = (len(piece.data), piece.length_size, piece.offset)
        tag = (piece.number, piece.hidden, piece.skimmed)
        if not self.core.nr_parser_push(self.parser.handle, data, *framing, *tag):
            raise MemoryError

    def _count_fault(self, status: int, piece: Piece | None) -> None:
        message = self.core.nr_parser_message(self.parser.handle).decode()
        # In a stream that is damaged anyway, what looks like another coding tool is more of the same.
        if status == _Status.UNSUPPORTED and not self.n_faults and not self.stream.log.damaged:
            raise NrtraceError(f"{self.origin}: {message} is not supported")
        self.first_fault = self.first_fault or message
        self.n_faults += 1
        if piece and piece.packet is not None:
            self.stream.log.damaged.add(piece.number)

    def _take(self) -> Tables:
        """The whole pictures so far. What the container says of their format outranks the bitstream."""
        tables = self.parser.take_tables(self.layout)
        sequences = tables["sequences"]
        if self.stream.rate:
            sequences["rate_num"][:] = self.stream.rate.numerator
            sequences["rate_den"][:] = self.stream.rate.denominator
        if self.stream.hdr_transfer:
            sequences["transfer"][:] = self.stream.hdr_transfer
        return tables

    def notes(self) -> list[str]:
        notes: list[str] = self.core.nr_parser_notes(self.parser.handle).decode().splitlines()
        passed_over = self.core.nr_parser_passed_over(self.parser.handle)
        if passed_over and not self.stream.log.landing:
            pictures = counted(passed_over, "picture")
            notes.append(f"passed over {pictures} whose references come before the stream starts")
        if self.n_faults:
            units = counted(self.n_faults, "damaged NAL unit")
            notes.append(f"salvaged the pictures that parse, around {units}; the first is {self.first_fault}")
        return notes


def _chunks(stream: Stream, codec: BlockCodec, run: Run, salvage: bool, chroma: bool, live: bool) -> Iterator[Tables]:
    try:
        core = _native.core()
    except NrtraceError as error:
        raise NrtraceError(f"{run.origin}: {error}") from None
    handle = core.nr_parser_new(codec.name.encode(), 1 if live else BATCH_CELLS, chroma)
    with _native.Reader(handle) as parser:
        parsing = _Parsing(parser, stream, codec.layout, run.origin, salvage)
        broken_off = None
        while True:
            try:
                piece = next(stream.pieces, None)
            except DamageError as error:  # the pictures that the parser still holds are whole
                broken_off = error
                piece = None
            yield from parsing.feed(piece)
            if piece is None:
                break
        run.add_notes(parsing.notes())
    if broken_off:
        raise broken_off


def describe_run(stream: Stream, video: Video) -> Run:
    """All but its batches."""
    origin = f"{video.origin}: {stream.label}" if stream.label else video.origin
    run = Run(origin, video.notes, packets=stream.log, label=stream.label, size=stream.size, crop=stream.crop)
    run.may_be_empty = stream.may_be_empty or video.sample is not None
    run.codec = stream.codec
    run.add_notes(stream.notes)
    return run


def parse_run(stream: Stream, video: Video, salvage: bool = False, chroma: bool = False, live: bool = False) -> Run:
    """With `salvage`, a damaged picture is dropped and parsing goes on. `chroma` adds what only a trace wants.

    With `live`, each picture is a batch, so that none waits for the next.
    """
    run = describe_run(stream, video)
    codec = stream.codec
    if isinstance(codec, HeaderCodec):
        run.batches = header_batches(stream, codec, run, salvage, live)
    elif isinstance(codec, BlockCodec):
        run.batches = codec.assemble(_chunks(stream, codec, run, salvage, chroma, live), run.origin, True)
    return run
