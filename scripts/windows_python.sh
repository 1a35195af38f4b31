#!/usr/bin/env bash
# Run Windows's own Python under Wine, with these arguments. The first run installs it and its libraries.
# WINDOWS_ENV names the folder for them. The libraries are those of QGIS's Windows installers: numpy 1 and SciPy 1.13.
set -euo pipefail
cd "$(dirname "$0")/.."
home=$(realpath -m "${WINDOWS_ENV:-.venv/windows}")
version=3.11
# Python brings Microsoft's C library, which has functions that Wine's lacks.
export WINEPREFIX=$home/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=;ucrtbase=n,b'

find_wine() { command -v wine64 || command -v /usr/lib/wine/wine64 || command -v wine; }

install_python() {
  if ! command -v micromamba >/dev/null; then
    echo "Install micromamba, which fetches Windows's Python from conda-forge. Then run make again." >&2
    exit 1
  fi
  rm -rf "$home/python"
  micromamba create -q -y -p "$home/python" --platform win-64 --override-channels -c conda-forge "python=$version"
  "${QGIS_PYTHON:-/usr/bin/python3}" -m venv "$home/pip"
  # pip reads markers for the system that it runs on, so colorama and tzdata, which only Windows needs, are named.
  "$home/pip/bin/pip" install -q --no-compile --target "$home/python/Lib/site-packages" --platform win_amd64 \
    --python-version "$version" --only-binary=:all: 'numpy==1.26.*' 'scipy==1.13.*' geopandas networkx openpyxl \
    tqdm pytest colorama tzdata
  touch "$home/ready"
}

find_wine >/dev/null || scripts/setup.sh wine
[ "$home/ready" -nt scripts/windows_python.sh ] || install_python

# The checkout is the package, whatever its folder is called.
ln -sfn "$PWD" "$home/python/Lib/site-packages/traffic_counters"
unset PYTHONPATH PYTHONUTF8 PYTHONIOENCODING
# Wine's Python cannot start on streams that are a terminal or a file, so all three are pipes.
: | "$(find_wine)" "$home/python/python.exe" "$@" 2>&1 | cat
