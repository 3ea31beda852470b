"""What packet loss has taken from a video: slices, which leave holes, and pictures, which leave gaps in POC."""

from collections import Counter

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.errors import Listing, counted
from nrtrace.pictures.batch import MISSING, Table

_LONGEST_GAP = 1000  # pictures; a longer jump is a splice


def _group_maximum(values: Ints, keys: Ints) -> Ints:
    """For each row, the largest value among the rows with its key."""
    groups, group_of_row = np.unique(keys, return_inverse=True)
    largest = np.full(len(groups), MISSING, np.int64)
    np.maximum.at(largest, group_of_row, values)
    return largest[group_of_row]


def picture_sizes(pictures: Table) -> tuple[Floats, Floats]:
    """Width and height. Where the trace gives only the extent of the blocks, a lost slice must not shrink them."""
    is_stated = pictures["size_is_stated"] == 1
    width = np.where(is_stated, pictures["width"], _group_maximum(pictures["width"], pictures["idr_period"]))
    height = np.where(is_stated, pictures["height"], _group_maximum(pictures["height"], width))
    return np.where(width > 0, width, np.nan), np.where(height > 0, height, np.nan)


class Losses:
    """Takes one run's pictures in display order, a few at a time."""

    def __init__(self) -> None:
        self._latest = {"idr_period": MISSING, "poc": 0, "hidden": 1}
        self._steps: Counter[int] = Counter()
        self._n_hidden = 0
        self._holed = Listing()
        self._lost = Listing()
        self._after_lost_idr = Listing()
        self._in_bad_packet = Listing()

    def add(
        self, pictures: Table, decode_index: Ints, missing_pct: Floats, in_bad_packet: Mask, is_wanted: Mask
    ) -> Mask:
        """Which of them are damaged. Only the wanted ones go into the notes."""
        has_hole = missing_pct > 0
        begins_period = np.diff(pictures["idr_period"].astype(np.int64), prepend=self._latest["idr_period"]) != 0
        follows_lost_idr = begins_period & (pictures["lacks_idr"] == 1)
        follows_gap = self._find_gaps(pictures, is_wanted)
        self._n_hidden += int(np.sum(is_wanted & (pictures["hidden"] == 1)))
        self._holed.extend(map(str, np.sort(decode_index[is_wanted & has_hole])))
        self._after_lost_idr.extend(map(str, decode_index[is_wanted & follows_lost_idr]))
        self._in_bad_packet.extend(map(str, np.sort(decode_index[is_wanted & in_bad_packet])))
        return has_hole | follows_gap | follows_lost_idr | in_bad_packet

    def _find_gaps(self, pictures: Table, is_wanted: Mask) -> Mask:
        """Which of them follow a gap in POC."""
        steps = self._poc_steps(pictures)
        self._steps.update(steps[steps > 0].tolist())
        if not self._steps:
            return np.zeros(len(steps), bool)
        usual = min(self._steps, key=lambda step: (-self._steps[step], step))
        follows_gap = (steps >= 2 * usual) & (steps <= _LONGEST_GAP * usual)
        for at in np.flatnonzero(follows_gap & is_wanted):
            poc = int(pictures["poc"][at])
            self._lost.extend(map(str, range(poc - steps[at] + usual, poc - usual + 1, usual)))
        return follows_gap

    def _poc_steps(self, pictures: Table) -> Ints:
        """From the picture before. An edit leaves out what no shown picture needs, so only steps between those tell."""
        period, poc, hidden = (np.append(latest, pictures[name]) for name, latest in self._latest.items())
        self._latest = {name: int(pictures[name][-1]) for name in self._latest}
        is_shown = hidden != 1
        is_telling = (np.diff(period) == 0) & is_shown[:-1] & is_shown[1:]
        return np.where(is_telling, np.diff(poc.astype(np.int64)), 0)

    def notes(self) -> list[str]:
        """On the pictures that have no row, or are not whole."""
        notes = []
        if self._n_hidden:
            notes.append(f"{counted(self._n_hidden, 'picture')} that a player decodes but does not show got no row")
        if self._holed.count:
            notes.append(
                f"slices are missing from {counted(self._holed.count, 'picture')} (decode_index {self._holed}); "
                "features cover the slices that are there"
            )
        if self._lost.count:
            notes.append(
                f"going by gaps in poc, {counted(self._lost.count, 'picture')} may be missing (poc {self._lost}); "
                "`frame` numbers the pictures that are there"
            )
        if self._after_lost_idr.count:
            notes.append(
                f"poc starts again at decode_index {self._after_lost_idr}: an IDR picture is missing before it"
            )
        is_explained = self._holed.count or self._lost.count or self._after_lost_idr.count
        if self._in_bad_packet.count and not is_explained:
            pictures = counted(self._in_bad_packet.count, "picture")
            notes.append(f"data was lost at {pictures} (decode_index {self._in_bad_packet})")
        return notes
