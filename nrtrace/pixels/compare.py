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

from nrtrace.arrays import Image
from nrtrace.errors import NrtraceError
from nrtrace.pixels import fidelity, vmaf
from nrtrace.pixels.decode import Clip, depth_of, luma

METRICS = ("psnr", "ssim", "vifp", "vmaf", "edge_psnr")
# VMAF is not among these, as it also looks at the frames on either side.
_OF_ONE_PICTURE = {"psnr": fidelity.psnr, "ssim": fidelity.ssim, "vifp": fidelity.vifp, "edge_psnr": fidelity.edge_psnr}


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

    def pairs(self) -> Iterator[_Pair]:
        first_layout = None
        for original, copy in self._frames():
            pair = self._matched(original, copy)
            layout = (pair.reference.shape, depth_of(original), depth_of(copy))
            first_layout = first_layout or layout
            if layout != first_layout:
                place = f"{self.reference.path}, {self.distorted.path}: frame {self.reference.count - 1}"
                raise NrtraceError(f"{place}: the size or depth changes here")
            yield pair

    def _frames(self) -> Iterator[tuple[av.VideoFrame, av.VideoFrame]]:
        frames = zip_longest(self.reference, self.distorted)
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


def score_frames(
    reference: Clip, distorted: Clip, metrics: tuple[str, ...], resolve: Resolve
) -> dict[str, list[float]]:
    """By metric, a score for each frame; NaN where it is undefined."""
    scores: dict[str, list[float]] = {name: [] for name in metrics}
    with ExitStack() as stack:
        scorer = None
        for pair in _Comparison(reference, distorted, resolve).pairs():
            for name, values in scores.items():
                values.append(math.nan if name == "vmaf" else _OF_ONE_PICTURE[name](*pair))
            height, width = pair.reference.shape
            if "vmaf" in metrics and min(height, width) >= vmaf.SMALLEST:
                if scorer is None:
                    scorer = stack.enter_context(vmaf.Vmaf(height, width, pair.depth))
                scorer.add(pair.reference, pair.distorted)
        if scorer:
            scores["vmaf"] = scorer.scores()
    return scores
