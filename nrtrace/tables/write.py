"""Writes a table as Parquet, CSV or JSON Lines, some rows at a time."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from nrtrace import __version__
from nrtrace.errors import NrtraceError, UsageError
from nrtrace.files import PathLike, is_stream, whole_file
from nrtrace.lazy import pl

FORMAT_VERSION = 1
METADATA_KEY = "nrtrace"
# A spreadsheet would run such a cell as a formula. Apostrophes already there count, so that reading can undo ours.
FORMULA = r"'*[=+\-@\t\r]"
_FORMATS = {".parquet": "parquet", ".pq": "parquet", ".csv": "csv", ".jsonl": "jsonl", ".ndjson": "jsonl"}


def output_format(path: PathLike) -> str:
    """The format that the suffix picks. A pipe with no such suffix gets CSV."""
    suffix = Path(path).suffix.lower()
    if suffix not in _FORMATS and not is_stream(path):
        raise UsageError(f"{os.fspath(path)}: the output's suffix must be .parquet, .csv or .jsonl")
    return _FORMATS.get(suffix, "csv")


def write_table(tables: Iterable[pl.DataFrame], path: PathLike, settings: Mapping[str, object]) -> None:
    """Write tables that share one schema. Parquet also records the format version and `settings`."""
    kind = output_format(path)
    with whole_file(path) as file:
        if kind == "csv":
            _write_csv(tables, file)
        elif kind == "jsonl":
            _write_json_lines(tables, file)
        else:
            try:
                _write_parquet(iter(tables), file, settings)
            except pl.exceptions.PolarsError as error:  # how polars passes on a full disk
                raise NrtraceError(f"{os.fspath(path)}: cannot be written: {error}") from None


def echoed_as_json(tables: Iterable[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """Passes the tables on, and writes their rows to standard output as one array, a row to a line."""
    with whole_file("-") as file:
        separator = "[\n"
        try:
            for table in tables:
                rows = table.write_ndjson().rstrip("\n").split("\n")
                file.write((separator + ",\n".join(rows)).encode())
                file.flush()
                separator = ",\n"
                yield table
        finally:
            if separator != "[\n":
                file.write(b"\n]\n")  # after Ctrl-C too, so that what a live feed has given can be parsed


def _write_csv(tables: Iterable[pl.DataFrame], file: BinaryIO) -> None:
    formulas_as_text = pl.col(pl.String).str.replace(f"^({FORMULA})", "'${1}")
    for index, table in enumerate(tables):
        text = table.with_columns(formulas_as_text).write_csv(include_header=index == 0)
        file.write(text.encode())
        file.flush()  # a live feed's next table may be long in coming


def _write_json_lines(tables: Iterable[pl.DataFrame], file: BinaryIO) -> None:
    for table in tables:
        file.write(table.write_ndjson().encode())
        file.flush()


def _write_parquet(tables: Iterator[pl.DataFrame], file: BinaryIO, settings: Mapping[str, object]) -> None:
    """Several tables are streamed, a row group each, so that the table is never in memory as a whole."""
    from polars.io.plugins import register_io_source  # at the top, it would load polars at start-up

    about = {"format_version": FORMAT_VERSION, "nrtrace_version": __version__, **settings}
    metadata = {METADATA_KEY: json.dumps(about)}
    first = next(tables)
    second = next(tables, None)
    if second is None:
        first.write_parquet(file, metadata=metadata)
    else:
        rows = register_io_source(lambda *_: chain([first, second], tables), schema=first.schema)
        rows.sink_parquet(file, metadata=metadata, row_group_size=max(first.height, 1))
