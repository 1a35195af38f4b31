#!/usr/bin/env bash
# Install what is missing: `system` (QGIS and its tools), `wine`, one of the Python environments `qgis`, `latest` and
# `oldest`, or the benchmarks' `peers`.
set -euo pipefail
cd "$(dirname "$0")/.."
python=${QGIS_PYTHON:-/usr/bin/python3}

with_apt() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

system() {
  local packages=(qgis python3-qgis qgis-providers python3-shapely python3-networkx python3-scipy
    python3-geopandas python3-openpyxl python3-venv xvfb xauth fonts-dejavu-core libegl1)
  if "$python" -c 'import qgis.core, shapely, networkx, scipy, geopandas, openpyxl, ensurepip' 2>/dev/null &&
    command -v qgis >/dev/null && command -v xvfb-run >/dev/null && command -v xauth >/dev/null; then
    return
  fi
  if ! command -v apt-get >/dev/null; then
    echo "Install QGIS 3.22 or later, Xvfb and xauth, and for the Python of QGIS: numpy, SciPy, shapely," >&2
    echo "networkx, geopandas and openpyxl. Then run make again with QGIS_PYTHON set to that Python." >&2
    exit 1
  fi
  with_apt "${packages[@]}"
}

wine() {
  if ! command -v apt-get >/dev/null; then
    echo "Install 64-bit Wine. Then run make again." >&2
    exit 1
  fi
  with_apt wine wine64 python3-venv
}

# The libraries that QGIS itself uses (shapely 1.8 and numpy 1 on Debian 12), with the test tools on top.
qgis() {
  "$python" -m venv --system-site-packages .venv/qgis
  "$python" -c 'import numpy, scipy, shapely
for m in numpy, scipy, shapely: print(f"{m.__name__}=={m.__version__}")' >.venv/qgis/held.txt
  .venv/qgis/bin/pip install -q -c .venv/qgis/held.txt -e . pytest 'pytest-xdist>=3.2' pypdf
  # Put ahead of the others on the path, this runs QGIS on shapely 2, as on Windows.
  .venv/qgis/bin/pip install -q --no-deps --upgrade --target .venv/shapely2 'shapely>=2,<2.2'
}

# The newest libraries and no QGIS, as `pip install .` gives them, with the linters and Qt6.
latest() {
  "$python" -m venv .venv/latest
  .venv/latest/bin/pip install -q -e . pytest 'pytest-xdist>=3.2' PyQt6 matplotlib \
    'ruff~=0.14.0' 'mypy~=1.18.0' bandit flake8 flake8-qgis openmatrix
}

# The peers that the benchmarks compare with, on top of `latest`.
peers() {
  .venv/latest/bin/pip install -q scikit-learn 'path4gmns==0.10.0'
  mkdir -p .venv/peers
}

# The oldest Python and libraries that ui/libraries.py accepts. Debian 12 has no Python 3.9, so it must be given.
oldest() {
  "${OLDEST_PYTHON:-python3.9}" -m venv .venv/oldest
  .venv/oldest/bin/pip install -q --upgrade pip
  .venv/oldest/bin/pip install -q -e . pytest 'pytest-xdist>=3.2' 'numpy==1.20.*' 'scipy==1.8.*' 'shapely==1.8.*' \
    'networkx==2.5.*' 'geopandas==0.12.*' 'fiona==1.8.*'
}

"$1"
