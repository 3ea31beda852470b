"""Smooth shapes and text on a stage of 1280 x 720 units, whatever the size in pixels."""

import colorsys
from collections.abc import Iterator, Sequence
from functools import lru_cache

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from nrtrace.sizes import Size

from ..pictures import filled
from ..seeds import Random

Colour = tuple[int, ...]  # blue, green, red
Point = tuple[float, float]
Points = Sequence[Point] | np.ndarray
Frames = Iterator[np.ndarray]

WIDTH = 1280
HEIGHT = 720
STAGE = np.array([WIDTH, HEIGHT])
WHITE = (255, 255, 255)
INK = (28, 22, 24)
SUBPIXEL_BITS = 4
# Debian's fonts-liberation and fonts-dejavu-core. Pillow finds them by name.
SANS = "LiberationSans-Regular.ttf"
SERIF = "LiberationSerif-Regular.ttf"
BOLD = "DejaVuSans-Bold.ttf"
MONO = "DejaVuSansMono.ttf"


def hsv(hue: float, saturation: float, value: float) -> Colour:
    red, green, blue = colorsys.hsv_to_rgb(hue % 1, saturation, value)
    return round(255 * blue), round(255 * green), round(255 * red)


def palette(rng: Random, count: int, saturation: float, value: float) -> list[Colour]:
    first = rng.random()
    return [hsv(first + 0.38 * index, saturation, value * rng.uniform(0.8, 1)) for index in range(count)]


def shaded(colour: Colour, light: float) -> Colour:
    return tuple(min(255, round(light * part)) for part in colour)


def eased(progress: float) -> float:
    """From 0 to 1, starting and stopping gently."""
    clipped = min(max(progress, 0), 1)
    return clipped * clipped * (3 - 2 * clipped)


def star_points(centre: Point, radii: np.ndarray, turn: float = 0) -> np.ndarray:
    """One corner for each radius, at equal angles."""
    angles = turn + np.linspace(0, 2 * np.pi, len(radii), endpoint=False)
    return np.array(centre) + radii[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])


@lru_cache(maxsize=64)
def _font(name: str, pixels: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(name, pixels)


@lru_cache(maxsize=4096)
def _coverage(text: str, font_name: str, pixels: int) -> np.ndarray:
    font = _font(font_name, pixels)
    mask = Image.new("L", (round(font.getlength(text)) + 1, round(1.3 * pixels)))
    ImageDraw.Draw(mask).text((0, 0), text, 255, font)
    return np.asarray(mask)


class Canvas:
    def __init__(self, image: np.ndarray, scale: float | None = None) -> None:
        self.image = image
        self.scale = scale or len(image) / HEIGHT  # pixels to a unit

    @classmethod
    def plain(cls, size: Size, colour: Colour, screens: int = 1) -> "Canvas":
        """`screens` makes it that many times as tall, for scrolling."""
        return cls(filled(Size(size.width, screens * size.height), colour), size.height / HEIGHT)

    @classmethod
    def graded(cls, size: Size, top: Colour, bottom: Colour) -> "Canvas":
        column = np.linspace(top, bottom, size.height).round().astype(np.uint8)
        return cls(column[:, None].repeat(size.width, axis=1))

    def copy(self) -> "Canvas":
        return Canvas(self.image.copy(), self.scale)

    def pixels(self, units: float) -> int:
        return round(units * self.scale)

    def _fine(self, points: Points) -> np.ndarray:
        return np.rint(np.asarray(points) * self.scale * 2**SUBPIXEL_BITS).astype(np.int32)

    def line(self, points: Points, colour: Colour, width: float = 1, closed: bool = False) -> None:
        thickness = max(1, self.pixels(width))
        cv2.polylines(self.image, [self._fine(points)], closed, colour, thickness, cv2.LINE_AA, SUBPIXEL_BITS)

    def polygon(self, points: Points, colour: Colour, outline: float = 0) -> None:
        cv2.fillPoly(self.image, [self._fine(points)], colour, cv2.LINE_AA, SUBPIXEL_BITS)
        if outline:
            self.line(points, INK, outline, closed=True)

    def oval(self, centre: Point, radii: Point, colour: Colour, outline: float = 0) -> None:
        corners = 12 + min(60, self.pixels(max(radii)))
        self.polygon(np.array(centre) + np.array(radii) * star_points((0, 0), np.ones(corners)), colour, outline)

    def disc(self, centre: Point, radius: float, colour: Colour, outline: float = 0) -> None:
        self.oval(centre, (radius, radius), colour, outline)

    def box(self, corner: Point, extent: Point, colour: Colour, border: Colour | None = None) -> None:
        """On whole pixels, as an interface draws."""
        left, top = map(self.pixels, corner)
        far = (self.pixels(corner[0] + extent[0]), self.pixels(corner[1] + extent[1]))
        cv2.rectangle(self.image, (left, top), far, colour, cv2.FILLED)
        if border:
            cv2.rectangle(self.image, (left, top), far, border, max(1, int(self.scale)))

    def paste(self, corner: Point, patch: np.ndarray, coverage: np.ndarray | None = None) -> None:
        """`coverage` is the patch's opacity, from 0 to 255. What falls outside is cut off."""
        left, top = map(self.pixels, corner)
        bottom = top + patch.shape[0]
        right = left + patch.shape[1]
        target = self.image[max(top, 0) : max(bottom, 0), max(left, 0) : max(right, 0)]
        if not target.size:
            return
        rows = slice(max(-top, 0), max(-top, 0) + target.shape[0])
        columns = slice(max(-left, 0), max(-left, 0) + target.shape[1])
        if coverage is None:
            target[:] = patch[rows, columns]
            return
        opacity = coverage[rows, columns].astype(np.float32) / 255
        target[:] = cv2.blendLinear(patch[rows, columns], target, opacity, 1 - opacity)

    def text(
        self, corner: Point, words: str, height: float, colour: Colour, font: str = SANS, anchor: float = 0
    ) -> float:
        """Returns the width. `anchor` is 0 to start at the corner, 0.5 to centre on it, and 1 to end there."""
        coverage = _coverage(words, font, max(5, self.pixels(height)))
        width = (coverage.shape[1] - 1) / self.scale
        patch = filled(Size(coverage.shape[1], coverage.shape[0]), colour)
        self.paste((corner[0] - anchor * width, corner[1]), patch, coverage)
        return width
