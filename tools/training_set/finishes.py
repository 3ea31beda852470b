"""What a sensor, film stock, lack of light or an earlier upload does to a whole source."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction

import av
import cv2
import numpy as np

from .pictures import BLACK, Picture, from_frame, size_of, to_420
from .seeds import Random, pick, whole_number

Finish = Callable[[Iterable[Picture], Random], Iterator[Picture]]
LEVELS = np.arange(256, dtype=np.float32)


def _noisy(pictures: Iterable[Picture], rng: Random, sigma_by_level: np.ndarray, blur: float) -> Iterator[Picture]:
    """Adds luma noise whose strength depends on brightness. `blur` is its coarseness, in pixels."""
    for picture in pictures:
        luma, *chroma = cv2.split(picture)
        noise: np.ndarray = rng.standard_normal(luma.size, np.float32).reshape(luma.shape)
        if blur:
            noise = cv2.GaussianBlur(noise, (0, 0), blur)
            noise = noise / noise.std()
        noise *= cv2.LUT(luma, sigma_by_level.astype(np.float32))
        yield cv2.merge([cv2.add(luma, noise, dtype=cv2.CV_8U), *chroma])


def untouched(pictures: Iterable[Picture], rng: Random) -> Iterator[Picture]:
    return iter(pictures)


def sensor_noise(pictures: Iterable[Picture], rng: Random) -> Iterator[Picture]:
    sigma = rng.uniform(0.5, 2.2) * (1.2 - LEVELS / 400)
    return _noisy(pictures, rng, sigma, blur=pick(rng, [0, 0.5, 0.7]))


def film_grain(pictures: Iterable[Picture], rng: Random) -> Iterator[Picture]:
    mid_tones = 0.4 + 0.6 * np.sin(np.pi * LEVELS / 255)
    return _noisy(pictures, rng, rng.uniform(2, 7) * mid_tones, blur=rng.uniform(0.35, 1))


def darkness(pictures: Iterable[Picture], rng: Random) -> Iterator[Picture]:
    gain = rng.uniform(0.2, 0.5)
    light = np.maximum(LEVELS - BLACK[0], 0) / 219
    luma = BLACK[0] + 219 * gain * light ** rng.uniform(1, 2)
    chroma = 128 + gain * (LEVELS - 128)
    table = np.dstack([luma, chroma, chroma]).round().astype(np.uint8)
    darkened = (cv2.LUT(picture, table) for picture in pictures)
    return _noisy(darkened, rng, np.full(256, rng.uniform(0.3, 2.5)), blur=pick(rng, [0, 0.6, 0.9]))


def earlier_upload(pictures: Iterable[Picture], rng: Random) -> Iterator[Picture]:
    originals = list(pictures)
    encoder = av.CodecContext.create("libx264", "w")
    encoder.width, encoder.height = size_of(originals[0])
    encoder.pix_fmt = "yuv420p"
    encoder.time_base = Fraction(1, 30)
    encoder.thread_count = 1
    encoder.options = {"preset": "veryfast", "crf": str(whole_number(rng, 27, 34)), "x264-params": "cpu-independent=1"}
    packets = []
    for index, picture in enumerate(originals):
        frame = av.VideoFrame.from_ndarray(to_420(picture), format="yuv420p")
        frame.pts = index
        packets += encoder.encode(frame)
    packets += encoder.encode(None)

    decoder = av.CodecContext.create("h264", "r")
    decoder.thread_count = 1
    for packet in [*packets, None]:
        yield from map(from_frame, decoder.decode(packet))


FINISHES: dict[str, Finish] = {
    "none": untouched,
    "noise": sensor_noise,
    "grain": film_grain,
    "dark": darkness,
    "upload": earlier_upload,
}
