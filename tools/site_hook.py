"""A hook for MkDocs, which lays the site out as the repository is. So one link serves the site and the plain Markdown.

README.md is the home page. A file outside docs/ is in the site if a page links to it.
"""

import posixpath
import re
from pathlib import Path

from markdown.extensions.toc import slugify
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel

ROOT = Path(__file__).parent.parent
HOME = "README.md"
_LINKED_PATH = re.compile(r"]\(([^):#]+)[)#]")  # an address has a colon


def _linked_from(page: str) -> list[str]:
    text = (ROOT / page).read_text(encoding="utf-8")
    folder = posixpath.dirname(page)
    return [posixpath.normpath(posixpath.join(folder, link)) for link in _LINKED_PATH.findall(text)]


def _with_all_linked(paths: list[str]) -> set[str]:
    """A link to what is not a file of the repository is left for MkDocs to report."""
    found = set()
    pending = list(paths)
    while pending:
        path = pending.pop()
        if path in found or path.startswith("../") or not (ROOT / path).is_file():
            continue
        found.add(path)
        if path.endswith(".md"):
            pending += _linked_from(path)
    return found


def _heading_id(heading: str, separator: str) -> str:
    """The theme's script stops at an id that starts with a digit, as a version's would."""
    slug = slugify(heading, separator)
    return f"v{slug}" if slug[:1].isdigit() else slug


def on_config(config: MkDocsConfig) -> None:
    config.mdx_configs.setdefault("toc", {})["slugify"] = _heading_id


def on_files(files: Files, config: MkDocsConfig) -> Files:
    in_docs = [file for file in files if file.src_dir == config.docs_dir]
    of_theme = [file for file in files if file.src_dir != config.docs_dir]
    paths = _with_all_linked([HOME, *(f"docs/{file.src_uri}" for file in in_docs)])
    of_manual = [File(path, str(ROOT), config.site_dir, config.use_directory_urls) for path in sorted(paths)]
    for file in of_manual:
        file.inclusion = InclusionLevel.INCLUDED  # even from a hidden folder, such as .github
    return Files([*of_theme, *of_manual])
