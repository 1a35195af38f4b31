"""Where the raw records come from."""

from __future__ import annotations

from pathlib import Path
from typing import Union

from ..tables.sheets import Sheet

RecordSource = Union[Path, Sheet]
"""A file, which may be large and is read inside the job, or a table that is in memory already."""
