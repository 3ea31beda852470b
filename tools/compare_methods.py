"""Cross-validates every model on the bundled corpus tables, and prints the table of docs/models.md.

python tools/compare_methods.py [avc] [hevc]
"""

import logging
import sys
from typing import Any

import nrtrace
from nrtrace.models.bundled import METRICS
from nrtrace.models.methods import METHODS
from nrtrace.tables.bundled import CODECS


def row(codec: str, label: str, figures: list[Any]) -> None:
    cells = [f"{one['plcc']:.3f} / {one['rmse']:.3g}" if one else "" for one in figures]
    print(f"| {codec} | {label} | " + " | ".join(cells) + " |", flush=True)


def main(*codecs: str) -> None:
    logging.disable(logging.WARNING)
    for codec in codecs or CODECS:
        for name, method in METHODS.items():
            if method.codec not in (None, codec):
                continue
            metrics = [metric if method.metric in (None, metric) else None for metric in METRICS]
            found = [nrtrace.cross_validate(metric=m, model=name, codec=codec).summary if m else {} for m in metrics]
            row(codec, f"`{name}`, per {method.levels[0]}", [summary.get("held_out") for summary in found])
            if name == "default":
                row(codec, "line through mean QP", [summary["baseline"] for summary in found])
            if name == "ann":
                row(codec, "`ann`, one network alone", [summary["single_run"] for summary in found])
                row(codec, "`ann`, over all rows (*not held out*)", [summary["all_rows"] for summary in found])


if __name__ == "__main__":
    main(*sys.argv[1:])
