"""A table's bytes as text, in whichever encoding a spreadsheet saved them."""

from nrtrace.errors import NrtraceError, UsageError, log

_BYTE_ORDER_MARK = "\ufeff"
_DOS_END_OF_FILE = b"\x1a"
_WIDE_ENCODINGS = ["utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"]  # UTF-32 first: its mark begins as UTF-16's


def _decoded(data: bytes, encoding: str) -> str:
    return data.decode(encoding).lstrip(_BYTE_ORDER_MARK)


def wide_encoding_of(data: bytes) -> str | None:
    """Told by the byte order mark, or by the zeros around a first few ASCII characters."""
    starts_with_zeros = b"\0" in data[:4]
    for encoding in _WIDE_ENCODINGS:
        if data.startswith(_BYTE_ORDER_MARK.encode(encoding)):
            return encoding
        start = data[:8].decode(encoding, "replace")
        if starts_with_zeros and start.isascii() and "\0" not in start:
            return encoding
    return None


def decode_text(data: bytes, origin: str, stated: str | None = None) -> str:
    """In the `stated` encoding, or else in the form of Unicode that it has, or else as Windows-1252."""
    if stated:
        try:
            return _decoded(data, stated)
        except LookupError:
            raise UsageError(f"unknown encoding {stated!r}") from None
        except UnicodeDecodeError as error:
            raise NrtraceError(f"{origin}: byte {error.start} is not {stated} text") from None

    if wide := wide_encoding_of(data):
        try:
            return _decoded(data, wide)
        except UnicodeDecodeError as error:
            raise NrtraceError(f"{origin}: byte {error.start}: the {wide} text is damaged or cut") from None

    data = data.rstrip(_DOS_END_OF_FILE)
    if b"\0" in data:
        raise NrtraceError(f"{origin}: binary data, not a table; save it as CSV, TSV, Parquet or xlsx")
    try:
        return _decoded(data, "utf-8")
    except UnicodeDecodeError:
        log.warning(f"{origin}: not UTF-8, so read as Windows-1252; if names come out wrong, give --encoding")
        return data.decode("cp1252", "replace")
