"""The frame headers of each temporal unit of an AV1 stream."""

from collections.abc import Iterator

from nrtrace.codecs.av1.frame import Frame, FrameParser
from nrtrace.codecs.av1.obus import Obu, ObuType, obus_in
from nrtrace.codecs.av1.sequence import Sequence, read_sequence
from nrtrace.codecs.headers.bits import Bits
from nrtrace.codecs.headers.slots import EVERY_SLOT, Slots, in_mask
from nrtrace.pictures.headers import N_SLOTS, FrameHeader, MissingReference

_RECORD_MARKER = 0x80  # of an av1C record; an OBU cannot start so
_RECORD_FIELDS = 4  # bytes, before its OBUs


class Reader:
    def __init__(self) -> None:
        self._sequence: Sequence | None = None
        self._slots: Slots[Frame] = Slots()
        self._order_hints = [0] * N_SLOTS

    def configure(self, record: bytes) -> None:
        obus = record[_RECORD_FIELDS:] if record[0] & _RECORD_MARKER else record
        for obu in obus_in(obus):
            if obu.type == ObuType.SEQUENCE_HEADER:
                self._sequence = read_sequence(Bits(obu.payload))

    def read(self, packet: bytes) -> Iterator[FrameHeader]:
        """Of spatial layers, a player shows only the highest."""
        frames = self._frames(packet)
        highest = max((layer for layer, header in frames if header.is_shown), default=0)
        for layer, header in frames:
            yield header if layer == highest else header._replace(is_shown=False)

    def _frames(self, packet: bytes) -> list[tuple[int, FrameHeader]]:
        """Each with its spatial layer."""
        frames = []
        for obu in obus_in(packet):
            if obu.type == ObuType.SEQUENCE_HEADER:
                self._sequence = read_sequence(Bits(obu.payload))
            elif self._sequence and obu.has_layers and not obu.is_in(self._sequence.operating_point_idc):
                continue
            elif obu.type in (ObuType.FRAME, ObuType.FRAME_HEADER):
                frames.append((obu.spatial_id, self._read_frame(obu)))
            elif obu.type == ObuType.TILE_GROUP and frames:
                layer, header = frames[-1]
                frames[-1] = layer, header._replace(n_bytes=header.n_bytes + len(obu.payload))
        return frames

    def _read_frame(self, obu: Obu) -> FrameHeader:
        if self._sequence is None:
            raise MissingReference("no sequence header comes before it")
        bits = Bits(obu.payload)
        show_existing_frame = not self._sequence.reduced_still_picture_header and bits.flag()
        if show_existing_frame:
            frame = self._shown_again(bits.read(3), len(obu.payload))
        else:
            frame = FrameParser(bits, obu, self._sequence, self._slots, self._order_hints).parse()
        self._slots.refresh(frame.header.refreshes, frame)
        for slot in in_mask(frame.header.refreshes):
            self._order_hints[slot] = frame.order_hint
        return frame.header

    def _shown_again(self, slot: int, n_bytes: int) -> Frame:
        """A key frame starts the stream afresh only now that it is shown (7.21)."""
        kept = self._slots[slot]
        refreshes = EVERY_SLOT if kept.is_key else 0
        header = kept.header._replace(n_bytes=n_bytes, is_shown=True, repeats=slot, refreshes=refreshes)
        return kept._replace(header=header)
