PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
MYPY_ROOT := build/mypy

.PHONY: demo test lint install

demo: $(INSTALLED)
	$(BIN)/strictlens check examples

# For example: make test TESTS=tests/cli
test: $(INSTALLED)
	$(BIN)/pytest $(TESTS)

# mypy cannot follow setuptools' package-dir, so it is shown the installed layout, made of links.
lint: $(INSTALLED)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	mkdir -p $(MYPY_ROOT)/strictlens
	for layer in grammars analysis server; do ln -sfn ../../../$$layer $(MYPY_ROOT)/strictlens/$$layer; done
	cd $(MYPY_ROOT) && ../../$(BIN)/mypy --config-file ../../pyproject.toml -p strictlens
	$(BIN)/python .ci/layering.py

install: $(INSTALLED)

# pip stores no bytecode for an editable install, and the first check builds the parser's tables.
# Both are done here, so that every run starts quickly.
$(INSTALLED): pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	$(BIN)/python -m compileall -q grammars analysis server
	$(BIN)/strictlens check examples >/dev/null
	touch $@
