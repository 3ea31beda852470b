"""What a frame header tells, in the codecs of which no more is read."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

from nrtrace.pictures.batch import MISSING

N_SLOTS = 8  # in which frames are kept for reference


class FrameHeader(NamedTuple):
    """A coded frame, or an order to show one again. What a codec does not have is MISSING."""

    n_bytes: int
    is_shown: bool
    is_intra: bool
    width: int
    height: int
    bit_depth: int
    base_q_idx: int
    segmentation: bool
    lowest_q_idx: int  # of its segments
    highest_q_idx: int
    loop_filter_level: int
    references: int  # a bit for each slot that it may be predicted from
    last_reference: int  # the slot of the first of those
    refreshes: int  # a bit for each slot that it is then kept in
    is_scaled: bool  # it is decoded smaller than it is to be shown
    repeats: int = MISSING  # the slot that is shown again; the other values are then that frame's
    transfer: int = MISSING
    delta_q: int = MISSING
    q_matrix: int = MISSING
    screen_content: int = MISSING
    cdef_strength: int = MISSING
    film_grain: int = MISSING  # the mean luma scaling, in 2048ths
    superres_pct: int = MISSING  # how much narrower it is coded


class BadHeader(Exception):
    """The message is the cause."""


class MissingReference(BadHeader):
    """Nothing is wrong with the frame itself if the stream was joined late."""


class HeaderReader(Protocol):
    """Reads one stream. It keeps what later headers refer to."""

    def configure(self, record: bytes) -> None:
        """Take the container's codec configuration."""

    def read(self, packet: bytes) -> Iterator[FrameHeader]:
        """In decoding order."""
