"""Measures of decoded pictures."""

import statistics
import time
from collections.abc import Callable
from functools import partial
from itertools import islice
from pathlib import Path

from races.timing import NRTRACE, timed

BUNNY_FRAMES = 132
VIFP_FRAMES = 2  # sewar takes seconds for each


def race_vifp(large: Path) -> None:
    from sewar.full_ref import vifp as sewar_vifp

    from nrtrace.pixels.clip import Clip, luma
    from nrtrace.pixels.fidelity import vifp

    first = [luma(frame).copy() for frame in islice(Clip(f"{large}/bunny720.264"), VIFP_FRAMES)]
    second = [luma(frame).copy() for frame in islice(Clip(f"{large}/bunny720.265"), VIFP_FRAMES)]
    rivals: dict[str, Callable[..., float]] = {"sewar": sewar_vifp, "nrtrace": partial(vifp, depth=8)}
    for name, measure in rivals.items():
        start = time.perf_counter()
        mean = statistics.mean(map(measure, first, second))
        seconds = time.perf_counter() - start
        print(f"| VIFP by {name} (gives {mean:.5f}) | {len(first) / seconds:.2f} |")


def pixels(large: Path, work: Path) -> None:
    print("\n| 720p | frames a second |\n|---|--:|")
    race_vifp(large)
    inputs = {"artifacts": f"{large}/bunny720.264", "compare": f"{large}/bunny720.265 {large}/bunny720.264"}
    commands = {
        f"`nrtrace {command} --jobs {jobs}`": f"{NRTRACE} {command} {paths} --jobs {jobs}"
        for command, paths in inputs.items()
        for jobs in (1, 2)
    }
    for label, cost in timed(commands).items():
        print(f"| {label} | {BUNNY_FRAMES / cost.seconds:.1f} |")
