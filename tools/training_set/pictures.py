"""Pictures as arrays of rows x columns x (Y, Cb, Cr), at 8 bits and limited range, and their 4:2:0 files."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import av
import cv2
import numpy as np

from nrtrace.pixels.colour import BT709, Colours, chroma_in, colours_of, is_rgb, luma_in
from nrtrace.sizes import Size

Picture = np.ndarray
BLACK = (16, 128, 128)
# BT.709, from blue, green, red and 1.
_FROM_BGR = np.array(
    [
        [0.0620, 0.6142, 0.1826, 16],
        [0.4392, -0.3386, -0.1006, 128],
        [-0.0403, -0.3989, 0.4392, 128],
    ]
)


def size_of(picture: Picture) -> Size:
    return Size(picture.shape[1], picture.shape[0])


def even(length: float) -> int:
    return int(length) // 2 * 2


def from_bgr(image: np.ndarray) -> Picture:
    return cv2.transform(image, _FROM_BGR)


def read_bgr(path: Path) -> np.ndarray:
    image = cv2.imread(str(path))
    if image is None:
        raise OSError(f"{path} is missing, or is not a picture")
    return image


def filled(size: Size, colour: tuple[int, ...]) -> Picture:
    row = np.full((1, size.width, 3), colour, np.uint8)
    return row.repeat(size.height, axis=0)


def resized(picture: Picture, size: Size) -> Picture:
    if size_of(picture) == size:
        return picture
    shrinking = size.width < 0.7 * picture.shape[1]
    return cv2.resize(picture, size, interpolation=cv2.INTER_AREA if shrinking else cv2.INTER_CUBIC)


def planes_of(frame: av.VideoFrame) -> list[np.ndarray]:
    """The samples of a planar frame, without the padding at the ends of rows."""
    sample = np.uint8 if frame.format.components[0].bits == 8 else np.uint16
    padded = [np.frombuffer(memoryview(plane), sample).reshape(plane.height, -1) for plane in frame.planes]
    return [samples[:, : plane.width] for samples, plane in zip(padded, frame.planes, strict=True)]


def from_frame(frame: av.VideoFrame) -> Picture:
    """Chroma is repeated rather than interpolated, so that `to_420` gives the frame back exactly."""
    if colours_of(frame).is_full:
        limited = Colours(is_full=False, matrix=BT709 if is_rgb(frame) else None)
        luma, chroma = luma_in(frame, limited, 8), chroma_in(frame, limited, 8)
    else:
        luma, *chroma = planes_of(frame.reformat(format="yuv420p"))
    full = [cv2.resize(plane, size_of(luma), interpolation=cv2.INTER_NEAREST) for plane in chroma]
    return cv2.merge([luma, *full])


def to_420(picture: Picture) -> np.ndarray:
    """The three planes, one after another, in rows as wide as the picture."""
    luma, *chroma = cv2.split(picture)
    halved = [cv2.resize(plane, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA) for plane in chroma]
    samples = np.concatenate([plane.ravel() for plane in (luma, *halved)])
    return samples.reshape(-1, picture.shape[1])


def decoded(path: Path) -> Iterator[av.VideoFrame]:
    with av.open(str(path)) as container:
        stream = container.streams.video[0]
        stream.thread_count = 1
        yield from container.decode(stream)


@contextmanager
def written_whole(path: Path) -> Iterator[Path]:
    """A path to write to, which becomes `path` on success. So a file that exists is complete."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}")
    try:
        yield partial
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_y4m(path: Path, frames: Iterable[bytes], size: Size, frame_rate: int) -> None:
    with path.open("wb") as file:
        file.write(f"YUV4MPEG2 W{size.width} H{size.height} F{frame_rate}:1 Ip A1:1 C420mpeg2\n".encode())
        for frame in frames:
            file.write(b"FRAME\n")
            file.write(frame)


def raw_samples(frame: av.VideoFrame) -> bytes:
    return b"".join(plane.tobytes() for plane in planes_of(frame))
