"""What to read of each input, and how. It is all that a reader is told."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from nrtrace.errors import UsageError
from nrtrace.features.columns import ARTIFACT_NAMES, CONTENT_NAMES
from nrtrace.inputs.find import Input
from nrtrace.jobs.process import process_count
from nrtrace.jobs.run import JobOptions, cores_for_each
from nrtrace.times import WHOLE_VIDEO, TimeRange
from nrtrace.traces.read import check_reader

LEAST_SHARED_BYTES = 1 << 20  # that a process parses at a time; then a key frame that is parsed twice costs little
_TURNS_WORTH_A_PROCESS = 2
_CORES_WORTH_SPLITTING = 3  # one process keeps two busy


@dataclass(frozen=True, kw_only=True)
class Plan:
    # What the user has asked for
    reader: str = "auto"
    salvage: bool = False
    stream: int | None = None
    time_range: TimeRange = WHOLE_VIDEO
    sample: float | None = None  # per cent of the GOPs
    size: str | None = None  # of a raw YUV file
    pixel_format: str = "yuv420p"  # likewise
    # What follows from the command and its models
    columns: frozenset[str] = frozenset()  # the costly ones are made only if they are among these
    level: str = "frame"  # or "slice"
    chroma: bool = False  # whether to parse its coefficients, which only a trace has a use for
    live: bool = False  # whether rows are wanted as soon as can be
    cores: int = 1  # that one input may use

    def __post_init__(self) -> None:
        check_reader(self.reader)
        if self.stream is not None and self.stream < 0:
            raise UsageError(f"--stream counts from 0, so it cannot be {self.stream}")
        if self.sample is not None and not 0 < self.sample <= 100:
            raise UsageError(f"--sample must be a percentage above 0, and at most 100, not {self.sample:g}")
        if self.sample is not None and self.time_range != WHOLE_VIDEO:
            raise UsageError("--sample is spread over a whole video, so it cannot go with --start or --duration")

    @property
    def measures_content(self) -> bool:
        return not self.columns.isdisjoint(CONTENT_NAMES)

    @property
    def lists_references(self) -> bool:
        return "references" in self.columns

    @property
    def artifacts(self) -> tuple[str, ...]:
        return tuple(name for name in ARTIFACT_NAMES if name in self.columns)

    @property
    def has_only_artifacts(self) -> bool:
        """Then nothing is parsed, so the input may be of any codec."""
        return 0 < len(self.artifacts) == len(self.columns)

    def stream_of(self, item: Input) -> int | None:
        return self.stream if item.rendition is None else item.rendition

    def shared_out(self, inputs: Sequence[Input], options: JobOptions) -> "Plan":
        """With the cores that each input's parsing can have."""
        cores = cores_for_each(inputs, options)
        is_worthwhile = options.jobs is not None or cores >= _CORES_WORTH_SPLITTING
        return replace(self, cores=cores if is_worthwhile else 1)

    def processes_for(self, item: Input) -> int:
        """That share its parsing. Salvage needs one parser that sees all the damage."""
        if self.salvage or self.sample:
            return 1
        n_tasks = item.size // (_TURNS_WORTH_A_PROCESS * LEAST_SHARED_BYTES)
        return process_count(self.cores, n_tasks, n_worthwhile=n_tasks)

    def settings(self) -> dict[str, object]:
        """What parsed rows depend on, as JSON."""
        times = None if self.time_range == WHOLE_VIDEO else [str(time) for time in self.time_range]
        return {
            "salvage": self.salvage,
            "stream": self.stream,
            "content": self.measures_content,
            "span": times,
            "sample": self.sample,
        }

    def decoding_settings(self) -> dict[str, object]:
        """The same for decoded pictures."""
        return {"size": self.size, "pixel_format": self.pixel_format, "stream": self.stream}
