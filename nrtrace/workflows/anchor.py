"""Oelbaum and Diepold's reduced-reference metric: two numbers from the sender anchor a no-reference
score (their 3.4)."""

import hashlib
import json
import math
import os
import tempfile
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import polars as pl

from nrtrace.errors import NrtraceError, UsageError, check_stream
from nrtrace.files import PathLike, check_output, is_stream, os_error, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, files_behind
from nrtrace.inputs.names import video_name
from nrtrace.jobs.run import Result
from nrtrace.models.apply import apply_model, rows_for
from nrtrace.models.bundled import model_path
from nrtrace.models.model import Model, load_model
from nrtrace.pixels.artifacts import MEASURES
from nrtrace.pixels.decode import Clip, RawFormat
from nrtrace.pixels.encode import Settings, encode
from nrtrace.workflows.measure import ArtifactWork, raw_format

FORMAT = "nrtrace-anchor"
FORMAT_VERSION = 1
LOW_QUALITY = 0.25
COARSE = Settings("x264", parameters={"qp": 51})
BUNDLED = model_path("pixels-plsr", "quality", "video")


@dataclass(frozen=True)
class Anchor:
    """A model's scores for the original and for a very coarse encode of it."""

    y_orig: float
    y_low: float
    model: str  # a fingerprint: the scores mean nothing under another model
    source: str
    made_from: tuple[str, ...] = field(default=(), repr=False, compare=False)  # files that `save` must spare

    def quality(self, score: float) -> float:
        """1 for the original, 0.25 for the coarse encode."""
        slope = (self.y_orig - self.y_low) / (1 - LOW_QUALITY)
        return (score - (self.y_low - LOW_QUALITY * slope)) / slope

    def save(self, path: PathLike) -> None:
        """Write the anchor as JSON, to a file or to "-"."""
        check_output(path, self.made_from)
        data = {"format": FORMAT, "format_version": FORMAT_VERSION, **self.stored()}
        with whole_file(path) as file:
            file.write(json.dumps(data, indent=2).encode() + b"\n")

    def stored(self) -> dict[str, float | str]:
        return {"y_orig": self.y_orig, "y_low": self.y_low, "model": self.model, "source": self.source}


def load_anchor(path: PathLike) -> Anchor:
    origin = os.fspath(path)
    try:
        data = json.loads(Path(path).read_bytes())
        if data["format"] == FORMAT and data["format_version"] != FORMAT_VERSION:
            raise NrtraceError(
                f"{origin}: anchor format version {data['format_version']} is unknown to this nrtrace; upgrade it"
            )
        anchor = Anchor(float(data["y_orig"]), float(data["y_low"]), str(data["model"]), str(data["source"]))
    except OSError as error:
        raise os_error(path, error) from None
    except (ValueError, KeyError, TypeError):
        raise NrtraceError(f"{origin}: not an anchor file; make one with `nrtrace anchor`") from None
    if not math.isfinite(anchor.y_orig - anchor.y_low) or anchor.y_orig == anchor.y_low:
        raise NrtraceError(f"{origin}: y_orig and y_low must be two different numbers")
    return anchor


def pixel_model(model: Model | PathLike | None) -> Model:
    loaded = (
        model
        if isinstance(model, Model)
        else load_model(BUNDLED if model in (None, "default", "plsr") else model or "")
    )
    if not set(loaded.features) <= set(MEASURES) or loaded.level != "video":
        raise UsageError(
            f"the model {loaded.name} cannot be anchored: train one per video on a table from `nrtrace artifacts`"
        )
    return loaded


def fingerprint(model: Model) -> str:
    networks = [network.to_json() for member in model.members for network in member.values()]
    return hashlib.sha256(json.dumps([model.pooling, networks]).encode()).hexdigest()[:16]


def score(model: Model, clip: Clip) -> float:
    frames = ArtifactWork(tuple(name for name in MEASURES if name in model.features)).table(clip, "")
    try:
        return float(apply_model(model, frames, rows_for(model, frames, None), "video", None)[0, 0])
    except NrtraceError as error:
        raise NrtraceError(f"{clip.path}: {error}; is it flat, or shorter than three frames?") from None


def make_anchor(
    reference: PathLike,
    *,
    model: Model | PathLike | None = None,
    size: str | None = None,
    pixel_format: str = "yuv420p",
) -> Anchor:
    """Score an original and a very coarse encode of it, for `predict(..., anchor=...)` on the receiver's side."""
    if is_stream(reference):
        raise UsageError("the reference is read twice, so it must be a file")
    scorer, clip = pixel_model(model), Clip(os.fspath(reference), raw_format(size, pixel_format))
    original = score(scorer, clip)
    with tempfile.TemporaryDirectory() as folder:
        with open(coarse := os.path.join(folder, "coarse.264"), "wb") as file:
            encode(clip, COARSE, file, crop_to_even=True)
        low = score(scorer, Clip(coarse))
    # A user's scale may run either way, as DMOS does; the bundled one is known to rise with quality.
    if original == low or (scorer.metric == "quality" and original < low):
        raise NrtraceError(
            f"{clip.path}: the model does not score it above its coarse encode, so it cannot be anchored"
        )
    model_file = [] if model is None or isinstance(model, Model) else [os.fspath(model)]
    made_from = tuple(map(os.path.abspath, files_behind([clip.path, *model_file])))
    return Anchor(original, low, fingerprint(scorer), video_name(reference), made_from)


@dataclass(frozen=True)
class AnchoredWork:
    model: Model
    anchor: Anchor
    raw: RawFormat
    stream: int | None

    def settings(self) -> dict[str, Any]:
        return {
            "table": "estimates",
            "level": "video",
            "anchor": self.anchor.stored(),
            **asdict(self.raw),
            "stream": self.stream,
        }

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        clip = Clip(item.path, self.raw, self.stream)
        unanchored = score(self.model, clip)
        quality = self.anchor.quality(unanchored)
        low, high = (quality + end for end in self.model.intervals.get("anchored", [math.nan] * 2))
        row = {"quality": quality, "quality_low": low, "quality_high": high, "unanchored": unanchored}
        if progress:
            progress(item.size or 0)
        yield Result(pl.DataFrame({"video": item.name, **row, "model": self.model.name}).fill_nan(None), clip.notes())


def anchored_work(
    anchor: Anchor | PathLike, model: Model | PathLike | None, size: str | None, pixel_format: str, stream: int | None
) -> AnchoredWork:
    scorer, loaded = pixel_model(model), anchor if isinstance(anchor, Anchor) else load_anchor(anchor)
    if loaded.model != fingerprint(scorer):
        raise NrtraceError(
            f"the anchor of {loaded.source} was made with another model than {scorer.name}; give the same --model"
        )
    check_stream(stream)
    return AnchoredWork(scorer, loaded, raw_format(size, pixel_format), stream)
