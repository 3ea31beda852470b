"""Rebuilds the bundled feature and label tables from the corpus.

    python tools/bundle_corpus.py CORPUS

CORPUS has vqm.csv, and avc/ and hevc/, each with traces/ and frame_labels.csv. docs/data.md describes it.
"""

import sys
from pathlib import Path

import polars as pl

import nrtrace
from nrtrace.read.plan import Plan
from nrtrace.tables import bundled
from nrtrace.tables.write import write_table
from nrtrace.workflows.features import table_settings


def main(corpus: Path) -> None:
    for codec in bundled.CODECS:
        features = nrtrace.extract_features(corpus / codec / "traces", jobs=2)
        labels = nrtrace.read_labels(corpus / codec / "frame_labels.csv")
        labels = labels.join(pl.read_csv(corpus / "vqm.csv", columns=["video", "vqm"]), "video", maintain_order="left")
        # Single precision halves the size, and is still far finer than the labels.
        write_table([features.cast({pl.Float64: pl.Float32})], bundled.features_path(codec), table_settings(Plan()))
        write_table([labels], bundled.labels_path(codec), {"table": "labels", "level": "frame"})


if __name__ == "__main__":
    main(Path(sys.argv[1]))
