"""A disk on which no file can grow past a size."""

from contextlib import contextmanager

import pytest


@contextmanager
def room_for(size):
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def contents(folder):
    return {file.name: file.is_file() and file.read_bytes() for file in folder.iterdir()}


def too_small(folder):
    """Give some sizes at which the largest file in the folder is cut: early, halfway and just before its end."""
    largest = max(file.stat().st_size for file in folder.iterdir())
    return [largest // 10, largest // 2, largest - 5]
