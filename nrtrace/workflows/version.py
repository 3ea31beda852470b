"""What this installation is: the work behind `nrtrace --version`."""

from nrtrace import __version__, _native


def describe_version() -> str:
    """The version, and the readers that were built."""
    readers = "native scanner and parsers, lxml" if _native.available() else "lxml only: built without a compiler"
    return f"nrtrace {__version__} ({readers})"
