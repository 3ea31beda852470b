"""OpenH264, through GStreamer's gst-launch-1.0."""

from ..plan import Clip
from ..seeds import Random, chance, pick, pick_weighted
from .common import Settings, Task, assignments, between, kilobits_a_second, raw_copy, run_program

RATE_CONTROLS = {"quality": 3, "bitrate": 4, "fixed": 3}
# A skipped frame would put every later one out of step with the clip.
FIXED: Settings = {"enable-frame-skip": "false", "multi-thread": 1}


def draw(clip: Clip, hardness: float, rng: Random) -> Settings:
    settings: Settings = {
        "complexity": pick(rng, ["low", "medium", "medium", "high"]),
        "gop-size": pick(rng, [15, 30, 60, 90, 90, 300]),
        "bitrate": 1000 * kilobits_a_second(clip, 0.85 * hardness),
    }
    control = pick_weighted(rng, RATE_CONTROLS)
    if control == "fixed":
        # The element has no fixed quantiser but by equal bounds.
        quantiser = between(16, 45, hardness)
        settings |= {"qp-min": quantiser, "qp-max": quantiser}
    else:
        settings["rate-control"] = control
    if chance(rng, 0.5 if clip.source.kind == "screen" else 0.05):
        settings["usage-type"] = "screen"
    if chance(rng, 0.25):
        settings |= {"adaptive-quantization": "false", "background-detection": "false"}
    if chance(rng, 0.15):
        settings["num-slices"] = pick(rng, [2, 4])
    return settings


def run(task: Task) -> None:
    width, height = task.clip.size
    chroma_start = width * height
    layout: Settings = {
        "format": "i420",
        "width": width,
        "height": height,
        "framerate": f"{task.clip.frame_rate}/1",
        # GStreamer would otherwise take rows to be padded to four bytes.
        "plane-strides": f"<{width},{width // 2},{width // 2}>",
        "plane-offsets": f"<0,{chroma_start},{chroma_start * 5 // 4}>",
        "frame-size": chroma_start * 3 // 2,
    }
    read = ["filesrc", f"location={raw_copy(task)}", f"blocksize={layout['frame-size']}"]
    parse = ["rawvideoparse", *assignments(layout)]
    encode = ["openh264enc", *assignments(FIXED | task.settings)]
    write = ["filesink", f"location={task.stream}"]
    run_program(task, ["--quiet", *read, "!", *parse, "!", *encode, "!", *write])
