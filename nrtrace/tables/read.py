"""Reads the tables that nrtrace writes, also after a spreadsheet has saved them again."""

import io
import json
import os
from collections.abc import Sequence
from typing import Any

import polars as pl

from nrtrace.codecs import catalogue, usual_name
from nrtrace.errors import NrtraceError, listing
from nrtrace.features.columns import KEY_NAMES
from nrtrace.files import PathLike
from nrtrace.inputs.byte_stream import open_bytes
from nrtrace.tables import cells
from nrtrace.tables.write import FORMAT_VERSION, FORMULA, METADATA_KEY

TableLike = PathLike | pl.DataFrame
_TEXT = catalogue.TEXT_NAMES | {"source", "model", "warning"}


def origin_of(table: TableLike, otherwise: str) -> str:
    return otherwise if isinstance(table, pl.DataFrame) else os.fspath(table)


def file_bytes(path: PathLike) -> bytes:
    with open_bytes(path) as content:
        data = content.rest()
    if not data.strip():
        raise NrtraceError(f"{os.fspath(path)}: the file is empty")
    return data


def typed_table(data: bytes, origin: str) -> tuple[pl.DataFrame, dict[str, Any]] | None:
    """A Parquet or JSON Lines table and the settings stored with it; None for other formats."""
    try:
        if data.startswith(b"PAR1"):
            settings = json.loads(pl.read_parquet_metadata(io.BytesIO(data)).get(METADATA_KEY, "{}"))
            if settings.get("format_version", FORMAT_VERSION) > FORMAT_VERSION:
                raise NrtraceError(
                    f"{origin}: table format {settings['format_version']} is newer than this nrtrace reads; "
                    "upgrade nrtrace"
                )
            return pl.read_parquet(io.BytesIO(data)), settings
        if (text := data.removeprefix(b"\xef\xbb\xbf").lstrip()).startswith(b"{"):
            return pl.read_ndjson(io.BytesIO(text), infer_schema_length=None), {}
    except (pl.exceptions.PolarsError, OSError, ValueError) as error:
        raise NrtraceError(f"{origin}: the table is damaged: {str(error).splitlines()[0]}") from None
    return None


def _own_csv(data: bytes) -> pl.DataFrame | None:
    """Large feature tables are read by polars, as long as they are as nrtrace wrote them."""
    if not data.startswith(b"video,codec,"):
        return None
    names = data.partition(b"\n")[0].decode("utf-8", "replace").strip().split(",")
    try:
        table = pl.read_csv(
            io.BytesIO(data), schema={name: pl.String if name in _TEXT else pl.Float64 for name in names}
        )
    except pl.exceptions.PolarsError:
        return None
    table = table.with_columns(pl.col(pl.String).str.replace(f"^'({FORMULA})", "${1}"))
    return table if data.endswith(b"\n") and not table["video"].has_nulls() else None


def _any_text(data: bytes, origin: str, sheet: str | None) -> pl.DataFrame:
    if data.lstrip().startswith(b"<"):
        raise NrtraceError(f"{origin}: this is XML, not a table; make one from it with `nrtrace features`")
    known = catalogue.ALL_NAMES - set(KEY_NAMES)
    found = cells.read_cells(
        data, origin, lambda names: "video" in names, lambda names: not known.isdisjoint(names), sheet=sheet
    )
    return pl.DataFrame(
        pl.Series(name, cells.numbers(column, found.lines, origin, name), pl.Float64)
        if name not in _TEXT and (name in known or cells.looks_numeric(column))
        else pl.Series(name, [cell or None for cell in column], pl.String)
        for name, column in found.columns.items()
    )


def load_table(
    table: TableLike, data: bytes | None = None, sheet: str | None = None
) -> tuple[pl.DataFrame, dict[str, Any]]:
    """The rows, with nrtrace's types and null for NaN, and the settings that a Parquet file records.

    `data` is the file's content, if it has been read already.
    """
    origin = origin_of(table, "the feature table")
    settings: dict[str, Any] = {}
    if not isinstance(table, pl.DataFrame):
        data = data or file_bytes(table)
        if typed := typed_table(data, origin):
            table, settings = typed
        else:
            own = _own_csv(data)
            table = _any_text(data, origin, sheet) if own is None else own
    if "video" not in table.columns:
        raise NrtraceError(f"{origin}: no `video` column, so this is not a table of features")
    if not table.height or table["video"].has_nulls():
        raise NrtraceError(f"{origin}: " + ("a row has no video name" if table.height else "the table has no rows"))
    counts = catalogue.WHOLE_NAMES if "frame" in table.columns else {"n_frames"}
    types: dict[Any, Any] = {}
    for name, kind in table.schema.items():
        if name in _TEXT:
            types[name] = pl.String
        elif kind == pl.Null or kind.is_float() or kind == pl.Decimal:
            whole = name in counts and (table[name].cast(pl.Float64).fill_nan(None) % 1 == 0).all()
            types[name] = pl.Int64 if whole else pl.Float64
    table = table.with_columns(pl.col(pl.Float32, pl.Float64).fill_nan(None)).cast(types)
    if "codec" in table.columns:
        usual = {name: usual_name(name) for name in table["codec"].drop_nulls().unique()}
        table = table.with_columns(pl.col("codec").replace(usual))
    return table, settings


def read_table(path: PathLike) -> pl.DataFrame:
    """Read a Parquet, CSV or JSON Lines table that nrtrace wrote, with its types and video names restored."""
    return load_table(path)[0]


def check_unique(table: pl.DataFrame, keys: Sequence[str], origin: str) -> None:
    repeated = table.filter(table.select(keys).is_duplicated())["video"].unique(maintain_order=True).to_list()
    if repeated:
        raise NrtraceError(
            f"{origin}: duplicate rows for {listing(repeated)}; keep one row per {' and '.join(keys)}, "
            "or give the videos distinct names"
        )
