# Each target sets up what it needs in .venv. Only Python 3.11 or later and a C++17 compiler are assumed.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
NATIVE := $(shell find nrtrace/_native -name '*.cpp' -o -name '*.h')

.PHONY: demo test quick lint reference site fuzz portable

demo: $(VENV)/installed
	mkdir -p build
	$(BIN)/nrtrace features examples/hevc.xml -o build/feats.parquet
	$(BIN)/nrtrace predict examples/video.mp4 examples/hevc.xml --summary
	$(BIN)/nrtrace crossval --metric vifp

test: $(VENV)/installed
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal $(PYTEST_FLAGS)

quick:
	$(MAKE) test PYTEST_FLAGS='-m "not slow"'

lint: $(VENV)/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

reference: $(VENV)/installed
	$(BIN)/python tools/write_columns.py > docs/columns.md
	$(BIN)/python tools/write_reference.py

site: $(VENV)/installed
	$(BIN)/mkdocs build --strict

fuzz: $(VENV)/installed
	$(BIN)/python tools/fuzz.py

portable: $(VENV)/installed
	$(BIN)/python tools/check_compilers.py

$(VENV)/installed: pyproject.toml setup.py constraints.txt $(NATIVE)
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
