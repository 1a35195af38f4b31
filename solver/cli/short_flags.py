"""Shortened flags keep their meaning: of the flags that a start fits, only those of the earliest release compete."""

from __future__ import annotations

from collections.abc import Sequence

from ..options import DECLARED

LATER_RELEASES = (
    ("towns", ("edits", "previous", "station-pairs")),
    ("gravity", ("records", "candidates", "candidates-layer", "candidates-crs")),
)
"""For 0.2 and each release since: its first field of `Options`, and its new flags that are not options."""


def full_flag(start: str, flags: Sequence[str]) -> str:
    """Give the flag that a word stands for. Any other word, or an ambiguous one, is left for argparse to judge."""
    if not start.startswith("--") or start in flags:
        return start
    releases = {flag: _release_of(flag) for flag in flags if flag.startswith(start)}
    earliest = [flag for flag, release in releases.items() if release == min(releases.values())]
    return earliest[0] if len(earliest) == 1 else start


def _release_of(flag: str) -> int:
    """Number a flag's release from 0. New options go last, so an option's position tells its release."""
    name, options = flag.removeprefix("--"), list(DECLARED)
    for release, (first_option, others) in reversed(list(enumerate(LATER_RELEASES, 1))):
        if name in others or name.removeprefix("no-").replace("-", "_") in options[options.index(first_option) :]:
            return release
    return 0
