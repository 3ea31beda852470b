"""Which clips each source gives. The plan follows from the list of sources alone, without a look at any picture.

The work comes in rounds. A test source has the same clips in every round. A training source has new ones in each,
because new pictures teach more than new settings do.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from .edits import EDITS
from .pictures import Size, even
from .seeds import Random, chance, pick, pick_weighted, seeded, whole_number
from .sources import Source, size_class

FRAME_RATES = {24: 3, 25: 3, 30: 4, 50: 1, 60: 2}
EDIT_WEIGHTS = {name: edit.weight for name, edit in EDITS.items()}
EDITED_SHARE = 0.4
VARIED_EDITED_SHARE = 0.25
CROP_SIZES = [Size(416, 240), Size(426, 240), Size(448, 256), Size(480, 270), Size(512, 288), Size(640, 360)]
BRIEF_SIZE = Size(416, 240)  # with BRIEF_FRAMES, little enough for the reference encoders
BRIEF_FRAMES = 33
LONG_FRAMES = 250
USUAL_FRAMES = 48  # a shorter source is played there and back to reach this
VARIED_CLIPS = 3  # of a training source, in each round after the first
VARIED_SIZES = [BRIEF_SIZE, BRIEF_SIZE, *CROP_SIZES, Size(352, 288), Size(320, 240), Size(176, 144), Size(960, 540)]
MOST_ENLARGEMENT = 2


class WholeRule(NamedTuple):
    share: float  # of training sources that also give their whole frame
    frames: int


# Costs grow with the pixels, so large clips are few and short.
WHOLE = {
    "2160p": WholeRule(1, 24),
    "1080p": WholeRule(0.33, 40),
    "720p": WholeRule(0.33, 48),
    "sd": WholeRule(0.33, 60),
    "small": WholeRule(0.33, 100),
}


class Framing(NamedTuple):
    name: str
    window: Size  # the part of the source that is shown
    size: Size  # what it is scaled to
    frames: int
    speed: int = 1  # frames of the source for each of its own


@dataclass(frozen=True)
class Clip:
    name: str
    source: Source
    framing: Framing
    edit: str
    frame_rate: int

    @property
    def size(self) -> Size:
        return self.framing.size

    @property
    def frames(self) -> int:
        return self.framing.frames

    @property
    def area(self) -> int:
        return self.size.width * self.size.height


def _full_size(source: Source) -> Size:
    return Size(source.width, source.height)


def _inside(source: Source, size: Size) -> Size:
    if source.width < size.width and source.height > source.width:
        size = Size(size.height, size.width)
    return Size(min(size.width, source.width), min(size.height, source.height))


def _usual_frames(source: Source, rng: Random) -> int:
    frames = pick(rng, [48, 48, 50, 60, 60, 72, 96])
    return min(frames, max(source.frames, USUAL_FRAMES))


def _crop(source: Source, rng: Random) -> Framing:
    window = _inside(source, pick(rng, CROP_SIZES))
    return Framing("crop", window, window, _usual_frames(source, rng))


def _brief(source: Source) -> Framing:
    window = _inside(source, BRIEF_SIZE)
    return Framing("brief", window, window, BRIEF_FRAMES)


def _long(source: Source, rng: Random) -> Framing:
    size = _inside(source, BRIEF_SIZE)
    frames = whole_number(rng, LONG_FRAMES, source.frames)
    return Framing("long", size, size, frames)


def _whole(source: Source) -> Framing:
    frames = WHOLE[size_class(source.width, source.height)].frames
    return Framing("whole", _full_size(source), _full_size(source), min(frames, max(source.frames, USUAL_FRAMES)))


def _scaled_down(source: Source, rng: Random, heights: list[int]) -> Framing:
    """The whole frame, with the area of a 16:9 picture of one of those heights."""
    area = pick(rng, heights) ** 2 * 16 / 9
    scale = min(1, math.sqrt(area / (source.width * source.height)))
    size = Size(even(scale * source.width + 0.5), even(scale * source.height + 0.5))
    return Framing("down" if scale < 1 else "whole", _full_size(source), size, USUAL_FRAMES)


def _scaled_up(source: Source, rng: Random) -> Framing:
    size = pick(rng, CROP_SIZES)
    factor = rng.uniform(1.4, 3)
    window = _inside(source, Size(even(size.width / factor), even(size.height / factor)))
    return Framing("up", window, size, USUAL_FRAMES)


def _varied(source: Source, rng: Random) -> Framing:
    """At the source's own scale as often as at any other."""
    size = _inside(source, pick(rng, VARIED_SIZES))
    widest = min(source.width / size.width, source.height / size.height)
    scale = 1.0 if chance(rng, 0.5) else math.exp(rng.uniform(-math.log(MOST_ENLARGEMENT), math.log(widest)))
    window = Size(even(scale * size.width), even(scale * size.height))
    frames = BRIEF_FRAMES if size == BRIEF_SIZE else pick(rng, [36, 48, 48, 60, 96])
    frames = min(frames, max(source.frames, USUAL_FRAMES))
    return Framing("varied", window, size, frames, speed=pick(rng, [1, 1, 1, 1, 2, 3]))


def _training_framings(source: Source, rng: Random) -> list[Framing]:
    if source.form == "corpus":
        # It is small and scaled down already, and has encodes of its own.
        return [Framing("whole", _full_size(source), _full_size(source), USUAL_FRAMES)]
    framings = [_crop(source, rng)]
    framings.append(_brief(source) if chance(rng, 0.6) else _crop(source, rng))
    framings.append(_scaled_down(source, rng, [240, 270, 360]) if chance(rng, 0.65) else _scaled_up(source, rng))
    if source.frames >= LONG_FRAMES and chance(rng, 0.6):
        framings.append(_long(source, rng))
    if chance(rng, WHOLE[size_class(source.width, source.height)].share):
        framings.append(_whole(source))
    return framings


def _drawn_edit(rng: Random, share: float) -> str:
    return pick_weighted(rng, EDIT_WEIGHTS) if chance(rng, share) else "none"


def _training_cuts(source: Source, rng: Random) -> list[tuple[Framing, str]]:
    cuts = []
    for framing in _training_framings(source, rng):
        large = framing.size.width * framing.size.height > 1280 * 720
        cuts.append((framing, _drawn_edit(rng, EDITED_SHARE / 2 if large else EDITED_SHARE)))
    return cuts


def _test_cuts(source: Source, rng: Random) -> list[tuple[Framing, str]]:
    """The whole frame as it is; the whole frame edited, at 720p at most; and a crop for the reference encoders."""
    cuts = [
        (_whole(source), "none"),
        (_scaled_down(source, rng, [360, 540, 720]), _drawn_edit(rng, 1)),
        (_brief(source), _drawn_edit(rng, EDITED_SHARE / 2)),
    ]
    if source.frames >= LONG_FRAMES:
        cuts.append((_long(source, rng), _drawn_edit(rng, EDITED_SHARE)))
    return cuts


def _varied_clips(source: Source, round_number: int) -> list[Clip]:
    rng = seeded(source.name, "plan", round_number)
    clips = []
    for number in range(1, VARIED_CLIPS + 1):
        name = f"{source.name}--varied{round_number}-{number}"
        edit = _drawn_edit(rng, VARIED_EDITED_SHARE)
        clips.append(Clip(name, source, _varied(source, rng), edit, pick_weighted(rng, FRAME_RATES)))
    return clips


def clips_of(source: Source, round_number: int) -> list[Clip]:
    if source.split == "train" and round_number > 1:
        return _varied_clips(source, round_number)
    rng = seeded(source.name, "plan")
    cuts = _test_cuts(source, rng) if source.split == "test" else _training_cuts(source, rng)
    clips = []
    for number, (framing, edit) in enumerate(cuts, 1):
        # A long clip is to last ten seconds.
        frame_rate = pick(rng, [24, 25]) if framing.name == "long" else pick_weighted(rng, FRAME_RATES)
        clips.append(Clip(f"{source.name}--{framing.name}{number}", source, framing, edit, frame_rate))
    return clips
