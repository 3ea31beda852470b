"""Full-reference scores of an encode's frames, by the functions behind `nrtrace compare`.

VMAF, SSIM and VIFP cost more than most encoders do, so the largest pictures and the most numerous clips get them on
some frames only.
"""

from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np
import polars as pl

from nrtrace.arrays import Image
from nrtrace.pixels import fidelity
from nrtrace.pixels.clip import depth_of, luma
from nrtrace.pixels.scaling import resized_plane
from nrtrace.pixels.vmaf import Vmaf

from .pictures import decoded
from .plan import Clip

METRICS = ["psnr", "ssim", "vifp", "vmaf"]
SCALED = "scaled_"  # before the name of a score against a rung's original
MOST_PIXELS_IN_FULL = 8_000_000  # in all frames of a clip
STRIDE = 7  # shares no factor with any GOP length in use
FIRST_SAMPLED = 3  # not 0, which would give the opening intra frame too much weight
_WITH_NEIGHBOURS = 3  # frames

Pairs = Mapping[int, tuple[Image, Image]]  # by frame: the luma of the original, and of the encode
Scores = dict[int, float]


def sampled_frames(clip: Clip) -> range:
    return range(FIRST_SAMPLED, clip.frames - 1, STRIDE)


def with_neighbours(numbers: Iterable[int]) -> list[int]:
    return [number + step for number in numbers for step in (-1, 0, 1)]


def _vmaf(pairs: list[tuple[Image, Image]], depth: int, stride: int) -> list[float]:
    height, width = pairs[0][0].shape
    with Vmaf(height, width, depth, stride=stride) as scorer:
        for pair in pairs:
            scorer.add(*pair)
        return scorer.scores()


def _vmaf_of_sample(pairs: Pairs, sampled: range, depth: int) -> Scores:
    """The scorer starts at the first pair, so two spare ones bring its stride to the middle of each three."""
    first, *rest = (pairs[number] for number in with_neighbours(sampled))
    _, *scores = _vmaf([first, first, first, *rest], depth, _WITH_NEIGHBOURS)
    return dict(zip(sampled, scores, strict=True))


def _scores(pairs: Pairs, clip: Clip, depth: int) -> dict[str, Scores]:
    """`pairs` has every frame, or else the sampled ones and their neighbours."""
    sampled = sampled_frames(clip)
    is_small = pairs[FIRST_SAMPLED][0].size * clip.frames <= MOST_PIXELS_IN_FULL
    costly = pairs if is_small and not clip.is_varied else sampled
    if len(pairs) == clip.frames:
        vmaf = dict(enumerate(_vmaf(list(pairs.values()), depth, stride=1)))
    else:
        vmaf = _vmaf_of_sample(pairs, sampled, depth)
    return {
        "psnr": {number: fidelity.psnr(*pair, depth) for number, pair in pairs.items()},
        "ssim": {number: fidelity.ssim(*pairs[number], depth) for number in costly},
        "vifp": {number: fidelity.vifp(*pairs[number], depth) for number in costly},
        "vmaf": vmaf,
    }


def _pair(original: Image, copy: Image, depth: int) -> tuple[Image, Image]:
    height, width = original.shape
    if copy.shape != original.shape:
        copy = resized_plane(copy, depth, width, height)
    return original.astype(copy.dtype) << (depth - 8), copy


def label(clip: Clip, clip_file: Path, original_file: Path, stream: Path) -> pl.DataFrame:
    """One row a frame. A stream that does not decode to the clip's size and number of frames is an error."""
    frames = [frame for frame in decoded(stream) if (frame.width, frame.height) == clip.size]  # not a lower layer's
    if len(frames) != clip.frames:
        raise ValueError(f"{stream} does not decode to {clip.frames} frames of {clip.size}")
    depth = depth_of(frames[0])
    copies = [luma(frame) for frame in frames]
    own = {number: _pair(luma(frame), copies[number], depth) for number, frame in enumerate(decoded(clip_file))}
    scores = _scores(own, clip, depth)
    if clip.rung:
        with np.load(original_file) as kept:
            enlarged = {int(number): _pair(kept[number], copies[int(number)], depth) for number in kept}
        scores |= {SCALED + metric: values for metric, values in _scores(enlarged, clip, depth).items()}
    columns = {name: [values.get(number) for number in own] for name, values in scores.items()}
    return pl.DataFrame({"frame": list(own), **columns}).fill_nan(None)
