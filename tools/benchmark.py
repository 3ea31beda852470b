"""Times nrtrace beside other tools, in one run, and prints the tables of docs/speed.md.

    python tools/benchmark.py LARGE_FOLDER [traces] [videos] [films] [tables] [pixels]

LARGE_FOLDER has bunny720.264, bunny720.265 and their traces. Needs xmllint, ffmpeg and `pip install sewar`, and
2 GB of temporary space. Each figure is the median of five runs, or one run where that takes over 15 seconds.
"""

import compileall
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import nrtrace
from nrtrace.jobs.process import tune

PARTS = ("traces", "videos", "films", "tables", "pixels")


def main(large: str, *parts: str) -> None:
    tune()  # as the command does, before the numerical libraries are loaded
    compileall.compile_dir(Path(nrtrace.__file__).parent, quiet=1)  # as pip does
    for name in parts or PARTS:
        part = getattr(import_module(f"races.{name}"), name)
        with tempfile.TemporaryDirectory() as work:
            part(Path(large).absolute(), Path(work))


if __name__ == "__main__":
    main(*sys.argv[1:])
