"""Tells what an input is from its first bytes, and from its suffix only where those do not say."""

import re
from enum import Enum, auto

from nrtrace.files import PathLike
from nrtrace.inputs.byte_stream import ByteStream, wide_encoding
from nrtrace.inputs.names import ANNEX_B_SUFFIXES, TABLE_SUFFIXES, VIDEO_SUFFIXES, format_suffix


class Kind(Enum):
    TRACE = auto()  # also whatever is not recognised: the trace reader says what is wrong with it
    TABLE = auto()
    ANNEX_B = auto()
    CONTAINER = auto()
    PLAYLIST = auto()


VIDEO_KINDS = (Kind.ANNEX_B, Kind.CONTAINER, Kind.PLAYLIST)
SNIFF = 2048  # bytes that hold any signature
START_CODE = b"\0\0\1"
_LONG_SNIFF = 1 << 22  # a capture may start inside a picture this large

_CONTAINER_SIGNATURES = {
    "MP4": rb"....(?:ftyp|moov|mdat|styp|moof|free|wide)",
    "Matroska": rb"\x1a\x45\xdf\xa3",
    "AVI": rb"RIFF....AVI ",
    "FLV": rb"FLV\x01",
    "IVF": rb"DKIF",
    "AV1": rb"\x12\0\x0a",  # a temporal delimiter, and then a sequence header
    "Ogg": rb"OggS\0",
    "Y4M": rb"YUV4MPEG2",
    "program stream": rb"\0\0\x01\xba",
    "MXF": rb"\x06\x0e\x2b\x34",
    "ASF": rb"\x30\x26\xb2\x75",
    "NUT": rb"nut/multimedia",
    "Dahua": rb"DAHUA|DHAV",
    "JPEG": rb"\xff\xd8\xff[\xe0\xe1]..(?:JFIF|Exif|http)",  # a motion photo has a video inside
}
_WITH_FILE_HEADER = ("Matroska", "AVI", "FLV", "IVF", "Y4M", "MXF", "ASF", "NUT")
_CONTAINER = re.compile(b"|".join(_CONTAINER_SIGNATURES.values()), re.S)
_HEIF = rb"....ftyp(?:heic|heix|heim|heis|mif1|msf1|avif)"
_PHOTO = re.compile(b"|".join([_CONTAINER_SIGNATURES["JPEG"], _HEIF]), re.S)
_TRANSPORT_PACKET_SIZES = (188, 192, 204)  # plain, with time codes, with error correction
_FEWEST_TRANSPORT_PACKETS = 4
_PROGRAM_STREAM_PACK = b"\0\0\1\xba"
_TABLE_SIGNATURES = (b"PAR1", b"video,", b'{"video"')


def transport_packet_size(start: bytes) -> int | None:
    """That at which a sync byte recurs; None if it is no transport stream. A capture may begin within a packet."""
    if b"\0" not in start and b"\xff" not in start:
        return None  # the sync byte is also the letter G
    for size in _TRANSPORT_PACKET_SIZES:
        for offset in range(size):
            syncs = start[offset::size]
            if len(syncs) >= _FEWEST_TRANSPORT_PACKETS and syncs.count(0x47) == len(syncs):
                return size
    return None


def is_container(start: bytes) -> bool:
    """Whether the first SNIFF bytes are those of MP4, Matroska, a transport stream, Y4M or the like."""
    return bool(_CONTAINER.match(start)) or bool(transport_packet_size(start))


def has_file_header(start: bytes) -> bool:
    """Whether it is Matroska, AVI or the like, of which two cannot be joined end to end."""
    return any(re.match(_CONTAINER_SIGNATURES[name], start, re.S) for name in _WITH_FILE_HEADER)


def is_photo(start: bytes) -> bool:
    return bool(_PHOTO.match(start))


def is_annex_b(start: bytes) -> bool:
    return bool(re.match(rb"\0{2,256}\x01[\x01-\x7f]", start))


def is_dash(start: bytes) -> bool:
    root = _ROOT.match(start)
    return root is not None and root[1].rpartition(b":")[2] == b"MPD"


def is_playlist(start: bytes) -> bool:
    """Of HLS or of DASH."""
    return start.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"#EXTM3U") or is_dash(start)


def _kind_of_capture(data: bytes) -> Kind | None:
    """What binary data with no signature is, if it is a stream that was joined at an arbitrary byte."""
    if data.count(_PROGRAM_STREAM_PACK) >= 2:
        return Kind.CONTAINER
    headers = [unit[0] for unit in data.split(START_CODE)[1:] if unit]
    is_escaped = b"\0\0\2" not in data  # emulation prevention rules this out, and most binary files hold it
    if len(headers) >= 2 and max(headers) < 0x80 and is_escaped:
        return Kind.ANNEX_B
    return None


def _is_binary(start: bytes) -> bool:
    if wide_encoding(start) or start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith((b"<?xml", b"#video")):
        return False
    return bool(re.search(rb"[\0-\x08]", start))


def recognise(content: ByteStream, path: PathLike) -> Kind:
    start = content.peek(SNIFF)
    suffix = format_suffix(path)
    if start.startswith(_TABLE_SIGNATURES):
        return Kind.TABLE
    if is_container(start):
        return Kind.CONTAINER
    if is_annex_b(start):
        return Kind.ANNEX_B
    if is_playlist(start):
        return Kind.PLAYLIST
    if suffix in TABLE_SUFFIXES:
        return Kind.TABLE
    if not _is_binary(start):
        return Kind.TRACE
    if kind := _kind_of_capture(content.peek(_LONG_SNIFF)):
        return kind
    if suffix in ANNEX_B_SUFFIXES:
        return Kind.ANNEX_B
    return Kind.CONTAINER if suffix in VIDEO_SUFFIXES else Kind.TRACE


_ROOT = re.compile(rb"(?:\s|\xef\xbb\xbf|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)*+<([^\s<>/!?]+)[\s/>]", re.S)
_PICTURES = re.compile(rb"<Picture\s[^>]*Type\s*=")  # a trace whose root may have any name has these


def is_other_xml(start: bytes) -> bool:
    """Whether UTF-8 text is plainly XML of another kind than a trace, such as a camera's sidecar."""
    root = _ROOT.match(start)
    return root is not None and b"Trace" not in root[1] and not _PICTURES.search(start)
