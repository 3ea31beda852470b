"""Times shell commands, and prints a table of them."""

import shlex
import statistics
import subprocess
import sys
from typing import NamedTuple

RUNS = 5
SLOW_SECONDS = 15  # a command that takes longer is run once
PYTHON = shlex.quote(sys.executable)
NRTRACE = f"{PYTHON} -m nrtrace"
# The peak is asked of a fresh interpreter: a child inherits its parent's, and this process grows large.
MEASURE = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.spawnlp(os.P_NOWAIT, "bash", "bash", "-c", sys.argv[1] + " >/dev/null"), 0)
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000)
sys.exit(bool(status))
"""


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_mb: float


def run_once(command: str) -> Cost:
    done = subprocess.run([sys.executable, "-S", "-c", MEASURE, command], stdout=subprocess.PIPE, check=True)
    return Cost(*map(float, done.stdout.split()))


def _median(runs: list[Cost]) -> Cost:
    return Cost(*map(statistics.median, zip(*runs, strict=True)))


def timed(commands: dict[str, str]) -> dict[str, Cost]:
    """The medians, by label. The commands take turns, so that a change in the machine's speed affects them alike."""
    runs = {label: [run_once(command)] for label, command in commands.items()}
    quick = [label for label in commands if runs[label][0].seconds <= SLOW_SECONDS]
    for _ in range(RUNS - 1):
        for label in quick:
            runs[label].append(run_once(commands[label]))
    return {label: _median(costs) for label, costs in runs.items()}


def race(title: str, commands: dict[str, str]) -> None:
    """Prints a table of shell commands, by their labels. The first is the yardstick."""
    print(f"\n| {title} | seconds | CPU seconds | peak MB | time |\n|---|--:|--:|--:|--:|")
    yardstick = 0.0
    for label, (seconds, cpu, peak) in timed(commands).items():
        yardstick = yardstick or seconds
        print(f"| {label} | {seconds:.2f} | {cpu:.2f} | {peak:.0f} | {seconds / yardstick:.2f} |", flush=True)
