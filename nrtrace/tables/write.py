"""Writes a table as Parquet, CSV or JSON Lines, a piece at a time."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO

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
    """The format that the suffix picks."""
    suffix = Path(path).suffix.lower()
    if suffix not in _FORMATS and not is_stream(path):
        raise UsageError(f"{os.fspath(path)}: the output's suffix must be .parquet, .csv or .jsonl")
    return _FORMATS.get(suffix, "csv")


def write_table(pieces: Iterable[pl.DataFrame], path: PathLike, settings: dict[str, Any]) -> None:
    """Write pieces that share one schema. Parquet also records the format version and `settings`."""
    kind = output_format(path)
    with whole_file(path) as file:
        if kind == "parquet":
            about = {"format_version": FORMAT_VERSION, "nrtrace_version": __version__, **settings}
            try:
                _write_parquet(iter(pieces), file, {METADATA_KEY: json.dumps(about)})
            except pl.exceptions.PolarsError as error:  # how polars passes on a full disk
                raise NrtraceError(f"{os.fspath(path)}: cannot be written: {error}") from None
            return
        for index, piece in enumerate(pieces):
            if kind == "csv":
                guarded = piece.with_columns(pl.col(pl.String).str.replace(f"^({FORMULA})", "'${1}"))
                file.write(guarded.write_csv(include_header=not index).encode())
            else:
                file.write(piece.write_ndjson().encode())


def _write_parquet(pieces: Iterator[pl.DataFrame], file: BinaryIO, metadata: dict[str, str]) -> None:
    from polars.io.plugins import register_io_source

    first, second = next(pieces), next(pieces, None)
    if second is None:
        first.write_parquet(file, metadata=metadata)
    else:
        rows = register_io_source(lambda *_: chain([first, second], pieces), schema=first.schema)
        rows.sink_parquet(file, metadata=metadata, row_group_size=max(first.height, 1))
