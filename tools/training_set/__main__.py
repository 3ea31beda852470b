"""Builds the training and test sets. Run from the repository's root, as `python -m tools.training_set`.

    split                                   fill in the split column of the list of sources
    derive FOLDER --origins O --corpus C    cut the clips
    encode FOLDER --codec avc --rounds 2    encode and label them
    gather FOLDER                           write encodes.parquet and frame_labels.parquet

`derive` and `encode` pass over what is done, so either can be stopped and run again.
"""

import argparse
import shutil
import sys
from collections import Counter
from functools import partial
from pathlib import Path

from .derive import clip_path, derive, missing_clips
from .encoders.table import ENCODERS, PROGRAMS, SUFFIXES
from .encodes import Encode, make, planned
from .gather import gather
from .plan import clips_of
from .sources import SOURCE_LIST, read_sources, write_split
from .workers import run_all


def _split(options: argparse.Namespace) -> int:
    write_split(options.sources)
    return 0


def _derive(options: argparse.Namespace) -> int:
    works = {
        source.name: partial(derive, source, options.folder, options.origins, options.corpus)
        for source in read_sources(options.sources)
        if missing_clips(source, options.folder)
    }
    return run_all(works, options.workers)


def _obstacle(encode: Encode, folder: Path, programs: dict[str, str]) -> str | None:
    program = ENCODERS[encode.encoder].program
    if program and program not in programs:
        return f"--{program} is not given"
    if not clip_path(folder, encode.clip).exists():
        return "their clips are not derived"
    return None


def _encode(options: argparse.Namespace) -> int:
    programs = {name: path for name in PROGRAMS if (path := getattr(options, name))}
    clips = [clip for source in read_sources(options.sources) for clip in clips_of(source)]
    works = {}
    passed_over: Counter[str] = Counter()
    for encode in planned(clips, options.codec or ["avc", "hevc"], options.rounds):
        if (options.folder / encode.labels).exists():
            continue
        if obstacle := _obstacle(encode, options.folder, programs):
            passed_over[obstacle] += 1
        else:
            works[encode.name] = partial(make, encode, options.folder, programs)
    for obstacle, count in passed_over.items():
        print(f"passing over {count} encodes: {obstacle}", flush=True)
    return run_all(works, options.workers)


def _gather(options: argparse.Namespace) -> int:
    counts = gather(options.folder).group_by("codec", "encoder", "split").len()
    for row in sorted(counts.rows()):
        print(*row)
    return 0


def _absolute(text: str) -> Path:
    return Path(text).absolute()


def _executable(text: str) -> str:
    found = shutil.which(text)
    if not found:
        raise argparse.ArgumentTypeError(f"{text} is not a program")
    return str(_absolute(found))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(required=True)
    splitting, deriving, encoding, gathering = map(commands.add_parser, ["split", "derive", "encode", "gather"])
    splitting.set_defaults(run=_split)
    deriving.set_defaults(run=_derive)
    encoding.set_defaults(run=_encode)
    gathering.set_defaults(run=_gather)
    for command in (splitting, deriving, encoding):
        command.add_argument("--sources", type=Path, default=SOURCE_LIST, help="another list of sources")
    for command in (deriving, encoding, gathering):
        command.add_argument("folder", type=_absolute, help="holds clips/, streams/ and labels/")
    for command in (deriving, encoding):
        command.add_argument("--workers", type=int, default=1)
    deriving.add_argument("--origins", type=Path, required=True, help="holds each origin's files, in OWNER/NAME/")
    deriving.add_argument("--corpus", type=Path, required=True, help="the corpus's sources/ folder")
    encoding.add_argument("--codec", action="append", choices=SUFFIXES, help="repeatable; default: avc and hevc")
    encoding.add_argument("--rounds", type=int, default=2, help="encodes of each clip in each codec")
    for program in PROGRAMS:
        encoding.add_argument(f"--{program}", type=_executable, metavar="PROGRAM")
    return parser


def main() -> int:
    options = _parser().parse_args()
    failures = options.run(options)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
