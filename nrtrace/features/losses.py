"""What packet loss has taken from a video: slices, which leave holes, and pictures, which leave gaps in POC."""

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.errors import counted, listing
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
    width = np.where(is_stated, pictures["width"], _group_maximum(pictures["width"], pictures["period"]))
    height = np.where(is_stated, pictures["height"], _group_maximum(pictures["height"], width))
    return np.where(width > 0, width, np.nan), np.where(height > 0, height, np.nan)


def _lost_pictures(pictures: Table) -> list[int]:
    """The POCs that would fill the gaps in display order, going by the commonest step."""
    order = np.lexsort((pictures["poc"], pictures["period"]))
    poc = pictures["poc"][order].astype(np.int64)
    is_shown = pictures["hidden"][order] != 1
    # An edit leaves out what no shown picture needs, so only steps between shown ones tell anything.
    is_telling = (np.diff(pictures["period"][order]) == 0) & is_shown[:-1] & is_shown[1:]
    steps = np.where(is_telling, np.diff(poc), 0)
    if not (steps > 0).any():
        return []
    sizes, counts = np.unique(steps[steps > 0], return_counts=True)
    usual = int(sizes[counts.argmax()])
    gaps = np.flatnonzero((steps >= 2 * usual) & (steps <= _LONGEST_GAP * usual))
    return [lost for at in gaps for lost in range(poc[at] + usual, poc[at + 1] - usual + 1, usual)]


def describe(pictures: Table, missing_pct: Floats) -> list[str]:
    """Notes on the pictures that have no row, or are not whole."""
    notes = []
    if hidden := int(np.sum(pictures["hidden"] == 1)):
        notes.append(f"{counted(hidden, 'picture')} that a player decodes but does not show got no row")
    if holed := [str(index) for index in np.flatnonzero(missing_pct > 0)]:
        notes.append(
            f"slices are missing from {counted(len(holed), 'picture')} (decode_index {listing(holed)}); "
            "features cover the slices that are there"
        )
    if lost := [str(poc) for poc in _lost_pictures(pictures)]:
        notes.append(
            f"going by gaps in poc, {counted(len(lost), 'picture')} may be missing (poc {listing(lost)}); "
            "`frame` numbers the pictures that are there"
        )
    return notes
