"""Fills in the templates, which escape every value that is not `Markup`."""

import colorsys
import functools
import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import jinja2
from markupsafe import Markup

from nrtrace import __version__
from nrtrace.errors import NrtraceError, UsageError
from nrtrace.files import PathLike, whole_file
from nrtrace.times import clock_text

METRIC_LABELS = {"psnr": "PSNR", "ssim": "SSIM", "vifp": "VIFP", "vmaf": "VMAF", "vqm": "VQM", "mos": "MOS"}
COLOURS = ("#1f6fb2", "#d95f02", "#1b9e77", "#8e5ab5", "#c9316b", "#7a6a00", "#17a2b8", "#555555")

_FOLDER = Path(__file__).parent
_GOLDEN_TURN = 0.382
_DECIMALS_BELOW = {2: 3, 10: 2, 1000: 1}  # by magnitude, so that an SSIM and a VMAF both show three or four digits
_DECIMALS_OF = {"mos": 2}


class Legend(NamedTuple):
    """A name, and the colour that stands for it on the page."""

    name: str
    colour: str


class Row(NamedTuple):
    heading: str | Legend
    figures: Sequence[float | str | None]


class Table(NamedTuple):
    header: list[str | Legend]  # the first is above the rows' headings
    rows: list[Row]


def video_colour(index: int) -> str:
    """Beyond COLOURS, hues that are a golden angle apart, in turn light and dark."""
    if index < len(COLOURS):
        return COLOURS[index]
    channels = colorsys.hls_to_rgb(index * _GOLDEN_TURN % 1, 0.62 if index % 2 else 0.3, 0.7)
    return "#" + bytes(round(255 * channel) for channel in channels).hex()


def metric_label(metric: str) -> str:
    return METRIC_LABELS.get(metric, metric)


def number(value: float | str | None, metric: str = "") -> str:
    """A figure as people read it, or a dash if there is none."""
    if isinstance(value, str):
        return value
    if value is None or math.isnan(value):
        return "\u2013"
    by_magnitude = next((count for limit, count in _DECIMALS_BELOW.items() if abs(value) < limit), 0)
    return f"{value:,.{_DECIMALS_OF.get(metric, by_magnitude)}f}"


def _asset(name: str) -> Markup:
    """One of this package's style sheets or scripts, as it stands."""
    return Markup((_FOLDER / name).read_text("utf-8"))


@functools.cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_FOLDER / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(number=number, clock=clock_text, metric_label=metric_label)
    environment.globals.update(asset=_asset, version=__version__)
    environment.policies["json.dumps_kwargs"] = {"allow_nan": False, "separators": (",", ":")}
    return environment


def render(template: str, **values: object) -> str:
    return _environment().get_template(template).render(values)


def write_text(path: PathLike, text: str) -> None:
    with whole_file(path) as file:
        file.write(text.encode())


def check_plots(folder: PathLike | None, form: str) -> None:
    """Fail before the work, and before matplotlib is loaded, if plots could not be saved."""
    if form not in ("svg", "png"):
        raise UsageError(f"plots are saved as svg or png, not {form!r}")
    if folder is None:
        return
    nearest = next(path for path in (Path(folder).absolute(), *Path(folder).absolute().parents) if path.exists())
    if not nearest.is_dir():
        raise NrtraceError(f"{folder}: cannot be written: {nearest.name} is not a folder")
