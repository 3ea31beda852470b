"""Makes the training clips of the bundled models from original clips.

    python tools/derive_clips.py OUT_FOLDER ORIGINAL...

Each clip is named SOURCE--VARIANT and made from that one source alone, so that it stays in the source's fold:

    plain      352x288, 33 frames: the original, scaled down and cropped if it is larger
    variedN    three or four more: zoomed, retimed, softened or sharpened, with other contrast and perhaps grain
    cuts       99 frames: three such variations, one after another (a third of the sources)
    720p       for originals of that size or more; a quarter also with grain; and 1080p if they have it
"""

import sys
import zlib
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import cv2
import numpy as np

from nrtrace.arrays import Image
from nrtrace.inputs.names import video_name
from nrtrace.pixels.decode import Clip, plane_view

FRAMES = 33
SMALL = (352, 288)
Planes = list[Image]


def fitted(frame: Planes, size: tuple[int, int], zoom: float = 1) -> Planes:
    """The middle of the frame, scaled to fill `size`."""
    height, width = frame[0].shape
    scale = zoom * max(size[0] / width, size[1] / height)
    planes = []
    for plane, step in zip(frame, (1, 2, 2), strict=True):
        rows, columns = (
            min(round(side / scale / step), most) for side, most in zip(size[::-1], plane.shape, strict=True)
        )
        part = plane[(len(plane) - rows) // 2 :, (plane.shape[1] - columns) // 2 :][:rows, :columns]
        how = cv2.INTER_AREA if scale < 0.6 else cv2.INTER_LANCZOS4
        planes.append(cv2.resize(part, (size[0] // step, size[1] // step), interpolation=how))
    return planes


def off_grid(frame: Planes) -> Planes:
    """An original that was compressed before would requantise too easily if its blocks lined up with the new ones."""
    return [np.pad(p, ((n, 0), (n, 0)), "reflect")[:-n, :-n] for p, n in zip(frame, (6, 3, 3), strict=True)]


def with_grain(luma: Image, sigma: float, rng: np.random.Generator) -> Image:
    return np.clip(np.rint(luma + sigma * rng.standard_normal(luma.shape, np.float32)), 0, 255).astype(np.uint8)


def varied(frames: list[Planes], rng: np.random.Generator) -> list[Planes]:
    zoom, contrast, sharpen = np.exp(rng.uniform(0, 0.55)), np.exp(rng.uniform(-0.6, 0.25)), rng.uniform(-0.5, 0.7)
    grain, step, flip = rng.choice([0, 0, 0.8, 1.5, 2.5]), rng.choice([1, 1, 2]), rng.choice([1, -1])
    there_and_back = (frames + frames[-2:0:-1]) * FRAMES
    start, middle = rng.integers(len(frames)), float(frames[0][0].mean())
    result = []
    for frame in there_and_back[start::step][:FRAMES]:
        luma, *chroma = (np.ascontiguousarray(plane[:, ::flip]) for plane in fitted(frame, SMALL, zoom))
        y = luma.astype(np.float32)
        y += sharpen * (y - cv2.GaussianBlur(y, (0, 0), 1))
        result.append([with_grain(middle + contrast * (y - middle), grain, rng), *chroma])
    return result


def variants(frames: list[Planes], name: str) -> Iterator[tuple[str, list[Planes]]]:
    key = zlib.crc32(name.encode())
    rng, more = np.random.default_rng(key), np.random.default_rng([key, 1])
    height, width = frames[0][0].shape
    yield "plain", [fitted(frame, SMALL) for frame in frames[:FRAMES]]
    yield "varied1", varied(frames, rng)
    if height < 480:
        yield "varied2", varied(frames, rng)
    yield from ((f"varied{number}", varied(frames, more)) for number in (3, 4))
    if key % 3 == 0:
        yield "cuts", [frame for _ in range(3) for frame in varied(frames, rng)]
    if min(height, width) >= 720 and max(height, width) >= 1280:
        large = [off_grid(fitted(frame, (1280, 720) if width > height else (720, 1280))) for frame in frames[:FRAMES]]
        yield "720p", large
        if key % 4 == 0:
            yield "720p-grain", [[with_grain(y.astype(np.float32), 1.5, rng), u, v] for y, u, v in large]
        if height >= 1080 and width >= 1920:
            yield "1080p", [off_grid(fitted(frame, (1920, 1080))) for frame in frames[:FRAMES]]


def main(folder: str, *originals: str) -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    for original in originals:
        pictures = (frame.reformat(format="yuv420p") for frame in islice(Clip(original), 2 * FRAMES))
        frames = [[plane_view(picture, index).copy() for index in range(3)] for picture in pictures]
        for variant, clip in variants(frames, video_name(original)):
            if np.median([frame[0].std() for frame in clip]) < 2:  # a blank crop has no quality to speak of
                continue
            with open(Path(folder, f"{video_name(original)}--{variant}.y4m"), "wb") as file:
                file.write(f"YUV4MPEG2 W{clip[0][0].shape[1]} H{len(clip[0][0])} F25:1 Ip C420jpeg\n".encode())
                file.writelines(b"FRAME\n" + b"".join(plane.tobytes() for plane in frame) for frame in clip)


if __name__ == "__main__":
    main(*sys.argv[1:])
