"""The docs, the examples, the public API and the layout."""

import ast
import re
import shutil
import subprocess
import sys

import pytest
from helpers import ENVIRONMENT, FIXTURES, ROOT, run

import nrtrace
from nrtrace.cli.app import COMMANDS
from nrtrace.features import catalogue

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# Each package may import the loose modules (errors, files, source...) and those listed for it.
MAY_IMPORT = {
    "_native": "",
    "traces": "_native",
    "inputs": "traces",
    "bitstream": "_native inputs traces",
    "features": "traces",
    "pixels": "inputs",
    "tables": "features",
    "models": "features",
    "report": "features traces",
    "evaluation": "features models report tables",
    "batch": "inputs",
    "workflows": "batch bitstream features inputs models pixels report tables traces",
    "cli": "_native batch evaluation pixels tables workflows",
}


def test_imports_run_one_way():
    for path in (ROOT / "nrtrace").rglob("*.py"):
        package = path.relative_to(ROOT / "nrtrace").parts[0]
        if package.startswith("__"):
            continue
        imports = [node for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.ImportFrom)]
        used = {
            f"{n.module}.{name.name}".split(".")[1]
            for n in imports
            if n.module.startswith("nrtrace")
            for name in n.names
        }
        assert used & set(MAY_IMPORT) <= {package, *MAY_IMPORT.get(package, "").split()}, path


def test_the_column_page_is_the_catalogue():
    written = subprocess.run([sys.executable, ROOT / "tools/write_columns.py"], capture_output=True, check=True).stdout
    assert (ROOT / "docs/columns.md").read_bytes() == written
    described = {column.name for section in catalogue.SECTIONS.values() for column in section}
    for stream in (FIXTURES / "avc/high.264", FIXTURES / "hevc/amp.265"):
        frames = nrtrace.extract_features(stream)
        assert {*frames.columns, *nrtrace.extract_features(stream, level="slice").columns} <= described
        assert not [column.name for column in frames if column.is_null().all()]


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_with_an_example(command):
    assert re.search(rf"Examples?:\s+nrtrace {command} ", run(command, "--help").stdout)


def test_the_public_api_is_documented():
    page = (ROOT / "docs/python.md").read_text()
    for name in nrtrace.__all__:
        assert getattr(nrtrace, name).__doc__
        assert f"`{name}" in page


def test_links_between_pages_resolve():
    links = [(page, link) for page in PAGES for link in re.findall(r"]\(([^):#]+)[)#]", page.read_text())]
    assert len(links) > 10
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_the_readmes_commands_and_the_examples_run(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    commands = re.findall(r"^    ((?:\w+ \S+ \| )?nrtrace .*)$", PAGES[0].read_text(), re.M)
    assert len(commands) >= 5
    for command in [*commands, "python examples/own_model.py"]:
        done = subprocess.run(["bash", "-c", command], cwd=tmp_path, env=ENVIRONMENT, capture_output=True, text=True)
        assert done.returncode == 0, (command, done.stderr)
