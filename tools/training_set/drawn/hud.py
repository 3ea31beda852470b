"""What a game draws over its world."""

from math import sin

import numpy as np

from .canvas import BOLD, INK, MONO, WHITE, Canvas, hsv, star_points

PANEL = (45, 38, 34)


def status(canvas: Canvas, frame: int) -> None:
    for row, hue in enumerate([0, 0.58]):
        canvas.box((24, 22 + 26 * row), (240, 18), PANEL, WHITE)
        canvas.box((26, 24 + 26 * row), (150 + 80 * sin(frame // 9 / 3 + row), 14), hsv(hue, 0.8, 0.9))
    score = f"SCORE {25 * (frame // 7) + 4100:07}"
    canvas.text((1258, 20), score, 24, INK, BOLD, anchor=1)
    canvas.text((1256, 18), score, 24, WHITE, BOLD, anchor=1)


def inventory(canvas: Canvas) -> None:
    for slot in range(8):
        left = 420 + 56 * slot
        canvas.box((left, 655), (50, 50), PANEL, (170, 170, 170))
        icon = star_points((left + 25, 682), np.tile([18, 9], 3 + slot % 4), slot)
        canvas.polygon(icon, hsv(slot / 7, 0.7, 0.9), 1)
        canvas.text((left + 3, 656), str(slot + 1), 12, WHITE, MONO)


def radar(canvas: Canvas, heading: float) -> None:
    canvas.disc((110, 610), 85, PANEL, 3)
    for x, y in star_points((110, 610), np.array([30, 70, 55, 20, 64, 42, 75]), -heading):
        canvas.disc((x, y), 4, (90, 230, 120))


def crosshair(canvas: Canvas) -> None:
    canvas.line([(628, 360), (652, 360)], WHITE, 2)
    canvas.line([(640, 348), (640, 372)], WHITE, 2)
