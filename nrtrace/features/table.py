"""A table of features, which knows what its rows stand for, and the ways to find one's way among frame rows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, groupby
from operator import itemgetter

from nrtrace.features.columns import KEY_NAMES
from nrtrace.lazy import pl

# The columns that were joined from a table of video rows, with how that was pooled. None for what is taken as it is.
Joined = Mapping[str, str | None]


def level_of(rows: pl.DataFrame) -> str:
    """For a table of features or labels as it comes in. Its columns are all that every form of file keeps."""
    return "frame" if "frame" in rows.columns else "video"


def keys_at(level: str) -> list[str]:
    """The columns that tell rows apart."""
    return ["video", "frame"] if level == "frame" else ["video"]


@dataclass(frozen=True)
class FeatureTable:
    rows: pl.DataFrame  # each video's together, and frames in display order
    level: str = "frame"  # or "video"
    pooling: str | None = None  # of video rows, if it is known
    origin: str = ""  # how messages refer to it
    joined: Joined = field(default_factory=dict)

    @property
    def has_frames(self) -> bool:
        return self.level == "frame"

    @property
    def keys(self) -> list[str]:
        return keys_at(self.level)

    @property
    def columns(self) -> list[str]:
        return self.rows.columns

    @property
    def codec_name(self) -> str | None:
        return self.rows["codec"][0] if "codec" in self.columns else None

    def has(self, name: str) -> bool:
        """Whether any row has a value in that column."""
        return name in self.columns and not self.rows[name].is_null().all()

    def with_rows(self, rows: pl.DataFrame) -> FeatureTable:
        return replace(self, rows=rows)

    def shown(self) -> FeatureTable:
        return self.with_rows(shown(self.rows)) if self.has_frames else self


def measured_columns(table: pl.DataFrame) -> list[str]:
    """The columns that hold numbers, other than the keys."""
    return [name for name, kind in table.schema.items() if kind.is_numeric() and name not in KEY_NAMES]


def mean_qp(features: pl.DataFrame, level: str) -> pl.DataFrame:
    """The keys of that level, and `qp`. It is null if the features have none."""
    qp_columns = [name for name in ("qp_mean", "base_qp") if name in features.columns]
    qp = pl.coalesce(*qp_columns, pl.lit(None)).cast(pl.Float64)
    return features.with_columns(qp=qp).group_by(keys_at(level)).agg(pl.mean("qp"))


def video_lengths(features: pl.DataFrame) -> pl.DataFrame:
    """`video`, and `n_frames` up to its last one. That is null if the rows do not tell."""
    if "frame" in features.columns:
        length = pl.max("frame") + 1
    else:
        length = pl.first("n_frames") if "n_frames" in features.columns else pl.lit(None)
    return features.group_by("video").agg(n_frames=length.cast(pl.Int64))


def _slices_alike(values: pl.Series) -> Iterator[slice]:
    start = 0
    for length in values.rle().struct.field("len"):
        yield slice(start, start + length)
        start += length


def video_slices(frames: pl.DataFrame) -> Iterator[slice]:
    """The rows of each video, in a table that keeps each video's rows together."""
    return _slices_alike(frames["video"])


def run_keys(frames: pl.DataFrame) -> list[str]:
    """The columns that tell the runs of videos apart. In an older table, each video is one run."""
    return [name for name in ("video", "run_index") if name in frames.columns]


def run_slices(frames: pl.DataFrame) -> Iterator[slice]:
    return _slices_alike(frames.select(run_keys(frames)).to_struct())


def parted(tables: Iterable[pl.DataFrame], *kinds: pl.Expr) -> Iterator[Iterator[pl.DataFrame]]:
    """One video's frame rows, parted wherever a splice changes its codec, or one of the further `kinds` changes."""

    def parts_of(rows: pl.DataFrame) -> Iterator[tuple[object, pl.DataFrame]]:
        values = rows.with_columns(kind=pl.struct(pl.col("video", "^codec$"), *kinds))["kind"]
        return ((values[alike.start], rows[alike]) for alike in _slices_alike(values))

    parts = chain.from_iterable(map(parts_of, tables))
    return ((rows for _, rows in alike) for _, alike in groupby(parts, itemgetter(0)))


def shown(frames: pl.DataFrame) -> pl.DataFrame:
    """Without the pictures that are decoded only for others to refer to. Those have no frame number."""
    return frames.drop_nulls("frame") if frames["frame"].has_nulls() else frames


def in_display_order(frames: pl.DataFrame) -> pl.DataFrame:
    """Each video's rows together and sorted by frame; the videos keep their order."""
    first_row = pl.col("row").min().over("video")
    return frames.with_row_index("row").sort(first_row, "frame", maintain_order=True).drop("row")
