"""Which earlier frames each frame is predicted from, and over how much of its area."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.pictures.codec import Links

# Slanina's classes of inter prediction. Other codecs than H.264 put each block in the one nearest to it.
CLASS_NAMES = ("inter_16x16", "inter_16x8", "inter_8x8", "inter_8x4", "inter_4x4", "direct")
N_CLASSES = len(CLASS_NAMES)
DIRECT = CLASS_NAMES.index("direct")
_MOST_KINDS = 16  # a codec's own kinds of block go on beyond these classes
_MOST_DENSE_CELLS = 1 << 20

Uses = Floats  # rows of picture, class, target (a POC or a list entry) and area


class Reference(NamedTuple):
    kind: int
    distance: int  # pictures back in decoding order
    share: float  # per cent of the area


def tally(picture: Ints, kind: Ints, target: Ints, area: Floats) -> Uses:
    """Sums the areas of the vectors that have the same picture, inter class and target."""
    if not len(picture):
        return np.empty((0, 4))
    lowest = int(target.min())
    n_targets = int(target.max()) - lowest + 1
    keys = (picture.astype(np.int64) * _MOST_KINDS + kind) * n_targets + (target - np.int64(lowest))
    if (int(picture.max()) + 1) * _MOST_KINDS * n_targets < _MOST_DENSE_CELLS:
        every_sum = np.bincount(keys, area)
        used = np.flatnonzero(every_sum > 0)  # a mask is searched far faster
        sums = every_sum[used]
    else:  # slower, since it sorts
        used, place = np.unique(keys, return_inverse=True)
        sums = np.bincount(place, area)
    picture_and_kind, target_offset = np.divmod(used, n_targets)
    pictures, kinds = np.divmod(picture_and_kind, _MOST_KINDS)
    rows = np.column_stack([pictures, kinds, target_offset + lowest, sums])
    return rows[(sums > 0) & (kinds < N_CLASSES)]


def from_picture(uses: Uses, first: int) -> Uses:
    """A batch's uses, with its pictures numbered from `first`."""
    return uses + np.array([first, 0, 0, 0])


def of_pictures(uses: Uses, first: int, end: int) -> Uses:
    """Those of some pictures in a row, which are numbered from 0."""
    return from_picture(uses[(uses[:, 0] >= first) & (uses[:, 0] < end)], -first)


def each_use(uses: Uses) -> Iterator[tuple[int, int, int, float]]:
    pictures, kinds, targets = uses[:, :3].astype(np.int64).T.tolist()
    return zip(pictures, kinds, targets, uses[:, 3].tolist(), strict=True)


def no_links(count: int) -> Links:
    return [defaultdict(float) for _ in range(count)]


def by_poc(uses: Uses, period: Ints, poc: Ints) -> tuple[Links, list[set[int]]]:
    """The links to frames that the period holds, and every POC that each picture names."""
    periods = period.tolist()
    decode_index = {key: index for index, key in enumerate(zip(periods, poc.tolist(), strict=True))}
    links = no_links(len(periods))
    named: list[set[int]] = [set() for _ in periods]
    for picture, kind, target, area in each_use(uses):
        named[picture].add(target)
        reference = decode_index.get((periods[picture], target))
        if reference is not None:
            links[picture][kind, reference] += area
    return links, named


def mean_distance(links: Links, position: Ints) -> Floats:
    """Per picture, how many frames away in display order its references are, weighted by area."""
    shown_at = position.tolist()
    distances = np.full(len(links), np.nan)
    for picture, areas in enumerate(links):
        if areas:
            weighted = sum(area * abs(shown_at[picture] - shown_at[other]) for (_, other), area in areas.items())
            distances[picture] = weighted / sum(areas.values())
    return distances


def encode(links: Links, covered: Floats) -> list[str | None]:
    """Per picture, a `class:distance:share` item for each Reference."""
    texts = []
    for picture, areas in enumerate(links):
        items = [
            f"{kind}:{picture - reference}:{100 * area / covered[picture]:.3g}"
            for (kind, reference), area in sorted(areas.items())
        ]
        texts.append(" ".join(items) or None)
    return texts


def decode(text: str | None) -> list[Reference]:
    items = (item.split(":") for item in (text or "").split())
    return [Reference(int(kind), int(distance), float(share)) for kind, distance, share in items]
