"""VMAF per frame, from the libvmaf inside PyAV, with its default model."""

import csv
import gc
import os
import tempfile
from fractions import Fraction
from typing import Any, Self

import av

from nrtrace.arrays import Image
from nrtrace.errors import NrtraceError
from nrtrace.pixels.decode import plane_view

SMALLEST = 34  # pixels a side; libvmaf's wavelet reads out of bounds below this


class Vmaf:
    """Takes pairs of luma pictures. The scores come at the end, as the filter writes them only when it is freed."""

    def __init__(self, height: int, width: int, depth: int) -> None:
        if "libvmaf" not in av.filter.filters_available or depth not in (8, 10, 12, 16):
            raise NrtraceError(f"this PyAV cannot compute VMAF at {depth} bits; choose other metrics with --metric")
        self._layout = (width, height, "yuv420p" if depth == 8 else f"yuv420p{depth}le")
        self._folder = tempfile.TemporaryDirectory()
        self._log = os.path.join(self._folder.name, "scores.csv")
        self._count = 0
        graph = av.filter.Graph()
        scorer = graph.add("libvmaf", log_path=self._log, log_fmt="csv")
        sources = [
            graph.add_buffer(width=width, height=height, format=self._layout[2], time_base=Fraction(1, 25))
            for _ in range(2)
        ]
        for index, source in enumerate(sources):
            source.link_to(scorer, 0, index)
        scorer.link_to(graph.add("buffersink"))
        graph.configure()
        self._filters: list[Any] = [graph, *sources]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._free()
        self._folder.cleanup()

    def _free(self) -> None:
        self._filters.clear()
        if not os.path.exists(self._log):
            gc.collect()

    def _drain(self) -> None:
        try:
            while True:
                self._filters[0].vpull()
        except (av.BlockingIOError, av.EOFError):
            pass

    def add(self, reference: Image, distorted: Image) -> None:
        for index, samples in ((1, distorted), (2, reference)):
            frame = av.VideoFrame(*self._layout)  # the model looks at luma alone
            plane_view(frame)[:] = samples
            frame.pts, frame.time_base = self._count, Fraction(1, 25)
            self._filters[index].push(frame)
        self._count += 1
        self._drain()

    def scores(self) -> list[float]:
        for index in (1, 2):
            self._filters[index].push(None)
        self._drain()
        self._free()
        with open(self._log, newline="") as file:
            return [float(row["vmaf"]) for row in csv.DictReader(file)]
