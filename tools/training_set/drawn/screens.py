"""Screen recordings: sharp text, long stillness, and scrolling by whole pixels."""

from collections.abc import Iterator
from itertools import count, product
from typing import NamedTuple

import numpy as np

from nrtrace.sizes import Size

from ..seeds import Random, chance, pick, whole_number
from .canvas import (
    BOLD,
    HEIGHT,
    INK,
    MONO,
    SANS,
    SERIF,
    STAGE,
    WHITE,
    WIDTH,
    Canvas,
    Colour,
    Frames,
    Point,
    eased,
    hsv,
    palette,
    shaded,
)
from .textures import clouds, land, scrolled, tinted
from .words import TOKEN_CLASSES, Token, code_line, sentence, title, word

SCREENS = 4  # the length of a document
BAR_HEIGHT = 56
GREY = (170, 168, 165)
ARROW = np.array([(0, 0), (0, 17), (4, 13), (7, 20), (10, 19), (7, 12), (12, 12)])


class Theme(NamedTuple):
    paper: Colour
    panel: Colour
    ink: Colour


LIGHT = Theme(WHITE, (240, 236, 234), INK)
DARK = Theme((36, 31, 30), (54, 47, 45), (220, 218, 215))


def _pointer_path(rng: Random) -> Iterator[np.ndarray]:
    place = rng.random(2) * STAGE
    while True:
        target = rng.uniform(0.1, 0.9, 2) * STAGE
        for time in range(whole_number(rng, 18, 45)):
            yield place + eased(time / 16) * (target - place)
        place = target


def _scroll_path(rng: Random, step: float = 1) -> Iterator[float]:
    """Flicks and rests. The offset is a multiple of `step`."""
    offset = 0.0
    while True:
        target = float(np.clip(offset + rng.uniform(-200, 500), 0, (SCREENS - 1) * HEIGHT))
        duration = whole_number(rng, 8, 30)
        for time in range(duration + whole_number(rng, 4, 25)):
            yield (offset + eased(time / duration) * (target - offset)) // step * step
        offset = target


def _toolbar(size: Size, theme: Theme, rng: Random) -> np.ndarray:
    canvas = Canvas.plain(size, theme.panel)
    for tab, colour in enumerate(palette(rng, 6, 0.7, 0.9)):
        canvas.box((8 + 170 * tab, 4), (164, 22), theme.paper, GREY)
        canvas.disc((20 + 170 * tab, 15), 5, colour)
        canvas.text((32 + 170 * tab, 8), title(rng), 11, theme.ink)
    canvas.box((90, 31), (1000, 20), theme.paper, GREY)
    canvas.text((100, 34), "/".join(word(rng) for _ in range(6)), 12, theme.ink)
    return canvas.image[: canvas.pixels(BAR_HEIGHT)]


def _browsed(document: Canvas, size: Size, theme: Theme, rng: Random, step: float = 1) -> Frames:
    toolbar = _toolbar(size, theme, rng)
    for offset, pointer in zip(_scroll_path(rng, step), _pointer_path(rng), strict=True):
        top = document.pixels(offset)
        canvas = Canvas(document.image[top : top + size.height].copy())
        canvas.paste((0, 0), toolbar)
        canvas.box((1270, BAR_HEIGHT + offset / SCREENS), (6, 120), GREY)
        canvas.polygon(pointer + ARROW, WHITE, 1)
        yield canvas.image


def _illustration(canvas: Canvas, corner: Point, extent: Point, rng: Random) -> None:
    size = Size(*map(canvas.pixels, extent))
    canvas.paste(corner, scrolled(land(rng, clouds(rng, rng.uniform(1.4, 2.2))), size, (0, 0), canvas.scale))


def page(size: Size, rng: Random) -> Frames:
    theme = pick(rng, [LIGHT, LIGHT, DARK])
    font = pick(rng, [SANS, SERIF])
    height = whole_number(rng, 13, 17)
    document = Canvas.plain(size, theme.paper, SCREENS)
    for y in range(80, SCREENS * HEIGHT, 28):
        document.text((24, y), title(rng), 13, (210, 120, 50))
    for top in range(80, SCREENS * HEIGHT, 290):
        document.text((230, top), title(rng, 4), 26, theme.ink, BOLD)
        illustrated = chance(rng, 0.6)
        letters = (1250 if illustrated else 1950) // height
        for y in range(top + 48, top + 260, height * 3 // 2):
            document.text((230, y), sentence(rng, letters), height, theme.ink, font)
        if illustrated:
            _illustration(document, (920, top + 40), (320, 220), rng)
    return _browsed(document, size, theme, rng)


def spreadsheet(size: Size, rng: Random) -> Frames:
    row_height = pick(rng, [18, 22])
    document = Canvas.plain(size, WHITE, SCREENS)
    fills = [pick(rng, [WHITE, WHITE, hsv(rng.random(), 0.15, 1)]) for _ in range(14)]
    for row, column in product(range(SCREENS * HEIGHT // row_height), range(14)):
        left = 92 * column
        top = row_height * row
        document.box((left, top), (92, row_height), fills[column], (215, 215, 215))
        if column % 5 == 0:
            document.text((left + 4, top + 3), word(rng), 12, INK)
        elif chance(rng, 0.85):
            amount = rng.normal(900, 2000)
            document.text((left + 88, top + 3), f"{amount:,.2f}", 12, INK if amount > 0 else (30, 30, 200), anchor=1)
    return _browsed(document, size, LIGHT, rng, row_height)


def _code(canvas: Canvas, corner: Point, tokens: list[Token], colours: list[Colour], letters: int = 999) -> float:
    """Draws the first so many letters, and returns where they end."""
    x, y = corner
    for text, token_class in tokens:
        if letters > 0:
            x += canvas.text((x, y), text[:letters], 13, colours[token_class], MONO)
        letters -= len(text)
    return x


def editor(size: Size, rng: Random) -> Frames:
    """Typing at the foot of a file, which moves up by a line at a time."""
    theme = pick(rng, [DARK, DARK, LIGHT])
    colours = [theme.ink, *palette(rng, TOKEN_CLASSES - 1, 0.6, 0.95 if theme == DARK else 0.6)]
    window = Canvas.plain(size, theme.paper)
    window.paste((0, 0), _toolbar(size, theme, rng))
    window.box((0, BAR_HEIGHT), (200, HEIGHT), theme.panel)
    for y in range(66, HEIGHT, 20):
        window.text((pick(rng, [12, 26, 40]), y), f"{word(rng)}_{word(rng)}.py", 12, theme.ink)
    lines = [code_line(rng) for _ in range(33)]
    for first_number in count(100):
        settled = window.copy()
        for row, tokens in enumerate(lines):
            settled.text((240, 62 + 18 * row), str(first_number + row), 13, GREY, MONO, anchor=1)
            _code(settled, (256, 62 + 18 * row), tokens, colours)
        typed = code_line(rng)
        letters = 0
        while letters <= sum(len(text) for text, _ in typed):
            canvas = settled.copy()
            end = _code(canvas, (256, 656), typed, colours, letters)
            canvas.box((end, 656), (1, 16), theme.ink)
            letters += pick(rng, [0, 1, 1, 4])
            yield canvas.image
        lines = [*lines[1:], typed]


def terminal(size: Size, rng: Random) -> Frames:
    """A log that comes in bursts."""
    empty = Canvas.plain(size, pick(rng, [(0, 0, 0), (36, 10, 48), (54, 43, 0)]))
    colours = [(210, 210, 210), (210, 210, 210), (110, 230, 120), (90, 200, 240), (100, 100, 250)]
    height = pick(rng, [14, 18])
    rows = HEIGHT // (height + 3)
    lines: list[tuple[str, Colour]] = []
    for burst in count():
        for _ in range(pick(rng, [1, 1, 2, 6]) if lines else rows):
            message = sentence(rng, whole_number(rng, 15, 110))
            lines.append((f"[{burst * 0.37:9.3f}] {rng.integers(2**24):06x} {message}", pick(rng, colours)))
        canvas = empty.copy()
        for row, (text, colour) in enumerate(lines[-rows:]):
            canvas.text((6, row * (height + 3)), text, height, colour, MONO)
        yield from [canvas.image] * pick(rng, [1, 1, 1, 2, 4, 15])


def slides(size: Size, rng: Random) -> Frames:
    """Points appear one by one, and the next slide pushes in."""
    theme = pick(rng, [LIGHT, DARK])
    colours = palette(rng, 6, 0.7, 0.8)
    pointers = _pointer_path(rng)
    previous = None
    while True:
        slide = Canvas.graded(size, theme.paper, theme.panel)
        slide.box((0, 0), (WIDTH, 110), shaded(colours[0], 0.7))
        slide.text((50, 26), title(rng, 4), 44, WHITE, BOLD)
        _illustration(slide, (820, 150), (400, 250), rng)
        for number, colour in enumerate(colours):
            height = rng.uniform(40, 220)
            slide.box((830 + 65 * number, 660 - height), (48, height), colour)
        for time in range(60):
            if time % 10 == 0:
                slide.text((60, 160 + 8 * time), f"• {sentence(rng, 36)}", 30, theme.ink)
            canvas = slide.copy()
            if previous is not None and time < 10:
                canvas.paste((-WIDTH * eased(time / 10), 0), previous)
            canvas.polygon(next(pointers) + ARROW, WHITE, 1)
            yield canvas.image
        previous = slide.image


def _window(size: Size, rng: Random) -> np.ndarray:
    theme = pick(rng, [LIGHT, DARK])
    canvas = Canvas.plain(size, theme.paper)
    canvas.box((0, 0), (520, 26), theme.panel, GREY)
    canvas.text((260, 5), title(rng), 13, theme.ink, BOLD, anchor=0.5)
    for y in range(36, 340, 19):
        canvas.box((10, y + 1), (12, 11), hsv(rng.random(), 0.6, 0.9))
        canvas.text((30, y), sentence(rng, whole_number(rng, 10, 55)), 12, theme.ink)
        canvas.text((510, y), f"{rng.integers(999)} kB", 12, GREY, anchor=1)
    return canvas.image[: canvas.pixels(350), : canvas.pixels(520)]


def desktop(size: Size, rng: Random) -> Frames:
    """A window is dragged over others and a wallpaper."""
    dark, light = palette(rng, 2, 0.7, 0.9)
    back = Canvas(scrolled(tinted(clouds(rng, 2.1), shaded(dark, 0.3), light), size, (0, 0), size.width / 512))
    back.box((0, 688), (WIDTH, 32), DARK.panel)
    for number, colour in enumerate(palette(rng, 8, 0.7, 0.95)):
        back.box((26, 20 + 80 * number), (40, 40), colour, WHITE)
        back.text((46, 64 + 80 * number), word(rng), 11, WHITE, anchor=0.5)
        back.disc((480 + 40 * number, 704), 11, colour)
    for corner in ((130, 40), (700, 280)):
        back.paste(corner, _window(size, rng))
    dragged = _window(size, rng)
    for x, y in _pointer_path(rng):
        canvas = back.copy()
        canvas.paste((x - 200, y - 12), dragged)
        canvas.polygon(ARROW + np.array([x, y]), WHITE, 1)
        yield canvas.image


def chat(size: Size, rng: Random) -> Frames:
    theme = pick(rng, [LIGHT, DARK])
    people = [(title(rng), colour) for colour in palette(rng, 5, 0.6, 0.8)]
    document = Canvas.plain(size, theme.paper, SCREENS)
    for top in range(70, SCREENS * HEIGHT, 96):
        name, colour = pick(rng, people)
        left = pick(rng, [90, 90, 480])
        letters = whole_number(rng, 25, 70)
        document.disc((left - 36, top + 26), 24, colour)
        document.text((left - 36, top + 12), name[0], 24, WHITE, BOLD, anchor=0.5)
        document.box((left, top), (10 * letters + 80, 82), theme.panel)
        document.text((left + 12, top + 4), name, 16, colour, BOLD)
        for y in (top + 28, top + 52):
            document.text((left + 12, y), sentence(rng, letters), 19, theme.ink)
    return _browsed(document, size, theme, rng)
