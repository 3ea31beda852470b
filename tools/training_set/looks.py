"""Other looks for a shot, so that one source teaches more than one kind of picture."""

import cv2
import numpy as np

from .edits import Shot
from .finishes import FINISHES, LEVELS
from .pictures import BLACK
from .seeds import Random, chance, pick, pick_weighted

WHITE = 235
MID_GREY = 126
CONTRASTS = (0.4, 1.6)
FAINT_CONTRASTS = (0.02, 0.25)
FINISH_WEIGHTS = {"none": 20, "noise": 2, "grain": 0.7, "dark": 1, "upload": 1.5}


def _graded(shot: Shot, rng: Random, contrasts: tuple[float, float]) -> Shot:
    """Other contrast and brightness."""
    contrast = np.exp(rng.uniform(*np.log(contrasts)))
    luma = np.clip(MID_GREY + contrast * (LEVELS - MID_GREY) + rng.normal(0, 12), BLACK[0], WHITE)
    table = np.dstack([luma, LEVELS, LEVELS]).round().astype(np.uint8)
    return [cv2.LUT(picture, table) for picture in shot]


def _refocused(shot: Shot, rng: Random) -> Shot:
    """Softened as by a lens, or sharpened as by a phone."""
    sigma = rng.uniform(0.6, 1.8)
    sharpening = -1 if chance(rng, 0.5) else rng.uniform(0.4, 1.2)
    blurred = [cv2.GaussianBlur(picture, (0, 0), sigma) for picture in shot]
    pairs = zip(shot, blurred, strict=True)
    return [cv2.addWeighted(picture, 1 + sharpening, soft, -sharpening, 0) for picture, soft in pairs]


def another_look(shot: Shot, rng: Random) -> Shot:
    if chance(rng, 0.5):
        shot = shot[::-1]
    if chance(rng, 0.035):  # a noisy wall or sky, whose noise an encoder may remove without a trace
        flat = _graded(shot, rng, FAINT_CONTRASTS)
        return list(FINISHES[pick(rng, ["noise", "noise", "grain"])](flat, rng))
    if chance(rng, 0.35):
        shot = _graded(shot, rng, CONTRASTS)
    if chance(rng, 0.15):
        shot = _refocused(shot, rng)
    finish = FINISHES[pick_weighted(rng, FINISH_WEIGHTS)]
    return list(finish(shot, rng))
