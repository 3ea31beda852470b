"""Libraries that take long to load, as stand-ins that import them at their first use.

A module that takes one from here also needs `from __future__ import annotations`, or its annotations would be that use.
"""

from importlib import import_module
from typing import TYPE_CHECKING


class _Library:
    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> object:
        return getattr(import_module(self._name), attribute)


if TYPE_CHECKING:
    import polars as pl
else:
    pl = _Library("polars")  # a fifth of a second, during which a reader can already be at work

__all__ = ["pl"]
