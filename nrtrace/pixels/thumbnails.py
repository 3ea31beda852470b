"""Small copies of pictures, to tell cheaply which original a frame shows. Shrinking averages coding noise away."""

import cv2
import numpy as np

from nrtrace.arrays import Image

SIDE = 64
CLEARLY = 2  # times the difference, for one picture to be a clearly worse match than another
_FAINT = 0.1  # a difference that means nothing: about that of rounding to 8 bits
_STEP = 4  # samples a side that go into one of the thumbnail's


def thumbnail(luma: Image, depth: int) -> Image:
    """On the 8-bit scale. The cost does not grow with the picture."""
    sampled = cv2.resize(luma, (_STEP * SIDE, _STEP * SIDE), interpolation=cv2.INTER_LINEAR)
    shrunk = cv2.resize(sampled.astype(np.float32), (SIDE, SIDE), interpolation=cv2.INTER_AREA)
    return shrunk / (1 << (depth - 8))


def difference(first: Image, second: Image) -> float:
    """The mean square, and never zero, so that differences can be set in ratio."""
    return cv2.norm(first, second, cv2.NORM_L2SQR) / first.size + _FAINT
