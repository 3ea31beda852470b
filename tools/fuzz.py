"""Fuzzes the native core under AddressSanitizer and UBSan. Needs clang with libFuzzer.

    python tools/fuzz.py [SECONDS_PER_TARGET] [TARGET...]

Seeds come from tests/fixtures. The corpus grows in build/fuzz, where a failing input is also left.
"""

import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import zstandard

from nrtrace.codecs.avc.dialects import COMPACT, JM
from nrtrace.codecs.hevc.dialects import HM
from nrtrace.traces.serialise import serialise

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "tests" / "fixtures"
BUILD = ROOT / "build" / "fuzz"
START_CODE = b"\0\0\1"
FLAGS = ["-std=c++17", "-O1", "-g", "-fsanitize=fuzzer,address,undefined", "-fno-sanitize-recover=all"]


def build() -> Path:
    sources = [*(ROOT / "nrtrace" / "_native").rglob("*.cpp"), ROOT / "tools" / "fuzz_target.cpp"]
    objects = [BUILD / f"{source.parent.name}_{source.stem}.o" for source in sources]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(lambda a, b: subprocess.run(["clang++", *FLAGS, "-c", a, "-o", b], check=True), sources, objects))
    subprocess.run(["clang++", *FLAGS, *objects, "-o", BUILD / "target"], check=True)
    return BUILD / "target"


def trace_seeds(codec: str, opening: bytes, block: bytes) -> list[bytes]:
    """Short runs of blocks from real traces, as the scanner sees them: after the root's start tag."""
    seeds = []
    for path in sorted((FIXTURES / codec).glob("*.zst"))[:4]:
        with zstandard.open(path) as file:
            text = file.read()
        starts = [match.start() for match in re.finditer(block, text)]
        seeds += [
            text[text.index(b"Trace") :].partition(b">")[2][:5000],
            *(opening + text[at : at + 5000] for at in starts[::400]),
        ]
    return seeds


def stream_seeds(codec: str) -> list[bytes]:
    """The start of each fixture; and as captures have them: joined late, padded, and with a bad first slice."""
    seeds = []
    for path in sorted(FIXTURES.glob(f"{codec}*/*.26?")):
        start = path.read_bytes()[:14000]
        units = start.split(START_CODE)
        first_slice = max(range(len(units[:8])), key=lambda index: len(units[index]))
        before, after = units[:first_slice], units[first_slice + 1 :]
        seeds += [
            start,
            START_CODE.join([*before, *after]),
            START_CODE.join([*before, units[first_slice][:40], *after]),
            START_CODE.join([*before, *(unit + b"\xff\xff\xff" for unit in units[first_slice:])]),
        ]
    return seeds


def targets() -> dict[str, tuple[str, list[bytes]]]:
    """By name: what the target is told to read, and its seeds."""
    avc = b'<Picture poc="0"><SubPicture structure="0"><Slice>'
    xml = {
        "avc-xml": (JM, trace_seeds("avc", avc, b"<MacroBlock ")),
        "hevc-xml": (HM, trace_seeds("hevc", b'<Slice poc="0" QP="1">', b"<CU ")),
        "compact-xml": (COMPACT, [b"<Picture Type='I'>35,235;35,245;</Picture><!-- x --><a b='c'>d</a></r>"]),
    }
    scanners = {name: (serialise(dialect), seeds) for name, (dialect, seeds) in xml.items()}
    return scanners | {codec: (codec, stream_seeds(codec)) for codec in ("avc", "hevc")}


def main(seconds: str = "10", *chosen: str) -> None:
    BUILD.mkdir(parents=True, exist_ok=True)
    program, known = build(), targets()
    for name in chosen or known:
        dialect, seeds = known[name]
        (corpus := BUILD / name).mkdir(exist_ok=True)
        for index, seed in enumerate(seeds):
            (corpus / f"seed{index}").write_bytes(seed)
        limits = [f"-max_total_time={seconds}", "-timeout=20", "-rss_limit_mb=2500", "-malloc_limit_mb=1000", "-seed=1"]
        done = subprocess.run(
            [program, corpus, *limits], env=os.environ | {"NRTRACE_DIALECT": dialect}, cwd=BUILD, capture_output=True
        )
        log = done.stderr.decode(errors="replace")
        if done.returncode:
            sys.exit(f"{log[-5000:]}\n{name}: failed")
        print(f"{name}: {log.splitlines()[-1]}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
