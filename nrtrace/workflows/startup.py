"""What the command does before it loads anything else."""

from nrtrace.jobs.process import tune


def prepare_process() -> None:
    """Tune a process that is nrtrace's own. The public functions never do this to their caller's."""
    tune()
