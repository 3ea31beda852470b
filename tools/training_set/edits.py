"""What an editor does to a shot. Each edit keeps its size and length, and may draw on a second shot."""

from collections.abc import Callable
from typing import NamedTuple

import cv2
import numpy as np

from nrtrace.sizes import Size

from .pictures import BLACK, Picture, even, filled, size_of
from .seeds import Random, chance, pick, whole_number

Shot = list[Picture]


class Edit(NamedTuple):
    weight: float
    apply: Callable[[Shot, Shot, Random], Shot]


def _blended(first: Shot, second: Shot, shares_of_second: np.ndarray) -> Shot:
    shares = np.clip(shares_of_second, 0, 1).tolist()
    triples = zip(first, second, shares, strict=True)
    return [cv2.addWeighted(one, 1 - share, other, share, 0) for one, other, share in triples]


def _ramp(shot: Shot, start: float, duration: float) -> np.ndarray:
    """Per frame, a line that passes 0 at `start` and 1 after `duration`. Both are shares of the shot's length."""
    return (np.linspace(0, 1, len(shot)) - start) / duration


def _blank(shot: Shot, colour: tuple[int, ...] = BLACK) -> Shot:
    return [filled(size_of(shot[0]), colour)] * len(shot)


def _inside_bars(shot: Shot, bars: Size) -> Shot:
    width, height = size_of(shot[0])
    inside = np.s_[bars.height : height - bars.height, bars.width : width - bars.width]
    framed = [black.copy() for black in _blank(shot)]
    for target, picture in zip(framed, shot, strict=True):
        target[inside] = picture[inside]
    return framed


def fade_in(shot: Shot, other: Shot, rng: Random) -> Shot:
    return _blended(_blank(shot), shot, _ramp(shot, 0, rng.uniform(0.15, 0.6)))


def fade_out(shot: Shot, other: Shot, rng: Random) -> Shot:
    return _blended(shot, _blank(shot), _ramp(shot, rng.uniform(0.4, 0.7), rng.uniform(0.15, 0.3)))


def dip(shot: Shot, other: Shot, rng: Random) -> Shot:
    """Out to black or white, and in to the other shot."""
    ramp = _ramp(shot, rng.uniform(0.35, 0.65), rng.uniform(0.1, 0.3))
    joined = _blended(shot, other, np.sign(ramp))
    colour = pick(rng, [BLACK, BLACK, (235, 128, 128)])
    return _blended(_blank(shot, colour), joined, 1.1 * np.abs(ramp) - 0.1)


def leader(shot: Shot, other: Shot, rng: Random) -> Shot:
    duration = pick(rng, [1e-6, 1e-6, 0.2])
    return _blended(_blank(shot), shot, _ramp(shot, rng.uniform(0.03, 0.4), duration))


def freeze(shot: Shot, other: Shot, rng: Random) -> Shot:
    held = round(len(shot) * rng.uniform(0.3, 0.7))
    start = pick(rng, [0, (len(shot) - held) // 2, len(shot) - held])
    frozen = shot[:start] + [shot[start]] * held + shot[start:]
    return frozen[: len(shot)]


def still(shot: Shot, other: Shot, rng: Random) -> Shot:
    """One picture throughout, or a slide show of two."""
    change = len(shot) // 2 if chance(rng, 0.5) else len(shot)
    return [shot[0]] * change + [other[0]] * (len(shot) - change)


def letterbox(shot: Shot, other: Shot, rng: Random) -> Shot:
    return _inside_bars(shot, Size(0, even(size_of(shot[0]).height * rng.uniform(0.06, 0.2))))


def pillarbox(shot: Shot, other: Shot, rng: Random) -> Shot:
    share = pick(rng, [0.125, 0.125, 0.22, 0.34])  # 4:3, square and upright pictures in a 16:9 frame
    return _inside_bars(shot, Size(even(size_of(shot[0]).width * share), 0))


def dissolve(shot: Shot, other: Shot, rng: Random) -> Shot:
    return _blended(shot, other, _ramp(shot, rng.uniform(0.15, 0.5), rng.uniform(0.15, 0.45)))


def cuts(shot: Shot, other: Shot, rng: Random) -> Shot:
    places = rng.integers(3, len(shot) - 2, whole_number(rng, 1, 3))
    cuts_passed = np.searchsorted(np.unique(places), np.arange(len(shot)), side="right")
    return _blended(shot, other, cuts_passed % 2)


def repeats(shot: Shot, other: Shot, rng: Random) -> Shot:
    """As when the frame rate is raised without new pictures."""
    ratio = pick(rng, [1.2, 1.25, 2, 2, 2.5, 3])
    return [shot[int(index / ratio)] for index in range(len(shot))]


def black(shot: Shot, other: Shot, rng: Random) -> Shot:
    return _blank(shot)


def flat(shot: Shot, other: Shot, rng: Random) -> Shot:
    colour = (whole_number(rng, 20, 235), whole_number(rng, 100, 156), whole_number(rng, 100, 156))
    return _blank(shot, colour)


EDITS = {
    "fade_in": Edit(4, fade_in),
    "fade_out": Edit(2, fade_out),
    "dip": Edit(2, dip),
    "leader": Edit(4, leader),
    "freeze": Edit(2, freeze),
    "still": Edit(2, still),
    "letterbox": Edit(3, letterbox),
    "pillarbox": Edit(2, pillarbox),
    "dissolve": Edit(3, dissolve),
    "cuts": Edit(4, cuts),
    "repeats": Edit(2, repeats),
    "black": Edit(0.7, black),
    "flat": Edit(0.7, flat),
}
