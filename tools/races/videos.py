"""Video files, beside decoding them and beside libvmaf with the original."""

import os
import subprocess
from pathlib import Path

from races.timing import NRTRACE, race

FFMPEG = "ffmpeg -nostdin -y -v error"
ON_ONE_CORE = f"taskset -c {min(os.sched_getaffinity(0))}"
BUNNIES_IN_A_MINUTE = 12
BUNNIES_AT_1080P = 4
# With grain, or the clip could not use so many bits.
HIGH_RATE = "-vf scale=1920:1080,noise=alls=6:allf=t -c:v libx264 -preset fast -b:v 15M -maxrate 15M -bufsize 15M"
HEADER_CODECS = {
    "VP9": "-c:v libvpx-vp9 -deadline realtime -cpu-used 5 -b:v 1500k",
    "AV1": "-c:v libaom-av1 -usage realtime -cpu-used 8 -b:v 1500k",
}


def repeated_encode(clip: Path, encoding: str, times: int, path: Path) -> Path:
    once = path.with_stem("once")
    subprocess.run(f"{FFMPEG} -i {clip} {encoding} {once}".split(), check=True)
    subprocess.run(f"{FFMPEG} -stream_loop {times - 1} -i {once} -c copy {path}".split(), check=True)
    return path


def _usual(path: Path) -> dict[str, str]:
    return {
        "FFmpeg decoding, on one thread": f"{FFMPEG} -threads 1 -i {path} -f null -",
        "FFmpeg decoding, on two": f"{FFMPEG} -threads 2 -i {path} -f null -",
        "**`nrtrace predict`**": f"{NRTRACE} predict {path}",
    }


def _with_hybrid(path: Path) -> dict[str, str]:
    return _usual(path) | {"`nrtrace predict --model hybrid`": f"{NRTRACE} predict {path} --model hybrid"}


def _libvmaf(path: Path) -> dict[str, str]:
    """The video stands in for its own original."""
    return {"libvmaf with the original, on two threads": f"{NRTRACE} compare {path} {path} --metric vmaf"}


def videos(large: Path, work: Path) -> None:
    clip = large / "bunny720.264"
    avc, hevc = work / "minute.264", work / "minute.265"
    for path in (avc, hevc):
        path.write_bytes(clip.with_suffix(path.suffix).read_bytes() * BUNNIES_IN_A_MINUTE)
    live = {"as a live feed, `--level segment`": f"cat {avc} | {NRTRACE} predict - --level segment"}
    race("H.264, 63 s of 720p", _with_hybrid(avc) | live | _libvmaf(avc))
    race("HEVC, 63 s of 720p", _with_hybrid(hevc))

    path = repeated_encode(clip, HIGH_RATE, BUNNIES_AT_1080P, work / "high.mp4")
    scaling = {
        "nrtrace, on one core": f"{ON_ONE_CORE} {NRTRACE} predict {path}",
        "`nrtrace predict --jobs 2`": f"{NRTRACE} predict {path} --jobs 2",
    }
    race("H.264, 21 s of 1080p at 15 Mbit/s", _usual(path) | scaling | _libvmaf(path))
    for label, encoding in HEADER_CODECS.items():
        path = repeated_encode(clip, encoding, BUNNIES_IN_A_MINUTE, work / f"{label}.webm")
        race(f"{label}, 63 s of 720p", _usual(path))
