"""The frame of a page, and small pieces of markup. Plain strings are text; only `Markup` is taken as HTML."""

import json
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import Any

from nrtrace import __version__

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'"
METRIC_LABELS = {"psnr": "PSNR", "ssim": "SSIM", "vifp": "VIFP", "vmaf": "VMAF", "mos": "MOS"}
COLOURS = ("#1f6fb2", "#d95f02", "#1b9e77", "#8e5ab5", "#c9316b", "#7a6a00", "#17a2b8", "#555555")


class Markup(str):
    pass


def tag(name: str, *children: object, **attributes: object) -> Markup:
    """`class_` and `data_x` stand for `class` and `data-x`. Children may be iterables; None is left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(str(value))}"' for key, value in attributes.items()
    )
    return Markup(f"<{name}{written}>{_inner(children)}{'' if name == 'input' else f'</{name}>'}")


def _inner(child: object) -> str:
    if isinstance(child, Markup):
        return child
    if isinstance(child, str) or not isinstance(child, Iterable):
        return "" if child is None else escape(str(child))
    return "".join(map(_inner, child))


def metric_label(metric: str) -> str:
    return METRIC_LABELS.get(metric, metric)


def number(value: float | None) -> str:
    if value is None or value != value:
        return "\u2013"
    return f"{value:,.{3 if abs(value) < 2 else 2 if abs(value) < 10 else 1 if abs(value) < 1000 else 0}f}"


def table(header: Sequence[object], rows: Iterable[Sequence[object]]) -> Markup:
    def cell(value: object) -> Markup:
        return tag("td", number(value) if isinstance(value, float | None) else value)

    body = (tag("tr", tag("th", first, scope="row"), map(cell, rest)) for first, *rest in rows)
    return tag(
        "div",
        tag("table", tag("thead", tag("tr", (tag("th", name) for name in header))), tag("tbody", body)),
        class_="scroll",
    )


def section(title: str, lead: str, *content: object, **attributes: object) -> Markup:
    return tag("section", tag("h2", title), tag("p", lead, class_="lead"), content, **attributes)


def _asset(name: str) -> Markup:
    return Markup(Path(__file__).with_name(name).read_text("utf-8"))


def page(title: str, subtitle: str, sections: Iterable[object], data: Any = None) -> str:
    """With `data`, the page also gets the scripts that draw it."""
    head = Markup(
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}"><link rel="icon" href="data:,">'
    )
    scripts = []
    if data is not None:
        embedded = Markup(json.dumps(data, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c"))
        scripts = [
            tag("script", embedded, type="application/json", id="data"),
            tag("script", map(_asset, ("charts.js", "picker.js", "report.js"))),
        ]
    main = tag(
        "main",
        tag("h1", title),
        tag("p", subtitle, class_="lead"),
        sections,
        tag("footer", f"Made by nrtrace {__version__}."),
    )
    return "<!doctype html>\n" + tag(
        "html",
        tag("head", head, tag("title", title), tag("style", _asset("report.css"))),
        tag("body", main, scripts),
        lang="en",
    )
