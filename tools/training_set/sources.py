"""The list of sources."""

from dataclasses import dataclass
from pathlib import Path

import polars as pl

SOURCE_LIST = Path(__file__).with_name("sources.csv")
# The least number of pixels in each class of size. The bounds are loose, for the sake of unusual shapes.
SIZE_CLASSES = {"2160p": 6_000_000, "1080p": 1_600_000, "720p": 800_000, "sd": 240_000, "small": 0}


@dataclass(frozen=True)
class Source:
    name: str
    kind: str
    group: str  # sources that share content, or a drawing function; never parted by a split or a fold
    split: str  # train, test, or example for what the manual's clips show
    first_round: int  # 2 for a training source that gives varied clips only, which are the cheap ones
    form: str  # footage, corpus, photograph or drawn
    origin: str
    path: str  # inside the origin; for a drawn source, the name of its scene
    width: int
    height: int
    frames: int
    finish: str  # what is done to the pictures before any clip is cut
    licence: str


def size_class(width: int, height: int) -> str:
    return next(name for name, least in SIZE_CLASSES.items() if width * height >= least)


def read_sources(path: Path) -> list[Source]:
    return [Source(**row) for row in pl.read_csv(path).iter_rows(named=True)]
