"""The data that ships in the package. docs/data.md says where it comes from."""

from pathlib import Path

from nrtrace.codecs import BY_NAME

DATA = Path(__file__).parent.parent / "data"
CODECS = tuple(name for name in BY_NAME if (DATA / f"{name}_features.parquet").exists())  # the first is the default


def features_path(codec: str) -> Path:
    return DATA / f"{codec}_features.parquet"


def labels_path(codec: str) -> Path:
    return DATA / f"{codec}_labels.parquet"
