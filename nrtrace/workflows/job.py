"""From the inputs that were asked for to one table: in memory, in a file, or on the caller's screen."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import Protocol

from nrtrace.errors import UsageError
from nrtrace.files import PathLike, check_output, is_standard_input, is_stream
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, as_list, each_rendition, files_behind, find_inputs, listed_in, total_size
from nrtrace.jobs.live import run_live
from nrtrace.jobs.run import Where, collect
from nrtrace.jobs.store import Deliver, run_job
from nrtrace.jobs.work import Result
from nrtrace.lazy import pl
from nrtrace.tables.write import echoed_as_json, output_format, write_table
from nrtrace.workflows.options import JobOptions, Selection


class TableWork(Protocol):
    """Makes the rows of one input."""

    def __call__(self, item: Input, progress: Progress | None) -> Iterable[Result]: ...

    def settings(self) -> dict[str, object]:
        """The options that the rows depend on, as JSON. Parquet records them, and `--resume` compares them."""


@dataclass(frozen=True)
class Outcome:
    """How a job ended."""

    failures: list[str]
    written_to: str | None  # where the inputs that did not fail went, in words for a message; None if there were none


def select_inputs(selection: Selection, suffixes: tuple[str, ...]) -> list[Input]:
    """The inputs that were given or listed. Folders are searched for files with one of `suffixes`."""
    paths = as_list(selection.paths)
    if selection.files_from:
        paths += listed_in(selection.files_from)
        if is_standard_input(selection.files_from) and any(map(is_standard_input, paths)):
            raise UsageError("standard input cannot be both an input and the list of inputs")
    return find_inputs(paths, suffixes, selection.names)


def with_renditions(inputs: list[Input], stream: int | None) -> list[Input]:
    """Each manifest as its renditions, unless one of them is asked for."""
    return inputs if stream is not None else [each for item in inputs for each in each_rendition(item)]


def where_to_run(options: JobOptions) -> Where:
    return Where(options.jobs, options.scheduler)


def journal_beside(output: PathLike) -> Path:
    return Path(f"{output}.partial")


@dataclass(frozen=True)
class TableJob:
    """Work and its inputs, checked and ready to run."""

    work: TableWork
    inputs: Sequence[Input]
    options: JobOptions
    also_read: Sequence[PathLike | None] = ()  # files beside the inputs that the output must spare
    is_live: bool = False  # whether a pipe or a screen gets the rows as they come
    watch: Callable[[Iterator[pl.DataFrame]], Iterator[pl.DataFrame]] = iter  # sees the rows on their way out

    def echoing_json(self) -> TableJob:
        """The same job, which also prints its rows as JSON."""
        return replace(self, watch=lambda pieces: echoed_as_json(self.watch(pieces)))

    @property
    def size(self) -> int | None:
        """The bytes that progress adds up to; None if there is a pipe."""
        return total_size(self.inputs)

    def collect(self) -> pl.DataFrame:
        """All rows in memory. The first failure is raised."""
        return collect(self.work, self.inputs, where_to_run(self.options))

    def write(self, output: str, progress: Progress | None, before_writing: Callable[[], None]) -> Outcome:
        """Write the table to a file, a pipe or "-". An input that fails does not stop the others."""
        journal = None if is_stream(output) else journal_beside(output)
        self._spare_inputs(output)
        self._spare_inputs(journal)
        output_format(output or "-")
        settings = self.work.settings()

        def deliver(pieces: Iterator[pl.DataFrame]) -> None:
            before_writing()
            write_table(pieces, output or "-", settings)

        return self._run(deliver, output if journal else "the output", journal, progress)

    def show(self, viewer: Deliver, progress: Progress | None) -> Outcome:
        """As `write`, but the table goes to `viewer`, in pieces."""
        return self._run(viewer, "the output", None, progress)

    def _spare_inputs(self, target: PathLike | None) -> None:
        input_files = files_behind(item.path for item in self.inputs)
        check_output(target, chain(input_files, self.also_read))

    def _run(self, deliver: Deliver, place: str, journal: Path | None, progress: Progress | None) -> Outcome:
        if self.options.resume and journal is None:
            raise UsageError("--resume needs an output file: give -o OUT")
        written_to = None

        def deliver_and_note(pieces: Iterator[pl.DataFrame]) -> None:
            nonlocal written_to
            deliver(self.watch(pieces))
            written_to = place

        if self.is_live and journal is None:
            return Outcome(run_live(self.work, self.inputs, deliver_and_note), written_to)
        failures = run_job(
            self.work,
            self.inputs,
            deliver_and_note,
            settings=self.work.settings(),
            where=where_to_run(self.options),
            journal_path=journal,
            resume=self.options.resume,
            progress=progress,
        )
        return Outcome(failures, written_to)
