"""Surfaces that repeat without a seam, and ways of showing them."""

import cv2
import numpy as np

from nrtrace.sizes import Size

from ..seeds import Random, pick
from .canvas import Colour, Point, hsv, shaded

SIDE = 512
LAND_HEIGHTS = [0, 0.38, 0.42, 0.46, 0.62, 0.75, 0.9]
LAND_COLOURS = [(110, 50, 15), (190, 130, 50), (140, 195, 210), (60, 150, 80), (35, 95, 45), (95, 105, 115), (245,) * 3]


def clouds(rng: Random, smoothness: float, side: int = SIDE) -> np.ndarray:
    """Noise from 0 to about 1, whose spectrum falls as the frequency to the power `smoothness`."""
    frequency = np.hypot(np.fft.fftfreq(side)[:, None], np.fft.rfftfreq(side))
    spectrum = np.fft.rfft2(rng.standard_normal((side, side))) / np.maximum(frequency, 2 / side) ** smoothness
    noise = np.fft.irfft2(spectrum)
    return np.clip(0.5 + (noise - noise.mean()) / (6 * noise.std()), 0, 1).astype(np.float32)


def tinted(levels: np.ndarray, dark: Colour, light: Colour) -> np.ndarray:
    table = np.linspace(dark, light, 256).round().astype(np.uint8)
    return table[(255 * levels).astype(np.uint8)]


def lit(image: np.ndarray, light: np.ndarray) -> np.ndarray:
    """`light` is a gain for each pixel."""
    return cv2.multiply(image, cv2.merge([light.astype(np.float32)] * 3), dtype=cv2.CV_8U)


def masonry(rng: Random) -> np.ndarray:
    """Bricks, tiles or planks."""
    length, height = pick(rng, [(64, 32), (128, 64), (64, 64), (256, 32)])
    colour = hsv(rng.uniform(-0.05, 0.2), rng.uniform(0.1, 0.6), 0.9)
    surface = tinted(clouds(rng, rng.uniform(0.8, 1.4)), shaded(colour, 0.3), colour)
    rows, columns = np.indices((SIDE, SIDE))
    staggered = (columns + rows // height % 2 * length // 2) % SIDE
    stones = rng.uniform(0.75, 1.2, (SIDE // height, SIDE // length))[rows // height, staggered // length]
    joints = (rows % height < 3) | (staggered % length < 3)
    return lit(surface, np.where(joints, 0.45, stones))


def land(rng: Random, heights: np.ndarray) -> np.ndarray:
    """Sea, sand, grass, rock and snow by height, lit from one side."""
    parts = [np.interp(heights, LAND_HEIGHTS, part) for part in zip(*LAND_COLOURS, strict=True)]
    slope = heights - np.roll(heights, 1, axis=1)
    relief = np.where(heights > LAND_HEIGHTS[2], 0.15 * slope / slope.std(), 0)
    speckle = 0.4 * (clouds(rng, 0.6, len(heights)) - 0.5)
    return lit(np.dstack(parts).astype(np.uint8), 1 + relief + speckle)


def scrolled(texture: np.ndarray, size: Size, offset: Point, zoom: float) -> np.ndarray:
    """`offset` is in the texture's pixels."""
    to_texture = np.array([[1 / zoom, 0, offset[0]], [0, 1 / zoom, offset[1]]])
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    return cv2.warpAffine(texture, to_texture, size, flags=flags, borderMode=cv2.BORDER_WRAP)


def looked_up(texture: np.ndarray, across: np.ndarray, down: np.ndarray) -> np.ndarray:
    side = np.float32(len(texture))
    coordinates = [np.asarray(part, np.float32) for part in np.broadcast_arrays(across, down)]
    wrapped = [np.ascontiguousarray(part - side * np.floor(part / side)) for part in coordinates]
    return cv2.remap(texture, wrapped[0], wrapped[1], cv2.INTER_LINEAR, borderMode=cv2.BORDER_WRAP)


def ground(texture: np.ndarray, size: Size, place: Point, heading: float, eye_height: float) -> np.ndarray:
    """A plane in perspective, with its horizon along the top row."""
    focal_length = 0.7 * size.width
    ahead = eye_height * focal_length / (np.arange(size.height, dtype=np.float32)[:, None] + 0.02 * size.height)
    aside = ahead * (np.arange(size.width, dtype=np.float32) - size.width / 2) / focal_length
    cosine = float(np.cos(heading))
    sine = float(np.sin(heading))
    across = float(place[0]) + ahead * cosine - aside * sine
    down = float(place[1]) + ahead * sine + aside * cosine
    return looked_up(texture, across, down)


def hazed(image: np.ndarray, colour: Colour, shares: np.ndarray) -> np.ndarray:
    """`shares` is how much of the colour each row, column or pixel gets."""
    haze = np.ascontiguousarray(np.broadcast_to(shares, image.shape[:2]), np.float32)
    veil = np.full((1, image.shape[1], 3), colour, np.uint8).repeat(len(image), axis=0)
    return cv2.blendLinear(veil, image, haze, 1 - haze)
