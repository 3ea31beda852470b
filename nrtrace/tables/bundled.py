"""The data that ships in the package. docs/data.md says where it comes from."""

from pathlib import Path

DATA = Path(__file__).parent.parent / "data"
CODECS = ("hevc", "avc")


def features_path(codec: str) -> Path:
    return DATA / f"{codec}_features.parquet"


def labels_path(codec: str) -> Path:
    return DATA / f"{codec}_labels.parquet"
