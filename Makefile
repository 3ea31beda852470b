# Each target sets up what it needs in .venv. Only Python 3.11 or later and a C++17 compiler are assumed.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
NATIVE := $(shell find nrtrace/_native -name '*.cpp' -o -name '*.h')

.PHONY: demo test lint fuzz

demo: $(VENV)/installed
	mkdir -p build
	$(BIN)/nrtrace features examples/hevc.xml -o build/feats.parquet
	$(BIN)/nrtrace predict examples/avc.xml examples/hevc.xml
	$(BIN)/nrtrace crossval --metric vifp

test: $(VENV)/installed
	$(BIN)/pytest

lint: $(VENV)/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

fuzz: $(VENV)/installed
	$(BIN)/python tools/fuzz.py

$(VENV)/installed: pyproject.toml constraints.txt $(NATIVE)
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
