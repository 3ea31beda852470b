"""HM, the HEVC reference encoder, with its quick decisions on."""

from typing import NamedTuple

from ..plan import Clip
from ..seeds import Random, chance, pick
from .common import Settings, Task, assignments, between, drawn_depth, kilobits_a_second, raw_copy, run_program, without

FIXED: Settings = {
    "Level": 4,
    "MaxCUWidth": 64,
    "MaxCUHeight": 64,
    "MaxPartitionDepth": 4,
    "QuadtreeTULog2MaxSize": 5,
    "QuadtreeTULog2MinSize": 2,
    "QuadtreeTUMaxDepthInter": 2,
    "QuadtreeTUMaxDepthIntra": 2,
    "FastSearch": 1,
    "SearchRange": 32,
    "FEN": 1,
    "FDM": 1,
    "ECU": 1,
    "CFM": 1,
    "ESD": 1,
    "ConformanceWindowMode": 1,
}
LAMBDA_FACTOR = 0.45


class Entry(NamedTuple):
    """One picture of a group, in coding order."""

    slice_type: str
    position: int
    qp_offset: int
    references: list[int]  # relative; the earlier ones first, each side from near to far


def _low_delay(slice_type: str, length: int) -> list[Entry]:
    """Each picture refers to the one before, and to the last that closed a group, which has the finest quantiser."""
    entries = []
    for position in range(1, length + 1):
        qp_offset = 1 if position == length else 2 + position % 2
        references = [-1, -position if position > 1 else -1 - length]
        entries.append(Entry(slice_type, position, qp_offset, references))
    return entries


def _halves(start: int, end: int, later: list[int], depth: int) -> list[Entry]:
    """The pictures between two coded ones. `later` are the coded pictures past `end`, which must be kept."""
    if end - start < 2:
        return []
    middle = (start + end) // 2
    references = [position - middle for position in (start, end, *later)]
    before = _halves(start, middle, [end, *later], depth + 1)
    after = _halves(middle, end, later, depth + 1)
    return [Entry("B", middle, depth, references), *before, *after]


def _pyramid(length: int) -> list[Entry]:
    return [Entry("B", length, 1, [-length]), *_halves(0, length, [], 2)]


STRUCTURES = {
    "low_delay_p2": _low_delay("P", 2),
    "low_delay_p4": _low_delay("P", 4),
    "low_delay_b4": _low_delay("B", 4),
    "pyramid_2": _pyramid(2),
    "pyramid_4": _pyramid(4),
    "pyramid_8": _pyramid(8),
}


def _group_settings(entries: list[Entry]) -> Settings:
    settings: Settings = {"GOPSize": len(entries)}
    for number, entry in enumerate(entries, 1):
        quantiser = f"{entry.qp_offset} {LAMBDA_FACTOR}"
        deblocking_offsets_and_layer = "0 0 0"
        count = len(entry.references)
        references = f"{min(count, 2)} {count} {' '.join(map(str, entry.references))}"
        not_predicted = 0
        fields = (entry.slice_type, entry.position, quantiser, deblocking_offsets_and_layer, references, not_predicted)
        settings[f"Frame{number}"] = " ".join(map(str, fields))
    return settings


def draw(clip: Clip, hardness: float, rng: Random) -> Settings:
    settings = drawn_depth(rng)
    settings |= {
        "structure": pick(rng, [*STRUCTURES, "pyramid_8"]),
        "IntraPeriod": pick(rng, [16, 32, -1]),
        "QP": between(17, 44, hardness),
        "TransformSkip": pick(rng, [0, 1]),
    }
    if chance(rng, 0.2):
        settings |= {"RateControl": 1, "TargetBitrate": 1000 * kilobits_a_second(clip, hardness)}
    return settings


def run(task: Task) -> None:
    structure = str(task.settings["structure"])
    given: Settings = {
        "InputFile": str(raw_copy(task)),
        "BitstreamFile": str(task.stream),
        "SourceWidth": task.clip.size.width,
        "SourceHeight": task.clip.size.height,
        "FrameRate": task.clip.frame_rate,
        "FramesToBeEncoded": task.clip.frames,
        "InputBitDepth": 8,
        "InternalBitDepth": task.settings["bit_depth"],
        "Profile": "main10" if task.settings["bit_depth"] == 10 else "main",
        "DecodingRefreshType": 1 if structure.startswith("pyramid") else 0,
    }
    settings = FIXED | given | _group_settings(STRUCTURES[structure]) | without(task.settings, "structure", "bit_depth")
    run_program(task, [f"--{option}" for option in assignments(settings)])
