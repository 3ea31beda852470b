"""What the command in x265's log says of an encode. x265 joins its words by spaces, and quotes none."""

import re

from nrtrace.inputs.names import DECODED_SUFFIXES, PIXEL_SUFFIXES, VIDEO_SUFFIXES, format_suffix
from nrtrace.tables.logs.log import USUAL_DEPTH

_OUTPUT = re.compile(r"(?:^| )(?:-o ?|--output[ =])(.*)")
_INPUT = re.compile(r"(?:^| )--input[ =](.*)")
_NEXT_OPTION = re.compile(r" --?[a-zA-Z]")
_DEPTH = re.compile(r"(?:^| )(?:-D ?|--output-depth[ =]|bitdepth=|(?:-P ?|--profile[ =])main(?:4\d\d-)?)(1[026])\b")
_NO_FILES = ("", "-", "nul", "/dev/null", "/dev/stdin", "/dev/stdout")


def _path_at_start(text: str) -> str | None:
    """It ends at a video's suffix, or else at the next option."""
    words = _NEXT_OPTION.split(text)[0].split(" ")
    ends = [index for index, word in enumerate(words, 1) if format_suffix(word) in DECODED_SUFFIXES]
    path = " ".join(words[: ends[0]]) if ends else words[0]
    return None if path.lower() in _NO_FILES else path


def _last_word_with(suffixes: tuple[str, ...], words: list[str]) -> int | None:
    found = [index for index, word in enumerate(words) if format_suffix(word) in suffixes]
    return found[-1] if found else None


def _last_words(command: str) -> list[str]:
    """From the last option on. Paths that were given without an option are moved there."""
    return _NEXT_OPTION.split(command)[-1].split(" ")


def output_of(command: str) -> str | None:
    if option := _OUTPUT.search(command):
        return _path_at_start(option[1])
    words = _last_words(command)
    if format_suffix(words[-1]) not in VIDEO_SUFFIXES:
        return None
    pictures = _last_word_with(PIXEL_SUFFIXES, words)
    return words[-1] if pictures is None else " ".join(words[pictures + 1 :])


def input_of(command: str) -> str | None:
    """Only what `--input` names: a bare path with spaces has no sure start."""
    option = _INPUT.search(command)
    return _path_at_start(option[1]) if option else None


def depth_of(command: str) -> int:
    option = _DEPTH.search(command)
    return int(option[1]) if option else USUAL_DEPTH
