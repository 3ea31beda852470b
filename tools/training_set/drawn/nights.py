"""Dark scenes: faint gradients with a few bright points."""

from itertools import count
from math import sin

import cv2
import numpy as np

from nrtrace.sizes import Size

from ..pictures import resized
from ..seeds import Random
from .canvas import HEIGHT, STAGE, WIDTH, Canvas, Frames, hsv, shaded
from .textures import clouds, scrolled, tinted


def _with_glow(image: np.ndarray, strength: float) -> np.ndarray:
    blurred = cv2.GaussianBlur(resized(image, Size(160, 90)), (0, 0), 2.5)
    glow = resized(blurred, Size(image.shape[1], image.shape[0]))
    return cv2.addWeighted(image, 1, glow, strength, 0)


def stars(size: Size, rng: Random) -> Frames:
    """Twinkling stars drift behind a ridge."""
    sky = tinted(clouds(rng, 1.5) ** 2, (8, 3, 2), hsv(rng.uniform(0.55, 0.8), 0.6, 0.3))
    places = rng.random((400, 2)) * STAGE
    brightness = rng.random(len(places)) ** 3
    ridge = np.column_stack([np.linspace(0, WIDTH, 120), 590 + np.cumsum(rng.normal(0, 6, 120))])
    speed = rng.uniform(0.1, 0.8)
    for frame in count():
        canvas = Canvas(scrolled(sky, size, (-0.4 * speed * frame, 0), size.width / 512))
        for (x, y), light in zip(places, brightness, strict=True):
            colour = shaded((255, 240, 230), 0.15 + light * rng.uniform(0.7, 0.85))
            canvas.disc(((x + speed * frame) % WIDTH, y), 0.4 + light, colour)
        canvas.polygon([*ridge, (WIDTH, HEIGHT), (0, HEIGHT)], (4, 4, 3))
        yield canvas.image


def embers(size: Size, rng: Random) -> Frames:
    """Smoke and sparks rise from a fire below the frame."""
    smokes = [tinted(clouds(rng, 1.7) ** 2, (0, 0, 0), colour) for colour in ((15, 40, 95), (35, 32, 35))]
    places = rng.random((90, 2)) * STAGE
    speeds = rng.uniform(2, 9, len(places))
    zoom = size.height / 330
    for frame in count():
        near = scrolled(smokes[0], size, (0, 1.4 * frame), zoom)
        far = scrolled(smokes[1], size, (0.3 * frame, 0.5 * frame), zoom)
        canvas = Canvas(cv2.addWeighted(near, 0.7 + 0.08 * sin(frame / 2.3), far, 0.8, 0))
        for (start_x, start_y), speed in zip(places, speeds, strict=True):
            y = (start_y - speed * frame) % HEIGHT
            x = start_x + 25 * sin(y / 60 + speed)
            canvas.line([(x, y), (x + 1, y + speed)], shaded((50, 150, 255), y / HEIGHT), 2)
        yield _with_glow(canvas.image, 0.4)


def night_road(size: Size, rng: Random) -> Frames:
    """Lamps, lit windows and road markings come out of the dark."""
    road = Canvas.graded(size, (22, 10, 6), (4, 4, 5))
    road.polygon([(635, 340), (645, 340), (1400, HEIGHT), (-120, HEIGHT)], (20, 22, 24))
    windows = rng.uniform((2, -3, 0), (7, 0.3, 20), (160, 3))  # aside, down and ahead
    windows[::2, 0] *= -1
    colours = [hsv(rng.uniform(0.05, 0.16), 0.5, rng.uniform(0.2, 0.8)) for _ in windows]
    speed = rng.uniform(0.03, 0.12)
    for frame in count():
        canvas = road.copy()
        vanishing = np.array([640, 340 + sin(frame / 3)])
        for (aside, down, ahead), colour in zip(windows, colours, strict=True):
            scale = 500 / ((ahead - speed * frame) % 20 + 0.5)
            pane = np.array([(0, 0), (0.12, 0), (0.12, 0.16), (0, 0.16)]) + np.array([aside, down])
            canvas.polygon(vanishing + scale * pane, shaded(colour, min(1, scale / 90)))
        for ahead in range(0, 20, 2):
            scale = 500 / ((ahead - speed * frame) % 20 + 0.5)
            dash = np.array([(-0.02, 0.5), (0.02, 0.5), (0.024, 0.6), (-0.024, 0.6)])
            canvas.polygon(vanishing + scale * dash, shaded((150, 160, 160), min(1, scale / 400)))
            canvas.disc(vanishing + scale * np.array([1.3, -1.2]), 0.05 * scale, (150, 220, 255))
        yield _with_glow(canvas.image, 0.7)
