PYTHON ?= $(shell for python in python3 python3.12 python3.11; do \
	$$python -c 'import sys; sys.exit(sys.version_info[:2] not in [(3, 11), (3, 12)])' \
	2>/dev/null && echo $$python && break; done)
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
TORCH := $(shell grep '^torch==' requirements.txt)
# Only its weights are read, so it is installed without these, one of which needs a C compiler.
RESEMBLYZER := $(shell grep -o 'resemblyzer==[0-9.]*' pyproject.toml)
UNUSED := audioread decorator librosa pooch soundfile typing webrtcvad

.PHONY: run install test test-install test-faults lint bench messages lock

run: install
	@exec $(BIN)/locutorio serve $(ARGS)

install: .venv/installed

# PyPI's torch for Linux brings gigabytes of CUDA, so a CPU build is tried first.
.venv/installed: requirements.txt pyproject.toml
	@test -n "$(PYTHON)" || { echo "Locutorio needs Python 3.11 or 3.12." >&2; exit 1; }
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	@echo "Installing the pinned packages, which takes a few minutes."
	@$(INSTALL) --no-deps '$(TORCH)+cpu' 2>/dev/null \
		|| $(INSTALL) --no-deps --retries 1 --timeout 15 '$(TORCH)' \
			--index-url https://download.pytorch.org/whl/cpu 2>/dev/null \
		|| echo "Found no CPU build of torch; taking the default one."
	$(INSTALL) --requirement requirements.txt
	$(INSTALL) --no-deps $(RESEMBLYZER) --editable .
	@touch $@

test: install
	$(BIN)/pytest --numprocesses 2 --dist loadfile $(ARGS)

test-install: install
	$(BIN)/pytest -m install tests/production/test_install.py $(ARGS)

test-faults: install
	$(BIN)/pytest --kill-workers tests/webapp $(ARGS)

lint: install node_modules/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	node_modules/.bin/biome check --error-on-warnings

node_modules/installed: package-lock.json
	npm ci --silent
	@touch $@

bench: install
	$(BIN)/python -m tests.benchmarks $(ARGS)

# Needs GNU gettext. The compiled catalogue is committed, so that running the site does not.
messages: install
	$(BIN)/locutorio makemessages --locale es --no-location --no-obsolete --ignore tests
	$(BIN)/locutorio compilemessages --locale es --ignore .venv

lock:
	$(INSTALL) --editable '.[dev]'
	$(BIN)/python -m pip freeze --exclude-editable $(addprefix --exclude ,resemblyzer $(UNUSED)) \
		| sed 's/+cpu$$//' > requirements.txt
