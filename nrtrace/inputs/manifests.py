"""HLS playlists and DASH manifests alike: their renditions, and the segments of one."""

import os
from typing import TYPE_CHECKING

from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.inputs import hls
from nrtrace.inputs.recognise import SNIFF, is_dash
from nrtrace.inputs.segments import Rendition, Segment, manifest_bytes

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


def segments_of(path: str, wanted: int | None, notes: list[str]) -> list[Segment]:
    """Of rendition number `wanted`, or else of the one with the highest bandwidth."""
    manifest = _as_dash(path)
    renditions = renditions_of(path)
    if not renditions:
        return hls.read_playlist(path).segments
    if wanted is None:
        wanted = max(renditions, key=lambda rendition: rendition.bandwidth).number
        if len(renditions) > 1:
            notes.append(f"reading rendition {wanted} of {len(renditions)}, the largest; --stream N picks another")
    if manifest and wanted >= len(renditions):
        raise no_such_stream(path, wanted, len(renditions))
    return manifest.segments(wanted) if manifest else hls.rendition_segments(path, wanted)


def files_named_by(path: str) -> set[str]:
    """The real paths of all that it names, whether or not it is sound."""
    try:
        manifest = _as_dash(path)
        named = set(map(os.path.realpath, manifest.files() if manifest else hls.files(path)))
    except NrtraceError:
        return set()  # it fails in its turn
    return named - {os.path.realpath(path)}
