"""Reads the tables that nrtrace writes, also after a spreadsheet has saved them again."""

import codecs
import io
import json
import os
from collections.abc import Sequence
from typing import NamedTuple, TypedDict

import polars as pl

from nrtrace.codecs import catalogue, usual_name
from nrtrace.errors import NrtraceError, listing
from nrtrace.features.columns import KEY_NAMES
from nrtrace.features.table import level_of
from nrtrace.files import PathLike
from nrtrace.inputs.byte_stream import open_bytes
from nrtrace.tables.cells import NoHeader, read_cells
from nrtrace.tables.numerals import looks_numeric, numbers
from nrtrace.tables.write import FORMAT_VERSION, FORMULA, METADATA_KEY

TableLike = PathLike | pl.DataFrame
Tables = TableLike | Sequence[TableLike] | None
_TEXT = catalogue.TEXT_NAMES | {"source", "model", "warning"}
_FEATURES = catalogue.ALL_NAMES - set(KEY_NAMES)
_PARQUET_SIGNATURE = b"PAR1"


class Settings(TypedDict, total=False):
    """What reading needs of the settings that nrtrace stores in a Parquet file."""

    format_version: int
    pool: str | None


class Loaded(NamedTuple):
    rows: pl.DataFrame
    settings: Settings


def as_tables(tables: Tables) -> list[TableLike]:
    if isinstance(tables, str | os.PathLike | pl.DataFrame):
        return [tables]
    return list(tables or ())


def origin_of(table: TableLike, otherwise: str) -> str:
    """What messages call a table: its path, if it has one."""
    return otherwise if isinstance(table, pl.DataFrame) else os.fspath(table)


def file_bytes(path: PathLike) -> bytes:
    """All of a file or pipe, decompressed."""
    with open_bytes(path) as content:
        data = content.rest()
    if not data.strip():
        raise NrtraceError(f"{os.fspath(path)}: the file is empty")
    return data


def _parquet(data: bytes, origin: str) -> Loaded:
    metadata = pl.read_parquet_metadata(io.BytesIO(data))
    settings: Settings = json.loads(metadata.get(METADATA_KEY, "{}"))
    version = settings.get("format_version", FORMAT_VERSION)
    if version > FORMAT_VERSION:
        raise NrtraceError(f"{origin}: table format {version} is newer than this nrtrace reads; upgrade nrtrace")
    return Loaded(pl.read_parquet(io.BytesIO(data)), settings)


def _is_one_json_value(data: bytes) -> bool:
    try:
        json.loads(data)
    except (ValueError, RecursionError):
        return False
    return True


def typed_table(data: bytes, origin: str) -> Loaded | None:
    """A Parquet or JSON Lines table; None for the formats whose cells have no types."""
    try:
        if data.startswith(_PARQUET_SIGNATURE):
            return _parquet(data, origin)
        text = data.removeprefix(codecs.BOM_UTF8).lstrip()
        if text.startswith(b"{"):
            return Loaded(pl.read_ndjson(io.BytesIO(text), infer_schema_length=None), {})
    except (pl.exceptions.PolarsError, OSError, ValueError) as error:
        if _is_one_json_value(data):
            raise NoHeader(f"{origin}: this is one JSON object, not a table with a row to a line") from None
        raise NrtraceError(f"{origin}: the table is damaged: {str(error).splitlines()[0]}") from None
    return None


def _own_csv(data: bytes) -> pl.DataFrame | None:
    """Large feature tables are read by polars, as long as they are as nrtrace wrote them. Otherwise None."""
    if not data.startswith(b"video,codec,") or not data.endswith(b"\n"):
        return None
    header, _, _ = data.partition(b"\n")
    names = header.decode("utf-8", "replace").strip().split(",")
    schema = {name: pl.String if name in _TEXT else pl.Float64 for name in names}
    try:
        table = pl.read_csv(io.BytesIO(data), schema=schema)
    except pl.exceptions.PolarsError:
        return None
    if table["video"].has_nulls():
        return None
    without_formula_guard = pl.col(pl.String).str.replace(f"^'({FORMULA})", "${1}")
    return table.with_columns(without_formula_guard)


def _any_cells(data: bytes, origin: str, sheet: str | None) -> pl.DataFrame:
    """A table in any text form or a workbook, read cell by cell."""
    if data.lstrip().startswith(b"<"):
        raise NrtraceError(f"{origin}: this is XML, not a table; make one from it with `nrtrace features`")
    found = read_cells(
        data,
        origin,
        is_header=lambda names: "video" in names,
        fits=lambda names: not _FEATURES.isdisjoint(names),
        sheet=sheet,
    )
    columns = []
    for name, cells in found.columns.items():
        if name not in _TEXT and (name in _FEATURES or looks_numeric(cells)):
            columns.append(pl.Series(name, numbers(cells, found.lines, origin, name), pl.Float64))
        else:
            columns.append(pl.Series(name, [cell or None for cell in cells], pl.String))
    return pl.DataFrame(columns)


def _parse(data: bytes, origin: str, sheet: str | None) -> Loaded:
    if typed := typed_table(data, origin):
        return typed
    rows = _own_csv(data)
    if rows is None:
        rows = _any_cells(data, origin, sheet)
    return Loaded(rows, {})


def _check_videos(rows: pl.DataFrame, origin: str) -> None:
    if "video" not in rows.columns:
        raise NrtraceError(f"{origin}: no `video` column, so this is not a table of features")
    if not rows.height:
        raise NrtraceError(f"{origin}: the table has no rows")
    if rows["video"].has_nulls():
        raise NrtraceError(f"{origin}: a row has no video name")


def _is_whole(column: pl.Series) -> bool:
    fractions = column.cast(pl.Float64).fill_nan(None) % 1
    return (fractions == 0).all()


def _with_own_types(rows: pl.DataFrame) -> pl.DataFrame:
    """The types that nrtrace wrote, which text loses. Once pooled, a count is no longer a whole number."""
    counts = catalogue.WHOLE_NAMES if level_of(rows) == "frame" else {"n_frames"}
    types = pl.Schema()
    for name, kind in rows.schema.items():
        if name in _TEXT:
            types[name] = pl.String
        elif kind == pl.Null or kind.is_float() or kind == pl.Decimal:
            types[name] = pl.Int64 if name in counts and _is_whole(rows[name]) else pl.Float64
    return rows.with_columns(pl.col(pl.Float32, pl.Float64).fill_nan(None)).cast(types)


def _with_usual_codec_names(rows: pl.DataFrame) -> pl.DataFrame:
    if "codec" not in rows.columns:
        return rows
    usual = {name: usual_name(name) for name in rows["codec"].drop_nulls().unique()}
    return rows.with_columns(pl.col("codec").replace(usual))


def load_table(table: TableLike, data: bytes | None = None, sheet: str | None = None) -> Loaded:
    """The rows, with nrtrace's types and null for NaN, and the settings that a Parquet file records.

    `data` is the file's content, if it has been read already.
    """
    origin = origin_of(table, "the feature table")
    settings: Settings = {}
    if not isinstance(table, pl.DataFrame):
        table, settings = _parse(data or file_bytes(table), origin, sheet)
    _check_videos(table, origin)
    return Loaded(_with_usual_codec_names(_with_own_types(table)), settings)


def read_table(path: PathLike) -> pl.DataFrame:
    """Read a table that nrtrace wrote, with its types and video names restored.

    Args:
        path: A Parquet, CSV or JSON Lines file.
    """
    return load_table(path).rows


def check_unique(table: pl.DataFrame, keys: Sequence[str], origin: str) -> None:
    is_repeated = table.select(keys).is_duplicated()
    repeated = table.filter(is_repeated)["video"].unique(maintain_order=True).to_list()
    if repeated:
        raise NrtraceError(
            f"{origin}: duplicate rows for {listing(repeated)}; keep one row per {' and '.join(keys)}, "
            "or give the videos distinct names"
        )
