"""Cross-validates every model on the bundled corpus tables, and writes the table in docs/models.md.

    python tools/compare_methods.py [--quick]

That takes about eight minutes. `--quick` only prints the rows that need no Keras, for a test to compare.
"""

import argparse
import functools
import logging
from collections.abc import Iterator
from typing import Any, NamedTuple

from manual import table_row, write_table

import nrtrace
from nrtrace.jobs.process import tune

CODECS = ("avc", "hevc")
METRICS = ("psnr", "ssim", "vifp", "vmaf")
KERAS_MODELS = ("default", "ann", "frame-ann")
HEADER = ["| codec | model | PSNR | SSIM | VIFP | VMAF |", "|---|---|--:|--:|--:|--:|"]


class Row(NamedTuple):
    label: str
    model: str
    key: str = "held_out"  # of its figures in the model's summary
    metrics: tuple[str, ...] = METRICS
    codecs: tuple[str, ...] = CODECS


# The hybrid model is not here, because a trace has no pictures.
ROWS = [
    Row("`default`, per video", "default"),
    Row("line through mean QP", "linear", "baseline"),  # every model per video has the same, and this is the quickest
    Row("`ann`, per video", "ann"),
    Row("`ann`, one network alone", "ann", "single_run"),
    Row("`ann`, over all rows (*not held out*)", "ann", "all_rows"),
    Row("`linear`, per video", "linear"),
    Row("`plsr`, per video", "plsr"),
    Row("`frame-ann`, per frame", "frame-ann", metrics=("psnr",)),
    Row("`intra-linear`, per frame", "intra-linear", metrics=("psnr",), codecs=("avc",)),
    Row("`intra-mlp`, per frame", "intra-mlp", metrics=("psnr",), codecs=("avc",)),
    Row("`zeros`, per video", "zeros", metrics=("psnr",), codecs=("avc",)),
    Row("`zeros-refit`, per video", "zeros-refit", metrics=("psnr",), codecs=("avc",)),
]


@functools.cache
def summary_of(codec: str, model: str, metric: str) -> Any:
    return nrtrace.cross_validate(codec=codec, model=model, metric=metric).summary


def cell(codec: str, row: Row, metric: str) -> str:
    if metric not in row.metrics:
        return ""
    figures = summary_of(codec, row.model, metric)[row.key]
    return f"{figures['plcc']:.3f} / {figures['rmse']:#.3g}"


def lines_of(rows: list[Row]) -> Iterator[str]:
    """Prints each as it comes, to show the progress."""
    for codec in CODECS:
        for row in rows:
            if codec in row.codecs:
                line = table_row([codec, row.label, *(cell(codec, row, metric) for metric in METRICS)])
                print(line, flush=True)
                yield line


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--quick", action="store_true")
    is_quick = parser.parse_args().quick
    tune()  # as the command does, so that a cell is what `nrtrace crossval` prints
    logging.disable(logging.WARNING)

    rows = [row for row in ROWS if not (is_quick and row.model in KERAS_MODELS)]
    lines = list(lines_of(rows))
    if not is_quick:
        write_table("models.md", "the models compared", [*HEADER, *lines])


if __name__ == "__main__":
    main()
