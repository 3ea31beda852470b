"""One video's slice or frame rows, in display order."""

from collections import defaultdict
from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING, Any

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.errors import DamageError, NrtraceError, counted
from nrtrace.features import catalogue, losses, references
from nrtrace.features.avc import AvcFeatures
from nrtrace.features.hevc import HevcFeatures
from nrtrace.features.residual import DepthGuess
from nrtrace.features.sums import bounds_of, ratio, total
from nrtrace.traces.batch import (
    B_SLICE,
    HDR_TRANSFERS,
    MISSING,
    P_SLICE,
    SLICE_TYPES,
    SP_SLICE,
    Batch,
    Table,
    Video,
    length,
)
from nrtrace.traces.prefetch import prefetch

if TYPE_CHECKING:
    import polars as pl

Columns = dict[str, Any]


def _known(values: Ints) -> Any:
    return np.where(values == MISSING, np.nan, values)


def _concatenate(parts: list[Columns]) -> Columns:
    """A column that some batches lack is null in those."""
    names = dict.fromkeys(name for part in parts for name in part)
    return {
        name: np.concatenate([part[name] if name in part else np.full(length(part), np.nan) for part in parts])
        for name in names
    }


class _Collected:
    """The small per-picture and per-slice results of each batch; the batch itself is let go."""

    def __init__(self, level: str) -> None:
        self.level, self.codec, self.count = level, "", 0
        self.usable = 0  # pictures that are shown, and have not lost all their blocks
        self.depth = DepthGuess()
        self.pictures: list[Columns] = []
        self.rows: list[Columns] = []
        self.uses: dict[str, list[references.Uses]] = defaultdict(list)

    def add(self, batch: Batch) -> None:
        self.codec, slices = batch.codec, batch["slices"]
        features = AvcFeatures(batch, self.depth) if batch.codec == "avc" else HevcFeatures(batch)
        bounds = bounds_of(slices["picture"], length(batch["pictures"]))
        has_b, has_p = (total(np.isin(slices["type"], kinds), bounds) > 0 for kinds in ([B_SLICE], [P_SLICE, SP_SLICE]))
        frame_type = np.where(has_b, "B", np.where(has_p, "P", np.where(np.diff(bounds) > 0, "I", "")))
        area = features.area()
        self.pictures.append({**batch["pictures"], "frame_type": frame_type, "area": area})
        self.usable += int(np.sum((batch["pictures"]["hidden"] != 1) & (area != 0)))
        if self.level == "slice":
            keys = {
                "decode_index": slices["picture"] + self.count,
                "slice": np.arange(length(slices)) - bounds[slices["picture"]],
                "slice_type": np.array(SLICE_TYPES)[slices["type"]],
            }
            self.rows.append(features.slices() | keys)
        else:
            self.rows.append(features.frames())
            for name, uses in features.uses().items():
                self.uses[name].append(uses + np.array([self.count, 0, 0, 0]))
        self.count += length(batch["pictures"])


def read_rows(video: Video, level: str = "frame", salvage: bool = False) -> "pl.DataFrame":
    """Slice or frame rows. What is missing from the video, or was salvaged, is added to its notes.

    A picture that is decoded but not shown has its place among them, and a null `frame`.
    """
    collected = _Collected(level)
    try:
        with prefetch(video.batches) as batches:
            for batch in batches:
                import_module("polars")  # not needed until the end, but the reader is at work meanwhile
                collected.add(batch)
    except DamageError as error:
        if not collected.usable:
            raise
        whole = counted(collected.usable, "whole picture")
        if not salvage:
            raise DamageError(f"{error} (--salvage would keep the {whole} before it)") from None
        video.notes.append(f"salvaged {whole} before the damage: {error}")
    if not collected.usable:
        if collected.count:
            video.notes.append(f"none of its {collected.count:,} coded pictures is both whole and to be shown")
        raise NrtraceError(video.why_empty())
    return _finish(video, collected)


def display_order(pictures: Table) -> Ints:
    """Each picture's position in display order. Pictures with no POC keep their order."""
    keys = [pictures[name] for name in ("full_poc", "poc", "period") if name in pictures]
    return np.argsort(np.lexsort(keys))


def _frame_numbers(position: Ints, hidden: Mask) -> Floats:
    """Each picture's number among those that are shown, from its position among all; NaN if it is hidden."""
    shown_so_far = np.cumsum(~hidden[np.argsort(position)])
    return np.where(hidden, np.nan, shown_so_far[position] - 1)


def _finish(video: Video, collected: _Collected) -> "pl.DataFrame":
    pictures, rows, codec = _concatenate(collected.pictures), _concatenate(collected.rows), collected.codec
    for flag, names in (("untold_splits", "inter_8x8 inter_8x4 inter_4x4"), ("untold_direct", "direct")):
        if flag in rows and rows[flag].any():
            rows |= {f"{name}_pct": np.full(length(rows), np.nan) for name in names.split()}
    width, height = losses.picture_sizes(pictures, codec)
    missing = np.maximum(100 - 100 * ratio(pictures["area"], width * height), 0)
    video.notes.extend(losses.describe(pictures, missing))
    position = display_order(pictures)
    keys = {
        "frame": _frame_numbers(position, pictures["hidden"] == 1),
        "position": position,
        "decode_index": np.arange(collected.count),
        "poc": _known(pictures["poc"]),
        "frame_type": [name or None for name in pictures["frame_type"].tolist()],
    }
    if collected.level == "slice":
        owner = rows["decode_index"]
        rows |= {name: np.asarray(values)[owner] for name, values in keys.items()}
        rows["frame_type"] = rows["frame_type"].tolist()
        return _table(video, codec, rows, [*keys, "slice", "slice_type", *catalogue.SLICE_NAMES[codec]])
    rows |= keys
    rows |= _reference_columns(collected, pictures, rows)
    rows |= {
        "width": width,
        "height": height,
        "missing_pct": missing,
        "frame_rate": ratio(_known(pictures["rate_num"]), _known(pictures["rate_den"])),
        "bit_depth": np.fmax(_known(pictures["bit_depth"]), rows.get("bit_depth", np.nan)),
        "hdr": np.where(pictures["transfer"] == MISSING, np.nan, np.isin(pictures["transfer"], HDR_TRANSFERS)),
        "bits_per_pixel": 8 * ratio(rows.get("n_bytes", np.nan), np.fmin(width * height, pictures["area"])),
    }
    if codec == "avc":
        fields = (pictures["frames_only"] == 0) | (pictures["structure"] > 0)
        rows["interlaced"] = np.where(fields, 1, np.where(pictures["structure"] == MISSING, np.nan, 0))
    return _table(video, codec, rows, [*keys, *catalogue.FRAME_NAMES[codec]])


def _reference_columns(collected: _Collected, pictures: Columns, rows: Columns) -> Columns:
    columns: Columns = {}
    period, poc = pictures["period"], pictures["poc"]
    if "references" in collected.uses:
        links, named = references.by_poc(
            np.concatenate(collected.uses["references"]),
            period,
            pictures["full_poc" if collected.codec == "avc" else "poc"],
        )
        columns["references"] = references.encode(links, pictures["area"])
        if collected.codec == "hevc":
            qp = rows["frame_qp"].tolist()
            qps = [[qp[reference] for reference in sorted({key[1] for key in found})] for found in links]
            columns["ref_distance"] = references.mean_distance(links, rows["position"])
            columns["n_ref_frames"] = np.array([len(pocs) for pocs in named])
            columns["ref_qp_mean"] = np.array([sum(found) / len(found) if found else np.nan for found in qps])
            columns["ref_qp_max"] = np.array([max(found, default=np.nan) for found in qps])
    # Below log level 3 there are no vectors, and so no list indices.
    if collected.codec == "avc" and not np.isnan(rows["mv_x_mean"]).all():
        uses = np.concatenate(collected.uses["default_references"])
        links = references.by_default_lists(uses, period, poc, pictures["frame_type"] == "B")
        columns["ref_distance"] = references.mean_distance(links, rows["position"])
        columns["default_references"] = references.encode(links, pictures["area"])
    return columns


def _table(video: Video, codec: str, rows: Columns, names: Iterable[str]) -> "pl.DataFrame":
    import polars as pl

    count = length(rows)
    series = [pl.Series("video", [video.name] * count, pl.String), pl.Series("codec", [codec] * count, pl.String)]
    for name in names:
        if name in catalogue.TEXT_NAMES:
            series.append(pl.Series(name, rows.get(name, [None] * count), pl.String))
            continue
        values = np.asarray(rows[name], np.float64) if name in rows else np.full(count, np.nan)
        series.append(pl.Series(name, values, nan_to_null=True))
    integers = {column.name: pl.Int64 for column in series if column.name in catalogue.INTEGER_NAMES}
    return pl.DataFrame(series).cast(integers).sort("position", maintain_order=True).drop("position")  # type: ignore[arg-type]
