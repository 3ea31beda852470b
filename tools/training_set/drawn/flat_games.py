"""Games in two dimensions."""

from itertools import count, product
from math import cos, sin

import cv2
import numpy as np

from nrtrace.sizes import Size

from ..pictures import resized
from ..seeds import Random, pick, whole_number
from . import hud
from .canvas import BOLD, INK, STAGE, WHITE, Canvas, Frames, eased, hsv, palette, shaded, star_points
from .textures import clouds, land, masonry, scrolled, tinted

TILE = 16
LEVEL_TILES = 128


def _sprite(rng: Random) -> np.ndarray:
    """A symmetric creature of one tile."""
    colours = np.array([INK, *palette(rng, 3, 0.8, 1)], np.uint8)
    half = colours[rng.integers(4, size=(TILE // 2, TILE // 4))].repeat(2, axis=0).repeat(2, axis=1)
    return np.hstack([half, half[:, ::-1]])


def _level(rng: Random, height: int) -> tuple[np.ndarray, np.ndarray]:
    """Ground and ledges, and where they cover the sky."""
    level = Canvas(np.zeros((height, TILE * LEVEL_TILES, 3), np.uint8), 1)
    earth, ledge = (resized(masonry(rng)[:128, :128], Size(TILE, TILE)) for _ in range(2))
    for first in range(0, LEVEL_TILES, 4):
        depth = whole_number(rng, 1, 4)
        ledge_row = whole_number(rng, 6, 14)
        for column in range(first, first + 4):
            for row in range(1, depth + 1):
                level.paste((TILE * column, height - TILE * row), earth)
            level.box((TILE * column, height - TILE * depth), (TILE, 2), (60, 190, 70))
            level.paste((TILE * column, height - TILE * ledge_row), ledge)
    return level.image, np.where(level.image.any(axis=2), 255, 0)


def platformer(size: Size, rng: Random) -> Frames:
    """Pixel art, enlarged without smoothing."""
    screen = pick(rng, [Size(320, 180), Size(426, 240), Size(640, 360)])
    level, coverage = _level(rng, screen.height)
    banded = np.round(5 * clouds(rng, 2)) / 5
    sky = tinted(banded, hsv(rng.uniform(0.5, 0.8), 0.7, 0.8), WHITE)
    sprites = [_sprite(rng) for _ in range(7)]
    speed = whole_number(rng, 1, 3)
    for frame in count():
        world = Canvas(scrolled(sky, screen, (speed * frame // 3, 0), 1), 1)
        world.paste((-(speed * frame % (level.shape[1] - screen.width)), 0), level, coverage)
        for number, sprite in enumerate(sprites):
            x = (90 + 83 * number - number * frame / 3) % screen.width
            world.paste((x, screen.height - 80 - 45 * abs(sin(frame / 11 + number))), sprite)
        canvas = Canvas(cv2.resize(world.image, size, interpolation=cv2.INTER_NEAREST))
        hud.status(canvas, frame)
        yield canvas.image


def shooter(size: Size, rng: Random) -> Frames:
    """Ships, bullets and explosions over a scrolling nebula."""
    nebula = tinted(clouds(rng, 1.5) ** 2, (25, 5, 10), hsv(rng.random(), 0.7, 1))
    nebula[rng.random(nebula.shape[:2]) < 0.002] = WHITE
    hull = np.array([40, 14, 30, 22, 10, 22, 30, 14])
    colours = palette(rng, 6, 0.7, 1)
    starts = rng.random((12, 2)) * STAGE
    for frame in count():
        canvas = Canvas(scrolled(nebula, size, (0, -1.3 * frame), size.height / 500))
        for number, start in enumerate(starts):
            x, y = (start + np.array([90 * sin(frame / 20 + number), 2.5 * frame])) % STAGE
            canvas.polygon(star_points((x, y), hull, np.pi / 2), colours[number % 6], 2)
            age = (frame + 11 * number) % 50
            for bullet in star_points((x, y), np.full(12, 7 * age), number):
                canvas.disc(bullet, 5, shaded(colours[number % 6], 1.4))
            if age < 7:
                canvas.polygon(star_points((x, y), 12 * age * rng.uniform(0.4, 1, 24)), (120, 220, 255))
        canvas.polygon(star_points((640 + 400 * sin(frame / 25), 600), 1.3 * hull, -np.pi / 2), WHITE, 2)
        hud.status(canvas, frame)
        yield canvas.image


def strategy(size: Size, rng: Random) -> Frames:
    """Small units on a map, which is scrolled now and then."""
    terrain = land(rng, clouds(rng, 1.7, 1024))
    overview = resized(terrain, Size(size.height // 4, size.height // 4))
    units = rng.random((90, 2)) * STAGE
    steps = rng.normal(0, 0.7, units.shape)
    teams = palette(rng, 3, 0.9, 1)
    view = np.zeros(2)
    for frame in count():
        view += np.array([7, 3]) * (frame % 50 > 30)
        canvas = Canvas(scrolled(terrain, size, (view[0] / 1.2, view[1] / 1.2), 1.2 * size.height / 720))
        for number, (x, y) in enumerate((units + frame * steps - view) % STAGE):
            canvas.oval((x + 3, y + 8), (10, 4), (30, 50, 35))
            canvas.polygon(star_points((x, y), np.array([11, 7, 9, 9, 7]), number), teams[number % 3], 1)
            canvas.box((x - 10, y - 17), (8 + number % 13, 2), (60, 240, 60))
        canvas.box((0, 640), (1280, 80), hud.PANEL, WHITE)
        canvas.paste((0, 540), overview)
        hud.inventory(canvas)
        hud.status(canvas, frame)
        yield canvas.image


def puzzle(size: Size, rng: Random) -> Frames:
    """Gems fall into a board, in a shower of sparks."""
    colours = palette(rng, 6, 0.8, 1)
    board = Canvas(scrolled(tinted(clouds(rng, 1.6), shaded(colours[0], 0.2), colours[1]), size, (0, 0), 3))
    for column, row in product(range(9), range(8)):
        board.box((325 + 70 * column, 80 + 70 * row), (70, 70), shaded(hud.PANEL, 1 + (column + row) % 2 / 2))
    hud.inventory(board)
    gems = rng.integers(6, size=(9, 8))
    for move in count():
        falling = whole_number(rng, 0, 6) + np.arange(3)
        cleared_row = whole_number(rng, 2, 7)
        gems[falling, : cleared_row + 1] = np.roll(gems[falling, : cleared_row + 1], 1, axis=1)
        sparks = rng.uniform(3, 16, 50)
        for time in range(20):
            canvas = board.copy()
            for (column, row), gem in np.ndenumerate(gems):
                lift = 70 * (1 - eased(time / 12)) * (column in falling and row <= cleared_row)
                x = 360 + 70 * column
                y = 115 + 70 * row - lift
                canvas.polygon(star_points((x, y), np.full(3 + gem, 30), float(gem)), shaded(colours[gem], 0.7), 2)
                canvas.polygon(star_points((x - 2, y - 2), np.full(3 + gem, 19), float(gem)), colours[gem])
                canvas.disc((x - 8, y - 8), 3 + 1.5 * cos(time * np.pi / 10 + row), WHITE)
            for spark in star_points((360 + 70 * falling[1], 115 + 70 * cleared_row), time * sparks):
                canvas.disc(spark, 5 - time / 4, (170, 245, 255))
            canvas.text((150, 300), f"x{move + 2}", 70, WHITE, BOLD, anchor=0.5)
            hud.status(canvas, 20 * move + time)
            yield canvas.image
