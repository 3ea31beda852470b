"""VP9 in spatial and temporal layers, as in a video call, by libvpx's vp9_spatial_svc_encoder."""

from ..plan import Clip
from ..seeds import Random, pick
from .common import Settings, Task, assignments, kilobits_a_second, raw_copy, run_program

SCALE_FACTORS = {1: "1/1", 2: "1/2,1/1", 3: "1/4,1/2,1/1"}
SHARES_OF_SIZES = {1: [1.0], 2: [0.25, 0.75], 3: [0.1, 0.25, 0.65]}  # of the bits
SHARES_UP_TO_RATE = {1: [1.0], 2: [0.6, 1], 3: [0.5, 0.7, 1]}  # each temporal layer's includes those below it
LAYERING_MODES = {1: 0, 2: 2, 3: 3}
CBR = 1


def draw(clip: Clip, hardness: float, rng: Random) -> Settings:
    halves_twice = clip.size.width % 8 == clip.size.height % 8 == 0
    n_sizes = pick(rng, [1, 2, 2, 3] if halves_twice else [1, 2, 2])
    n_rates = pick(rng, [2, 3] if n_sizes == 1 else [1, 2, 3])
    rate = 2 * kilobits_a_second(clip, hardness)
    rates = [round(rate * size * share) for size in SHARES_OF_SIZES[n_sizes] for share in SHARES_UP_TO_RATE[n_rates]]
    return {
        "spatial-layers": n_sizes,
        "scale-factors": SCALE_FACTORS[n_sizes],
        "temporal-layers": n_rates,
        "temporal-layering-mode": LAYERING_MODES[n_rates],
        "target-bitrate": sum(rates[n_rates - 1 :: n_rates]),  # it refuses one that rounding has made differ
        "bitrates": ",".join(map(str, rates)),
        "min-q": ",".join(["2"] * len(rates)),
        "max-q": ",".join(["56"] * len(rates)),
        "speed": pick(rng, [6, 7, 8]),
        "aqmode": pick(rng, [0, 3]),
        "kf-dist": pick(rng, [32, 3000]),
    }


def run(task: Task) -> None:
    given: Settings = {
        "width": task.clip.size.width,
        "height": task.clip.size.height,
        "frames": task.clip.frames,
        "timebase": f"1/{task.clip.frame_rate}",
        "rc-end-usage": CBR,
        "lag-in-frames": 0,
        "threads": 1,
    }
    options = [f"--{option}" for option in assignments(given | task.settings)]
    run_program(task, [*options, raw_copy(task), "-o", task.stream])
