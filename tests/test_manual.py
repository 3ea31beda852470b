"""The manual's links resolve, and its commands print what it shows, and its Python runs."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from helpers import ENVIRONMENT, ROOT

import nrtrace

PAGES = [*sorted(ROOT.glob("*.md")), ROOT / "examples/README.md", *sorted(ROOT.glob("docs/*.md"))]
# The architecture page's blocks are fragments of the package's own code, which cannot run by themselves.
PAGES_WITH_SCRIPTS = [page for page in PAGES if page.name != "architecture.md"]
WALK_THROUGH = ROOT / "docs/study.md"  # each of its blocks needs the files of those before
NUMBER = re.compile(r"\d+(?:\.\d+)?")
STYLE = re.compile(r"\x1b\[[0-9;]*m")


def blocks_of(page, language):
    found = re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)
    return ["".join(found)] if page == WALK_THROUGH else found


def blocks(language, pages):
    return [
        pytest.param(block, id=f"{page.stem}-{number}")
        for page in pages
        for number, block in enumerate(blocks_of(page, language))
    ]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_resolve(page):
    for path, anchor in re.findall(r"]\(([^):#]*)(?:#([^)]*))?\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), (path, anchor)


def test_the_readme_leads_to_every_page():
    readme = (ROOT / "README.md").read_text()
    assert [page.name for page in ROOT.glob("docs/*.md") if f"(docs/{page.name})" not in readme] == []


def test_the_version_is_the_same_everywhere():
    assert f"version: {nrtrace.__version__}\n" in (ROOT / "CITATION.cff").read_text()
    assert f"## {nrtrace.__version__}\n" in (ROOT / "CHANGELOG.md").read_text()


def on_a_terminal(command, folder):
    """The lines that it prints. It must succeed, and doubt nothing."""
    screen, terminal = os.openpty()
    environment = ENVIRONMENT | {"COLUMNS": "120"}
    with subprocess.Popen(
        command, shell=True, cwd=folder, env=environment, stdout=terminal, stderr=subprocess.PIPE
    ) as run:
        os.close(terminal)
        printed = b""
        with open(screen, "rb", buffering=0) as output, pytest.raises(OSError):  # that is how a terminal ends
            while data := output.read(4096):
                printed += data
        notes = run.stderr.read().decode()
    assert run.returncode == 0 and "may be off" not in notes, notes
    return [line.rstrip() for line in STYLE.sub("", printed.decode()).splitlines()]


@pytest.fixture
def folder(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    return tmp_path


@pytest.mark.slow
@pytest.mark.parametrize("session", blocks("console", PAGES))
def test_a_command_prints_what_is_shown(session, folder):
    for command, *shown in (part.splitlines() for part in re.split(r"^\$ ", session, flags=re.M)[1:]):
        printed = on_a_terminal(command, folder)
        if shown[-1:] == ["..."]:
            shown, printed = shown[:-1], printed[: len(shown) - 1]
        assert [NUMBER.sub("0", line) for line in printed] == [NUMBER.sub("0", line) for line in shown]
        numbers = [list(map(float, NUMBER.findall(" ".join(lines)))) for lines in (printed, shown)]
        assert numbers[0] == pytest.approx(numbers[1], rel=0.002, abs=0.02)  # training varies with the processor


@pytest.mark.slow
@pytest.mark.parametrize("block", blocks("python", PAGES_WITH_SCRIPTS))
def test_a_python_block_runs_when_pasted(block, folder):
    (folder / "pasted.py").write_text(block)
    assert on_a_terminal(f"{sys.executable} pasted.py", folder)


@pytest.mark.slow
@pytest.mark.parametrize(("script", "shown"), [("own_model.py", "dB on held-out"), ("blocks.py", "0.00 s I QP")])
def test_the_examples_run(script, shown, folder):
    assert shown in "\n".join(on_a_terminal(f"{sys.executable} examples/{script}", folder))
