"""A ladder of encoder settings, read from TOML. docs/datasets.md describes the file."""

import itertools
import os
import random
import re
import tomllib
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from nrtrace.errors import NrtraceError
from nrtrace.files import PathLike, os_error
from nrtrace.pixels.encode import ENCODERS, Settings

DEFAULT = Path(__file__).parent.parent / "data" / "ladder.toml"
_OURS = {field.name for field in fields(Settings)} - {"parameters"}
_PRESETS = ("ultrafast", "superfast", "veryfast", "faster", "fast", "medium", "slow", "slower", "veryslow", "placebo")


@dataclass(frozen=True)
class Grid:
    rungs: dict[str, Settings]
    sample: int | None


def _rung(values: dict[str, Any], place: str) -> tuple[str, Settings]:
    ours: dict[str, Any] = {"encoder": ""} | {key: value for key, value in values.items() if key in _OURS}
    settings = Settings(
        **ours,
        parameters={key: value for key, value in values.items() if key not in _OURS},
    )
    faults = {
        f"encoder must be {' or '.join(ENCODERS)}": settings.encoder not in ENCODERS,
        f"preset must be one of {', '.join(_PRESETS)}": settings.preset not in _PRESETS,
        "bit_depth must be 8 or 10": settings.bit_depth not in (8, 10),
        "give exactly one of crf, qp, bpp and bitrate": len({"crf", "qp", "bpp", "bitrate"} & set(values)) != 1,
        "bpp must be a number above 0": "bpp" in values
        and not (isinstance(settings.bpp, int | float) and settings.bpp > 0),
        "cbr goes with bpp": settings.cbr and not settings.bpp,
    }
    if fault := next((text for text, found in faults.items() if found), None):
        raise NrtraceError(f"{place}: {fault}")
    words = [
        str(value) if key in ("preset", "tune") else f"{key}{value}"
        for key, value in values.items()
        if key != "encoder"
    ]
    return re.sub(r"[^\w.-]", "", "_".join([settings.encoder, *words])).lower(), settings


def read_ladder(path: PathLike | None = None) -> list[Grid]:
    origin = os.fspath(path or DEFAULT)
    try:
        ladder = tomllib.loads(Path(origin).read_text("utf-8-sig"))
    except OSError as error:
        raise os_error(origin, error) from None
    except ValueError as error:
        raise NrtraceError(f"{origin}: not valid TOML: {error}") from None
    tables = ladder.get("encode")
    if (
        set(ladder) != {"encode"}
        or not isinstance(tables, list)
        or not tables
        or not all(isinstance(t, dict) for t in tables)
    ):
        raise NrtraceError(f"{origin}: a ladder is one or more [[encode]] tables, and nothing else")
    grids = []
    for number, table in enumerate(tables, 1):
        place = f"{origin}: [[encode]] number {number}"
        sample = table.pop("sample", None)
        choices = [value if isinstance(value, list) else [value] for value in table.values()]
        if not all(choices) or not all(isinstance(value, str | int | float) for values in choices for value in values):
            raise NrtraceError(f"{place}: each setting is a word, a number, or a list of them")
        if sample is not None and not (isinstance(sample, int) and sample > 0):
            raise NrtraceError(f"{place}: sample must be a whole number above 0")
        grids.append(
            Grid(
                dict(_rung(dict(zip(table, values, strict=True)), place) for values in itertools.product(*choices)),
                sample,
            )
        )
    return grids


def rungs_for(grids: list[Grid], clip_name: str) -> dict[str, Settings]:
    """The settings for one clip. A grid's sample depends on the clip's name alone, so a run can be repeated."""
    rng = random.Random(clip_name)
    chosen: dict[str, Settings] = {}
    for grid in grids:
        rungs = list(grid.rungs.items())
        chosen |= rng.sample(rungs, min(grid.sample, len(rungs))) if grid.sample else rungs
    return chosen
