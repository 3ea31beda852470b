"""Oelbaum and Diepold's reduced-reference metric (their 3.4): two numbers from the sender anchor a no-reference score.

This is the work behind `nrtrace anchor` and `nrtrace predict --anchor`.
"""

import hashlib
import json
import math
import os
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import numpy as np
import polars as pl

from nrtrace.errors import NrtraceError, UsageError, check_names_used
from nrtrace.estimate.predictor import Predictor, choose_predictor
from nrtrace.features.table import FeatureTable
from nrtrace.files import PathLike, check_output, is_stream, os_error, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, as_list, describe, files_behind
from nrtrace.inputs.names import video_name
from nrtrace.jobs.job import Job
from nrtrace.jobs.run import JobOptions
from nrtrace.jobs.work import Result
from nrtrace.models.apply import checked_rows, estimates_and_errors
from nrtrace.models.bundled import PIXEL_METRIC, model_path
from nrtrace.models.methods import method_named
from nrtrace.models.model import Model, load_model
from nrtrace.pixels.artifacts import MEASURES
from nrtrace.pixels.clip import Clip
from nrtrace.pixels.encode import encode
from nrtrace.pixels.encoders import Settings
from nrtrace.read.decoded import artifact_rows, clip_of, raw_format
from nrtrace.read.plan import Plan
from nrtrace.times import WHOLE_VIDEO

FORMAT = "nrtrace-anchor"
FORMAT_VERSION = 1
COARSE = Settings("x264", parameters={"qp": 51})  # the largest QP there is
LOW_QUALITY = 0.25  # what the coarse encode is taken to have, where the original has 1
_FINGERPRINT_DIGITS = 16


@dataclass(frozen=True)
class Anchor:
    """The two numbers that a sender makes for the reduced-reference metric.

    Attributes:
        y_orig: A model's score for the original.
        y_low: Its score for a very coarse encode of that.
        model: The model's fingerprint. The scores mean nothing under another.
        source: The original's name.
    """

    y_orig: float
    y_low: float
    model: str
    source: str
    made_from: tuple[str, ...] = field(default=(), repr=False, compare=False)  # files that `save` must spare

    def quality(self, score: float) -> float:
        """1 for the original, 0.25 for the coarse encode."""
        slope = (self.y_orig - self.y_low) / (1 - LOW_QUALITY)
        score_at_zero = self.y_low - LOW_QUALITY * slope
        return (score - score_at_zero) / slope

    def save(self, path: PathLike) -> None:
        """Write the anchor as JSON.

        Args:
            path: A file, or "-" for standard output.
        """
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


def anchor_files(given: Sequence[Anchor | PathLike]) -> list[Anchor | PathLike]:
    """With each folder's JSON files in its place."""
    found: list[Anchor | PathLike] = []
    for one in given:
        if isinstance(one, Anchor) or not os.path.isdir(one):
            found.append(one)
        elif within := sorted(Path(one).glob("*.json")):
            found += within
        else:
            raise NrtraceError(f"{os.fspath(one)}: the folder has no anchor, as a .json file")
    return found


def pixel_model(predictor: Predictor) -> Model:
    """The chosen model, which must score a whole video from its pixels alone."""
    if predictor.models:
        model = predictor.models[0]
    elif family := method_named(predictor.method).pixel_family:
        model = load_model(model_path(family, PIXEL_METRIC, "video"))
    else:
        raise UsageError(f"the model {predictor.method} cannot be anchored: give a model file, or leave --model out")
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


def check_anchor(anchor: Anchor, model: Model) -> None:
    if anchor.model != _fingerprint(model):
        raise NrtraceError(
            f"the anchor of {anchor.source} was made with another model than {model.name}; give the same --model"
        )


def _score(model: Model, clip: Clip) -> float:
    """The model's estimate for the clip, with no anchor."""
    frames = artifact_rows(clip, "", Plan(columns=frozenset(model.features)))
    try:
        rows = checked_rows(model, FeatureTable(frames))
    except NrtraceError as error:
        raise NrtraceError(f"{clip.path}: {error}; is it flat, or shorter than three frames?") from None
    values, _ = estimates_and_errors(model, rows, depths=np.full(rows.height, np.nan)).T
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
    """Score an original and a very coarse encode of it, for `predict(..., anchor=...)` on the receiver's side.

    Args:
        reference: The original, as a file.
        model: One that was trained per video on a table from `measure_artifacts`. By default, the bundled one.
        size: The picture size of raw YUV files, as "WxH".
        pixel_format: Their pixel format, by FFmpeg's name.
    """
    if is_stream(reference):
        raise UsageError("the reference is read twice, so it must be a file")
    predictor = choose_predictor(model)
    scorer = pixel_model(predictor)
    clip = clip_of(describe(os.fspath(reference)), Plan(size=size, pixel_format=pixel_format))
    original = _score(scorer, clip)
    low = _score_of_coarse_encode(scorer, clip)
    # A user's scale may run either way, as DMOS does; the bundled one is known to rise with quality.
    if original == low or (scorer.metric == PIXEL_METRIC and original < low):
        raise NrtraceError(
            f"{clip.path}: the model does not score it above its coarse encode, so it cannot be anchored"
        )
    files_read = files_behind(as_list([clip.path, *predictor.files]))
    made_from = tuple(map(os.path.abspath, files_read))
    return Anchor(original, low, _fingerprint(scorer), video_name(reference), made_from)


def _anchored(model: Model, anchor: Anchor, plan: Plan, item: Input, _: Progress | None) -> Iterator[Result]:
    """Scores a received video on the scale that the sender's anchor sets."""
    clip = clip_of(item, plan)
    unanchored = _score(model, clip)
    quality = anchor.quality(unanchored)
    low_error, high_error = model.intervals.get("anchored", [math.nan, math.nan])
    row = {
        "video": item.name,
        "quality": quality,
        "quality_low": quality + low_error,
        "quality_high": quality + high_error,
        "unanchored": unanchored,
        "model": model.name,
    }
    yield Result(pl.DataFrame(row).fill_nan(None), clip.notes())


def anchored_job(
    inputs: list[Input], options: JobOptions, plan: Plan, predictor: Predictor, anchor: Anchor | PathLike
) -> Job:
    """Load the anchor and the model, and check that they belong together."""
    check_names_used(inputs[0].path, inputs[0].names, 1)
    asks_for_more = predictor.pooling or predictor.metrics or predictor.viewing or len(predictor.models) > 1
    if asks_for_more or predictor.level != "video" or plan.time_range != WHOLE_VIDEO:
        raise UsageError(
            "--anchor gives one score per video, "
            "so it takes no --metric, --display, --pool, --level, --start or --duration"
        )
    model = pixel_model(predictor)
    files = predictor.files
    if not isinstance(anchor, Anchor):
        files += (os.fspath(anchor),)
        anchor = load_anchor(anchor)
    check_anchor(anchor, model)
    raw_format(plan)  # refuses a bad one
    settings = {"table": "estimates", "level": "video", "anchor": anchor.stored(), **plan.decoding_settings()}
    work = partial(_anchored, model, anchor, plan)
    return Job(work=work, settings=settings, inputs=inputs, options=options, also_read=files)
