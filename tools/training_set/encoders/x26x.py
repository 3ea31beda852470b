"""x264 and x265, from PyAV: with their defaults, with tunes, and made to behave like hardware."""

from ..plan import Clip
from ..seeds import Random, chance, pick, pick_weighted
from .common import Settings, Task, assignments, between, drawn_depth, is_large, kilobits_a_second, run_pyav, without

FAST_PRESETS = {"ultrafast": 2, "superfast": 2, "veryfast": 4, "faster": 1, "fast": 2, "medium": 4}
PRESETS = FAST_PRESETS | {"medium": 7, "slow": 1.5}
STYLES = {"default": 35, "tuned": 15, "varied": 25, "hardware": 25}
RATE_CONTROLS = {
    "default": {"crf": 5, "abr": 1},
    "tuned": {"crf": 4, "abr": 1, "cbr": 1},
    "varied": {"crf": 5, "capped": 1, "abr": 1, "cbr": 1, "qp": 2},
    "hardware": {"crf": 1, "abr": 1, "cbr": 4, "qp": 4},
}
GOP_LENGTHS = [1, 8, 12, 15, 16, 24, 25, 30, 30, 48, 50, 60, 60, 120, 250, 250]

X264_TUNES = ["animation", "film", "grain", "stillimage", "zerolatency", "psnr", "ssim", "fastdecode"]
X265_TUNES = ["animation", "grain", "zerolatency", "psnr", "ssim", "fastdecode"]
SHARED_VARIATIONS: list[Settings] = [
    {"aq-mode": 0},
    {"aq-mode": 1, "aq-strength": 1.4},
    {"aq-mode": 2, "aq-strength": 0.6},
    {"aq-mode": 3},
    {"bframes": 0},
    {"bframes": 1},
    {"bframes": 7},
    {"scenecut": 0},
    {"ref": 1},
    {"deblock": "-2,-2"},
    {"qcomp": 0.8},
]
X264_VARIATIONS: list[Settings] = [
    {"mbtree": 0},
    {"psy": 0},
    {"cabac": 0},
    {"cabac": 0, "8x8dct": 0, "bframes": 0, "weightp": 0},  # the baseline profile
    {"slices": 4},
    {"no-deblock": 1},
    {"open-gop": 1},
    {"trellis": 0},
]
X265_VARIATIONS: list[Settings] = [
    {"cutree": 0},
    {"psy-rd": 0, "psy-rdoq": 0},
    {"sao": 0},
    {"ctu": 32},
    {"tskip": 1},
    {"no-deblock": 1},
    {"open-gop": 0},
    {"rdoq-level": 2},
]
X264_TEN_BIT_QP_OFFSET = 12  # x264 alone counts it into its `qp`
X265_ULTRAFAST_LOOKAHEAD = 5  # x265 refuses as many B frames as it looks ahead
X264_HARDWARE: Settings = {"mbtree": 0, "psy": 0, "trellis": 0, "weightp": 0}
X265_HARDWARE: Settings = {"cutree": 0, "psy-rd": 0, "psy-rdoq": 0, "weightp": 0, "ctu": 32, "open-gop": 0}
# For the same bytes on every run. Wavefronts are off because x265 hangs with them when deblocking is off.
X264_FIXED: Settings = {"cpu-independent": 1}
X265_FIXED: Settings = {"log-level": "error", "pools": "none", "frame-threads": 1, "wpp": 0}


def _rate(control: str, clip: Clip, hardness: float, rng: Random) -> Settings:
    rate = kilobits_a_second(clip, hardness)
    if control == "crf":
        return {"crf": between(14, 45, hardness)}
    if control == "qp":
        return {"qp": between(15, 47, hardness)}
    if control == "capped":
        return {"crf": between(14, 36, hardness), "vbv-maxrate": rate, "vbv-bufsize": 2 * rate}
    if control == "abr":
        return {"bitrate": rate}
    buffer_seconds = pick(rng, [0.2, 0.5, 1])
    return {"bitrate": rate, "vbv-maxrate": rate, "vbv-bufsize": round(buffer_seconds * rate)}


def _like_hardware(rng: Random) -> Settings:
    """A fixed pattern of few references, which does not adapt to the content."""
    settings: Settings = {
        "keyint": pick(rng, GOP_LENGTHS[1:]),
        "bframes": pick(rng, [0, 0, 0, 1, 2, 3]),
        "b-adapt": 0,
        "scenecut": 0,
        "ref": pick(rng, [1, 1, 2]),
        "aq-mode": pick(rng, [0, 0, 0, 1]),
    }
    if chance(rng, 0.2):
        settings |= {"intra-refresh": 1, "bframes": 0, "ref": 1, "keyint": pick(rng, [16, 30, 60])}
    return settings


def _draw(
    clip: Clip, hardness: float, rng: Random, tunes: list[str], variations: list[Settings], hardware: Settings
) -> Settings:
    style = pick_weighted(rng, STYLES)
    settings = drawn_depth(rng)
    settings["preset"] = pick_weighted(rng, FAST_PRESETS if is_large(clip) else PRESETS)
    settings |= _rate(pick_weighted(rng, RATE_CONTROLS[style]), clip, hardness, rng)
    if style == "tuned":
        settings["tune"] = pick(rng, tunes)
    if style == "varied":
        settings["keyint"] = pick(rng, GOP_LENGTHS)
        settings |= pick(rng, SHARED_VARIATIONS)
        settings |= pick(rng, variations)
    if style == "hardware":
        settings |= hardware | _like_hardware(rng)
    return settings


def draw_x264(clip: Clip, hardness: float, rng: Random) -> Settings:
    hardware = X264_HARDWARE | {"slices": pick(rng, [1, 1, 1, 2, 4]), "cabac": pick(rng, [0, 1, 1])}
    settings = _draw(clip, hardness, rng, X264_TUNES, X264_VARIATIONS, hardware)
    if "qp" in settings and settings["bit_depth"] == 10:
        settings["qp"] = int(settings["qp"]) + X264_TEN_BIT_QP_OFFSET
    return settings


def draw_x265(clip: Clip, hardness: float, rng: Random) -> Settings:
    hardware = X265_HARDWARE | {"sao": pick(rng, [0, 1])}
    settings = _draw(clip, hardness, rng, X265_TUNES, X265_VARIATIONS, hardware)
    b_frames = int(settings.get("bframes", 0))
    if settings["preset"] == "ultrafast" and b_frames >= X265_ULTRAFAST_LOOKAHEAD:
        settings["rc-lookahead"] = b_frames + 1
    return settings


def _run(task: Task, name: str, container_format: str, fixed: Settings) -> None:
    options: Settings = {key: task.settings[key] for key in ("preset", "tune") if key in task.settings}
    own = fixed | without(task.settings, "preset", "tune", "bit_depth")
    options[f"{name}-params"] = ":".join(assignments(own))
    run_pyav(task, f"lib{name}", container_format, options)


def run_x264(task: Task) -> None:
    _run(task, "x264", "h264", X264_FIXED)


def run_x265(task: Task) -> None:
    _run(task, "x265", "hevc", X265_FIXED)
