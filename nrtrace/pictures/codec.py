"""The record that says all that is true of one codec alone. Every other stage is handed one, and never asks which."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from typing import TYPE_CHECKING, NamedTuple, Protocol

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.pictures.batch import Batch, Layout, Table, Tables
from nrtrace.pictures.grammar import Dialect
from nrtrace.pictures.headers import HeaderReader

if TYPE_CHECKING:
    import polars as pl

Measures = dict[str, Floats]  # by column, a value for each slice or picture; NaN stands for null
Links = list[dict[tuple[int, int], float]]  # per picture: area by class and by the reference's decode index


class Configuration(NamedTuple):
    """What a container's codec configuration holds."""

    parameter_sets: bytes  # each after its length of two bytes
    length_size: int  # the bytes of the length before each NAL unit in a packet


class Access(Enum):
    """What a picture means to one who would start reading there."""

    CLOSED = auto()  # a key frame: nothing after it refers to anything before it
    OPEN = auto()  # a key frame, but its leading pictures do
    LEADING = auto()
    INTRA = auto()  # any later picture may refer past it, though few do
    INSIDE_KEY_FRAME = auto()  # not the slice at its top
    NONE = auto()


@dataclass(frozen=True)
class Bitstream:
    """How its coded bytes are recognised and unpacked. The tests take the first two bytes of a NAL unit."""

    is_sequence_header: Callable[[bytes], bool]
    is_plausible_header: Callable[[bytes], bool]
    access_at: Callable[[bytes], Access | None]  # takes the first three bytes; None if the unit is no slice
    read_configuration: Callable[[bytes], Configuration]  # raises IndexError if the record is cut short
    waits_for_key_frame: bool  # its parser looks ahead for one, and keeps pictures that lack a reference


@dataclass(frozen=True)
class Traces:
    dialects: tuple[Dialect, ...]
    write: Callable[
        [Iterable[Batch], int], Iterator[str]
    ]  # takes a log level, and gives the document a little at a time
    has_log_levels: bool
    period_column: tuple[str, str]  # the table and the column from which it writes a picture's period


class Column(NamedTuple):
    name: str
    unit: str
    meaning: str
    is_whole: bool = False  # in slice and frame rows; pooling makes it real


class BatchFeatures(Protocol):
    def area(self) -> Floats:
        """The luma samples that each picture's blocks cover."""

    def slices(self) -> Measures: ...

    def frames(self) -> Measures: ...

    def uses(self, to_list: bool) -> dict[str, Floats]:
        """By kind of reference, the rows that `features.references.tally` makes. Some serve only to be listed."""


class RecentPictures(NamedTuple):
    """What is kept of the latest batches, with a value for each picture in decoding order."""

    pictures: Table
    position: Ints  # in display order
    area: Floats
    is_bipredicted: Mask
    rows: Measures
    uses: dict[str, Floats]


@dataclass(frozen=True)
class Features:
    sections: dict[str, list[Column]]  # the columns that are its own, under their headings in the manual
    slice_columns: list[Column]
    frame_columns: list[Column]
    thesis_columns: list[Column]  # the inputs of the HEVC thesis's models
    start_video: Callable[[], Callable[[Batch], BatchFeatures]]  # the result takes one video's batches in turn
    # The columns that need more than one batch: those of numbers, and those that list references.
    across_frames: Callable[[RecentPictures], tuple[Measures, dict[str, Links]]]
    settle: Callable[[Measures], Measures] = dict  # corrects their slice or frame rows


class SceneInputs(NamedTuple):
    """What describes a picture to `features.scenes`. The first of each is the QP."""

    of_intra: "dict[str, pl.Expr]"
    of_inter: "dict[str, pl.Expr]"
    anchor_names: tuple[str, ...]  # those of `of_inter` that also describe the more finely quantised pictures
    intra_share: "pl.Expr"  # per cent of the area
    carried: "dict[str, pl.Expr]"  # what it inherits along its references


class Family(NamedTuple):
    """A form of the bundled default model, and the columns without which it cannot be used."""

    name: str
    needs: tuple[str, ...] = ()


@dataclass(frozen=True)
class ModelInputs:
    scenes: Callable[[], SceneInputs]
    families: tuple[Family, ...] = ()  # the best first
    why_no_family: Callable[[set[str]], str] = lambda _: "no model suits it"  # takes the columns that have values
    # For frame-ann: columns of per cent, without their `_pct`. If these do not hold the inter classes, the
    # `references` column gives those.
    area_shares: tuple[str, ...] = ()
    intra_shares: tuple[str, ...] = ()  # those that its intra network takes


class Mode(IntEnum):
    INTRA = 0
    INTER = 1
    SKIP = 2  # or direct


class Vector(NamedTuple):
    list: int
    x: int  # in quarter pixels
    y: int
    ref_poc: int  # may be MISSING


class Box(NamedTuple):
    """An area of a picture that is predicted as one, in luma samples."""

    x: int
    y: int
    width: int
    height: int
    mode: Mode
    qp: int  # may be MISSING
    vectors: list[Vector]


@dataclass(frozen=True)
class Blocks:
    boxes: Callable[[Batch, int], Iterator[Box]]  # of one picture of a batch
    qp_side: int  # in luma samples, of the smallest area that has a QP of its own
    mode_columns: dict[Mode, tuple[str, ...]]  # whose sum is a mode's share of the area; a mode left out has the rest


@dataclass(frozen=True)
class Codec:
    name: str  # in the `codec` column
    label: str  # for people
    ffmpeg_name: str
    spellings: str  # a pattern that finds it in what people write, in lower case
    features: Features
    model_inputs: ModelInputs


@dataclass(frozen=True)
class BlockCodec(Codec):
    """One that is parsed down to its blocks, by the native core or from a trace."""

    layout: Layout
    # Takes a reader's tables, the video's origin, and whether those tables hold whole pictures only.
    assemble: Callable[[Iterator[Tables], str, bool], Iterator[Batch]]
    bitstream: Bitstream
    traces: Traces
    blocks: Blocks


@dataclass(frozen=True)
class HeaderCodec(Codec):
    """One of which only the frame headers are read. Its pictures are always decoded, to make up for that."""

    start_reading: Callable[[], HeaderReader]
    shows_last_of_packet: bool = False  # the frames before are spatial layers, though they say that they are shown
