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
from itertools import islice
from pathlib import Path

import zstandard

NRTRACE = f"{shlex.quote(sys.executable)} -m nrtrace"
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


def timed(command: str) -> tuple[float, float, float]:
    """Seconds, CPU seconds and peak MB."""
    runs: list[list[float]] = []
    while len(runs) < 5 and not (runs and runs[0][0] > 10):
        done = subprocess.run([sys.executable, "-S", "-c", MEASURE, command], stdout=subprocess.PIPE, check=True)
        runs.append(list(map(float, done.stdout.split())))
    seconds, cpu, peak = map(statistics.median, zip(*runs, strict=True))
    return seconds, cpu, peak


def race(title: str, commands: dict[str, str]) -> None:
    """The first command is the yardstick."""
    print(f"\n| {title} | seconds | CPU seconds | peak MB | speed |\n|---|--:|--:|--:|--:|")
    yardstick = 0.0
    for label, command in commands.items():
        seconds, cpu, peak = timed(command)
        yardstick = yardstick or seconds
        print(f"| {label} | {seconds:.2f} | {cpu:.2f} | {peak:.0f} | {yardstick / seconds:.2f} |", flush=True)


def repeated(trace: Path, times: int) -> str:
    """A shell command that prints one document with the trace's pictures this many times over."""
    if trace.stem == "hevc":
        return f"(head -n 2 {trace}; for i in $(seq {times}); do sed '1,2d;$d' {trace}; done; tail -n 1 {trace})"
    inside = f"head -c -12 {trace} | tail -n +3"
    return f"(head -n 2 {trace}; for i in $(seq {times}); do {inside}; done; tail -n 1 {trace})"


def traces(large: Path, work: Path) -> None:
    avc, hevc, long_hevc = work / "avc.xml", work / "hevc.xml", work / "hevc10.xml"
    for path in (avc, hevc):
        with zstandard.open(large / f"bunny720_{path.stem}.xml.zst") as packed, open(path, "wb") as plain:
            shutil.copyfileobj(packed, plain)
    subprocess.run(["bash", "-c", f"{repeated(hevc, 10)} > {long_hevc}; sync"], check=True)
    features = f"{NRTRACE} features -o {work}/out.parquet"
    others = {
        avc: {
            "nrtrace, from a pipe": f"cat {avc} | {features} -",
            "nrtrace, from `.zst`": f"{features} {large}/bunny720_avc.xml.zst",
            "nrtrace, ten times the length, from a pipe": f"{repeated(avc, 10)} | {features} -",
        },
        long_hevc: {"nrtrace, a tenth of the length": f"{features} {hevc}"},
    }
    for path, codec in ((avc, "H.264"), (long_hevc, "HEVC")):
        commands = {
            "`xmllint --stream --noout`": f"xmllint --stream --noout {path}",
            "**`nrtrace features`**": f"{features} {path}",
            **others[path],
            "nrtrace, `--reader lxml`": f"{features} {path} --reader lxml",
            "a bare lxml `iterparse` loop": f"{shlex.quote(sys.executable)} -c {shlex.quote(BARE_LXML)} {path}",
            "`wc -l`": f"wc -l {path}",
        }
        race(f"{codec} trace, {path.stat().st_size / 1e6:.0f} MB", commands)
    small = Path(__file__).parent.parent / "examples" / "hevc.xml"
    race(
        "small trace",
        {f"`nrtrace {name}`": f"{NRTRACE} {name} {small} 2>/dev/null" for name in ("features", "predict")},
    )


def videos(large: Path, work: Path) -> None:
    for suffix, codec in (("264", "H.264"), ("265", "HEVC")):
        (path := work / f"minute.{suffix}").write_bytes((large / f"bunny720.{suffix}").read_bytes() * 12)
        features = f"{NRTRACE} features {path} -o {work}/out.parquet"
        commands = {
            "`ffmpeg -threads 1`, decoding": f"ffmpeg -nostdin -v error -threads 1 -i {path} -f null -",
            "**`nrtrace features`**": features,
            "nrtrace, on one core": f"taskset -c {min(os.sched_getaffinity(0))} {features}",
        }
        race(f"{codec}, 63 s of 720p", commands)


def pixels(large: Path, work: Path) -> None:
    from nrtrace.jobs.process import tune

    tune()
    from sewar.full_ref import vifp as sewar_vifp

    from nrtrace.pixels.decode import Clip, luma
    from nrtrace.pixels.fidelity import vifp

    first, second = ([luma(f).copy() for f in islice(Clip(f"{large}/bunny720.{s}"), 5)] for s in ("264", "265"))
    rivals: dict[str, Callable[..., float]] = {"sewar": sewar_vifp, "nrtrace": lambda a, b: vifp(a, b, 8)}
    print("\n| 720p | frames a second |\n|---|--:|")
    for name, measure in rivals.items():
        start = time.perf_counter()
        mean = statistics.mean(map(measure, first, second))
        print(f"| VIFP by {name} (gives {mean:.5f}) | {len(first) / (time.perf_counter() - start):.2f} |")
    for options in ("--measure gbim --measure blur", ""):
        seconds, _, _ = timed(f"{NRTRACE} artifacts {large}/bunny720.264 {options}")
        print(f"| `{f'nrtrace artifacts {options}'.strip()}`, start-up and decoding included | {132 / seconds:.1f} |")


def main(large: str, *parts: str) -> None:
    with tempfile.TemporaryDirectory() as work:
        for part in (traces, videos, pixels):
            if part.__name__ in parts or not parts:
                part(Path(large).absolute(), Path(work))


if __name__ == "__main__":
    main(*sys.argv[1:])
