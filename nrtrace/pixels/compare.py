"""Full-reference scores of one video against another. Frames pair by position."""

import math
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

import av
import cv2
import numpy as np

from nrtrace.arrays import Image, Singles
from nrtrace.errors import NrtraceError
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE
from nrtrace.pictures.prefetch import prefetch
from nrtrace.pixels import fidelity, vmaf, vqm
from nrtrace.pixels.decode import Clip, depth_of, luma, plane_view, with_planes
from nrtrace.pixels.threads import in_threads

METRICS = ("psnr", "ssim", "vifp", "vmaf", "edge_psnr")  # those that are given by default
PER_VIDEO = "vqm"
ALL_METRICS = (*METRICS, PER_VIDEO)
# VMAF is not among these, as it also looks at the frames on either side.
_OF_ONE_PICTURE = {"psnr": fidelity.psnr, "ssim": fidelity.ssim, "vifp": fidelity.vifp, "edge_psnr": fidelity.edge_psnr}
_FRAMES_AHEAD = 2

_Frames = Iterator[av.VideoFrame]


@dataclass(frozen=True)
class Resolve:
    """Which differences between the two videos are to be resolved rather than refused."""

    scale: bool = False
    convert_depth: bool = False
    shortest: bool = False


class _Pair(NamedTuple):
    """Two luma pictures of one size and one depth."""

    reference: Image
    distorted: Image
    depth: int


class _Matched(NamedTuple):
    """A pair, and the frames that it is the luma of."""

    pair: _Pair
    original: av.VideoFrame
    copy: av.VideoFrame


def _size(plane: Image) -> str:
    height, width = plane.shape
    return f"{width}x{height}"


def _deepened(plane: Image, extra_bits: int) -> Image:
    return plane.astype(np.uint16) << extra_bits


def _resized(plane: Image, shape: tuple[int, ...], depth: int) -> Image:
    height, width = shape
    resized = cv2.resize(plane, (width, height), interpolation=cv2.INTER_CUBIC)
    return np.minimum(resized, 2**depth - 1)  # a cubic overshoots


@dataclass(frozen=True)
class _Comparison:
    reference: Clip
    distorted: Clip
    resolve: Resolve

    def pairs(self, originals: _Frames, copies: _Frames) -> Iterator[_Matched]:
        first_layout = None
        for number, (original, copy) in enumerate(self._frames(originals, copies)):
            pair = self._matched(original, copy)
            layout = (pair.reference.shape, depth_of(original), depth_of(copy))
            first_layout = first_layout or layout
            if layout != first_layout:
                place = f"{self.reference.path}, {self.distorted.path}: frame {number}"
                raise NrtraceError(f"{place}: the size or depth changes here")
            yield _Matched(pair, original, copy)

    def _frames(self, originals: _Frames, copies: _Frames) -> Iterator[tuple[av.VideoFrame, av.VideoFrame]]:
        frames = zip_longest(originals, copies)
        for original, copy in frames:
            if original is None or copy is None:
                if self.resolve.shortest:
                    return
                for _ in frames:  # to count the longer one
                    pass
                remedy = "--shortest compares the first ones only"
                raise self._difference(f"{self.reference.count} frames", self.distorted.count, remedy)
            yield original, copy

    def _matched(self, original: av.VideoFrame, copy: av.VideoFrame) -> _Pair:
        reference, reference_depth = luma(original), depth_of(original)
        distorted, distorted_depth = luma(copy), depth_of(copy)
        sizes_differ = reference.shape != distorted.shape
        if sizes_differ and not self.resolve.scale:
            remedy = "--scale resizes it to the reference"
            raise self._difference(f"size {_size(reference)}", _size(distorted), remedy)
        depth = max(reference_depth, distorted_depth)
        if reference_depth != distorted_depth:
            if not self.resolve.convert_depth:
                remedy = "--convert-depth compares them at the greater depth"
                raise self._difference(f"{reference_depth} bits", distorted_depth, remedy)
            reference = _deepened(reference, depth - reference_depth)
            distorted = _deepened(distorted, depth - distorted_depth)
        if sizes_differ:
            distorted = _resized(distorted, reference.shape, depth)
        return _Pair(reference, distorted, depth)

    def _difference(self, first: str, second: str | int, remedy: str) -> NrtraceError:
        return NrtraceError(f"{self.reference.path} has {first} but {self.distorted.path} has {second}; {remedy}")


def _planes(frame: av.VideoFrame, matched_luma: Image, depth: int) -> vqm.Planes:
    """Chroma samples are repeated to the size of the luma, or interpolated if the frame had to be scaled."""
    frame = with_planes(frame)
    height, width = matched_luma.shape
    method = cv2.INTER_NEAREST if (frame.width, frame.height) == (width, height) else cv2.INTER_CUBIC

    def on_8_bit_scale(samples: Image, bits: int) -> Singles:
        return samples.astype(np.float32) / np.float32(1 << (bits - 8))

    chroma = (on_8_bit_scale(plane_view(frame, index), depth_of(frame)) for index in (1, 2))
    cb, cr = (cv2.resize(plane, (width, height), interpolation=method) for plane in chroma)
    return vqm.Planes(on_8_bit_scale(matched_luma, depth), cb, cr)


def _vqm_score(scorer: vqm.Vqm) -> float:
    parameters = scorer.parameters()
    return parameters.score if parameters else math.nan


def score_frames(
    reference: Clip, distorted: Clip, metrics: tuple[str, ...], resolve: Resolve, threads: int = 1
) -> dict[str, list[float]]:
    """By metric, a score for each frame; NaN where it is undefined. Every frame has its video's VQM."""
    scores: dict[str, list[float]] = {name: [] for name in metrics}

    def measure(matched: _Matched) -> tuple[_Matched, list[float]]:
        pair = matched.pair
        return matched, [_OF_ONE_PICTURE[name](*pair) if name in _OF_ONE_PICTURE else math.nan for name in scores]

    with ExitStack() as stack:
        scorer = None
        general = None
        decoded = [iter(reference), iter(distorted)]
        if threads > 1:
            decoded = [stack.enter_context(prefetch(frames, _FRAMES_AHEAD)) for frames in decoded]
        pairs = _Comparison(reference, distorted, resolve).pairs(*decoded)
        for (pair, original, copy), measured in in_threads(measure, pairs, threads):
            for values, value in zip(scores.values(), measured, strict=True):
                values.append(value)
            height, width = pair.reference.shape
            if "vmaf" in metrics and min(height, width) >= vmaf.SMALLEST:
                if scorer is None:
                    scorer = stack.enter_context(vmaf.Vmaf(height, width, pair.depth, threads))
                scorer.add(pair.reference, pair.distorted)
            if PER_VIDEO in metrics:
                general = general or vqm.Vqm(height, width, reference.rate or distorted.rate or DEFAULT_FRAME_RATE)
                general.add(_planes(original, pair.reference, pair.depth), _planes(copy, pair.distorted, pair.depth))
        if general:
            scores[PER_VIDEO] = [_vqm_score(general)] * len(scores[PER_VIDEO])
        if scorer:
            scores["vmaf"] = scorer.scores()
    return scores
