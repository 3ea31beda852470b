"""A progress bar. Importing this loads rich."""

from rich import progress
from rich.console import Console


class Bar:
    """A progress bar on standard error. Calling it advances it."""

    def __init__(self, label: str, total: int | None, of_bytes: bool) -> None:
        columns = [progress.TextColumn(label, markup=False), progress.BarColumn()]
        if of_bytes:
            columns += [progress.DownloadColumn(), progress.TransferSpeedColumn()]
        else:
            columns.append(progress.MofNCompleteColumn())
        columns.append(progress.TimeRemainingColumn())
        self._bar = progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
        self._task = self._bar.add_task(label, total=total)
        self._bar.start()

    def __call__(self, step: int, total: int | None = None) -> None:
        self._bar.update(self._task, advance=step, total=total)

    def close(self) -> None:
        """Take the bar off the screen. Closing it again does nothing."""
        self._bar.stop()
