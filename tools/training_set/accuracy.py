"""Scores the bundled models on the test split, and prints the tables of docs/accuracy.md."""

from collections.abc import Iterable
from pathlib import Path

import polars as pl

import nrtrace
from nrtrace.codecs import BY_NAME
from nrtrace.features.pooling import Pooling, pool_frames
from nrtrace.features.scenes import scene_inputs

from .families import FAMILIES, Family
from .labels import METRICS
from .sources import size_class
from .tables import Tables, encodes_of, load

DECIMALS = {"psnr": 2, "ssim": 3, "vifp": 3, "vmaf": 1}
HEADINGS = ["videos", "PSNR RMSE (bias)", "inside", "VMAF RMSE (bias)", "inside", "SSIM RMSE", "VIFP RMSE", "VIFP PLCC"]
# The columns by which the test set is broken down.
BREAKDOWNS = ["kind", "made", "size", "encoder", "editing"]


def _true(metric: str) -> pl.Expr:
    return pl.col(f"{metric}_true")


def _error(metric: str) -> pl.Expr:
    return pl.col(metric) - _true(metric)


def _rmse(scored: pl.DataFrame, metric: str) -> str:
    value = scored.select((_error(metric) ** 2).mean().sqrt()).item()
    return f"{value:.{DECIMALS[metric]}f}"


def _rmse_and_bias(scored: pl.DataFrame, metric: str) -> str:
    bias = scored.select(_error(metric).mean()).item()
    return f"{_rmse(scored, metric)} ({bias:+.{DECIMALS[metric]}f})"


def _inside(scored: pl.DataFrame, metric: str) -> str:
    is_inside = _true(metric).is_between(pl.col(f"{metric}_low"), pl.col(f"{metric}_high"))
    return f"{100 * scored.select(is_inside.mean()).item():.0f} %"


def _plcc(scored: pl.DataFrame, metric: str) -> str:
    labelled = scored.filter(_true(metric).is_not_null())
    return f"{labelled.select(pl.corr(metric, _true(metric))).item():.3f}"


def _print_row(cells: Iterable[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def _print_heading(title: str) -> None:
    print()
    _print_row([title, *HEADINGS])
    print("|---|" + "--:|" * len(HEADINGS))


def _print_figures(label: str, scored: pl.DataFrame) -> None:
    psnr = [_rmse_and_bias(scored, "psnr"), _inside(scored, "psnr")]
    vmaf = [_rmse_and_bias(scored, "vmaf"), _inside(scored, "vmaf")]
    others = [_rmse(scored, "ssim"), _rmse(scored, "vifp"), _plcc(scored, "vifp")]
    _print_row([label, str(scored["video"].n_unique()), *psnr, *vmaf, *others])


def _by_video(tables: Tables, features: pl.DataFrame, method: str) -> pl.DataFrame:
    means = tables.labels.group_by("video").agg(pl.col(METRICS).mean())
    return nrtrace.predict(features, model=method).join(means, "video", suffix="_true")


def _by_frame(tables: Tables, method: str) -> pl.DataFrame:
    estimates = nrtrace.predict(tables.features, model=method, level="frame")
    return estimates.join(tables.labels, ["video", "frame"], suffix="_true")


def _described(encodes: pl.DataFrame) -> pl.DataFrame:
    sizes = [size_class(width, height) for width, height in encodes.select("width", "height").rows()]
    return encodes.select(
        "video",
        "kind",
        "encoder",
        made=pl.when(pl.col("form") == "drawn").then(pl.lit("drawn")).otherwise(pl.lit("not drawn")),
        size=pl.Series(sizes),
        editing=pl.when(pl.col("edit") == "none").then(pl.lit("unedited")).otherwise(pl.lit("edited")),
    )


def _print_breakdown(title: str, scored: pl.DataFrame, encodes: pl.DataFrame) -> None:
    scored = scored.join(_described(encodes), "video")
    _print_heading(title)
    _print_figures("**all**", scored)
    for column in BREAKDOWNS:
        for (value,), part in scored.sort(column).group_by(column, maintain_order=True):
            _print_figures(str(value), part)
    print(f"\n{scored['warning'].count()} of {scored.height} drew a warning.")


def _video_rows(frames: pl.DataFrame, codec: str) -> pl.DataFrame:
    return pool_frames(frames.hstack(scene_inputs(frames, BY_NAME[codec])), Pooling())


def _print_by_input(codec: str, tables: Tables, families: dict[str, Family], method: str) -> None:
    _print_heading(f"{BY_NAME[codec].label}, by input")
    for name, family in families.items():
        if family.method == method:
            _print_figures(f"`{name}`", _by_video(tables, family.seen(tables.features), method))
    _print_figures("from video rows", _by_video(tables, _video_rows(tables.features, codec), method))
    _print_figures("frame by frame", _by_frame(tables, method))


def print_accuracy(folder: Path, codec: str, corpus: Path) -> None:
    tables = load(folder, codec, "test", corpus)
    encodes = encodes_of(folder, codec, "test")
    families = {name: family for name, family in FAMILIES.items() if codec in family.codecs}
    for method in dict.fromkeys(family.method for family in families.values()):
        _print_breakdown(f"{BY_NAME[codec].label}, {method}", _by_video(tables, tables.features, method), encodes)
        _print_by_input(codec, tables, families, method)
