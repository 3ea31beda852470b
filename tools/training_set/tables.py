"""The feature and label tables of one codec and one split."""

from pathlib import Path
from typing import NamedTuple

import polars as pl

import nrtrace
from nrtrace.features.upscale import UPSCALE, with_reference
from nrtrace.sizes import Size

from .labels import FIRST_SAMPLED, METRICS, SCALED, STRIDE
from .pictures import written_whole
from .sources import SOURCE_LIST


class Tables(NamedTuple):
    features: pl.DataFrame  # frame rows
    labels: pl.DataFrame  # for each frame; `source` is the source's group, so that no fold parts one


def encodes_of(folder: Path, codec: str, split: str) -> pl.DataFrame:
    return pl.read_parquet(folder / "encodes.parquet").filter(codec=codec, split=split)


def _features_path(folder: Path, codec: str, split: str) -> Path:
    return folder / "features" / f"{codec}.{split}.parquet"


def extract(folder: Path, codec: str, split: str, corpus: Path) -> None:
    """The corpus's own encodes are for training. Delete the table after a change to the features."""
    streams = [folder / stream for stream in encodes_of(folder, codec, split)["stream"]]
    if split == "train":
        streams += sorted(corpus.glob(f"{codec}/streams/*"))
    path = _features_path(folder, codec, split)
    tables = [pl.read_parquet(path)] if path.exists() else []
    done = set(tables[0]["video"]) if tables else set()
    if missing := [stream for stream in streams if stream.stem not in done]:
        tables.append(nrtrace.extract_features(missing, content=True))
        with written_whole(path) as partial:
            pl.concat(tables).write_parquet(partial)


def _corpus_labels(corpus: Path, codec: str) -> pl.DataFrame:
    sources = pl.read_csv(SOURCE_LIST).filter(form="corpus")
    group_of = {Path(path).stem: group for path, group in sources.select("path", "group").rows()}
    labels = nrtrace.read_labels(corpus / codec / "frame_labels.csv")
    return labels.with_columns(pl.col("source").replace_strict(group_of))


def load(folder: Path, codec: str, split: str, corpus: Path) -> Tables:
    groups = encodes_of(folder, codec, split).select("video", source="group")
    parts = [pl.read_parquet(folder / "frame_labels.parquet").filter(codec=codec).join(groups, "video")]
    if split == "train" and (corpus / codec).is_dir():
        parts.append(_corpus_labels(corpus, codec))
    labels = pl.concat(part.select("video", "source", "frame", *METRICS) for part in parts)
    return Tables(pl.read_parquet(_features_path(folder, codec, split)), labels.sort("video", "frame"))


def load_rungs(folder: Path, codec: str, split: str) -> Tables:
    """The encodes that were scaled down, against their originals. A ladder's top rung is its own original."""
    encodes = encodes_of(folder, codec, split)
    is_rung = pl.col("downscaler") != "none"
    rungs = encodes.filter(is_rung.any().over("shot"))
    sizes = {video: Size(*size) for video, *size in rungs.select("video", "reference_width", "reference_height").rows()}
    videos = pl.read_parquet(_features_path(folder, codec, split)).join(rungs, "video", "semi").partition_by("video")
    features = pl.concat([with_reference(rows, sizes[rows["video"][0]]) for rows in videos], rechunk=True)

    scores = {metric: pl.when(is_rung).then(SCALED + metric).otherwise(metric) for metric in METRICS}
    frames = pl.read_parquet(folder / "frame_labels.parquet").filter(codec=codec).join(rungs, "video")
    return Tables(features, frames.select("video", "frame", source="group", **scores).sort("video", "frame"))


def at_own_size(tables: Tables) -> Tables:
    """As rungs that are not scaled at all, under names of their own. Like rungs, they keep every seventh label."""
    frame = pl.col("frame")
    is_kept = (frame == 0) | (frame % STRIDE == FIRST_SAMPLED)
    renamed = pl.col("video") + "@own"
    features = tables.features.with_columns(renamed, pl.lit(0.0).alias(UPSCALE))
    return Tables(features, tables.labels.filter(is_kept).with_columns(renamed))
