"""Screens simulated panels of viewers by BT.500, as nrtrace and as sureal do, and writes the table in docs/viewers.md.

    python tools/simulate_panels.py [--quick]

It needs `pip install sureal==0.9.0`. `--quick` does not: it only prints nrtrace's figures, for a test to compare.
"""

import argparse
import logging
import re
from collections.abc import Callable
from logging.handlers import BufferingHandler
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
import polars as pl
from manual import table_row, write_table
from numpy.typing import NDArray

import nrtrace

SHARES_RATED = (1, 0.5, 0.2, 0.1, 0.05)
N_PANELS = 20
N_VIDEOS = 200
RATINGS_OF_A_VIDEO = 24
QUALITIES = (1.5, 4.5)
BIAS_SD = 0.3
NOISE_SD = 0.6
ONE_RANDOM_IN = 10
HEADER = [
    "| videos that a viewer rates | random viewers dropped | good viewers dropped | RMSE against the true quality |",
    "|--:|--:|--:|--:|",
]


class Panel(NamedTuple):
    ratings: NDArray[np.float64]  # (videos, viewers), with NaN where a viewer did not see a video
    quality: NDArray[np.float64]
    is_random: NDArray[np.bool_]


class Screened(NamedTuple):
    mos: NDArray[np.float64]
    is_dropped: NDArray[np.bool_]


def simulated_panel(share_rated: float, seed: int) -> Panel:
    rng = np.random.default_rng(seed)
    n_viewers = round(RATINGS_OF_A_VIDEO / share_rated)
    shape = (N_VIDEOS, n_viewers)
    quality = rng.uniform(*QUALITIES, N_VIDEOS)
    perceived = quality[:, None] + rng.normal(0, BIAS_SD, n_viewers) + rng.normal(0, NOISE_SD, shape)
    is_random = np.arange(1, n_viewers + 1) % ONE_RANDOM_IN == 0
    answers = np.where(is_random, rng.integers(1, 6, shape), perceived.round().clip(1, 5))
    order_of_viewing = rng.random(shape).argsort(axis=0)
    is_seen = order_of_viewing < round(share_rated * N_VIDEOS)
    return Panel(np.where(is_seen, answers, np.nan), quality, is_random)


def by_nrtrace(panel: Panel) -> Screened:
    videos, viewers = np.nonzero(~np.isnan(panel.ratings))
    table = pl.DataFrame({"video": videos, "viewer": viewers, "rating": panel.ratings[videos, viewers]})
    table = table.with_columns(video=pl.format("video{}", "video"), viewer=pl.format("viewer{}", "viewer"))

    # Only a note names the viewers that were dropped.
    notes = BufferingHandler(capacity=100)
    logging.getLogger("nrtrace").addHandler(notes)
    labels = nrtrace.mos(table, method="bt500")
    logging.getLogger("nrtrace").removeHandler(notes)
    dropped = [int(number) for note in notes.buffer for number in re.findall(r"viewer(\d+)", note.getMessage())]

    mos = dict(labels.select("video", "mos").iter_rows())
    in_order = np.array([mos[f"video{number}"] for number in range(N_VIDEOS)])
    return Screened(in_order, np.isin(np.arange(len(panel.is_random)), dropped))


def by_sureal(panel: Panel) -> Screened:
    from sureal.dataset_reader import RawDatasetReader
    from sureal.subjective_model import SubjrejMosModel

    videos = [
        {"content_id": 0, "asset_id": number, "path": f"video{number}", "os": list(ratings)}
        for number, ratings in enumerate(panel.ratings)
    ]
    source = {"content_id": 0, "content_name": "source", "path": "source"}
    reader = RawDatasetReader(SimpleNamespace(ref_videos=[source], dis_videos=videos))
    with np.errstate(invalid="ignore"):  # it divides 0 by 0 for a viewer who is never far out
        result = SubjrejMosModel(reader).run_modeling()
    return Screened(np.array(result["quality_scores"]), np.array(result["observer_rejected"]))


def figures(panels: list[Panel], screen: Callable[[Panel], Screened]) -> list[str]:
    """Each is a mean over the panels."""
    of_each = []
    for panel in panels:
        mos, is_dropped = screen(panel)
        error = np.sqrt(np.mean((mos - panel.quality) ** 2))
        of_each.append((is_dropped[panel.is_random].mean(), is_dropped[~panel.is_random].mean(), error))
    random_dropped, good_dropped, rmse = np.mean(of_each, axis=0)
    return [f"{100 * random_dropped:.0f} %", f"{100 * good_dropped:.1f} %", f"{rmse:.3f}"]


def line_for(share_rated: float, with_sureal: bool) -> str:
    panels = [simulated_panel(share_rated, seed) for seed in range(N_PANELS)]
    cells = figures(panels, by_nrtrace)
    if with_sureal:
        cells = [f"{ours} ({theirs})" for ours, theirs in zip(cells, figures(panels, by_sureal), strict=True)]
    return table_row([f"{100 * share_rated:.0f} %", *cells])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--quick", action="store_true")
    is_quick = parser.parse_args().quick

    lines = [line_for(share, with_sureal=not is_quick) for share in SHARES_RATED]
    print("\n".join(lines))
    if not is_quick:
        write_table("viewers.md", "sparse panels", [*HEADER, *lines])


if __name__ == "__main__":
    main()
