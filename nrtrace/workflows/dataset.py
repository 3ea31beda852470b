"""From source clips to the two tables that `crossval` and `train` take: the work behind `nrtrace dataset`."""

import json
import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path

import polars as pl

from nrtrace.errors import NrtraceError, listing
from nrtrace.files import PathLike, check_output, os_error, refuse_to_overwrite
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Paths, files_behind, total_size
from nrtrace.jobs.store import run_job
from nrtrace.models.bundled import METRICS
from nrtrace.pixels.compare import ALL_METRICS
from nrtrace.pixels.decode import RawFormat
from nrtrace.pixels.ladder import Grid, read_ladder, rungs_for
from nrtrace.tables.labels import sources_by_pattern
from nrtrace.tables.write import write_table
from nrtrace.workflows.decoded import INPUT_SUFFIXES, choose_columns, raw_format
from nrtrace.workflows.encodes import Encode, EncodeWork
from nrtrace.workflows.features import FeatureWork
from nrtrace.workflows.job import Outcome, journal_beside, select_inputs, where_to_run
from nrtrace.workflows.options import JobOptions, RawOptions, Selection, one_or_many
from nrtrace.workflows.videos import Reading

FEATURES_FILE = "features.parquet"
LABELS_FILE = "labels.parquet"
_STREAMS_FOLDER = "streams"
_FAILURES_NAMED = 3  # in the one error that `build_dataset` raises


@dataclass(frozen=True)
class DatasetJob:
    """The encodes that a dataset needs, ready to be made."""

    encodes: list[Encode]
    raw: RawFormat
    features: FeatureWork
    metrics: tuple[str, ...]
    options: JobOptions
    also_read: Sequence[PathLike | None]  # files beside the clips that the outputs must spare

    @property
    def size(self) -> int | None:
        """The bytes that progress adds up to: a clip's size for each of its encodes."""
        return total_size(self.encodes)

    def write(self, output: PathLike, progress: Progress | None = None) -> Outcome:
        """Write the streams and both tables in the folder `output`. An encode that fails does not stop the others."""
        folder = Path(output)
        work = EncodeWork(
            folder.absolute() / _STREAMS_FOLDER, self.raw, self.features, self.metrics, self.options.resume
        )
        journal = journal_beside(folder / FEATURES_FILE)
        self._spare_inputs([folder / FEATURES_FILE, folder / LABELS_FILE, journal], work)
        try:
            work.folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise os_error(folder, error, "written") from None
        for name in (FEATURES_FILE, LABELS_FILE):
            check_output(folder / name, [])
        failures = run_job(
            work,
            self.encodes,
            partial(_write_tables, folder, self.features.settings(), self.metrics),
            settings=self.features.settings() | asdict(self.raw) | {"metrics": self.metrics},
            where=where_to_run(self.options),
            journal_path=journal,
            resume=self.options.resume,
            progress=progress,
        )
        has_rows = len(failures) < len(self.encodes)
        return Outcome(failures, os.fspath(output) if has_rows else None)

    def _spare_inputs(self, tables: list[Path], work: EncodeWork) -> None:
        encode_files = [path for item in self.encodes for path in work.files_of(item)]
        clip_files = files_behind({item.path for item in self.encodes})
        refuse_to_overwrite([*tables, *encode_files], [*clip_files, *self.also_read])


def _write_tables(
    folder: Path, settings: dict[str, object], metrics: tuple[str, ...], pieces: Iterator[pl.DataFrame]
) -> None:
    """Part the labelled rows into two tables. The features stream through; the labels are small enough to hold."""
    labels = []

    def features() -> Iterator[pl.DataFrame]:
        for piece in pieces:
            labels.append(piece.select("video", "source", "codec", "frame", *metrics))
            yield piece.drop("source", *metrics)

    write_table(features(), folder / FEATURES_FILE, settings)
    write_table(labels, folder / LABELS_FILE, {"table": "labels", "level": "frame"})


def _check_clips(clips: list[Input]) -> None:
    for clip in clips:
        if clip.is_pipe:
            raise NrtraceError(f"{clip.path}: a source is read many times, so it must be a file")
    for clip in clips:
        if not os.path.exists(clip.path):
            raise NrtraceError(f"{clip.path}: cannot be read: No such file or directory")


def _encodes_of(clip: Input, source: str, grids: list[Grid]) -> Iterator[Encode]:
    for rung, settings in rungs_for(grids, clip.name).items():
        recipe = json.dumps(asdict(settings))
        yield Encode(clip.path, f"{clip.name}__{rung}", clip.size, clip.modified, source=source, recipe=recipe)


def dataset_job(
    selection: Selection,
    ladder: PathLike | None,
    source_pattern: str | None,
    content: bool,
    metric: str | Sequence[str] | None,
    raw: RawOptions,
    options: JobOptions,
) -> DatasetJob:
    """Read the ladder, find the clips, and pair each clip with its rungs."""
    grids = read_ladder(ladder)
    clips = select_inputs(selection, INPUT_SUFFIXES)
    _check_clips(clips)
    names = [clip.name for clip in clips]
    sources = sources_by_pattern(names, source_pattern, "the sources") if source_pattern else names
    encodes: list[Encode] = []
    for clip, source in zip(clips, sources, strict=True):
        encodes += _encodes_of(clip, source, grids)
    features = FeatureWork(reading=Reading(content=content))
    added: tuple[str, ...] = one_or_many(metric)
    metrics = choose_columns([*METRICS, *added], ALL_METRICS, "metric")
    return DatasetJob(encodes, raw_format(raw), features, metrics, options, [ladder, selection.files_from])


def build_dataset(
    sources: Paths,
    folder: PathLike,
    *,
    ladder: PathLike | None = None,
    source_pattern: str | None = None,
    content: bool = False,
    metric: str | Sequence[str] | None = None,
    size: str | None = None,
    pixel_format: str = "yuv420p",
    jobs: int = 1,
    scheduler: str | None = None,
    resume: bool = False,
) -> tuple[Path, Path]:
    """Encode each source over a ladder, measure and label the encodes, and return the paths of features and labels.

    `content` is as for `extract_features`. `metric` adds labels to the usual four: "vqm" or "edge_psnr".
    """
    raw = RawOptions(size, pixel_format)
    job = dataset_job(
        Selection(sources), ladder, source_pattern, content, metric, raw, JobOptions(jobs, scheduler, resume)
    )
    failures = job.write(folder).failures
    if failures:
        raise NrtraceError(listing(failures, _FAILURES_NAMED))
    return Path(folder, FEATURES_FILE), Path(folder, LABELS_FILE)
