"""Makes what a researcher starts from: a folder of HEVC traces, and a folder of libvmaf's logs.

The eight sources are only tiles of video.mp4, so they are more alike than real ones should be.
"""

import gc
from contextlib import suppress
from fractions import Fraction
from itertools import islice, product
from pathlib import Path

import av
import numpy as np

import nrtrace

WIDTH, HEIGHT = 192, 240
ACROSS, DOWN = 4, 2
N_FRAMES = 12
RATE = 24
QPS = (24, 29, 34, 39, 44)
X265 = "log-level=none:pools=none:frame-threads=1"  # one thread, so that the cores do not change the stream


def tile(pictures: list[np.ndarray], row: int, column: int) -> list[av.VideoFrame]:
    top, left = row * HEIGHT, column * WIDTH
    parts = [np.ascontiguousarray(picture[top : top + HEIGHT, left : left + WIDTH]) for picture in pictures]
    return [av.VideoFrame.from_ndarray(part, "yuv444p", channel_last=True).reformat(format="yuv420p") for part in parts]


def encode(frames: list[av.VideoFrame], qp: int, path: Path) -> None:
    with av.open(path, "w", format="hevc") as file:
        stream = file.add_stream("libx265", RATE, {"x265-params": f"{X265}:qp={qp}"}, width=WIDTH, height=HEIGHT)
        for frame in [*frames, None]:
            file.mux(stream.encode(frame))


def log_vmaf(originals: list[av.VideoFrame], encoded: Path, log: Path) -> None:
    """As `ffmpeg -i ENCODED -i ORIGINAL -lavfi libvmaf=feature=name=psnr:log_fmt=json:log_path=LOG -f null -`."""
    graph = av.filter.Graph()
    vmaf = graph.add("libvmaf", feature="name=psnr", log_fmt="json", log_path=log.as_posix())
    inlets = [graph.add_buffer(width=WIDTH, height=HEIGHT, format="yuv420p", time_base=Fraction(1, RATE)) for _ in "ab"]
    for place, inlet in enumerate(inlets):
        inlet.link_to(vmaf, 0, place)
    vmaf.link_to(graph.add("buffersink"))
    graph.configure()
    with av.open(encoded) as file:
        for inlet, frames in zip(inlets, (file.decode(video=0), originals), strict=True):
            for number, frame in enumerate(frames):
                frame.pts, frame.time_base = number, Fraction(1, RATE)
                inlet.push(frame)
            inlet.push(None)
    with suppress(av.EOFError):
        while True:
            graph.vpull()


with av.open(Path(__file__).with_name("video.mp4")) as clip:
    decoded = islice(clip.decode(video=0), N_FRAMES)
    pictures = [frame.to_ndarray(format="yuv444p", channel_last=True) for frame in decoded]
for folder in ("streams", "traces", "logs"):
    Path(folder).mkdir(exist_ok=True)
for number, (row, column) in enumerate(product(range(DOWN), range(ACROSS)), 1):
    originals = tile(pictures, row, column)
    for qp in QPS:
        name = f"tile{number}_qp{qp}"
        stream = Path(f"streams/{name}.265")
        encode(originals, qp, stream)
        nrtrace.write_trace(stream, f"traces/{name}.xml")
        log_vmaf(originals, stream, Path(f"logs/{name}.vmaf.json"))
        gc.collect()  # libvmaf writes its log when its graph is freed
print(f"{ACROSS * DOWN * len(QPS)} videos are in streams/, traces/ and logs/")
