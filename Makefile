PYTHON ?= python3
CORES ?= all
# ENGINE=stanli runs with no compiler. ARGS go to snakemake, or to pytest.
ENGINE ?=
ARGS ?=
REPLICATES ?= 200

BIN := .venv/bin
READY := .venv/ready
SLOW := slow or paper or cmdstan

.PHONY: all results-on-both-engines test test-slow test-all test-cluster calibration lint benchmark benchmark-fits benchmark-samplers benchmark-papers lock clean

all: $(READY)
	$(BIN)/python -m snakemake $(ARGS) --cores $(CORES) $(if $(ENGINE),--config engine=$(ENGINE))

# The papers' tests read these two folders, whatever ENGINE is. The first is the one that `make` writes.
results-on-both-engines: $(READY)
	$(BIN)/python -m snakemake --cores $(CORES) --config engine=cmdstan
	$(BIN)/python -m snakemake --cores $(CORES) --config engine=stanli results=results/_stanli

# Two processes fill two cores, so more threads in each would only compete.
test: $(READY)
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m pytest --numprocesses 2 --dist worksteal -m 'not ($(SLOW) or cluster)' $(ARGS)

test-slow: results-on-both-engines
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile -m '($(SLOW)) and not cluster' $(ARGS)

test-all: results-on-both-engines
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile -m 'not cluster' $(ARGS)

test-cluster: $(READY)
	$(BIN)/python -m pytest -m cluster $(ARGS)

calibration: $(READY)
	$(BIN)/python -m snakemake calibration $(ARGS) --cores $(CORES) --config calibration=$(REPLICATES) $(if $(ENGINE),engine=$(ENGINE))

lint: $(READY)
	$(BIN)/python -m ruff check .
	$(BIN)/python -m ruff format --check .
	$(BIN)/python -m mypy
	$(BIN)/python -m snakefmt --check Snakefile workflow/rules
	$(BIN)/python -m snakemake --lint

# One at a time, so that none slows another.
benchmark:
	$(MAKE) benchmark-fits
	$(MAKE) benchmark-samplers
	$(MAKE) benchmark-papers

# lifelines needs an older pandas, so the peers have an environment of their own.
benchmark-fits: $(READY) .venv/peers/ready
	$(BIN)/python benchmarks/speed.py --peers .venv/peers/bin/python $(ARGS)

benchmark-samplers: $(READY)
	OPENBLAS_NUM_THREADS=1 $(BIN)/python benchmarks/samplers.py

benchmark-papers: $(READY)
	$(BIN)/python benchmarks/papers.py

.venv/peers/ready:
	$(PYTHON) -m venv .venv/peers
	.venv/peers/bin/python -m pip install --quiet lifelines==0.30.3 survival==2.0.0
	touch $@

$(READY): requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	@echo "Installing the locked packages into .venv; this takes a minute or two."
	$(BIN)/python -m pip install --quiet --no-deps --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	$(BIN)/python -m compileall -q workflow/sobrevida
	touch $@

# Run with the oldest supported Python, so that the versions suit every later one.
lock:
	$(PYTHON) -m venv --clear .venv
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	{ head -n 1 requirements.lock; $(BIN)/python -m pip freeze --exclude-editable; } > .venv/lock
	mv .venv/lock requirements.lock

clean:
	rm -rf .venv .snakemake
