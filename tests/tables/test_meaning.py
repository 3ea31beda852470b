"""A table means the same in every form, and nothing in it gives the label away."""

import numpy as np
import openpyxl
import polars as pl
import pytest
from helpers import FIXTURES, assert_close, labelled, run

from nrtrace import NrtraceError, cross_validate, extract_features, measure_artifacts, predict, read_labels, train

STREAMS = sorted((FIXTURES / "avc").glob("*.264"))
FEATURES = pl.DataFrame({"video": list("abcdef"), "codec": "avc", "qp_mean": [20.0, 25, 30, 35, 22, 33]})
LABELS = pl.DataFrame({"video": FEATURES["video"], "source": list("xxyyzz"), "mos": [5.0, 4, 3, 2, 4.5, 2.5]})


@pytest.fixture(scope="module")
def pooled():
    """Video rows pooled with an exponent of 4, and labels for them."""
    rows = extract_features(STREAMS, exponent=4)
    sources = [f"s{index % 4}" for index in range(rows.height)]
    return rows, rows.select("video", source=pl.Series(sources), mos=6 - pl.col("qp_mean") / 10)


@pytest.fixture
def leaky(corpus):
    """Random labels, and frame rows with two columns that give them away."""
    features, labels = corpus["avc"]
    labels = labels.select("video", "source").unique(maintain_order=True)
    labels = labels.with_columns(mos=np.random.default_rng(0).uniform(1, 5, labels.height))
    giveaways = labels.select("video", panel_b=20 * pl.col("mos"), scene_mos="mos")
    return features.join(giveaways, "video", maintain_order="left"), labels


@pytest.mark.slow
@pytest.mark.parametrize("model", ["linear", "plsr", "default"])
@pytest.mark.usefixtures("brief_training")
def test_unknown_columns_are_no_inputs(leaky, model, caplog):
    features, labels = leaky
    with_them, without = (
        cross_validate(table, labels, metric="mos", model=model).predictions
        for table in (features, features.drop("panel_b", "scene_mos"))
    )
    assert with_them.equals(without)
    assert "left out 2 columns that nrtrace does not make (panel_b, scene_mos)" in caplog.text


@pytest.mark.slow
@pytest.mark.parametrize("model", ["linear", "plsr"])
def test_a_named_column_joins_the_real_features(leaky, model):
    features, labels = leaky
    trained = train(features, labels, metric="mos", model=model, feature=["Panel B", "width"])
    assert {"panel_b", "width", "qp_mean", "zeros_mean"} <= set(trained.features)
    assert "scene_mos" not in trained.features
    assert np.corrcoef(predict(features, model=trained)["mos"], labels["mos"])[0, 1] > 0.5
    with pytest.raises(NrtraceError, match=r"lacks: panel_b"):
        predict(features.drop("panel_b"), model=trained)


@pytest.mark.parametrize(
    ("feature", "cause"), [("absent", "no such column"), ("codec", "must hold numbers"), ("MOS", "label itself")]
)
def test_a_wrong_feature_is_refused(feature, cause):
    with pytest.raises(NrtraceError, match=cause):
        cross_validate(FEATURES.join(LABELS, "video"), metric="mos", model="linear", feature=feature)


def write_workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, table in sheets.items():
        sheet = book.create_sheet(title)
        for row in (table.columns, *table.rows()):
            sheet.append(row)
    book.save(path)
    return path


def in_form(rows, form, folder):
    """As a frame, as nrtrace writes it, or as a European spreadsheet saves it again."""
    path = folder / f"table.{form}"
    if form == "frame":
        return rows
    if form == "xlsx":
        return write_workbook(path, table=rows)
    if form == "tsv":
        path.write_bytes(rows.write_csv(separator="\t", decimal_comma=True, line_terminator="\r\n").encode("utf-16"))
    else:
        run("features", *STREAMS, "--exponent", 4, "--jobs", 1, "-o", path)
    return path


@pytest.mark.slow
@pytest.mark.parametrize("form", ["frame", "parquet", "csv", "jsonl", "xlsx", "tsv"])
def test_pooling_survives_every_form(tmp_path, pooled, form):
    rows, labels = pooled
    table = in_form(rows, form, tmp_path)
    model = train(table, labels, metric="mos", model="linear")
    assert model.pooling == "minkowski:p=4"
    assert_close(predict(STREAMS[:3], model=model), predict(table, model=model).head(3).select("video", "mos"), 1e-6)
    with pytest.raises(NrtraceError, match="takes minkowski:p=4 pooling, but the table has mean"):
        predict(extract_features(STREAMS[0], level="video"), model=model)


def test_artifact_rows_state_their_pooling():
    assert measure_artifacts(STREAMS[0], measure="blur", pool="percentile")["pool"][0] == "percentile:k=10"


def test_an_older_table_is_assumed_or_told_its_pooling(pooled, caplog):
    rows, labels = pooled
    older = rows.drop("pool")
    assert train(older, labels, metric="mos", model="linear").pooling == "mean"
    assert "taken as mean; say otherwise with --pool" in caplog.text
    model = train(older, labels, metric="mos", model="linear", pool="minkowski:p=4")
    expected = predict(rows, model=model)
    assert_close(predict(older, model=model), expected)
    assert caplog.text.count("taken to be pooled as the model needs (minkowski:p=4)") == 1
    caplog.clear()
    assert_close(predict(older, model=model, pool="minkowski:p=4"), expected)
    assert "taken to be pooled" not in caplog.text
    with pytest.raises(NrtraceError, match="but the table has mean"):
        predict(older, model=model, pool="mean")


def test_poolings_are_never_mixed(pooled):
    rows, labels = pooled
    with pytest.raises(NrtraceError, match="pooled in different ways"):
        labelled([rows[:5], rows[5:].with_columns(pool=pl.lit("mean"))], labels, "mos")
    with pytest.raises(NrtraceError, match="takes means, but zeros_mean are pooled by minkowski"):
        train(rows, labels, metric="mos", feature="zeros_mean")


@pytest.mark.parametrize(
    ("sources", "warning"),
    [
        (["a", "b", "c", "d", "e", "f"], "every video is its own source"),
        (["Bus", "bus", "y", "y", "z", "z"], "only in letter case"),
        (["big_buck", "BigBuck", "y", "y", "z", "z"], "big_buck / BigBuck"),
        (["bus_720p", "bus_1080p60", "y", "y", "z", "z"], "bus_720p / bus_1080p60"),
        (["bus1920x1080", "bus", "y", "y", "z", "z"], "bus1920x1080 / bus"),
        (["bus-H.264", "bus-hevc", "y", "y", "z", "z"], "bus-H.264 / bus-hevc"),
        (["bus_4K.y4m", "bus_cif", "y", "y", "z", "z"], "bus_4K.y4m / bus_cif"),
        (["src1_1", "src11", "shed", "she", "z", "z"], None),
    ],
)
def test_sources_that_plainly_do_not_group_the_content(sources, warning, caplog):
    labelled(FEATURES, LABELS.with_columns(source=pl.Series(sources)), "mos")
    if warning:
        assert warning in caplog.text
    else:
        assert not caplog.messages


def test_a_sheet_is_chosen_only_when_one_fits(tmp_path):
    other = LABELS.with_columns(mos=pl.col("mos") - 1)
    path = write_workbook(tmp_path / "book.xlsx", features=FEATURES, first=LABELS, Second=other)
    with pytest.raises(NrtraceError, match=r"several sheets hold a table \(first, Second\); choose one with --sheet"):
        read_labels(path, metric="mos")
    assert labelled(path, path, "mos", sheet="second").videos["target"].to_list() == other["mos"].to_list()
    with pytest.raises(NrtraceError, match=r"no sheet 'third'; it has .*first"):
        read_labels(path, sheet="third")
    assert read_labels(write_workbook(path, features=FEATURES, first=LABELS), metric="mos").equals(LABELS)


def test_codecs_as_people_write_them():
    written = pl.Series(["AVC", "H.264", "h264", "libx264", "avc", None])
    other = LABELS.with_columns(mos=0.0, codec=pl.lit("h265"))
    data = labelled(
        FEATURES.with_columns(codec=written.fill_null("avc")),
        [other, LABELS.with_columns(codec=written)],
        "mos",
        codec="H.264",
    )
    assert (data.codec, data.videos["target"].to_list()) == ("avc", LABELS["mos"].to_list())
    with pytest.raises(NrtraceError, match="labels are of hevc videos, but the features of avc"):
        labelled(FEATURES, other, "mos")


def test_tables_of_different_videos_are_stacked():
    blur = FEATURES.select("video", blur=pl.col("qp_mean") / 10)
    data = labelled([FEATURES[:2], blur[:4], FEATURES[2:], blur[4:]], [LABELS[:3], LABELS[3:]], "mos")
    assert data.features.rows.equals(FEATURES.join(blur, "video", maintain_order="left"))
    assert data.videos["target"].to_list() == LABELS["mos"].to_list()
    with pytest.raises(NrtraceError, match="same columns for c;"):
        labelled([FEATURES[:3], FEATURES[2:]], LABELS, "mos")
