"""JM, the H.264 reference encoder, with a quick motion search."""

from ..plan import Clip
from ..seeds import Random, pick
from .common import Settings, Task, between, raw_copy, run_program

FIXED: Settings = {
    "LevelIDC": 40,
    "SearchMode": 3,  # EPZS
    "SearchRange": 16,
    "EPZSTemporal": 1,
    "MEDistortionHPel": 2,  # Hadamard
    "ChromaMCBuffer": 1,
    "ContextInitMethod": 1,
    "ReconFile": '""',
    "LeakyBucketParamFile": '"buckets.txt"',  # it fails without a name for this
    "Verbose": 0,
    # Without the depth of reordering, a decoder may drop the first B frames.
    "EnableVUISupport": 1,
    "VUI_bitstream_restriction_flag": 1,
    "VUI_motion_vectors_over_pic_boundaries_flag": 1,
    "VUI_log2_max_mv_length_horizontal": 15,
    "VUI_log2_max_mv_length_vertical": 15,
    "VUI_num_reorder_frames": 4,
    "VUI_max_dec_frame_buffering": 8,
}
BASELINE: Settings = {"ProfileIDC": 66, "SymbolMode": 0, "NumberBFrames": 0, "NumberReferenceFrames": 1}
MAIN: Settings = {"ProfileIDC": 77, "SymbolMode": 1, "NumberBFrames": 1, "NumberReferenceFrames": 2}
HIGH: Settings = {"ProfileIDC": 100, "SymbolMode": 1, "Transform8x8Mode": 1, "NumberReferenceFrames": 2}
PYRAMID: Settings = {
    "HierarchicalCoding": 2,
    "NumberReferenceFrames": 4,
    "HierarchyLevelQPEnable": 1,
    "ReferenceReorder": 1,
    "PocMemoryManagement": 1,
}
STRUCTURES = [
    BASELINE,
    MAIN,
    HIGH | {"NumberBFrames": 0},
    HIGH | {"NumberBFrames": 2},
    HIGH | PYRAMID | {"NumberBFrames": 3},
]


def draw(clip: Clip, hardness: float, rng: Random) -> Settings:
    quantiser = between(16, 44, hardness)
    return pick(rng, STRUCTURES) | {
        "IntraPeriod": pick(rng, [0, 0, 12, 24]),
        "QPISlice": quantiser,
        "QPPSlice": quantiser + pick(rng, [0, 1]),
        "QPBSlice": quantiser + pick(rng, [1, 2]),
        "RDOptimization": pick(rng, [0, 0, 1]),  # the full search costs several times as much
        "AdaptiveRounding": pick(rng, [0, 1, 1]),
        "DirectModeType": pick(rng, [0, 1, 1]),
    }


def run(task: Task) -> None:
    width, height = task.clip.size
    given: Settings = {
        "InputFile": f'"{raw_copy(task)}"',
        "OutputFile": f'"{task.stream}"',
        "SourceWidth": width,
        "SourceHeight": height,
        "OutputWidth": width,
        "OutputHeight": height,
        "FrameRate": task.clip.frame_rate,
        "FramesToBeEncoded": task.clip.frames,
    }
    configuration = task.scratch / "settings.cfg"
    lines = [f"{name} = {value}\n" for name, value in (FIXED | given | task.settings).items()]
    configuration.write_text("".join(lines))
    run_program(task, ["-d", configuration])
