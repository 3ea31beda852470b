"""The docs, the examples, the public API and the layout."""

import ast
import graphlib
import re
import subprocess
import sys
import types

import pytest
from helpers import FIXTURES, ROOT, run

import nrtrace
from nrtrace.cli.app import COMMANDS
from nrtrace.codecs import CODECS, catalogue
from nrtrace.models import MODULE_OF_METHOD

# Each package may import the loose modules, such as errors, and the packages listed for it.
MAY_IMPORT = {
    "inputs": set(),
    "pictures": {"inputs"},
    "_native": {"pictures"},
    "features": {"pictures"},
    "codecs": {"pictures", "features"},
    "traces": {"pictures", "inputs", "_native"},
    "bitstream": {"pictures", "inputs", "_native"},
    "pixels": {"pictures", "inputs", "codecs", "bitstream"},
    "tables": {"inputs", "pictures", "features", "codecs"},
    "jobs": {"inputs", "pictures", "tables"},
    "read": {"inputs", "pictures", "features", "codecs", "traces", "bitstream", "pixels", "tables", "jobs"},
    "training": {"models"},
    "models": {"pictures", "features", "codecs", "training"},
    "estimate": {"inputs", "pictures", "features", "models", "tables", "jobs", "read"},
    "evaluation": {"features", "codecs", "models", "training", "tables", "jobs", "estimate"},
    "report": {"inputs", "pictures", "features", "codecs", "pixels", "read", "estimate", "evaluation", "tables"},
}
MAY_IMPORT["workflows"] = set(MAY_IMPORT)
MAY_IMPORT["cli"] = set(MAY_IMPORT)
ARCHITECTURE = (ROOT / "docs/architecture.md").read_text()
ARCHITECTURE_CODE = re.findall(r"^```python\n(.*?)^```", ARCHITECTURE, re.M | re.S)
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): ast.parse(path.read_text())
    for path in (ROOT / "nrtrace").rglob("*.py")
}


def imports_of(module):
    """The package's modules that it imports, anywhere in its text."""
    found = set()
    for node in ast.walk(MODULES[module]):
        if isinstance(node, ast.ImportFrom):
            named = [f"{node.module}.{alias.name}" for alias in node.names]
            found |= {name if name in MODULES else node.module for name in named}
        elif isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
    return found & MODULES.keys() - {"nrtrace"}


def package_of(module):
    return module.split(".")[1]


def test_imports_run_one_way():
    assert {path.parent.name for path in ROOT.glob("nrtrace/*/__init__.py")} == set(MAY_IMPORT)
    for module in MODULES.keys() - {"nrtrace", "nrtrace.__main__"}:
        used = set(map(package_of, imports_of(module))) & MAY_IMPORT.keys()
        assert used <= {package_of(module), *MAY_IMPORT.get(package_of(module), ())}, module


def test_no_import_goes_in_a_circle():
    ordered = graphlib.TopologicalSorter({module: imports_of(module) for module in MODULES}).static_order()
    assert set(ordered) == set(MODULES)


def test_only_the_list_of_codecs_imports_a_codec():
    folders = tuple(f"nrtrace.codecs.{codec.name}" for codec in CODECS)
    for module in MODULES.keys() - {"nrtrace.codecs"}:
        others = tuple(folder for folder in folders if not module.startswith(folder))
        assert not [name for name in imports_of(module) if name.startswith(others)], module


def test_no_stage_asks_which_codec_it_has():
    names = {name for codec in CODECS for name in (codec.name, codec.ffmpeg_name)}
    for module, tree in MODULES.items():
        comparisons = [node for node in ast.walk(tree) if isinstance(node, ast.Compare)]
        compared = {part.value for node in comparisons for part in ast.walk(node) if isinstance(part, ast.Constant)}
        assert not compared & names, module


def test_training_knows_networks_but_no_method():
    used = {name for module in MODULES if module.startswith("nrtrace.training.") for name in imports_of(module)}
    assert {name for name in used if package_of(name) == "models"} == {"nrtrace.models.network"}


@pytest.mark.parametrize("name", sorted(MODULE_OF_METHOD.keys() - {"default", "linear", "zeros"}))
def test_only_a_methods_own_module_and_the_list_know_its_name(name):
    """Those three are also an argument's default, an activation and a column."""

    def names_it(tree):
        return any(isinstance(node, ast.Constant) and node.value == name for node in ast.walk(tree))

    knowing = {module for module, tree in MODULES.items() if names_it(tree)}
    assert knowing == {"nrtrace.models", f"nrtrace.models.{MODULE_OF_METHOD[name]}"}


def test_workflows_has_one_module_for_each_public_function():
    homes = [getattr(nrtrace, name).__module__ for name in nrtrace.__all__ if name.islower()]
    in_workflows = sorted(home for home in homes if home.startswith("nrtrace.workflows."))
    assert in_workflows == sorted(module for module in MODULES if module.startswith("nrtrace.workflows."))


def test_the_architecture_page_names_what_is_there():
    for path in re.findall(r"`(\w+/[\w/.]*)`", ARCHITECTURE):
        assert (ROOT / "nrtrace" / path).exists() or (ROOT / path).exists(), path
    engine, _ = ARCHITECTURE_CODE
    assert engine in (ROOT / "nrtrace/workflows/predict.py").read_text()
    rows = re.findall(r"^\| (`\w+`(?:, `\w+`)?) \|", ARCHITECTURE.partition("## Packages")[2], re.M)
    order = re.findall(r"\w+", " ".join(rows))
    assert sorted(order) == sorted(MAY_IMPORT)
    upwards = {(package, used) for package in order for used in MAY_IMPORT[package] - {*order[: order.index(package)]}}
    assert upwards == {("models", "training")}


def test_a_method_is_added_as_the_architecture_page_says(monkeypatch, tmp_path, corpus):
    module = types.ModuleType("nrtrace.models.qp_line")
    exec(ARCHITECTURE_CODE[1], vars(module))
    monkeypatch.setitem(sys.modules, module.__name__, module)
    monkeypatch.setitem(MODULE_OF_METHOD, "qp-line", "qp_line")
    summary = nrtrace.cross_validate(*corpus["avc"], metric="psnr", model="qp-line").summary
    assert summary["held_out"]["rmse"] == pytest.approx(summary["baseline"]["rmse"])
    nrtrace.train(*corpus["avc"], metric="psnr", model="qp-line").save(tmp_path / "line.json")
    streams = [FIXTURES / "avc/near_lossless.264", FIXTURES / "avc/high.264"]
    fine, coarse = nrtrace.predict(streams, model=tmp_path / "line.json")["psnr"]
    assert fine > coarse + 5


def test_nothing_imports_click():
    for path in (ROOT / "nrtrace").rglob("*.py"):
        assert not re.search(r"^\s*(import|from) (typer\._)?click\b", path.read_text(), re.M), path


def test_the_column_page_is_the_catalogue():
    written = subprocess.run([sys.executable, ROOT / "tools/write_columns.py"], capture_output=True, check=True).stdout
    assert (ROOT / "docs/columns.md").read_bytes() == written
    described = {column.name for section in catalogue.SECTIONS.values() for column in section}
    for stream in (FIXTURES / "avc/high.264", FIXTURES / "hevc/amp.265"):
        frames = nrtrace.extract_features(stream)
        assert {*frames.columns, *nrtrace.extract_features(stream, level="slice").columns} <= described
        assert not [column.name for column in frames if column.is_null().all()]
    assert set(nrtrace.extract_features(FIXTURES / "headers/av1_resilient.ivf").columns) <= described


@pytest.mark.slow
@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_with_an_example(command):
    assert re.search(rf"Examples?:\s+nrtrace {command} ", run(command, "--help").stdout)


def test_the_public_api_is_documented():
    page = (ROOT / "docs/python.md").read_text()
    for name in nrtrace.__all__:
        assert getattr(nrtrace, name).__doc__
        assert f"`{name}" in page
