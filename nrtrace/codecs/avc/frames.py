"""The H.264 frame columns that need other pictures."""

import numpy as np

from nrtrace.arrays import Ints, Mask
from nrtrace.features import references
from nrtrace.features.references import Uses
from nrtrace.pictures.batch import MISSING
from nrtrace.pictures.codec import Links, Measures, RecentPictures

_MAX_REFERENCES = 16
_Lists = tuple[list[int], list[int]]  # decode indices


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
