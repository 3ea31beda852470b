"""Times in a video, in seconds from its first frame shown, as people write and read them."""

import math
import re
from typing import NamedTuple

from nrtrace.errors import UsageError

Time = float | str
TOLERANCE = 1e-6  # seconds; a frame that is on a boundary must not fall before it for a rounding error
STAMP_ROUNDING = 0.002  # seconds; Matroska counts thousandths, at both ends of a frame

_CLOCK = re.compile(r"(?:(\d+):(?=[0-5]?\d:))?(\d+):([0-5]?\d(?:\.\d*)?)")


class TimeRange(NamedTuple):
    """The part of a video that is wanted. A frame at `end` is not in it."""

    start: float = 0.0
    end: float = math.inf


WHOLE_VIDEO = TimeRange()


def clock_seconds(written: str) -> float | None:
    """Of `[h:]mm:ss[.f]`; None for any other text."""
    clock = _CLOCK.fullmatch(written.strip())
    if clock is None:
        return None
    hours, minutes, seconds = (float(part or 0) for part in clock.groups())
    return 3600 * hours + 60 * minutes + seconds


def parse_time(written: Time, option: str) -> float:
    """Seconds, or `[h:]mm:ss[.f]`."""
    if isinstance(written, str) and (seconds := clock_seconds(written)) is not None:
        return seconds
    try:
        seconds = float(written)
    except ValueError:
        seconds = math.nan
    if not 0 <= seconds < math.inf:
        raise UsageError(f"{option} must be seconds or [h:]mm:ss[.f], such as 90 or 1:30, not {written!r}")
    return seconds


def parse_length(written: Time, option: str) -> float:
    seconds = parse_time(written, option)
    if seconds == 0:
        raise UsageError(f"{option} must be more than 0")
    return seconds


def parse_time_range(start: Time | None, duration: Time | None) -> TimeRange:
    first = 0.0 if start is None else parse_time(start, "--start")
    return TimeRange(first, math.inf if duration is None else first + parse_length(duration, "--duration"))


def clock_text(seconds: float) -> str:
    """As `parse_time` reads it, to a hundredth: 12:40, 0:01.25 or 1:02:03."""
    minutes, hundredths = divmod(round(100 * seconds), 6000)
    hours, minutes = divmod(minutes, 60)
    rest = f"{hundredths / 100:05.2f}".rstrip("0").rstrip(".")
    return f"{hours}:{minutes:02}:{rest}" if hours else f"{minutes}:{rest}"
