"""From source clips to the two tables that `crossval` and `train` take: the work behind `nrtrace dataset`."""

import json
import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import polars as pl

from nrtrace.errors import NrtraceError, listing
from nrtrace.files import PathLike, os_error, refuse_to_overwrite, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Paths, describe, files_behind, find_inputs
from nrtrace.jobs.run import Result, Where
from nrtrace.jobs.store import run_job
from nrtrace.models.bundled import METRICS
from nrtrace.pixels.compare import Resolve
from nrtrace.pixels.decode import Clip, RawFormat
from nrtrace.pixels.encode import ENCODERS, Settings, encode
from nrtrace.pixels.ladder import Grid, read_ladder, rungs_for
from nrtrace.tables.labels import sources_by_pattern
from nrtrace.tables.write import write_table
from nrtrace.workflows.features import FeatureWork
from nrtrace.workflows.measure import INPUT_SUFFIXES, CompareWork, raw_format


@dataclass(frozen=True)
class Encode(Input):
    """A clip with one rung of the ladder."""

    source: str = ""
    recipe: str = ""  # its Settings as JSON, so that a changed rung counts as a changed input


@dataclass(frozen=True)
class DatasetWork:
    streams: Path
    raw: RawFormat
    resume: bool

    def files_of(self, item: Encode) -> tuple[Path, Path]:
        """The encode's stream, and its scores."""
        suffix = ENCODERS[json.loads(item.recipe)["encoder"]]
        return self.streams / f"{item.name}{suffix}", self.streams / f"{item.name}.json"

    def labelled_stream(self, item: Encode) -> tuple[Path, pl.DataFrame]:
        """Encoding and scoring are nearly all of the cost, so both are kept beside the stream for `--resume`."""
        settings = Settings(**json.loads(item.recipe))
        stream, kept = self.files_of(item)
        made_from = [item.recipe, item.size, item.modified, self.raw.size, self.raw.pixel_format]
        if self.resume and stream.exists() and kept.exists():
            found = json.loads(kept.read_text())
            if found["made_from"] == made_from:
                return stream, pl.DataFrame(found["scores"], dict.fromkeys(METRICS, pl.Float64))
        kept.unlink(missing_ok=True)
        stream.parent.mkdir(parents=True, exist_ok=True)  # a name may have folders
        with whole_file(stream) as file:
            encode(Clip(item.path, self.raw, as_shown=True, codecs=()), settings, file)
        scoring = CompareWork(item.path, item.source, METRICS, None, self.raw, Resolve(convert_depth=True))
        (result,) = scoring(describe(str(stream)), None)
        assert result.table is not None
        scores = result.table.select(METRICS)
        with whole_file(kept) as file:
            file.write(json.dumps({"made_from": made_from, "scores": scores.to_dict(as_series=False)}).encode())
        return stream, scores

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        assert isinstance(item, Encode)
        try:
            stream, scores = self.labelled_stream(item)
        except NrtraceError as error:
            raise type(error)(f"{item.name}: {error}") from None
        for result in FeatureWork()(describe(str(stream), item.name), None):
            if result.table is not None:
                result.table = result.table.hstack(scores).with_columns(source=pl.lit(item.source))
            yield result
        if progress:
            progress(item.size or 0)


def plan(sources: Paths, ladder: list[Grid], source_pattern: str | None) -> list[Encode]:
    clips = find_inputs(sources, INPUT_SUFFIXES)
    if piped := [clip.path for clip in clips if clip.size is None]:
        raise NrtraceError(f"{piped[0]}: a source is read many times, so it must be a file")
    if absent := [clip.path for clip in clips if not os.path.exists(clip.path)]:
        raise NrtraceError(f"{absent[0]}: cannot be read: No such file or directory")
    names = [clip.name for clip in clips]
    groups = sources_by_pattern(names, source_pattern, "the sources") if source_pattern else names
    return [
        Encode(clip.path, f"{clip.name}__{rung}", clip.size, clip.modified, (), group, json.dumps(asdict(settings)))
        for clip, group in zip(clips, groups, strict=True)
        for rung, settings in rungs_for(ladder, clip.name).items()
    ]


def run_dataset(
    encodes: list[Encode],
    folder: PathLike,
    raw: RawFormat,
    where: Where,
    resume: bool,
    also_read: Sequence[PathLike | None],
    progress: Progress | None,
) -> list[str]:
    """Write features.parquet and labels.parquet in `folder`, and return the failures."""
    folder = Path(folder)
    work = DatasetWork(folder.absolute() / "streams", raw, resume)
    tables = [folder / name for name in ("features.parquet", "labels.parquet", "features.parquet.partial")]
    outputs = [*tables, *(path for item in encodes for path in work.files_of(item))]
    refuse_to_overwrite(outputs, [*files_behind({item.path for item in encodes}), *also_read])
    try:
        (folder / "streams").mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise os_error(folder, error, "written") from None
    settings: dict[str, Any] = FeatureWork().settings()

    def deliver(pieces: Iterator[pl.DataFrame]) -> None:
        labels = []

        def features() -> Iterator[pl.DataFrame]:
            for piece in pieces:
                labels.append(piece.select("video", "source", "codec", "frame", *METRICS))
                yield piece.drop("source", *METRICS)

        write_table(features(), folder / "features.parquet", settings)
        write_table(labels, folder / "labels.parquet", {"table": "labels", "level": "frame"})

    journal = folder / "features.parquet.partial"
    return run_job(
        work,
        encodes,
        deliver,
        settings=settings | asdict(raw),
        where=where,
        journal_path=journal,
        resume=resume,
        progress=progress,
    )


def build_dataset(
    sources: Paths,
    folder: PathLike,
    *,
    ladder: PathLike | None = None,
    source_pattern: str | None = None,
    size: str | None = None,
    pixel_format: str = "yuv420p",
    jobs: int = 1,
    scheduler: str | None = None,
    resume: bool = False,
) -> tuple[Path, Path]:
    """Encode each source over a ladder, measure and label the encodes, and return the paths of features and labels."""
    encodes = plan(sources, read_ladder(ladder), source_pattern)
    if failures := run_dataset(
        encodes, folder, raw_format(size, pixel_format), Where(jobs, scheduler), resume, [ladder], None
    ):
        raise NrtraceError(listing(failures, 3))
    return Path(folder, "features.parquet"), Path(folder, "labels.parquet")
