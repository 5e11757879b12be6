PYTHON ?= python3
BIN := .venv/bin
PIP_INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --editable
PRODUCT := .venv/installed
TOOLS := .venv/installed-tools
MYPY_ROOT := build/mypy

.PHONY: demo test lint install

demo: $(PRODUCT)
	$(BIN)/strictlens check examples

# For example: make test TESTS=tests/server/commands
test: $(TOOLS)
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile $(TESTS)

# mypy cannot follow setuptools' package-dir, so it is shown the installed layout, made of links.
lint: $(TOOLS)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	mkdir -p $(MYPY_ROOT)/strictlens
	for layer in grammars library analysis server; do ln -sfn ../../../$$layer $(MYPY_ROOT)/strictlens/$$layer; done
	cd $(MYPY_ROOT) && ../../$(BIN)/mypy --config-file ../../pyproject.toml -p strictlens
	$(BIN)/python .ci/layering.py

install: $(TOOLS)

$(TOOLS): $(PRODUCT)
	$(PIP_INSTALL) '.[dev]'
	touch $@

# pip stores no bytecode for an editable install, and the first check builds the parser's tables.
# Both are done here, so that every run starts quickly.
$(PRODUCT): pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(PIP_INSTALL) .
	$(BIN)/python -m compileall -q grammars library analysis server
	$(BIN)/strictlens check examples >/dev/null
	touch $@
