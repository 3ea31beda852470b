"""From viewers' ratings to MOS."""

import numpy as np
import openpyxl
import polars as pl
import pytest
from helpers import SHARED, assert_close, needs_shared, run, saved
from scipy.stats import sem

from nrtrace import NrtraceError, cross_validate, mos, read_labels

WIDE = SHARED / "public/mos/ratings_wide_avt_uhd1_test1.csv"
FORMS = {
    "wide": "video,user1,user2,user3\na.mp4,1,2,3\nb.mp4,5,,4\n",
    "wide, untidy": "Test 1\n\nPVS;kbps;S1;S2;S3;MOS\na;9;1;2,0;3;2\nb;20;5;n/a;4;4,5\nMean;14;3;2;3,5;3\n",
    "wide, by name": "clip,Ann,Bo,Cy,width\na,1,2,3,640\nb,5,,4,640\n",
    "wide, repeated": "video,viewer_1,viewer_2\na,1,2\nb,5,4\na,3,\n",
    "a row for each viewer": "Subject,age,a.mp4,b.mp4\nx,31,1,5\ny,25,2,\nz,40,3,4\n",
    "long": "stimulus,user_id,rating\na,x,1\na,y,2\nb,x,5\nb,y,\na,z,3\nb,z,4\n",
    "long, repeated": "video\tobserver\tscore\na\tx\t1\na\tx\t2\nb\tx\t5\na\tz\t3\nb\tz\t4\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_labels(tmp_path, form):
    ci95 = [1.95996 * sem([1, 2, 3]), 1.95996 * sem([5, 4])]
    expected = pl.DataFrame({"video": ["a", "b"], "mos": [2, 4.5], "ci95": ci95, "n_ratings": [3, 2]}, strict=False)
    assert_close(mos(saved(tmp_path, FORMS[form], "ratings.csv")), expected)


def test_the_command_reads_a_workbook_and_writes_labels(tmp_path):
    book = openpyxl.Workbook()
    for row in (["video", "s1", "s2"], ["bus_1", 1, 2], ["bus_2", 3, None], ["car_1", None, None]):
        book.active.append(row)
    book.save(tmp_path / "ratings.xlsx")
    run("mos", tmp_path / "ratings.xlsx", "--source-pattern", "^[a-z]+", "-o", tmp_path / "mos.csv")
    labels = read_labels(tmp_path / "mos.csv", metric="mos")
    assert labels.select("video", "source", "mos").rows()[:2] == [("bus_1", "bus", 1.5), ("bus_2", "bus", 3)]
    assert labels["ci95"][1] is None
    run("mos", tmp_path / "mos.csv", "-o", tmp_path / "mos.csv", status=2)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("video,User 1,User 2\na,1,good\nb,2,3\n", "line 2: User 2 is 'good', not a number"),
        ("video,s1,s2\n" + "a,3,4\n" * 6 + "b,44,3\n", "line 8: s1 is 44, far off"),
        ("video,s1,s2\n" + "a,3,4\n" * 6 + "b,3,-1\n", "line 8: s2 is -1, far off"),
        ("video,subject,rating,score\na,x,1,2\n", "ambiguous: rating and score could each be"),
        ("video,s1,s2,user1,user2\na,1,2,3,4\n", r"ambiguous: s1\.\.\. and user1\.\.\."),
        ("video,s1,s2,expert\na,1,2,3\n", "ambiguous: expert may or may not be"),
        ("video,psnr,vmaf\na,30,80\n", "it needs a `viewer` and a `rating` column"),
        ("video,subject,rating\na,x,1\nb,,2\n", "line 3: a rating has no viewer"),
        ("video,source,subject,rating\na,bus,x,1\na,car,y,2\n", "two sources"),
    ],
)
def test_a_bad_table_is_an_error_that_names_the_place(tmp_path, text, cause):
    with pytest.raises(NrtraceError, match=rf"ratings\.csv: .*{cause}"):
        mos(saved(tmp_path, text, "ratings.csv"))


def test_conditions_are_pointed_out_and_can_be_chosen(caplog):
    rows = [(video, viewer, screen) for video in "abc" for viewer in "xy" for screen in ("pc", "phone")]
    table = pl.DataFrame(rows, ["video", "viewer", "screen"], orient="row")
    table = table.with_columns(rating=3 + (pl.col("screen") == "phone"))
    assert mos(table)["mos"].to_list() == [3.5] * 3
    assert "--where screen=pc" in caplog.text
    assert mos(table, where={"screen": "phone"})["mos"].to_list() == [4] * 3


def panel(seed):
    """Twenty viewers, each with a bias; a twenty-first who answers at random; and the true quality."""
    rng = np.random.default_rng(seed)
    quality = rng.uniform(2, 4, 120)
    columns = {f"s{n}": quality + rng.normal(0, 0.2) + rng.normal(0, 0.4, 120) for n in range(20)}
    columns["s20"] = quality + rng.normal(0, 1.1, 120)
    gaps = {name: np.where(rng.random(120) < 0.1, np.nan, ratings.clip(1, 5)) for name, ratings in columns.items()}
    return pl.DataFrame({"video": [f"v{n}" for n in range(120)], **gaps}, nan_to_null=True), quality


@pytest.mark.parametrize("seed", range(3))
def test_an_erratic_viewer_is_dropped_or_counts_for_less(seed, caplog):
    table, quality = panel(seed)
    errors = {method: (mos(table, method=method)["mos"] - quality).std() for method in ("plain", "bt500", "p910")}
    assert "dropped 1 of 21 viewers: s20" in caplog.messages[0]
    assert errors["p910"] < errors["plain"]


@pytest.mark.parametrize(("n_rated", "is_dropped"), [(10, True), (39, True), (41, False), (100, False)])
def test_a_viewer_is_screened_by_the_share_of_their_own_ratings(n_rated, is_dropped):
    """The guest is far out twice, which is over 5 % of up to 39 ratings. sureal would divide by all 100 videos."""
    steady = [2, 2, 3, 3, 3, 3, 3, 3, 4, 4]  # with a 5: mean 3.18, sd 0.83, kurtosis 2.95, so the limit is 4.85
    guest = [5, 1, *[3] * (n_rated - 2), *[None] * (100 - n_rated)]
    columns = {f"s{number}": [rating] * 100 for number, rating in enumerate(steady)}
    table = pl.DataFrame({"video": [f"v{number}" for number in range(100)], **columns, "s10": guest})
    first = mos(table, method="bt500").row(0, named=True)
    assert (first["mos"], first["n_ratings"]) == pytest.approx((3, 10) if is_dropped else (35 / 11, 11))


@needs_shared
@pytest.mark.parametrize(
    ("method", "second", "dropped"),
    [
        ("plain", (2.1379, 0.2522), ""),
        ("bt500", (2.1379, 0.2522), "none of 29"),  # sureal drops two, for the videos on which all viewers agree
        ("p913", (2.0975, 0.1892), "user7, user9, user20, user24"),
        ("p910", (2.1350, 0.2085), ""),
    ],
)
def test_the_methods_give_sureals_values(method, second, dropped, caplog):
    labels = mos(WIDE, method=method).select("mos", "ci95")
    assert labels.row(1) == pytest.approx(second, abs=5e-5)
    assert dropped in caplog.text
    if method == "p910":
        assert labels.row(0) == pytest.approx((0.9541, 0.1278), abs=5e-5)


@needs_shared
def test_published_tables_give_their_published_scores():
    published = pl.read_csv(SHARED / "public/mos/avt_uhd1.csv", infer_schema_length=None).filter(
        dataset="avt_uhd1_test1"
    )
    assert_close(mos(WIDE), published.select("mos", "ci95"), 1e-5)
    assert (
        mos(SHARED / "public/mos/ratings_long_avt_vd1.csv", where="rel_distance=1.6")["n_ratings"].to_list()
        == [28] * 49
    )
    assert mos(SHARED / "public/mos/ratings_long_p1203.csv")["n_ratings"].sum() == 6147


def test_training_takes_ratings_by_their_plain_mean(corpus, caplog):
    features, labels = corpus["hevc"]
    videos = labels.group_by("video", "source", maintain_order=True).agg(mos=1 + pl.mean("vmaf") / 25)
    ratings = videos.select("video", "source", user1=pl.col("mos") - 0.5, user2=pl.col("mos") + 0.5)
    of_ratings, of_means = (
        cross_validate(features, table, metric="mos", model="linear") for table in (ratings, videos)
    )
    assert_close(of_ratings.predictions, of_means.predictions, 1e-6)
    assert "plain mean" in caplog.text
