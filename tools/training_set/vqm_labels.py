"""VQM for some of the training encodes. It is slow, and per video, so the other labels do not wait for it."""

from pathlib import Path

import polars as pl

import nrtrace

from .pictures import written_whole
from .seeds import digest

ROUND = 2  # whose clips are small
LARGE_CLIPS = 6  # one in so many whole frames of round 1 is taken too, so that the models have seen every size
SMALLEST_LARGE = 1280 * 720
LARGEST = 3840 * 2160


def _path(folder: Path, video: str) -> Path:
    return folder / "vqm" / f"{video}.parquet"


def unlabelled(folder: Path) -> list[dict[str, str]]:
    """The rows of encodes.parquet that are to get a label, and have none yet."""
    chosen = []
    for encode in pl.read_parquet(folder / "encodes.parquet").filter(split="train").rows(named=True):
        area = encode["width"] * encode["height"]
        is_drawn = area >= SMALLEST_LARGE and digest(encode["clip"], "vqm") % LARGE_CLIPS == 0
        is_chosen = encode["round"] == ROUND or is_drawn or area >= LARGEST
        if is_chosen and not _path(folder, encode["video"]).exists():
            chosen.append(encode)
    return chosen


def label(folder: Path, encode: dict[str, str]) -> None:
    clip = folder / "clips" / f"{encode['clip']}.y4m"
    scores = nrtrace.compare(clip, folder / encode["stream"], metric="vqm", convert_depth=True)
    with written_whole(_path(folder, encode["video"])) as path:
        scores.select("video", "vqm").write_parquet(path)


def read(folder: Path, corpus: Path) -> pl.DataFrame:
    """`video` and `vqm`, with the corpus's."""
    own = pl.read_parquet(sorted(folder.glob("vqm/[!.]*.parquet")), glob=False)
    return pl.concat([own, pl.read_csv(corpus / "vqm.csv", columns=["video", "vqm"])])
