"""Runs `nrtrace evaluate` on the test split, and prints the tables of docs/accuracy.md."""

import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

import polars as pl

import nrtrace
from nrtrace.codecs import BY_NAME
from nrtrace.evaluation.results import Scored, results_table
from nrtrace.features.pooling import Pooling, pool_frames
from nrtrace.features.scenes import scene_inputs
from nrtrace.features.upscale import UPSCALE

from .families import FAMILIES, Family
from .labels import METRICS
from .plan import TEST_RATIOS
from .sources import size_class
from .tables import Tables, encodes_of, load, load_rungs

DECIMALS = {"psnr": 2, "ssim": 3, "vifp": 3, "vmaf": 1}
HEADINGS = ["videos", "PSNR RMSE (bias)", "inside", "VMAF RMSE (bias)", "inside", "SSIM RMSE", "VIFP RMSE"]
HEADINGS += ["pairs right: PSNR, VMAF"]
# The columns by which the test set is broken down.
BREAKDOWNS = ["kind", "size", "encoder", "editing"]
LADDER_BREAKDOWNS = ["ratio", "downscaler"]


def _evaluated(tables: Tables, method: str, level: str = "video") -> pl.DataFrame:
    """Every estimate beside its label."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "estimates.parquet")
        nrtrace.evaluate(*tables, metric=METRICS, model=method, level=level, output=output)
        return pl.read_parquet(output).rename({"label": "target"})


def _figures(estimates: pl.DataFrame, metric: str) -> dict[str, float]:
    """The row that `evaluate` gives for these estimates alone."""
    rows = estimates.filter(metric=metric)
    inside = rows.select(pl.col("target").is_between("low", "high").mean()).item()
    scored = Scored(codec=None, metric=metric, model="bundled", level="video", rows=rows, inside=inside)
    return results_table([scored], seed=0).row(0, named=True)


def _percent(share: float | None) -> str:
    return "-" if share is None else f"{100 * share:.0f} %"


def _print_row(cells: Iterable[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def _print_heading(title: str) -> None:
    print()
    _print_row([title, *HEADINGS])
    print("|---|" + "--:|" * len(HEADINGS))


def _print_figures(label: str, estimates: pl.DataFrame) -> None:
    figures = {metric: _figures(estimates, metric) for metric in METRICS}
    cells = [label, str(estimates["video"].n_unique())]
    for metric in ("psnr", "vmaf"):
        row, decimals = figures[metric], DECIMALS[metric]
        cells += [f"{row['rmse']:.{decimals}f} ({row['bias']:+.{decimals}f})", _percent(row["inside"])]
    cells += [f"{figures[metric]['rmse']:.{DECIMALS[metric]}f}" for metric in ("ssim", "vifp")]
    cells.append(", ".join(_percent(figures[metric]["pairs_right"]) for metric in ("psnr", "vmaf")))
    _print_row(cells)


def _nearest_ratio(ratio: float) -> str:
    return f"ratio {min([1, *TEST_RATIOS], key=lambda planned: abs(planned - ratio))}"


def _described(encodes: pl.DataFrame) -> pl.DataFrame:
    sizes = [size_class(width, height) for width, height in encodes.select("width", "height").rows()]
    return encodes.select(
        "video",
        "kind",
        "encoder",
        "downscaler",
        size=pl.Series(sizes),
        ratio=pl.Series([_nearest_ratio(ratio) for ratio in encodes["reference_width"] / encodes["width"]]),
        editing=pl.when(pl.col("edit") == "none").then(pl.lit("unedited")).otherwise(pl.lit("edited")),
    )


def _print_breakdown(estimates: pl.DataFrame, encodes: pl.DataFrame, columns: Sequence[str]) -> None:
    estimates = estimates.join(_described(encodes), "video")
    _print_figures("**all**", estimates)
    for column in columns:
        for (value,), part in estimates.sort(column).group_by(column, maintain_order=True):
            _print_figures(str(value), part)


def _print_warnings(features: pl.DataFrame, method: str) -> None:
    warnings = nrtrace.predict(features, model=method)["warning"]
    print(f"\n{warnings.count()} of {len(warnings)} drew a warning.")


def _video_rows(frames: pl.DataFrame, codec: str) -> pl.DataFrame:
    return pool_frames(frames.hstack(scene_inputs(frames, BY_NAME[codec])), Pooling())


def _print_by_input(codec: str, tables: Tables, lesser: dict[str, Family], method: str) -> None:
    for name, family in lesser.items():
        _print_figures(f"`{name}`", _evaluated(tables._replace(features=family.seen(tables.features)), method))
    _print_figures("from video rows", _evaluated(tables._replace(features=_video_rows(tables.features, codec)), method))
    _print_figures("frame by frame", _evaluated(tables, method, "frame"))


def _print_ladders(codec: str, ladders: Tables, encodes: pl.DataFrame) -> None:
    """A ladder's top rung is not scaled, so it counts only where a row says so."""
    _print_heading(f"{BY_NAME[codec].label}, against the original")
    rungs = encodes.filter(pl.col("downscaler") != "none")
    estimates = _evaluated(ladders, "hybrid")
    _print_breakdown(estimates, rungs, LADDER_BREAKDOWNS)
    _print_figures("with the top rung", estimates)
    unscaled = ladders.features.drop(UPSCALE, "^reference_(width|height)$")
    estimates_at_own_size = _evaluated(ladders._replace(features=unscaled), "hybrid")
    _print_figures("without the option", estimates_at_own_size.join(rungs, "video", "semi"))
    _print_warnings(ladders.features, "hybrid")


def _by_source(tables: Tables, encodes: pl.DataFrame) -> Tables:
    """Rather than by group, so that a pair is of one source's encodes."""
    return tables._replace(labels=tables.labels.drop("source").join(encodes.select("video", "source"), "video"))


def print_accuracy(folder: Path, codec: str, corpus: Path) -> None:
    encodes = encodes_of(folder, codec, "test")
    tables = _by_source(load(folder, codec, "test", corpus), encodes)
    families = {name: family for name, family in FAMILIES.items() if codec == family.codec}
    for method in dict.fromkeys(family.method for family in families.values()):
        lesser = {name: family for name, family in families.items() if family.method == method and family.lacks}
        _print_heading(f"{BY_NAME[codec].label}, {method}")
        _print_breakdown(_evaluated(tables, method), encodes, BREAKDOWNS)
        _print_by_input(codec, tables, lesser, method)
        _print_warnings(tables.features, method)
    _print_ladders(codec, _by_source(load_rungs(folder, codec, "test"), encodes), encodes)
