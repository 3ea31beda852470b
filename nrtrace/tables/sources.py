"""Checks on the source column. It decides the folds, so a wrong one leaks content from training into testing."""

import re
from collections import defaultdict

import polars as pl

from nrtrace.errors import NrtraceError, listing, log
from nrtrace.tables.read import check_unique
from nrtrace.tables.roles import bare_name

_ADVICE = "add a `source` column that names each video's original clip, or pass --source-pattern REGEX"
_HEIGHTS = "144|240|270|288|360|432|480|540|576|720|1080|1440|2160|4320"
_TAGS = re.compile(
    rf"\d{{3,4}}x\d{{3,4}}(?:[pi]\d*)?|(?:{_HEIGHTS})[pi](?:\d\d)?"
    r"|(?:lib)?[hx][ ._-]?26[456]|hevc|vp9"
    # These are too short to be told from the letters or digits of a name, unless they stand alone.
    rf"|(?<![a-z0-9])(?:[248]k|[fuq]?hd|sd|[q4]?cif|avc|av1|vvc|26[456]|{_HEIGHTS})(?![a-z0-9])"
)
_SEPARATORS_BESIDE_LETTERS = re.compile(r"(?<!\d) | (?!\d)")


def _content(source: str) -> str:
    """A source's name less what does not change its content: case, spacing, suffixes, resolution and codec."""
    untagged = _TAGS.sub(" ", source.casefold().replace("/", " "))
    words = re.findall(r"[^\W_]+", bare_name(untagged))
    return _SEPARATORS_BESIDE_LETTERS.sub("", " ".join(words))


def check_sources(labels: pl.DataFrame, origin: str) -> None:
    if "source" not in labels.columns:
        raise NrtraceError(f"{origin}: the videos' sources are unknown, and a wrong grouping would leak; {_ADVICE}")
    if unknown := labels.filter(pl.col("source").is_null())["video"].unique(maintain_order=True).to_list():
        raise NrtraceError(f"{origin}: no source for {listing(unknown)}; {_ADVICE}")
    check_unique(labels.unique(["video", "source"]), ["video"], f"{origin}: a video has two sources")


def with_one_spelling(labels: pl.DataFrame, origin: str) -> pl.DataFrame:
    """Sources that differ only in letter case are one: "Bus" and "bus" in different folds would leak."""
    first_spelling: dict[str, str] = {}
    renamed = {}
    for source in labels["source"].drop_nulls().unique(maintain_order=True):
        usual = first_spelling.setdefault(source.casefold(), source)
        if usual != source:
            renamed[source] = usual
    if not renamed:
        return labels
    pairs = [f"{usual} / {source}" for source, usual in renamed.items()]
    log.warning(f"{origin}: sources that differ only in letter case are taken as one ({listing(pairs, 3)})")
    return labels.with_columns(pl.col("source").replace(renamed))


def warn_of_leaks(sources: list[str], origin: str) -> None:
    """`sources` has one entry for each video."""
    risk = "content will leak between folds and the figures will be too good"
    if len(set(sources)) == len(sources):
        log.warning(f"{origin}: every video is its own source; if any share an original, {risk}; {_ADVICE}")
    spellings: dict[str, list[str]] = defaultdict(list)
    for source in dict.fromkeys(sources):
        spellings[_content(source)].append(source)
    if alike := [" / ".join(names) for names in spellings.values() if len(names) > 1]:
        log.warning(
            f"{origin}: some sources differ only in spacing, or a resolution or codec tag ({listing(alike, 3)}); "
            f"if they show the same original, give them one name, or {risk}"
        )


def also_among(sources: list[str], others: list[str]) -> list[str]:
    """Those of `sources` that seem to show the same original as one of the `others`."""
    contents = {_content(source) or source for source in others}
    return [source for source in sources if (_content(source) or source) in contents]
