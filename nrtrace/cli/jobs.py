"""What every subcommand that makes a table from many inputs does: run the batch, write or show it, list failures."""

import sys
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from nrtrace.cli.console import cell_text, print_table, progress_bar, say
from nrtrace.errors import NrtraceError, UsageError, counted
from nrtrace.files import check_output, is_standard_input, is_stream
from nrtrace.inputs.find import Input, files_behind, listed_in, total_size
from nrtrace.jobs.run import Where, Work
from nrtrace.jobs.store import run_job
from nrtrace.tables.write import output_format, write_table

if TYPE_CHECKING:
    import polars as pl

_SHOWN_ROWS = 40


def given_paths(inputs: Sequence[str], files_from: str | None) -> list[str]:
    paths = [*inputs, *(listed_in(files_from) if files_from else [])]
    if files_from and is_standard_input(files_from) and any(map(is_standard_input, paths)):
        raise UsageError("standard input cannot be both an input and the list of inputs")
    return paths


def _with_intervals_inline(table: "pl.DataFrame") -> "pl.DataFrame":
    import polars as pl

    for name in [name for name in table.columns if f"{name}_low" in table.columns]:
        ends = [f"{name}_low", f"{name}_high"]
        texts = [
            cell_text(v) + ("" if low is None else f"\n{cell_text(low)}-{cell_text(high)}")
            for v, low, high in table.select(name, *ends).rows()
        ]
        table = table.with_columns(pl.Series(name, texts)).drop(ends)
    return table


def _summarise(pieces: Iterator["pl.DataFrame"], shown: Sequence[str]) -> None:
    first = next(pieces)
    height, width = first.height + sum(piece.height for piece in pieces), first.width
    names = [name for name in shown or first.columns if name in first.columns and not first[name].is_null().all()]
    first = _with_intervals_inline(first.head(_SHOWN_ROWS))
    hidden = ("warning", "codec") if "model" in names else ()  # a note and the model's name say these already
    names = [name for name in names if name in first.columns and name not in hidden]
    print_table(names, first.select(names).rows())
    if height > _SHOWN_ROWS or shown:
        print(f"{counted(height, 'row')} of {width} columns in all; write them with -o FILE")


def raise_failures(failures: list[str], outcome: str | None) -> None:
    """One failure that left nothing is the error itself; otherwise each is listed, and then what became of the rest."""
    if len(failures) == 1 and not outcome:
        raise NrtraceError(failures[0])
    for failure in failures:
        say(f"error: {failure}")
    if failures:
        raise NrtraceError(f"{counted(len(failures), 'input')} failed; {outcome or 'nothing was written'}")


def take_job_options(settings: dict[str, Any]) -> tuple[Where, bool]:
    """Removes what `options.batch` adds from a command's settings: where to run, and whether to resume."""
    return Where(settings.pop("jobs"), settings.pop("scheduler")), settings.pop("resume")


def make_table(
    work: Work,
    inputs: Sequence[Input],
    output: str | None,
    settings: dict[str, Any],
    batch: tuple[Where, bool],
    also_read: Sequence[str | None],
    shown: Sequence[str] = (),
) -> None:
    """`also_read` are the work's files beside `inputs`. `shown` names the columns of a terminal's summary."""
    where, resume = batch
    journal = Path(f"{output}.partial") if output is not None and not is_stream(output) else None
    for target in (output, journal):
        check_output(target, chain(files_behind(item.path for item in inputs), also_read))
    output_format(output or "-")
    to_file = journal is not None
    if resume and not to_file:
        raise UsageError("--resume needs an output file: give -o OUT")
    written = []

    with progress_bar("reading", total_size(inputs), of_bytes=True) as bar:

        def deliver(pieces: Iterator["pl.DataFrame"]) -> None:
            if bar:
                bar.close()
            if output is None and sys.stdout.isatty():
                _summarise(pieces, shown)
            else:
                write_table(pieces, output or "-", settings)
            written.append(f"the others are in {output if to_file else 'the output'}")

        failures = run_job(
            work, inputs, deliver, settings=settings, where=where, journal_path=journal, resume=resume, progress=bar
        )
    raise_failures(failures, written[0] if written else None)
