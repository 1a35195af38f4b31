# The Python that QGIS uses.
export QGIS_PYTHON ?= /usr/bin/python3
QGIS := .venv/qgis/bin/python
LATEST := .venv/latest/bin/python
PYTEST := -m pytest -q -n auto --maxprocesses 4 --dist worksteal
SOURCE := __init__.py plugin.py solver ui
STAGE := .venv/stage/traffic_counters

.PHONY: demo test test-newest-qgis test-oldest test-windows lint package install translations benchmark system

demo: system
	$(QGIS_PYTHON) scripts/demo.py

# On the libraries that QGIS has, then on the newest ones, then inside QGIS on shapely 2.
# The interface tests have a process of their own, since QGIS changes GDAL's settings for the whole of one.
# The solver's tests on real data are the slowest, so they run only once. `make test-oldest` has them on shapely 1.8.
test: system .venv/qgis/ready .venv/latest/ready
	$(QGIS) $(PYTEST) tests/ui
	$(QGIS) $(PYTEST) tests/solver -m "not real_data"
	$(LATEST) $(PYTEST) tests/solver tests/release
	PYTHONPATH=$(CURDIR)/.venv/shapely2 $(QGIS) $(PYTEST) tests/ui/files/test_layers.py

# Each core has a worker already.
test test-newest-qgis test-oldest test-windows: export OMP_NUM_THREADS = 1
test test-newest-qgis test-oldest test-windows: export OPENBLAS_NUM_THREADS = 1

# The interface tests on the newest QGIS that Debian has. Needs root; the first run makes a chroot of 2.4 GB.
test-newest-qgis:
	scripts/newest_qgis.sh python3 $(PYTEST) -p no:cacheprovider tests/ui

# The solver on Python 3.9 and numpy 1.20, as in the oldest installers of QGIS. OLDEST_PYTHON=... names that Python.
test-oldest: .venv/oldest/ready
	.venv/oldest/bin/python $(PYTEST) tests/solver

# The solver on Windows's own Python, under Wine. WINDOWS_ENV=... names the folder that holds it.
test-windows:
	scripts/windows_python.sh -m pytest -q -p no:cacheprovider tests/solver

# mypy names a package after its folder, and a checkout may be called anything.
lint: .venv/latest/ready
	$(LATEST) -m ruff check .
	$(LATEST) -m ruff format --check .
	rm -rf $(STAGE) && mkdir -p $(STAGE) && cp -Rp $(SOURCE) $(STAGE)
	$(LATEST) -m mypy $(STAGE)
	rm -rf .venv/stage/scripts && cp -Rp scripts .venv/stage && MYPYPATH=.venv/stage $(LATEST) -m mypy .venv/stage/scripts

package:
	python3 scripts/package.py

# PROFILE=/path/to/profile chooses another QGIS profile.
install:
	python3 scripts/package.py --install $(PROFILE)

translations:
	python3 scripts/translations.py

# ONLY="table speed" runs some of them.
benchmark: system .venv/peers/ready
	$(LATEST) benchmarks/run.py $(ONLY)

system:
	@scripts/setup.sh system

.venv/peers/ready: .venv/latest/ready

.venv/%/ready: pyproject.toml scripts/setup.sh | system
	scripts/setup.sh $*
	touch $@
