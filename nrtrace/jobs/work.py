"""What a job does to each input, and what comes of it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Protocol

from nrtrace.errors import NamesLeftOver, NotATrace, NrtraceError, Unsuitable, UsageError, log
from nrtrace.files import seen_from
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input
from nrtrace.lazy import pl
from nrtrace.pictures.video import Video

NO_VIDEO = "none of the inputs holds a video"


@dataclass
class Result:
    """A video's rows, or why there are none. A long video has several; an error voids the rows before it."""

    table: pl.DataFrame | None = None
    notes: list[str] = field(default_factory=list)
    error: str | None = None
    has_more: bool = False  # whether the next result is of the same video


# Gives a result for each video of one input. It is pickled on its way to a worker.
Work = Callable[[Input, Progress | None], Iterable[Result]]


class Meter(Protocol):
    """Progress whose total is told to it on the way."""

    def __call__(self, step: int, total: int | None = None) -> None: ...


def stacked(results: Iterable[Result]) -> pl.DataFrame:
    return pl.concat(result.table for result in results if result.table is not None)


def results_of(video: Video, results: Iterable[Result]) -> Iterator[Result]:
    """Those that are made as a video is read, and then its notes or why it failed. Every message names it."""
    place = video.name if video.item.is_pipe else video.origin  # a pipe's path does not tell its videos apart
    try:
        for result in results:
            yield Result(result.table, [f"{place}: {note}" for note in result.notes], has_more=True)
    except NotATrace as note:
        yield Result(notes=[str(note)])
    except Unsuitable as error:
        yield Result(error=f"{place}: {error}")
    except NrtraceError as error:
        yield Result(error=str(error))
    else:
        prefix = f"{video.origin}: "
        yield Result(notes=[prefix + note.replace(prefix, "") for note in video.notes])  # some quote an error


def up_to_size(item: Input, progress: Progress | None) -> Progress | None:
    """Progress that stops at the input's size. Some bytes are read twice, and a playlist's segments exceed it."""
    if progress is None or item.is_pipe:
        return progress
    remaining = item.size

    def advance(count: int) -> None:
        nonlocal remaining
        step = min(count, remaining)
        remaining -= step
        progress(step)

    return advance


def _guarded(work: Work, item: Input, progress: Progress | None) -> Iterator[Result]:
    """The work's results, with a failure as the last of them.

    Wrong usage is raised, as it would fail every input. So are names left over, which void all the results before.
    """
    try:
        yield from work(item, progress)
    except (UsageError, NamesLeftOver):
        raise
    except NrtraceError as error:
        yield Result(error=str(error))
    except MemoryError:
        yield Result(error=f"{item.path}: out of memory")
    except Exception as error:  # a fault of ours on one input must not cost the rest of a long job
        log.debug("%s failed", item.path, exc_info=True)
        yield Result(error=f"{item.path}: internal error, please report it ({type(error).__name__}: {error})")


def do_here(work: Work, item: Input, progress: Progress | None) -> Iterator[Result]:
    """Work on an input in this process, as its results are asked for."""
    advance = up_to_size(item, progress)
    yield from _guarded(work, item, advance)
    if advance:
        advance(item.size)  # whatever was not read


def do_in_worker(work: Work, folder: str, item: Input) -> list[Result]:
    """Work on an input for another process, whose working directory is `folder`."""
    item = replace(item, path=seen_from(folder, item.path))
    return list(_guarded(work, item, None))
