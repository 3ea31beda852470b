"""Kvazaar, as a program."""

from ..plan import Clip
from ..seeds import Random, chance, pick
from .common import Settings, Task, assignments, between, is_large, kilobits_a_second, raw_copy, run_program

FAST_PRESETS = ["ultrafast", "superfast", "veryfast", "veryfast", "faster"]
PRESETS = [*FAST_PRESETS, "fast", "medium", "medium"]
GOPS = ["0", "8", "16", "lp-g4d3t1", "lp-g8d4t1"]


def draw(clip: Clip, hardness: float, rng: Random) -> Settings:
    settings: Settings = {"preset": pick(rng, FAST_PRESETS if is_large(clip) else PRESETS)}
    if chance(rng, 0.7):
        settings["qp"] = between(14, 44, hardness)
    else:
        settings["bitrate"] = 1000 * kilobits_a_second(clip, hardness)
        settings["rc-algorithm"] = pick(rng, ["lambda", "oba"])
    if chance(rng, 0.5):
        settings["gop"] = pick(rng, GOPS)
        settings["period"] = pick(rng, [16, 32, 64, 256])
    if chance(rng, 0.15):
        settings["vaq"] = pick(rng, [3, 5, 8])
    return settings


def run(task: Task) -> None:
    width, height = task.clip.size
    given: Settings = {
        "input": str(raw_copy(task)),
        "input-res": f"{width}x{height}",
        "input-fps": task.clip.frame_rate,
        "output": str(task.stream),
        "threads": 0,
        "owf": 0,
        "hash": "none",
    }
    run_program(task, ["--no-psnr", *(f"--{option}" for option in assignments(given | task.settings))])
