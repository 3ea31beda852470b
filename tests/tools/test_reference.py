"""The reference pages are those that the code gives, and leave nothing out."""

import importlib
import inspect
import os
import re
import subprocess
import sys

import pytest
from helpers import ROOT
from typer.main import get_command

import nrtrace
from nrtrace.cli.app import COMMANDS, build_app

RECEIVED = ["Anchor", "CrossValidation", "Model", "Picture"]  # users never call their constructors
METHODS = [
    "Anchor.save",
    "CrossValidation.save_plots",
    "CrossValidation.write_report",
    "Model.save",
    "QualityRegressor.fit",
    "QualityRegressor.predict",
]
SAMPLE = '''
from collections.abc import Iterator

Size = str | int
Sizes = list[Size]
USUAL = "8x8"

def cut(sizes: "Sizes | None", *, unit: str = USUAL) -> Iterator[int]:
    """Cut <it> up.

    As --unit does: in steps of 2*3.

    Args:
        unit: One step, as "WxH". Its text goes on
            here: indented | and with `a_b*c`.
        sizes: How large.

    Yields:
        Each piece,
        in order.

    Raises:
        ValueError: If it is
            too small.
    """
'''
SAMPLE_SECTION = r"""## `cut`

```
cut(sizes: Sizes | None, *, unit: str = "8x8") -> Iterator[int]
```

Cut &lt;it> up.

As `--unit` does: in steps of 2\*3.

| parameter | meaning |
|---|---|
| `sizes` | How large. |
| `unit` | One step, as "WxH". Its text goes on here: indented \| and with `a_b*c`. |

**Yields:** Each piece, in order.

**Raises** `ValueError`: If it is too small."""


def sections_of(page):
    """By the name in its heading."""
    parts = re.split(r"^#+ `(.*)`$", (ROOT / "docs" / page).read_text(), flags=re.M)
    return dict(zip(parts[1::2], parts[2::2], strict=True))


def described_in(section):
    """The names in the first cells of its tables, where the second cell says something."""
    first_cells = re.findall(r"^\| (`.*?`) \| \S.* \|$", section, re.M)
    return set(re.findall(r"`([\w-]+)", " ".join(first_cells)))


def member(name):
    owner, _, method = name.partition(".")
    found = getattr(nrtrace, owner)
    return getattr(found, method) if method else found


@pytest.mark.slow
def test_the_pages_are_not_stale(tmp_path):
    narrow = os.environ | {"COLUMNS": "40"}  # the terminal must not matter
    subprocess.run([sys.executable, ROOT / "tools/write_reference.py", tmp_path], env=narrow, check=True)
    for page in ("api.md", "commands.md"):
        assert (ROOT / "docs" / page).read_text() == (tmp_path / page).read_text(), "run `make reference`"


def test_every_parameter_has_its_line():
    sections = sections_of("api.md")
    assert {*nrtrace.__all__, *METHODS} <= sections.keys()
    missing = []
    for name, section in sections.items():
        called = member(name)
        is_error = inspect.isclass(called) and issubclass(called, Exception)
        if name not in RECEIVED and not is_error:
            parameters = inspect.signature(called).parameters.keys() - {"self"}
            missing += [f"{name}: {parameter}" for parameter in sorted(parameters - described_in(section))]
    assert missing == []


def test_what_users_receive_has_its_attributes_listed():
    sections = sections_of("api.md")
    assert [name for name in RECEIVED if not described_in(sections[name])] == []


def test_every_flag_and_argument_has_its_line():
    sections = sections_of("commands.md")
    root = get_command(build_app(COMMANDS))
    commands = {"nrtrace": root} | {f"nrtrace {name}": root.commands[name] for name in COMMANDS}
    for name, command in commands.items():
        for parameter in command.params:
            is_flag = parameter.param_type_name == "option"
            spellings = parameter.opts if is_flag else [parameter.metavar or parameter.name.upper()]
            assert set(spellings) <= described_in(sections[name]), name


def test_no_signature_shows_a_module_of_the_package():
    signatures = re.findall(r"^```\n(.*?)^```", (ROOT / "docs/api.md").read_text(), re.M | re.S)
    assert signatures
    assert not re.findall(r"nrtrace\.\w+\.\w+|<\w.*>", "".join(signatures))


@pytest.fixture
def api(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools")
    return importlib.import_module("reference.api")


@pytest.fixture
def cut(tmp_path, monkeypatch):
    (tmp_path / "reference_sample.py").write_text(SAMPLE)
    monkeypatch.syspath_prepend(tmp_path)
    yield importlib.import_module("reference_sample").cut
    del sys.modules["reference_sample"]


def test_a_docstring_becomes_markdown(api, cut):
    entry = api.Entry("cut", api.parse(cut.__doc__), cut)
    assert "\n\n".join(api.section(entry)) == SAMPLE_SECTION
    assert api.aliases_in(cut) == {"Sizes": "list[Size]", "Size": "str | int"}


def test_a_line_for_a_parameter_that_is_gone_is_refused(api, cut):
    entry = api.Entry("cut", api.parse(cut.__doc__.replace("unit:", "step:")), cut)
    with pytest.raises(SystemExit, match="cut describes step, which it does not take"):
        list(api.section(entry))
