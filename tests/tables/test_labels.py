import openpyxl
import polars as pl
import pytest
from helpers import SHARED, labelled, needs_shared, saved

from nrtrace import NrtraceError, read_labels

PLAIN = "video,source,psnr,vifp\ncafé_1,café,31.5,0.5\nbus.v2,bus,40.25,0.75\n"
ROWS = [("café_1", "café", 31.5, 0.5), ("bus.v2", "bus", 40.25, 0.75)]
FORMS = {
    "tabs": PLAIN.replace(",", "\t"),
    "semicolons and decimal commas": "sep=;\nvideo;source;psnr;vifp\ncafé_1;café;31,5;0,5\nbus.v2;bus;40,25;0,75\n",
    "quoted decimal commas": PLAIN.replace("31.5", '"31,5"').replace("40.25", '"40,25"'),
    "case and spaces": PLAIN.replace("video,source,psnr,vifp", "File Name ,SOURCE,PSNR-Y (dB),VIFp").replace(
        ",", " , "
    ),
    "title and empty rows": "Results, video, December\n\n" + PLAIN.replace("\n", "\r\n,,,\r\n"),
    "folders and suffixes": PLAIN.replace("café_1", r"C:\clips\café_1.264").replace("bus.v2", "out/bus.v2.xml.zst"),
    "long": "video,source,Metric,Value\ncafé_1,café,psnr_y,31.5\ncafé_1,café,vifp000,0.5\n"
    "bus.v2,bus,psnr_y,40.25\nbus.v2,bus,vifp000,0.75",
    "footer": PLAIN + "Total,,71.75,1.25\nMeasured in March\n",
    "bom": PLAIN.encode("utf-8-sig"),
    "utf-16": PLAIN.encode("utf-16"),
    "windows-1252": PLAIN.encode("cp1252"),
}


@pytest.mark.parametrize("form", FORMS)
def test_text_forms(tmp_path, form):
    table = read_labels(saved(tmp_path, FORMS[form], "labels.csv"))
    assert (table.columns, table.rows()) == (["video", "source", "psnr", "vifp"], ROWS)


def test_a_stated_encoding(tmp_path):
    path = saved(tmp_path, PLAIN.replace("café", "řeka").encode("cp1250"), "labels.csv")
    assert read_labels(path, encoding="cp1250")["source"][0] == "řeka"


def test_parquet_and_xlsx(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.create_sheet("second")
    for row in (["Scores"], [], ["Video", "Source", "PSNR", "VIFP"], *ROWS):
        sheet.append(row)
    book.save(tmp_path / "labels.xlsx")
    pl.read_csv(PLAIN.encode()).write_parquet(tmp_path / "labels.parquet")
    assert read_labels(tmp_path / "labels.xlsx").rows() == read_labels(tmp_path / "labels.parquet").rows() == ROWS


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PLAIN.replace("40.25", "4O.25"), "line 3: psnr is '4O.25'"),
        (PLAIN.replace("31.5", "31,5"), "line 2: 5 cells under 4"),
        (PLAIN.replace("31.5", '"31,500"'), "one decimal mark"),
        (PLAIN + "bus.v2.264,bus,1,1\n", "duplicate rows for bus.v2"),
        (PLAIN.replace("psnr", "mos"), "no metric 'psnr'; the metrics there are: mos, vifp"),
        (PLAIN.replace("video", "thing"), "no header row"),
        (PLAIN.replace("\ncafé_1", '\n"café_1'), "line 2: a quote"),
        ("", "empty"),
    ],
)
def test_bad_labels_name_the_cause(tmp_path, text, cause):
    with pytest.raises(NrtraceError, match=f"labels.csv: .*{cause}"):
        read_labels(saved(tmp_path, text, "labels.csv"), metric="psnr")


@pytest.mark.slow
@needs_shared
def test_the_jeg_scores_load_as_they_are(caplog):
    table = read_labels(SHARED / "public/FRmetricsAverage.csv.zst")
    assert (table.height, table["source"].n_unique(), table["psnr"].null_count()) == (59_520, 10, 5_952)
    assert "src01_960x544p25.yuv_LDGOP4_8000001_2_16_64_8_4" in table["video"]
    assert "5,952 infinite psnr values left out" in caplog.text


FEATURES = pl.DataFrame({"video": ["a_1", "b_1", "c_1", "d_1"], "codec": "avc", "qp_mean": [20.0, 25, 30, 35]})
LABELS = pl.DataFrame({"video": FEATURES["video"], "source": list("abcd"), "mos": [5.0, 4, 3, 2]})


@pytest.mark.parametrize(
    ("features", "labels", "advice"),
    [
        (FEATURES, LABELS.drop("source"), "--source-pattern"),
        (FEATURES, LABELS.with_columns(pl.col("video") + "x"), "Make the names agree"),
        (FEATURES, LABELS.with_columns(source=pl.Series(["a", "A", "b", "b"])), "2 sources is too few"),
        (FEATURES, LABELS.with_columns(mos=3), "constant"),
        (FEATURES.with_columns(codec=pl.Series(["avc", "hevc"] * 2)), LABELS, "--codec"),
        (pl.concat([FEATURES, FEATURES]), LABELS, "duplicate rows"),
    ],
)
def test_a_misleading_join_is_refused(features, labels, advice):
    with pytest.raises(NrtraceError, match=advice):
        labelled(features, labels, "mos")


def test_sources_come_from_a_pattern_or_jeg_names():
    data = labelled(FEATURES, LABELS.drop("source"), "mos", source_pattern="^(.)_")
    assert data.videos["source"].to_list() == ["a", "b", "c", "d"]
    jeg = pl.DataFrame(
        {"video": ["src01_960x544p25.yuv_GOP2_1.265", "src01_1280x720p25.yuv_GOP2_1.265"], "mos": [1, 2]}
    )
    assert read_labels(jeg)["source"].to_list() == ["src01", "src01"]


def test_unmatched_videos_are_reported_and_labels_are_never_inputs(caplog):
    data = labelled(
        FEATURES.with_columns(psnr=1.0),
        LABELS.with_columns(pl.col("video").replace({"d_1": "e_1", "a_1": "A_1.mp4"})),
        "mos",
    )
    assert data.videos.select("video", "target").rows() == [("a_1", 5), ("b_1", 4), ("c_1", 3)]
    assert "psnr" not in data.features.columns
    assert all(name in caplog.text for name in ("d_1", "e_1"))
