"""Cel animation: flat colours inside outlines, with a new drawing every first, second or third frame."""

from itertools import count
from math import cos, sin
from typing import NamedTuple

import cv2
import numpy as np

from nrtrace.sizes import Size

from ..seeds import Random, pick
from .canvas import HEIGHT, INK, STAGE, WHITE, WIDTH, Canvas, Colour, Frames, Point, hsv, palette, shaded, star_points
from .textures import clouds, scrolled, tinted
from .words import title, word

EXPOSURES = [1, 2, 2, 3]  # frames for which a drawing is held


class Figure(NamedTuple):
    skin: Colour
    hair: Colour
    shirt: Colour
    spikes: np.ndarray  # the hair's outline, in head radii
    outline: float


def _figure(rng: Random) -> Figure:
    hair, shirt = palette(rng, 2, 0.7, 0.85)
    skin = hsv(rng.uniform(0.04, 0.14), rng.uniform(0.2, 0.6), rng.uniform(0.7, 1))
    return Figure(skin, shaded(hair, 0.6), shirt, rng.uniform(1.05, 1.45, 26), rng.uniform(1.5, 4))


def _head(canvas: Canvas, figure: Figure, centre: Point, radius: float, mouth: float, time: int) -> None:
    x, y = centre
    waving = 0.04 * np.sin(time / 3 + np.arange(len(figure.spikes)))
    canvas.polygon(star_points((x, y - 0.25 * radius), radius * (figure.spikes + waving)), figure.hair, figure.outline)
    canvas.disc(centre, radius, shaded(figure.skin, 0.82), figure.outline)
    canvas.disc((x - 0.08 * radius, y - 0.04 * radius), 0.86 * radius, figure.skin)
    openness = 0.1 if time % 45 < 4 else 1
    for side in (-0.38, 0.38):
        eye_x = x + side * radius
        eye_y = y - 0.15 * radius
        canvas.oval((eye_x, eye_y), (0.22 * radius, 0.27 * radius * openness), WHITE, figure.outline / 2)
        canvas.oval((eye_x + 0.07 * radius * sin(time // 20), eye_y), (0.1 * radius, 0.15 * radius * openness), INK)
        brow = np.array([(-0.2, -0.36), (0, -0.43), (0.2, -0.38)])
        canvas.line((eye_x, eye_y) + radius * brow, INK, figure.outline)
    canvas.oval((x, y + 0.5 * radius), (0.28 * radius, (0.02 + 0.2 * mouth) * radius), (60, 40, 150), figure.outline)


def _walker(canvas: Canvas, figure: Figure, hip: Point, unit: float, time: int) -> None:
    x = hip[0]
    y = hip[1] + 0.1 * unit * sin(time / 2)
    for side in (-1, 1):
        swing = 0.7 * side * sin(time / 4)
        foot = (x + 2 * unit * sin(swing), y + 2 * unit * cos(swing))
        leg = [(x, y), (x + unit * sin(swing + 0.3), y + unit), foot]
        canvas.line(leg, INK, 0.4 * unit + 2 * figure.outline)
        canvas.line(leg, figure.hair, 0.4 * unit)
        canvas.oval(foot, (0.45 * unit, 0.2 * unit), WHITE, figure.outline)
    canvas.oval((x, y - 0.8 * unit), (0.75 * unit, 1.15 * unit), figure.shirt, figure.outline)
    hand = (x - unit * sin(time / 4), y - 0.2 * unit)
    canvas.line([(x, y - 1.4 * unit), hand], INK, 2 * figure.outline)
    canvas.disc(hand, 0.25 * unit, figure.skin, figure.outline)
    _head(canvas, figure, (x, y - 2.6 * unit), unit, 0.2, time)


def _house(canvas: Canvas, left: float, height: float, colour: Colour) -> None:
    top = 540 - height
    canvas.polygon([(left, 540), (left, top), (left + 170, top), (left + 170, 540)], colour, 2)
    canvas.polygon([(left - 15, top), (left + 85, top - 60), (left + 185, top)], shaded(colour, 0.6), 2)
    pane = np.array([(0, 0), (28, 0), (28, 36), (0, 36)])
    for y in range(round(top) + 20, 490, 60):
        for x in (20, 70, 120):
            canvas.polygon(pane + np.array([left + x, y]), (250, 230, 190), 1.5)


def walk(size: Size, rng: Random) -> Frames:
    """Figures pass houses and hills, which slide by at different speeds."""
    exposure = pick(rng, EXPOSURES)
    speed = rng.uniform(1, 7)
    figures = [_figure(rng) for _ in range(3)]
    houses = list(zip(rng.uniform(110, 330, 8), palette(rng, 8, 0.45, 0.95), strict=True))
    sky = Canvas.plain(size, hsv(rng.uniform(0.5, 0.62), 0.35, 0.97))
    across = np.linspace(-20, WIDTH + 20, 90)
    for frame in count():
        time = frame - frame % exposure
        canvas = sky.copy()
        for layer, green in enumerate([(150, 200, 150), (90, 180, 110)], 1):
            phase = (across + 0.2 * layer * speed * frame) / (90 + 50 * layer)
            ridge = np.column_stack([across, 220 + 80 * layer + 50 * np.sin(phase) + 20 * np.sin(2.3 * phase)])
            canvas.polygon([*ridge, (WIDTH, HEIGHT), (0, HEIGHT)], green, 2)
        canvas.box((0, 540), (WIDTH, 180), (150, 160, 170), INK)
        for number, (height, colour) in enumerate(houses):
            _house(canvas, (260 * number - speed * frame) % 2080 - 250, height, colour)
        for number, figure in enumerate(figures):
            _walker(canvas, figure, (280 + 340 * number + 60 * sin(time / 40), 560), 55, time + 7 * number)
        yield canvas.image


def _room(size: Size, rng: Random) -> Canvas:
    wall, floor, wood = palette(rng, 3, 0.35, 0.85)
    canvas = Canvas.plain(size, wall)
    for x in range(0, WIDTH, pick(rng, [40, 90, WIDTH])):
        canvas.box((x, 0), (12, 560), shaded(wall, 0.93))
    canvas.box((0, 560), (WIDTH, 160), floor, INK)
    for shelf in (130, 260, 390):
        canvas.box((500, shelf), (300, 14), wood, INK)
        for number, colour in enumerate(palette(rng, 13, 0.6, 0.8)):
            height = rng.uniform(50, 95)
            canvas.box((510 + 21 * number, shelf - height), (19, height), colour, INK)
    for left in (60, 1030):
        canvas.box((left, 70), (190, 150), wood, INK)
        canvas.polygon(star_points((left + 95, 145), rng.uniform(25, 65, 9)), hsv(rng.random(), 0.6, 0.9), 2)
    return canvas


def talk(size: Size, rng: Random) -> Frames:
    """Two figures speak in turn, over subtitles, in a room that stays still."""
    exposure = pick(rng, [2, 3])
    room = _room(size, rng)
    figures = [_figure(rng), _figure(rng)]
    lines = [title(rng, 5) for _ in range(8)]
    for frame in count():
        time = frame - frame % exposure
        canvas = room.copy()
        for number, figure in enumerate(figures):
            speaking = time // 36 % 2 == number
            x = 340 + 600 * number + speaking * 14 * sin(time / 6)
            canvas.oval((x, 680), (180, 250), figure.shirt, figure.outline)
            canvas.disc((x + 170, 560 - speaking * 70 * sin(time / 5)), 42, figure.skin, figure.outline)
            _head(canvas, figure, (x, 330 + speaking * 8 * cos(time / 4)), 125, speaking * abs(sin(time)), time)
        canvas.text((642, 652), lines[time // 36 % 8], 34, INK, anchor=0.5)
        canvas.text((640, 650), lines[time // 36 % 8], 34, WHITE, anchor=0.5)
        yield canvas.image


def action(size: Size, rng: Random) -> Frames:
    """Speed lines and bursts, all redrawn each time."""
    exposure = pick(rng, [1, 2, 3])
    figure = _figure(rng)
    colours = palette(rng, 6, 0.75, 1)
    for time in count(0, exposure):
        colour = colours[time // 40 % 6]
        canvas = Canvas.graded(size, colour, shaded(colour, 0.5))
        centre = (640 + 250 * sin(time / 13), 400 + 60 * cos(time / 9))
        inner = star_points(centre, rng.uniform(230, 520, 70), rng.random())
        for start in inner:
            canvas.line([start, centre + 6 * (start - centre)], WHITE, rng.uniform(1, 5))
        canvas.polygon(star_points(centre, np.tile([300, 170], 11) * rng.uniform(0.8, 1.1, 22)), (90, 230, 255), 4)
        _walker(canvas, figure, centre, 70 + 25 * sin(time / 17), 3 * time)
        yield from [canvas.image] * exposure


def painted(size: Size, rng: Random) -> Frames:
    """A cel and drifting petals over a slow pan across a soft, painted background."""
    exposure = pick(rng, [2, 3])
    figure = _figure(rng)
    backdrop = tinted(clouds(rng, 1.9, 1024), hsv(rng.uniform(0.55, 0.75), 0.8, 0.7), (225, 240, 255))
    for _ in range(2500):
        centre = (int(rng.integers(1024)), int(rng.normal(520, 55)))
        leaves = hsv(rng.uniform(0.2, 0.42), 0.6, rng.uniform(0.25, 0.75))
        cv2.circle(backdrop, centre, int(rng.integers(3, 14)), leaves, cv2.FILLED, cv2.LINE_AA)
    backdrop = cv2.GaussianBlur(backdrop, (0, 0), 0.8)
    petals = rng.random((40, 2)) * STAGE
    drift = rng.uniform(1, 5, (40, 2))
    speed = rng.uniform(0.2, 1.2)
    for frame in count():
        time = frame - frame % exposure
        canvas = Canvas(scrolled(backdrop, size, (speed * frame, 0), size.height / 560))
        canvas.oval((850, 720), (170, 260), figure.shirt, figure.outline)
        _head(canvas, figure, (850, 360), 115, abs(sin(time)) * (time // 24 % 2), time)
        for x, y in (petals + drift * time) % STAGE:
            canvas.oval((x, y), (7, 1 + 4 * abs(sin(x / 30))), (220, 200, 255))
        yield canvas.image


def doodle(size: Size, rng: Random) -> Frames:
    """Lines that are drawn on paper one after another, and tremble as hand-traced ones do."""
    exposure = pick(rng, [2, 3])
    paper = scrolled(tinted(clouds(rng, 0.7), (225, 232, 236), WHITE), size, (0, 0), 1)
    centres = rng.random((60, 2)) * STAGE
    shapes = [star_points((x, y), rng.uniform(20, 80) * rng.uniform(0.6, 1, 14)) for x, y in centres]
    labels = [word(rng) for _ in shapes]
    colours = palette(rng, len(shapes), 0.4, 1)
    for time in count(0, exposure):
        canvas = Canvas(paper.copy())
        finished = (15 + time // 6) % len(shapes)
        for shape, label, colour in zip(shapes[:finished], labels, colours, strict=False):
            canvas.polygon(shape + rng.normal(0, 0.7, shape.shape), colour, 2.5)
            canvas.text(shape.mean(axis=0), label, 18, INK, anchor=0.5)
        canvas.line(shapes[finished][: 2 + 2 * (time % 6)], INK, 2.5)
        yield from [canvas.image] * exposure
