"""Long videos: their memory, samples of them, and how they split over processes."""

import random
import subprocess
import time
from collections import deque
from dataclasses import replace
from pathlib import Path

import polars as pl

import nrtrace
from nrtrace.bitstream.demux import open_runs
from nrtrace.bitstream.parse import parsed
from nrtrace.codecs import CODECS
from nrtrace.inputs.find import describe
from nrtrace.inputs.opening import open_input
from nrtrace.pictures.video import Video
from races.timing import NRTRACE, race
from races.videos import FFMPEG, ON_ONE_CORE

SCENES_IN_TWO_HOURS = 1364  # of 132 frames
SCENE_CRFS = (22, 25, 28, 31, 34)
BUNNIES_IN_FIVE_MINUTES = 57


def _film(scenes: list[bytes], count: int, path: Path) -> Path:
    """Of scenes that differ in quality, in a random order."""
    path.write_bytes(b"".join(random.Random(0).choices(scenes, k=count)))
    return path


def _race_lengths(clip: Path, work: Path) -> None:
    encode = f"{FFMPEG} -i {clip} -s 352x288 -c:v libx264 -f h264 -crf"
    scenes = [subprocess.check_output(f"{encode} {crf} -".split()) for crf in SCENE_CRFS]
    film = _film(scenes, SCENES_IN_TWO_HOURS, work / "film.264")
    tenth = _film(scenes, SCENES_IN_TWO_HOURS // 10, work / "tenth.264")
    commands = {
        "`nrtrace predict`": f"{NRTRACE} predict {film} -o {work}/whole.csv",
        "the same, on a tenth of the length": f"{NRTRACE} predict {tenth}",
        "`nrtrace predict --sample 10`": f"{NRTRACE} predict {film} --sample 10 -o {work}/sampled.csv",
    }
    race("H.264, two hours of 352x288 (180,048 frames)", commands)
    for name in ("whole", "sampled"):
        value, low, high = pl.read_csv(work / f"{name}.csv").select("vmaf", "vmaf_low", "vmaf_high").row(0)
        print(f"\nVMAF, {name}: {value:.2f} ({low:.2f} to {high:.2f})")


def _seconds_to_skim(path: Path) -> float:
    start = time.process_time()
    with open_input(describe(str(path))) as opened:
        for run in open_runs(opened, Video(opened.item, "", ""), CODECS, None, to_decode=True):
            skimmed = (packet._replace(skimmed=True) for packet in run.packets)
            deque(parsed(replace(run, packets=skimmed)), maxlen=0)
    return time.process_time() - start


def _race_splits(clip: Path, work: Path) -> None:
    path = work / "five.264"
    path.write_bytes(clip.read_bytes() * BUNNIES_IN_FIVE_MINUTES)
    commands = {
        "`nrtrace predict`, on one core": f"{ON_ONE_CORE} {NRTRACE} predict {path}",
        "`--jobs 1`, on two": f"{NRTRACE} predict {path} --jobs 1",
        "`--jobs 2`": f"{NRTRACE} predict {path} --jobs 2",
        "`--sample 10`": f"{NRTRACE} predict {path} --sample 10",
    }
    race("H.264, five minutes of 720p", commands)
    start = time.process_time()
    nrtrace.predict(path, jobs=2)
    print(f"\nCPU seconds of the process that joins the parts: {time.process_time() - start:.2f}")
    print(f"CPU seconds for each process to skim the file: {_seconds_to_skim(path):.2f}")


def films(large: Path, work: Path) -> None:
    _race_lengths(large / "bunny720.264", work)
    _race_splits(large / "bunny720.264", work)
