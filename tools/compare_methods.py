"""Cross-validates every model on the bundled corpus tables, and prints the table of docs/models.md.

python tools/compare_methods.py [avc] [hevc]
"""

import logging
import sys

import nrtrace
from nrtrace.models import MODULE_OF_METHOD
from nrtrace.models.bundled import METRICS
from nrtrace.models.methods import method_named
from nrtrace.tables.bundled import CODECS

# By method, the rows that follow its own: their keys in its summary, and their labels.
FURTHER_ROWS = {
    "default": {"baseline": "line through mean QP"},
    "ann": {"single_run": "`ann`, one network alone", "all_rows": "`ann`, over all rows (*not held out*)"},
}


def cell(figures: object) -> str:
    if not isinstance(figures, dict):
        return ""
    return f"{figures['plcc']:.3f} / {figures['rmse']:.3g}"


def print_rows(codec: str, name: str) -> None:
    """A method's rows, with a cell for each metric. That is empty if the method does not estimate it."""
    method = method_named(name)
    summaries = {
        metric: nrtrace.cross_validate(metric=metric, model=name, codec=codec).summary
        for metric in METRICS
        if method.metric in (None, metric)
    }
    labels = {"held_out": f"`{name}`, per {method.levels[0]}"} | FURTHER_ROWS.get(name, {})
    for key, label in labels.items():
        cells = [cell(summaries[metric].get(key)) if metric in summaries else "" for metric in METRICS]
        print(f"| {codec} | {label} | {' | '.join(cells)} |", flush=True)


def main(*codecs: str) -> None:
    logging.disable(logging.WARNING)
    for codec in codecs or CODECS:
        for name in MODULE_OF_METHOD:
            method = method_named(name)
            if method.codec in (None, codec) and name != "hybrid":  # a trace has no pictures
                print_rows(codec, name)


if __name__ == "__main__":
    main(*sys.argv[1:])
