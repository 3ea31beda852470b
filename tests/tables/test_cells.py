"""Whatever is written into a table's cells is what is read from them."""

import csv
import io
from contextlib import suppress

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nrtrace import NrtraceError, read_table
from nrtrace.tables.cells import read_cells
from nrtrace.tables.numerals import looks_numeric, numbers
from nrtrace.tables.write import write_table

HEADER = ["video", "source", "note"]
FINITE = st.floats(allow_nan=False, allow_infinity=False)
WORDS = st.text('abé7,;|" ', min_size=1, max_size=8).map(str.strip).filter(bool)


def cells_in(data):
    return read_cells(data, "table", is_header=lambda names: "video" in names, fits=lambda names: True)


@given(
    rows=st.lists(st.tuples(WORDS, WORDS, WORDS), min_size=1, max_size=5),
    delimiter=st.sampled_from([",", ";", "\t", "|"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"]),
    line_end=st.sampled_from(["\n", "\r\n"]),
)
def test_cells_read_back_under_any_delimiter_and_encoding(rows, delimiter, encoding, line_end):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=line_end).writerows([["Results"], HEADER, *rows])
    cells = cells_in(text.getvalue().encode(encoding))
    assert list(cells.columns) == HEADER
    assert list(zip(*cells.columns.values(), strict=True)) == rows
    assert cells.lines == list(range(3, 3 + len(rows)))


@given(header=st.sampled_from([b"", b"video,mos\n", b",,video,source,mos\n"]), body=st.binary(max_size=40))
def test_any_bytes_give_whole_columns_or_a_message(header, body):
    with suppress(NrtraceError):
        cells = cells_in(header + body)
        assert {len(column) for column in cells.columns.values()} == {len(cells.lines)}


def test_a_short_row_under_an_indented_header_is_no_crash():
    assert cells_in(b",,video,mos\nnote\n,,a,1\n").columns == {"video": ["", "a"], "mos": ["", "1"]}


@given(values=st.lists(st.none() | st.floats(allow_nan=False), max_size=10), mark=st.sampled_from([".", ","]))
def test_numbers_read_back_with_either_decimal_mark(values, mark):
    cells = [str(value).replace(".", mark) for value in values]
    assert looks_numeric(cells)
    assert numbers(cells, list(range(len(cells))), "table", "mos") == values


@pytest.mark.parametrize("suffix", ["csv", "jsonl", "parquet"])
@given(rows=st.lists(st.tuples(st.text("a7=+-@',é", min_size=1), st.none() | FINITE), min_size=1, max_size=5))
def test_a_written_table_reads_back(tmp_path_factory, suffix, rows):
    table = pl.DataFrame(rows, {"video": pl.String, "qp_mean": pl.Float64}, orient="row")
    table = table.select("video", codec=pl.lit("avc"), qp_mean="qp_mean")
    path = tmp_path_factory.mktemp("written") / f"table.{suffix}"
    write_table([table], path, {})
    assert read_table(path).equals(table)
