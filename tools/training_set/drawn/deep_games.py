"""Games in perspective, with textures, haze and a moving camera."""

from itertools import count
from math import cos, sin

import cv2
import numpy as np

from nrtrace.sizes import Size

from ..pictures import resized, size_of
from ..seeds import Random
from . import hud
from .canvas import BOLD, INK, WHITE, Canvas, Colour, Frames, hsv, palette, shaded, star_points
from .textures import SIDE, clouds, ground, hazed, land, lit, looked_up, masonry, scrolled, tinted

HAZE = (225, 205, 190)
TRACK_SIDE = 2048
TRACK_RADIUS = 800
MAZE_CELLS = 16
CAMERA_CIRCLE = 4.0  # its radius, in cells


def _sky(rng: Random) -> np.ndarray:
    return tinted(clouds(rng, 1.8) ** 2, hsv(rng.uniform(0.55, 0.68), 0.7, 0.85), WHITE)


def _outdoors(sky: np.ndarray, below: np.ndarray, size: Size, heading: float) -> Canvas:
    above = scrolled(sky, Size(size.width, size.height - len(below)), (300 * heading, 0), size.width / 430)
    distance = np.exp(-8 * np.linspace(0, 1, len(below)))[:, None]
    return Canvas(np.vstack([above, hazed(below, HAZE, distance)]))


def _track(rng: Random) -> np.ndarray:
    grass = tinted(clouds(rng, 0.9), (20, 60, 30), hsv(rng.uniform(0.1, 0.33), 0.6, 0.8))
    asphalt = tinted(clouds(rng, 0.5), (50, 50, 50), (115, 112, 110))
    rows, columns = np.indices((TRACK_SIDE, TRACK_SIDE)) - TRACK_SIDE // 2
    off_centre = np.abs(np.hypot(rows, columns) - TRACK_RADIUS)
    dashes = np.sin(150 * np.arctan2(rows, columns)) > 0
    repeats = (TRACK_SIDE // SIDE, TRACK_SIDE // SIDE, 1)
    track = np.where(off_centre[..., None] < 60, np.tile(asphalt, repeats), np.tile(grass, repeats))
    kerb = np.abs(off_centre - 60) < 4
    track[kerb] = (40, 40, 210)
    track[dashes & (kerb | (off_centre < 1.5))] = WHITE
    return cv2.GaussianBlur(track, (0, 0), 0.6)


def _car(canvas: Canvas, x: float, y: float, unit: float, colour: Colour) -> None:
    body = np.array([(-10, 0), (-10, -5), (-7, -10), (7, -10), (10, -5), (10, 0)])
    window = np.array([(-7.5, -6), (-6, -9), (6, -9), (7.5, -6)])
    canvas.oval((x, y + unit), (12 * unit, 2 * unit), INK)
    canvas.polygon((x, y) + unit * body, colour, 1)
    canvas.polygon((x, y) + unit * window, (90, 60, 40))
    for side in (-7, 7):
        canvas.oval((x + side * unit, y - 3 * unit), (2 * unit, unit), (40, 40, 250))


def racer(size: Size, rng: Random) -> Frames:
    track = _track(rng)
    sky = _sky(rng)
    colours = palette(rng, 4, 0.85, 0.9)
    speed = rng.uniform(0.003, 0.012)
    for frame in count():
        angle = speed * frame
        radius = TRACK_RADIUS + 25 * sin(frame / 30)
        place = (TRACK_SIDE / 2 + radius * cos(angle), TRACK_SIDE / 2 + radius * sin(angle))
        below = ground(track, Size(size.width, size.height * 3 // 5), place, angle + np.pi / 2, 22)
        canvas = _outdoors(sky, below, size, angle)
        for number, colour in enumerate(colours):
            unit = 1.5 + 3 * number + sin(frame / 25 + number)
            _car(canvas, 680 + 14 * unit * sin(frame / 40 + 2 * number), 300 + 30 * unit, unit, colour)
        canvas.text((1240, 620), f"{180 + 30 * sin(frame / 20):.0f} km/h", 52, WHITE, BOLD, anchor=1)
        hud.radar(canvas, angle)
        yield canvas.image


def flight(size: Size, rng: Random) -> Frames:
    """Low over islands, banking from side to side."""
    terrain = land(rng, clouds(rng, 1.6, 1024))
    sky = _sky(rng)
    oversize = Size(size.width * 9 // 8, size.height * 5 // 4)  # so that a bank shows no corners
    speed = rng.uniform(1, 3)
    place = np.zeros(2)
    for frame in count():
        heading = 0.5 * sin(frame / 55)
        place += speed * np.array([cos(heading), sin(heading)])
        below = ground(terrain, Size(oversize.width, oversize.height * 2 // 3), (place[0], place[1]), heading, 130)
        level = _outdoors(sky, below, oversize, heading).image
        bank = cv2.getRotationMatrix2D((oversize.width / 2, oversize.height / 2), 7 * cos(frame / 55), 1)
        bank[:, 2] -= (np.array(oversize) - size) / 2
        canvas = Canvas(cv2.warpAffine(level, bank, size, borderMode=cv2.BORDER_REFLECT))
        for rung in range(8):
            y = 160 + (50 * rung + frame) % 400
            canvas.line([(980, y), (1000, y)], (90, 255, 120), 2)
            canvas.text((1008, y - 9), str(1200 + 50 * rung), 16, (90, 255, 120))
        canvas.polygon(star_points((640, 540), np.array([150, 25, 45, 25, 150, 20, 60, 20])), (150, 140, 135), 1.5)
        hud.crosshair(canvas)
        hud.radar(canvas, heading)
        yield canvas.image


def _cast(pillars: np.ndarray, place: np.ndarray, rays: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each of the columns x 2 rays: the depth of the first wall, and how far along the wall it is hit."""
    depths = []
    for axis in (0, 1):
        step = np.where(rays[:, axis, None] > 0, 1, -1)
        lines = np.floor(place[axis]) + (step > 0) + step * np.arange(MAZE_CELLS)
        crossing = np.abs(lines - place[axis]) / np.maximum(np.abs(rays[:, axis, None]), 1e-9)
        entered = np.floor(place + (crossing[..., None] + 1e-6) * rays[:, None]).clip(0, MAZE_CELLS - 1).astype(int)
        depths.append(np.where(pillars[entered[..., 0], entered[..., 1]], crossing, np.inf).min(axis=1))
    depth = np.minimum(*depths)
    return depth, (place + depth[:, None] * rays).sum(axis=1)


def _maze(rng: Random) -> np.ndarray:
    """Cells that are wall: the border, and many others, but none on the camera's circle."""
    rows, columns = np.indices((MAZE_CELLS, MAZE_CELLS)) + 0.5 - MAZE_CELLS / 2
    off_circle = np.abs(np.hypot(rows, columns) - CAMERA_CIRCLE) > 1.1
    pillars = off_circle & (rng.random(off_circle.shape) < 0.6)
    return np.pad(pillars[1:-1, 1:-1], 1, constant_values=True)


def corridor(size: Size, rng: Random) -> Frames:
    """A first-person walk between walls that darken with distance."""
    wall, floor = masonry(rng), masonry(rng)
    pillars = _maze(rng)
    speed = rng.uniform(0.004, 0.014)
    focal_length = 0.7 * size.width
    aside = (np.arange(size.width) - size.width / 2) / focal_length
    downward = ((np.arange(size.height, dtype=np.float32) - size.height / 2 + 0.5) / focal_length)[:, None]
    floor_depth = 0.5 / np.abs(downward)
    for frame in count():
        angle = speed * frame
        heading = angle + np.pi / 2 + 0.35 * sin(frame / 18)
        place = MAZE_CELLS / 2 + CAMERA_CIRCLE * np.array([cos(angle), sin(angle)])
        rays = np.column_stack([cos(heading) - aside * sin(heading), sin(heading) + aside * cos(heading)])
        depth, along = (part.astype(np.float32) for part in _cast(pillars, place, rays))
        image = looked_up(wall, SIDE * along, SIDE * downward * depth)
        on_floor = [SIDE * (float(place[axis]) + floor_depth * rays[:, axis].astype(np.float32)) for axis in (0, 1)]
        cv2.copyTo(looked_up(floor, *on_floor), (floor_depth < depth).astype(np.uint8), image)
        canvas = Canvas(lit(image, 1.6 / (1 + 0.4 * np.minimum(depth, floor_depth))))
        sway = np.array([12 * sin(frame / 5), 8 * cos(frame / 2.5)])
        if frame % 30 < 3:
            canvas.polygon(star_points((740, 480), rng.uniform(20, 110, 18)), (150, 235, 255))
        canvas.polygon(sway + np.array([(720, 500), (760, 490), (980, 740), (790, 740)]), (75, 70, 68), 2)
        hud.crosshair(canvas)
        hud.status(canvas, frame)
        yield canvas.image


def _textured_face(canvas: Canvas, texture: np.ndarray, corners: np.ndarray) -> None:
    """`corners` are 4 x 2, in pixels."""
    corner = corners.min(axis=0).astype(int)
    extent = Size(*(corners.max(axis=0).astype(int) - corner + 2).tolist())
    square = len(texture) * np.array([(0, 0), (1, 0), (1, 1), (0, 1)], np.float32)
    to_screen = cv2.getPerspectiveTransform(square, (corners - corner).astype(np.float32))
    patch = cv2.warpPerspective(texture, to_screen, extent, borderMode=cv2.BORDER_REPLICATE)
    coverage = cv2.warpPerspective(np.full(size_of(texture), 255, np.uint8), to_screen, extent)
    canvas.paste(corner / canvas.scale, patch, coverage)


def arena(size: Size, rng: Random) -> Frames:
    """The camera circles blocks on a paved plain."""
    paving = masonry(rng)
    sky = _sky(rng)
    side = size.height // 4
    stones = [resized(masonry(rng), Size(side, side)) for _ in range(3)]
    footprints = [star_points((x, y), np.full(4, rng.uniform(60, 130))) for x, y in rng.uniform(-750, 750, (16, 2))]
    heights = rng.uniform(120, 460, len(footprints))
    eye_height = 480
    below_size = Size(size.width, size.height * 3 // 4)
    horizon = size.height - 1.02 * below_size.height
    speed = rng.uniform(0.002, 0.012)
    for frame in count():
        heading = speed * frame
        forward = np.array([cos(heading), sin(heading)])
        right = np.array([-forward[1], forward[0]])
        place = -1800 * forward
        canvas = _outdoors(sky, ground(paving, below_size, (place[0], place[1]), heading, eye_height), size, heading)
        faces = [(number, edge) for number in range(len(footprints)) for edge in ([0, 1], [1, 2], [2, 3], [3, 0])]
        faces.sort(key=lambda face: -float(footprints[face[0]][face[1]].sum(axis=0) @ forward))
        for number, edge in faces:
            feet = footprints[number][[*edge, *edge[::-1]]] - place
            drops = eye_height - heights[number] * np.array([1, 1, 0, 0])
            corners = 0.7 * size.width * np.column_stack([feet @ right, drops]) / (feet @ forward)[:, None]
            stone = cv2.convertScaleAbs(stones[number % 3], alpha=0.7 + 0.18 * edge[0])
            _textured_face(canvas, stone, corners + np.array([size.width / 2, horizon]))
        canvas.oval((640, 570 + 4 * sin(frame / 2)), (26, 55), shaded(hsv(speed * 99, 0.8, 1), 0.7), 1)
        hud.status(canvas, frame)
        hud.inventory(canvas)
        hud.radar(canvas, heading)
        yield canvas.image
