"""SVT-AV1 and one-pass libvpx from PyAV; two-pass or 10-bit libvpx, libaom and rav1e through the ffmpeg program."""

import os

from ..plan import Clip
from ..seeds import Random, chance, pick, pick_weighted, whole_number
from .common import (
    Settings,
    Task,
    assignments,
    between,
    drawn_depth,
    is_large,
    kilobits_a_second,
    pixel_format,
    run_program,
    run_pyav,
    without,
)

GOP_LENGTHS = [16, 30, 60, 120, 240, 240]
RATE_CONTROLS = {"crf": 6, "vbr": 2, "capped": 1, "live": 2}
# At 10 bits, the real-time modes of libvpx 1.12 and libaom 3.6 make some pictures far worse than their QP allows.
REAL_TIME_DEPTH: Settings = {"bit_depth": 8}
SUPERRES_SHARE = 0.15


def _rate_for_vpx_or_aom(control: str, clip: Clip, hardness: float) -> Settings:
    rate = 1000 * kilobits_a_second(clip, hardness)
    if control == "crf":
        return {"crf": between(10, 63, hardness), "b": 0}
    if control == "capped":
        return {"crf": between(10, 50, hardness), "b": rate}
    if control == "vbr":
        return {"b": rate}
    return {"b": rate, "minrate": rate, "maxrate": rate, "bufsize": rate, "lag-in-frames": 0}


def draw_libvpx(clip: Clip, hardness: float, rng: Random) -> Settings:
    control = pick_weighted(rng, RATE_CONTROLS)
    settings = drawn_depth(rng) | _rate_for_vpx_or_aom(control, clip, hardness)
    settings["g"] = pick(rng, GOP_LENGTHS)
    if control == "live":
        return (
            settings
            | REAL_TIME_DEPTH
            | {"deadline": "realtime", "cpu-used": pick(rng, [5, 6, 7, 8]), "aq-mode": pick(rng, [0, 3])}
        )
    settings["cpu-used"] = pick(rng, [4, 5] if is_large(clip) else [1, 2, 3, 4, 5])
    # Only with two passes does libvpx make the hidden frames that most published VP9 has.
    settings["passes"] = pick(rng, [1, 2, 2])
    if chance(rng, 0.2):
        settings["aq-mode"] = pick(rng, [1, 2])
    if settings["passes"] == 2 and chance(rng, 0.4):
        settings["auto-alt-ref"] = 6
    return settings


def draw_svt(clip: Clip, hardness: float, rng: Random) -> Settings:
    settings = drawn_depth(rng)
    settings["preset"] = pick(rng, [8, 9, 10, 11] if is_large(clip) else [5, 6, 7, 8, 8, 9, 10, 11])
    if chance(rng, 0.8):
        settings["crf"] = between(12, 63, hardness)
    else:
        settings["b"] = 1000 * kilobits_a_second(clip, hardness)
    variations: list[Settings] = [{"tune": 0}, {"enable-variance-boost": 1}, {"enable-tf": 0}, {"enable-qm": 1}]
    if "crf" in settings:
        variations += [{"pred-struct": 1}, {"aq-mode": 0}]
    if chance(rng, 0.4):
        settings |= pick(rng, variations)
        settings["keyint"] = pick(rng, GOP_LENGTHS)
    if chance(rng, 0.3 if clip.source.kind == "grain" else 0.03):
        settings["film-grain"] = pick(rng, [4, 8, 16])
    is_in_eights = clip.size.width % 8 == clip.size.height % 8 == 0  # or super-resolution would pad it
    can_be_narrowed = clip.is_varied and is_in_eights and "crf" in settings and "pred-struct" not in settings
    if can_be_narrowed and chance(rng, SUPERRES_SHARE):
        denominator = whole_number(rng, 9, 16)  # of eight
        settings |= {"superres-mode": 1, "superres-denom": denominator}
        settings["superres-kf-denom"] = pick(rng, [8, denominator, denominator])
    return settings


def draw_libaom(clip: Clip, hardness: float, rng: Random) -> Settings:
    control = pick_weighted(rng, RATE_CONTROLS)
    settings = drawn_depth(rng) | _rate_for_vpx_or_aom(control, clip, hardness)
    settings["g"] = pick(rng, GOP_LENGTHS)
    if control == "live" or is_large(clip):
        return (
            settings
            | REAL_TIME_DEPTH
            | {"usage": "realtime", "cpu-used": pick(rng, [7, 8]), "aq-mode": pick(rng, [0, 3])}
        )
    settings |= {"cpu-used": pick(rng, [5, 6, 6]), "aq-mode": pick(rng, [0, 0, 0, 1])}
    if clip.is_varied:  # small enough for the slower settings
        settings |= {"cpu-used": pick(rng, [4, 5, 6, 6, 8, 8]), "passes": pick(rng, [1, 1, 1, 2])}
        settings["aq-mode"] = pick(rng, [0] * 7 + [1])
    return settings


def draw_rav1e(clip: Clip, hardness: float, rng: Random) -> Settings:
    settings = drawn_depth(rng) | {"speed": pick(rng, [8, 9, 10, 10]), "g": pick(rng, GOP_LENGTHS)}
    if chance(rng, 0.8):
        settings["qp"] = between(35, 240, hardness)
    else:
        settings["b"] = 1000 * kilobits_a_second(clip, hardness)
    if chance(rng, 0.2):
        settings["rav1e-params"] = "low_latency=true"
    return settings


def run_libvpx(task: Task) -> None:
    if task.settings.get("passes") == 2 or task.settings["bit_depth"] == 10:  # PyAV's is built for 8 bits only
        _run_ffmpeg(task, "libvpx-vp9")
    else:
        run_pyav(task, "libvpx-vp9", "ivf", without(task.settings, "bit_depth", "passes"))


def run_svt(task: Task) -> None:
    os.environ["SVT_LOG"] = "1"  # errors only
    options: Settings = {name: task.settings[name] for name in ("preset", "crf", "b") if name in task.settings}
    own = without(task.settings, "bit_depth", *options) | {"lp": 1}
    options["svtav1-params"] = ":".join(assignments(own))
    run_pyav(task, "libsvtav1", "ivf", options)


def _run_ffmpeg(task: Task, library: str) -> None:
    arguments = ["-y", "-v", "error", "-i", str(task.original), "-c:v", library, "-threads", "1"]
    arguments += ["-pix_fmt", pixel_format(task.settings)]
    for name, value in without(task.settings, "bit_depth", "passes").items():
        arguments += [f"-{name}:v", str(value)]
    passes = [["-pass", "1"], ["-pass", "2"]] if task.settings.get("passes") == 2 else [[]]
    for one_pass in passes:
        run_program(task, [*arguments, *one_pass, "-f", "ivf", task.stream])


def run_libaom(task: Task) -> None:
    _run_ffmpeg(task, "libaom-av1")


def run_rav1e(task: Task) -> None:
    _run_ffmpeg(task, "librav1e")
