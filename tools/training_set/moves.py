"""A camera's moves over photographs, at sub-pixel precision."""

from collections.abc import Iterator
from typing import NamedTuple

import cv2
import numpy as np

from nrtrace.sizes import Size

from .pictures import Picture, from_bgr, resized, size_of
from .seeds import Random, chance, pick_weighted

MARGIN = 1.06  # the least that the photograph exceeds the frame by, which is the room to move in
HAND_SHAKE_PERIODS = np.array([9, 17, 31, 59])  # frames


class Move(NamedTuple):
    slowest: float  # pixels a frame
    fastest: float
    zoom: float = 0  # the most that the scale grows by in a frame
    shake: float = 0  # pixels


MOVES = {
    Move(0.1, 1.0): 4,  # a slow pan
    Move(1.0, 3.0): 3,
    Move(4.0, 14.0): 2,  # a fast pan
    Move(0.0, 0.3, zoom=0.004): 3,
    Move(0.0, 0.0): 1,  # a tripod
    Move(0.0, 1.5, shake=1.5): 3,  # hand-held
}


def _canvas(photographs: list[np.ndarray], size: Size) -> Picture:
    """The photographs side by side, enlarged only if they would not cover the frame."""
    canvas = from_bgr(np.hstack(photographs))
    width, height = size_of(canvas)
    scale = max(1, MARGIN * size.width / width, MARGIN * size.height / height)
    return resized(canvas, Size(round(scale * width), round(scale * height)))


def _shake(rng: Random, times: np.ndarray) -> np.ndarray:
    """Frames x 2 offsets. As with a hand, slow swings are wider than quick ones."""
    phases = rng.uniform(0, 2 * np.pi, (2, len(HAND_SHAKE_PERIODS)))
    swings = np.sin(2 * np.pi * times[:, None, None] / HAND_SHAKE_PERIODS + phases)
    return swings @ (HAND_SHAKE_PERIODS / HAND_SHAKE_PERIODS.mean())


def _offsets(rng: Random, move: Move, room: np.ndarray, frames: int) -> np.ndarray:
    """Frames x 2 offsets from the middle. A pan turns back at the photograph's edge, and some stop for a while."""
    times = np.arange(frames, dtype=float)
    moving = np.ones(frames)
    if chance(rng, 0.25):
        moving = np.clip(0.7 + 2 * np.sin(times / 14 + rng.uniform(0, 2 * np.pi)), 0, 1)
    heading = rng.normal(size=2) * room
    velocity = rng.uniform(move.slowest, move.fastest) * heading / np.linalg.norm(heading)
    angles = rng.uniform(-0.6, 0.6, 2) + np.outer(np.cumsum(moving), velocity / room)
    return room * np.sin(angles) + move.shake * _shake(rng, times)


def move_over(photographs: list[np.ndarray], size: Size, frames: int, rng: Random) -> Iterator[Picture]:
    canvas = _canvas(photographs, size)
    move = pick_weighted(rng, MOVES)
    middle = np.array(size_of(canvas)) / 2
    half_frame = np.array(size) / 2
    centres = middle + _offsets(rng, move, middle - half_frame, frames)
    scales = 1 + move.zoom * rng.uniform(0.15, 1) * np.arange(frames)
    if chance(rng, 0.5):
        scales = scales[::-1]
    for centre, scale in zip(centres, scales, strict=True):
        left, top = centre - half_frame / scale
        to_canvas = np.array([[1 / scale, 0, left], [0, 1 / scale, top]])
        flags = cv2.INTER_CUBIC | cv2.WARP_INVERSE_MAP
        yield cv2.warpAffine(canvas, to_canvas, size, flags=flags, borderMode=cv2.BORDER_REFLECT)
