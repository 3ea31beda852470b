"""Local DASH manifests (ISO/IEC 23009-1): their periods and renditions.

They are read here, not by FFmpeg, which would follow remote addresses and reads one period only.
"""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import zip_longest

from nrtrace.errors import NrtraceError
from nrtrace.inputs.addresses import local_paths
from nrtrace.inputs.mpd import Document, Element, children, inherited
from nrtrace.inputs.representations import SHORTEST_GAP, Period, Representation
from nrtrace.inputs.segments import Address, Entry, Rendition, check_count

_XLINK = "{http://www.w3.org/1999/xlink}href"


def _is_video(representation: Element) -> bool:
    stated = dict(representation.attrib)
    for group in representation.iterancestors("{*}AdaptationSet"):
        stated = dict(group.attrib) | stated
    kind = str(stated.get("mimeType") or stated.get("contentType") or "")
    return kind.startswith("video") or (not kind and "width" in stated)


def _videos_in(period: Period) -> list[Element]:
    return list(filter(_is_video, period.element.iter("{*}Representation")))


def _periods(document: Document) -> Iterator[Period]:
    """5.3.2.1"""
    elements = children(document.root, "Period")
    total = document.seconds(document.root, "mediaPresentationDuration", math.inf)
    start = 0.0
    for element, following in zip_longest(elements, elements[1:]):
        start = document.seconds(element, "start", start)
        stated = document.seconds(element, "duration", math.inf)
        if following is None:
            rest = total - start if total > start else total  # some count it from the first period's start
            yield Period(element, stated, is_rounded=False) if stated < math.inf else Period(element, rest, True)
            return
        end = document.seconds(following, "start", start + stated)
        room = end - start if end < math.inf and start < math.inf else stated
        yield Period(element, min(stated, room), is_rounded=False, pause=room - stated if stated < room else 0.0)
        start = end


class Manifest:
    """Its renditions are those of the period that has the most, as an advert may have fewer than the programme."""

    def __init__(self, path: str) -> None:
        self._document = Document(path)
        self._periods = list(_periods(self._document))
        self._videos = max(map(_videos_in, self._periods), key=len, default=[])

    def renditions(self) -> list[Rendition]:
        document = self._document
        for element in document.root.iter():
            if (link := element.get(_XLINK)) is not None:
                place = document.place(element)
                local_paths(link, document.path, place)
                raise NrtraceError(f"{place}: a part that is in another file ({link}) is not supported")
        if not self._videos:
            raise NrtraceError(f"{document.path}: the manifest lists no video")
        return [
            Rendition(number, video.get("id") or str(number), self._bandwidth(video))
            for number, video in enumerate(self._videos)
        ]

    def entries(self, number: int) -> Iterator[Entry]:
        """Of a rendition, through all the periods."""
        n_segments = 0
        for period in self._periods:
            place = self._document.place(period.element)
            videos = _videos_in(period)
            if videos and period.seconds > 0:
                representation = self._representation(self._counterpart(self._videos[number], videos), period)
                n_segments += len(representation.times)
                check_count(n_segments, place)
                yield from representation.entries()
            elif SHORTEST_GAP < period.seconds < math.inf:
                yield Entry(place, period.seconds)
            if period.pause > SHORTEST_GAP:
                yield Entry(place, period.pause)

    def addresses(self) -> Iterator[Address]:
        """Of every representation, the sound's too, and whether or not the period shows them."""
        for period in self._periods:
            for element in period.element.iter("{*}Representation"):
                with suppress(NrtraceError):  # it fails in its turn
                    yield from Representation(self._document, element, period).addresses()

    def _bandwidth(self, video: Element) -> int:
        return self._document.number(video, "bandwidth", 0)

    def _counterpart(self, video: Element, others: list[Element]) -> Element:
        """Among another period's: the one with its id, or else of its rank. Each of them is some rendition's."""
        if video in others:
            return video
        by_id = {other.get("id"): other for other in others}
        has_same_ids = len(by_id) == len(others) and by_id.keys() <= {each.get("id") for each in self._videos}
        if has_same_ids and video.get("id") in by_id:
            return by_id[video.get("id")]
        rank = sorted(self._videos, key=self._bandwidth).index(video)
        return sorted(others, key=self._bandwidth)[rank * len(others) // len(self._videos)]

    def _representation(self, video: Element, period: Period) -> Representation:
        if protections := inherited(video, "ContentProtection"):
            raise NrtraceError(f"{self._document.place(protections[0])}: the video is encrypted")
        return Representation(self._document, video, period)
