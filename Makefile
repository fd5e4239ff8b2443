PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint sweep reference install-check

demo: .venv/installed
	$(BIN)/pogon build examples/chain_drive.toml

test: .venv/installed
	$(BIN)/python -m pytest -n 2 --dist loadfile

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The sweeps in full, of which `make test` runs a seeded sample.
sweep: .venv/installed
	$(BIN)/python -m pytest -n 2 --sweep -m sweep

reference: .venv/installed
	$(BIN)/python docs/make_reference.py

# Installs a wheel outside the checkout and builds every example. FROM=git installs from this clone's URL instead.
install-check:
	$(PYTHON) .ci/install_check.py $(FROM)

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	$(BIN)/python -m compileall -q sizing generator
	touch $@
