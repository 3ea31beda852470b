"""Motion graphics: titles, credits and charts."""

from itertools import count
from math import sin

import numpy as np

from nrtrace.sizes import Size

from ..seeds import Random, pick
from .canvas import BOLD, INK, SANS, SERIF, STAGE, WHITE, WIDTH, Canvas, Frames, eased, palette, shaded, star_points
from .textures import scrolled
from .words import sentence, title

CARD_FRAMES = 45


def titles(size: Size, rng: Random) -> Frames:
    """Words slide in over a gradient and turning shapes."""
    colours = palette(rng, 6, 0.7, 0.95)
    backdrop = Canvas.graded(size, shaded(colours[0], 0.6), shaded(colours[1], 0.3))
    shapes = [(rng.random(2) * STAGE, rng.uniform(20, 130), pick(rng, [3, 4, 6, 40])) for _ in range(22)]
    while True:
        heading = title(rng).upper()
        caption = sentence(rng, 45)
        for time in range(CARD_FRAMES):
            canvas = backdrop.copy()
            for number, (place, radius, corners) in enumerate(shapes):
                place += (number % 5 - 2) * 0.6
                radii = np.full(corners, radius * (1 + 0.15 * sin(place[0] / 20)))
                outline = star_points(place % STAGE, radii, place[0] / 50)
                if number % 2:
                    canvas.polygon(outline, colours[number % 6])
                else:
                    canvas.line(outline, colours[number % 6], 3, closed=True)
            arrival = eased(time / 16)
            canvas.box((0, 290), (arrival * WIDTH, 160), INK)
            canvas.text((1900 - 1260 * arrival, 300), heading, 76, WHITE, BOLD, anchor=0.5)
            canvas.text((640, 400), caption[: 2 * time + 1], 26, colours[2], anchor=0.5)
            yield canvas.image


def credit_roll(size: Size, rng: Random) -> Frames:
    roll = Canvas.plain(size, (0, 0, 0), screens=3)
    font = pick(rng, [SANS, SERIF])
    for row, y in enumerate(range(0, 2120, 36)):
        if row % 9 == 0:
            roll.text((640, y), title(rng).upper(), 26, (120, 210, 240), BOLD, anchor=0.5)
        elif row % 9 < 8:
            roll.text((620, y), title(rng), 24, (190, 190, 190), font, anchor=1)
            roll.text((660, y), title(rng, 3), 24, WHITE, font)
    speed = rng.uniform(1.2, 3.5) * roll.scale
    for frame in count():
        yield scrolled(roll.image, size, (0, speed * frame), 1)


def chart(size: Size, rng: Random) -> Frames:
    """Bars that race and a curve that grows, above a news ticker."""
    paper, ink = pick(rng, [((245, 245, 240), INK), ((50, 32, 22), WHITE)])
    colours = palette(rng, 10, 0.65, 0.9)
    names = [title(rng, 1) for _ in colours]
    periods = rng.uniform(15, 60, len(colours))
    curve = np.column_stack([np.linspace(780, 1240, 200), 370 + np.cumsum(rng.normal(0, 8, 200))])
    ticker = sentence(rng, 260)
    backdrop = Canvas.plain(size, paper)
    backdrop.text((40, 24), title(rng, 4), 40, ink, BOLD)
    for y in range(120, 620, 50):
        backdrop.line([(780, y), (1240, y)], (150, 150, 150))
    backdrop.box((0, 660), (WIDTH, 60), shaded(colours[0], 0.5))
    for frame in count():
        canvas = backdrop.copy()
        for row, (name, colour, period) in enumerate(zip(names, colours, periods, strict=True)):
            y = 115 + 52 * row
            end = 420 + 220 * sin(frame / period + row)
            canvas.polygon([(170, y), (end, y), (end, y + 38), (170, y + 38)], colour)
            canvas.text((160, y + 6), name, 20, ink, anchor=1)
            canvas.text((end + 8, y + 6), f"{37 * end:,.0f}", 20, ink)
        canvas.line(curve[: 20 + 2 * frame % 180], colours[1], 3)
        canvas.text((-4 * frame % 1600 - 1600, 672), ticker, 30, WHITE)
        yield canvas.image
