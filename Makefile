PYTHON ?= python3
VENV ?= .venv
PORT ?= 8000
BIN = $(VENV)/bin

.PHONY: run test lint generate expected mutate bench test-oldest

# The earlier revision goes in first, so that a dataset has a history.
run: $(VENV)/.has-package
	rm -rf $(VENV)/example-store
	$(BIN)/radar-rdf ingest examples/earlier --store $(VENV)/example-store
	@echo "The errors in examples/faulty are meant: /quality counts the refused records."
	$(BIN)/radar-rdf serve examples/records examples/package examples/datacite examples/faulty \
		examples/repository.xml --repository examples/repository.xml \
		--store $(VENV)/example-store --port $(PORT)

test: $(VENV)/.has-test
	@$(BIN)/python -m compileall -q radar_rdf # hundreds of tests start the command
	$(BIN)/pytest -n auto

lint: $(VENV)/.has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

generate: $(VENV)/.has-package
	$(BIN)/python -m tools.generate

expected: $(VENV)/.has-test
	$(BIN)/python -m tests.expected.outputs

mutate: $(VENV)/.has-test
	$(BIN)/python -m tools.mutate

bench: $(VENV)/.has-test
	$(BIN)/python -m benchmarks

# The tests again, with each dependency at its lower bound.
test-oldest: $(VENV)/.has-package
	$(PYTHON) -m venv --clear .venv-oldest
	.venv-oldest/bin/pip install -q -e ".[test]" $$($(BIN)/python -m tools.lower_bounds)
	.venv-oldest/bin/pytest -n auto

$(VENV)/.has-package: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "radar-rdf needs Python 3.11 or later: set PYTHON")'
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install -q -e .
	@touch $@

$(VENV)/.has-test $(VENV)/.has-lint: $(VENV)/.has-%: $(VENV)/.has-package
	$(BIN)/pip install -q -e ".[$*]"
	@touch $@
