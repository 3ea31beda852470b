"""Full-reference scores of one video against another. Frames pair by position."""

import math
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import zip_longest

import cv2
import numpy as np

from nrtrace.arrays import Image
from nrtrace.errors import NrtraceError
from nrtrace.pixels import fidelity, vmaf
from nrtrace.pixels.decode import Clip, depth_of, luma

METRICS = ("psnr", "ssim", "vifp", "vmaf", "edge_psnr")


@dataclass(frozen=True)
class Resolve:
    """Which differences between the two videos are to be resolved rather than refused."""

    scale: bool = False
    convert_depth: bool = False
    shortest: bool = False


def _size(plane: Image) -> str:
    return f"{plane.shape[1]}x{plane.shape[0]}"


def _pairs(reference: Clip, distorted: Clip, resolve: Resolve) -> Iterator[tuple[Image, Image, int]]:
    def differ(first: object, second: object, remedy: str) -> NrtraceError:
        return NrtraceError(f"{reference.path} has {first} but {distorted.path} has {second}; {remedy}")

    first_layout = None
    frames = zip_longest(reference, distorted)
    for original, copy in frames:
        if original is None or copy is None:
            if resolve.shortest:
                return
            for _ in frames:
                pass
            raise differ(f"{reference.count} frames", distorted.count, "--shortest compares the first ones only")
        x, y = luma(original), luma(copy)
        depths = depth_of(original), depth_of(copy)
        if x.shape != y.shape and not resolve.scale:
            raise differ(f"size {_size(x)}", _size(y), "--scale resizes it to the reference")
        if depths[0] != depths[1]:
            if not resolve.convert_depth:
                raise differ(f"{depths[0]} bits", depths[1], "--convert-depth compares them at the greater depth")
            x, y = (
                plane.astype(np.uint16) << (max(depths) - depth) for plane, depth in zip((x, y), depths, strict=True)
            )
        if x.shape != y.shape:
            y = np.minimum(cv2.resize(y, x.shape[::-1], interpolation=cv2.INTER_CUBIC), 2 ** max(depths) - 1)
        first_layout = first_layout or (x.shape, depths)
        if (x.shape, depths) != first_layout:
            raise NrtraceError(
                f"{reference.path}, {distorted.path}: frame {reference.count - 1}: the size or depth changes here"
            )
        yield x, y, max(depths)


def score_frames(
    reference: Clip, distorted: Clip, metrics: tuple[str, ...], resolve: Resolve
) -> dict[str, list[float]]:
    scores: dict[str, list[float]] = {name: [] for name in metrics}
    with ExitStack() as stack:
        scorer = None
        for x, y, depth in _pairs(reference, distorted, resolve):
            for name, values in scores.items():
                values.append(math.nan if name == "vmaf" else getattr(fidelity, name)(x, y, depth))
            if "vmaf" in metrics and min(x.shape) >= vmaf.SMALLEST:
                scorer = scorer or stack.enter_context(vmaf.Vmaf(x.shape[0], x.shape[1], depth))
                scorer.add(x, y)
        if scorer:
            scores["vmaf"] = scorer.scores()
    return scores
