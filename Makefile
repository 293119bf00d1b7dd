PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bench docs

demo: .venv/.dev
	mkdir -p build
	$(BIN)/selector select examples/rail-gantry.yaml --report build/rail-gantry.pdf

test: .venv/.dev
	$(BIN)/pytest -q -n auto -rfEs

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict selector
	$(BIN)/lint-imports

docs: .venv/.dev
	$(BIN)/python -m tests.keys
	$(BIN)/pytest -q --published-table=docs/published-examples.md

bench: .venv/.dev
	$(BIN)/python -m benchmarks

.venv/.%: pyproject.toml
	test -d .venv || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	$(BIN)/python -m compileall -q selector
	touch $@
