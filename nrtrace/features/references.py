"""Which earlier frames each frame is predicted from, and over how much of its area."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from nrtrace.arrays import Floats, Ints

CLASSES = 6  # inter 16x16, 16x8, 8x8, 8x4 and 4x4, then direct
DIRECT = 5
MAX_REFERENCES = 16

Uses = Floats  # rows of picture, class, target (a POC or a list entry) and area
Links = list[dict[tuple[int, int], float]]  # per picture: area by class and decode index of the reference


def tally(picture: Ints, kind: Ints, target: Ints, area: Floats) -> Uses:
    if not len(picture):
        return np.empty((0, 4))
    low, span = int(target.min()), int(target.max()) - int(target.min()) + 1
    keys = (picture.astype(np.int64) * 16 + kind) * span + (target - np.int64(low))
    if (int(picture.max()) + 1) * 16 * span < 1 << 20:
        sums = np.bincount(keys, area)
        used = np.flatnonzero(sums)
        sums = sums[used]
    else:
        used, inverse = np.unique(keys, return_inverse=True)
        sums = np.bincount(inverse, area)
    rows = np.column_stack([used // span // 16, used // span % 16, used % span + low, sums])
    return rows[(sums > 0) & (rows[:, 1] < CLASSES)]


def _rows(uses: Uses) -> Iterator[tuple[int, int, int, float]]:
    return zip(*uses[:, :3].astype(np.int64).T.tolist(), uses[:, 3].tolist(), strict=True)


def by_poc(uses: Uses, period: Ints, poc: Ints) -> tuple[Links, list[set[int]]]:
    """The links to frames that the period holds, and every POC that each picture names."""
    periods = period.tolist()
    index = {key: position for position, key in enumerate(zip(periods, poc.tolist(), strict=True))}
    links: Links = [defaultdict(float) for _ in periods]
    named: list[set[int]] = [set() for _ in periods]
    for picture, kind, target, area in _rows(uses):
        named[picture].add(target)
        if (reference := index.get((periods[picture], target))) is not None:
            links[picture][kind, reference] += area
    return links, named


def by_default_lists(uses: Uses, period: Ints, poc: Ints, bipredicted: Ints) -> Links:
    """The links that the standard's initial lists would give. A JM trace has neither the lists nor nal_ref_idc."""
    periods, pocs = period.tolist(), poc.tolist()
    lists: list[tuple[list[int], list[int]]] = []
    held: list[int] = []
    for picture, now in enumerate(pocs):
        if picture and periods[picture] != periods[picture - 1]:
            held = []
        past = sorted((p for p in held if pocs[p] <= now), key=lambda p: -pocs[p])
        future = sorted((p for p in held if pocs[p] > now), key=lambda p: pocs[p])
        lists.append((past + future, future + past) if bipredicted[picture] else (held[::-1], []))
        # A B picture is taken for a reference when it was sent ahead of one that shows before it.
        following = slice(picture + 1, picture + MAX_REFERENCES)
        if not bipredicted[picture] or (periods[picture], now) > min(
            zip(periods[following], pocs[following], strict=True), default=(periods[picture], now)
        ):
            held = [*held[1 - MAX_REFERENCES :], picture]
    links: Links = [defaultdict(float) for _ in periods]
    for picture, kind, entry, area in _rows(uses):
        if candidates := lists[picture][entry % 2]:
            links[picture][kind, candidates[min(entry // 2, len(candidates) - 1)]] += area
    return links


def mean_distance(links: Links, frame: Ints) -> Floats:
    """Per picture, how many frames away in display order its references are, weighted by area."""
    shown = frame.tolist()
    return np.array(
        [
            sum(used * abs(shown[picture] - shown[reference]) for (_, reference), used in found.items())
            / sum(found.values())
            if found
            else np.nan
            for picture, found in enumerate(links)
        ]
    )


def encode(links: Links, area: Floats) -> list[str | None]:
    """Per picture, `class:distance:share` items: how many pictures back in decoding order, and what % of the area."""
    return [
        " ".join(
            f"{kind}:{picture - reference}:{100 * used / area[picture]:.3g}"
            for (kind, reference), used in sorted(found.items())
        )
        or None
        for picture, found in enumerate(links)
    ]


def decode(text: str | None) -> list[tuple[int, int, float]]:
    items = (item.split(":") for item in (text or "").split())
    return [(int(kind), int(distance), float(share)) for kind, distance, share in items]
