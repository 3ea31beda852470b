"""The manual as a site: it is whole, it can be searched, and it needs no other host."""

import functools
import shutil
import subprocess
import sys
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from helpers import ROOT
from lxml import html
from playwright.sync_api import sync_playwright

FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def build(root, folder):
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", folder]
    return subprocess.run(command, cwd=root, capture_output=True, text=True)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    built = build(ROOT, folder)
    assert built.returncode == 0, built.stderr
    return folder


@pytest.fixture
def address(site):
    with ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(SimpleHTTPRequestHandler, directory=site)) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def test_every_page_finds_what_it_names_in_the_site(site):
    for page in set(site.rglob("*.html")) - {site / "404.html"}:  # that one may be served from any folder
        for element, _, link, _ in html.parse(page).getroot().iterlinks():
            is_link_elsewhere = element.tag == "a" and "://" in link
            assert is_link_elsewhere or (page.parent / link.partition("#")[0]).exists(), (page.name, link)


def test_no_table_or_list_is_left_as_markdown(site):
    """MkDocs is stricter than a code host about the empty line before them."""
    for page in site.rglob("*.html"):
        for paragraph in html.parse(page).iter("p"):
            assert not any(mark in paragraph.text_content() for mark in ("|--", "\n- ", "```")), page.name


@pytest.mark.parametrize("link", ["../examples/gone.py", "../README.md#gone"])
def test_a_broken_link_fails_the_build(link, tmp_path):
    for folder in ("docs", "tools"):
        (tmp_path / folder).mkdir()
    shutil.copy(ROOT / "tools/site_hook.py", tmp_path / "tools")
    settings, _, _ = (ROOT / "mkdocs.yml").read_text().partition("\nnav:")
    (tmp_path / "mkdocs.yml").write_text(settings)
    (tmp_path / "README.md").write_text("# Home\n")
    (tmp_path / "docs/page.md").write_text(f"# Page\n\n[a link]({link})\n")
    built = build(tmp_path, tmp_path / "site")
    assert built.returncode != 0
    assert f"contains a link '{link}'" in built.stderr


@pytest.mark.slow
def test_a_search_for_a_flag_leads_to_its_section(address):
    chromium = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not chromium:
        pytest.skip("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium, args=FLAGS).new_page()
        with page.expect_console_message(lambda message: "search ready" in message.text):
            page.goto(address)
        page.get_by_role("link", name="Search").first.click()
        page.locator("#mkdocs-search-query").press_sequentially("--scheduler")
        page.locator("#mkdocs-search-results").get_by_role("link", name="Clusters", exact=True).click()
        page.wait_for_url(f"{address}docs/batches.html#clusters")
