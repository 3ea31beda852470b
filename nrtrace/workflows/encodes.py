"""Makes one encode of a dataset, with its features and its labels."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import polars as pl

from nrtrace.errors import NrtraceError
from nrtrace.files import whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, describe
from nrtrace.jobs.work import Result
from nrtrace.pixels.compare import Resolve
from nrtrace.pixels.decode import Clip, RawFormat
from nrtrace.pixels.encode import encode
from nrtrace.pixels.encoders import ENCODERS, Settings
from nrtrace.workflows.compare import CompareWork
from nrtrace.workflows.features import FeatureWork


@dataclass(frozen=True)
class Encode(Input):
    """A clip with one rung of the ladder."""

    source: str = ""
    recipe: str = ""  # its Settings as JSON, so that a changed rung counts as a changed input

    def settings(self) -> Settings:
        return Settings(**json.loads(self.recipe))


class EncodeFiles(NamedTuple):
    stream: Path
    scores: Path  # JSON. Encoding and scoring are nearly all of the cost, so both are kept for `--resume`.


@dataclass(frozen=True)
class EncodeWork:
    """Encodes a clip, and gives the stream's frame rows with their scores against that clip."""

    folder: Path  # of the streams
    raw: RawFormat
    features: FeatureWork
    metrics: tuple[str, ...]
    resume: bool

    def files_of(self, item: Encode) -> EncodeFiles:
        suffix = ENCODERS[item.settings().encoder].suffix
        return EncodeFiles(self.folder / f"{item.name}{suffix}", self.folder / f"{item.name}.json")

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        assert isinstance(item, Encode)
        files = self.files_of(item)
        try:
            scores = self._kept_scores(item, files)
            if scores is None:
                scores = self._encode_and_score(item, files)
        except NrtraceError as error:
            raise type(error)(f"{item.name}: {error}") from None
        for result in self.features(describe(str(files.stream), item.name), None):
            if result.table is not None:
                labels = scores[result.table["frame"]]
                result.table = result.table.hstack(labels).with_columns(source=pl.lit(item.source))
            yield result

    def _made_from(self, item: Encode) -> list[object]:
        """All that a stream and its scores depend on."""
        return [item.recipe, item.size, item.modified, self.raw.size, self.raw.pixel_format]

    def _kept_scores(self, item: Encode, files: EncodeFiles) -> pl.DataFrame | None:
        """The scores from an earlier run, if it is resumed and they still hold."""
        if not (self.resume and files.stream.exists() and files.scores.exists()):
            return None
        kept = json.loads(files.scores.read_bytes())
        if kept["made_from"] != self._made_from(item) or not set(self.metrics) <= set(kept["scores"]):
            return None
        return pl.DataFrame(pl.Series(metric, kept["scores"][metric], pl.Float64) for metric in self.metrics)

    def _encode_and_score(self, item: Encode, files: EncodeFiles) -> pl.DataFrame:
        files.scores.unlink(missing_ok=True)  # first, so that old scores never lie beside a new stream
        files.stream.parent.mkdir(parents=True, exist_ok=True)  # a name may have folders
        with whole_file(files.stream) as file:
            encode(Clip(item.path, self.raw, as_shown=True, codecs=()), item.settings(), file)
        score = CompareWork(item.path, item.source, self.metrics, raw=self.raw, resolve=Resolve(convert_depth=True))
        (result,) = score(describe(str(files.stream)), None)
        assert result.table is not None
        scores = result.table.select(self.metrics)
        kept = {"made_from": self._made_from(item), "scores": scores.to_dict(as_series=False)}
        with whole_file(files.scores) as file:
            file.write(json.dumps(kept).encode())
        return scores
