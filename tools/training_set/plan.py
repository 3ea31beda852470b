"""Which clips each source gives. The plan follows from the list of sources alone, without a look at any picture.

The work comes in rounds. The first has the test set, and training clips of the sizes and lengths that users have. Each
later one has new small clips of every training source, because new pictures teach more than new settings do.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from nrtrace.pixels.scaling import SCALERS
from nrtrace.sizes import Size

from .edits import EDITS
from .pictures import even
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
VARIED_CLIPS = {"footage": 2, "corpus": 1, "photograph": 1, "drawn": 1}  # of a source, in each round after the first
VARIED_SIZES = {
    Size(256, 144): 5,
    Size(320, 180): 5,
    Size(384, 216): 3,
    BRIEF_SIZE: 2,
    Size(352, 288): 2,
    Size(480, 270): 1.5,
    Size(640, 360): 0.7,
}
VARIED_FRAMES = [33, 33, 33, 36, 48, 48, 64]
MOST_ENLARGEMENT = 2
RUNG_SHARE = 0.65  # of varied clips, which are scaled down from an original that labels them too
RATIOS = {(1.05, 1.5): 2, (1.5, 3.1): 6, (3.1, 6.3): 2.5}  # of an original's width to its rung's
DOWNSCALERS = dict(zip(SCALERS, (5, 3, 1, 1, 1), strict=True))
TEST_RATIOS = (1.5, 2, 3)
TEST_LADDER_FRAMES = 36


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
    rung: Size | None = None  # what the framed shot is scaled down to; that shot is then its original
    downscaler: str | None = None

    @property
    def shot(self) -> str:
        """A name that the rungs of one original share."""
        return self.name.partition("@")[0]

    @property
    def is_varied(self) -> bool:
        return self.framing.name == "varied"

    @property
    def size(self) -> Size:
        return self.rung or self.framing.size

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
    size = _times(_full_size(source), scale)
    return Framing("down" if scale < 1 else "whole", _full_size(source), size, USUAL_FRAMES)


def _scaled_up(source: Source, rng: Random) -> Framing:
    size = pick(rng, CROP_SIZES)
    factor = rng.uniform(1.4, 3)
    window = _inside(source, Size(even(size.width / factor), even(size.height / factor)))
    return Framing("up", window, size, USUAL_FRAMES)


def _times(size: Size, factor: float) -> Size:
    return Size(even(factor * size.width + 0.5), even(factor * size.height + 0.5))


def _room(source: Source, size: Size) -> float:
    """How many times larger the source is."""
    return min(source.width / size.width, source.height / size.height)


def _log_uniform(rng: Random, low: float, high: float) -> float:
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def _varied(source: Source, size: Size, rng: Random) -> Framing:
    """At the source's own scale as often as at any other. One that is shrunk is sharp, and one enlarged is soft."""
    room = _room(source, size)
    scale = min(1.0, room)
    if chance(rng, 0.5):
        is_enlarged = room <= 1 or chance(rng, 0.25)
        scale = scale / _log_uniform(rng, 1, MOST_ENLARGEMENT) if is_enlarged else _log_uniform(rng, 1, room)
    window = Size(even(scale * size.width), even(scale * size.height))
    frames = min(pick(rng, VARIED_FRAMES), max(source.frames, USUAL_FRAMES))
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
    """The whole frame, at 1080p at most; the same smaller and edited; and a crop for the reference encoders."""
    cuts = [
        (_scaled_down(source, rng, [720, 1080])._replace(frames=TEST_LADDER_FRAMES), "none"),
        (_scaled_down(source, rng, [360, 540]), _drawn_edit(rng, 1)),
        (_brief(source), _drawn_edit(rng, EDITED_SHARE / 2)),
    ]
    if source.frames >= LONG_FRAMES:
        cuts.append((_long(source, rng), _drawn_edit(rng, EDITED_SHARE)))
    return cuts


def _as_rung(clip: Clip, size: Size, downscaler: str) -> Clip:
    return replace(clip, name=f"{clip.name}@{size.width}x{size.height}", rung=size, downscaler=downscaler)


def _varied_clip(name: str, source: Source, rng: Random) -> Clip:
    size = _inside(source, pick_weighted(rng, VARIED_SIZES))
    ratio = _log_uniform(rng, *pick_weighted(rng, RATIOS)) if chance(rng, RUNG_SHARE) else 1.0
    original = _times(size, min(ratio, _room(source, size)))
    edit = _drawn_edit(rng, VARIED_EDITED_SHARE)
    clip = Clip(name, source, _varied(source, original, rng), edit, pick_weighted(rng, FRAME_RATES))
    return clip if original == size else _as_rung(clip, size, pick_weighted(rng, DOWNSCALERS))


def _varied_clips(source: Source, round_number: int) -> list[Clip]:
    rng = seeded(source.name, "plan", round_number)
    numbers = range(1, VARIED_CLIPS[source.form] + 1)
    return [_varied_clip(f"{source.name}--varied{round_number}-{number}", source, rng) for number in numbers]


def _clips(source: Source, cuts: list[tuple[Framing, str]], rng: Random) -> list[Clip]:
    clips = []
    for number, (framing, edit) in enumerate(cuts, 1):
        # A long clip is to last ten seconds.
        frame_rate = pick(rng, [24, 25]) if framing.name == "long" else pick_weighted(rng, FRAME_RATES)
        clips.append(Clip(f"{source.name}--{framing.name}{number}", source, framing, edit, frame_rate))
    return clips


def _test_clips(source: Source, rng: Random) -> list[Clip]:
    """The first is the top of a ladder."""
    top, *others = _clips(source, _test_cuts(source, rng), rng)
    downscaler = pick_weighted(rng, DOWNSCALERS)
    rungs = [_as_rung(top, _times(top.size, 1 / ratio), downscaler) for ratio in TEST_RATIOS]
    return [top, *rungs, *others]


def clips_of(source: Source, round_number: int) -> list[Clip]:
    rng = seeded(source.name, "plan")
    if source.split == "test":
        return _test_clips(source, rng) if round_number == 1 else []
    if round_number > 1:
        return _varied_clips(source, round_number)
    return _clips(source, _training_cuts(source, rng), rng) if source.first_round == 1 else []
