"""The pictures of a source: read, moved over or drawn, and then finished."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from nrtrace.sizes import Size

from .drawn.scenes import SCENES
from .finishes import FINISHES
from .moves import move_over
from .pictures import Picture, decoded, from_bgr, from_frame, read_bgr
from .seeds import seeded
from .sources import Source

NUMBERED = re.compile(r"(?P<before>.*)\{(?P<first>\d+)\.\.(?P<last>\d+)\}(?P<after>.*)")


def _checkout(source: Source, origins: Path) -> Path:
    """github:OWNER/NAME@COMMIT is in ORIGINS/OWNER/NAME, and debian:PACKAGE@VERSION in ORIGINS/debian/PACKAGE."""
    name, _, _ = source.origin.removeprefix("github:").partition("@")
    return origins / name.replace(":", "/")


def _footage(folder: Path, path: str) -> Iterator[Picture]:
    """A video file, or numbered pictures such as frame_{001..050}.png."""
    numbered = NUMBERED.fullmatch(path)
    if not numbered:
        yield from map(from_frame, decoded(folder / path))
        return
    digits = len(numbered["first"])
    for number in range(int(numbered["first"]), int(numbered["last"]) + 1):
        name = f"{numbered['before']}{number:0{digits}}{numbered['after']}"
        yield from_bgr(read_bgr(folder / name))


def _unfinished(source: Source, origins: Path, corpus: Path) -> Iterator[Picture]:
    size = Size(source.width, source.height)
    rng = seeded(source.name, "pictures")
    if source.form == "drawn":
        return map(from_bgr, SCENES[source.path](size, rng))
    if source.form == "corpus":
        return _footage(corpus, source.path)
    folder = _checkout(source, origins)
    if source.form == "photograph":
        photographs = [read_bgr(folder / path) for path in source.path.split()]
        return move_over(photographs, size, source.frames, rng)
    return _footage(folder, source.path)


def load(source: Source, origins: Path, corpus: Path) -> list[Picture]:
    wanted = islice(_unfinished(source, origins, corpus), source.frames)
    evened = (picture[: source.height, : source.width] for picture in wanted)
    pictures = list(FINISHES[source.finish](evened, seeded(source.name, "finish")))
    if len(pictures) != source.frames or pictures[0].shape[:2] != (source.height, source.width):
        raise ValueError(f"{source.name} does not have the size or the length that the list gives")
    return pictures
