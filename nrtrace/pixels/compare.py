"""Full-reference scores of one video against another."""

import math
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

import av
import cv2
import numpy as np

from nrtrace.arrays import Image, Singles
from nrtrace.errors import NrtraceError
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE
from nrtrace.pixels import fidelity, vmaf, vqm
from nrtrace.pixels.clip import Clip, depth_of
from nrtrace.pixels.common_colours import CommonColours
from nrtrace.pixels.pairing import Pairing
from nrtrace.pixels.scaling import resized_plane
from nrtrace.pixels.timing import Match
from nrtrace.sizes import Size
from nrtrace.threads import in_threads, prefetch

METRICS = ("psnr", "ssim", "vifp", "vmaf", "edge_psnr")  # those that are given by default
PER_VIDEO = "vqm"
ALL_METRICS = (*METRICS, PER_VIDEO)
# VMAF is not among these, as it also looks at the frames on either side.
_OF_ONE_PICTURE = {"psnr": fidelity.psnr, "ssim": fidelity.ssim, "vifp": fidelity.vifp, "edge_psnr": fidelity.edge_psnr}
_FRAMES_AHEAD = 2
_ROUNDED_BY = 2  # pixels: a resized picture's sides are made even


@dataclass(frozen=True, kw_only=True)
class Resolve:
    """Which differences between the two videos are to be resolved rather than refused."""

    scale: bool = False
    convert_depth: bool = False
    shortest: bool = False
    offset: int = 0
    size: Size | None = None  # that the reference is scaled to first


class Scored(NamedTuple):
    scores: dict[str, list[float]]  # by metric, for each frame of the distorted video; NaN where there is none
    rate: float | None  # of those frames
    notes: list[str]


class _Pair(NamedTuple):
    """Two luma pictures of one size, depth, range and matrix."""

    reference: Image
    distorted: Image
    depth: int


class _Matched(NamedTuple):
    """A pair, and the frames that it is the luma of."""

    pair: _Pair
    original: av.VideoFrame
    copy: av.VideoFrame


def _size(frame: av.VideoFrame) -> str:
    return f"{frame.width}x{frame.height}"


def _has_same_shape(first: av.VideoFrame, second: av.VideoFrame) -> bool:
    small, large = sorted((first, second), key=lambda frame: frame.width)
    return abs(small.height - large.height * small.width / large.width) < _ROUNDED_BY


def _layout(original: av.VideoFrame, copy: av.VideoFrame) -> tuple[str, int, int]:
    return _size(original), depth_of(original), depth_of(copy)


class _Comparison:
    """Brings each pair of frames to the form that the first one sets."""

    def __init__(self, reference: Clip, distorted: Clip, resolve: Resolve, first: list[av.VideoFrame]) -> None:
        self._reference = reference
        self._distorted = distorted
        self._resolve = resolve
        self._notes: dict[str, None] = {}  # as a set that keeps its order
        original, copy = first
        self._layout = _layout(original, copy)
        self._depth = max(depth_of(original), depth_of(copy))
        self.colours = CommonColours(reference.path, distorted.path, original, copy)
        self._check(original, copy, 0)

    def _check(self, original: av.VideoFrame, copy: av.VideoFrame, number: int) -> None:
        if _layout(original, copy) != self._layout:
            place = f"{self._reference.path}, {self._distorted.path}: frame {number}"
            raise NrtraceError(f"{place}: the size or depth changes here")
        self._notes |= dict.fromkeys(self.colours.check(original, copy))
        if _size(original) != _size(copy):
            self._check_scaling(original, copy)
        if depth_of(original) != depth_of(copy) and not self._resolve.convert_depth:
            remedy = "--convert-depth compares them at the greater depth"
            raise self._difference(f"{depth_of(original)} bits", depth_of(copy), remedy)

    def _check_scaling(self, original: av.VideoFrame, copy: av.VideoFrame) -> None:
        has_same_shape = _has_same_shape(original, copy)
        if not self._resolve.scale:
            if has_same_shape:
                remedy = "--scale is right if it was resized, but not if it was cropped or padded"
            else:
                remedy = (
                    "the shapes differ, so one may be cropped, padded or turned, which must be undone first; "
                    "--scale is right only if the whole picture was stretched"
                )
            raise self._difference(f"size {_size(original)}", _size(copy), remedy)
        if not has_same_shape:
            stretch = f"--scale stretches it from {_size(copy)} to another shape, {_size(original)}"
            self._notes[f"{stretch}; the scores are false if it was cropped or padded instead"] = None

    def _difference(self, first: str, second: str | int, remedy: str) -> NrtraceError:
        return NrtraceError(f"{self._reference.path} has {first} but {self._distorted.path} has {second}; {remedy}")

    def matched(self, match: Match) -> _Matched:
        original, copy = match.original.frame, match.copy.frame
        assert original and copy
        self._check(original, copy, match.copy.number)
        self.colours.watch(match.original.thumbnail, match.copy.thumbnail)
        reference = self.colours.luma(original, self._depth)
        distorted = self.colours.luma(copy, self._depth)
        if self._resolve.size:
            reference = resized_plane(reference, self._depth, *self._resolve.size)
        if reference.shape != distorted.shape:
            distorted = resized_plane(distorted, self._depth, *reference.shape[::-1])
        return _Matched(_Pair(reference, distorted, self._depth), original, copy)

    def planes(self, frame: av.VideoFrame, matched_luma: Image) -> vqm.Planes:
        """Chroma samples are repeated to the size of the luma, or interpolated if the frame had to be scaled."""
        height, width = matched_luma.shape
        method = cv2.INTER_NEAREST if (frame.width, frame.height) == (width, height) else cv2.INTER_CUBIC

        def on_8_bit_scale(samples: Image) -> Singles:
            return samples.astype(np.float32) / np.float32(1 << (self._depth - 8))

        chroma = map(on_8_bit_scale, self.colours.chroma(frame, self._depth))
        cb, cr = (cv2.resize(plane, (width, height), interpolation=method) for plane in chroma)
        return vqm.Planes(on_8_bit_scale(matched_luma), cb, cr)

    def notes(self) -> list[str]:
        return [*self._notes, *self.colours.doubts()]


def _vqm_score(scorer: vqm.Vqm) -> float:
    parameters = scorer.parameters()
    return parameters.score if parameters else math.nan


def _score_pairs(
    pairing: Pairing, comparison: _Comparison, metrics: tuple[str, ...], threads: int, spare_rate: float
) -> dict[str, list[float]]:
    """`spare_rate` serves VQM if the pairs have none."""
    scores: dict[str, list[float]] = {name: [] for name in metrics}

    def measure(matched: _Matched) -> tuple[_Matched, list[float]]:
        pair = matched.pair
        return matched, [_OF_ONE_PICTURE[name](*pair) if name in _OF_ONE_PICTURE else math.nan for name in scores]

    with ExitStack() as stack:
        scorer = None
        general = None
        for (pair, original, copy), measured in in_threads(measure, map(comparison.matched, pairing), threads):
            for values, value in zip(scores.values(), measured, strict=True):
                values.append(value)
            height, width = pair.reference.shape
            if "vmaf" in metrics and vmaf.can_score(height, width):
                if scorer is None:
                    scorer = stack.enter_context(vmaf.Vmaf(height, width, pair.depth, threads))
                scorer.add(pair.reference, pair.distorted)
            if PER_VIDEO in metrics:
                general = general or vqm.Vqm(height, width, pairing.rate or spare_rate)
                general.add(comparison.planes(original, pair.reference), comparison.planes(copy, pair.distorted))
        if general:
            scores[PER_VIDEO] = [_vqm_score(general)] * len(scores[PER_VIDEO])
        if scorer:
            scores["vmaf"] = scorer.scores()
    return scores


def score_frames(
    reference: Clip, distorted: Clip, metrics: tuple[str, ...], resolve: Resolve, threads: int = 1
) -> Scored:
    """Every frame that has an original has its video's VQM."""
    with ExitStack() as stack:
        decoded: list[Iterator[av.VideoFrame]] = [iter(reference), iter(distorted)]
        if threads > 1:
            decoded = [stack.enter_context(prefetch(frames, _FRAMES_AHEAD)) for frames in decoded]
        first = [next(frames) for frames in decoded]
        comparison = _Comparison(reference, distorted, resolve, first)
        originals, copies = (chain([frame], rest) for frame, rest in zip(first, decoded, strict=True))
        pairing = Pairing(
            (reference, distorted), (originals, copies), comparison.colours.thumbnail, resolve.offset, resolve.shortest
        )
        scores = _score_pairs(pairing, comparison, metrics, threads, distorted.rate or DEFAULT_FRAME_RATE)
    notes = comparison.notes() + pairing.notes()
    if "vmaf" in metrics and all(map(math.isnan, scores["vmaf"])):
        notes.append("its VMAF is null, as libvmaf cannot score so small a picture of this size; scale or crop both")
    notes = [f"{distorted.path}: {note}" for note in notes]
    return Scored({name: pairing.as_rows(values) for name, values in scores.items()}, pairing.rate, notes)
