"""The encodes to make, in rounds, and the making of one."""

import json
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from .derive import clip_path, original_path
from .encoders.common import Settings, Task
from .encoders.table import ENCODERS, SUFFIXES
from .labels import label
from .pictures import written_whole
from .plan import Clip, clips_of
from .seeds import at_share, digest, seeded
from .sources import Source

# Steps of an irrational size spread a clip's rounds evenly, however many there are.
HARDNESS_STEP = (5**0.5 - 1) / 2
ENCODER_STEP = 2**0.5 - 1
LOSSLESS_ROUND = 0  # in the names of nearly lossless encodes
LOSSLESS_HARDNESS = (-0.4, -0.05)
RUNGS_FOR_EACH_LOSSLESS = 6


@dataclass(frozen=True)
class Encode:
    clip: Clip
    codec: str
    round_number: int
    encoder: str
    settings: Settings

    @property
    def name(self) -> str:
        return f"{self.clip.name}__{self.encoder}_{self.round_number}"

    @property
    def stream(self) -> Path:
        """Relative to the data folder, as is `labels`."""
        return Path("streams", self.codec, self.name + SUFFIXES[self.codec])

    @property
    def labels(self) -> Path:
        return Path("labels", self.codec, f"{self.name}.parquet")


def _drawn(clip: Clip, codec: str, round_number: int) -> Encode:
    first_hardness, first_position = seeded(clip.name, codec).random(2)
    hardness = float(first_hardness + round_number * HARDNESS_STEP) % 1
    position = float(first_position + round_number * ENCODER_STEP) % 1
    weights = {name: encoder.weight_for(clip) for name, encoder in ENCODERS.items() if encoder.codec == codec}
    encoder = at_share(weights, position)
    settings = ENCODERS[encoder].draw(clip, hardness, seeded(clip.name, codec, round_number))
    return Encode(clip, codec, round_number, encoder, settings)


def _nearly_lossless(clip: Clip, codec: str) -> Encode:
    """Of a rung. It shows that more bits cannot bring back what scaling has lost."""
    rng = seeded(clip.name, codec, LOSSLESS_ROUND)
    encoder = next(name for name, encoder in ENCODERS.items() if encoder.codec == codec)
    settings = ENCODERS[encoder].draw(clip, rng.uniform(*LOSSLESS_HARDNESS), rng)
    return Encode(clip, codec, LOSSLESS_ROUND, encoder, settings)


def planned(sources: list[Source], codecs: list[str], rounds: int) -> list[Encode]:
    """Round after round, and shuffled within one, so that a run cut short still gives a balanced set.

    The first round's clips are the costly ones, so they come last. The few nearly lossless encodes come first.
    """
    encodes: list[Encode] = []
    for number in [*range(2, rounds + 1), 1]:
        clips = [clip for source in sources for clip in clips_of(source, number)]
        clips.sort(key=lambda clip: digest(clip.name, "order"))
        encodes += [_drawn(clip, codec, number) for clip in clips for codec in codecs]
        rungs = [clip for clip in clips if clip.is_varied and clip.rung]
        chosen = [clip for clip in rungs if digest(clip.name, "lossless") % RUNGS_FOR_EACH_LOSSLESS == 0]
        encodes[:0] = [_nearly_lossless(clip, codec) for clip in chosen for codec in codecs]
    return encodes


def _described(encode: Encode) -> dict[str, str | int]:
    clip = encode.clip
    return {
        "video": encode.name,
        "codec": encode.codec,
        "source": clip.source.name,
        "group": clip.source.group,
        "kind": clip.source.kind,
        "split": clip.source.split,
        "form": clip.source.form,
        "clip": clip.name,
        "framing": clip.framing.name,
        "edit": clip.edit,
        "width": clip.size.width,
        "height": clip.size.height,
        "reference_width": clip.framing.size.width,
        "reference_height": clip.framing.size.height,
        "shot": clip.shot,
        "downscaler": clip.downscaler or "none",
        "frames": clip.frames,
        "frame_rate": clip.frame_rate,
        "bit_depth": int(encode.settings.get("bit_depth", 8)),
        "round": encode.round_number,
        "encoder": encode.encoder,
        "settings": json.dumps(encode.settings),
        "stream": encode.stream.as_posix(),
    }


def make(encode: Encode, folder: Path, programs: Mapping[str, str]) -> None:
    """The labels come last, and mark the encode as done. They carry its description, so no later plan can alter it."""
    encoder = ENCODERS[encode.encoder]
    program = programs[encoder.program] if encoder.program else ""
    with tempfile.TemporaryDirectory() as scratch, written_whole(folder / encode.stream) as stream:
        task = Task(encode.clip, encode.settings, clip_path(folder, encode.clip), stream, Path(scratch), program)
        encoder.run(task)
        scores = label(encode.clip, task.original, original_path(folder, encode.clip), stream)
    description = pl.DataFrame([_described(encode)])
    with written_whole(folder / encode.labels) as path:
        description.join(scores, how="cross").write_parquet(path)
