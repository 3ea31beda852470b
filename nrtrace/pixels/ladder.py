"""A ladder of encoder settings, read from TOML. docs/datasets.md describes the file."""

import itertools
import os
import random
import re
import tomllib
from dataclasses import dataclass, fields
from pathlib import Path
from typing import cast

from nrtrace.errors import NrtraceError
from nrtrace.files import PathLike, os_error
from nrtrace.pixels.encoders import ENCODERS, PRESETS, Parameters, Settings
from nrtrace.pixels.scaling import SCALERS
from nrtrace.sizes import Size, size_in

DEFAULT = Path(__file__).parent.parent / "data" / "ladder.toml"
_OURS = {field.name for field in fields(Settings)} - {"parameters"}  # any other setting is the encoder's
_RATE_CONTROLS = {"crf", "qp", "bpp", "bitrate"}
_SHORTER_SIDE = re.compile(r"^([1-9]\d*)p$")


@dataclass(frozen=True)
class Grid:
    """One [[encode]] table: every combination of its settings, by name."""

    rungs: dict[str, Settings]
    sample: int | None  # how many of them each source gets, if not all


def _is_size(written: object) -> bool:
    sides = size_in(str(written)) or map(int, _SHORTER_SIDE.findall(str(written)))
    return {side % 2 for side in sides} == {0}


def size_of_rung(settings: Settings, original: Size) -> Size:
    """Given by its shorter side, it keeps the original's shape, as nearly as an even size can."""
    if settings.size is None:
        return original
    if size := size_in(settings.size):
        return size
    factor = int(settings.size.removesuffix("p")) / min(original)
    return Size(*(2 * round(factor * side / 2) for side in original))


def _fault(settings: Settings, values: Parameters) -> str | None:
    if settings.encoder not in ENCODERS:
        return f"encoder must be one of {', '.join(ENCODERS)}"
    if settings.preset not in PRESETS:
        return f"preset must be one of {', '.join(PRESETS)}"
    if settings.bit_depth not in (8, 10):
        return "bit_depth must be 8 or 10"
    if settings.size is not None and not _is_size(settings.size):
        return 'size must be an even WIDTHxHEIGHT, such as "960x540", or the shorter side, such as "540p"'
    if settings.scaler not in SCALERS:
        return f"scaler must be one of {', '.join(SCALERS)}"
    if len(_RATE_CONTROLS & values.keys()) != 1:
        return "give exactly one of crf, qp, bpp and bitrate"
    if "bpp" in values and not (isinstance(settings.bpp, int | float) and settings.bpp > 0):
        return "bpp must be a number above 0"
    if settings.cbr and not settings.bpp:
        return "cbr goes with bpp"
    return None


def _settings(values: Parameters, place: str) -> Settings:
    ours = {"encoder": ""} | {key: value for key, value in values.items() if key in _OURS}
    parameters = {key: value for key, value in values.items() if key not in _OURS}
    settings = Settings(**ours, parameters=parameters)  # type: ignore[arg-type]  # the values are checked next
    if fault := _fault(settings, values):
        raise NrtraceError(f"{place}: {fault}")
    return settings


def _rung_name(values: Parameters) -> str:
    """Such as `x264_slow_crf23`, and fit for a file's name."""
    words = [str(values["encoder"])]
    for key, value in values.items():
        if key in ("preset", "tune", "size", "scaler"):
            words.append(str(value))
        elif key != "encoder":
            words.append(f"{key}{value}")
    return re.sub(r"[^\w.-]", "", "_".join(words)).lower()


def _choices(setting: object, place: str) -> list[str | int | float]:
    choices = setting if isinstance(setting, list) else [setting]
    if not choices or not all(isinstance(choice, str | int | float) for choice in choices):
        raise NrtraceError(f"{place}: each setting is a word, a number, or a list of them")
    return cast(list[str | int | float], choices)


def _grid(table: dict[str, object], place: str) -> Grid:
    choices = {key: _choices(setting, place) for key, setting in table.items() if key != "sample"}
    sample = table.get("sample")
    if sample is not None and not (isinstance(sample, int) and sample > 0):
        raise NrtraceError(f"{place}: sample must be a whole number above 0")
    rungs = {}
    for combination in itertools.product(*choices.values()):
        values = dict(zip(choices, combination, strict=True))
        settings = _settings(values, place)
        rungs[_rung_name(values)] = settings
    return Grid(rungs, sample)


def _encode_tables(origin: str) -> list[dict[str, object]]:
    try:
        ladder = tomllib.loads(Path(origin).read_text("utf-8-sig"))
    except OSError as error:
        raise os_error(origin, error) from None
    except ValueError as error:
        raise NrtraceError(f"{origin}: not valid TOML: {error}") from None
    tables = ladder.pop("encode", [])
    are_tables = isinstance(tables, list) and all(isinstance(table, dict) for table in tables)
    if ladder or not tables or not are_tables:
        raise NrtraceError(f"{origin}: a ladder is one or more [[encode]] tables, and nothing else")
    return tables


def read_ladder(path: PathLike | None = None) -> list[Grid]:
    """The bundled ladder, if there is no path."""
    origin = os.fspath(path or DEFAULT)
    tables = _encode_tables(origin)
    return [_grid(table, f"{origin}: [[encode]] number {number}") for number, table in enumerate(tables, 1)]


def rungs_for(grids: list[Grid], clip_name: str) -> dict[str, Settings]:
    """The settings for one clip. A grid's sample depends on the clip's name alone, so a run can be repeated."""
    rng = random.Random(clip_name)
    chosen: dict[str, Settings] = {}
    for grid in grids:
        rungs = list(grid.rungs.items())
        if grid.sample:
            rungs = rng.sample(rungs, min(grid.sample, len(rungs)))
        chosen.update(rungs)
    return chosen
