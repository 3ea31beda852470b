"""The list of sources, and the rule that sets the test set aside."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from .seeds import digest

SOURCE_LIST = Path(__file__).with_name("sources.csv")
SPLIT_SEED = "split-1"
TEST_SHARE = 0.2
# The least number of pixels in each class of size. The bounds are loose, for the sake of unusual shapes.
SIZE_CLASSES = {"2160p": 6_000_000, "1080p": 1_600_000, "720p": 800_000, "sd": 240_000, "small": 0}


@dataclass(frozen=True)
class Source:
    name: str
    kind: str
    group: str  # sources that share content, or a drawing function; never parted by a split or a fold
    split: str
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


def _largest_class(group: list[Source]) -> str:
    largest = max(group, key=lambda source: source.width * source.height)
    return size_class(largest.width, largest.height)


def _test_groups(stratum: list[Source]) -> set[str]:
    """Whole groups, in the order of their digests, as long as they fit into a fifth of the stratum."""
    groups = defaultdict(list)
    for source in stratum:
        groups[source.group].append(source)
    # Earlier models were designed on the corpus, so it can test nothing.
    free = [name for name, group in groups.items() if all(source.form != "corpus" for source in group)]
    free.sort(key=lambda name: digest(SPLIT_SEED, name))

    # Large sizes are rare. Where there are two groups of one, the first goes ahead, so that both splits have it.
    for size in ("1080p", "2160p"):
        large = [name for name in free if _largest_class(groups[name]) == size]
        if len(large) > 1:
            free.remove(large[0])
            free.insert(0, large[0])

    room = round(TEST_SHARE * len(stratum))
    chosen = set()
    for name in free:
        if len(groups[name]) <= room:
            chosen.add(name)
            room -= len(groups[name])
    return chosen


def write_split(path: Path) -> None:
    """Fills in the split column. Within a kind, drawn sources are split apart from the others."""
    strata = defaultdict(list)
    for source in read_sources(path):
        strata[source.kind, source.form == "drawn"].append(source)
    test = [name for stratum in strata.values() for name in _test_groups(stratum)]
    split = pl.when(pl.col("group").is_in(test)).then(pl.lit("test")).otherwise(pl.lit("train"))
    pl.read_csv(path).with_columns(split=split).write_csv(path)
