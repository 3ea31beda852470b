"""Random draws that depend on names alone, so that adding a source or a round changes nothing else."""

import hashlib
from collections.abc import Mapping, Sequence
from typing import TypeVar

import numpy as np

T = TypeVar("T")
Random = np.random.Generator


def digest(*names: object) -> int:
    """The first eight bytes of the SHA-256 of the names, joined by slashes."""
    text = "/".join(map(str, names))
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:8], "big")


def seeded(*names: object) -> Random:
    return np.random.default_rng(digest(*names))


def pick(rng: Random, choices: Sequence[T]) -> T:
    return choices[int(rng.integers(len(choices)))]


def chance(rng: Random, probability: float) -> bool:
    return rng.random() < probability


def whole_number(rng: Random, lowest: int, highest: int) -> int:
    """Both ends are included."""
    return int(rng.integers(lowest, highest + 1))


def at_share(weights: Mapping[T, float], position: float) -> T:
    """The key whose stretch holds `position`, when the weights are laid end to end from 0 to 1."""
    ends = np.cumsum(list(weights.values()))
    return list(weights)[np.searchsorted(ends, position * ends[-1], side="right")]


def pick_weighted(rng: Random, weights: Mapping[T, float]) -> T:
    return at_share(weights, rng.random())
