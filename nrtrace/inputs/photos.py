"""Photos, which FFmpeg opens as videos of one frame. A phone's motion photo has a real video behind that."""

import io
import re

from nrtrace.inputs.boxes import boxes_in

_SIZE_BYTES = 4  # before a box's type


def video_in_photo(photo: bytes) -> bytes | None:
    """The MP4 file inside it. Each maker points to that in its own way, so it is found by its boxes."""
    for mark in re.finditer(b"ftyp", photo):
        start = mark.start() - _SIZE_BYTES
        if start <= 0:
            continue  # the photo's own
        boxes = list(boxes_in(io.BytesIO(photo), start, len(photo)))
        if any(box.type == b"moov" for box in boxes):
            return photo[start : boxes[-1].end]
    return None
