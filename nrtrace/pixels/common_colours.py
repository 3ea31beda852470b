"""Chooses the range and matrix in which two videos are compared, and says what their tags leave in doubt."""

import av
import numpy as np
from av.video.reformatter import ColorPrimaries, ColorRange, ColorTrc

from nrtrace.arrays import Image
from nrtrace.errors import NrtraceError
from nrtrace.pixels.clip import depth_of, with_planes
from nrtrace.pixels.colour import BT601, Colours, chroma_in, colours_of, is_rgb, luma_in
from nrtrace.pixels.reel import difference, thumbnail

_UNTAGGED = (0, 2, 3)  # H.273's reserved and unspecified transfers and primaries
_SDR = "SDR"  # its curves differ little, and tools swap their tags without converting
_OTHER_TRANSFERS: dict[int, str] = {
    ColorTrc.SMPTE2084: "HDR (PQ)",
    ColorTrc.ARIB_STD_B67: "HDR (HLG)",
    ColorTrc.LINEAR: "linear light",
    ColorTrc.LOG: "logarithmic",
    ColorTrc.LOG_SQRT: "logarithmic",
}
_WIDE_GAMUTS: dict[int, str] = {
    ColorPrimaries.BT2020: "BT.2020",
    ColorPrimaries.SMPTE428: "XYZ",
    ColorPrimaries.SMPTE431: "P3",
    ColorPrimaries.SMPTE432: "P3",
}
_UNCONVERTIBLE_MATRICES = {8: "YCgCo", 10: "BT.2020 with constant luminance", 14: "ICtCp"}
_BLACK = 16
_LIMITED_SHARE = 219 / 255
_LEAST_RANGE_ERROR = 12  # a mean square; a coarse encode of a flat picture can be off by less
_RANGE_EXPLAINS = 4  # times, by which another range must shrink the difference


def _transfer(frame: av.VideoFrame) -> str | None:
    return None if frame.color_trc in _UNTAGGED else _OTHER_TRANSFERS.get(frame.color_trc, _SDR)


def _gamut(frame: av.VideoFrame) -> str | None:
    return None if frame.color_primaries in _UNTAGGED else _WIDE_GAMUTS.get(frame.color_primaries, "standard")


def _matrix(frame: av.VideoFrame) -> str | None:
    if is_rgb(frame):
        return "RGB"
    matrix = colours_of(frame).matrix
    return matrix.name if matrix else _UNCONVERTIBLE_MATRICES.get(frame.colorspace)


def _described(frame: av.VideoFrame) -> str:
    if is_rgb(frame):
        return "RGB"
    colours = colours_of(frame)
    matrix = f" {colours.matrix.name}" if colours.matrix else ""
    if colours.is_full:
        return f"full range{matrix}"
    return f"limited range{matrix}" + (" (it has no range tag)" if frame.color_range == ColorRange.UNSPECIFIED else "")


class CommonColours:
    """Those of the distorted video's first frame. The reference is converted, as it was on its way to the encoder.

    RGB has no luma of its own, so a distorted video in RGB takes the reference's colours instead.
    """

    def __init__(self, reference: str, distorted: str, original: av.VideoFrame, copy: av.VideoFrame) -> None:
        self._reference = reference
        self._distorted = distorted
        # FFmpeg makes the luma of two videos in one kind of RGB, as it treats them alike.
        kinds = {(is_rgb(frame), frame.color_range, depth_of(frame)) for frame in (original, copy)}
        self._is_one_rgb = is_rgb(original) and len(kinds) == 1
        leader = self._readable(original if is_rgb(copy) else copy)
        self._target: Colours = colours_of(leader)
        self._target_text = _described(leader)
        self._differences = np.zeros(3)  # summed: as they are, and with either one's range narrowed
        self._n_watched = 0

    def _readable(self, frame: av.VideoFrame) -> av.VideoFrame:
        return with_planes(frame) if self._is_one_rgb else frame

    def luma(self, frame: av.VideoFrame, depth: int) -> Image:
        return luma_in(self._readable(frame), self._target, depth)

    def chroma(self, frame: av.VideoFrame, depth: int) -> list[Image]:
        return chroma_in(self._readable(frame), self._target, depth)

    def thumbnail(self, frame: av.VideoFrame) -> Image:
        depth = depth_of(frame)
        return thumbnail(self.luma(frame, depth), depth)

    def check(self, original: av.VideoFrame, copy: av.VideoFrame) -> list[str]:
        """Notes about the distorted video. A difference that cannot be converted is an error."""
        self._refuse_unconvertible(original, copy)
        notes = [self._conversion("the reference", original), self._conversion("it", copy)]
        transfers = (_transfer(original), _transfer(copy))
        if None in transfers and (special := set(transfers) - {None, _SDR}):
            tagged, untagged = ("it", "the reference") if transfers[1] else ("the reference", "it")
            notes.append(
                f"{tagged} is {special.pop()} and {untagged} has no transfer tag; the scores hold only if both are"
            )
        gamuts = (_gamut(original), _gamut(copy))
        if None not in gamuts and gamuts[0] != gamuts[1]:
            notes.append(
                f"it has {gamuts[1]} primaries and the reference {gamuts[0]} ones; "
                "they are not converted, so the change of gamut counts as damage"
            )
        return [note for note in notes if note]

    def _refuse_unconvertible(self, original: av.VideoFrame, copy: av.VideoFrame) -> None:
        kinds = [(_transfer(original), _transfer(copy))]
        if {original.colorspace, copy.colorspace} & _UNCONVERTIBLE_MATRICES.keys():
            kinds.append((_matrix(original), _matrix(copy)))
        for first, second in kinds:
            if first and second and first != second:
                raise NrtraceError(
                    f"{self._reference} is {first} but {self._distorted} is {second}, so their samples cannot be "
                    "compared; convert the reference as the encoder's input was, or correct the tag if it is wrong"
                )

    def _conversion(self, name: str, frame: av.VideoFrame) -> str | None:
        if self._is_one_rgb or (is_rgb(frame) and self._target_text == "RGB"):
            return None
        if not (is_rgb(frame) or colours_of(frame).differs_from(self._target)):
            return None
        note = f"{name} is converted from {_described(frame)} to {self._target_text}"
        if is_rgb(frame) and self._target.matrix is None:
            return f"{note}; no matrix is tagged, so {BT601.name} is assumed"
        return note

    def watch(self, original: Image, copy: Image) -> None:
        """Takes the thumbnails of a pair, to notice a range tag that is wrong or missing."""
        narrow_original, narrow_copy = (picture * _LIMITED_SHARE + _BLACK for picture in (original, copy))
        self._differences += (
            difference(original, copy),
            difference(narrow_original, copy),
            difference(original, narrow_copy),
        )
        self._n_watched += 1

    def doubts(self) -> list[str]:
        as_tagged, *narrowed = self._differences / self._n_watched
        if as_tagged < max(_LEAST_RANGE_ERROR, _RANGE_EXPLAINS * min(narrowed)):
            return []
        wider = "the reference" if narrowed[0] < narrowed[1] else "it"
        return [
            f"a range tag seems to be wrong or missing, which makes the scores false: {wider} has more contrast, "
            "by about the ratio of full range to limited. Correct the tag or, for raw YUV in full range, "
            "give --pixel-format yuvj420p"
        ]
