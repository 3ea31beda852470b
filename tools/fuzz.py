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
from typing import NamedTuple

import zstandard

from nrtrace.codecs.avc.dialects import COMPACT, JM
from nrtrace.codecs.hevc.dialects import HM
from nrtrace.traces.serialise import serialise

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "tests" / "fixtures"
BUILD = ROOT / "build" / "fuzz"
START_CODE = b"\0\0\1"
FLAGS = ["-std=c++17", "-O1", "-g", "-fsanitize=fuzzer,address,undefined", "-fno-sanitize-recover=all"]
LIMITS = ["-timeout=20", "-rss_limit_mb=2500", "-malloc_limit_mb=1000"]

# Seeds are short, so that the fuzzer gets through many runs.
TRACES_PER_CODEC = 4
TRACE_SEED_BYTES = 5000
BLOCKS_PER_SEED = 400
STREAM_SEED_BYTES = 14000
HEADER_UNITS = 8  # the first slice is the longest of a stream's first few NAL units
CUT_SLICE_BYTES = 40
COMPACT_SEED = b"<Picture Type='I'>35,235;35,245;</Picture><!-- x --><a b='c'>d</a></r>"


class Target(NamedTuple):
    dialect: str  # what fuzz_target.cpp is told to read: a serialised dialect, or a codec's name
    seeds: list[bytes]


def compile_object(code: Path) -> Path:
    compiled = BUILD / f"{code.parent.name}_{code.stem}.o"
    subprocess.run(["clang++", *FLAGS, "-c", code, "-o", compiled], check=True)
    return compiled


def build() -> Path:
    files = [*(ROOT / "nrtrace" / "_native").rglob("*.cpp"), ROOT / "tools" / "fuzz_target.cpp"]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        objects = list(pool.map(compile_object, files))
    program = BUILD / "target"
    subprocess.run(["clang++", *FLAGS, *objects, "-o", program], check=True)
    return program


def trace_seeds(codec: str, opening: bytes, block: bytes) -> list[bytes]:
    """Short runs of blocks from real traces, as the scanner sees them: after the root's start tag.

    `block` is how a block starts, and `opening` has the start tags that must come before one.
    """
    seeds = []
    for path in sorted((FIXTURES / codec).glob("*.zst"))[:TRACES_PER_CODEC]:
        with zstandard.open(path) as file:
            text = file.read()
        after_root = text.index(b">", text.index(b"Trace")) + 1
        seeds.append(text[after_root : after_root + TRACE_SEED_BYTES])
        starts = [match.start() for match in re.finditer(block, text)]
        seeds += [opening + text[start : start + TRACE_SEED_BYTES] for start in starts[::BLOCKS_PER_SEED]]
    return seeds


def as_captured(stream: bytes) -> list[bytes]:
    """The stream as captures have it: joined late, with a bad first slice, and padded."""
    units = stream.split(START_CODE)
    first_slice = max(units[:HEADER_UNITS], key=len)
    index = units.index(first_slice)
    before = units[:index]
    after = units[index + 1 :]
    joined_late = [*before, *after]
    cut = [*before, first_slice[:CUT_SLICE_BYTES], *after]
    padded = [*before, *(unit + b"\xff\xff\xff" for unit in units[index:])]
    return [START_CODE.join(form) for form in (joined_late, cut, padded)]


def stream_seeds(codec: str) -> list[bytes]:
    seeds = []
    for path in sorted(FIXTURES.glob(f"{codec}*/*.26?")):
        start = path.read_bytes()[:STREAM_SEED_BYTES]
        seeds += [start, *as_captured(start)]
    return seeds


def targets() -> dict[str, Target]:
    jm_opening = b'<Picture poc="0"><SubPicture structure="0"><Slice>'
    return {
        "avc-xml": Target(serialise(JM), trace_seeds("avc", jm_opening, b"<MacroBlock ")),
        "hevc-xml": Target(serialise(HM), trace_seeds("hevc", b'<Slice poc="0" QP="1">', b"<CU ")),
        "compact-xml": Target(serialise(COMPACT), [COMPACT_SEED]),
        "avc": Target("avc", stream_seeds("avc")),
        "hevc": Target("hevc", stream_seeds("hevc")),
    }


def fuzz(program: Path, name: str, target: Target, seconds: str) -> None:
    """Exits with the fuzzer's last words if it finds a failure."""
    corpus = BUILD / name
    corpus.mkdir(exist_ok=True)
    for index, seed in enumerate(target.seeds):
        (corpus / f"seed{index}").write_bytes(seed)
    done = subprocess.run(
        [program, corpus, f"-max_total_time={seconds}", *LIMITS, "-seed=1"],
        env=os.environ | {"NRTRACE_DIALECT": target.dialect},
        cwd=BUILD,
        capture_output=True,
    )
    log = done.stderr.decode(errors="replace")
    if done.returncode:
        sys.exit(f"{log[-5000:]}\n{name}: failed")
    print(f"{name}: {log.splitlines()[-1]}", flush=True)


def main(seconds: str = "10", *chosen: str) -> None:
    BUILD.mkdir(parents=True, exist_ok=True)
    program = build()
    known = targets()
    for name in chosen or known:
        fuzz(program, name, known[name], seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])
