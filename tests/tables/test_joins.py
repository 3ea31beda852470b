"""Joining a table changes no other column, and every result names its pooling."""

import json

import numpy as np
import polars as pl
import pytest
from helpers import assert_close, run

from nrtrace import NrtraceError, cross_validate, load_model, predict, train
from nrtrace.evaluation.study import Study, problems_of
from nrtrace.features.pooling import Pooling
from nrtrace.times import WHOLE_VIDEO
from nrtrace.workflows.features import video_rows


@pytest.fixture(scope="module")
def frames(corpus):
    return corpus["avc"][0]


@pytest.fixture(scope="module")
def labels(corpus):
    return corpus["avc"][1]


def with_dice(keys):
    """Negative too, which Minkowski pooling would lose."""
    return keys.with_columns(dice=np.random.default_rng(0).normal(size=keys.height))


@pytest.fixture(scope="module")
def dice(frames):
    return with_dice(frames.select("video").unique().sort("video", descending=True))


@pytest.fixture(scope="module")
def videos(frames):
    pooling = Pooling("minkowski", {"p": 4})
    each = frames.partition_by("video", maintain_order=True)
    return pl.concat(video_rows(iter([rows]), pooling, WHOLE_VIDEO) for rows in each)


def inputs(tables, labels, model="linear", feature=(), pool=None, exponent=None):
    """By pooling, the rows that the model is trained on."""
    study = Study(
        features=tables, labels=labels, metric="vifp", feature=feature, model=model, pool=pool, exponent=exponent
    )
    ((_, problem),) = problems_of(study)
    return problem.rows


@pytest.mark.slow
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("main", "options"),
    [
        ("frames", {}),
        ("frames", {"pool": "percentile"}),
        ("frames", {"model": "default"}),
        ("videos", {}),
        ("videos", {"model": "default"}),
    ],
)
def test_a_column_of_video_rows_leaves_the_others_alone(request, main, options, order, dice, labels):
    main = request.getfixturevalue(main)
    alone = inputs([main], labels, **options)
    joined = inputs([main, dice][::order], labels, feature=["dice"], **options)
    assert joined.keys() == alone.keys()
    for pooling, rows in joined.items():
        assert rows.drop("dice").equals(alone[pooling])
        assert_close(rows.sort("video"), dice.sort("video"))


@pytest.mark.parametrize("model", ["linear", "default"])
def test_a_column_of_frame_rows_leaves_video_rows_alone(model, frames, videos, labels):
    (alone,) = inputs([videos], labels, model).values()
    (joined,) = inputs([videos, with_dice(frames.select("video", "frame"))], labels, model, ["dice"]).values()
    assert set(joined.columns) == {"dice", *alone.columns}
    assert_close(joined, alone, 1e-6)


def test_a_table_of_fewer_frames_or_other_values_takes_nothing_away(frames, labels, caplog):
    first_frames = with_dice(frames.filter(pl.col("frame") < 5).select("video", "frame", qp_mean=0.0))
    (alone,) = inputs([frames], labels).values()
    (joined,) = inputs([first_frames, frames], labels, feature=["dice"]).values()
    assert joined.drop("dice").equals(alone)
    assert "so its columns are null there" in caplog.text
    assert "left out qp_mean" in caplog.text


def test_an_unused_table_changes_nothing(frames, dice, labels, caplog):
    alone, joined = (
        cross_validate(tables, labels, metric="vifp", model="linear") for tables in ([frames], [dice[:7], frames])
    )
    assert joined.summary == alone.summary
    assert "(dice); --feature COLUMN" in caplog.text


def test_the_exponent_is_still_searched(frames, dice, labels):
    few = frames.select("video", "frame", "codec", "qp_mean")
    assert len(inputs([few, dice], labels, feature=["dice"], exponent="auto")) == 45


@pytest.mark.slow
@pytest.mark.parametrize("level", ["video", "frame"])
def test_a_model_predicts_with_the_poolings_that_it_was_trained_with(level, frames, dice, labels, tmp_path):
    """The label is an exact sum of three columns, each pooled in its own way."""
    rows = with_dice(frames.select("video", "frame", "codec", "qp_mean")).select(pl.exclude("dice"), blur="dice")
    rows = rows.join(dice, "video", maintain_order="left")
    qp = pl.col("qp_mean") if level == "frame" else (pl.col("qp_mean") ** 1.3).mean().over("video") ** (1 / 1.3)
    truth = rows.with_columns(score=qp + 50 * pl.col("blur").median().over("video") + 9 * pl.col("dice"))
    truth = truth.join(labels.select("video", "source").unique(), "video", maintain_order="left")
    keys = ["video", "frame"] if level == "frame" else ["video"]
    truth = truth.select(*keys, "source", "score").unique(keys, maintain_order=True)
    blur = rows.group_by("video").agg(pl.median("blur"), pool=pl.lit("median"))

    tables = [rows.drop("blur", "dice"), blur, dice]
    train(tables, truth, metric="score", model="linear", feature="dice", level=level).save(tmp_path / "model.json")
    model = load_model(tmp_path / "model.json")
    assert model.joined == {"blur": "median", "dice": None}
    assert_close(predict(rows, model=model, level=level), truth.select("score"), 0.05)


def test_video_rows_must_be_pooled_as_a_joined_column_was(frames, videos, dice, labels):
    blur = dice.select("video", blur="dice", pool=pl.lit("median"))
    model = train([frames, blur], labels, metric="vifp", model="linear", exponent=4)
    with pytest.raises(NrtraceError, match="takes blur by median pooling, but the table has minkowski:p=4"):
        predict(videos.join(blur.drop("pool"), "video"), model=model)


@pytest.mark.slow
def test_every_result_names_its_pooling(frames, dice, labels, tmp_path):
    for name, table in {"frames": frames, "dice": dice, "labels": labels}.items():
        table.write_parquet(tmp_path / f"{name}.parquet")
    tables = ["frames.parquet", "dice.parquet", "--labels", "labels.parquet"]
    options = [*tables, "--metric", "vifp", "--model", "linear", "--feature", "dice"]
    words = "minkowski:p=1.3; dice as given"
    assert words in run("crossval", *options, "--report", "cv.html", cwd=tmp_path).stdout
    assert words in (tmp_path / "cv.html").read_text()
    summary = json.loads(run("crossval", *options, "--json", cwd=tmp_path).stdout)
    assert (summary["pool"], summary["pooling"]) == ("minkowski:p=1.3", words)
    assert words in run("train", *options, "-o", "model.json", cwd=tmp_path).stderr
