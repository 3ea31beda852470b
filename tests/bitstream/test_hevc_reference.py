"""The HEVC parser's QPs, transform units, coefficients and vectors against those of HM, the reference decoder."""

import csv
import zlib

import numpy as np
import pytest
from helpers import FIXTURES, SHARED, batches_of, needs_shared

from nrtrace import extract_features
from nrtrace.codecs.hevc.layout import SKIP
from nrtrace.pictures.batch import length

FOLDER = FIXTURES / "hevc_reference"
STREAMS = sorted(path.stem for path in FOLDER.glob("*.265"))
TABLES = ("coded", "skipped", "transforms", "coefficients", "vectors")


def reference_rows():
    with (FOLDER / "hm.csv").open(newline="") as file:
        return list(csv.DictReader(file))


def picture_rows(batch, table):
    """For each picture of a batch, the rows that the folder's README lists for the table."""
    blocks, transforms = batch["blocks"], batch["transforms"]
    if table in ("coded", "skipped"):
        owners = np.flatnonzero((blocks["mode"] == SKIP) == (table == "skipped"))
        qp = "skip_qp" if table == "skipped" else "qp"
        columns = [blocks[name][owners] for name in ("x", "y", "size", qp)]
    elif table == "transforms":
        owners = transforms["block"]
        columns = [transforms[name] for name in ("x", "y", "size")]
    elif table == "coefficients":
        coefficients = batch["coefficients"]
        order = np.lexsort((coefficients["position"], coefficients["transform"]))
        units = coefficients["transform"][order]
        owners = transforms["block"][units]
        columns = [transforms[name][units] for name in ("x", "y")]
        columns += [coefficients[name][order] for name in ("position", "value")]
    else:
        vectors = batch["vectors"]
        owners = vectors["block"]
        columns = [blocks[name][owners] for name in ("x", "y")]
        columns += [vectors[name] for name in ("list", "ref_poc", "x", "y")]
    rows = np.column_stack(columns).astype("<i4")
    pictures = batch["slices"]["picture"][blocks["slice"][owners]]
    return [rows[pictures == picture] for picture in range(length(batch["pictures"]))]


def test_every_stream_has_reference_values():
    assert {(row["stream"], row["table"]) for row in reference_rows()} == {
        (stream, table) for stream in STREAMS for table in TABLES
    }


@pytest.mark.parametrize("table", TABLES)
@pytest.mark.parametrize("stream", STREAMS)
def test_a_stream_parses_to_hms_values(stream, table):
    expected = [
        (int(row["rows"]), int(row["sum"]), int(row["crc32"], 16))
        for row in reference_rows()
        if (row["stream"], row["table"]) == (stream, table)
    ]
    parsed = [
        (len(rows), int(np.abs(rows[:, -1]).sum()), zlib.crc32(rows.tobytes()))
        for batch in batches_of(FOLDER / f"{stream}.265")[1]
        for rows in picture_rows(batch, table)
    ]
    assert parsed == expected


@needs_shared
@pytest.mark.parametrize("name", ["one_segment", "dependent_segments"])
def test_dependent_segments_leave_the_mean_qp_as_it_is(name):
    frames = extract_features(SHARED / "cases" / f"{name}.265")
    assert frames["qp_all_mean"].mean() == pytest.approx(25.2, abs=0.05)
