"""Arrays and a little JSON as one string, for the record of a saved plan."""

from __future__ import annotations

import base64
import io
import json
import zlib
from typing import Any
from zipfile import BadZipFile

import numpy as np

DAMAGED = (BadZipFile, EOFError, KeyError, OSError, TypeError, ValueError, zlib.error)
"""What unpacking a damaged string, or using its values, may raise."""


def pack(arrays: dict[str, Any], text: Any) -> str:
    archive = io.BytesIO()
    np.savez_compressed(archive, **arrays, text=np.frombuffer(json.dumps(text).encode(), np.uint8))
    return base64.b64encode(archive.getvalue()).decode()


def unpack(packed: str) -> tuple[dict[str, Any], Any]:
    """Give the arrays and the JSON value. An array of no dimensions comes back as a plain number."""
    with np.load(io.BytesIO(base64.b64decode(packed)), allow_pickle=False) as archive:
        arrays = {name: array if array.ndim else array.item() for name, array in archive.items()}
    return arrays, json.loads(arrays.pop("text").tobytes())
