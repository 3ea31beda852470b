"""Cuts the planned clips out of a source, as Y4M. A rung's original is kept as far as its labels need it."""

from pathlib import Path
from typing import Any

import av
import cv2
import numpy as np

from nrtrace.pixels.scaling import resized_frame
from nrtrace.sizes import Size

from .edits import EDITS, Shot
from .labels import sampled_frames, with_neighbours
from .looks import another_look
from .originals import load
from .pictures import Picture, even, raw_samples, resized, size_of, to_420, write_y4m, written_whole
from .plan import Clip, clips_of
from .seeds import Random, seeded, whole_number
from .sources import Source

Window = tuple[slice, slice]
OTHER_SHOT_ZOOM = 1.4
# Much of a screen or a drawing is empty. Footage keeps its skies and walls, as real HD has them.
TRIES_BY_KIND = {"screen": 4, "animation": 2, "game": 2}


def clip_path(folder: Path, clip: Clip) -> Path:
    return folder / "clips" / f"{clip.name}.y4m"


def original_path(folder: Path, clip: Clip) -> Path:
    """Luma pictures, by the number of their frame."""
    return folder / "originals" / f"{clip.shot}.npz"


def _stretch(pictures: list[Picture], frames: int, rng: Random) -> Shot:
    if frames > len(pictures):
        there_and_back = pictures + pictures[-2:0:-1]
        return [there_and_back[index % len(there_and_back)] for index in range(frames)]
    start = whole_number(rng, 0, len(pictures) - frames)
    return pictures[start : start + frames]


def _any_window(whole: Size, window: Size, rng: Random) -> Window:
    left = even(whole_number(rng, 0, whole.width - window.width))
    top = even(whole_number(rng, 0, whole.height - window.height))
    return np.s_[top : top + window.height, left : left + window.width]


def _activity(shot: Shot, window: Window) -> float:
    first = shot[0][window]
    middle = shot[len(shot) // 2][window]
    return float(cv2.absdiff(first, middle).mean() + 0.2 * first[..., 0].std())


def _shot(pictures: list[Picture], clip: Clip, window_size: Size, rng: Random) -> Shot:
    stretch = _stretch(pictures[:: clip.framing.speed], clip.frames, rng)
    tries = TRIES_BY_KIND.get(clip.source.kind, 1) if window_size != size_of(stretch[0]) else 1
    windows = [_any_window(size_of(stretch[0]), window_size, rng) for _ in range(tries)]
    window = max(windows, key=lambda candidate: _activity(stretch, candidate))
    return [resized(picture[window], clip.framing.size) for picture in stretch]


def _other_shot(pictures: list[Picture], clip: Clip, rng: Random) -> Shot:
    """Another place and time in the same source, closer and mirrored, so that it cannot be predicted from the first."""
    closer = Size(*(even(side / OTHER_SHOT_ZOOM) for side in clip.framing.window))
    return [cv2.flip(picture, 1) for picture in _shot(pictures, clip, closer, rng)]


def cut(pictures: list[Picture], clip: Clip) -> Shot:
    rng = seeded(clip.shot, "cut")
    shot = _shot(pictures, clip, clip.framing.window, rng)
    if clip.is_varied:
        shot = another_look(shot, rng)
    if clip.edit == "none":
        return shot
    return EDITS[clip.edit].apply(shot, _other_shot(pictures, clip, rng), rng)


def missing_clips(source: Source, folder: Path, rounds: int) -> list[Clip]:
    clips = dict.fromkeys(clip for number in range(1, rounds + 1) for clip in clips_of(source, number))
    return [clip for clip in clips if not clip_path(folder, clip).exists()]


def _keep_original(shot: Shot, clip: Clip, folder: Path) -> None:
    """A training clip is labelled on a few frames, and VMAF needs their neighbours."""
    numbers = with_neighbours(sampled_frames(clip)) if clip.is_varied else range(clip.frames)
    pictures: dict[str, Any] = {str(number): shot[number][..., 0] for number in numbers}
    with written_whole(original_path(folder, clip)) as path:
        np.savez(path, **pictures)


def _samples(picture: Picture, clip: Clip) -> bytes:
    planes = to_420(picture)
    if clip.downscaler is None:
        return planes.tobytes()
    frame = av.VideoFrame.from_ndarray(planes, format="yuv420p")
    return raw_samples(resized_frame(frame, *clip.size, clip.downscaler))


def derive(source: Source, folder: Path, origins: Path, corpus: Path, rounds: int) -> None:
    pictures = load(source, origins, corpus)
    for clip in missing_clips(source, folder, rounds):
        shot = cut(pictures, clip)
        if clip.rung:
            _keep_original(shot, clip, folder)
        with written_whole(clip_path(folder, clip)) as path:
            write_y4m(path, (_samples(picture, clip) for picture in shot), clip.size, clip.frame_rate)
