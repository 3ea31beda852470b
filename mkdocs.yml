# `make site` builds the manual into build/site. Pages are named by their paths in the repository: see the hook.
site_name: nrtrace
site_description: Estimate the quality of compressed video without its original
site_dir: build/site
use_directory_urls: false  # so that the pages also open from a folder
hooks:
  - tools/site_hook.py

theme:
  name: mkdocs
  highlightjs: false  # it would come from another host
extra_css:
  - docs/site.css
extra_javascript:
  - docs/site.js

markdown_extensions:
  - codehilite:
      guess_lang: false
      noclasses: true

# With --strict, each warning fails the build.
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Start:
      - README.md
      - docs/install.md
      - docs/terms.md
      - examples/README.md
      - CHANGELOG.md
  - Score:
      - docs/estimates.md
      - docs/videos.md
      - docs/report.md
      - docs/recipes.md
      - docs/pixels.md
      - docs/batches.md
      - docs/python.md
  - Train:
      - docs/features.md
      - docs/traces.md
      - docs/study.md
      - docs/results.md
      - docs/training.md
      - docs/labels.md
      - docs/datasets.md
      - docs/models.md
      - docs/viewers.md
  - Reference:
      - docs/commands.md
      - docs/api.md
      - docs/columns.md
  - Evidence:
      - docs/accuracy.md
      - docs/speed.md
      - docs/data.md
      - docs/papers.md
  - Develop:
      - CONTRIBUTING.md
      - docs/architecture.md
