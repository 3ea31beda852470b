"""Opens an input, and says what it is."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from nrtrace.inputs.byte_stream import ByteStream, Progress, open_bytes
from nrtrace.inputs.find import Input
from nrtrace.inputs.recognise import Kind, recognise


class Opened(NamedTuple):
    item: Input
    kind: Kind
    content: ByteStream  # still at its start
    progress: Progress | None


@contextmanager
def open_input(item: Input, progress: Progress | None = None) -> Iterator[Opened]:
    with open_bytes(item.path, progress) as content:
        yield Opened(item, recognise(content, item.path), content, progress)
