# Each target installs what it needs into .venv first. After `make setup`, they all use the conda environment instead.
PYTHON ?= python3
CONDA ?= $(firstword $(foreach tool,micromamba mamba conda,$(shell command -v $(tool))) $(MAMBA_EXE) $(CONDA_EXE))
CONDA_ENV ?= .conda
VENV ?= $(if $(wildcard $(CONDA_ENV)/.ready),$(CONDA_ENV),.venv)
BIN := $(VENV)/bin
export PATH := $(PATH):$(abspath $(CONDA_ENV))/bin

.PHONY: demo setup conda-env test test-slow test-openmodelica compare lint fmus docs site benchmark

demo: $(VENV)/.product ## Find what to build in Miami for a common module
	$(BIN)/trackersim design --weather miami --set panelWidth=1.13 --set panelLength=1.72 --set panelMass=21 --out out/demo

setup: conda-env ## Install Python, OpenModelica, OMEdit and trackersim into .conda
	$(MAKE) VENV=$(CONDA_ENV) $(CONDA_ENV)/.product

conda-env: $(CONDA_ENV)/.ready

test: $(VENV)/.dev ## The quick tests. They need no OpenModelica.
	$(BIN)/pytest -n auto --dist loadfile

test-slow: $(VENV)/.dev ## The tests that build further trackers or run long studies, with the manual's examples
	$(BIN)/pytest -m slow -n auto --dist loadfile

test-openmodelica: $(VENV)/.dev ## The tests that need omc. They fail without it.
	$(BIN)/pytest -m openmodelica -n auto --dist loadfile

compare: $(VENV)/.dev ## Export every model with both compilers, and compare a year of each
	$(BIN)/pytest -m openmodelica tests/openmodelica/test_agreement.py --whole-catalogue
	$(BIN)/pytest tests/export/test_flattening_routes.py --whole-catalogue

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

fmus: $(VENV)/.product
	$(BIN)/trackersim build --out fmus

docs: $(VENV)/.dev ## Rewrite the parts of the docs that come from the models
	$(BIN)/python tools/manual.py
	$(BIN)/python tools/example_plots.py
	$(BIN)/python tools/tracker_pictures.py

site: $(VENV)/.dev ## Build the manual as a website. Any warning is an error.
	PYTHONPATH=tools $(BIN)/python -m website out/site

benchmark: $(VENV)/.dev
	$(BIN)/python benchmarks/run.py

$(CONDA_ENV)/.ready: environment.yml
	@test -n "$(CONDA)" || { echo "OpenModelica is installed with micromamba, mamba or conda. Install one of them."; exit 1; }
	$(CONDA) env create --quiet --yes --prefix "$(abspath $(CONDA_ENV))" --file environment.yml
	touch $@

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.product: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.product
