"""Builds the training set and the models. Run from the repository's root, as `python -m tools.training_set`.

    derive FOLDER --origins O --corpus C    cut the clips
    encode FOLDER                           encode and label them
    gather FOLDER                           write encodes.parquet and frame_labels.parquet
    vqm FOLDER                              label some of the training encodes with VQM too
    extract FOLDER --corpus C               write the feature tables
    train FOLDER --corpus C                 write the bundled default and hybrid models
    test FOLDER --corpus C                  print their accuracy on the test split
    transfer FOLDER --corpus C              print what it costs to leave a kind of video out of the training

`derive`, `encode`, `vqm` and `extract` pass over what is done, so each can be stopped and run again.
"""

import argparse
import shutil
import sys
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path

from nrtrace.codecs import BLOCK_CODECS

from . import vqm_labels
from .accuracy import print_accuracy
from .derive import clip_path, derive, missing_clips
from .encoders.table import ENCODERS, PROGRAMS, SUFFIXES
from .encodes import Encode, make, planned
from .families import FAMILIES
from .gather import gather
from .models import LEVELS, train_family
from .sources import SOURCE_LIST, Source, read_sources
from .tables import extract
from .transfer import print_transfer
from .workers import run_all

SPLITS = ["train", "test"]


def _chosen_sources(options: argparse.Namespace) -> list[Source]:
    return [source for source in read_sources(options.sources) if options.split in (None, source.split)]


def _derive(options: argparse.Namespace) -> int:
    works = {
        source.name: partial(
            derive, source, options.folder, options.origins, options.corpus / "sources", options.rounds
        )
        for source in _chosen_sources(options)
        if missing_clips(source, options.folder, options.rounds)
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
    works = {}
    passed_over: Counter[str] = Counter()
    for encode in planned(_chosen_sources(options), options.codec or list(SUFFIXES), options.rounds):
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


def _vqm(options: argparse.Namespace) -> int:
    encodes = vqm_labels.unlabelled(options.folder)
    works = {encode["video"]: partial(vqm_labels.label, options.folder, encode) for encode in encodes}
    return run_all(works, options.workers)


def _extract(options: argparse.Namespace) -> int:
    works = {
        f"{codec} {split}": partial(extract, options.folder, codec, split, options.corpus)
        for split in ([options.split] if options.split else SPLITS)
        for codec in options.codec or list(SUFFIXES)
    }
    return run_all(works, options.workers)


def _train(options: argparse.Namespace) -> int:
    works = {
        f"{name} per {level}": partial(train_family, name, level, options.folder, options.corpus, options.metric)
        for name in options.family or FAMILIES
        for level in LEVELS
    }
    return run_all(works, options.workers)


def _test(options: argparse.Namespace) -> int:
    for codec in options.codec or list(SUFFIXES):
        print_accuracy(options.folder, codec, options.corpus)
    return 0


def _transfer(options: argparse.Namespace) -> int:
    for codec in options.codec or [codec.name for codec in BLOCK_CODECS]:
        print_transfer(options.folder, codec, options.corpus)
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
    subparsers = parser.add_subparsers(required=True)

    def command(name: str, run: Callable[[argparse.Namespace], int]) -> argparse.ArgumentParser:
        added = subparsers.add_parser(name)
        added.set_defaults(run=run)
        return added

    deriving = command("derive", _derive)
    encoding = command("encode", _encode)
    gathering = command("gather", _gather)
    labelling = command("vqm", _vqm)
    extracting = command("extract", _extract)
    training = command("train", _train)
    testing = command("test", _test)
    transferring = command("transfer", _transfer)
    for each in (deriving, encoding, gathering, labelling, extracting, training, testing, transferring):
        each.add_argument("folder", type=_absolute, help="holds clips/, streams/, labels/ and features/")
    for each in (deriving, encoding):
        each.add_argument("--sources", type=Path, default=SOURCE_LIST, help="another list of sources")
    for each in (deriving, extracting, training, testing, transferring):
        each.add_argument("--corpus", type=Path, required=True, help="holds sources/, avc/ and hevc/")
    for each in (deriving, encoding, labelling, extracting, training):
        each.add_argument("--workers", type=int, default=1)
    for each in (deriving, encoding, extracting):
        each.add_argument("--split", choices=SPLITS, help="only these sources")
    for each in (encoding, extracting, testing, transferring):
        each.add_argument("--codec", action="append", choices=SUFFIXES, help="repeatable")
    for each in (deriving, encoding):
        each.add_argument(
            "--rounds", type=int, default=3, help="each has one encode of its clips in each codec; the test set has one"
        )
    deriving.add_argument("--origins", type=Path, required=True, help="holds each origin's files, in OWNER/NAME/")
    training.add_argument("--family", action="append", choices=FAMILIES, help="repeatable")
    training.add_argument("--metric", action="append", help="repeatable")
    for program in PROGRAMS:
        encoding.add_argument(f"--{program}", type=_executable, metavar="PROGRAM")
    return parser


def main() -> int:
    options = _parser().parse_args()
    failures = options.run(options)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
