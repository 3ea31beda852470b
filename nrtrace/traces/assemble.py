"""From a reader's rows to batches of whole pictures, each with its place in the stream and its format."""

from collections.abc import Iterator

import numpy as np

from nrtrace.arrays import Ints
from nrtrace.errors import DamageError
from nrtrace.traces.batch import (
    I_SLICE,
    INTER,
    INTRA,
    INTRA_2NX2N,
    LINKS,
    MAX_STATED_RATE,
    MISSING,
    Batch,
    Table,
    Tables,
    length,
)
from nrtrace.traces.grammar import MAX_BLOCKS, MAX_HEVC_SLICES

_FORMAT = ("width", "height", "bit_depth", "rate_num", "rate_den", "transfer")


def _formats(sequences: Table, positions: Ints, current: dict[str, int]) -> Table:
    """The format in force at each position. `current` is that before the first sequence row, and is kept up to date."""
    index = np.searchsorted(sequences["after"], positions)
    result: Table = {}
    for name, values in sequences.items():
        history = np.concatenate([[current.get(name, MISSING)], values]).astype(np.int32)
        result[name], current[name] = history[index], int(history[-1])
    return result


def _extent(owner: Ints, edge: Ints, count: int) -> Ints:
    """The largest `edge` for each of `count` sorted owners."""
    bounds = np.searchsorted(owner, np.arange(count + 1, dtype=owner.dtype))
    filled = bounds[:-1] < bounds[1:]
    result = np.full(count, MISSING, np.int32)
    result[filled] = np.maximum.reduceat(edge, bounds[:-1][filled])
    return result


def avc_batches(chunks: Iterator[Tables]) -> Iterator[Batch]:
    current: dict[str, int] = {}
    for tables in chunks:
        pictures, slices, blocks = tables["pictures"], tables["slices"], tables["blocks"]
        if not length(pictures) and length(slices):  # the compact dialect: one slice row per picture, and no order
            slices["picture"] = np.arange(length(slices), dtype=np.int32)
            pictures |= {name: np.full(length(slices), MISSING, np.int32) for name in pictures}
        count = length(pictures)
        sps = _formats(tables["sequences"], np.arange(count), current)
        if not count:
            continue
        known = (sps["width_mbs_minus1"] >= 0) & (sps["height_units_minus1"] >= 0)
        fields = np.where(sps["frames_only"] == 0, 2, 1)
        pictures["width"] = np.where(known, 16 * (sps["width_mbs_minus1"] + 1), MISSING)
        pictures["height"] = np.where(known, 16 * (sps["height_units_minus1"] + 1) * fields, MISSING)
        if not known.all():
            owner = slices["picture"][blocks["slice"]]
            right, bottom = _extent(owner, blocks["x"], count), _extent(owner, blocks["y"], count)
            rows = np.where(pictures["structure"] > 0, 2, 1)
            pictures["width"] = np.where(known | (right < 0), pictures["width"], right + 16)
            pictures["height"] = np.where(known | (bottom < 0), pictures["height"], (bottom + 16) * rows)
        timed = (sps["rate_num"] == MISSING) & (sps["tick"] > 0) & (sps["time_scale"] > 0)
        timed &= sps["time_scale"] <= 2.0 * MAX_STATED_RATE * sps["tick"]
        pictures["rate_num"] = np.where(timed, sps["time_scale"], sps["rate_num"])
        pictures["rate_den"] = np.where(timed, 2 * sps["tick"].astype(np.int64), sps["rate_den"])
        pictures |= {name: sps[name] for name in ("bit_depth", "frames_only", "transfer")}
        yield Batch("avc", tables)


def _join(first: Tables, second: Tables) -> Tables:
    def shifted(name: str, values: Ints) -> Ints:
        return np.where(values < 0, values, values + length(first[LINKS[name]])) if name in LINKS else values

    return {
        table: {name: np.concatenate([values, shifted(name, second[table][name])]) for name, values in columns.items()}
        for table, columns in first.items()
    }


def _split(tables: Tables, slices: int) -> tuple[Tables, Tables]:
    """The rows under the first `slices` slices, and the rest. A table's first column names its owner."""
    cuts = {"slices": slices}
    head: Tables = {}
    tail: Tables = {}
    for table, columns in tables.items():
        if table not in cuts:
            owner = next(iter(columns))
            cuts[table] = int(np.searchsorted(columns[owner], np.int32(cuts[LINKS[owner]])))
        head[table] = {name: values[: cuts[table]] for name, values in columns.items()}
        tail[table] = {name: values[cuts[table] :] for name, values in columns.items()}
        for name in LINKS.keys() & columns.keys():
            values = tail[table][name]
            tail[table][name] = np.where(values < 0, values, values - cuts[LINKS[name]])
    return head, tail


def _picture_starts(tables: Tables, origin: str) -> list[int]:
    slices, blocks = tables["slices"], tables["blocks"]
    first = np.searchsorted(blocks["slice"], np.arange(length(slices) + 1, dtype=np.int32)).tolist()
    pocs, periods = slices["poc"].tolist(), slices["period"].tolist()
    starts = [0]
    for index in range(1, len(pocs)):
        if pocs[index] != pocs[index - 1] or periods[index] != periods[index - 1]:
            starts.append(index)
        elif first[index] < first[index + 1]:
            x, y = blocks["x"][first[index]], blocks["y"][first[index]]
            # IDR pictures all have poc 0, so after a lost first slice only an overlap shows a new one.
            if (x == 0 and y == 0) or (pocs[index] == 0 and _covered(blocks, first[starts[-1]], first[index], x, y)):
                starts.append(index)
        if index - starts[-1] >= MAX_HEVC_SLICES:
            raise DamageError(
                f"{origin}: poc {pocs[index]} has more than {MAX_HEVC_SLICES:,} slices, which is over the limit"
            )
    return starts


def _covered(blocks: Table, start: int, stop: int, x: int, y: int) -> bool:
    left, top, size = (blocks[name][start:stop] for name in ("x", "y", "size"))
    return bool(np.any((left <= x) & (x < left + size) & (top <= y) & (y < top + size)))


class _HevcStream:
    """Numbers the periods between IDR pictures, and remembers the last picture's area."""

    def __init__(self, origin: str, notes: list[str]) -> None:
        self.origin, self.notes = origin, notes
        self.period, self.pictures, self.area = -1, 0, 0
        self.pocs: set[int] = set()

    def _period(self, poc: int, intra: bool, stated: int) -> int:
        idr = intra and poc == 0
        if stated == MISSING and poc in self.pocs and not idr:
            self.notes.append(f"poc {poc} repeats at picture {self.pictures}: an IDR picture is missing before it")
        if idr or poc in self.pocs or self.period < 0:
            self.period, self.pocs = self.period + 1, set()
        self.pocs.add(poc)
        self.pictures += 1
        return self.period if stated == MISSING else stated

    def batch(self, tables: Tables, starts: list[int]) -> Batch:
        slices, blocks = tables["slices"], tables["blocks"]
        slices["picture"] = (np.searchsorted(starts, np.arange(length(slices)), side="right") - 1).astype(np.int32)
        owner = slices["picture"][blocks["slice"]]
        pictures = {name: slices[name][starts] for name in ("poc", "hidden", *_FORMAT)}
        self._check(blocks, owner, pictures["poc"])
        intra = np.logical_and.reduceat(slices["type"] == I_SLICE, starts)
        keys = zip(pictures["poc"].tolist(), intra.tolist(), slices["period"][starts].tolist(), strict=True)
        pictures["period"] = np.array([self._period(*key) for key in keys], np.int32)
        for name, corner in (("width", "x"), ("height", "y")):
            pictures[name] = np.maximum(pictures[name], _extent(owner, blocks[corner] + blocks["size"], len(starts)))
        self.area = max(int(pictures["width"][-1]), 0) * max(int(pictures["height"][-1]), 0)
        return Batch("hevc", {**tables, "pictures": pictures})

    def _check(self, blocks: Table, owner: Ints, pocs: Ints) -> None:
        mode, partition, size = blocks["mode"], blocks["partition"], blocks["size"]
        faults = {
            "a Size other than 8, 16, 32 or 64": (size & (size - 1)) != 0,
            "an INTER PredMode but no inter PredictionMode": (mode == INTER)
            & ((partition < 0) | (partition >= INTRA_2NX2N)),
            "an INTRA PredMode but an inter PredictionMode": (mode == INTRA)
            & (partition >= 0)
            & (partition < INTRA_2NX2N),
        }
        for cause, found in faults.items():
            if found.any():
                at = int(found.argmax())
                raise DamageError(
                    f"{self.origin}: picture {self.pictures + owner[at]} (poc {pocs[owner[at]]}): "
                    f"the CU at ({blocks['x'][at]}, {blocks['y'][at]}) has {cause}"
                )


def hevc_batches(chunks: Iterator[Tables], origin: str, notes: list[str], whole: bool = False) -> Iterator[Batch]:
    """An HEVC trace has no picture element, so the last picture of each chunk waits for the slice that follows it,
    unless the chunks are known to be `whole` pictures."""
    stream = _HevcStream(origin, notes)
    current: dict[str, int] = {}
    waiting: Tables = {}
    while True:
        try:
            tables = next(chunks, None)
        except DamageError:
            if waiting and _is_whole(waiting, stream.area):
                yield stream.batch(waiting, [0])
            raise
        if tables is None:
            break
        formats = _formats(tables.pop("sequences"), np.arange(length(tables["slices"])), current)
        if not length(tables["slices"]):
            continue
        tables["slices"] |= {name: formats[name] for name in _FORMAT}
        if whole:
            yield stream.batch(tables, _picture_starts(tables, origin))
            continue
        tables = _join(waiting, tables) if waiting else tables
        *starts, last = _picture_starts(tables, origin)
        complete, waiting = _split(tables, last)
        if starts:
            yield stream.batch(complete, starts)
        if length(waiting["blocks"]) > MAX_BLOCKS:
            raise DamageError(
                f"{origin}: picture {stream.pictures} has more than {MAX_BLOCKS:,} blocks, over the limit"
            )
    if waiting:
        yield stream.batch(waiting, [0])


def _is_whole(picture: Tables, previous_area: int) -> bool:
    width, height = (int(picture["slices"][name][0]) for name in ("width", "height"))
    area = width * height if min(width, height) > 0 else previous_area
    return area > 0 and int(np.sum(picture["blocks"]["size"].astype(np.int64) ** 2)) >= area
