"""XML traces, beside parsers that extract nothing."""

import shlex
import shutil
import subprocess
from pathlib import Path

import zstandard

from races.timing import NRTRACE, PYTHON, race

BARE_LXML = """
import sys
from lxml import etree
for _, element in etree.iterparse(sys.argv[1], tag=("MacroBlock", "CU")):
    element.clear()
    while element.getprevious() is not None:
        del element.getparent()[0]
"""


def ten_times(trace: Path, print_pictures: str) -> str:
    """A shell command that prints one document with the trace's pictures ten times over.

    Renumbering them would take longer than reading them. So JM's GOP numbers repeat, and nrtrace notes gaps in POC.
    """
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
        "`wc -l`": f"wc -l {trace}",
    }
    race(f"{label} trace, {trace.stat().st_size / 1e6:.0f} MB", commands)


def with_lxml(trace: Path, features: str) -> dict[str, str]:
    return {
        "nrtrace, `--reader lxml`": f"{features} {trace} --reader lxml",
        "a bare lxml `iterparse` loop": f"{PYTHON} -c {shlex.quote(BARE_LXML)} {trace}",
    }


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
        **with_lxml(avc, features),
        "nrtrace, from a pipe": f"cat {avc} | {features} -",
        "nrtrace, from `.zst`": f"{features} {large}/bunny720_avc.xml.zst",
        "nrtrace, ten times the length, from a pipe": f"{ten_times(avc, avc_pictures)} | {features} -",
    }
    race_on_trace("H.264", avc, features, avc_variants)
    race_on_trace("HEVC", long_hevc, features, {})
    race_on_trace("HEVC", hevc, features, with_lxml(hevc, features))
    small = Path(__file__).parents[2] / "examples" / "hevc.xml"
    commands = {f"`nrtrace {name}`": f"{NRTRACE} {name} {small} 2>/dev/null" for name in ("features", "predict")}
    race("small trace", commands)
