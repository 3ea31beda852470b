"""Cuts frames from the start of each corpus encode or its source, and counts how often `compare` names the offset.

python tools/count_offsets.py CORPUS

It writes the table of docs/pixels.md.
"""

import logging
import re
import sys
import tempfile
from collections import Counter
from logging.handlers import BufferingHandler
from pathlib import Path

import av
from manual import table_row, write_table
from training_set.pictures import raw_samples, write_y4m

import nrtrace
from nrtrace.sizes import Size

OFFSETS = (-5, -1, 0, 1, 3)
VERDICTS = ("named rightly", "named wrongly", "not named")
RATE = 25
MOST_NOTES = 1000


def write_from(video: Path, first: int, path: Path) -> Path:
    """Its frames from that one on, as Y4M."""
    with av.open(video) as container:
        frames = list(container.decode(video=0))[first:]
    write_y4m(path, map(raw_samples, frames), Size(frames[0].width, frames[0].height), RATE)
    return path


def offset_named(reference: Path, distorted: Path) -> int | None:
    notes = BufferingHandler(MOST_NOTES)
    logging.getLogger("nrtrace").handlers = [notes]
    nrtrace.compare(reference, distorted, metric="psnr", shortest=True)
    named = re.search(r"give --offset (-?\d+)", " ".join(record.getMessage() for record in notes.buffer))
    return int(named[1]) if named else None


def verdict(source: Path, encode: Path, offset: int, work: Path) -> str:
    reference = write_from(source, max(-offset, 0), work / "reference.y4m")
    distorted = write_from(encode, max(offset, 0), work / "distorted.y4m")
    named = offset_named(reference, distorted)
    rightly, wrongly, not_named = VERDICTS
    if named is None:
        return not_named
    return rightly if named == offset else wrongly


def main(corpus: Path) -> None:
    encodes = sorted(corpus.glob("*/streams/*"))
    sources = [corpus / "sources" / f"{encode.name.partition('__')[0]}.mkv" for encode in encodes]
    lines = [table_row(["true offset", *VERDICTS]), "|--:|--:|--:|--:|"]
    with tempfile.TemporaryDirectory() as work:
        for offset in OFFSETS:
            pairs = zip(sources, encodes, strict=True)
            counts = Counter(verdict(source, encode, offset, Path(work)) for source, encode in pairs)
            lines.append(table_row([str(offset), *(str(counts[each]) for each in VERDICTS)]))
    write_table("pixels.md", "offsets", lines)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
