"""An H.264 picture's references: how much area of each inter class it takes from each, and the columns that follow."""

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.codecs.avc.layout import MB_AREA, MB_MODES, MB_SHARE, QUARTER_AREA, SUB_MODES, SUB_SHARE
from nrtrace.features import references
from nrtrace.features.references import DIRECT, Uses
from nrtrace.features.sums import histogram
from nrtrace.pictures.batch import MISSING, Batch, Table, length
from nrtrace.pictures.codec import Links, Measures, RecentPictures

_MAX_REFERENCES = 16
_Lists = tuple[list[int], list[int]]  # decode indices
_MOST_VECTORS = 4  # of a macroblock that is not split further
_MAX_REF_IDX = 31


def _vector_shares(mode: str) -> list[float]:
    """The share of the macroblock that each of its vectors predicts, in the trace's order: list 0, then list 1."""
    partitions = [word for word in mode.split("_") if word in ("L0", "L1", "Bi")]
    shares = []
    for side in ("L0", "L1"):
        for lists in partitions:
            if lists in (side, "Bi"):
                shares.append((0.5 if lists == "Bi" else 1) / len(partitions))
    return shares + [0] * (_MOST_VECTORS - len(shares))


_VECTOR_AREA = MB_AREA * np.array([_vector_shares(mode) for mode in (*MB_MODES, "unknown")])
_SUB_BLOCK_AREA = np.array([64, 64, 64, 32, 16, 64])[SUB_SHARE]  # by inter class
_SUB_VECTOR_AREA = _SUB_BLOCK_AREA / np.array([1 if "_L" in mode else 2 for mode in SUB_MODES])


def _place_in_group(keys: Ints) -> Ints:
    """For each row, how many rows with the same key come just before it."""
    rows = np.arange(len(keys))
    is_first = np.ones(len(keys), bool)
    is_first[1:] = keys[1:] != keys[:-1]
    return rows - np.maximum.accumulate(np.where(is_first, rows, 0))


def _coded_vectors(batch: Batch, mode: Ints) -> tuple[Ints, Floats]:
    """The inter class and the area of each vector that the stream sends. `mode` is each macroblock's."""
    block, part = batch["vectors"]["block"], batch["vectors"]["part"]
    in_part = part >= 0
    mb_mode = mode.take(block)
    sub_mode = np.append(batch["parts"]["mode"], np.int32(0)).take(np.maximum(part, -1))
    order = np.minimum(_place_in_group(block), _MOST_VECTORS - 1)
    kind = np.where(in_part, SUB_SHARE.take(sub_mode), MB_SHARE.take(mb_mode))
    area = np.where(in_part, _SUB_VECTOR_AREA.take(sub_mode), _VECTOR_AREA.take(_MOST_VECTORS * mb_mode + order))
    return kind, area


def _list_entries(batch: Batch, picture: Ints) -> Ints:
    """For each vector, twice the place of its frame in its list, plus the list."""
    vectors = batch["vectors"]
    counts_fields = (batch["pictures"]["structure"] > 0)[picture]
    index = np.clip(vectors["ref_idx"], 0, _MAX_REF_IDX) >> counts_fields
    index = np.where(vectors["part"] >= 0, 0, index)  # under a sub-macroblock, JM does not print the list index
    return 2 * index + vectors["list"]


def _heads_of_lists(batch: Batch, picture: Ints, mode: Ints) -> Uses:
    """In a trace, skipped and direct blocks name no reference, so they are taken to use the head of each list."""
    parts, count = batch["parts"], length(batch["pictures"])
    by_mode = histogram(picture, count, mode, len(MB_SHARE))
    direct_quarters = picture.take(parts["block"][SUB_SHARE.take(parts["mode"]) == DIRECT])
    from_both = MB_AREA * (by_mode[:, MB_MODES.index("B_SKIP")] + by_mode[:, MB_MODES.index("B_Direct_16x16")])
    from_both += QUARTER_AREA * np.bincount(direct_quarters, minlength=count)
    from_first = MB_AREA * by_mode[:, MB_MODES.index("P_SKIP")]
    area = np.concatenate([from_first + from_both / 2, from_both / 2])
    return references.tally(np.tile(np.arange(count), 2), np.full(len(area), DIRECT), np.repeat([0, 1], count), area)


def _inferred_area(inferred: Table) -> Floats:
    """The vectors of one macroblock, or one quarter, share its area."""
    block, quarter = inferred["block"], inferred["quarter"]
    edges = np.flatnonzero((block[1:] != block[:-1]) | (quarter[1:] != quarter[:-1])) + 1
    n_sharing = np.diff(edges, prepend=0, append=len(block))
    return np.where(quarter >= 0, float(QUARTER_AREA), float(MB_AREA)) / np.repeat(n_sharing, n_sharing)


def reference_uses(batch: Batch, picture: Ints, mode: Ints, by_poc: bool) -> dict[str, Uses]:
    """By list entry, and by POC if the input gives that too. `picture` and `mode` are each macroblock's."""
    vectors, inferred = batch["vectors"], batch["inferred"]
    owner = picture.take(vectors["block"])
    kind, area = _coded_vectors(batch, mode)
    by_entry = [references.tally(owner, kind, _list_entries(batch, owner), area), _heads_of_lists(batch, picture, mode)]
    uses = {"default_references": np.concatenate(by_entry)}
    if by_poc and batch["pictures"]["full_poc"].min() != MISSING:
        direct = np.full(length(inferred), DIRECT, np.int32)
        coded = references.tally(owner, kind, vectors["ref_poc"], area)
        skipped = references.tally(
            picture.take(inferred["block"]), direct, inferred["ref_poc"], _inferred_area(inferred)
        )
        uses["references"] = np.concatenate([coded, skipped])
    return uses


def _initial_lists(held: list[int], pocs: list[int], now: int, is_bipredicted: bool) -> _Lists:
    """8.2.4.2: a P picture's list is newest first. A B picture's are by distance, one from each side."""
    if not is_bipredicted:
        return held[::-1], []
    past = sorted((picture for picture in held if pocs[picture] <= now), key=lambda picture: -pocs[picture])
    future = sorted((picture for picture in held if pocs[picture] > now), key=lambda picture: pocs[picture])
    return past + future, future + past


def _lists_of_each_picture(period: Ints, poc: Ints, is_bipredicted: Mask) -> list[_Lists]:
    periods, pocs = period.tolist(), poc.tolist()
    display_keys = list(zip(periods, pocs, strict=True))
    lists = []
    held: list[int] = []
    for picture, now in enumerate(pocs):
        if picture and periods[picture] != periods[picture - 1]:
            held = []
        lists.append(_initial_lists(held, pocs, now, is_bipredicted[picture]))
        # A trace has no nal_ref_idc. A B picture is taken for a reference if it was sent ahead of its turn.
        following = display_keys[picture + 1 : picture + _MAX_REFERENCES]
        is_early = any(key < display_keys[picture] for key in following)
        if is_early or not is_bipredicted[picture]:
            held = [*held, picture][-_MAX_REFERENCES:]
    return lists


def _by_default_lists(uses: Uses, video: RecentPictures) -> Links:
    """The links that the standard's initial lists would give. A JM trace does not have the real lists."""
    lists = _lists_of_each_picture(video.pictures["idr_period"], video.pictures["poc"], video.is_bipredicted)
    links = references.no_links(len(lists))
    for picture, kind, entry, area in references.each_use(uses):
        index, side = divmod(entry, 2)
        if candidates := lists[picture][side]:
            links[picture][kind, candidates[min(index, len(candidates) - 1)]] += area
    return links


def across_frames(video: RecentPictures) -> tuple[Measures, dict[str, Links]]:
    pictures = video.pictures
    has_fields = (pictures["frames_only"] == 0) | (pictures["structure"] > 0)
    otherwise = np.where(pictures["structure"] == MISSING, np.nan, 0.0)
    columns = {"interlaced": np.where(has_fields, 1.0, otherwise)}
    links = {}
    if "references" in video.uses:
        links["references"], _ = references.by_poc(
            video.uses["references"], pictures["idr_period"], pictures["full_poc"]
        )
    has_vectors = not np.isnan(video.rows["mv_x_mean"]).all()  # not below log level 3
    if has_vectors:
        links["default_references"] = _by_default_lists(video.uses["default_references"], video)
        columns["ref_distance"] = references.mean_distance(links["default_references"], video.position)
    return columns, links
