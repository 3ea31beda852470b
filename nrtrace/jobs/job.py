"""From a job's inputs to one table: in memory, in a file, or on the caller's screen."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path

from nrtrace.errors import UsageError
from nrtrace.files import PathLike, check_output, is_stream
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input
from nrtrace.jobs.run import JobOptions, collect, distinct, run
from nrtrace.jobs.store import Deliver, run_job
from nrtrace.jobs.work import NO_VIDEO, Work
from nrtrace.lazy import pl
from nrtrace.tables.write import echoed_as_json, output_format, write_table

Watch = Callable[[Iterator["pl.DataFrame"]], Iterator["pl.DataFrame"]]


@dataclass(frozen=True)
class Outcome:
    """How a job ended."""

    failures: list[str]
    written_to: str | None  # where the inputs that did not fail went, in words for a message; None if there were none


def journal_beside(output: PathLike) -> Path:
    return Path(f"{output}.partial")


def journal_for(outputs: Sequence[PathLike], resume: bool, option: str, inputs: Sequence[PathLike]) -> Path | None:
    """Beside the first of a study's outputs that is a file. `option` is how the user gives one."""
    journal = next((journal_beside(output) for output in outputs if not is_stream(output)), None)
    if resume and journal is None:
        raise UsageError(f"--resume needs an output file: give {option}")
    check_output(journal, inputs)
    return journal


@dataclass(frozen=True, kw_only=True)
class Job:
    """Work and its inputs, checked and ready to run."""

    work: Work
    settings: Mapping[str, object]  # that the rows depend on, as JSON. Parquet records them, and resuming compares them
    inputs: Sequence[Input]
    options: JobOptions
    also_read: Sequence[PathLike] = ()  # files beside the inputs that the output must spare
    is_live: bool = False  # whether a pipe or a screen gets the rows as they come
    watch: Watch = iter  # sees the rows on their way out

    def echoing_json(self) -> Job:
        """The same job, which also prints its rows as JSON."""
        return replace(self, watch=lambda tables: echoed_as_json(self.watch(tables)))

    def collect(self) -> pl.DataFrame:
        """All rows in memory. The first failure is raised."""
        (rows,) = self.watch(iter([collect(self.work, self.inputs, self.options)]))
        return rows

    def as_they_come(self, failures: list[str]) -> Iterator[pl.DataFrame]:
        """With no journal, so it can run for ever. What goes wrong is added to `failures`; the rows before it stand."""
        names: set[str] = set()
        for item, results in run(self.work, self.inputs, JobOptions()):
            for result in distinct(item, results, names):
                if result.error:
                    failures.append(result.error)
                if result.table is not None:
                    yield result.table

    def write(self, output: str, progress: Progress | None, before_writing: Callable[[], None]) -> Outcome:
        """Write the table to a file, a pipe or "-". An input that fails does not stop the others."""
        journal = None if is_stream(output) else journal_beside(output)
        for target in (output, journal):
            check_output(target, chain(self.options.files_read(self.inputs), self.also_read))
        output_format(output or "-")

        def deliver(tables: Iterator[pl.DataFrame]) -> None:
            before_writing()
            write_table(tables, output or "-", self.settings)

        return self.run(deliver, progress, journal, place=output if journal else "the output")

    def run(
        self, deliver: Deliver, progress: Progress | None, journal: Path | None = None, place: str = "the output"
    ) -> Outcome:
        """Hand the rows to `deliver`, which puts them in that `place`. An input that fails does not stop the others."""
        if self.options.resume and journal is None:
            raise UsageError("--resume needs an output file: give -o OUT")
        written_to = None

        def deliver_and_note(tables: Iterator[pl.DataFrame]) -> None:
            nonlocal written_to
            deliver(self.watch(tables))
            written_to = place

        if self.is_live and journal is None:
            failures = self._run_live(deliver_and_note)
        else:
            failures = run_job(self.work, self.inputs, deliver_and_note, self.settings, self.options, journal, progress)
        return Outcome(failures, written_to)

    def _run_live(self, deliver: Deliver) -> list[str]:
        failures: list[str] = []
        tables = self.as_they_come(failures)
        first = next(tables, None)
        if first is None:
            return failures or [NO_VIDEO]
        deliver(chain([first], tables))
        return failures
