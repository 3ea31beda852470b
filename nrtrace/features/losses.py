"""What packet loss has taken from a trace: slices, which leave holes, and pictures, which leave gaps in POC."""

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.errors import counted, listing
from nrtrace.traces.batch import MISSING, Table


def _group_maximum(values: Ints, keys: Ints) -> Ints:
    groups, inverse = np.unique(keys, return_inverse=True)
    largest = np.full(len(groups), MISSING, np.int64)
    np.maximum.at(largest, inverse, values)
    return largest[inverse]


def picture_sizes(pictures: Table, codec: str) -> tuple[Floats, Floats]:
    """Width and height. Where the trace gives only the extent of the blocks, a lost slice must not shrink them."""
    width, height = pictures["width"], pictures["height"]
    unstated = pictures["frames_only" if codec == "avc" else "bit_depth"] == MISSING
    width = np.where(unstated, _group_maximum(width, pictures["period"]), width)
    height = np.where(unstated, _group_maximum(height, width), height)
    return np.where(width > 0, width, np.nan), np.where(height > 0, height, np.nan)


def _lost_pictures(pictures: Table) -> list[int]:
    """The POCs that would fill the gaps in display order, going by the commonest step."""
    order = np.lexsort((pictures["poc"], pictures["period"]))
    poc = pictures["poc"][order].astype(np.int64)
    steps = np.where(np.diff(pictures["period"][order]) == 0, np.diff(poc), 0)
    shown = pictures["hidden"][order] != 1
    steps[~(shown[:-1] & shown[1:])] = 0  # an edit leaves out what no shown picture needs
    if not (steps > 0).any():
        return []
    values, counts = np.unique(steps[steps > 0], return_counts=True)
    usual = int(values[counts.argmax()])
    gaps = np.flatnonzero((steps >= 2 * usual) & (steps <= 1000 * usual))
    return [lost for at in gaps for lost in range(poc[at] + usual, poc[at + 1] - usual + 1, usual)]


def describe(pictures: Table, missing_pct: Floats) -> list[str]:
    notes = []
    if hidden := int(np.sum(pictures["hidden"] == 1)):
        notes.append(f"{counted(hidden, 'picture')} that a player decodes but does not show got no row")
    if len(holed := np.flatnonzero(missing_pct > 0)):
        notes.append(
            f"slices are missing from {counted(len(holed), 'picture')} "
            f"(decode_index {listing([str(index) for index in holed])}); features cover the slices that are there"
        )
    if lost := _lost_pictures(pictures):
        notes.append(
            "going by gaps in poc, "
            f"{counted(len(lost), 'picture')} may be missing (poc {listing([str(p) for p in lost])}); "
            "`frame` numbers the pictures that are there"
        )
    return notes
