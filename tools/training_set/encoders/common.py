"""What the encoders share: the task that they are given, and the ways of turning hardness into a rate."""

import subprocess
from collections.abc import Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import av
import numpy as np

from ..pictures import decoded, planes_of, raw_samples
from ..plan import Clip
from ..seeds import Random, chance

# In each encoder's own words, but for `bit_depth`.
Settings = dict[str, int | float | str]
TEN_BIT_SHARE = 0.1
CIF_AREA = 352 * 288
SIMPLE_KINDS = ("screen", "animation", "stills")


class Task(NamedTuple):
    clip: Clip
    settings: Settings
    original: Path
    stream: Path
    scratch: Path  # a folder that is removed afterwards
    program: str


def between(easiest: float, hardest: float, hardness: float) -> int:
    """A quantiser. Hardness runs from 0, for nearly transparent, to 1, for very poor."""
    return max(round(easiest + hardness * (hardest - easiest)), 1)


def kilobits_a_second(clip: Clip, hardness: float) -> int:
    """A target rate. Larger pictures and simpler kinds get fewer bits a pixel, as they do in practice."""
    bits_per_pixel = 0.45 * 0.04**hardness * (CIF_AREA / clip.area) ** 0.25
    if clip.source.kind in SIMPLE_KINDS:
        bits_per_pixel /= 2
    return max(20, round(bits_per_pixel * clip.area * clip.frame_rate / 1000))


def is_large(clip: Clip) -> bool:
    """Such a clip gets the faster presets only."""
    return clip.area * clip.frames > 40_000_000


def drawn_depth(rng: Random) -> Settings:
    return {"bit_depth": 10 if chance(rng, TEN_BIT_SHARE) else 8}


def without(settings: Settings, *names: str) -> Settings:
    return {name: value for name, value in settings.items() if name not in names}


def assignments(settings: Settings) -> list[str]:
    return [f"{name}={value}" for name, value in settings.items()]


def pixel_format(settings: Settings) -> str:
    return "yuv420p10le" if settings.get("bit_depth") == 10 else "yuv420p"


def _at_10_bits(frame: av.VideoFrame) -> av.VideoFrame:
    """A plain shift, which is how `nrtrace compare` will read the original."""
    deeper = av.VideoFrame(frame.width, frame.height, "yuv420p10le")
    for target, samples in zip(planes_of(deeper), planes_of(frame), strict=True):
        target[:] = samples.astype(np.uint16) << 2
    return deeper


def run_pyav(task: Task, library: str, container_format: str, options: Mapping[str, object]) -> None:
    with av.open(str(task.stream), "w", format=container_format) as container:
        written = {name: str(value) for name, value in options.items()}
        stream = container.add_stream(library, task.clip.frame_rate, written)
        assert isinstance(stream, av.VideoStream)
        stream.width, stream.height = task.clip.size
        stream.pix_fmt = pixel_format(task.settings)
        stream.thread_count = 1
        for index, original in enumerate(decoded(task.original)):
            frame = _at_10_bits(original) if task.settings.get("bit_depth") == 10 else original
            frame.pts = index
            frame.time_base = Fraction(1, task.clip.frame_rate)
            frame.pict_type = av.video.frame.PictureType.NONE  # or every frame of a Y4M file is forced to be intra
            container.mux(stream.encode(frame))
        container.mux(stream.encode(None))


def raw_copy(task: Task) -> Path:
    """The clip as bare YUV, for a program that reads nothing else."""
    path = task.scratch / "original.yuv"
    with path.open("wb") as file:
        file.writelines(map(raw_samples, decoded(task.original)))
    return path


def run_program(task: Task, arguments: Sequence[object]) -> None:
    command = [task.program, *map(str, arguments)]
    # In the scratch folder, since some leave logs wherever they run.
    done = subprocess.run(command, cwd=task.scratch, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    if done.returncode:
        last_words = (done.stdout + done.stderr).decode(errors="replace")[-400:]
        raise RuntimeError(f"{task.program} ended with status {done.returncode}: {last_words}")
