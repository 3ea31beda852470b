"""Feeds a run to its codec's header reader, and yields batches of the frames that are shown.

Such a batch also has the table `headers`: every frame that is decoded, shown or not.
"""

from collections.abc import Iterator

import numpy as np

from nrtrace.errors import DamageError, counted
from nrtrace.pictures.batch import I_SLICE, MISSING, P_SLICE, Batch, to_columns
from nrtrace.pictures.codec import HeaderCodec
from nrtrace.pictures.headers import BadHeader, FrameHeader, MissingReference
from nrtrace.pictures.video import Packet, Run

_FRAMES_PER_BATCH = 32
_GRAIN_NOTE = "the decoder adds film grain; estimates are of the picture with it, which every metric counts as an error"


class _Reading:
    """A header reader at work on a run."""

    def __init__(self, run: Run, codec: HeaderCodec, salvage: bool) -> None:
        self.run = run
        self.reader = codec.start_reading()
        self.shows_last_of_packet = codec.shows_last_of_packet
        self.salvage = salvage
        self.n_shown = 0
        self.n_passed_over = 0
        self.n_faults = 0
        self.first_fault = ""
        self.has_grain = False
        self._headers: list[FrameHeader] = []  # not yet in a batch
        self._carriers: list[tuple[int, int, int]] = []  # of those that are shown: packet, hidden, bytes
        self._unclaimed_bytes = 0

    @property
    def n_waiting(self) -> int:
        return len(self._carriers)

    def feed(self, packet: Packet) -> None:
        if packet.skimmed:  # a key frame follows, which needs nothing of it
            return
        headers: list[FrameHeader] = []
        fault = packet.fault
        try:
            if packet.for_decoder is None:
                self.reader.configure(packet.data)
                return
            headers.extend(self.reader.read(packet.data))  # keeps those before a bad one
        except BadHeader as error:
            if isinstance(error, MissingReference) and not self.n_shown:
                self.n_passed_over += 1
                self._headers += headers
                return
            fault = str(error)
        if fault:
            self._count_fault(packet, fault)
            headers = [header._replace(is_shown=False) for header in headers]  # later frames may refer to them
        if self.shows_last_of_packet:
            for layer in [index for index, header in enumerate(headers) if header.is_shown][:-1]:
                headers[layer] = headers[layer]._replace(is_shown=False)
        self._keep(headers, packet)

    def _count_fault(self, packet: Packet, cause: str) -> None:
        place = (
            f"frame {self.n_shown} at byte {packet.offset}"
            if packet.for_decoder is not None
            else "the codec configuration"
        )
        self.first_fault = self.first_fault or f"{place}: {cause}"
        self.n_faults += 1
        self.run.log.damaged.add(packet.number)
        if not self.salvage:
            raise DamageError(f"{self.run.origin}: {self.first_fault}")

    def _keep(self, headers: list[FrameHeader], packet: Packet) -> None:
        self._headers += headers
        self._unclaimed_bytes += len(packet.data)
        for header in headers:
            if header.is_shown:
                self._carriers.append((packet.number, 1 if packet.hidden else MISSING, self._unclaimed_bytes))
                self._unclaimed_bytes = 0
                self.n_shown += 1
                self.has_grain |= header.film_grain > 0

    def take(self) -> Iterator[Batch]:
        """A batch, if there are frames to show. Hidden frames after the last of them wait for the next."""
        if not self._carriers:
            return
        end = 1 + max(index for index, header in enumerate(self._headers) if header.is_shown)
        headers = to_columns(np.array(self._headers[:end], np.int32), FrameHeader._fields)
        packet, hidden, n_bytes = np.array(self._carriers, np.int32).T
        del self._headers[:end]
        self._carriers.clear()

        shown = {name: values[headers["is_shown"] == 1] for name, values in headers.items()}
        pictures = {name: shown[name] for name in ("width", "height", "bit_depth", "transfer")}
        pictures |= {"shown_width": shown["width"], "shown_height": shown["height"]}
        pictures |= {name: np.full(len(packet), value, np.int32) for name, value in self._constants().items()}
        slices = {"picture": np.arange(len(packet)), "type": np.where(shown["is_intra"], I_SLICE, P_SLICE)}
        yield {
            "headers": headers,
            "pictures": pictures | {"packet": packet, "hidden": hidden},
            "slices": slices | {"bytes": n_bytes},
        }

    def _constants(self) -> dict[str, int]:
        """What is the same for every picture. Frames are shown in the order in which they come."""
        rate = self.run.rate
        constants = {"idr_period": 0, "lacks_idr": 0, "poc": MISSING, "size_is_stated": 1}
        constants["rate_num"] = rate.numerator if rate else MISSING
        constants["rate_den"] = rate.denominator if rate else MISSING
        if self.run.hdr_transfer:
            constants["transfer"] = self.run.hdr_transfer
        return constants

    def notes(self) -> Iterator[str]:
        if self.n_passed_over:
            yield f"passed over {counted(self.n_passed_over, 'picture')} whose references come before the stream starts"
        if self.n_faults:
            packets = counted(self.n_faults, "damaged packet")
            yield f"salvaged the pictures that decode, around {packets}; the first is {self.first_fault}"
        if self.has_grain:
            yield _GRAIN_NOTE


def header_batches(run: Run, codec: HeaderCodec, salvage: bool, live: bool) -> Iterator[Batch]:
    """With `salvage`, a damaged frame is dropped and reading goes on."""
    reading = _Reading(run, codec, salvage)
    try:
        for packet in run.packets:
            reading.feed(packet)
            if reading.n_waiting >= (1 if live else _FRAMES_PER_BATCH):
                yield from reading.take()
    except DamageError:
        yield from reading.take()
        raise
    finally:
        run.add_notes(reading.notes())
    yield from reading.take()
