"""From an H.264 reader's rows to batches: each picture gets its format and its period."""

from collections.abc import Iterator

import numpy as np

from nrtrace.arrays import Ints
from nrtrace.codecs.avc.layout import CHROMA_420, CHROMA_422, CROP_SIDES, MB_SIDE
from nrtrace.codecs.formats import FormatHistory, IdrPeriods, extent
from nrtrace.pictures.batch import MAX_STATED_RATE, MISSING, Batch, Table, Tables, length


def _picture_for_each_slice(tables: Tables) -> None:
    """The compact dialect has one slice row for each picture, and no order."""
    count = length(tables["slices"])
    tables["slices"]["picture"] = np.arange(count, dtype=np.int32)
    tables["pictures"] = {name: np.full(count, MISSING, np.int32) for name in tables["pictures"]}


def _size_by_macroblocks(tables: Tables) -> Table:
    """For a trace that has no SPS. A field picture covers twice as many lines as it has."""
    pictures, blocks = tables["pictures"], tables["blocks"]
    owner = tables["slices"]["picture"][blocks["slice"]]
    right = extent(owner, blocks["x"], length(pictures))
    bottom = extent(owner, blocks["y"], length(pictures))
    n_fields = np.where(pictures["structure"] > 0, 2, 1)
    return {
        "width": np.where(right < 0, MISSING, right + MB_SIDE),
        "height": np.where(bottom < 0, MISSING, (bottom + MB_SIDE) * n_fields),
    }


def _size(tables: Tables, sps: Table) -> Table:
    n_fields = np.where(sps["frames_only"] == 0, 2, 1)
    size = {
        "width": MB_SIDE * (sps["width_mbs_minus1"] + 1),
        "height": MB_SIDE * (sps["height_units_minus1"] + 1) * n_fields,
    }
    is_stated = (sps["width_mbs_minus1"] >= 0) & (sps["height_units_minus1"] >= 0)
    if not is_stated.all():
        covered = _size_by_macroblocks(tables)
        size = {name: np.where(is_stated, stated, covered[name]) for name, stated in size.items()}
    return size | {"size_is_stated": is_stated.astype(np.int32)}


def _cropped(pictures: Table, sps: Table) -> Table:
    """The offsets count chroma samples, and the lines of one field (7.4.2.1.1). JM does not say which chroma format."""
    left, right, top, bottom = (np.maximum(sps[f"crop_{side}"], 0).astype(np.int64) for side in CROP_SIDES)
    is_420 = np.isin(sps["chroma_format"], (CHROMA_420, MISSING))
    crop_unit_x = np.where(is_420 | (sps["chroma_format"] == CHROMA_422), 2, 1)
    crop_unit_y = np.where(is_420, 2, 1) * np.where(sps["frames_only"] == 0, 2, 1)
    width = pictures["width"] - crop_unit_x * (left + right)
    height = pictures["height"] - crop_unit_y * (top + bottom)
    is_known = (pictures["size_is_stated"] == 1) & (width > 0) & (height > 0)
    return {"shown_width": np.where(is_known, width, MISSING), "shown_height": np.where(is_known, height, MISSING)}


def _rate(sps: Table) -> Table:
    """The container's frame rate, or else the VUI's, in which a frame takes two ticks."""
    frame_ticks = 2 * sps["tick"].astype(np.int64)
    is_believable = (sps["time_scale"] > 0) & (sps["time_scale"] <= MAX_STATED_RATE * frame_ticks)
    by_vui = (sps["rate_num"] == MISSING) & is_believable
    return {
        "rate_num": np.where(by_vui, sps["time_scale"], sps["rate_num"]),
        "rate_den": np.where(by_vui, frame_ticks, sps["rate_den"]),
    }


def _finest_poc(pictures: Table) -> Ints:
    """JM's `poc` is halved, and its traces have no other."""
    return np.where(pictures["full_poc"] == MISSING, pictures["poc"], pictures["full_poc"])


def assemble(chunks: Iterator[Tables], origin: str, whole: bool) -> Iterator[Batch]:
    """Every H.264 reader stops between pictures, so each chunk is a batch."""
    history = FormatHistory()
    periods = IdrPeriods()
    for tables in chunks:
        if length(tables["slices"]) and not length(tables["pictures"]):
            _picture_for_each_slice(tables)
        pictures = tables["pictures"]
        sps = history.in_force(tables["sequences"], length(pictures))
        if length(pictures):
            pictures |= _size(tables, sps) | _rate(sps)
            pictures |= _cropped(pictures, sps)
            pictures |= {name: sps[name] for name in ("bit_depth", "frames_only", "transfer")}
            pictures |= periods.columns(pictures["gop_nr"], _finest_poc(pictures))
            yield tables
