"""The one place where an address in a playlist becomes a path. No address may lead off this machine."""

import ntpath
import os
import re
from urllib.parse import unquote

from nrtrace.errors import DamageError, NrtraceError

_SCHEME = re.compile(r"[a-zA-Z][\w+.-]+:")  # one letter is a drive
_HOST = re.compile(rf"(?:{_SCHEME.pattern})?[\\/]{{2}}")
_DEVICE = "\\??\\"  # Windows hands such a path to its kernel as it is, and that too can name a share


def _share(path: str) -> str:
    """The network share or the device that Windows would find it on; empty if it is on a local drive."""
    resolved = ntpath.normpath(path)
    drive, _ = ntpath.splitdrive(resolved)
    if resolved.startswith(_DEVICE):
        return resolved
    return drive.lower() if drive.startswith("\\\\") else ""


def _is_remote(spelling: str, folder: str) -> bool:
    """By Windows' rules on every system, so that a playlist is good or bad everywhere alike."""
    if _HOST.match(spelling) or _share(spelling):
        return True
    return _share(ntpath.join(folder, spelling)) not in ("", _share(folder))


def local_paths(address: str, playlist: str, place: str) -> list[str]:
    """What it may stand for: a copy from a server may keep the escapes and the query, or not. This opens nothing."""
    spellings = [address, unquote(address.partition("?")[0])]
    if _SCHEME.match(address) or any(_is_remote(spelling, ntpath.dirname(playlist)) for spelling in spellings):
        raise NrtraceError(f"{place}: {address} is a remote address, and nrtrace reads local files only")
    if any("\0" in spelling for spelling in spellings):
        raise NrtraceError(f"{place}: {address} cannot be the name of a file")
    return [os.path.join(os.path.dirname(playlist), spelling) for spelling in spellings]


def local_path(address: str, playlist: str, place: str) -> str:
    """The file need not exist."""
    literal, decoded = local_paths(address, playlist, place)
    return literal if os.path.exists(literal) else decoded


def listed_file(address: str, playlist: str, place: str) -> str:
    """The path of a segment or a rendition, which must be there."""
    path = local_path(address, playlist, place)
    if not os.path.isfile(path):
        raise DamageError(f"{place}: {address} is missing")
    if os.path.samefile(path, playlist):
        raise NrtraceError(f"{place}: the playlist refers to itself")
    return path
