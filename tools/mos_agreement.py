"""Sets the MOS formula against public ratings, and prints the table of docs/viewers.md.

    python tools/mos_agreement.py FOLDER

FOLDER has avt_viewing_distance.csv, avt_uhd1.csv, avt_hdr.csv and etri_live.csv; docs/viewers.md credits them.
They hold no bitstreams, so the formula's input is not nrtrace's estimate. It is the measured VMAF where a video was not
scaled, and else a stand-in from its QP. The last rows try the VMAF that was measured at the screen's size instead.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl
from scipy.stats import pearsonr, spearmanr

from nrtrace.models.viewing import formula

STAND_IN = "vmaf_coded_estimate_from_qp"
MEASURED = "vmaf_coded"
SCALED_UP = "vmaf_display"
INPUTS = {STAND_IN: "from QP", MEASURED: "measured VMAF", SCALED_UP: "measured, scaled up"}


class Case(NamedTuple):
    label: str
    rows: pl.DataFrame
    vmaf: str  # the column
    is_hdr: bool = False


def cases(folder: Path) -> Iterator[Case]:
    def table(name: str) -> pl.DataFrame:
        return pl.read_csv(folder / f"{name}.csv", infer_schema_length=None)

    distances = table("avt_viewing_distance")
    for study in (1, 2):
        rows = distances.filter(dataset=f"avt_vd{study}", distance_in_heights=1.6)
        yield Case(f"AVT viewing distance, study {study}, 1.6 heights", rows, STAND_IN)
    for heights in (2.4, 3.2, 4.8):
        yield Case(f"both studies, {heights} heights", distances.filter(distance_in_heights=heights), STAND_IN)
    yield Case("AVT UHD-1, 2160p, 1.5 heights", table("avt_uhd1").filter(height=2160, reference_suspect=0), MEASURED)
    yield Case("AVT HDR, HEVC, 1.5 heights", table("avt_hdr").filter(codec="hevc"), STAND_IN, is_hdr=True)
    yield Case("ETRI-LIVE, 30 to 120 frames a second", table("etri_live"), STAND_IN)
    for heights in (1.6, 2.4, 3.2, 4.8):
        rows = distances.filter(dataset="avt_vd2", distance_in_heights=heights)
        for vmaf in (STAND_IN, SCALED_UP) if heights > 1.6 else (SCALED_UP,):
            yield Case(f"study 2, {heights} heights", rows, vmaf)


def figures(case: Case) -> list[str]:
    rows = case.rows.drop_nulls(case.vmaf)
    measured_at = "display_width" if case.vmaf == SCALED_UP else "width"
    vmaf, width, screen_width, screen_height, heights, mos = (
        rows[name].cast(pl.Float64).to_numpy()
        for name in (case.vmaf, measured_at, "display_width", "display_height", "distance_in_heights", "mos")
    )
    estimates = formula(vmaf, width, screen_width, heights * screen_height, np.array(case.is_hdr))
    errors = estimates - mos
    return [
        case.label,
        INPUTS[case.vmaf],
        str(rows.height),
        f"{pearsonr(estimates, mos).statistic:.3f}",
        f"{spearmanr(estimates, mos).statistic:.3f}",
        f"{np.sqrt(np.mean(errors**2)):.2f}",
        f"{errors.mean():+.2f}",
    ]


def main(folder: str) -> None:
    print("| ratings | input | videos | PLCC | SROCC | RMSE | bias |\n|---|---|--:|--:|--:|--:|--:|")
    for case in cases(Path(folder)):
        print(f"| {' | '.join(figures(case))} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
