"""HLS playlists and DASH manifests alike: their renditions, the runs of one, and the files that they name."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.inputs import hls
from nrtrace.inputs.addresses import local_path
from nrtrace.inputs.listed_runs import ListedRun, listed_runs
from nrtrace.inputs.recognise import SNIFF, is_dash, is_playlist
from nrtrace.inputs.segments import Address, Rendition, manifest_bytes

if TYPE_CHECKING:
    from nrtrace.inputs.dash import Manifest


def _as_dash(path: str) -> "Manifest | None":
    if not is_dash(manifest_bytes(path, SNIFF)):
        return None
    from nrtrace.inputs.dash import Manifest  # loads lxml, which other videos do without

    return Manifest(path)


def renditions_of(path: str) -> list[Rendition]:
    """Its videos. A media playlist has none: it is one."""
    manifest = _as_dash(path)
    return manifest.renditions() if manifest else hls.read_playlist(path).renditions


def _rendition_to_read(renditions: list[Rendition], wanted: int | None, notes: list[str]) -> int:
    if wanted is not None:
        return wanted
    largest = max(renditions, key=lambda rendition: rendition.bandwidth).number
    if len(renditions) > 1:
        notes.append(f"reading rendition {largest} of {len(renditions)}, the largest; --stream N picks another")
    return largest


def runs_of(path: str, wanted: int | None, salvage: bool, notes: list[str]) -> tuple[list[ListedRun], int | None]:
    """The runs, and the stream to read of each. `wanted` is a rendition, or a stream if the playlist is itself one."""
    if manifest := _as_dash(path):
        renditions = manifest.renditions()
        number = _rendition_to_read(renditions, wanted, notes)
        if number >= len(renditions):
            raise no_such_stream(path, number, len(renditions))
        return listed_runs(manifest.entries(number), path, salvage, notes), None
    playlist = hls.read_playlist(path)
    if not playlist.renditions:
        return listed_runs(playlist.entries, path, salvage, notes), wanted
    number = _rendition_to_read(playlist.renditions, wanted, notes)
    variant, entries = hls.rendition_playlist(path, playlist.variants, number)
    return listed_runs(entries, variant, salvage, notes), None


def _local_files(addresses: Iterable[Address], playlist: str) -> Iterator[str]:
    for address in addresses:
        with suppress(NrtraceError):  # it fails in its turn
            yield local_path(address.url, playlist, address.place)


def files_named_by(path: str) -> set[str]:
    """The real paths of all that it names, whether or not it is sound."""
    try:
        manifest = _as_dash(path)
        files = set(_local_files(manifest.addresses() if manifest else hls.addresses(path), path))
    except NrtraceError:
        return set()  # it fails in its turn
    return set(map(os.path.realpath, files)) - {os.path.realpath(path)}


def players_list(path: str) -> list[str]:
    """The files in a media player's own list. There are none if it is HLS or DASH, or is no list at all."""
    try:
        start = manifest_bytes(path, SNIFF)
        if is_dash(start) or hls.has_hls_tags(path):
            return []
        files = [local_path(address.url, path, address.place) for address in hls.addresses(path)]
        return files if is_playlist(start) or all(map(os.path.isfile, files)) else []
    except NrtraceError:
        return []  # it fails in its turn
