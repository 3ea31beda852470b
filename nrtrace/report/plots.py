"""What matplotlib's plots share: their style, and their way into a file or a page. Sizes are in inches."""

import io
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import matplotlib.style
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from nrtrace.files import PathLike, check_output, whole_file
from nrtrace.report.page import check_plots

# Each with its name: its kind, and then what it is of. They are drawn one at a time, as they are asked for.
Plots = Iterable[tuple[str, Figure]]
WIDTH = 4.8
GREY = "#8a939c"
SMALL = 8  # points, for long lists of names
_LONGEST_NAME = 28
_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "nrtrace",  # the same bytes on every run
    "text.parse_math": False,  # a source may be named with a dollar sign
    "font.size": 10,
    "axes.titlesize": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "legend.fontsize": SMALL,
}
_NO_METADATA = dict.fromkeys(("Date", "Creator", "Format", "Type"))
_DOTS_PER_INCH = {"png": 300, "svg": 150}


def new_axes(height: float) -> tuple[Figure, Axes]:
    figure = Figure((WIDTH, height), layout="constrained")
    return figure, figure.subplots()


def shortened(name: str, most: int = _LONGEST_NAME) -> str:
    """With its middle left out, since names often differ only at their ends."""
    return name if len(name) <= most else f"{name[: most // 2]}\u2026{name[1 - most // 2 :]}"


def _files(plots: Plots, form: str) -> Iterator[tuple[str, bytes]]:
    """Each under a name of its own that any file system takes."""
    taken: set[str] = set()
    with matplotlib.style.context(_STYLE):
        for name, figure in plots:
            safe = re.sub(r"[^\w.]+", "-", name).strip("-")
            while safe.casefold() in taken:
                safe += "_"
            taken.add(safe.casefold())
            file = io.BytesIO()
            metadata = _NO_METADATA if form == "svg" else None
            figure.savefig(file, format=form, dpi=_DOTS_PER_INCH[form], metadata=metadata)
            yield safe, file.getvalue()


def save_plots(plots: Plots, folder: PathLike, form: str, inputs: Sequence[PathLike]) -> None:
    check_plots(folder, form)
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name, content in _files(plots, form):
        path = Path(folder, f"{name}.{form}")
        check_output(path, inputs)
        with whole_file(path) as file:
            file.write(content)


def drawings(plots: Plots) -> dict[str, list[Markup]]:
    """By kind, as SVG for a page; a kind with none gives an empty list. matplotlib has escaped the text inside."""
    by_kind = defaultdict(list)
    for name, svg in _files(plots, "svg"):
        without_prolog = svg[svg.index(b"<svg") :]
        by_kind[name.partition("-")[0]].append(Markup(without_prolog.decode()))
    return by_kind
