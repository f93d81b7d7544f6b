# Each target sets up .venv first, if need be.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint fmus docs benchmark

demo: $(VENV)/.product ## Find what to build in Miami for a common module
	$(BIN)/trackersim design --weather miami --set panelWidth=1.13 --set panelLength=1.72 --set panelMass=21 --out out/demo

test: $(VENV)/.dev
	$(BIN)/pytest -n auto --dist loadfile

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

fmus: $(VENV)/.product
	$(BIN)/trackersim build --out fmus

docs: $(VENV)/.dev ## Rewrite the parts of the docs that come from the models
	$(BIN)/python tools/manual.py

benchmark: $(VENV)/.dev
	$(BIN)/python benchmarks/run.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.product: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.product
