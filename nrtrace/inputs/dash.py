"""Local DASH manifests (ISO/IEC 23009-1). They are read here, not by FFmpeg, which would follow remote addresses."""

import itertools
import math
import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from lxml import etree

from nrtrace.errors import NrtraceError
from nrtrace.inputs.segments import (
    Rendition,
    Segment,
    local_path,
    manifest_bytes,
    part_of_file,
    refuse_remote,
    segment_file,
    whole_segment,
)

_Element: TypeAlias = etree._Element
_XLINK = "{http://www.w3.org/1999/xlink}href"
_IDENTIFIER = re.compile(r"\$(\w*)(?:%0(\d{1,2})d)?\$")
_DURATION = re.compile(r"P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?)S)?)?")
_SECONDS_PER_UNIT = (86400, 3600, 60, 1)
_RANGE = re.compile(r"(\d+)-(\d*)")
_LEAST_LAST_SEGMENT = 0.1  # seconds; less than this at the end is a rounding of the duration, or the sound's


class _Address(NamedTuple):
    element: _Element  # that gives it
    url: str
    byte_range: str = ""
    may_be_absent: bool = False  # the manifest does not say how many there are, so the first missing one is the end


def _children(element: _Element, name: str) -> list[_Element]:
    return element.findall(f"{{*}}{name}")


def _is_video(representation: _Element) -> bool:
    stated = dict(representation.attrib)
    for group in representation.iterancestors("{*}AdaptationSet"):
        stated = dict(group.attrib) | stated
    kind = str(stated.get("mimeType") or stated.get("contentType") or "")
    return kind.startswith("video") or (not kind and "width" in stated)


class Manifest:
    def __init__(self, path: str) -> None:
        self.path = path
        parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
        try:
            self._root = etree.fromstring(manifest_bytes(path).lstrip(), parser)
        except etree.XMLSyntaxError as error:
            raise NrtraceError(f"{path}: the manifest is not well-formed XML: {error.msg}") from None
        self._videos = list(filter(_is_video, self._root.iter("{*}Representation")))

    def renditions(self) -> list[Rendition]:
        for element in self._root.iter():
            if (link := element.get(_XLINK)) is not None:
                refuse_remote(link, self._place(element))
                raise NrtraceError(f"{self._place(element)}: a part that is in another file ({link}) is not supported")
        if later_periods := _children(self._root, "Period")[1:]:
            raise NrtraceError(f"{self._place(later_periods[0])}: a second period is not supported")
        if not self._videos:
            raise NrtraceError(f"{self.path}: the manifest lists no video")
        return [
            Rendition(number, video.get("id") or str(number), self._number(video, "bandwidth", 0))
            for number, video in enumerate(self._videos)
        ]

    def segments(self, number: int) -> list[Segment]:
        video = self._videos[number]
        if protections := self._inherited(video, "ContentProtection"):
            raise NrtraceError(f"{self._place(protections[0])}: the video is encrypted")
        segments = list(self._segments(video))
        if not segments:
            raise NrtraceError(f"{self._place(video)}: the representation lists no segments")
        return segments

    def files(self) -> Iterator[str]:
        """Of every representation, the sound's too, as far as they are there."""
        for representation in self._root.iter("{*}Representation"):
            try:
                yield from (segment.path for segment in self._segments(representation))
            except NrtraceError:
                continue  # it fails in its turn

    def _place(self, element: _Element) -> str:
        return f"{self.path}: line {element.sourceline}"

    def _number(self, element: _Element, name: str, default: int) -> int:
        written = element.get(name, str(default))
        if not re.fullmatch(r"-?\d{1,20}", written.strip()):
            raise NrtraceError(f"{self._place(element)}: {name} must be a whole number, not {written!r}")
        return int(written)

    def _inherited(self, video: _Element, name: str) -> list[_Element]:
        """The elements of this name at each level above the representation and in it, the outermost first."""
        levels = [*reversed(list(video.iterancestors())), video]
        return [child for level in levels for child in _children(level, name)[:1]]

    def _merged(self, video: _Element, name: str) -> _Element | None:
        """The innermost of those, with what it does not say taken from the others."""
        found = self._inherited(video, name)
        for outer, inner in itertools.pairwise(found):
            inner.attrib.update(dict(outer.attrib) | dict(inner.attrib))
        return found[-1] if found else None

    def _parts(self, video: _Element, owner: str, name: str) -> list[_Element]:
        """The children of the innermost `owner` that has any of this name."""
        found = (_children(element, name) for element in reversed(self._inherited(video, owner)))
        return next((children for children in found if children), [])

    def _base(self, video: _Element) -> str:
        base = ""
        for element in self._inherited(video, "BaseURL"):
            url = (element.text or "").strip()
            refuse_remote(url, self._place(element))
            base = posixpath.join(posixpath.dirname(base), url)
        return base

    def _segments(self, video: _Element) -> Iterator[Segment]:
        base = self._base(video)
        seen = set()
        for element, url, byte_range, may_be_absent in self._addresses(video, base):
            place = self._place(element)
            refuse_remote(url, place)
            address = posixpath.join(posixpath.dirname(base), url) if url else base
            if may_be_absent and not posixpath.exists(local_path(address, self.path)):
                return
            if (address, byte_range) in seen:
                raise NrtraceError(f"{place}: it names {address} as more than one segment")
            seen.add((address, byte_range))
            yield _ranged(whole_segment(segment_file(address, self.path, place)), byte_range, place)

    def _addresses(self, video: _Element, base: str) -> Iterator[_Address]:
        template = self._merged(video, "SegmentTemplate")
        if template is not None:
            yield from self._by_template(video, template)
        elif self._inherited(video, "SegmentList"):
            for opening in self._parts(video, "SegmentList", "Initialization"):
                yield _Address(opening, opening.get("sourceURL", ""), opening.get("range", ""))
            for listed in self._parts(video, "SegmentList", "SegmentURL"):
                yield _Address(listed, listed.get("media", ""), listed.get("mediaRange", ""))
        elif base:
            yield _Address(video, "")

    def _by_template(self, video: _Element, template: _Element) -> Iterator[_Address]:
        values: dict[str, object] = {"": "$", "RepresentationID": video.get("id"), "Bandwidth": video.get("bandwidth")}

        def filled(pattern: str) -> str:
            return _IDENTIFIER.sub(lambda name: str(values.get(name[1], name[0])).zfill(int(name[2] or 0)), pattern)

        if opening := template.get("initialization"):
            yield _Address(template, filled(opening))
        for number, (time, is_certain) in enumerate(
            self._times(video, template), self._number(template, "startNumber", 1)
        ):
            values |= {"Number": number, "Time": time}
            yield _Address(template, filled(template.get("media", "")), may_be_absent=not is_certain)

    def _times(self, video: _Element, template: _Element) -> Iterator[tuple[int, bool]]:
        """When each segment starts, in the template's units, and whether it is sure to exist."""
        scale = self._number(template, "timescale", 1)
        offset = self._number(template, "presentationTimeOffset", 0)
        end = offset + scale * (self._seconds() - _LEAST_LAST_SEGMENT)
        timelines = self._parts(video, "SegmentTemplate", "SegmentTimeline")
        runs = _children(timelines[0], "S") if timelines else [template]
        time = 0 if timelines else offset
        for run, following in itertools.zip_longest(runs, runs[1:]):
            time = self._number(run, "t", time)
            duration = self._number(run, "d" if timelines else "duration", 0)
            repeats = self._number(run, "r", 0) if timelines else -1  # which means: until the next run, or the end
            if duration <= 0:
                raise NrtraceError(f"{self._place(run)}: the segments have no duration")
            until = end if following is None else self._number(following, "t", time + duration)
            until = until if repeats < 0 else time + (repeats + 1) * duration
            while time < until:
                yield time, until < math.inf
                time += duration

    def _seconds(self) -> float:
        """How long the video is; infinite if the manifest does not say, as one that is still being written."""
        (period, *_) = _children(self._root, "Period")
        written = period.get("duration") or self._root.get("mediaPresentationDuration")
        if written is None:
            return math.inf
        match = _DURATION.fullmatch(written.strip())
        if not match:
            raise NrtraceError(f"{self._place(period)}: {written!r} is not a duration")
        return sum(float(count or 0) * unit for count, unit in zip(match.groups(), _SECONDS_PER_UNIT, strict=True))


def _ranged(file: Segment, byte_range: str, place: str) -> Segment:
    """`byte_range` is empty, or FIRST-LAST."""
    if not byte_range:
        return file
    match = _RANGE.fullmatch(byte_range)
    first, last = (int(match[1]), int(match[2] or file.size - 1)) if match else (0, -1)
    if last < first:
        raise NrtraceError(f"{place}: {byte_range!r} is not a byte range")
    return part_of_file(Segment(file.path, first, last + 1 - first), byte_range, place)
