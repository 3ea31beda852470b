"""Settles the level and the pooling of an output table."""

from typing import NamedTuple

from nrtrace.errors import UsageError
from nrtrace.features.pooling import Pooling, parse_pooling
from nrtrace.workflows.options import RowOptions


class Rows(NamedTuple):
    level: str
    pooling: Pooling | None  # of video and segment rows; the mean, unless another was asked for


def choose_rows(asked: RowOptions, levels: tuple[str, ...] = ("frame", "video"), default: str = "video") -> Rows:
    """Check the options against a command's `levels`. Asking for a pooling implies video rows."""
    level = asked.level or ("video" if asked.asks_for_pooling else default)
    if asked.segment is not None:
        if asked.level not in (None, "segment"):
            raise UsageError(f"--segment makes segment rows, so it cannot go with --level {level}")
        level = "segment"
    if level not in levels:
        raise UsageError(f"unknown level {level!r}; choose from {', '.join(levels)}")
    if level in ("video", "segment"):
        return Rows(level, parse_pooling(asked.pool, asked.exponent))
    if asked.asks_for_pooling:
        raise UsageError(f"--pool and --exponent make video rows, so they cannot go with --level {level}")
    return Rows(level, None)


def pooling_text(pooling: Pooling | None) -> str | None:
    """The pooling as a table's settings record it."""
    return None if pooling is None else str(pooling)
