"""From source clips to the two tables that `crossval` and `train` take: the work behind `nrtrace dataset`."""

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import polars as pl

from nrtrace.errors import NrtraceError, listing, log
from nrtrace.features.upscale import with_reference
from nrtrace.files import PathLike, check_output, os_error, refuse_to_overwrite, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Paths, describe, total_size
from nrtrace.inputs.names import DECODED_SUFFIXES
from nrtrace.jobs.job import Job, Outcome, journal_beside
from nrtrace.jobs.run import JobOptions
from nrtrace.jobs.work import Meter, Result
from nrtrace.models.bundled import METRICS
from nrtrace.options import one_or_many
from nrtrace.pixels.compare import ALL_METRICS, Resolve, score_frames
from nrtrace.pixels.encode import encode
from nrtrace.pixels.encoders import ENCODERS, Settings
from nrtrace.pixels.ladder import Grid, read_ladder, rungs_for, size_of_rung
from nrtrace.read.decoded import clip_of, frame_table, original_clip, raw_format
from nrtrace.read.plan import Plan
from nrtrace.sizes import LARGEST, ReferenceSize, Size, parse_reference_size
from nrtrace.tables.label_table import sources_by_pattern
from nrtrace.tables.roles import chosen_columns
from nrtrace.tables.write import write_table
from nrtrace.workflows.features import features_of, table_settings, with_every_feature

FEATURES_FILE = "features.parquet"
LABELS_FILE = "labels.parquet"
_STREAMS_FOLDER = "streams"
_FAILURES_NAMED = 3  # in the one error that `build_dataset` raises


@dataclass(frozen=True)
class _Encode(Input):
    """A clip with one rung of the ladder."""

    source: str = ""
    recipe: str = ""  # its Settings as JSON, so that a changed rung counts as a changed input
    reference: Size | None = None  # what it is labelled at, if the ladder has sizes

    def settings(self) -> Settings:
        return Settings(**json.loads(self.recipe))


class _EncodeFiles(NamedTuple):
    stream: Path
    scores: Path  # JSON. Encoding and scoring are nearly all of the cost, so both are kept for `--resume`.


@dataclass(frozen=True)
class _EncodeWork:
    """Encodes a clip, and gives the stream's frame rows with their scores against that clip."""

    folder: Path  # of the streams
    plan: Plan
    metrics: tuple[str, ...]
    resume: bool

    def files_of(self, item: _Encode) -> _EncodeFiles:
        suffix = ENCODERS[item.settings().encoder].suffix
        return _EncodeFiles(self.folder / f"{item.name}{suffix}", self.folder / f"{item.name}.json")

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        assert isinstance(item, _Encode)
        files = self.files_of(item)
        try:
            scores = self._kept_scores(item, files)
            if scores is None:
                scores = self._encode_and_score(item, files)
        except NrtraceError as error:
            raise type(error)(f"{item.name}: {error}") from None
        for result in features_of(self.plan, None, describe(str(files.stream), item.name), None):
            if result.table is not None:
                labels = scores[result.table["frame"]]
                result.table = (
                    with_reference(result.table, item.reference).hstack(labels).with_columns(source=pl.lit(item.source))
                )
            yield result

    def _made_from(self, item: _Encode) -> list[object]:
        """All that a stream and its scores depend on."""
        reference = [str(item.reference)] if item.reference else []
        return [item.recipe, item.size, item.modified, self.plan.size, self.plan.pixel_format, *reference]

    def _kept_scores(self, item: _Encode, files: _EncodeFiles) -> pl.DataFrame | None:
        """The scores from an earlier run, if it is resumed and they still hold."""
        if not (self.resume and files.stream.exists() and files.scores.exists()):
            return None
        kept = json.loads(files.scores.read_bytes())
        if kept["made_from"] != self._made_from(item) or not set(self.metrics) <= set(kept["scores"]):
            return None
        return pl.DataFrame(pl.Series(metric, kept["scores"][metric], pl.Float64) for metric in self.metrics)

    def _encode_and_score(self, item: _Encode, files: _EncodeFiles) -> pl.DataFrame:
        files.scores.unlink(missing_ok=True)  # first, so that old scores never lie beside a new stream
        files.stream.parent.mkdir(parents=True, exist_ok=True)  # a name may have folders
        with whole_file(files.stream) as file:
            encode(original_clip(item.path, self.plan), item.settings(), file)
        encoded = clip_of(describe(str(files.stream)), self.plan, as_shown=True)
        resolve = Resolve(convert_depth=True, scale=item.reference is not None, size=item.reference)
        scored = score_frames(original_clip(item.path, self.plan), encoded, self.metrics, resolve)
        scores = frame_table({}, scored.scores).select(self.metrics)
        kept = {"made_from": self._made_from(item), "scores": scores.to_dict(as_series=False)}
        with whole_file(files.scores) as file:
            file.write(json.dumps(kept).encode())
        return scores


def _write_tables(
    folder: Path, settings: dict[str, object], metrics: tuple[str, ...], tables: Iterator[pl.DataFrame]
) -> None:
    """Part the labelled rows into two tables. The features stream through; the labels are small enough to hold."""
    labels = []

    def features() -> Iterator[pl.DataFrame]:
        for rows in tables:
            labels.append(rows.select("video", "source", "codec", "frame", *metrics))
            yield rows.drop("source", *metrics)

    write_table(features(), folder / FEATURES_FILE, settings)
    write_table(labels, folder / LABELS_FILE, {"table": "labels", "level": "frame"})


def _check_clips(clips: list[Input]) -> None:
    for clip in clips:
        if clip.is_pipe:
            raise NrtraceError(f"{clip.path}: a source is read many times, so it must be a file")
    for clip in clips:
        if not os.path.exists(clip.path):
            raise NrtraceError(f"{clip.path}: cannot be read: No such file or directory")


def _encode_of(clip: Input, source: str, rung: str, settings: Settings, reference: Size | None) -> _Encode:
    idle = () if settings.size else ("size", "scaler")  # and so no reason for `--resume` to encode again
    recipe = json.dumps({name: value for name, value in asdict(settings).items() if name not in idle})
    name = f"{clip.name}__{rung}"
    return _Encode(clip.path, name, clip.size, clip.modified, source=source, recipe=recipe, reference=reference)


def _reference_of(clip: Input, plan: Plan, asked: ReferenceSize) -> Size:
    first = next(iter(original_clip(clip.path, plan)))
    own = Size(first.width, first.height)
    if not isinstance(asked, Size):
        return own
    if asked.width > own.width or asked.height > own.height:
        raise NrtraceError(f"{clip.path}: it is {own}, so it cannot be an original of --reference-size {asked}")
    return asked


def _encodes_of(clip: Input, source: str, grids: list[Grid], plan: Plan, asked: ReferenceSize) -> Iterator[_Encode]:
    rungs = rungs_for(grids, clip.name)
    if asked is None:
        yield from (_encode_of(clip, source, rung, settings, None) for rung, settings in rungs.items())
        return
    reference = _reference_of(clip, plan, asked)
    sizes = {rung: size_of_rung(settings, reference) for rung, settings in rungs.items()}
    too_large = [rung for rung, size in sizes.items() if size.area > reference.area]
    if too_large:
        log.warning(f"{clip.path}: its original is {reference}, so the larger rungs are left out: {listing(too_large)}")
    for rung, settings in rungs.items():
        if rung not in too_large:
            yield _encode_of(clip, source, rung, replace(settings, size=str(sizes[rung])), reference)


def _make_folder(folder: Path, work: _EncodeWork, encodes: list[_Encode], read: Iterable[PathLike | None]) -> None:
    """Fails before the work if an output cannot be written, or is one of the files that are `read`."""
    tables = [folder / FEATURES_FILE, folder / LABELS_FILE]
    encode_files = [path for item in encodes for path in work.files_of(item)]
    refuse_to_overwrite([*tables, journal_beside(tables[0]), *encode_files], read)
    try:
        work.folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise os_error(folder, error, "written") from None
    for path in tables:
        check_output(path, [])


def write_dataset(
    output: PathLike,
    options: JobOptions,
    plan: Plan,
    *,
    ladder: PathLike | None,
    source_pattern: str | None,
    reference_size: str | tuple[int, int] | None,
    content: bool,
    metric: str | Sequence[str] | None,
    meter: Meter | None = None,
) -> tuple[Outcome, int]:
    """How it went, and how many encodes there were to make. One that fails does not stop the others."""
    grids = read_ladder(ladder)
    has_sizes = any(settings.size for grid in grids for settings in grid.rungs.values())
    reference = parse_reference_size(reference_size) or (LARGEST if has_sizes else None)
    raw_format(plan)  # refuses a bad one
    clips = options.find(DECODED_SUFFIXES)
    _check_clips(clips)
    names = [clip.name for clip in clips]
    sources = sources_by_pattern(names, source_pattern, "the sources") if source_pattern else names
    encodes: list[_Encode] = []
    for clip, source in zip(clips, sources, strict=True):
        encodes += _encodes_of(clip, source, grids, plan, reference)
    metrics = chosen_columns([*METRICS, *one_or_many(metric)], ALL_METRICS, "metric")
    plan = with_every_feature(plan, content or reference is not None)
    folder = Path(output)
    work = _EncodeWork(folder.absolute() / _STREAMS_FOLDER, plan, metrics, options.resume)
    _make_folder(folder, work, encodes, [*options.files_read(clips), ladder])
    settings = table_settings(plan) | plan.decoding_settings() | {"metrics": metrics, "reference_size": reference}
    job = Job(work=work, settings=settings, inputs=encodes, options=options)
    if meter:
        meter(0, total_size(encodes))  # a clip's size for each of its encodes
    deliver = partial(_write_tables, folder, table_settings(plan), metrics)
    return job.run(deliver, meter, journal_beside(folder / FEATURES_FILE), os.fspath(output)), len(encodes)


def build_dataset(
    sources: Paths,
    folder: PathLike,
    *,
    ladder: PathLike | None = None,
    reference_size: str | tuple[int, int] | None = None,
    source_pattern: str | None = None,
    content: bool = False,
    metric: str | Sequence[str] | None = None,
    size: str | None = None,
    pixel_format: str = "yuv420p",
    jobs: int = 1,
    scheduler: str | None = None,
    resume: bool = False,
) -> tuple[Path, Path]:
    """Encode each source over a ladder of settings, and measure and label the encodes.

    Args:
        sources: Original clips, or folders of them.
        folder: Gets the two tables, and the streams.
        ladder: A TOML file of encoder settings. By default, ten each for x264 and x265.
        reference_size: Label against each clip scaled to this "WxH". "largest", the default for a ladder with sizes,
            is the clip's own size.
        source_pattern: A regular expression that finds the source in a clip's name. By default each clip is its own.
        content: Decode H.264 or HEVC too, and add the columns that the hybrid model takes. VP9 and AV1 always get them.
        metric: Labels beside the usual four: "vqm" or "edge_psnr".
        size: The picture size of raw YUV files, as "WxH".
        pixel_format: Their pixel format, by FFmpeg's name.
        jobs: How many processes may work at once.
        scheduler: The address of a Dask scheduler, to work on its cluster instead.
        resume: Redo only what an earlier call left unfinished, or what has changed.

    Returns:
        The paths of the features and of the labels.
    """
    options = JobOptions(paths=sources, jobs=jobs, scheduler=scheduler, resume=resume)
    plan = Plan(size=size, pixel_format=pixel_format)
    outcome, _ = write_dataset(
        folder,
        options,
        plan,
        ladder=ladder,
        reference_size=reference_size,
        source_pattern=source_pattern,
        content=content,
        metric=metric,
    )
    if outcome.failures:
        raise NrtraceError(listing(outcome.failures, _FAILURES_NAMED))
    return Path(folder, FEATURES_FILE), Path(folder, LABELS_FILE)
