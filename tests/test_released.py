"""Files that a release stored must open, whole, ever after. Nothing in fixtures/released is ever rewritten."""

import polars as pl
import pytest
from helpers import FIXTURES, ROOT, assert_close

import nrtrace

RELEASED = FIXTURES / "released"


@pytest.mark.parametrize("path", sorted(RELEASED.glob("table-*.parquet")), ids=lambda path: path.stem)
def test_a_released_table_opens_and_its_columns_are_still_made(path):
    table = nrtrace.read_table(path)
    assert table.equals(pl.read_parquet(path))
    level = "frame" if "frame" in table.columns else "video"
    assert set(table.columns) <= set(nrtrace.extract_features(ROOT / "examples/hevc.xml", level=level).columns)


@pytest.mark.parametrize("row", pl.read_csv(RELEASED / "estimates.csv").to_dicts(), ids=lambda row: row["model"])
def test_a_released_model_gives_what_it_gave(row):
    columns = [row["metric"], f"{row['metric']}_low", f"{row['metric']}_high"]
    stored = pl.DataFrame([[row["estimate"], row["low"], row["high"]]], columns, orient="row")
    assert_close(nrtrace.predict(RELEASED / row["table"], model=RELEASED / row["model"]), stored, 1e-6)


@pytest.mark.parametrize("path", sorted(RELEASED.glob("table-*.parquet")), ids=lambda path: path.stem)
def test_a_released_table_gets_estimates_from_the_bundled_models(path):
    estimates = nrtrace.predict(path)
    assert estimates.height == nrtrace.read_table(path)["video"].n_unique()
    assert estimates.select((pl.col("vmaf_low") < pl.col("vmaf")).all(ignore_nulls=False)).item()


def test_a_released_anchor_gives_what_it_gave():
    scores = nrtrace.predict(FIXTURES / "avc/high.264", anchor=RELEASED / "anchor-v1.json")
    assert scores.select("quality", "quality_low").row(0) == pytest.approx((0.96658, 0.75781), abs=1e-3)
