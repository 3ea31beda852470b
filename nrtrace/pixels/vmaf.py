"""VMAF per frame, from the libvmaf inside PyAV, with its default model."""

import csv
import gc
import math
import os
import tempfile
from contextlib import suppress
from fractions import Fraction
from typing import Self

import av

from nrtrace.arrays import Image
from nrtrace.errors import NrtraceError
from nrtrace.pixels.clip import planar_format, plane_view

_SMALLEST = 34  # pixels a side; libvmaf's wavelet reads out of bounds below this
_TIME_BASE = Fraction(1, 25)  # any will do: the filter only pairs frames by their times
# Where a band of its wavelet is this narrow, and just past a multiple of 8 wide, libvmaf 3.2 reads up to 30 too low.
_WIDEST_FAULTY_BAND = 42
_FAULTY_REMAINDERS = (1, 2)


def _is_faulty(width: int) -> bool:
    bands = (math.ceil(width / scale) for scale in (2, 4, 8))
    return any(band <= _WIDEST_FAULTY_BAND and band % 8 in _FAULTY_REMAINDERS for band in bands)


def can_score(height: int, width: int) -> bool:
    return min(height, width) >= _SMALLEST and not (_is_faulty(width) and _is_faulty(height))


class Vmaf:
    """Takes pairs of luma pictures. The scores come at the end, as the filter writes them only when it is freed."""

    def __init__(self, height: int, width: int, depth: int, threads: int = 1, stride: int = 1) -> None:
        """With a `stride`, only every so many pairs are scored, from the first. The others show the motion."""
        if "libvmaf" not in av.filter.filters_available or depth not in (8, 10, 12, 16):
            raise NrtraceError(f"this PyAV cannot compute VMAF at {depth} bits; choose other metrics with --metric")
        self._is_transposed = _is_faulty(width)  # which changes a sound score by under 0.1
        if self._is_transposed:
            height, width = width, height
        self._width = width
        self._height = height
        self._format = planar_format("420", depth)
        self._folder = tempfile.TemporaryDirectory()
        self._log = os.path.join(self._folder.name, "scores.csv")
        self._count = 0
        graph = av.filter.Graph()
        n_workers = threads if threads > 1 else 0  # with none, it works on the caller's thread
        scorer = graph.add(
            "libvmaf", log_path=self._log, log_fmt="csv", n_threads=str(n_workers), n_subsample=str(stride)
        )
        self._inlets = []  # for the distorted picture, and then for the reference
        for index in range(2):
            inlet = graph.add_buffer(width=width, height=height, format=self._format, time_base=_TIME_BASE)
            inlet.link_to(scorer, 0, index)
            self._inlets.append(inlet)
        scorer.link_to(graph.add("buffersink"))
        graph.configure()
        self._graph: av.filter.Graph | None = graph

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._free()
        self._folder.cleanup()

    def _free(self) -> None:
        self._graph = None
        self._inlets.clear()
        if not os.path.exists(self._log):  # the graph and its filters still refer to each other
            gc.collect()

    def _drain(self) -> None:
        """Discards the frames that the filter passes on."""
        assert self._graph is not None
        with suppress(av.BlockingIOError, av.EOFError):
            while True:
                self._graph.vpull()

    def _flush(self) -> None:
        for inlet in self._inlets:
            inlet.push(None)
        self._drain()

    def add(self, reference: Image, distorted: Image) -> None:
        for inlet, samples in zip(self._inlets, (distorted, reference), strict=True):
            frame = av.VideoFrame(self._width, self._height, self._format)
            plane_view(frame)[:] = samples.T if self._is_transposed else samples  # the model looks at luma alone
            frame.pts = self._count
            frame.time_base = _TIME_BASE
            inlet.push(frame)
        self._count += 1
        self._drain()

    def scores(self) -> list[float]:
        """One for each pair. No more can be added afterwards."""
        self._flush()
        self._free()
        with open(self._log, newline="") as file:
            return [float(row["vmaf"]) for row in csv.DictReader(file)]
