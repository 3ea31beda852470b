"""Times nrtrace beside other tools, in one run, and prints the tables of docs/speed.md.

    python tools/benchmark.py LARGE_FOLDER [traces] [videos] [pixels]

LARGE_FOLDER has bunny720.264, bunny720.265 and their traces. Needs xmllint, ffmpeg and `pip install sewar`, and
2 GB of temporary space. Each figure is the median of five runs, or one run where that takes over ten seconds.
"""

import os
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import zstandard

from nrtrace.jobs.process import tune

RUNS = 5
SLOW_SECONDS = 10  # a command that takes longer is run once
BUNNY_FRAMES = 132
BUNNIES_IN_A_MINUTE = 12
VIFP_FRAMES = 5  # sewar takes seconds for each
PYTHON = shlex.quote(sys.executable)
NRTRACE = f"{PYTHON} -m nrtrace"
BARE_LXML = """
import sys
from lxml import etree
for _, element in etree.iterparse(sys.argv[1], tag=("MacroBlock", "CU")):
    element.clear()
    while element.getprevious() is not None:
        del element.getparent()[0]
"""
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


def timed(command: str) -> Cost:
    """The median of each figure."""
    first = run_once(command)
    if first.seconds > SLOW_SECONDS:
        return first
    runs = [first, *(run_once(command) for _ in range(RUNS - 1))]
    return Cost(*map(statistics.median, zip(*runs, strict=True)))


def race(title: str, commands: dict[str, str]) -> None:
    """Prints a table of shell commands, by their labels. The first is the yardstick."""
    print(f"\n| {title} | seconds | CPU seconds | peak MB | speed |\n|---|--:|--:|--:|--:|")
    yardstick = 0.0
    for label, command in commands.items():
        seconds, cpu, peak = timed(command)
        yardstick = yardstick or seconds
        print(f"| {label} | {seconds:.2f} | {cpu:.2f} | {peak:.0f} | {yardstick / seconds:.2f} |", flush=True)


def ten_times(trace: Path, print_pictures: str) -> str:
    """A shell command that prints one document with the trace's pictures ten times over."""
    return f"(head -n 2 {trace}; for i in $(seq 10); do {print_pictures}; done; tail -n 1 {trace})"


def unpack(packed: Path, plain: Path) -> Path:
    with zstandard.open(packed) as reader, open(plain, "wb") as writer:
        shutil.copyfileobj(reader, writer)
    return plain


def race_on_trace(label: str, trace: Path, features: str, variants: dict[str, str]) -> None:
    commands = {
        "`xmllint --stream --noout`": f"xmllint --stream --noout {trace}",
        "**`nrtrace features`**": f"{features} {trace}",
        **variants,
        "nrtrace, `--reader lxml`": f"{features} {trace} --reader lxml",
        "a bare lxml `iterparse` loop": f"{PYTHON} -c {shlex.quote(BARE_LXML)} {trace}",
        "`wc -l`": f"wc -l {trace}",
    }
    race(f"{label} trace, {trace.stat().st_size / 1e6:.0f} MB", commands)


def traces(large: Path, work: Path) -> None:
    avc = unpack(large / "bunny720_avc.xml.zst", work / "avc.xml")
    hevc = unpack(large / "bunny720_hevc.xml.zst", work / "hevc.xml")
    # Each without its first two lines and the root's end tag.
    avc_pictures = f"head -c -12 {avc} | tail -n +3"
    hevc_pictures = f"sed '1,2d;$d' {hevc}"
    long_hevc = work / "hevc10.xml"
    subprocess.run(["bash", "-c", f"{ten_times(hevc, hevc_pictures)} > {long_hevc}; sync"], check=True)

    features = f"{NRTRACE} features -o {work}/out.parquet"
    avc_variants = {
        "nrtrace, from a pipe": f"cat {avc} | {features} -",
        "nrtrace, from `.zst`": f"{features} {large}/bunny720_avc.xml.zst",
        "nrtrace, ten times the length, from a pipe": f"{ten_times(avc, avc_pictures)} | {features} -",
    }
    race_on_trace("H.264", avc, features, avc_variants)
    race_on_trace("HEVC", long_hevc, features, {"nrtrace, a tenth of the length": f"{features} {hevc}"})
    small = Path(__file__).parent.parent / "examples" / "hevc.xml"
    commands = {f"`nrtrace {name}`": f"{NRTRACE} {name} {small} 2>/dev/null" for name in ("features", "predict")}
    race("small trace", commands)


def videos(large: Path, work: Path) -> None:
    for suffix, label in (("264", "H.264"), ("265", "HEVC")):
        path = work / f"minute.{suffix}"
        path.write_bytes((large / f"bunny720.{suffix}").read_bytes() * BUNNIES_IN_A_MINUTE)
        features = f"{NRTRACE} features {path} -o {work}/out.parquet"
        commands = {
            "`ffmpeg -threads 1`, decoding": f"ffmpeg -nostdin -v error -threads 1 -i {path} -f null -",
            "**`nrtrace features`**": features,
            "nrtrace, on one core": f"taskset -c {min(os.sched_getaffinity(0))} {features}",
        }
        race(f"{label}, 63 s of 720p", commands)


def race_vifp(large: Path) -> None:
    tune()  # as the command does, before the numerical libraries are loaded
    from sewar.full_ref import vifp as sewar_vifp

    from nrtrace.pixels.decode import Clip, luma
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
    for options in (" --measure gbim --measure blur", ""):
        seconds = timed(f"{NRTRACE} artifacts {large}/bunny720.264{options}").seconds
        print(f"| `nrtrace artifacts{options}`, start-up and decoding included | {BUNNY_FRAMES / seconds:.1f} |")


def main(large: str, *parts: str) -> None:
    with tempfile.TemporaryDirectory() as work:
        for part in (traces, videos, pixels):
            if part.__name__ in parts or not parts:
                part(Path(large).absolute(), Path(work))


if __name__ == "__main__":
    main(*sys.argv[1:])
