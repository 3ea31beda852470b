"""Finds the video that each label is of, although the two tables may spell its name differently."""

from collections import defaultdict

import polars as pl

from nrtrace.errors import NrtraceError, counted, listing, log
from nrtrace.features.table import keys_at, level_of
from nrtrace.tables.read import check_unique
from nrtrace.tables.roles import bare_name


def _loose(name: str) -> str:
    """Without folders, case, or any number of suffixes."""
    while bare_name(name) != name:
        name = bare_name(name)
    return name.strip().casefold()


def _folders_inside_out(name: str) -> list[str]:
    *folders, _ = name.casefold().split("/")
    return folders[::-1]


def _folders_agree(first: str, second: str) -> bool:
    """Whether the folders in one name are the innermost of those in the other."""
    pairs = zip(_folders_inside_out(first), _folders_inside_out(second), strict=False)
    return all(one == other for one, other in pairs)


def matches_among(names: list[str], videos: list[str]) -> dict[str, str]:
    """For each name, the video of that name, or else the only one that differs in case, folders or suffixes."""
    exact = set(videos)
    alike = defaultdict(list)
    for video in videos:
        alike[_loose(video)].append(video)
    matches = {}
    for name in names:
        if name in exact:
            matches[name] = name
            continue
        candidates = [video for video in alike[_loose(name)] if _folders_agree(name, video)]
        if len(candidates) == 1:
            matches[name] = candidates[0]
    return matches


def match_names(videos: list[str], labels: pl.DataFrame, origin: str) -> pl.DataFrame:
    """The labels of `videos`, under those names."""
    names = labels["video"].unique(maintain_order=True).to_list()
    matches = matches_among(names, videos)
    if not matches:
        raise NrtraceError(
            f"{origin}: no video matches the features. The labels have {listing(names, 2)}; "
            f"the features have {listing(videos, 2)}. Make the names agree"
        )
    if spare := [name for name in names if name not in matches]:
        log.warning(f"{origin}: {counted(len(spare), 'labelled video')} with no features left out: {listing(spare, 3)}")
    labels = labels.filter(pl.col("video").is_in(list(matches)))
    labels = labels.with_columns(pl.col("video").replace(matches))
    check_unique(labels, keys_at(level_of(labels)), origin)
    return labels
