import base64
import json
import shutil
import zlib

import lxml.html
import numpy as np
import polars as pl
import pytest
from encoding import encode
from helpers import FIXTURES, batches_of, run, saved, trace_bytes
from playwright.sync_api import sync_playwright
from segmenting import film, transport_segments, write_playlist, write_segments

from nrtrace import cross_validate, evaluate, explain, extract_features, predict, write_report
from nrtrace.features.worst import worst_stretches
from nrtrace.report.accuracy_plots import accuracy_plots
from nrtrace.report.maps import picture_map
from nrtrace.report.series import VideoReport, thinned
from nrtrace.report.videos import videos_page

pytestmark = pytest.mark.slow

AWKWARD = "<img src=x onerror=alert(1)> & '$x$' <!--<script>"
FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not chromium:
        pytest.skip("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=FLAGS)


@pytest.fixture
def show(browser):
    """Opens a page. The test fails if it logs anything, opens a dialog or asks for anything outside itself."""
    faults = []

    def check_request(url, path):
        if url != path.as_uri() and not url.startswith(("data:", "blob:")):
            faults.append(url)

    def open_page(path, width=1280):
        page = browser.new_page(viewport={"width": width, "height": 800}, offline=True)
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda fault: faults.append(str(fault)))
        page.on("request", lambda request: check_request(request.url, path))
        page.goto(path.as_uri())
        return page

    yield open_page
    assert faults == []


def painted(page, shown):
    """The picker's canvas, once it shows this frame and layer."""
    page.wait_for_selector(f'#map[data-shown="{shown}"]')
    return page.evaluate("document.getElementById('map').toDataURL()")


@pytest.mark.parametrize("width", [1280, 390])
def test_the_page_and_its_picker_work(tmp_path, show, width):
    video = saved(tmp_path, (FIXTURES / "avc/high.264").read_bytes(), f"{AWKWARD}.264")
    run("report", video, FIXTURES / "hevc/amp.xml.zst", "-o", tmp_path / "report.html")
    page = show(tmp_path / "report.html", width)
    assert page.locator(".sortable tbody th").all_inner_texts() == [AWKWARD, "amp"]
    assert page.locator(".sortable td").nth(3).inner_text().startswith(f"{predict(video)['vmaf'][0]:.1f}")
    assert page.locator("#quality polyline").count() == 2
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    pictures = {painted(page, "0 partition")}
    page.locator("#frame").fill("4")
    for layer in ("partition", "mode", "qp", "vectors", "none"):
        page.click(f"#layer [data-value={layer}]")
        pictures.add(painted(page, f"4 {layer}"))
    assert len(pictures) == 6
    page.locator("#map").hover(position={"x": 2, "y": 2})
    assert " at (0, 0): " in page.inner_text("#block")
    page.select_option("#video", "1")
    page.locator("#frame").fill("2")
    painted(page, "2 none")
    assert page.inner_text("#caption").startswith("Frame 2 · B · mean QP 24.23")
    page.click("#metric [data-value=psnr]")
    assert page.locator("[data-metric]:visible").get_attribute("data-metric") == "psnr"


def test_no_line_crosses_a_gap(tmp_path, show):
    first, _, *rest = write_segments(tmp_path, "{}.ts", transport_segments(film(tmp_path / "film.mp4")))
    write_report(write_playlist(tmp_path, first, "#EXT-X-GAP", "absent.ts", *rest), tmp_path / "report.html")
    lines = show(tmp_path / "report.html").locator("#quality polyline").all()
    assert [len(set(line.get_attribute("points").split())) for line in lines] == [12, 24]


def test_several_videos_sort_zoom_and_show_their_worst_frames(tmp_path, show):
    crfs = {"middle": 28, "best": 18, "poor": 40}
    paths = [encode(tmp_path / f"{name}.mp4", "avc", f"crf={crf}", count=40, rate=10) for name, crf in crfs.items()]
    paths.append(encode(tmp_path / "vp9.webm", "libvpx-vp9", size=(96, 64), count=40, rate=10, deadline="realtime"))
    write_report(paths, tmp_path / "report.html", start=1)
    page = show(tmp_path / "report.html")
    assert page.locator("#ladder circle").count() == 4
    assert "cannot rank videos of different sizes" in page.inner_text("section")
    for order in (["poor", "middle", "best"], ["best", "middle", "poor"]):
        page.click(".sortable thead button:text('VMAF')")
        assert [name for name in page.locator(".sortable tbody th").all_inner_texts() if name in crfs] == order

    ticks = page.locator("#quality .tick")
    assert (ticks.first.text_content(), ticks.last.text_content()) == ("0:01", "0:04")
    page.locator("#quality").scroll_into_view_if_needed()
    box = page.locator("#quality").bounding_box()
    page.mouse.move(box["x"] + 0.55 * box["width"], box["y"] + 100)
    page.mouse.down()
    page.mouse.move(box["x"] + 0.65 * box["width"], box["y"] + 100)
    page.mouse.up()
    assert all(text.startswith("0:02.") for text in ticks.all_text_contents())
    page.click("[data-zoom=all]")
    assert ticks.last.text_content() == "0:04"

    assert page.locator("#quality .worst").count() == 0
    page.locator(".legend button").nth(2).click()
    assert page.locator("#quality polyline").count() == 1
    assert page.locator("#quality .worst").count() > 0
    for index in (2, 3):
        button = page.locator(f".worst-list button[data-of='{index}']").first
        button.click()
        frame = round(10 * float(button.get_attribute("data-time")))
        painted(page, f"{frame} partition")
        assert page.input_value("#video") == str(index)
        assert page.is_visible("#layer") == (index == 2)


def test_thinning_keeps_a_drop_of_one_frame():
    quality = np.full(100_000, 90.0)
    quality[54_321] = 20
    points = thinned(pl.DataFrame({"vmaf": quality}), np.arange(100_000) / 25, step=100)
    assert (min(points["least"]["vmaf"]), min(points["most"]["vmaf"])) == (20, 90)
    assert points["times"][points["least"]["vmaf"].index(20)] == 54_300 / 25


def test_tables_pipes_and_thin_traces_make_pages_too(tmp_path, show):
    extract_features(FIXTURES / "hevc/amp.265", level="video").write_csv(tmp_path / "videos.csv")
    inputs = [
        tmp_path / "videos.csv",
        FIXTURES / "odd/avc_high_level0.xml.zst",
        FIXTURES / "odd/hevc_unsorted_rps.265",
        "-",
    ]
    run(
        "report",
        *inputs,
        tmp_path / "absent.xml",
        "-o",
        tmp_path / "report.html",
        stdin=trace_bytes("avc/jm_fields"),
        status=1,
    )
    page = show(tmp_path / "report.html")
    assert page.locator(".sortable tbody tr").count() == 4
    assert "avc_high_level0: no estimates" in page.inner_text("section")
    page.select_option("#video", "3")
    painted(page, "0 partition")


@pytest.mark.parametrize("name", [AWKWARD, '</title></script>"><script>alert(1)</script>', "{{ 1 + 1 }} &amp;"])
def test_a_name_stays_text_everywhere(name):
    features = extract_features(FIXTURES / "hevc/amp.265")
    video = VideoReport(name, features, maps={0: {}}, notes=[name])
    page = lxml.html.fromstring(videos_page([video]))
    assert page.findtext(".//title") == page.findtext(".//h1") == f"Quality of {name}"
    assert [node.text_content() for node in page.xpath("//h3 | //option | //p[@class='note']")] == [name] * 4
    data, _ = page.iter("script")
    assert "<" not in data.text
    assert json.loads(data.text)["videos"][0]["name"] == name


def test_a_long_video_gives_a_small_page(tmp_path):
    write_report(
        saved(tmp_path, (FIXTURES / "hevc/default.265").read_bytes() * 200, "long.265"), tmp_path / "report.html"
    )
    text = (tmp_path / "report.html").read_text()
    assert "3,400 frames" in text
    assert len(text) < 1_500_000


@pytest.mark.parametrize("name", ["avc/high.264", "avc/jm_high.xml.zst", "avc/jm_fields.264", "hevc/amp.265"])
def test_a_maps_boxes_tile_the_picture(name):
    codec, (batch,) = batches_of(FIXTURES / name)
    for picture in (0, 1, 2):
        packed = picture_map(codec, batch, picture)["boxes"]
        cover = np.zeros((batch["pictures"]["height"][0], batch["pictures"]["width"][0]))
        boxes = np.frombuffer(zlib.decompress(base64.b64decode(packed)), "<i2").reshape(6, -1).T
        for x, y, width, height, _, _ in boxes:
            cover[y : y + height, x : x + width] += 1
        assert (cover == 1).all()


def test_the_worst_stretch_is_found():
    quality = np.full(200, 80.0)
    quality[50:60] = 40
    assert worst_stretches(quality, 10) == [(50, 59)]


def test_the_crossval_page_and_plots(tmp_path, show, corpus):
    features, labels = corpus["hevc"]
    labels = labels.with_columns(pl.col("source").replace({"bus": AWKWARD[:27]}))
    result = cross_validate(features, labels, metric="vmaf", model=["linear", "plsr"], exponent="auto")
    result.write_report(tmp_path / "report.html")
    page = show(tmp_path / "report.html", 390)
    assert page.locator("figure svg").count() == 7
    assert AWKWARD[:27] in page.locator("main").text_content()
    assert f"{result.summary['held_out']['plcc']:.3f}" in page.inner_text("table")
    result.save_plots(tmp_path / "plots", "png")
    assert {path.read_bytes()[:4] for path in (tmp_path / "plots").iterdir()} == {b"\x89PNG"}


def test_scatter_plots_carry_their_figures_and_share_their_axes(corpus):
    found = cross_validate(*corpus["hevc"], metric=["vmaf", "psnr"], model=["linear", "plsr"])
    figures = [figure for name, figure in accuracy_plots(found._each(), found.results) if name.startswith("predicted")]
    limits = [(*figure.axes[0].get_xlim(), *figure.axes[0].get_ylim()) for figure in figures]
    assert limits[0] == limits[1] != limits[2] == limits[3]
    for figure, summary in zip(figures, found.summary["models"], strict=True):
        _, plcc, _, rmse, *_ = figure.axes[0].texts[0].get_text().split()
        assert [float(plcc), float(rmse)] == pytest.approx(
            [summary["held_out"][name] for name in ("plcc", "rmse")], 0.01
        )
        assert [text.get_text() for text in figure.legends[0].texts] == ["bus", "city", "dog", "ice", "sunset"]


def test_the_pages_of_evaluate_and_explain(tmp_path, show, corpus):
    features, labels = corpus["avc"]
    labels = labels.with_columns(pl.col("source").replace({"bus": AWKWARD, "ice": "_ice"}))
    evaluate(features, labels, metric="psnr", model=["default", "linear"], report=tmp_path / "evaluate.html")
    page = show(tmp_path / "evaluate.html", 390)
    assert "default was trained on 4 of the 5 sources" in page.locator(".note").first.inner_text()
    assert page.locator("section:has(h2:text('Over time')) svg").count() == 12
    assert "take the videos as independent" in page.inner_text("main")
    assert "_ice" in page.locator("section:has(h2:text('against true')) svg").first.text_content()

    features = features.with_columns(pl.col("qp_mean").alias(AWKWARD))
    options = {"model": "linear", "only": "motion", "feature": AWKWARD}
    explain(features, labels, metric="psnr", report=tmp_path / "explain.html", **options)
    page = show(tmp_path / "explain.html", 390)
    assert page.locator("figure svg").count() == 3
    assert page.locator("tbody th").first.text_content() == AWKWARD


def test_a_ladder_has_a_curve_for_each_size_and_a_hull_and_names_the_beaten(tmp_path, show):
    rungs = {
        "large_fine": (320, 20, 25),
        "large_coarse": (320, 30, 25),
        "wasteful": (80, 30, 1000),
        "small": (80, 36, 25),
    }
    paths = [
        encode(tmp_path / f"{name}.mp4", "avc", f"qp={qp}", size=(width, width * 3 // 5), seed=1, rate=rate)
        for name, (width, qp, rate) in rungs.items()
    ]
    run("report", *paths, "--reference-size", "largest", "-o", tmp_path / "report.html")
    page = show(tmp_path / "report.html")
    assert sorted(page.locator("#ladder text.curve").all_text_contents()) == ["320\u00d7192", "80\u00d748"]
    assert [len(line.get_attribute("points").split()) for line in page.locator("polyline.curve").all()] == [2, 2]
    dots = page.locator("#ladder circle").all()
    points = {
        name: f"{dot.get_attribute('cx')},{dot.get_attribute('cy')}" for name, dot in zip(rungs, dots, strict=True)
    }
    hull = page.locator("polyline.hull").get_attribute("points").split()
    assert hull == [points[name] for name in ("small", "large_coarse", "large_fine")]
    text = page.inner_text("section")
    assert "wasteful is beaten by large_" in text and "scaled up to 320\u00d7192" in text
    assert "cannot rank" not in text

    write_report(paths, tmp_path / "own.html")
    page = show(tmp_path / "own.html")
    page.click("#ranked [data-value=vmaf]")
    assert page.locator("polyline.hull").count() == 0
