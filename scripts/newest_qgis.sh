#!/usr/bin/env bash
# Run a command on the newest QGIS that Debian has, in a chroot that is set up on first use.
#
#   scripts/newest_qgis.sh python3 -m pytest tests/ui
#
# Inside, this checkout, ../shared and /tmp have their usual paths, and the checkout imports as traffic_counters.
# The chroot is kept in the user's cache for all checkouts; delete that folder to get a newer QGIS.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd -P)
suite=${DEBIAN_SUITE:-forky}
root=${XDG_CACHE_HOME:-$HOME/.cache}/traffic-counters/$suite
packages=(qgis python3-qgis qgis-providers python3-shapely python3-networkx python3-scipy python3-geopandas
  python3-openpyxl python3-tqdm python3-pytest python3-pytest-xdist python3-pypdf xvfb xauth fonts-dejavu-core)

fail() {
  echo "$1" >&2
  exit 1
}

# Mounts are made in a namespace of their own, so none outlives the command and the folder is always safe to delete.
enter() {
  unshare --mount bash -euc '
    root=$1 checkout=$2
    shift 2
    for folder in /proc /dev /tmp "$checkout" "$(dirname "$checkout")/shared"; do
      [ -d "$folder" ] || continue
      mkdir -p "$root$folder"
      mount --rbind "$folder" "$root$folder"
    done
    mount -t tmpfs none "$root/opt"
    ln -s "$checkout" "$root/opt/traffic_counters"
    exec chroot "$root" env -C "$checkout" -u QGIS_PYTHON -u TMPDIR HOME=/root LC_ALL=C.UTF-8 \
      PATH=/usr/sbin:/usr/bin PYTHONPATH=/opt "$@"' - "$root" "$checkout" "$@"
}

bootstrap() {
  apt-get update -qq
  command -v debootstrap >/dev/null || DEBIAN_FRONTEND=noninteractive apt-get install -y -qq debootstrap
  local mirror proxy=
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sort -u | sed -n 1p)
  [ -n "$mirror" ] || fail "apt has no Debian source on this machine, so there is nothing to make the chroot from."
  eval "$(apt-config shell proxy Acquire::http::Proxy)"
  rm -rf --one-file-system "$root"
  # An older debootstrap has no script by this suite's name, and sid's serves for all.
  http_proxy=${proxy:-${http_proxy:-}} debootstrap --variant=minbase "$suite" "$root" "$mirror" \
    /usr/share/debootstrap/scripts/sid
  touch "$root/.bootstrapped"
}

install() {
  cp -L /etc/hosts /etc/resolv.conf "$root/etc/"
  apt-config dump | { grep -iE '^Acquire::(https?|Retries|Check-)' || true; } >"$root/etc/apt/apt.conf.d/90host"
  printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # no package may start a service
  chmod +x "$root/usr/sbin/policy-rc.d"
  enter apt-get update -qq
  enter env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o Dpkg::Options::=--force-unsafe-io "${packages[@]}"
  enter apt-get clean
  echo "${packages[*]}" >"$root/.installed"
}

[ "$(id -u)" = 0 ] || fail "A chroot needs root: run this with sudo."
command -v apt-get >/dev/null || fail "The chroot is made from apt's sources, so this needs Debian."
mkdir -p "$(dirname "$root")"
(
  flock 9
  [ -e "$root/.bootstrapped" ] || bootstrap
  [ "$(cat "$root/.installed" 2>/dev/null)" = "${packages[*]}" ] || install
) 9>"$root.lock" >&2
enter "${@:-bash}"
