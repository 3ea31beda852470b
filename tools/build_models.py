"""Rebuilds the bundled default models. docs/data.md has the steps that lead here.

python tools/build_models.py CORPUS DATASET_FOLDER avc|hevc
"""

import sys
from pathlib import Path

import polars as pl
from wide_set import load

import nrtrace
from nrtrace.codecs.hevc.columns import BITSTREAM
from nrtrace.features.columns import RESIDUAL
from nrtrace.models.bundled import METRICS, model_path

_RESIDUAL = [column.name for column in RESIDUAL]
_VECTORS = ["mv_size_mean", "mv_log_size_mean", "mv_zero_pct", "ref_distance"]
# Each family is trained without the columns that its kind of trace lacks.
FAMILIES = {
    "avc-residual": [],
    "avc-vectors": _RESIDUAL,
    "avc-plain": [*_RESIDUAL, *_VECTORS, "inter_8x8_pct", "direct_pct"],
    "hevc-residual": [],
    "hevc-plain": [*_RESIDUAL, *(column.name for column in BITSTREAM), "bits_per_pixel"],
}


def main(corpus: str, dataset: str, codec: str) -> None:
    features, labels = load(Path(corpus), Path(dataset), codec)
    print("| family | per | " + " | ".join(f"{metric} PLCC / RMSE" for metric in METRICS) + " |")
    for family, lacking in FAMILIES.items():
        if not family.startswith(codec):
            continue
        seen = features.with_columns(pl.lit(None, pl.Float64).alias(name) for name in lacking)
        for level in ("video", "frame"):
            figures = []
            for metric in METRICS:
                model = nrtrace.train(seen, labels, metric=metric, level=level)
                model.name, model.provenance["features"] = family, "the corpus and the wide set"
                model.save(model_path(family, metric, level))
                figures.append(f"{model.held_out['plcc']:.3f} / {model.held_out['rmse']:.3g}")
            print(f"| `{family}` | {level} | " + " | ".join(figures) + " |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
