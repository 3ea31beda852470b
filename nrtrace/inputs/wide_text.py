"""Text in UTF-16 or UTF-32, as PowerShell's redirection writes it."""

import codecs
from collections.abc import Iterable, Iterator

_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")  # UTF-32 first, as it can start as UTF-16 does
_OPENINGS = ("\ufeff", "<", "#v", "\r\n", "\n")  # a byte-order mark, XML, a `#video` line, or a blank one
OPENING_SIZE = 8  # bytes of the longest, in UTF-32


def wide_encoding(start: bytes) -> str | None:
    """The UTF-16 or UTF-32 form that a byte-order mark, or the zero bytes of ASCII text, reveal."""
    for encoding in _ENCODINGS:
        if any(start.startswith(opening.encode(encoding)) for opening in _OPENINGS):
            return encoding
    return None


def transcoded(chunks: Iterable[bytes], encoding: str) -> Iterator[bytes]:
    """In UTF-8. It never fails: a bad code unit becomes U+FFFD, which is an error with a line wherever it matters."""
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    for chunk in chunks:
        yield decoder.decode(chunk).encode()
