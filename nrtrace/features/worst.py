"""Finds where a video is at its worst."""

import numpy as np

from nrtrace.arrays import Floats

MOST_LISTED = 3
_FEWEST_STRETCHES = 8  # that must fit in a clip, or the worst would cover much of it
_ROUNDING = 1e-9  # by which a stretch of constant quality can seem to be below the mean


def worst_stretches(quality: Floats, rate: float, most: int = MOST_LISTED) -> list[tuple[int, int]]:
    """The first and last frame of the lowest stretches that are below the mean: a second each, less in a short clip."""
    known = ~np.isnan(quality)
    if not known.any():
        return []
    longest = max(len(quality) // _FEWEST_STRETCHES, 1)
    length = int(np.clip(round(rate), 1, longest))
    mean = quality[known].mean()
    filled = np.where(known, quality, mean)
    mean_from = np.convolve(filled, np.ones(length) / length, "valid")  # of the stretch that starts at each frame
    found = []
    for _ in range(most):
        start = int(mean_from.argmin())
        if not mean_from[start] < mean - _ROUNDING:
            break
        found.append((start, start + length - 1))
        # The next must be a whole stretch clear of this one.
        mean_from[max(start - 2 * length + 1, 0) : start + 2 * length] = np.inf
    return found
