"""Oelbaum and Diepold's reduced-reference metric (their 3.4): two numbers from the sender anchor a no-reference score.

This is the work behind `nrtrace anchor` and `nrtrace predict --anchor`.
"""

import hashlib
import json
import math
import os
import tempfile
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from pathlib import Path

import numpy as np
import polars as pl

from nrtrace.errors import NrtraceError, UsageError
from nrtrace.files import PathLike, check_output, is_stream, os_error, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, as_list, files_behind
from nrtrace.inputs.names import video_name
from nrtrace.jobs.work import Result
from nrtrace.models.apply import checked_rows, estimate_rows
from nrtrace.models.bundled import model_path
from nrtrace.models.model import Model, load_model
from nrtrace.pixels.artifacts import MEASURES
from nrtrace.pixels.decode import Clip, RawFormat
from nrtrace.pixels.encode import encode
from nrtrace.pixels.encoders import Settings
from nrtrace.workflows.artifacts import ArtifactWork
from nrtrace.workflows.decoded import raw_format
from nrtrace.workflows.model_choice import model_files
from nrtrace.workflows.options import RawOptions

FORMAT = "nrtrace-anchor"
FORMAT_VERSION = 1
COARSE = Settings("x264", parameters={"qp": 51})  # the largest QP there is
LOW_QUALITY = 0.25  # what the coarse encode is taken to have, where the original has 1
BUNDLED = model_path("pixels-plsr", "quality", "video")
_NAMES_OF_BUNDLED = ("default", "plsr")
_FINGERPRINT_DIGITS = 16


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
        score_at_zero = self.y_low - LOW_QUALITY * slope
        return (score - score_at_zero) / slope

    def save(self, path: PathLike) -> None:
        """Write the anchor as JSON, to a file or to "-"."""
        check_output(path, self.made_from)
        data = {"format": FORMAT, "format_version": FORMAT_VERSION, **self.stored()}
        with whole_file(path) as file:
            file.write(json.dumps(data, indent=2).encode() + b"\n")

    def stored(self) -> dict[str, float | str]:
        """The fields that its file holds."""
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


def _pixel_model(choice: Model | PathLike | None) -> Model:
    """The chosen model, which must score a whole video from its pixels alone."""
    if isinstance(choice, Model):
        model = choice
    elif choice is None or choice in _NAMES_OF_BUNDLED:
        model = load_model(BUNDLED)
    else:
        model = load_model(choice)
    if not set(model.features) <= set(MEASURES) or model.level != "video":
        raise UsageError(
            f"the model {model.name} cannot be anchored: train one per video on a table from `nrtrace artifacts`"
        )
    return model


def _fingerprint(model: Model) -> str:
    """A digest of all that the model's scores depend on."""
    networks = [network.to_json() for member in model.members for network in member.values()]
    text = json.dumps([model.pooling, networks])
    return hashlib.sha256(text.encode()).hexdigest()[:_FINGERPRINT_DIGITS]


def _score(model: Model, clip: Clip) -> float:
    """The model's estimate for the clip, with no anchor."""
    measures = tuple(name for name in MEASURES if name in model.features)
    frames = ArtifactWork(measures).frame_rows(clip, name="")
    try:
        rows = checked_rows(model, frames, None)
    except NrtraceError as error:
        raise NrtraceError(f"{clip.path}: {error}; is it flat, or shorter than three frames?") from None
    values, _ = estimate_rows(model, rows, depths=np.full(rows.height, np.nan)).T
    return float(values.mean())


def _score_of_coarse_encode(model: Model, clip: Clip) -> float:
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "coarse.264")
        with open(path, "wb") as file:
            encode(clip, COARSE, file, crop_to_even=True)
        return _score(model, Clip(path))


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
    scorer = _pixel_model(model)
    clip = Clip(os.fspath(reference), raw_format(RawOptions(size, pixel_format)))
    original = _score(scorer, clip)
    low = _score_of_coarse_encode(scorer, clip)
    # A user's scale may run either way, as DMOS does; the bundled one is known to rise with quality.
    if original == low or (scorer.metric == "quality" and original < low):
        raise NrtraceError(
            f"{clip.path}: the model does not score it above its coarse encode, so it cannot be anchored"
        )
    files_read = files_behind(as_list([clip.path, *model_files(model)]))
    made_from = tuple(map(os.path.abspath, files_read))
    return Anchor(original, low, _fingerprint(scorer), video_name(reference), made_from)


@dataclass(frozen=True)
class AnchoredWork:
    """Scores a received video on the scale that the sender's anchor sets."""

    model: Model
    anchor: Anchor
    raw: RawFormat
    stream: int | None

    def settings(self) -> dict[str, object]:
        return {
            "table": "estimates",
            "level": "video",
            "anchor": self.anchor.stored(),
            **asdict(self.raw),
            "stream": self.stream,
        }

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        clip = Clip(item.path, self.raw, self.stream)
        unanchored = _score(self.model, clip)
        quality = self.anchor.quality(unanchored)
        low_error, high_error = self.model.intervals.get("anchored", [math.nan, math.nan])
        row = {
            "video": item.name,
            "quality": quality,
            "quality_low": quality + low_error,
            "quality_high": quality + high_error,
            "unanchored": unanchored,
            "model": self.model.name,
        }
        yield Result(pl.DataFrame(row).fill_nan(None), clip.notes())


def anchored_work(
    anchor: Anchor | PathLike, model: Model | PathLike | None, raw: RawOptions, stream: int | None
) -> AnchoredWork:
    """Load the anchor and the model, and check that they belong together."""
    scorer = _pixel_model(model)
    if not isinstance(anchor, Anchor):
        anchor = load_anchor(anchor)
    if anchor.model != _fingerprint(scorer):
        raise NrtraceError(
            f"the anchor of {anchor.source} was made with another model than {scorer.name}; give the same --model"
        )
    return AnchoredWork(scorer, anchor, raw_format(raw), stream)
